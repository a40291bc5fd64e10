- id: hook-approach
  assume: hook_approach = 0
  source: hess-1912
  cite: Part X, Crane Weights, p. 294
  note: The whole of the trolley and load is taken on one end.
  examples:
    - {expect: 0 ft}

- id: wheelbase
  assume: wheelbase = round_up(max(span / 7, gauge + 3.5 ft, if(on_legs, leg_height / 2, 0)), 3 in)
  judgement: near the table of cranes in Part X of Hess, and long enough to keep a gantry upright
  examples:
    - {span: 60 ft, gauge: 5 ft, expect: 8.75 ft}

- id: wheelbase-for-span
  title: The wheelbase is long enough to keep the bridge square
  check: wheelbase >= span / 10
  severity: advisory
  judgement: the shortest in the table of cranes in Part X of Hess is a tenth of the span
  examples:
    - {span: 80 ft, wheelbase: 6 ft, expect: advisory}

- id: bogie-wheelbase
  when: girders == 2 and wheels > 4
  assume: bogie_wheelbase = 5 ft * (wheels - 4) / 4
  judgement: room for two large wheels, or for two bogies of them
  examples:
    - {wheels: 8, expect: 5 ft}

- id: stopping-distance
  assume: stopping_distance = 5 ft * (speed / 250 ft/min)^2
  source: hess-1912
  cite: Part X, Bridge Girders, p. 320
  note: A stop in 5 ft from 250 ft/min is as hard as is advisable. Other speeds are given the same deceleration.
  examples:
    - {speed: 300 ft/min, expect: 7.2 ft}

- id: truck-of-two-beams
  when: given(truck.spacing)
  assume: truck.pieces = 2
  judgement: only a pair has a spacing
  examples:
    - {truck: {section: IPE220, spacing: 185 mm}, expect: 2}
