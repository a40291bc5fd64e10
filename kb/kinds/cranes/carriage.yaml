kind: carriage
title: Trolley or bridge, as a carriage driven along rails
facts:
  wheels: {type: count, min: 4, max: 64, role: feature, meaning: Number of wheels on both rails together}
  driven_wheels: {type: count, min: 2, role: size, meaning: Wheels that are driven and braked}
  rail_friction: {type: number, symbol: μ, max: 0.25, role: maximum, meaning: Coefficient of friction between a braked wheel and a wet rail}
  size_step: {type: length, role: coefficient, meaning: Step to which an open wheelbase or gauge is rounded}
  wheelbase: {type: distance, symbol: b, min: 50 mm, max: 100 m, role: feature, meaning: "Distance between the wheels on one rail, or between the pins of their bogies"}
  loaded_weight: {type: force, symbol: W, meaning: "All that the wheels carry, with the rated load"}
  wheel_load: {type: force, symbol: P, meaning: "Greatest load on a wheel, without impact"}
  speed: {type: speed, symbol: v, role: feature, meaning: Travel speed wanted at full load}
  bought: {type: yes_no, meaning: "It comes with a bought hoist, so that its frame and drive are its maker's"}
  bought_parts: {type: yes_no, role: feature, meaning: "Its geared motors, wheel blocks and buffers are bought"}
parts:
  drive:
    kind: travel_drive
    when: given(drive) or not bought
    meaning: The motor, gears, wheels and axles that move it
    hand: {weight: loaded_weight, wheels: wheels, wheel_load: wheel_load}
