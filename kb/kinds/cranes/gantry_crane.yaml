kind: gantry_crane
title: Gantry crane, whose bridge stands on legs
extends: overhead_crane
leaves_out:
  - erection
main:
  given: [capacity, span, crane_group, service_class, outdoors, hoist.lift, bridge.leg_height, hoist.speed, hoist.bought, trolley.speed, bridge.speed, bridge.girders, bridge.girder.steel, hook_approach, bridge.left_overhang, bridge.right_overhang]
