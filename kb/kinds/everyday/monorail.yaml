kind: monorail
title: Monorail, a fixed beam with a hoist under it
extends: hoist_track
leaves_out:
  - curves, splices, and continuity over more than two supports
  - the structure that it hangs from, and the bending of the top flange at a hanger
  - a wheel within a flange's width of a free end
  - the hoist and its trolley
facts:
  hoisting_class: {choices: en_hoisting_classes.hoisting_class, role: feature, meaning: Hoisting class of EN 1991-3}
  fatigue_class: {choices: en_fatigue_classes.fatigue_class, ordered: true, role: feature, meaning: Fatigue class of EN 1991-3}
  hanger_load: {type: force, meaning: "Greatest load on a support with impact, and no other factor"}
  hanger_capacity: {type: force, role: size, meaning: Safe working load of each hanger or support}
  uplift: {type: force, symbol: U, meaning: "Lift at one support with the trolley beyond the other, with impact"}
  uplift_capacity: {type: force, role: size, meaning: Upward force that each support may take}
parts:
  hanger: {kind: bolt_group, optional: true, meaning: The bolts by which the beam hangs at one support}
main:
  given: [capacity, span, overhang, hoist_speed, hoist_weight]
  confirm: [beam.steel, beam.unbraced_length, wheels, wheelbase, flange.edge_distance, beam.detail, travel_speed, buffer_stroke]
  classes: ["group {crane_group}", "class {service_class}", "{hoisting_class}", "{fatigue_class}"]
  is: ["{section}", "span {span}"]
  checks: [deflection, tip_deflection]
  parts: [flange, beam, hanger]
  supports: ["on a hanger {reaction} at rest, {hanger_load} with impact", "uplift {uplift}", "across the beam {side_load}", "on an end stop {stop_force}"]
