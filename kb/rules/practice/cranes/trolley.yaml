- id: underhung-weight
  when: underhung
  assume: weight = 500 lbf + 0.2 * load
  judgement: a hoist that hangs under a beam has little frame
  examples:
    - {underhung: yes, load: 10000 lbf, expect: 2500 lbf}

- id: wheelbase
  assume: wheelbase = round_down(if(underhung, 1 ft, 3 ft) + 2 ft * sqrt(load / 20 short_ton), size_step)
  judgement: 5 ft for 20 tons as in Part X of Hess, and growing with the size of the drum
  examples:
    - {load: 20 short_ton, expect: 5 ft}

- id: underhung-gauge
  when: underhung and present(girt)
  assume: gauge = round(1 ft, size_step)
  judgement: about the width of a flange
  examples:
    - {underhung: yes, expect: 1 ft}

- id: gauge
  when: not underhung
  assume: gauge = round_up(max(3 ft + 2.75 ft * sqrt(load / 20 short_ton), if(given(drum_width), drum_width, 0)), size_step)
  judgement: 5 ft for 10 tons and 5 3/4 ft for 20 tons, as the trucks and drum shaft of Part X of Hess imply, or as much as the drum needs
  examples:
    - {load: 10 short_ton, expect: 5 ft}
    - {load: 10 short_ton, drum_width: 70 in, expect: 6 ft}

- id: weight-covers-frame
  title: The trolley weighs no less than its frame
  when: present(frame) and present(girt) and frame.rolled and girt.rolled
  check: weight >= 2 * frame.weight + girt.weight
  otherwise: The frame is bought, or not of rolled sections
  judgement: the girders and wheels must not be sized on too low a weight
  examples:
    - {load: 20 short_ton, weight: 300 lbf, expect: fail}

- id: least-weight
  title: The trolley's weight suits its load
  bound: weight >= if(bought, 0.005, 0.03) * load
  judgement: the lightest powered hoists weigh about a thirtieth of what they lift. A bought one is held to its own bound
  examples:
    - {load: 10 t, weight: 720 kg, expect: agrees}
    - {load: 10 t, weight: 72 kg, expect: disputed}

- id: frame-of-two-beams
  when: given(frame.spacing)
  assume: frame.pieces = 2
  judgement: only a pair has a spacing
  examples:
    - {frame: {section: IPE220, spacing: 185 mm}, expect: 2}

- id: girt-of-two-beams
  when: given(girt.spacing)
  assume: girt.pieces = 2
  judgement: only a pair has a spacing
  examples:
    - {girt: {section: IPE220, spacing: 185 mm}, expect: 2}
