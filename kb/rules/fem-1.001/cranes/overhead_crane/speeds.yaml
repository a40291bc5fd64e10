# The handbook's usual speeds, as round metric figures. Gears that are given keep the speed that they reach.
- id: hoist-speed
  when: >
    not (given(hoist.speed) or given(hoist.rated_speed) or given(hoist.gear_ratio) or given(hoist.gearbox.ratio)
      or given(hoist.stages.last.gear_teeth) or present(hoist.crank)) and not hoist.bought
  assume: hoist.speed = round(crane_speeds.hoist(capacity), 0.5 m/min)
  judgement: the usual speed in Hess 1912, Part X, p. 291, to the nearest half metre a minute
  examples:
    - {capacity: 10 t, expect: 5 m/min}  # 17 ft/min

- id: trolley-speed
  when: >
    not (given(trolley.speed) or given(trolley.drive.speed)
      or ((given(trolley.drive.gear_ratio) or given(trolley.drive.gearbox.ratio) or given(trolley.drive.stages.last.gear_teeth))
      and (given(trolley.drive.wheel_diameter) or given(trolley.drive.wheel.diameter)))) and not hoist.bought
  assume: trolley.speed = round(crane_speeds.trolley(capacity), 5 m/min)
  judgement: the usual speed in Hess 1912, Part X, p. 291, to the nearest five metres a minute
  examples:
    - {capacity: 10 t, expect: 30 m/min}  # 100 ft/min

- id: bridge-speed
  when: >
    not (given(bridge.speed) or given(bridge.drive.speed)
      or ((given(bridge.drive.gear_ratio) or given(bridge.drive.gearbox.ratio) or given(bridge.drive.stages.last.gear_teeth))
      and (given(bridge.drive.wheel_diameter) or given(bridge.drive.wheel.diameter)))) and not hoist.bought
  assume: bridge.speed = round(crane_speeds.bridge(capacity), 5 m/min)
  judgement: the usual speed in Hess 1912, Part X, p. 291, to the nearest five metres a minute
  examples:
    - {capacity: 10 t, expect: 90 m/min}  # 300 ft/min

- id: auxiliary-speed
  when: >
    not (given(auxiliary_hoist.speed) or given(auxiliary_hoist.rated_speed) or given(auxiliary_hoist.gear_ratio)
      or given(auxiliary_hoist.gearbox.ratio) or given(auxiliary_hoist.stages.last.gear_teeth))
  assume: auxiliary_hoist.speed = round(auxiliary_speeds.speed(auxiliary_hoist.load), 0.5 m/min)
  judgement: the usual speed in Hess 1912, Part X, p. 291, to the nearest half metre a minute
  examples:
    - {auxiliary_hoist: {load: 10 short_ton}, expect: 7.5 m/min}  # 25 ft/min
