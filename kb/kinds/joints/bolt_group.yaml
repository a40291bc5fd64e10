kind: bolt_group
title: Group of preloaded metric bolts
main:
  given: [load, count, property_class]
  is: ["{count} bolts of {diameter}", "class {property_class}", "preload {preload}"]
facts:
  load: {type: force, symbol: F, meaning: Tension through the centre of the group}
  shear: {type: force, symbol: V, meaning: "Force along the joint, which friction must hold"}
  count: {type: count, symbol: n, min: 1, role: feature, meaning: Number of like bolts}
  property_class: {choices: bolt_classes.property_class, role: feature, meaning: Property class of the bolts}
  diameter: {type: length, symbol: d, role: size, meaning: "Nominal diameter: 16 mm for M16"}
  design_factor: {type: number, symbol: N, min: 1, role: coefficient, meaning: Factor on the load}
  proof_strength: {type: stress, symbol: σ_p, meaning: Stress that a bolt takes without a set}
  stress_area: {type: area, symbol: A_s, meaning: Stress area of one bolt}
  required_area: {type: area, role: minimum, meaning: Least stress area of one bolt}
  proof_load: {type: force, symbol: F_p, meaning: Force that one bolt takes without a set}
  bolt_load: {type: force, symbol: F_1, meaning: Share of the load on one bolt}
  design_bolt_load: {type: force, meaning: "Share of the load on one bolt, with the factor"}
  preload: {type: force, symbol: F_i, role: size, meaning: Force to which each bolt is tightened}
  load_share: {type: number, symbol: Φ, max: 1, role: coefficient, meaning: Part of its load that adds to a preloaded bolt's force}
  bolt_force: {type: force, symbol: F_b, meaning: Force in one bolt under preload and load}
  friction: {type: number, symbol: μ, max: 1, role: coefficient, meaning: Coefficient of friction of the joint's faces}
  slip_resistance: {type: force, role: maximum, meaning: Force along the joint that friction holds under the factored load}
  slip_planes: {type: count, symbol: m, min: 1, max: 4, role: feature, meaning: Pairs of faces that would have to slip}
  load_case:
    choices: [I, II, III]
    role: coefficient
    meaning: "Case of the loads, which hold the standard's factors. I: at work; II: with wind or skewing; III: storm, buffers or test"
  yield_load: {type: force, symbol: F_y, meaning: Force at which one bolt yields}
  least_preload: {type: force, role: minimum, meaning: Preload that keeps the joint closed}
  tightening_torque: {type: moment, symbol: M_a, meaning: Torque that gives the preload}
