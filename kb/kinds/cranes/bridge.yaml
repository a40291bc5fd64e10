kind: bridge
title: Bridge of a travelling crane
extends: carriage
main:
  given: [girders, speed, wheels, wheelbase, weight, girder.type, girder.steel, truck.section, drive.wheel.diameter, drive.motor.power]
  parts: [girder, truck, leg, drive, brake, bumper]
  supports: ["wheel load {wheel_load} on {wheels} wheels", "least {least_wheel_load}", "wheelbase {wheelbase}", "across the rail {side_force}", "along it {drive_force}", "on an end stop {buffer_force}", "crane {crane_weight}"]
facts:
  span: {type: distance, symbol: L, min: 0.5 m, max: 300 m, meaning: Distance between the runway rails}
  left_overhang: {type: distance, symbol: c_1, role: feature, meaning: Length of the girders beyond the left rail}
  right_overhang: {type: distance, symbol: c_2, role: feature, meaning: Length of the girders beyond the right rail}
  girders: {type: count, min: 1, max: 2, symbol: n, role: feature, meaning: "Two girders under the trolley, or one that it hangs from"}
  moving_load: {type: force, symbol: W_m, meaning: "Trolley, blocks and rated load together"}
  trolley_weight: {type: force, symbol: W_t, meaning: Weight of the empty trolley}
  trolley_wheelbase: {type: distance, meaning: Wheelbase of the trolley}
  gauge: {type: distance, symbol: g, meaning: "Distance between the girders, or 0 if there is one"}
  hook_approach: {type: distance, symbol: a, role: feature, meaning: "Least distance from the hook to a runway rail, or to the tip of an overhang"}
  hook_reach: {type: distance, symbol: x, meaning: Greatest distance from the hook to the farther rail}
  weight: {type: force, symbol: W_b, role: feature, meaning: Weight of the whole bridge without the trolley}
  least_weight: {type: force, role: minimum, meaning: "Weight of the bare steel in the girders, trucks and legs, with any ballast and bought parts"}
  machinery_weight: {type: force, role: feature, meaning: "Travel motor and its gearing, at the middle of one girder"}
  truck_weight: {type: force, role: feature, meaning: "Weight of the trucks at one end, with their wheels and gears"}
  bought_weight: {type: force, meaning: Weight of the wheel blocks and geared motors whose weights are given}
  ballast: {type: force, role: feature, meaning: Weight added to the trucks so that the wheels grip in the wind and a gantry stays upright}
  steadying_ballast: {type: force, meaning: Ballast that keeps a gantry from tipping across its rails}
  end_load: {type: force, symbol: R, meaning: Greatest load that the girders put on one end}
  bogie_wheelbase: {type: distance, role: feature, meaning: "Wheelbase of each girder's own truck, on a bridge of eight wheels or more"}
  stopping_distance: {type: distance, symbol: s, role: feature, meaning: "Shortest stop from full speed, which the girders are designed for"}
  braking_force: {type: force, symbol: F_b, meaning: Force at the rails with which the brake makes that stop}
  bumper_deceleration: {type: acceleration, meaning: Mean deceleration on the bumpers that the structure is designed for}
  foot_braked: {type: yes_no, role: coefficient, meaning: Whether a block brake on the long shaft is to be designed}
  on_legs: {type: yes_no, meaning: "It stands on legs, one under each end of each girder"}
  leg_height: {type: distance, symbol: h, min: 0.3 m, max: 200 m, role: feature, meaning: Height of the girders above the rails}
  leg_weight: {type: force, role: feature, meaning: "Weight of all the legs, with their gussets and bracing"}
  leg_wind_area: {type: surface, role: feature, meaning: "Area that all the legs show to the wind, times their shape factor"}
  sway_share: {type: number, role: minimum, meaning: Level force at the top of the legs as a share of the weight that starts or stops}
  leg_case: {choices: gantry_cases.name, axis: true, meaning: Combination of loads on the legs}
  sway_force: {type: force, symbol: H_s, meaning: "Level force on the top of the legs, along the girders"}
  pitching_force: {type: force, symbol: H_p, meaning: "Level force on the top of the legs at one end, along the rails"}
  leg_torque: {type: moment, symbol: T, meaning: Twist of each leg when the crane skews}
  sway_moment: {type: moment, symbol: M_s, meaning: Moment at the knee of each girder when the trolley starts or stops}
  pitching_moment: {type: moment, symbol: M_p, meaning: Moment on the legs at one end when the crane starts or stops}
  wind_moment: {type: large_moment, symbol: M_w, meaning: Moment with which the service wind tips a gantry along its rails}
  storm_moment: {type: large_moment, symbol: M_st, meaning: Moment with which the storm tips a gantry along its rails}
  dead_load_factor: {type: number, symbol: DLF_B, role: minimum, min: 1, meaning: Factor on the bridge's weight for the shocks of travel}
  rail_sweeps: {type: yes_no, role: feature, meaning: Sweeps ahead of the wheels reach below the top of the rail}
  # With wheel_load, wheels and wheelbase, what the runway is designed for. None has a dynamic or a safety factor.
  crane_weight: {type: force, symbol: W_c, meaning: "Weight of the whole crane with its trolley, without a load"}
  least_wheel_load: {type: force, symbol: P_min, signed: true, meaning: "Least load on a wheel in service, with the trolley at the other end"}
  side_force: {type: force, symbol: H_T, meaning: "Greatest force across the rail at one wheel, from skewing or from the trolley"}
  drive_force: {type: force, symbol: H_L, meaning: Greatest force along one rail from starting or braking}
  buffer_force: {type: force, symbol: H_B, meaning: Greatest force on the end stop of one rail}
parts:
  girder:
    kind: girder
    meaning: "Each girder, designed as the one that carries the travel motor"
    hand:
      span: span
      wheel_load: moving_load / (girders * if(given(girder.wheel_loads), 2, girder.wheels))
      wheelbase: trolley_wheelbase
  truck:
    kind: carriage_beam
    meaning: The beam of an end truck
  foot_brake:
    kind: block_brake
    when: given(foot_brake) or foot_braked
    meaning: The operator's brake on the long shaft
  leg:
    kind: beam_column
    when: on_legs
    meaning: "Each leg of a gantry, designed as one at the end that resists the sway"
    hand: {length: leg_height}
  bumper:
    kind: bumper
    meaning: The bridge's bumpers
    hand: {travels: '"bridge"', speed: speed}
  brake:
    kind: travel_brake
    meaning: The bridge's brakes
    hand: {speed: speed}
