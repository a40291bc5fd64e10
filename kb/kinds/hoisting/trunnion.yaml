kind: trunnion
title: Crosshead of a hook, with a journal at each end
main:
  is: ["{width} x {height}", "span {span}", "journals {journal_diameter} x {journal_length}"]
facts:
  load: {type: force, symbol: P, meaning: Load on the hook}
  hole_diameter: {type: length, symbol: d_h, role: size, meaning: Diameter of the hole for the hook's shank}
  required_hole_diameter: {type: length, role: minimum, meaning: Least hole that the shank can pass}
  width: {type: length, symbol: b, role: size, meaning: Width of the crosshead across the hole}
  height: {type: length, symbol: h, role: size, meaning: Height of the crosshead at the hole}
  required_height: {type: length, role: minimum, meaning: Least height for strength}
  span: {type: length, symbol: L, role: size, meaning: Distance between the middles of the journals}
  bending_moment: {type: moment, symbol: M, meaning: Bending moment at the hole}
  ultimate_strength: {type: stress, symbol: σ_R, min: 280 MPa, max: 1500 MPa, role: feature, meaning: Ultimate strength of the steel}
  allowable_stress: {type: stress, symbol: p, max: 500 MPa, role: maximum, meaning: Working stress in bending}
  journal_diameter: {type: length, symbol: d, role: size, meaning: Diameter of each journal}
  journal_length: {type: length, symbol: l, role: size, meaning: Length of each journal}
  journal_stress: {type: stress, symbol: σ, meaning: Bending stress at the root of a journal}
  journal_pressure: {type: stress, meaning: Pressure on the projected area of a journal}
  allowable_pressure: {type: stress, max: 300 MPa, role: maximum, meaning: Greatest pressure on a journal}
