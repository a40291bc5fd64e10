- id: line-shaft
  assume: drive.line_shaft_length = span / 2 + if(on_legs, leg_height, 0)
  cite: Part X, Main Shaft
  note: The motor stands at midspan. A gantry's shaft also runs down a leg.

- id: pinion-at-each-end
  derive: >
    drive.stages.gear_torque = if(last, drive.end_share * drive.output_torque, next.pinion_torque)
      / if(index == count(drive.stages) - 1, drive.end_share, 1)
  cite: Part X, Gearing and Shafting for Bridge Drive, p. 327
  note: The last stage is there twice, and that at the loaded end takes its share. The earlier stages drive both.

- id: foot-braked
  assume: foot_braked = not given(brake)
  cite: Part X, Specifications, p. 285

- id: braking-force
  derive: braking_force = max(0, loaded_weight * (speed^2 / (2 * gravity * stopping_distance) - 30 lbf / 1 short_ton))
  cite: Part X, Gearing and Shafting for Bridge Drive, p. 327
  note: The crane's own friction is taken low, at 1.5 % of its weight.
  examples:
    - {loaded_weight: 90700 lbf, speed: 250 ft/min, expect: 3530 lbf}

- id: gears-bear-braking
  title: The gears are designed for the brake as well as the motor
  when: present(foot_brake)
  check: braking_force <= drive.starting_force
  otherwise: There is no brake on the long shaft
  cite: Part X, Gearing and Shafting for Bridge Drive, p. 327
  examples:
    - {braking_force: 5000 lbf, drive: {starting_force: 4000 lbf}, expect: fail}

- id: brake-torque
  derive: >
    foot_brake.torque = braking_force * drive.wheel_diameter / 2
      * if(present(drive.stages), drive.stages.last.efficiency / drive.stages.last.ratio, 1)
  cite: Part X, Brake for Bridge, p. 332

- id: brake-speed
  derive: foot_brake.speed = if(present(drive.stages), drive.stages.last.pinion_speed, drive.output_speed)
  cite: Part X, Brake for Bridge, p. 332

- id: brake-energy
  derive: foot_brake.stop_energy = braking_force * stopping_distance * if(present(drive.stages), drive.stages.last.efficiency, 1)
  cite: Part X, Brake for Bridge, p. 332

- id: gentle-stop
  title: The brakes stop the bridge no harder than its girders are designed for
  when: (given(brake.force) or given(brake.stopping_distance)) and not girder.braced
  check: brake.stopping_distance >= girder.stopping_distance
  otherwise: No braking force is given, or a stiffening girder takes it
  cite: Part X, Bridge Girders, p. 320
  examples:
    - {speed: 250 ft/min, girder: {type: box}, brake: {stopping_distance: 3 ft}, expect: fail}
