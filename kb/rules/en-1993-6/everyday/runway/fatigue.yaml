# Damage grows as the cube of a normal stress and the fifth power of a shear stress, so loads are added in those powers.
- id: bottom-detail
  assume: bottom_detail = built_detail
  judgement: nothing is welded to the bottom flange but what the beam is built with

- id: top-detail
  assume: top_detail = "stiffener"
  judgement: short rail clips are welded to it

- id: fatigue-places
  derive: >
    fatigue_place = where(["bottom_flange", "top_flange", "under_wheel", "web_shear", "fillets"], [true, true, true, true, type != "rolled"])
  cite: the places that are proved against fatigue

- id: fatigue-wheel-load
  derive: >
    fatigue_wheel_load = max(crane.fatigue_share * crane.wheel_load, if(present(second_crane), second_crane.fatigue_share * second_crane.wheel_load, 0))
  source: EN 1991-3
  cite: the fatigue load, with table 2.12

- id: unlike-cranes-moment
  when: present(second_crane)
  derive: >
    fatigue_moment = cbrt(crane.passing_cycles * (crane.fatigue_share * crane.live_moment)^3
      + second_crane.passing_cycles * (second_crane.fatigue_share * second_crane.live_moment)^3
      + (min(crane.fatigue_share, second_crane.fatigue_share) * live_moment)^3 / 4)
  judgement: each crane does its own damage, and the two come together in a quarter of the cycles of the less busy

- id: fatigue-moment
  derive: fatigue_moment = crane.fatigue_share * cbrt(cranes * crane.passing_cycles * crane.live_moment^3 + (cranes - 1) * live_moment^3 / 4)
  cite: the damage of one crane or of two
  note: That two cranes come together in a quarter of their cycles is Hoistwise's own judgement.
  examples:
    - {cranes: 2, live_moment: 200 kN*m, crane: {fatigue_share: 0.5, passing_cycles: 1, live_moment: 100 kN*m}, expect: 79.37 kN*m}

- id: unlike-cranes-shear
  when: present(second_crane)
  derive: >
    fatigue_shear = ((crane.shear_fatigue_share * crane.live_shear)^5 + (second_crane.shear_fatigue_share * second_crane.live_shear)^5
      + (min(crane.shear_fatigue_share, second_crane.shear_fatigue_share) * live_shear)^5 / 4)^(1/5)
  judgement: each crane does its own damage, and the two come together in a quarter of the cycles of the less busy

- id: fatigue-shear
  derive: fatigue_shear = crane.shear_fatigue_share * (cranes * crane.live_shear^5 + (cranes - 1) * live_shear^5 / 4)^(1/5)
  cite: the damage of one crane or of two

- id: local-fatigue-load
  derive: local_fatigue_load = fatigue_wheel_load * cbrt(cranes * max(crane.wheels, if(present(second_crane), second_crane.wheels, 0)) / 2)
  cite: 9.4.2, by which each wheel is a cycle
  examples:
    - {fatigue_wheel_load: 100 kN, expect: 126 kN}

- id: local-shear-fatigue-load
  derive: >
    local_shear_fatigue_load = (cranes * max(crane.wheels, if(present(second_crane), second_crane.wheels, 0)) / 2)^(1/5)
      * max(crane.shear_fatigue_share * crane.wheel_load, if(present(second_crane), second_crane.shear_fatigue_share * second_crane.wheel_load, 0))
  cite: 9.4.2, by which each wheel is a cycle

