kind: lifting_lug
title: Lifting lug or padeye, a plate with a hole for a shackle or a pin
extends: lifting_gear
leaves_out:
  - the structure that the lug is welded to
  - the bending and the grade of a pin that is not a shackle's
  - the welds of cheek plates
facts:
  sling_angle: {type: angle, symbol: θ, role: feature, max: 90 deg, meaning: "Angle of the pull to the base, in the plane of the plate"}
  side_angle: {type: angle, symbol: β, role: feature, max: 90 deg, meaning: Angle of the pull out of the plane of the plate}
  thickness: {type: length, symbol: t, role: size, max: 300 mm, meaning: Thickness of the plate}
  cheek_thickness: {type: length, symbol: t_c, role: feature, max: 150 mm, meaning: Thickness of each of two cheek plates round the hole}
  hole_diameter: {type: length, symbol: D_h, role: size, max: 1 m, meaning: Diameter of the hole}
  pin_diameter: {type: length, symbol: D_p, role: size, max: 1 m, meaning: Diameter of the pin}
  side_width: {type: length, symbol: b_e, role: size, max: 2 m, meaning: Width from the edge of the hole to the side of the plate}
  end_distance: {type: length, symbol: R, role: size, max: 2 m, meaning: Distance from the centre of the hole to the end of the plate}
  end: {choices: [round, square], role: feature, meaning: Shape of the end of the plate}
  end_radius: {type: length, symbol: r, role: size, meaning: Radius of a round end}
  hole_height: {type: length, symbol: h, role: size, max: 3 m, meaning: Height of the centre of the hole above the base}
  base_width: {type: length, symbol: w, role: size, max: 6 m, meaning: Length of the plate where it is welded}
  weld_leg: {type: length, role: size, max: 80 mm, meaning: Leg of the fillet along each side of the base}
  electrode_strength: {type: stress, symbol: E_xx, role: feature, min: 350 MPa, max: 900 MPa, meaning: Tensile strength of the weld metal}
  shackle: {choices: shackles.shackle, role: size, meaning: "Screw-pin anchor shackle by its working load in tonnes, such as 4.75t"}
  shackle_rating: {type: force, role: size, meaning: Working load of the shackle in a straight pull}
  jaw_width: {type: length, role: feature, meaning: Width between the shackle's ears}
  inside_length: {type: length, role: feature, meaning: Clear length from the shackle's pin to the inside of its bow}
  packed_thickness: {type: length, meaning: The plate with its cheeks}
  oblique: {type: yes_no, meaning: Whether the pull is so far from the plate's axis that side and end can change places}
  net_width: {type: length, symbol: b, meaning: Metal beside the hole across the pull}
  end_width: {type: length, symbol: a, meaning: Metal beyond the hole along the pull}
  clearance_factor: {type: number, symbol: C_r, meaning: Loss of strength from a loose pin}
  effective_width: {type: length, symbol: b_eff, meaning: Part of the metal beside the hole that counts}
  shear_angle: {type: angle, symbol: φ, meaning: Angle round the pin at which the two planes of shear start}
  end_loss: {type: length, symbol: Z', meaning: Length that a round end takes from each plane of shear}
  shear_area: {type: area, symbol: A_v, meaning: Area of the two planes of shear}
  tension_capacity: {type: force, symbol: P_t, meaning: Load allowed against tearing through the hole}
  splitting_capacity: {type: force, symbol: P_b, meaning: Load allowed against splitting beyond the hole}
  shear_capacity: {type: force, symbol: P_v, meaning: Load allowed against the pin's shearing out}
  bearing_capacity: {type: force, symbol: P_p, meaning: Load allowed against crushing under the pin}
  allowable_load: {type: force, role: maximum, meaning: The least of those four}
  base_pull: {type: line_force, symbol: n, meaning: Greatest pull on a unit length of the base}
  base_shear: {type: line_force, symbol: v, meaning: Shear on a unit length of the base}
  shackle_moment: {type: moment, symbol: M_s, meaning: Moment with which a shackle that is pulled sideways pries the plate}
  side_moment: {type: force, symbol: m, meaning: Moment out of the plane on a unit length of the base}
  neck_width: {type: length, meaning: "Width of the plate where it is most stressed below the hole, which is the base unless that flares widely"}
  neck_lever: {type: length, meaning: Distance of that place from the centre of the hole}
  base_stress: {type: stress, symbol: f_cr, meaning: Stresses there taken together}
  support_strength: {type: line_force, role: maximum, meaning: Pull on a unit length that the plate under the lug may take}
  weld_stress: {type: stress, symbol: f_w, meaning: Stress on the throat of the fillets}
  allowable_weld_stress: {type: stress, role: maximum, meaning: Greatest stress allowed on the throat}
main:
  given: [load, load_cycles, steel, sling_angle, side_angle, thickness, hole_diameter, shackle]
  confirm: [design_category, end, electrode_strength]
  classes: ["design category {design_category}"]
  is: ["{thickness} {steel}", "hole {hole_diameter}", "shackle {shackle}", "fillets {weld_leg}"]
  checks: [load, base_stress, weld_stress, shackle_rating]
  supports: ["{load} at {sling_angle}", "test load {test_load}"]
