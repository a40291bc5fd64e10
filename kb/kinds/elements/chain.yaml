kind: chain
title: Welded link chain
main:
  given: [pull]
  is: ["{diameter}"]
  checks: [diameter, link_stress]
  bought: [diameter]
facts:
  service: {choices: [general, infrequent], role: feature, meaning: How often it carries its full load}
  link: {choices: [open, stud], role: feature, meaning: Form of the links}
  grade: {choices: [crane, special_crane], role: feature, meaning: The maker's grade}
  diameter: {type: length, symbol: d, role: size, meaning: "Size of the chain, as the diameter of its stock"}
  required_diameter: {type: length, role: minimum, meaning: Least diameter of the stock}
  pull: {type: force, symbol: L, meaning: Greatest pull in the chain}
  load_coefficient: {type: stress, symbol: c, role: maximum, meaning: Working load over the square of the stock's diameter}
  working_load: {type: force, meaning: Pull that this size may carry}
  breaking_force: {type: force, symbol: F_b, role: feature, meaning: The maker's mean breaking strength}
  proof_load: {type: force, meaning: The maker's test load}
  factor: {type: number, meaning: Breaking force over pull}
  weight: {type: line_weight, symbol: w, role: feature, meaning: Weight for each unit of length}
  link_stress: {type: stress, symbol: σ, meaning: "Greatest stress in a link, with its bending"}
  allowable_link_stress: {type: stress, symbol: S, max: 1000 MPa, role: maximum, meaning: "Working stress in a link, if one is to be kept"}
