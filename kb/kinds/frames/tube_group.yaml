kind: tube_group
title: Members of a frame that are all of one tube
main:
  is: ["{name}", "{width} x {wall}"]
  checks: [stress, buckling_ratio, collapse_ratio]
facts:
  name: {type: text, meaning: What the group is called}
  members: {type: text, meaning: "Chains of nodes, such as 1-2-3 7-8"}
  shape: {choices: [square, round], role: feature, meaning: Outline of the tube}
  joints: {choices: [rigid, pinned], role: feature, meaning: How the ends of its members are fastened}
  width: {type: length, symbol: a, role: size, meaning: Outside width or diameter}
  wall: {type: length, symbol: t, role: size, meaning: Thickness of the wall}
  fixed_width: {type: length, meaning: "The width if it is given, and otherwise 0"}
  fixed_wall: {type: length, meaning: "The wall if it is given, and otherwise 0"}
  area: {type: area, symbol: A, meaning: Area of the section}
  length: {type: distance, symbol: L, meaning: Length of all its members}
  mass: {type: mass, symbol: m, meaning: Mass of all its members}
  tension: {type: force, meaning: Greatest tension under the design loads}
  compression: {type: force, meaning: Greatest compression under the design loads}
  stress: {type: stress, symbol: σ, meaning: "Greatest direct, bending and shear stress together, under the design loads"}
  allowable_stress: {type: stress, role: maximum, meaning: Greatest stress allowed under the design loads}
  buckling_ratio: {type: number, meaning: "Greatest compression over Euler's load, under the design loads"}
  allowable_buckling_ratio: {type: number, role: maximum, meaning: Greatest design load over buckling load}
  working_stress: {type: stress, meaning: Greatest stress under the working loads}
  collapse_ratio: {type: number, meaning: The working loads over those at which a member fails by yield and buckling together}
  allowable_collapse_ratio: {type: number, role: maximum, meaning: Greatest working load over collapse load}
  wall_slenderness: {type: number, meaning: Width over wall}
  allowable_wall_slenderness: {type: number, role: maximum, meaning: Greatest width over wall}
