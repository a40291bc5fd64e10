kind: carriage_beam
title: Short beam of a trolley frame or end truck, held sideways
extends: member
main:
  is: ["{pieces} x {section}", "{steel}"]
  checks: [service_stress, section_modulus]
facts:
  bending_moment: {type: moment, symbol: M, meaning: Greatest bending moment}
  shear: {type: force, symbol: V, meaning: Greatest shear}
  web_area: {type: area, symbol: A_w, role: feature, meaning: Area that carries the shear}
  required_modulus: {type: section_modulus, role: minimum, meaning: Least section modulus of all the pieces}
  shear_stress: {type: stress, symbol: p_s, meaning: Mean shear stress in the webs}
  steel: {choices: structural_steels.steel, role: feature, meaning: Grade of steel}
  ruling_thickness: {type: length, meaning: Thickness by which the strength of the grade is taken}
  yield_strength: {type: stress, symbol: σ_E, role: feature, min: 100 MPa, max: 1300 MPa, meaning: Least yield strength}
  load_factor: {type: number, symbol: γ, role: minimum, min: 1, meaning: Factor on the loads in service}
  lateral_share: {type: number, symbol: λ, role: minimum, meaning: Side thrust of the wheels as a share of their load}
  lateral_modulus: {type: section_modulus, symbol: Z_y, meaning: Sideways section modulus of all the pieces}
  net_modulus: {type: section_modulus, symbol: Z_n, meaning: Section modulus less any holes that are given}
  service_stress: {type: stress, symbol: σ_I, meaning: "Bending and shear together, with the load factor"}
  skew_stress: {type: stress, symbol: σ_II, meaning: Stress at the edge of a flange when the crane skews}
  allowable_stress: {type: stress, role: maximum, meaning: Allowable stress of load case I}
  allowable_skew_stress: {type: stress, role: maximum, meaning: Allowable stress of load case II}
  load_case: {type: text, axis: true, meaning: Load combination}
  case_side_load: {choices: [inertia, skew_and_wind, buffer, storm, none], meaning: What pushes sideways in a combination}
  case_stress: {type: stress, symbol: σ_c, meaning: Bending stress at the edge of a flange in a combination}
  details_proved: {type: yes_no, meaning: Whether the rule set proves its fatigue}
  crane_group: {choices: [A1, A2, A3, A4, A5, A6, A7, A8], ordered: true, role: feature, meaning: FEM group of the crane as a whole}
  service_class: {choices: [A, B, C, D, E, F], ordered: true, role: feature, meaning: CMAA service class of the crane}
  steady_share: {type: number, max: 1, role: coefficient, meaning: Share of the moment that stays when the load has gone}
parts:
  fatigue:
    kind: fatigue_detail
    when: details_proved
    meaning: The harshest detail on its tension flange
    hand: {yield_strength: yield_strength, least_stress: steady_share * bending_moment / net_modulus}