- id: twist-factor
  derive: >
    twist_factor = sqrt(0.75 * stiffener_spacing * web_thickness^3 / (top_width * top_thickness^3 / 3)
      * (exp(2 * pi * web_height / stiffener_spacing) + exp(-2 * pi * web_height / stiffener_spacing) - 2)
      / (2 * (exp(2 * pi * web_height / stiffener_spacing) - exp(-2 * pi * web_height / stiffener_spacing)) - 8 * pi * web_height / stiffener_spacing))
  judgement: the flange is a bar in torsion that the web holds as a plate between stiffeners; clause 5.7.3 was not to hand
  examples:
    # sqrt(0.75 x 2000 x 1000 / 800000 x sinh(pi / 2)^2 / (sinh(pi) - pi))
    - {stiffener_spacing: 2 m, web_height: 1 m, web_thickness: 10 mm, top_width: 300 mm, top_thickness: 20 mm, expect: 1.0868}

- id: heavy-twist-stress
  when: crane.fatigue_class > "S3" or (present(second_crane) and second_crane.fatigue_class > "S3")
  derive: >
    twist_stress = 6 * local_fatigue_load * min(rail_width, rail_height) / 4 / (stiffener_spacing * web_thickness^2)
      * twist_factor * (1 - 2 / (exp(2 * min(twist_factor, 20)) + 1))
  judgement: a busy crane's wheels run off centre by a quarter of the rail's head, which is about as wide as the rail is high
  examples:
    # 6 x 100000 x 15 / 200000 x tanh(1)
    - {crane: {fatigue_class: S5}, local_fatigue_load: 100 kN, rail_height: 60 mm, stiffener_spacing: 2 m, web_thickness: 10 mm, twist_factor: 1,
       type: welded, expect: 34.27 MPa}

- id: twist-stress
  derive: twist_stress = 0
  judgement: up to class S3 the wheels are taken to run over the web

- id: bottom-range
  when: fatigue_place == "bottom_flange"
  derive: stress_range = fatigue_moment / bottom_modulus
  cite: the ranges of stress for fatigue

- id: top-range
  when: fatigue_place == "top_flange"
  derive: stress_range = fatigue_moment / top_modulus
  cite: the ranges of stress for fatigue
  examples:
    - {section: HEB300, rail: A55, fatigue_moment: 100 kN*m, top_modulus: 1000 cm^3, fatigue_shear: 0 kN,
       local_fatigue_load: 0 kN, local_shear_fatigue_load: 0 kN, twist_stress: 0 MPa, expect: 100 MPa}

- id: pressed-fillet-range
  when: fatigue_place == "under_wheel" and present(welded) and web_joint == "fillet"
  derive: stress_range = local_fatigue_load / (loaded_length * min(web_thickness, sqrt(2) * weld_leg)) + twist_stress
  source: EN 1993-1-9
  cite: table 8.10

- id: wheel-range
  when: fatigue_place == "under_wheel"
  derive: stress_range = local_fatigue_load / ((loaded_length + 2 * root_radius) * web_thickness) + twist_stress
  source: EN 1993-1-9
  cite: table 8.10

- id: web-shear-range
  when: fatigue_place == "web_shear"
  derive: stress_range = (fatigue_shear / web_height + 0.4 * local_shear_fatigue_load / (loaded_length + 2 * root_radius)) / web_thickness
  judgement: a passing wheel adds a fifth of its pressure as shear, first one way and then the other

- id: stress-range
  derive: >
    stress_range = sqrt(2) / weld_leg
      * (fatigue_shear * weld_share + if(present(welded) and web_joint == "fillet", 0.2 * local_shear_fatigue_load / loaded_length, 0))
  judgement: the shear flow on the throats, with the wheel's own shear where they carry it
  examples:
    - {section: HEB300, cap: C15x33.9, rail: A55, fatigue_moment: 0 kN*m, fatigue_shear: 100 kN, weld_share: 5 /m, weld_leg: 6 mm,
       local_fatigue_load: 0 kN, local_shear_fatigue_load: 0 kN, twist_stress: 0 MPa, expect: 117.9 MPa}

