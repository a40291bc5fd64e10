kind: runway
title: Runway beam under one or two top-running cranes
extends: i_section
leaves_out:
  - beams that are continuous over their supports, or held by a surge girder
  - two cranes that lift one load
  - the columns, brackets, ties, stiffeners, splices, end stops and rail fixings
  - holes in the flanges
facts:
  span: {type: distance, symbol: L, min: 0.5 m, max: 60 m, meaning: Distance between the supports of one simply supported beam}
  unbraced_length: {type: distance, symbol: L_b, role: feature, min: 0.5 m, meaning: Distance between the ties that hold the top flange sideways}
  stiffener_spacing: {type: distance, symbol: a, role: feature, min: 0.2 m, meaning: "Distance between the web's stiffeners; the span, if it has them only at the supports"}
  bearing_length: {type: length, symbol: l_b, role: size, meaning: "Length of the seat at a support; give it only if the web has no stiffeners there"}
  web_joint: {choices: [fillet, full_penetration], role: size, meaning: Weld between the web and the top flange of a welded beam}
  weld_leg: {type: length, role: size, max: 40 mm, meaning: Leg of the two continuous fillets that hold the channel or a flange}
  bottom_detail: {choices: en_fatigue_details.detail, role: feature, meaning: Worst notch on the bottom flange}
  built_detail: {choices: en_fatigue_details.detail, meaning: Notch that the beam's own welds and stiffeners leave on both flanges}
  top_detail: {choices: en_fatigue_details.detail, role: feature, meaning: Worst notch on the top flange; a welded rail clip counts as a stiffener}
  rail: {choices: din_rails.rail american_rails.rail, role: feature, meaning: "The rail; for a flat bar, give its height and width instead"}
  rail_height: {type: length, symbol: h_r, role: feature, min: 15 mm, max: 250 mm, meaning: Height of the rail}
  rail_width: {type: length, symbol: b_r, role: feature, min: 20 mm, max: 300 mm, meaning: Width of the rail's foot}
  rail_weight: {type: line_weight, meaning: Weight of the bare rail}
  rail_inertia: {type: second_moment, symbol: I_r, meaning: Second moment of the worn rail}
  added_weight: {type: line_weight, symbol: w_a, role: feature, meaning: "Rail, clips, conductors and any walkway"}
  cranes: {type: count, role: feature, min: 1, max: 2, meaning: Cranes on the runway; a second is like the first unless it is described}
  crane_gap: {type: distance, role: feature, max: 30 m, meaning: Least distance between the nearest wheels of two cranes}
  cycles: {type: number, symbol: n, meaning: Times that a loaded crane crosses the beam in its life}
  method: {choices: [asd, lrfd], role: coefficient, meaning: "Allowable strength, or load and resistance factors"}
  # Loads
  train: {type: solution, meaning: All the wheels on the beam}
  wheel_load: {type: force, symbol: P, meaning: Greatest wheel load at rest}
  live_moment: {type: large_moment, symbol: M_l, meaning: Greatest moment from the wheels at rest}
  live_shear: {type: force, symbol: V_l, meaning: Greatest shear from the wheels at rest}
  dead_load: {type: line_weight, symbol: g, meaning: The beam with all that is fixed to it}
  load_group: {choices: en_load_groups.load_group, axis: true, meaning: Group of loads that act together}
  wheel_load_with_impact: {type: force, meaning: "Greatest wheel load in hoisting, before any partial factor"}
  impact_factor: {type: number, symbol: φ, meaning: Wheel loads with their dynamic factors over those at rest}
  dead_factor: {type: number, symbol: γ_G, role: minimum, min: 1, meaning: Partial factor on the fixed loads}
  live_factor: {type: number, symbol: γ_Q, role: minimum, min: 1, meaning: Partial factor on the crane's loads}
  design_wheel_load: {type: force, symbol: F, meaning: Greatest wheel load with all its factors}
  moment: {type: large_moment, symbol: M, meaning: Greatest moment with all its factors}
  shear: {type: force, symbol: V, meaning: Greatest shear with all its factors}
  side_load: {type: force, symbol: H, meaning: Greatest force across the rail at a wheel}
  side_lever: {type: number, symbol: k_H, meaning: Force on the top flange over that at the head of the rail}
  lateral_moment: {type: large_moment, symbol: M_z, meaning: Sideways moment in the top flange with all its factors}
  reaction: {type: force, symbol: R, meaning: "Greatest load on a support from one beam, without any factor"}
  column_load: {type: force, symbol: R_c, meaning: "Greatest load on a column between two such beams, without any factor"}
  side_reaction: {type: force, symbol: R_H, meaning: "Greatest force across the runway at a tie, without partial factor"}
  longitudinal_force: {type: force, symbol: H_L, meaning: "Greatest force along one rail from starting and braking, without partial factor"}
  # Strength
  section_factor: {type: number, symbol: γ_M0, role: minimum, min: 1, meaning: Divisor on the strength of the section}
  buckling_factor: {type: number, symbol: γ_M1, role: minimum, min: 1, meaning: Divisor on the strength against buckling}
  allowable_web_ratio: {type: number, role: maximum, meaning: Most slender web that the method covers}
  allowable_flange_ratio: {type: number, role: maximum, meaning: Most slender flange that the method covers}
  compact: {type: yes_no, meaning: Whether the plates are stocky enough for the plastic moment}
  flange_softening: {type: number, meaning: "How far the flange is from compact, 0, towards slender, 1"}
  section_moment: {type: large_moment, symbol: M_p, meaning: Moment that the section carries if it cannot buckle sideways}
  elastic_stress: {type: stress, symbol: F_L, meaning: Stress in the top flange up to which it buckles elastically}
  flange_radius: {type: length, symbol: r_t, meaning: Sideways radius of gyration of the compressed part}
  torsion_ratio: {type: number, symbol: j, meaning: Torsion constant over the top modulus and the distance between the flanges}
  plastic_length: {type: distance, symbol: L_p, meaning: Unbraced length up to which it does not buckle sideways}
  elastic_length: {type: distance, symbol: L_r, meaning: Unbraced length beyond which it buckles elastically}
  euler_force: {type: force, symbol: N_z, meaning: Buckling load of the beam as a strut about its web}
  load_lever: {type: length, symbol: z, signed: true, meaning: "Effect on buckling of the load's height above the shear centre, and of unequal flanges"}
  critical_moment: {type: large_moment, symbol: M_cr, meaning: Moment at which a perfect elastic beam buckles sideways}
  slenderness: {type: number, symbol: λ_LT, meaning: Slenderness against sideways buckling}
  imperfection: {type: number, symbol: α_LT, meaning: Imperfection factor of the buckling curve}
  curve_factor: {type: number, symbol: Φ_LT, meaning: Auxiliary value of the buckling curve}
  buckling_moment: {type: large_moment, symbol: M_b, meaning: Moment at which the real beam buckles sideways}
  allowable_moment: {type: large_moment, symbol: M_R, role: maximum, meaning: Greatest moment allowed}
  allowable_lateral_moment: {type: large_moment, symbol: M_zR, role: maximum, meaning: Greatest sideways moment allowed in the top flange}
  bending_ratio: {type: number, meaning: "Both moments and the force along the rail, each as a share of what is allowed"}
  shear_buckling_factor: {type: number, symbol: k_τ, meaning: Buckling factor of a web panel in shear}
  allowable_shear: {type: force, symbol: V_R, role: maximum, meaning: Greatest shear allowed}
  # The web under a wheel or over a seat
  loaded_length: {type: length, symbol: l_eff, meaning: Length of web over which the rail and flange spread a wheel}
  web_place: {choices: [wheel, support], axis: true, meaning: Place where a force bears on the web}
  web_force: {type: force, symbol: F_w, meaning: Force that bears on the web}
  web_bearing: {type: length, symbol: s_s, meaning: Length over which it bears on the flange}
  web_flange: {type: length, symbol: t_f, meaning: Thickness of that flange}
  web_critical_force: {type: force, symbol: F_cr, meaning: Force at which a perfect elastic web buckles}
  yielding_length: {type: length, symbol: l_y, meaning: Length of web that yields under it}
  web_yield_force: {type: force, role: maximum, meaning: Greatest force allowed against yielding of the web}
  web_buckling_force: {type: force, role: maximum, meaning: Greatest force allowed against crippling of the web}
  sidesway_ratio: {type: number, meaning: Slenderness of the web over that of the bottom flange}
  sidesway_force: {type: force, role: maximum, meaning: Greatest wheel load allowed against the bottom flange's kicking out}
  web_stress: {type: stress, symbol: σ_x, meaning: Bending stress at the top of the web}
  wheel_stress: {type: stress, symbol: σ_z, meaning: Pressure of a wheel on the top of the web}
  equivalent_stress: {type: stress, symbol: σ_v, meaning: Those two and the shear stress taken together}
  weld_share: {type: per_length, meaning: Force on a unit length of each fillet for each unit of shear}
  weld_stress: {type: stress, symbol: τ_w, meaning: Stress on the throat of the fillets}
  allowable_weld_stress: {type: stress, role: maximum, meaning: Greatest stress allowed on the throat}
  # Fatigue
  fatigue_place: {choices: [bottom_flange, top_flange, under_wheel, web_shear, fillets], axis: true, meaning: Place that is proved against fatigue}
  fatigue_wheel_load: {type: force, symbol: Q_e, meaning: Wheel load for fatigue}
  fatigue_moment: {type: large_moment, symbol: ΔM, meaning: Range of moment for fatigue}
  fatigue_shear: {type: force, symbol: ΔV, meaning: Range of shear for fatigue}
  local_fatigue_load: {type: force, symbol: Q_e_loc, meaning: One load that does the damage of all the wheels to the web}
  local_shear_fatigue_load: {type: force, meaning: The same for shear stress}
  twist_factor: {type: number, symbol: η, meaning: Stiffness of the web against that of the top flange in twisting}
  twist_stress: {type: stress, symbol: σ_T, meaning: Bending of the web under a wheel that runs off centre}
  stress_range: {type: stress, symbol: Δσ, meaning: Range of stress}
  stress_cycles: {type: number, meaning: Cycles of that range}
  stress_category: {choices: aisc_fatigue_categories.category, meaning: Stress category of the place}
  web_strength: {type: stress, meaning: Range of pressure that the top of the web stands for two million cycles}
  detail_strength: {type: stress, symbol: Δσ_c, meaning: Range that the place stands for two million cycles}
  fatigue_factor: {type: number, symbol: γ_Mf, role: minimum, min: 1, meaning: Divisor on the fatigue strength}
  allowable_stress_range: {type: stress, role: maximum, meaning: Greatest range allowed}
  wheel_damage: {type: number, meaning: Share of the fatigue life that the wheels' pressure uses}
  shear_damage: {type: number, meaning: Share of the fatigue life that shear uses}
  peak_stress: {type: stress, meaning: "Greatest bending stress in service, without impact"}
  # Stiffness
  deflection: {type: length, symbol: δ_z, meaning: "Greatest vertical deflection, without impact"}
  allowable_deflection: {type: length, role: maximum, meaning: Greatest vertical deflection allowed}
  lateral_deflection: {type: length, symbol: δ_y, meaning: Greatest sideways deflection of the top flange}
  allowable_lateral_deflection: {type: length, role: maximum, meaning: Greatest sideways deflection allowed}
parts:
  crane:
    kind: runway_crane
    meaning: The crane
    hand: {runway_span: span, unbraced_length: unbraced_length}
  second_crane:
    kind: runway_crane
    optional: true
    meaning: "A second crane, if it differs from the first"
    hand: {runway_span: span, unbraced_length: unbraced_length}
main:
  given: [span, crane.capacity, crane.wheelbase, crane.trolley_weight]
  classes: ["crane class {crane.fatigue_class}", "CMAA class {crane.service_class}"]
  is: ["{section}", "with {cap}", "welded, {welded.depth} deep", "{steel}", "rail {rail}"]
  checks: [bending_ratio, shear, stress_range, deflection, lateral_deflection]
  supports: ["{reaction} from one beam", "{column_load} from two", "{side_reaction} across", "{longitudinal_force} along"]
