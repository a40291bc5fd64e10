kind: hoist
title: Hoist
extends: gear_train
main:
  given: [load, lift, speed, mechanism_group, service_class, bought, parts, rope.diameter, drum.diameter, motor.power]
  confirm: [block_weight, rope.construction, rope.grade, rope.wire_strength, sheave_efficiency, drums, drum.dead_turns, motor.speed, brake.count]
  classes: ["group {mechanism_group}", "service class {service_class}"]
  is: ["rated {rated_load}", "up to {rated_speed}", "weighs {weight}", "{parts} falls", "{hook_speed}"]
  checks: [rated_load]
  parts: [hook, rope, chain, sheave, drum, worm, gearbox, stages, brake, motor, crank, engine]
  bought: [bought]
facts:
  bought: {type: yes_no, role: feature, meaning: "It is bought whole, with its trolley, and judged by its data sheet"}
  model: {type: text, role: size, meaning: The maker's name for a bought hoist}
  rated_load: {type: force, symbol: Q_r, role: size, meaning: The maker's rating of a bought hoist}
  required_rated_load: {type: force, role: minimum, meaning: "Least rating of a bought hoist, or of its hook"}
  rated_lift: {type: distance, role: size, meaning: Greatest travel of a bought hoist's hook}
  rated_speed: {type: speed, role: size, meaning: The maker's hoisting speed at full load}
  weight: {type: force, symbol: G_h, role: feature, meaning: "Weight of a bought hoist, with its trolley and hook block"}
  drive: {choices: [motor, hand, steam], role: feature, meaning: What turns the first shaft}
  line: {choices: [wire_rope, chain], role: feature, meaning: What carries the load}
  gearing: {choices: [spur, worm], role: feature, meaning: "Spur gears throughout, or a worm at the drum with any spur stages ahead of it"}
  load: {type: force, symbol: Q, meaning: Rated load}
  block_weight: {type: force, symbol: G, role: feature, meaning: All that hangs from the ropes besides the load}
  rope_weight: {type: force, symbol: G_r, meaning: Weight of the falls with the hook at its lowest}
  hanging_load: {type: force, symbol: W, meaning: "Load and block together, with the falls of a long lift"}
  lift: {type: distance, symbol: H, meaning: Travel of the hook}
  speed: {type: speed, symbol: v, role: feature, meaning: Hoisting speed wanted at full load}
  hook_speed: {type: speed, symbol: v_h, duty: true, meaning: "Hoisting speed reached at full load, on the middle layer if there are several"}
  first_layer_speed: {type: speed, meaning: Hoisting speed on the first layer of a drum of several}
  top_layer_speed: {type: speed, meaning: Hoisting speed on its top layer}
  parts: {type: count, symbol: z, min: 1, max: 64, role: size, meaning: Falls of rope or chain that carry the load}
  leads: {type: count, min: 1, role: size, meaning: Falls that wind onto a drum}
  guide_sheaves: {type: count, max: 12, role: feature, meaning: Fixed sheaves that each lead passes between the tackle and the drum}
  drums: {type: count, min: 1, role: feature, meaning: Number of like drums}
  reeving_ratio: {type: number, symbol: k, meaning: Speed of the rope at the drum over that of the hook}
  sheave_efficiency: {type: number, symbol: η_s, max: 1, role: coefficient, meaning: Efficiency of one sheave}
  guide_efficiency: {type: number, symbol: η_f, max: 1, role: coefficient, meaning: Efficiency of one fixed guide sheave}
  block_efficiency: {type: number, symbol: η_b, max: 1, meaning: Efficiency of the falls without the guide sheaves}
  tackle_efficiency: {type: number, symbol: η_t, max: 1, role: coefficient, meaning: "Efficiency of the reeving, with its guide sheaves"}
  best_tackle_efficiency: {type: number, max: 1, meaning: The most that the reeving's efficiency can be}
  drum_efficiency: {type: number, symbol: η_d, max: 1, role: coefficient, meaning: Efficiency of the rope on the drum and of its bearings}
  efficiency: {type: number, symbol: η, max: 1, role: coefficient, meaning: Efficiency from motor to hook}
  lead_pull: {type: force, symbol: S, meaning: "Pull in each lead, with the friction of the sheaves"}
  first_layer_pull: {type: force, meaning: Pull in each lead on the first layer from the torque that lifts the load on the top one}
  drum_pull: {type: force, meaning: "Pull of the rated load on all the leads, without friction"}
  required_power: {type: power, symbol: P_req, role: minimum, meaning: "Power of all motors at the speed wanted, or else at the speed reached"}
  hoisting_power: {type: power, symbol: P_h, meaning: Power of all motors at the speed reached}
  line_diameter: {type: length, symbol: d, meaning: "Diameter of the rope, or of the chain's stock"}
  spur_ratio: {type: number, meaning: Ratio wanted from the spur stages ahead of a worm}
  crank_ratio: {type: number, meaning: Ratio with which the crew would just lift the load through gears without friction}
  drum_gear_force: {type: force, meaning: Force on the teeth of the gear or worm wheel at the drum}
  drum_overhang: {type: length, role: feature, meaning: Distance from the middle of those teeth to the middle of the nearest bearing}
  drum_reaction: {type: force, meaning: Force on that bearing}
  acceleration_time: {type: time, symbol: t, role: feature, meaning: Time from rest to full speed}
  acceleration: {type: acceleration, symbol: a, meaning: Acceleration of the hook in starting}
  acceleration_force: {type: force, symbol: F_a, meaning: Force that accelerates the load and block}
  hook_travel: {type: distance, role: coefficient, meaning: Distance that the hook runs up and down in one cycle}
  least_running_hours: {type: life, role: minimum, meaning: Time that its cycles take if each is a short one}
  running_share: {type: number, symbol: ED, max: 1, role: coefficient, meaning: Share of a working hour for which the motor runs}
  starts_per_hour: {type: number, role: coefficient, meaning: Starts of the motor in a working hour}
  rated_running_share: {type: number, max: 1, role: size, meaning: Share of the time for which the motor is rated to run}
  rated_starts: {type: number, role: size, meaning: Starts an hour that the motor is rated for}
  duty_class: {choices: [H1, H2, H3, H4, H5], ordered: true, role: size, meaning: American (HMI) duty class of a bought hoist}
  hot_metal: {type: yes_no, role: feature, meaning: It carries molten metal}
  dangerous_load: {type: yes_no, role: feature, meaning: "It carries a dangerous load, such as molten metal or radioactive goods"}
  rope_group: {choices: [M1, M2, M3, M4, M5, M6, M7, M8], ordered: true, meaning: "FEM group for the rope, drum and sheaves"}
  equaliser_diameter: {type: length, role: feature, meaning: Pitch diameter of an equalising sheave}
  anchorage_force: {type: force, role: size, meaning: "Pull that the rope's fastenings hold, with the friction of the dead turns"}
  control_braking:
    choices: [power, mechanical, worm, none]
    role: feature
    meaning: "What controls lowering: the drive, a mechanical load brake, or a worm that the load cannot speed up"
  self_setting_brake: {type: yes_no, role: feature, meaning: A holding brake on the motor shaft or gear train sets itself when the power is off}
  emergency_lowering_brake: {type: yes_no, role: feature, meaning: The control braking still brakes a lowering load when the power fails}
  upper_limit_switch: {type: yes_no, role: feature, meaning: A switch stops the hook before it overtravels upwards}
  electric: {type: yes_no, role: feature, meaning: It is driven electrically}
  sheaves_guarded: {type: yes_no, role: feature, meaning: "Close guards keep a slack rope in the grooves, in the bottom block too"}
  sheaves_lubricated: {type: yes_no, role: feature, meaning: "Every running sheave can be lubricated, or is sealed for life"}
  grooved_drum: {type: yes_no, role: feature, meaning: The drum has grooves for the rope}
  rope_anchored: {type: yes_no, role: feature, meaning: The rope's end is held to the drum by a clamp or an approved socket}
  rope_exposed_to_heat: {type: yes_no, role: feature, meaning: The rope meets heat that would harm a fibre core}
  heat_proof_core: {type: yes_no, role: feature, meaning: The rope's core is of steel or otherwise proof against heat}
  rope_equalised: {type: yes_no, role: feature, meaning: The falls of rope share the load equally}
  holding_pawl: {type: yes_no, role: feature, meaning: A dog or a pawl and ratchet can hold the load without the brake}
  snag_protection: {type: yes_no, role: feature, meaning: Dampers relieve the ropes when the load jams}
  wind_pressure: {type: area_load, symbol: q, role: minimum, meaning: Pressure of the wind on the load}
  wind_area: {type: surface, symbol: A, role: feature, meaning: Largest side of the load}
  wind_force: {type: force, symbol: F_w, meaning: Force of the wind on the load}
  windy_load: {type: force, symbol: F_s, meaning: Pull in all the falls when the wind blows the load aside}
  load_inertia: {type: rotary_inertia, symbol: J_m, meaning: Inertia of the hanging load at the drums}
  gear_inertia: {type: rotary_inertia, role: coefficient, meaning: Inertia of all the gears at the motor shaft}
  reflected_inertia: {type: rotary_inertia, symbol: J_r, meaning: "Inertia of motors, gears, drums and load at the motor shaft"}
  inertia_ratio: {type: number, meaning: That inertia over the motors' own}
  steady_torque: {type: moment, meaning: Torque of all motors in hoisting at a steady speed}
  overhauling_torque: {type: moment, symbol: T_L, meaning: "Torque of the hanging load at the motor shaft, with no help from friction"}
  gripping_speed: {type: rotational_speed, symbol: n_b, meaning: Speed of the motor in lowering when the brake grips}
  starting_torque: {type: moment, meaning: Torque of all motors in starting the load upwards}
  peak_torque: {type: moment, role: maximum, meaning: Greatest torque that the motors together can give}
  # The brakes that lower the load. A hoist has one only if it is written, even as `load_brake: {}`.
  lowering_stage: {type: count, min: 1, role: feature, meaning: The stage whose pinion's shaft carries the lowering brake}
  lowering_torque: {type: moment, meaning: Torque on that shaft at full load}
  lowering_speed: {type: rotational_speed, meaning: Speed of that shaft}
  usual_parts: {type: count, meaning: Falls that are usual for this load}
# An audit assumes no feature, so each `when` below reads a feature only where it is given.
# A bought hoist has only the parts that its data sheet describes, and never a drum: a rule for the inside of a hoist asks for that.
parts:
  rope:
    kind: wire_rope
    when: (given(rope) or not bought) and if(given(line), line == "wire_rope", not given(chain))
    meaning: The hoisting rope
    hand: {drive: 'if(present(crank), "hand", "power")'}
  chain:
    kind: chain
    when: (given(chain) or not bought) and if(given(line), line == "chain", given(chain))
    meaning: The load chain
    hand: {pull: lead_pull}
  hook:
    kind: hook
    when: given(hook) or not bought
    meaning: The load hook
    hand: {load: 'if(given(load), load + block_weight, hanging_load)'}
  sheave:
    kind: sheave
    when: not bought and (not given(parts) or parts > 1 or given(sheave) or (given(guide_sheaves) and guide_sheaves > 0))
    meaning: The smallest sheave that the rope or chain runs over
    hand:
      line: if(present(chain), "chain", "wire_rope")
      drive: if(present(crank), "hand", "power")
      rope_diameter: line_diameter
      pull: lead_pull
      speed: output_speed * if(given(drum.layers), drum.mean_diameter, drum.diameter) / sheave.diameter
  drum:
    kind: drum
    when: not bought
    meaning: The drum, or each of several
    hand:
      line: if(present(chain), "chain", "wire_rope")
      drive: if(present(crank), "hand", "power")
      rope_diameter: line_diameter
      pull: lead_pull
      leads: round_up(leads / drums)
      wound_length: lift * reeving_ratio
      speed: output_speed
  drum_shaft:
    kind: shaft
    when: present(stages) or present(worm)
    meaning: The shaft that carries the drum and its gear
    hand: {speed: output_speed}
  drum_journal:
    kind: journal
    when: present(worm) or (present(stages) and present(stages.last.journal))
    meaning: The journal of that shaft next to the gear
    hand:
      load: drum_reaction
      speed: output_speed
      torque: drum_shaft.torque
      shaft_diameter: drum_shaft.diameter
      service: if(hand_driven, "slow", "running")
      heats: not hand_driven
  worm:
    kind: worm_drive
    when: not bought and if(given(gearing), gearing == "worm", given(worm))
    meaning: The worm, whose wheel turns the drum
    hand: {wheel_torque: output_torque, hand_driven: hand_driven}
  brake:
    kind: brake
    when: given(brake) or not bought
    meaning: The holding brake at the motor shaft
  motor:
    kind: motor
    when: (given(motor) or not bought) and if(given(drive), drive == "motor", not (given(crank) or given(engine)))
    meaning: The hoisting motor
    hand: {required_power: required_power / motor.count}
  crank:
    kind: crank
    when: not bought and if(given(drive), drive == "hand", given(crank))
    meaning: The hand cranks
    hand: {torque: input_torque}
  ratchet:
    kind: ratchet
    when: present(crank)
    meaning: The ratchet on the crank shaft, which holds the load when the crew lets go
    hand: {torque: input_torque}
  engine:
    kind: steam_engine
    when: not bought and if(given(drive), drive == "steam", given(engine))
    meaning: The steam engine
    hand: {drum_torque: output_torque, gear_ratio: gear_ratio, gear_efficiency: gear_efficiency}
  load_brake:
    kind: weston_brake
    optional: true
    meaning: A mechanical load brake, against which the load is driven down
    hand: {torque: lowering_torque, speed: lowering_speed}
  band_brake:
    kind: band_brake
    optional: true
    meaning: A band brake, with which the load is let down
    hand: {torque: lowering_torque, speed: lowering_speed}
  release_brake:
    kind: release_brake
    optional: true
    meaning: A plate brake that is slackened by a hand wheel to let the load down
    hand: {torque: lowering_torque}
  drum_key:
    kind: key
    when: present(far_bearing)
    meaning: The key or spline between the last gear and its shaft
    hand: {torque: stages.last.gear_torque, shaft_diameter: drum_shaft.diameter}
  drum_bearing:
    kind: rolling_bearing
    when: present(far_bearing) or (present(gearbox) and not (bought or present(worm)))
    meaning: Each bearing of a drum
    hand: {radial_load: 'drum.leads * lead_pull / min(drum.leads, 2)', axial_load: 0, speed: output_speed}
