kind: lifting_beam
title: Lifting beam that hangs at its middle, or spreader that hangs in two slings
extends: lifting_gear
leaves_out:
  - lower slings that are not vertical, and more than two of them
  - the tilting of beam and load together
  - the wall of a hollow section under a lug that does not pass through it
  - holes in the beam
facts:
  arrangement: {choices: [beam, spreader], role: feature, meaning: "A beam hangs from one lug, a spreader from two"}
  length: {type: distance, symbol: L, min: 0.1 m, max: 60 m, meaning: Distance between the two lugs that the load hangs from}
  load_share: {type: number, role: feature, min: 0.5, max: 1, meaning: Share of the load on the more loaded end}
  sling_spacing: {type: distance, symbol: s, role: feature, min: 0.1 m, meaning: Distance between the two upper lugs of a spreader}
  sling_angle: {type: angle, symbol: θ, role: feature, min: 5 deg, max: 90 deg, meaning: Angle of the upper slings to the horizontal}
  sling_length: {type: distance, role: feature, meaning: Length of each upper sling}
  sling_rating: {type: force, role: size, meaning: Working load of each upper sling}
  added_weight: {type: force, role: feature, meaning: "Lugs, lower slings, hooks and all else that hangs with the beam"}
  shape:
    choices: [w_shape, s_shape, ipe, hea, heb, i_beam, wide_flange, h_column, pipe, box]
    role: feature
    meaning: "Series of a rolled beam; or a round or a rectangular hollow section"
  section: {choices: rolled_sections.section hollow_sections.section, role: size, meaning: "The section by name, such as W24x94, HEB300 or CHS219.1x10"}
  hollow_series: {choices: hollow_sections.shape, meaning: Series of a hollow section}
  diameter: {type: length, symbol: D, role: size, max: 3 m, meaning: Outside diameter of a pipe}
  depth: {type: length, symbol: d, role: size, max: 3 m, meaning: Depth of a box}
  width: {type: length, symbol: b, role: size, max: 3 m, meaning: Width of a box}
  wall_thickness: {type: length, symbol: t, role: size, max: 100 mm, meaning: Wall of a pipe or a box}
  overall_depth: {type: length, symbol: d, meaning: Depth of the section}
  area: {type: area, symbol: A, meaning: Area of the section}
  inertia: {type: second_moment, symbol: I_x, meaning: Second moment of area in the plane of the load}
  weak_inertia: {type: second_moment, symbol: I_y, meaning: Second moment of area across that plane}
  section_modulus: {type: section_modulus, symbol: S_x, meaning: Section modulus}
  torsion_constant: {type: second_moment, symbol: J, meaning: Torsion constant}
  web_area: {type: area, symbol: A_v, meaning: Area that carries the shear}
  weight: {type: force, symbol: G, meaning: The beam with all that hangs with it}
  end_load: {type: force, symbol: P_e, meaning: Load on the more loaded lower lug}
  hook_load: {type: force, meaning: Load on the crane's hook}
  sling_share: {type: number, meaning: Share of the load on the more loaded upper lug}
  sling_tension: {type: force, symbol: T, meaning: Pull on each upper lug}
  sling_height: {type: distance, meaning: Height of the hook above the upper lugs}
  thrust: {type: force, symbol: N, meaning: Compression from the upper slings}
  eccentricity: {type: length, symbol: e, role: feature, max: 3 m, meaning: Height of the upper lugs' holes above the axis}
  moment: {type: large_moment, symbol: M, meaning: Greatest moment}
  shear: {type: force, symbol: V, meaning: Greatest shear}
  bending_stress: {type: stress, symbol: f_b, meaning: Stress from bending}
  axial_stress: {type: stress, symbol: f_a, meaning: Stress from the thrust}
  shear_stress: {type: stress, symbol: f_v, meaning: Stress from shear}
  combined_stress: {type: stress, symbol: f_cr, meaning: Those three taken together where the web meets the flange}
  unbraced_length: {type: distance, symbol: L_b, meaning: Length that is free to buckle}
  stiffness_ratio: {type: number, meaning: Square root of the modulus of elasticity over the yield strength}
  compactness: {type: number, meaning: Slenderness of the worst plate as a share of that of a compact one}
  plate_slenderness: {type: number, meaning: Slenderness of the worst plate as a share of the most that the method covers}
  plastic_length: {type: distance, symbol: L_p, meaning: Unbraced length up to which a compact section gets a tenth more}
  elastic_length: {type: distance, symbol: L_r, meaning: Unbraced length up to which it does not buckle sideways}
  flange_radius: {type: length, symbol: r_T, meaning: Sideways radius of gyration of the flange with a sixth of the web}
  twist_factor: {type: number, symbol: C_LTB, meaning: Loss of strength because the ends are free to twist}
  warping_stress: {type: stress, meaning: Stress allowed by the flange's stiffness as a strut}
  torsion_stress: {type: stress, meaning: Stress allowed by the section's stiffness in torsion}
  allowable_bending_stress: {type: stress, symbol: F_b, role: maximum, meaning: Greatest bending stress allowed}
  allowable_shear_stress: {type: stress, symbol: F_v, role: maximum, meaning: Greatest shear stress allowed}
  slenderness: {type: number, symbol: KL/r, meaning: Unbraced length over the least radius of gyration}
  column_slenderness: {type: number, symbol: C_c, meaning: Slenderness beyond which a strut buckles elastically}
  euler_stress: {type: stress, symbol: F_e', meaning: Stress allowed against elastic buckling in the plane of the load}
  allowable_axial_stress: {type: stress, symbol: F_a, role: maximum, meaning: Greatest stress allowed from the thrust}
  interaction: {type: number, meaning: "Thrust and bending, each as a share of what is allowed"}
parts:
  rolled:
    kind: i_section
    when: not one_of(shape, "pipe", "box")
    meaning: The properties of a rolled beam
    hand: {section: section}
  upper_lug:
    kind: lifting_lug
    meaning: "The lug on top, or each of two"
    hand:
      load: sling_tension
      sling_angle: if(arrangement == "spreader", sling_angle, 90 deg)
      design_category: design_category
      load_cycles: load_cycles
      test_load: test_load * sling_tension / load
      part_of_gear: "true"
  lower_lug:
    kind: lifting_lug
    meaning: Each lug that the load hangs from
    hand:
      load: end_load
      sling_angle: 90 deg
      design_category: design_category
      load_cycles: load_cycles
      test_load: test_load * end_load / load
      part_of_gear: "true"
main:
  given: [load, length, load_cycles]
  classes: ["design category {design_category}"]
  is: ["{section}", "wall {wall_thickness}", "{steel}", "slings at {sling_angle} for {sling_rating}"]
  checks: [bending_stress, interaction, shear_stress]
  parts: [upper_lug, lower_lug]
  supports: ["{hook_load} on the hook", "test load {test_load}"]