- id: flange-strength
  when: one_of(fatigue_place, "bottom_flange", "top_flange")
  derive: >
    detail_strength = min(1, (25 mm / thickest_plate)^0.2) * min(en_fatigue_details.strength(built_detail),
      en_fatigue_details.strength(if(fatigue_place == "top_flange", top_detail, bottom_detail)),
      en_fatigue_details.strength(if(fatigue_place == "top_flange" and type == "capped", "continuous_weld", "plain")))
  source: EN 1993-1-9
  cite: tables 8.1 to 8.5
  note: The loss that a butt weld has in a thick plate is taken for every detail. No flange is better than the welds that the beam is built with.

- id: rolled-web-strength
  when: not present(welded)
  derive: web_strength = 160 MPa
  source: EN 1993-1-9
  cite: table 8.10

- id: welded-web-strength
  derive: web_strength = if(web_joint == "fillet", 36 MPa, 71 MPa)
  source: EN 1993-1-9
  cite: table 8.10

- id: wheel-strength
  when: fatigue_place == "under_wheel"
  derive: detail_strength = web_strength
  source: EN 1993-1-9
  cite: table 8.10

- id: detail-strength
  derive: detail_strength = if(fatigue_place == "fillets", 80 MPa, 100 MPa)
  source: EN 1993-1-9
  cite: the two categories for shear

- id: fatigue-factor
  derive: fatigue_factor = en_partial_factors.factor("fatigue")
  cite: the recommended γMf
  note: A runway that is not inspected needs up to 1.35.

- id: allowable-stress-range
  derive: allowable_stress_range = detail_strength / fatigue_factor
  source: EN 1993-1-9
  cite: "8"

- id: fatigue
  title: Fatigue
  check: stress_range <= allowable_stress_range
  source: EN 1993-1-9
  cite: "8"
  examples:
    - {section: HEB300, stress_range: 70 MPa, expect: fail}
    - {section: HEB300, span: 6 m, stress_range: 69 MPa, expect: pass}
    - {section: HEB300, span: 6 m, stiffener_spacing: 2 m, top_detail: plain, bottom_detail: plain, stress_range: 70 MPa, expect: fail}

- id: wheel-damage
  when: fatigue_place == "under_wheel"
  derive: wheel_damage = (stress_range / allowable_stress_range)^3
  take: greatest
  source: EN 1993-1-9
  cite: "8"

- id: shear-damage
  when: fatigue_place == "web_shear"
  derive: shear_damage = (stress_range / allowable_stress_range)^5
  take: greatest
  source: EN 1993-1-9
  cite: "8"

- id: combined-fatigue
  title: Fatigue at the top of the web, from pressure and shear together
  check: wheel_damage + shear_damage <= 1
  source: EN 1993-1-9
  cite: "8"
  examples:
    - {wheel_damage: 0.6, shear_damage: 0.5, expect: fail}

- id: class-suits-cycles
  title: The fatigue class allows for the cycles that are given
  when: given(cycles) and cranes == 1
  check: cycles <= 32 * 2e6 * en_fatigue_classes.normal(crane.fatigue_class)^3
  otherwise: The classes alone tell the duty
  judgement: under the lightest spectrum of loads, a cycle does a thirty-second of the damage of a full one
  examples:
    - {cycles: 5e6, crane: {fatigue_class: S2}, expect: fail}

- id: class-suits-group
  title: The fatigue class is one that the crane's FEM group can have
  when: given(crane.crane_group)
  check: crane.fatigue_class >= en_crane_groups.least_class(crane.crane_group)
  otherwise: No FEM group is given
  judgement: the damage at the bottom of the group, by its cycles and its spectrum
  examples:
    - {crane: {crane_group: A7, fatigue_class: S2}, expect: fail}

- id: second-class-suits-group
  title: The fatigue class is one that the second crane's FEM group can have
  when: given(second_crane.crane_group)
  check: second_crane.fatigue_class >= en_crane_groups.least_class(second_crane.crane_group)
  otherwise: No FEM group is given
  judgement: the damage at the bottom of the group, by its cycles and its spectrum
  examples:
    - {second_crane: {crane_group: A7, fatigue_class: S2}, expect: fail}
