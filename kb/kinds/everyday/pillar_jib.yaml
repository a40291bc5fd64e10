kind: pillar_jib
title: Pillar jib, a cantilever arm on a free-standing pillar
extends: cantilever_jib
leaves_out:
  - the head that joins the arm to its bearings, the rollers, and the welds
  - the hold of the anchors in the concrete
  - the tilt of the base and the play of the bearings
  - a wheel within a flange's width of the arm's end
  - the hoist, its trolley and any slewing drive
facts:
  height: {type: distance, symbol: h, role: feature, min: 0.5 m, max: 20 m, meaning: Height of the arm above the base}
  pillar_deflection: {type: length, symbol: δ_p, meaning: Drop of the hook from the turning of the pillar's top}
  base_load: {type: force, symbol: N, meaning: Weight on the base at rest}
  base_moment: {type: large_moment, symbol: M_b, meaning: "Moment on the base with the level force, and no factors"}
parts:
  pillar:
    kind: beam_column
    meaning: The pillar
    hand: {length: height, bending_moment: moment + side_load * height, elastic_modulus: elastic_modulus}
  base_plate:
    kind: base_plate
    meaning: The ribbed base and its anchors
    hand: {overturning_moment: base_moment, load: base_load}
  foundation:
    kind: foundation
    meaning: The footing
    hand: {load: hanging_load, radius: radius, crane_weight: arm.weight + pillar.weight, overturning_moment: base_moment}
main:
  given: [capacity, radius, height, hoist_speed, hoist_weight]
  confirm: [arm.steel, pillar.steel, arm_length, wheels, wheelbase, flange.edge_distance, arm.detail, pillar.detail]
  classes: ["group {crane_group}", "class {service_class}"]
  is: ["radius {radius}", "{height} high"]
  checks: [deflection]
  parts: [flange, arm, pivot, pillar, base_plate, foundation]
  supports: ["weight {base_load}", "overturning moment {overturning_moment} at rest, {base_moment} with the level force"]
