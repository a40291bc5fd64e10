kind: wall_jib
title: Wall jib, a cantilever arm on two brackets
extends: cantilever_jib
leaves_out:
  - the post that joins the arm to its bearings, the plates of the brackets, and the welds
  - the wall or column, and how far it gives
  - a wheel within a flange's width of the arm's end
  - the hoist, its trolley and any slewing drive
parts:
  bracket: {kind: bolt_group, meaning: The bolts of one bracket}
main:
  given: [capacity, radius, hoist_speed, hoist_weight]
  confirm: [arm.steel, arm_length, wheels, wheelbase, flange.edge_distance, arm.detail, bracket.count, bracket.property_class]
  classes: ["group {crane_group}", "class {service_class}"]
  is: ["radius {radius}", "brackets {bearing_spacing} apart"]
  checks: [deflection]
  parts: [flange, arm, pivot, bracket]
  supports: ["pull and push on the brackets {bearing_force} and weight {vertical_load}, with factors", "moment {overturning_moment} at rest"]
