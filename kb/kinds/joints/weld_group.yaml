kind: weld_group
title: Group of fillet welds, taken as lines
extends: steel_part
main:
  given: [shape, width, depth, shear, torque, allowable_stress]
  is: ["fillets {leg}", "{width} x {depth}"]
facts:
  shape:
    choices: [line, two_lines, channel, box]
    role: feature
    meaning: >-
      line: one run along the depth. two_lines: two such runs, a width apart.
      channel: one such run, with a run along the width from each end. box: all four sides
  width: {type: length, symbol: b, role: feature, meaning: Size of the group across the shear}
  depth: {type: length, symbol: d, role: feature, meaning: Size of the group along the shear}
  shear: {type: force, symbol: V, meaning: "Force along the depth, with any factor of safety"}
  torque: {type: moment, symbol: T, meaning: "Moment in the plane of the welds about their centroid, with any factor of safety"}
  bending_moment: {type: moment, symbol: M, meaning: "Moment that pulls at one end of the depth, with any factor of safety"}
  length: {type: length, symbol: A_w, meaning: Length of all the runs}
  corner_distance: {type: length, symbol: c_h, meaning: Distance along the width from the centroid to the farthest corner}
  polar_moment: {type: section_modulus, symbol: J_w, meaning: Polar moment of the lines}
  line_modulus: {type: area, symbol: S_w, meaning: Section modulus of the lines}
  shear_line_force: {type: line_force, symbol: f_s, meaning: Force on a unit of length from the shear}
  torsion_across: {type: line_force, symbol: f_th, meaning: Force on a unit of length across the shear from the torque}
  torsion_along: {type: line_force, symbol: f_tv, meaning: Force on a unit of length along the shear from the torque}
  line_force: {type: line_force, symbol: f_r, meaning: Resultant force on a unit of length at the worst corner}
  allowable_stress: {type: stress, symbol: τ_a, role: maximum, max: 600 MPa, meaning: Working stress in shear on the throat}
  required_throat: {type: length, role: minimum, meaning: Least throat}
  required_leg: {type: length, role: minimum, meaning: Least leg}
  leg: {type: length, symbol: w, role: size, meaning: Leg of the fillets}
  thickness: {type: length, symbol: t, role: feature, max: 500 mm, meaning: Thickness of the plate that is welded on}
