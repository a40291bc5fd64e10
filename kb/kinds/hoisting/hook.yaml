kind: hook
title: Crane hook
main:
  given: [load]
  is: ["No. {number} {strength_class}", "{throat_radius} throat radius", "{depth} deep", "rated {rated_load}"]
  checks: [stress, shank_stress, rated_load]
  bought: [number]
facts:
  load: {type: force, symbol: P, meaning: Load on the hook}
  type: {choices: [single, double], role: feature, meaning: A hook with one prong or with two}
  section: {choices: hook_section.section, role: feature, meaning: Shape of the section that is bent most}
  sling_angle: {type: angle, symbol: β, max: 75 deg, role: coefficient, meaning: Angle of each sling of a double hook from the vertical}
  prong_load: {type: force, symbol: P_1, meaning: Load on one prong}
  sling: {choices: [rope, chain], role: feature, meaning: What is hung in the hook}
  sling_diameter: {type: length, role: feature, meaning: "Diameter of the sling's rope, or of its chain's stock"}
  throat_radius: {type: length, symbol: a, role: size, meaning: Radius of the inside of the hook}
  depth: {type: length, symbol: h, role: size, meaning: "Depth of the section, from the inside of the hook to the outside"}
  depth_ratio: {type: number, role: coefficient, meaning: Depth of the section over the throat radius}
  section_factor: {type: number, symbol: C, meaning: Curved-beam factor of the section}
  inner_width: {type: length, symbol: b_1, role: size, meaning: "Width of the section at the inside, or across the middle of an ellipse"}
  required_inner_width: {type: length, role: minimum, meaning: Least width for strength}
  outer_width: {type: length, symbol: b_2, role: size, meaning: Width of a trapezoid at the outside}
  required_outer_width: {type: length, role: minimum, meaning: Least outer width for which the section factor holds}
  section_area: {type: area, symbol: A, meaning: Area of a trapezoid whose two widths are given}
  centroid_radius: {type: length, symbol: r_c, meaning: Radius to its centre of area}
  neutral_radius: {type: length, symbol: r_n, meaning: Radius to its neutral axis in bending}
  stress: {type: stress, symbol: σ, meaning: Stress at the inside of the section}
  allowable_stress: {type: stress, symbol: p, max: 600 MPa, role: maximum, meaning: Working stress in tension and bending together}
  shank_diameter: {type: length, symbol: d_1, role: size, meaning: Outside diameter of the shank's thread}
  root_area: {type: area, symbol: A_r, meaning: Area at the root of that thread}
  shank_stress: {type: stress, symbol: σ_t, meaning: Stress at the root of that thread}
  allowable_shank_stress: {type: stress, max: 400 MPa, role: maximum, meaning: Working stress at the root of the thread}
  neck_diameter: {type: length, symbol: d_2, role: size, meaning: Diameter of the shank where it passes through the trunnion}
  rated_load: {type: force, role: size, meaning: "The maker's rating of a bought hook, for this group or class"}
  required_rated_load: {type: force, role: minimum, meaning: Least rating of a bought hook}
  mechanism_group: {choices: [M1, M2, M3, M4, M5, M6, M7, M8], ordered: true, meaning: FEM group of the hoist that it hangs from}
  strength_class: {choices: [M, P, S, T, V], role: feature, meaning: "Strength class of a standard hook's steel, from the softest"}
  number: {choices: hook_numbers.number, role: size, meaning: Number of a standard forged hook}
  rating_steps: {type: number, signed: true, meaning: Steps of the series of loads by which its steel and group raise its rating}
  standard_rating: {type: force, meaning: "Rating of this number, steel and group"}
  swivel_rating: {type: force, symbol: C_0, role: size, meaning: Static load rating of the swivel's thrust bearing}
  ultimate_strength: {type: stress, symbol: σ_R, min: 280 MPa, max: 1500 MPa, role: feature, meaning: Ultimate strength of the steel}
parts:
  swivel:
    kind: ball_bearing
    meaning: The thrust bearing under the hook's nut
    hand: {load: load, type: '"thrust"', service: '"hook"'}
  trunnion:
    kind: trunnion
    meaning: The crosshead that the hook hangs from
    hand: {load: load}
