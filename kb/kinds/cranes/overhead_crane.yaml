kind: overhead_crane
title: Overhead travelling crane
extends: crane
leaves_out:
  - joints at trucks and legs that show no bolts or welds
  - bogie pins and equalisers
  - the runway, unless described
  - cab and controls
main:
  given: [capacity, span, hook_approach, crane_group, service_class, outdoors, hoist.lift, hoist.speed, hoist.bought, trolley.speed, bridge.speed, bridge.girders, bridge.girder.steel]
  confirm: [trolley.weight, hoist.block_weight, hoist.rope.construction, hoist.rope.wire_strength, bridge.wheels, bridge.wheelbase, trolley.wheelbase, bridge.girder.type, bridge.girder.added_weight, bridge.girder.worst_detail, travel_group, bridge.stopping_distance, bridge.drive.wheel.rail, bridge.truck_weight, trolley.wheels]
  is: ["clamps hold {storm_holding_force}", "tie-downs {tie_down_force}"]
  checks: [stabilising_moment, backward_stabilising_moment, stowed_stabilising_moment, storm_holding_force]
  parts: [hoist, auxiliary_hoist, trolley, bridge, runway]
facts:
  span: {type: distance, symbol: L, min: 0.5 m, max: 300 m, meaning: Distance between the runway rails}
  hook_approach: {type: distance, symbol: a, role: feature, meaning: "Least distance from the hook to a runway rail, or to the tip of an overhang"}
  moving_load: {type: force, symbol: W, meaning: "Trolley, blocks and rated load together"}
  auxiliary_weight: {type: force, meaning: Weight that an auxiliary hoist adds to the trolley}
  auxiliary_dynamic_factor: {type: number, symbol: ψ_a, meaning: Factor on the load of the auxiliary hoist for its own hoisting}
  steadying_weight: {type: force, meaning: "Weight that is trusted to hold a gantry down: the trolley, and the bridge as given or else its bare steel"}
  tipping_base: {type: distance, meaning: "The shorter base on which a gantry stands: its wheelbase, or its span less any unequal overhang"}
  storm_uplift: {type: force, meaning: "Force with which the storm lifts the windward wheels of a gantry, with its factor of safety"}
  tie_down_force: {type: force, role: size, meaning: Force that the tie-downs at the windward wheels hold together}
  supply: {choices: [direct_current, single_phase, two_phase, three_phase], role: feature, meaning: The kind of current for all the motors}
  voltage: {type: voltage, symbol: E, min: 12 V, role: feature, meaning: Voltage of the supply at the crane}
  conductor_gauge: {choices: copper_wire.wire_gauge, role: size, meaning: Gauge of the bare wires from which the trolley takes its current}
  operated_from: {choices: [floor, bridge_cab, trolley_cab, pulpit, remote, automatic], role: feature, meaning: Where the operator is}
  overhead_clearance: {type: length, role: feature, meaning: Least clearance above the crane}
  side_clearance: {type: length, role: feature, meaning: Least clearance beside the crane}
  cab_clearance: {type: length, role: feature, meaning: Least clearance from the cab to a fixed structure}
  access_gap: {type: length, role: feature, meaning: Widest gap to step over on the way to the cab or footwalk}
  footwalk_headroom: {type: length, role: feature, meaning: Least headroom over the footwalk}
  control_voltage: {type: voltage, role: feature, meaning: Voltage of the control circuit}
  pendant_voltage: {type: voltage, role: feature, meaning: Voltage at the pendant's buttons}
  pendant_current: {choices: [ac, dc], role: feature, meaning: Kind of current at the pendant's buttons}
  socket_voltage: {type: voltage, role: feature, meaning: Voltage of the service socket}
  gantry: {type: yes_no, role: feature, meaning: The bridge stands on legs}
  storage_bridge: {type: yes_no, role: feature, meaning: It is a long gantry over a store of bulk material}
  power_travel: {type: yes_no, role: feature, meaning: It travels under power}
  rail_clamps: {type: yes_no, role: feature, meaning: It has automatic rail clamps}
  room_for_footwalk: {type: yes_no, role: feature, meaning: "The trolley runs on top of the girders, and there is headroom for a footwalk"}
  footwalk_on_drive_side: {type: yes_no, role: feature, meaning: A footwalk runs the whole length of the bridge on the drive side}
  footwalk_safe: {type: yes_no, role: feature, meaning: "The footwalk is non-slip, reaches in to the girder's flange, and has toeboards and handrails"}
  ropes_guarded: {type: yes_no, role: feature, meaning: The ropes cannot chafe on other parts or touch the conductors}
  pendant: {type: yes_no, role: feature, meaning: It has a pendant with push-buttons}
  pendant_safe: {type: yes_no, role: feature, meaning: "The pendant's cable is relieved of strain, and its box is shockproof and marked"}
  restart_protection: {type: yes_no, role: feature, meaning: After a power failure no motor starts until the controls are reset}
  lever_controls: {type: yes_no, role: feature, meaning: It has controllers worked by levers}
  lever_detents: {type: yes_no, role: feature, meaning: "Each lever has a notch, latch or spring that holds it at off"}
  fails_safe: {type: yes_no, role: feature, meaning: Each motion stops on a malfunction or on loss of the control signal}
  runway_disconnect: {type: yes_no, role: feature, meaning: "A switch that locks open, in reach from the floor, cuts off the runway conductors"}
  crane_disconnect: {type: yes_no, role: feature, meaning: "An enclosed switch on the crane locks open, and the operator can open it"}
  magnet_switch: {type: yes_no, role: feature, meaning: "The magnet has an enclosed switch that locks open, and a means of discharge"}
  conductors_guarded: {type: yes_no, role: feature, meaning: Nobody on the way to the cab or footwalk can touch the runway conductors}
  service_socket: {type: yes_no, role: feature, meaning: There is a service socket in the cab or on the bridge}
  socket_earthed: {type: yes_no, role: feature, meaning: "The service socket is a permanent, earthed, three-prong one"}
parts:
  auxiliary_hoist:
    kind: hoist
    optional: true
    meaning: "A lighter, faster hoist on the same trolley. The two together never lift more than the capacity"
  trolley:
    kind: trolley
    meaning: The trolley that carries the hoist
    hand:
      load: hoist.hanging_load + if(present(auxiliary_hoist), auxiliary_hoist.block_weight, 0)
      bought: hoist.bought
      underhung: bridge.girders == 1
  bridge:
    kind: bridge
    meaning: The girders with their end trucks
    hand:
      span: span
      hook_approach: hook_approach
      moving_load: moving_load
      trolley_weight: trolley.weight
      trolley_wheelbase: trolley.wheelbase
      gauge: if(trolley.underhung, 0, trolley.gauge)
  runway:
    kind: runway
    optional: true
    meaning: "A beam of the runway, which takes its crane's data from this one"
