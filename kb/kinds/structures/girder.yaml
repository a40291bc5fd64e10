# A new type of girder is a choice of `type` and a part whose kind extends girder_section.
kind: girder
title: Girder under moving wheels
main:
  given: [span, wheel_load, wheelbase, type, steel, rolled.section, welded.depth, welded.flange_width, welded.web_thickness, welded.top_thickness, welded.bottom_thickness]
  is: ["box {welded.depth} x {welded.flange_width}", "welded I {welded_i.depth}", "{rolled.section}", "cap {rolled.cap}", "riveted {riveted.depth}", "truss {truss.depth}", "{steel}"]
  checks: [deflection, welded.corner_stress, welded_i.corner_stress, rolled.corner_stress, section.corner_stress, fatigue.peak_stress, fatigue.stress_range, web_panel.comparison_stress, flange_panel.comparison_stress, flange.stress]
facts:
  type:
    choices: [rolled, capped, plate, box, welded_box, welded_i, warren, pratt, other]
    role: feature
    meaning: How it is built; plate and box are riveted; other, if only the properties of its section are known
  span: {type: distance, symbol: l, meaning: Distance between the supports}
  left_overhang: {type: distance, symbol: c_1, role: feature, meaning: Length beyond the left support}
  right_overhang: {type: distance, symbol: c_2, role: feature, meaning: Length beyond the right support}
  length: {type: distance, symbol: L, meaning: Span and overhangs together}
  wheels: {type: count, min: 1, max: 2, role: feature, meaning: "Wheels on this girder; for more than two, give wheel_loads"}
  wheel_load: {type: force, symbol: P, meaning: Load of each wheel on this girder}
  second_wheel_load: {type: force, symbol: P_2, meaning: "Load of the second wheel, if it differs"}
  wheelbase: {type: distance, symbol: a, role: feature, meaning: Distance between the two wheels}
  wheel_loads: {type: force, list: true, meaning: Load of every wheel}
  wheel_offsets: {type: distance, list: true, meaning: Distance of every wheel from the first}
  train: {type: solution, meaning: The wheels on the girder}
  travel_speed: {type: speed, symbol: v, role: feature, meaning: Speed at which the girder is carried sideways}
  stopping_distance: {type: distance, symbol: s, role: feature, meaning: Distance in which the brake stops that travel}
  section_weight: {type: force, symbol: G_s, meaning: Weight of the bare section}
  details_share: {type: number, role: coefficient, meaning: "Stiffeners, rivet heads and bracing, as a share of the bare section"}
  added_weight: {type: line_weight, symbol: w_a, role: feature, meaning: "Rail, shafting and footwalk that it carries"}
  self_weight: {type: force, symbol: G, meaning: "Weight of this one girder over its whole length, with all that is spread along it"}
  dead_weight: {type: force, symbol: G_d, meaning: "Self weight, but never less than the bare section"}
  centre_load: {type: force, symbol: G_m, role: feature, meaning: "Fixed load at midspan, such as a travel motor"}
  live_moment: {type: moment, symbol: M_l, meaning: Greatest sagging moment from the wheels}
  dead_moment: {type: moment, symbol: M_d, meaning: Greatest sagging moment from the fixed loads}
  moment: {type: moment, symbol: M, meaning: Greatest sagging moment}
  live_hogging_moment: {type: moment, meaning: Greatest moment over a support from the wheels}
  hogging_moment: {type: moment, symbol: M_h, meaning: Greatest moment over a support}
  live_shear: {type: force, symbol: V_l, meaning: Greatest shear from the wheels}
  dead_shear: {type: force, symbol: V_d, meaning: Greatest shear from the fixed loads}
  shear: {type: force, symbol: V, meaning: Greatest shear}
  reaction: {type: force, symbol: R, meaning: Greatest load on a support}
  design_moment: {type: moment, meaning: Sagging moment with the rule set's load factors}
  design_hogging_moment: {type: moment, meaning: Moment over a support with the rule set's load factors}
  design_shear: {type: force, meaning: Shear with the rule set's load factors}
  lateral_share: {type: number, role: minimum, meaning: Sideways load as a share of the vertical}
  lateral_moment: {type: moment, symbol: M_y, meaning: Sideways moment on the top flange}
  lateral_load: {type: force, symbol: H, meaning: Sideways load on a stiffening girder}
  braced: {type: yes_no, role: feature, meaning: Whether a horizontal stiffening girder holds the top flange}
  free_length: {type: distance, symbol: l_0, meaning: "The span, or twice an overhang if that is more"}
  unbraced_length: {type: distance, symbol: l_y, meaning: Length of the flange as a strut between the points that hold it sideways}
  depth: {type: length, symbol: d, meaning: Depth at midspan}
  inertia: {type: second_moment, symbol: I, meaning: Second moment of area that governs deflection}
  elastic_modulus: {type: stress, symbol: E, role: coefficient, min: 60 GPa, max: 230 GPa, meaning: Modulus of elasticity}
  deflection: {type: length, symbol: f, meaning: "Greatest deflection in bending under the wheels, in the span or at a tip"}
  allowable_deflection: {type: length, role: maximum, meaning: Greatest deflection allowed under the wheels}
  base_stress: {type: stress, symbol: p, role: maximum, max: 700 MPa, meaning: Working stress before any reduction for buckling}
  # What the present-day rule sets need. The section is checked in normal service; the other load cases are checked here.
  steel: {choices: structural_steels.steel, role: feature, meaning: Grade of steel}
  yield_strength: {type: stress, symbol: σ_E, role: feature, min: 100 MPa, max: 1300 MPa, meaning: Least yield strength of the thickest plate}
  ultimate_strength: {type: stress, symbol: σ_R, role: feature, min: 200 MPa, max: 1600 MPa, meaning: Least ultimate strength}
  thickness: {type: length, symbol: t, meaning: Thickest plate of the section}
  crane_group: {choices: [A1, A2, A3, A4, A5, A6, A7, A8], ordered: true, role: feature, meaning: FEM group of the crane as a whole}
  service_class: {choices: [A, B, C, D, E, F], ordered: true, role: feature, meaning: CMAA service class of the crane}
  hoist_speed: {type: speed, symbol: v_h, role: feature, meaning: Hoisting speed of the crane}
  lifted_share: {type: number, max: 1, role: coefficient, meaning: Share of the wheel loads that hangs on the ropes}
  dynamic_factor: {type: number, symbol: ψ, role: minimum, min: 1, meaning: "Factor on the hanging load: one plus the impact"}
  trolley_factor: {type: number, symbol: DLF_T, role: minimum, min: 1, meaning: Factor on the trolley's weight for the shocks of travel}
  dead_factor: {type: number, symbol: γ_d, role: minimum, min: 1, meaning: Factor on the fixed loads in service}
  live_factor: {type: number, symbol: γ_l, role: minimum, min: 1, meaning: Factor on the wheel loads in service}
  test_factor: {type: number, symbol: ρ, role: minimum, meaning: Factor on the hanging load in the worst test}
  acceleration: {type: acceleration, symbol: a, role: minimum, meaning: Greatest acceleration or braking of the travel across its length}
  buffer_deceleration: {type: acceleration, symbol: a_b, meaning: Peak deceleration when the crane strikes its buffers}
  truck_wheelbase: {type: distance, symbol: a_t, role: coefficient, meaning: Wheelbase of the end trucks that carry it}
  skew_factor: {type: number, symbol: λ, role: minimum, meaning: Side thrust on a wheel of a skewed crane over its load}
  skew_moment: {type: moment, symbol: M_sk, meaning: Sideways moment from skewing}
  outdoors: {type: yes_no, role: feature, meaning: It stands in the wind}
  service_wind_pressure: {type: area_load, symbol: q, role: minimum, meaning: Pressure of the strongest wind in which it works}
  storm_wind_pressure: {type: area_load, symbol: q_s, role: minimum, meaning: Pressure of the wind out of service}
  shape_factor: {type: number, symbol: C_f, role: coefficient, min: 0.7, max: 6, meaning: Force of the wind on the girder over pressure times area}
  trolley_wind_area: {type: surface, role: feature, meaning: "Area that the whole trolley shows to the wind, times its shape factor"}
  load_wind_force: {type: force, meaning: Force of the service wind on the load}
  wind_moment: {type: moment, symbol: M_w, meaning: Sideways moment from the service wind}
  storm_moment: {type: moment, symbol: M_st, meaning: Sideways moment from the storm}
  loaded_moment: {type: moment, symbol: M_1, meaning: "Greatest moment with the load at rest, sagging or hogging"}
  lifted_moment: {type: moment, symbol: M_L, meaning: Part of it that comes from the hanging load}
  bending_modulus: {type: section_modulus, symbol: Z, meaning: "Section modulus of the worse flange, less for lateral buckling"}
  flange_area: {type: area, symbol: A_f, meaning: Area of the top flange}
  lateral_modulus: {type: section_modulus, meaning: Sideways section modulus of the section alone}
  sideways_modulus: {type: section_modulus, symbol: Z_y, meaning: Section modulus against a sideways moment over the whole span}
  service_stress: {type: stress, symbol: σ_I, meaning: Greatest stress in normal service}
  wind_stress: {type: stress, symbol: σ_II, meaning: Greatest stress in service with skewing and any wind}
  test_stress: {type: stress, symbol: σ_t, meaning: Greatest stress under the test load}
  buffer_stress: {type: stress, symbol: σ_b, meaning: Greatest stress on striking the buffers}
  storm_stress: {type: stress, symbol: σ_st, meaning: Greatest stress out of service in the storm}
  allowable_wind_stress: {type: stress, role: maximum, meaning: Allowable stress of load case II}
  allowable_exceptional_stress: {type: stress, role: maximum, meaning: Allowable stress of load case III}
  dead_deflection: {type: length, symbol: f_d, meaning: Deflection under the fixed loads}
  required_camber: {type: length, role: minimum, meaning: Least camber}
  camber: {type: length, role: size, meaning: Rise at midspan with no load on it at all}
  natural_frequency: {type: number, symbol: f_1, meaning: "Lowest frequency in hertz, with the loaded trolley in the worst place"}
  # Each row of the rule set's table of load combinations.
  load_case: {type: text, axis: true, meaning: Load combination}
  stress_case: {choices: [I, II, III], meaning: Case whose limits hold in a combination}
  case_hook_load: {choices: [dynamic, rated, test, none], meaning: What hangs on the hook in a combination}
  case_side_load: {choices: [inertia, skew_and_wind, buffer, storm, none], meaning: What pushes sideways in a combination}
  case_dead_factor: {type: number, meaning: Factor on the fixed loads in a combination}
  case_live_factor: {type: number, meaning: Factor on the wheel loads in a combination}
  case_moment: {type: moment, symbol: M_c, meaning: "Greatest moment in a combination, sagging or hogging"}
  case_shear: {type: force, symbol: V_c, meaning: Greatest shear in a combination}
  case_side_moment: {type: moment, meaning: "Sideways moment in a combination from skewing, wind or the buffers"}
  case_lateral_moment: {type: moment, symbol: M_yc, meaning: "Sideways moment in a combination, with the inertia of travel"}
  case_stress: {type: stress, symbol: σ_c, meaning: Greatest stress in a combination}
  case_allowable_stress: {type: stress, role: maximum, meaning: Allowable stress in a combination}
  # What the proofs of its details need from whichever section it has.
  details_proved: {type: yes_no, meaning: "Whether the rule set proves its fatigue, its panels and its track"}
  web_described: {type: yes_no, meaning: Whether its web is a plate of known size}
  closed: {type: yes_no, meaning: Whether it is a box}
  top_modulus: {type: section_modulus, symbol: Z_1, meaning: Section modulus to the top}
  bottom_modulus: {type: section_modulus, symbol: Z_2, meaning: Section modulus to the bottom}
  bottom_lateral_modulus: {type: section_modulus, meaning: Sideways moment over the stress that it puts on the bottom flange}
  top_width: {type: length, symbol: b_1, meaning: Width of the top flange}
  bottom_width: {type: length, symbol: b_2, meaning: Width of the bottom flange}
  top_thickness: {type: length, symbol: t_1, meaning: Thickness of the top flange}
  bottom_thickness: {type: length, symbol: t_2, meaning: Thickness of the bottom flange}
  web_thickness: {type: length, symbol: t_w, meaning: Thickness of a web}
  shear_stress: {type: stress, symbol: τ, meaning: Mean shear stress in a web in normal service}
  # Wheels on a rail, or on the bottom flange.
  underhung: {type: yes_no, role: feature, meaning: The trolley hangs from its bottom flange}
  rail: {choices: din_rails.rail american_rails.rail, role: feature, meaning: The trolley's rail}
  rail_named: {type: yes_no, meaning: "Whether that rail is given, and not chosen"}
  rail_height: {type: length, symbol: h_r, role: feature, max: 300 mm, meaning: Height of that rail}
  rail_modulus: {type: section_modulus, symbol: Z_r, role: feature, meaning: Least section modulus of that rail}
  local_wheel_load: {type: force, symbol: F, role: coefficient, meaning: "Heaviest single wheel at rest, on the rail or on one edge of the flange"}
  web_wheel_load: {type: force, symbol: F_w, meaning: What the wheels at one place put straight into one web at rest}
  loaded_length: {type: length, symbol: l_w, meaning: Length of web over which that load spreads}
  wheel_stress: {type: stress, symbol: σ_y, meaning: Upright stress in the web at a wheel in normal service}
  web_stress: {type: stress, meaning: "That stress, taken with the shear and with any bending that adds to it"}
  # Buckling of the web.
  web_strip: {choices: [whole, above_stiffener, below_stiffener], axis: true, meaning: Part of the web's depth that is one panel}
  web_height: {type: length, symbol: h_w, meaning: Depth of web between the flanges}
  compressed_height: {type: length, symbol: h_c, meaning: Depth of web that bending compresses}
  strip_start: {type: length, meaning: Distance from the compressed edge of the web to a panel}
  web_compression: {type: stress, meaning: Compression at that edge from the upright loads of a combination}
  web_lateral_stress: {type: stress, meaning: Stress in a web of a box from the sideways loads of a combination}
  # Fatigue. A moment is positive where it sags, and a stress where it pulls.
  place: {choices: [midspan, support], axis: true, meaning: Place along the girder}
  side: {choices: [bottom, top], axis: true, meaning: Flange}
  detail: {choices: fatigue_details.detail, axis: true, meaning: Detail on a flange}
  track_point: {choices: [under_wheel, at_web], axis: true, meaning: Point across the flange that the trolley runs on}
  worst_detail: {choices: fatigue_details.detail, role: feature, meaning: "Harshest weld, hole or attachment on its flanges"}
  side_detail: {choices: fatigue_details.detail, meaning: Detail that is proved on a flange}
  seam_detail: {choices: fatigue_details.detail, meaning: Detail of the seam that takes the wheels}
  track_detail: {choices: fatigue_details.detail, meaning: Detail at a point of the track}
  cycle_factor: {type: number, meaning: Loads that count for fatigue over those of normal service}
  peak_moment: {type: moment, signed: true, meaning: Moment of a stress cycle with the loaded trolley in the worst place}
  trough_moment: {type: moment, signed: true, meaning: Moment of a stress cycle with the trolley elsewhere}
  # The seams between web and flange.
  seam: {choices: [fillets, k_weld, ground_k_weld], role: feature, meaning: "Weld between the web and the flange that takes the wheels; a K weld goes right through"}
  seam_fillets: {type: count, min: 1, max: 2, role: size, meaning: "Fillets along that seam: on one side of the web, or on both"}
  seam_throat: {type: length, symbol: a_w, role: size, meaning: Throat of each fillet between web and flange}
  seam_shear_stress: {type: stress, symbol: τ_w, meaning: Shear along a seam in normal service}
  seam_wheel_stress: {type: stress, symbol: σ_w, meaning: Stress across the seam at a wheel in normal service}
  seam_stress: {type: stress, meaning: Resultant of the two}
  allowable_seam_stress: {type: stress, role: maximum, meaning: Allowable resultant on a throat}
  # The joint to an end truck.
  joint:
    choices: [none, bolted, seated, welded]
    role: feature
    meaning: "How each end is fixed to its truck; seated, if it rests on the truck and the bolts only hold it square"
  joint_width: {type: length, symbol: b_j, role: feature, meaning: Distance across the girder between the two rows of bolts or welds}
  twist_factor: {type: number, meaning: Rise of the shear on one side from a rail that is off the middle}
  joint_shear: {type: force, symbol: V_j, meaning: Force along the face of the joint in a combination}
  joint_moment: {type: moment, symbol: M_j, meaning: Moment about an upright axis that the joint holds in a combination}
parts:
  rolled:
    kind: rolled_girder
    when: one_of(type, "rolled", "capped")
    meaning: The rolled beam
    hand:
      capped: type == "capped"
      elastic_modulus: elastic_modulus
      underhung: underhung
      track_proved: present(flange)
      span: span
      free_length: free_length
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      shear: design_shear
      lateral_moment: lateral_moment
  riveted:
    kind: riveted_girder
    when: one_of(type, "plate", "box")
    meaning: The section of plates and angles
    hand:
      webs: if(type == "box", 2, 1)
      span: span
      free_length: free_length
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      shear: design_shear
      lateral_moment: lateral_moment
      wheel_load: max(wheel_loads)
      live_moment: max(live_moment, live_hogging_moment)
      live_shear: live_shear
      overhung: length > span
      track_proved: present(flange)
  welded:
    kind: welded_box
    when: type == "welded_box"
    meaning: The box of four plates
    hand:
      span: span
      free_length: free_length
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      shear: design_shear
      lateral_moment: lateral_moment
      chord_force: if(braced, stiffening_girder.chord_force, 0)
      base_stress: base_stress
      underhung: underhung
      track_proved: present(flange)
      panels_proved: present(web_panel)
      rail_load: local_wheel_load
      rail_height: rail_height
      rail_modulus: rail_modulus
      yield_strength: yield_strength
  welded_i:
    kind: welded_i
    when: type == "welded_i"
    meaning: The I of three plates
    hand:
      span: span
      free_length: free_length
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      shear: design_shear
      lateral_moment: lateral_moment
      chord_force: if(braced, stiffening_girder.chord_force, 0)
      base_stress: base_stress
      elastic_modulus: elastic_modulus
      underhung: underhung
      track_proved: present(flange)
  section:
    kind: girder_section
    when: type == "other"
    meaning: The section as known by its properties
    hand:
      span: span
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      shear: design_shear
      lateral_moment: lateral_moment
      track_proved: present(flange)
  truss:
    kind: girder_truss
    when: one_of(type, "warren", "pratt")
    meaning: The chords and web members
    hand:
      pattern: if(type == "warren", "warren", "pratt")
      span: span
      length: length
      unbraced_length: unbraced_length
      moment: design_moment
      hogging_moment: design_hogging_moment
      live_moment: max(live_moment, live_hogging_moment)
      post_load: reaction
      local_moment: moving_moment(wheel_train(truss.bay, 0, 0, wheel_loads, wheel_offsets))
  stiffening_girder:
    kind: stiffening_girder
    when: braced
    meaning: The horizontal truss that holds the top flange
    hand: {span: span, overhang: "max(left_overhang, right_overhang)", load: lateral_load}
  web_panel:
    kind: plate_panel
    when: details_proved and web_described
    meaning: "Each panel of a web, under the greatest moment and shear together"
    hand:
      load_case: stress_case
      yield_strength: yield_strength
      thickness: web_thickness
      greatest_compression: web_compression * (1 - strip_start / compressed_height) + web_lateral_stress
      least_compression: web_compression * (1 - (strip_start + web_panel.width) / compressed_height) + web_lateral_stress
      shear_stress: shear_stress * case_shear / design_shear
      wheel_load: if(underhung, 0, case_live_factor * web_wheel_load)
  flange_panel:
    kind: plate_panel
    when: details_proved and type == "welded_box"
    meaning: Each panel of the compression flange, between the webs
    hand:
      load_case: stress_case
      yield_strength: yield_strength
      length: welded.diaphragm_spacing
      width: welded.web_spacing / if(welded.flange_stiffened, 2, 1)
      thickness: welded.web_spacing / welded.panel_ratio
      shear_stress: (twist_factor - 1) * case_shear / (2 * web_height * flange_panel.thickness)
  flange:
    kind: track_flange
    when: details_proved and underhung and not one_of(type, "warren", "pratt")
    meaning: The bottom flange as the trolley's track
    hand:
      wheel_load: case_live_factor * local_wheel_load
      thickness: bottom_thickness
      tapered: present(rolled) and one_of(rolled.shape, "i_beam", "s_shape", "channel", "c_shape")
      bending_stress: case_moment / bottom_modulus + case_lateral_moment / bottom_lateral_modulus
      allowable_stress: case_allowable_stress
  fatigue:
    kind: fatigue_detail
    when: details_proved and not one_of(type, "warren", "pratt")
    meaning: Each detail of both flanges
    hand: {yield_strength: yield_strength, detail: side_detail}
  seam_fatigue:
    kind: fatigue_detail
    when: details_proved and one_of(type, "welded_box", "welded_i")
    meaning: The seam that takes the wheels, with bending, wheel load and shear together
    hand: {yield_strength: yield_strength, detail: seam_detail}
  track_fatigue:
    kind: fatigue_detail
    when: details_proved and underhung and not one_of(type, "warren", "pratt")
    meaning: The bottom flange where the wheels bend it
    hand: {yield_strength: yield_strength, detail: track_detail}
  end_bolts:
    kind: bolt_group
    when: details_proved and one_of(joint, "bolted", "seated")
    meaning: The two rows of bolts at each end
    hand: {load_case: stress_case, shear: joint_shear, load: 2 * joint_moment / joint_width}
  end_welds:
    kind: weld_group
    when: details_proved and joint == "welded"
    meaning: The two upright fillets at each end
    hand: {load_case: stress_case, yield_strength: yield_strength, shape: '"two_lines"', width: joint_width, shear: joint_shear}
  end_fatigue:
    kind: fatigue_detail
    when: details_proved and joint == "welded"
    meaning: The throats of those fillets
    hand: {yield_strength: yield_strength, detail: '"cruciform_fillets"'}
