kind: runway_crane
title: Crane as its data sheet describes it to the designer of its runway
facts:
  capacity: {type: force, symbol: Q, role: feature, min: 100 N, meaning: Rated load}
  attachment_weight: {type: force, role: feature, meaning: "Hook block, grab or magnet, unless it is counted with the trolley"}
  trolley_weight: {type: force, symbol: G_t, role: feature, meaning: Weight of the trolley with its hoist}
  bridge_weight: {type: force, symbol: G_b, role: feature, meaning: Weight of the crane without its trolley}
  span: {type: distance, symbol: l, role: feature, min: 1 m, max: 150 m, meaning: Distance between the two runway rails}
  hook_approach: {type: distance, symbol: e, role: feature, meaning: Least distance from the hook to a rail}
  wheels: {type: count, role: feature, min: 4, max: 32, meaning: "Wheels on both rails together, as many at each corner"}
  wheelbase: {type: distance, symbol: a, role: feature, min: 0.3 m, max: 25 m, meaning: "Distance between the wheels on one rail, or between the pins of their bogies"}
  bogie_wheelbase: {type: distance, role: feature, meaning: Distance between the first and last wheels of a bogie}
  wheel_load: {type: force, symbol: P, role: feature, meaning: "Greatest load on a wheel at rest, without impact"}
  second_wheel_load: {type: force, symbol: P_2, role: feature, meaning: "Load at the same time on the other wheel of that rail, or on each wheel of its other bogie"}
  least_wheel_load: {type: force, symbol: P_min, role: feature, meaning: Least load on a wheel of the empty crane}
  test_load: {type: force, role: feature, meaning: Load of the crane's static test}
  operated_from: {choices: [cab, remote, pendant, hand_chain], role: feature, meaning: "How it is worked; hand_chain, if bridge, trolley and hoist all are"}
  service_class: {choices: [A, B, C, D, E, F], ordered: true, role: feature, meaning: CMAA service class}
  crane_group: {choices: [A1, A2, A3, A4, A5, A6, A7, A8], ordered: true, role: feature, meaning: FEM group of the crane as a whole}
  hoisting_class: {choices: en_hoisting_classes.hoisting_class, ordered: true, role: feature, meaning: Hoisting class of EN 1991-3}
  fatigue_class: {choices: en_fatigue_classes.fatigue_class, ordered: true, role: feature, meaning: Fatigue class of EN 1991-3}
  hoist_speed: {type: speed, symbol: v_h, role: feature, max: 5 m/s, meaning: Steady hoisting speed}
  travel_speed: {type: speed, symbol: v, role: feature, max: 10 m/s, meaning: Speed along the runway}
  buffer_stiffness: {type: line_force, symbol: S_B, role: feature, meaning: Spring constant of the crane's buffers together}
  driven_wheels: {type: count, role: feature, min: 2, max: 32, meaning: Driven wheels on both rails together}
  coupled_axles: {type: count, role: feature, max: 4, meaning: Pairs of wheels that a shaft or a control keeps in step from rail to rail}
  guided_by: {choices: [flanges, rollers], role: feature, meaning: What keeps it on the rails}
  skew_angle: {type: angle, symbol: α, role: coefficient, min: 0.001 rad, max: 0.015 rad, meaning: Angle at which it can run askew}
  runway_span: {type: distance, meaning: Span of the runway beam}
  unbraced_length: {type: distance, meaning: Distance between the points that hold that beam sideways}
  hoist_load: {type: force, symbol: Q_h, meaning: Rated load with the attachment}
  hook_share: {type: number, role: coefficient, min: 0.5, max: 1, meaning: Share of the trolley and load that the nearer rail takes}
  least_rail_load: {type: force, meaning: Least that the loaded rail can carry by the weights that are given}
  wheel_loads: {type: force, list: true, meaning: Load of every wheel on the loaded rail}
  wheel_offsets: {type: distance, list: true, meaning: Distance of each of them from the first}
  total_weight: {type: force, symbol: ΣQ, meaning: "Bridge, trolley and hoist load together"}
  rail_share: {type: number, symbol: ξ_1, meaning: Share of that on the loaded rail}
  train: {type: solution, meaning: This crane alone on the beam}
  live_moment: {type: large_moment, meaning: Greatest moment from this crane alone at rest}
  live_shear: {type: force, meaning: Greatest shear from this crane alone at rest}
  passing_cycles: {type: number, meaning: Full cycles of bending that do the damage of one crossing of the beam}
  load_group: {choices: en_load_groups.load_group, meaning: Group of loads that act together}
  impact: {type: number, role: minimum, meaning: Share that is added to the wheel loads for impact}
  hoisting_factor: {type: number, symbol: φ_2, role: minimum, min: 1, meaning: Dynamic factor on the hoist load as it leaves the ground}
  hoist_factor: {type: number, symbol: φ, meaning: Factor on the hoist load in this group of loads}
  lifted_wheel_load: {type: force, symbol: P_h, meaning: Part of the greatest wheel load that is hoist load}
  dynamic_wheel_load: {type: force, symbol: P_φ, meaning: Greatest wheel load with the dynamic factors}
  drive_factor: {type: number, symbol: φ_5, role: minimum, min: 1, meaning: Dynamic factor on the drive force}
  drive_force: {type: force, symbol: K, meaning: Force with which the driven wheels can push}
  drive_side_load: {type: force, symbol: H_T, role: minimum, meaning: Force across the rail at a wheel when the crane starts with its load to one side}
  skew_friction: {type: number, symbol: f, meaning: Sideways friction of a wheel that runs askew}
  guide_force: {type: force, symbol: S, role: minimum, meaning: Force on the leading flange or guide roller of a skewed crane}
  skew_side_load: {type: force, symbol: H_S, role: minimum, meaning: What is left of it across one rail}
  side_load: {type: force, symbol: H, role: minimum, meaning: Force across the rail at a wheel}
  side_train: {type: solution, meaning: The forces across the rail}
  side_moment: {type: large_moment, meaning: Greatest moment from them}
  longitudinal_force: {type: force, symbol: H_L, role: minimum, meaning: Force along one rail from starting and braking}
  buffer_force: {type: force, symbol: H_B, meaning: Force on the end stops of both rails together}
  fatigue_impact_factor: {type: number, symbol: φ_fat, meaning: Dynamic factor for fatigue}
  fatigue_share: {type: number, symbol: φλ, meaning: Share of the wheel loads that does the same damage in two million cycles}
  shear_fatigue_share: {type: number, symbol: φλ_τ, meaning: The same for shear stress}
main:
  given: [capacity, span, wheel_load, wheelbase, trolley_weight, bridge_weight, hoist_speed]
  is: ["{capacity}", "wheel load {wheel_load}", "wheelbase {wheelbase}"]
