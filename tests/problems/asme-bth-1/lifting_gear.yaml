- name: A lug to the edition of 2005, in which bearing governs
  facts: &lug
    {kind: lifting_lug, basis: asme-bth-1, design_category: A, load_cycles: 1000, steel: A36, thickness: 0.75 in, hole_diameter: 1.6875 in,
     pin_diameter: 1.375 in, side_width: 1.66 in, end_distance: 4.15625 in, end_radius: 4.15625 in, load: 23 kips}
  expect: {clearance_factor: 0.841, effective_width: 1.62 in, shear_area: 5.23 in^2, tension_capacity: 49.30 kips,
           splitting_capacity: 68.76 kips, shear_capacity: 88.41 kips, allowable_load: 23.20 kips}
  verdict: pass

- name: The same lug beyond service class 0
  facts: *lug
  set: {load_cycles: 50000}
  verdict: incomplete

- name: Being part of other gear does not excuse it from fatigue
  facts: *lug
  set: {load_cycles: null, part_of_gear: yes}
  verdict: incomplete

- name: Cheek plates count in bearing only
  facts: *lug
  set: {cheek_thickness: 1/2 in}
  expect: {bearing_capacity: 54.14 kips, allowable_load: 49.30 kips}

- name: A lug to the edition of 2014, which its sheet overrates by 78 %
  facts: {kind: lifting_lug, basis: asme-bth-1, design_category: B, load_cycles: 1000, steel: A36, thickness: 0.75 in, hole_diameter: 0.875 in,
          pin_diameter: 0.75 in, side_width: 1.0625 in, end_distance: 1.5 in, end: square, load: 15 kips,
          claims: {tension_capacity: 19.33 kips, splitting_capacity: 17.03 kips, shear_capacity: 25.99 kips, allowable_load: 15 kips}}
  expect: {shear_area: 1.774 in^2, shear_capacity: 20.00 kips, allowable_load: 8.44 kips}
  agrees: [tension_capacity, splitting_capacity]
  disputed: [shear_capacity, allowable_load]
  fail: [load]

- name: A lug to the edition of 2023, whose pin is larger than its hole
  facts: {kind: lifting_lug, basis: asme-bth-1, design_category: C, load_cycles: 1000, steel: A572_50, thickness: 1 in, hole_diameter: 1.4 in,
          pin_diameter: 1.5 in, side_width: 1.8 in, end_distance: 2 in, end_radius: 6 in, load: 10 kips}
  expect: {effective_width: 1.238 in, tension_capacity: 22.36 kips, splitting_capacity: 19.80 kips, shear_capacity: 20.58 kips}
  fail: [pin_diameter]

- name: A lifting beam that leaves out its own weight and counts gussets as bracing
  facts: {kind: lifting_beam, basis: asme-bth-1, design_category: B, load_cycles: 1000, steel: A36, section: W24x94, length: 180 in, load: 65000 lbf}
  # (65000 x 180 / 4 + 1410 x 180 / 8) / 222.1
  expect: {bending_stress: 13313 psi, plastic_length: 98.9 in, allowable_bending_stress: 11565 psi}
  fail: [bending_stress]

- name: A pipe spreader to the edition of 2023
  facts: &pipe
    {kind: lifting_beam, basis: asme-bth-1, design_category: C, load_cycles: 1000, yield_strength: 46 ksi, diameter: 3.5 in,
     wall_thickness: 0.559 in, length: 12 in, load: 4 kips, sling_angle: 45 deg}
  expect: {area: 5.16 in^2, section_modulus: 3.31 in^3, column_slenderness: 111.55, allowable_axial_stress: 7.458 ksi,
           euler_stress: 323.67 ksi, allowable_bending_stress: 8.433 ksi, allowable_shear_stress: 4.43 ksi}

- name: The same pipe under the sheet's moment of 2 kip ft
  facts: *pipe
  set: {upper_lug.hole_height: 10.2 in}
  expect: {thrust: 2.009 kips, interaction: 0.912}

- name: A box, against the table of hollow sections
  facts: {kind: lifting_beam, basis: asme-bth-1, load_cycles: 1000, steel: A500_B, depth: 8 in, width: 4 in, wall_thickness: 0.349 in,
          length: 6 ft, load: 10 kips}
  # HSS8x4x3/8
  expect: {area: 7.58 in^2, inertia: 58.7 in^4, weak_inertia: 19.6 in^4, allowable_bending_stress: 15.4 ksi}
  tolerance: 0.01
  verdict: pass

- name: A box is chosen by name
  facts: {kind: lifting_beam, basis: asme-bth-1, load_cycles: 1000, steel: S355, shape: box, length: 4 m, load: 10 t}
  verdict: pass

- name: A wall for a given pipe
  facts: {kind: lifting_beam, basis: asme-bth-1, load_cycles: 1000, steel: S355, diameter: 219.1 mm, length: 6 m, load: 20 t, sling_angle: 60 deg}
  verdict: pass

- name: A long beam that nothing holds buckles sideways
  facts: {kind: lifting_beam, basis: asme-bth-1, load_cycles: 1000, steel: A36, section: W12x26, length: 30 ft, load: 2 kips}
  # 0.66 x 29000 x 2.466 / (3 x 360 x 12.2), against (2 x 90 + 0.78 x 45) / 33.4
  expect: {allowable_bending_stress: 3.58 ksi, bending_stress: 6.44 ksi}
  fail: [bending_stress]

- name: The lightest beam for 5 t on 3 m
  file: kb/starters/lifting_beam.yaml
  # Under 329 kip in, W14x22 has 11.3 ksi against 9.0, and W16x26 has 8.6 against 9.7.
  expect: {rolled.line_weight: 26 lbf/ft}
  verdict: pass

- name: A shackle that is pulled sideways pries a plate that the pull at its hole would not
  file: examples/lifting-lug-5-t.yaml
  set: {sling_angle: 90 deg, side_angle: 20 deg, thickness: 25 mm}
  # 49.03 kN x (0.342 x 55 + 0.2588 x 96.8) mm / 140 mm; without the shackle's part, 6 x 6588 / 25^2 + 13 is 76 MPa of 115.
  expect: {side_moment: 15.36 kN}
  fail: [base_stress]

- name: A plate is chosen for a side pull
  file: kb/starters/lifting_lug.yaml
  set: {side_angle: 20 deg}
  verdict: pass
