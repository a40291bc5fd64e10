- id: dead-factor
  derive: dead_factor = if(method == "asd", 1, 1.2)
  judgement: the usual load factors of ASCE 7, whose clauses on them were not to hand

- id: live-factor
  derive: live_factor = if(method == "asd", 1, 1.6)
  judgement: the usual load factors of ASCE 7, with the whole crane as a live load, which is the safe side

- id: wheel-load-with-impact
  derive: wheel_load_with_impact = impact_factor * wheel_load
  source: ASCE 7-16
  cite: 4.9.3

- id: later-impact
  title: Impact for a crane of class D, E or F
  when: crane.service_class >= "D" or (present(second_crane) and second_crane.service_class >= "D")
  check: impact_factor >= 1.25
  severity: advisory
  otherwise: The service is lighter
  source: ASCE 7-22
  cite: 4.9.3
  note: The later edition goes by class. Give `crane.impact` to follow it.
  examples:
    - {crane: {wheel_load: 20 kips, operated_from: pendant, service_class: D}, expect: advisory}

- id: buckling-factor
  derive: buckling_factor = if(method == "asd", 1.67, 1 / 0.9)
  cite: the factors for flexure

- id: allowable-web-ratio
  derive: allowable_web_ratio = 5.7 * sqrt(elastic_modulus / yield_strength)
  cite: F5, which covers webs beyond it

- id: rolled-flange-ratio
  when: not present(welded)
  derive: allowable_flange_ratio = sqrt(elastic_modulus / yield_strength)
  source: asme-bth-1
  cite: the limit of a noncompact flange, which it shares with AISC 360

- id: allowable-flange-ratio
  derive: allowable_flange_ratio = 0.67 * sqrt(elastic_modulus / yield_strength)
  judgement: a thin web holds a welded flange less well, so it gets two thirds of a rolled flange's limit

- id: chosen-web
  title: The web that is chosen is not slender
  when: present(welded) and not (given(welded.depth) and given(welded.web_thickness))
  check: web_ratio <= allowable_web_ratio
  otherwise: The web is rolled or given
  judgement: Hoistwise chooses only what it can rate
  examples:
    - {type: welded, web_ratio: 170, steel: A36, thickest_plate: 1 in, expect: fail}

- id: chosen-flange
  title: The flange that is chosen is not slender
  when: present(welded) and not (given(welded.top_width) and given(welded.top_thickness))
  check: flange_ratio <= allowable_flange_ratio
  otherwise: The flange is rolled or given
  judgement: Hoistwise chooses only what it can rate
  examples:
    - {type: welded, flange_ratio: 20, steel: A36, thickest_plate: 1 in, expect: fail}

- id: slender
  manual: A beam with a slender web or flange, or a small top flange, is shown by F3 to F5 to carry its moments
  subject: web_ratio
  when: web_ratio > allowable_web_ratio or flange_ratio > allowable_flange_ratio or top_inertia <= 0.23 * weak_inertia
  otherwise: Its proportions are within the methods used here
  cite: F3.2, F4.2 and F5
  examples:
    - {welded: {depth: 60 in, web_thickness: 1/4 in, top_width: 16 in, top_thickness: 1 in}, expect: undetermined}

- id: compact
  derive: compact = web_ratio <= 3.76 * sqrt(elastic_modulus / yield_strength) and top_area >= bottom_area
  source: asme-bth-1
  cite: the limit of a compact web, which it shares with AISC 360

- id: plastic-moment
  when: compact
  derive: section_moment = yield_strength * min(plastic_modulus, 1.6 * top_modulus, 1.6 * bottom_modulus)
  cite: F2.1, F4.1 and F4.4

- id: section-moment
  derive: section_moment = yield_strength * min(top_modulus, bottom_modulus)
  cite: F4.1 and F4.4
  note: No credit is taken for the yielding of a noncompact web.

- id: elastic-stress
  derive: elastic_stress = yield_strength * max(0.5, min(0.7, bottom_modulus / top_modulus))
  cite: F4-6a and F4-6b

- id: rolled-flange-radius
  when: type == "rolled"
  derive: flange_radius = sqrt(weak_inertia * flange_distance / (2 * top_modulus))
  cite: F2.2
  examples:
    - {section: W24x131, expect: 3.49 in}

- id: flange-radius
  derive: flange_radius = sqrt(top_inertia / (top_area + (neutral_axis - cap_thickness - top_thickness) * web_thickness / 3))
  cite: F4.2(7)
  examples:
    - {section: W30x99, cap: C15x33.9, expect: 4.5 in, tolerance: 1 %}

- id: torsion-ratio
  derive: torsion_ratio = torsion_constant / (top_modulus * flange_distance)
  cite: F2.2 and F4.2

- id: rolled-plastic-length
  when: type == "rolled"
  derive: plastic_length = 1.76 * sqrt(weak_inertia / area * elastic_modulus / yield_strength)
  cite: F2-5

- id: plastic-length
  derive: plastic_length = 1.1 * flange_radius * sqrt(elastic_modulus / yield_strength)
  cite: F4-7
  examples:
    - {section: W30x99, cap: C15x33.9, steel: A992, expect: 119 in, tolerance: 1 %}

- id: elastic-length
  derive: >
    elastic_length = 1.95 * flange_radius * elastic_modulus / elastic_stress
      * sqrt(torsion_ratio + sqrt(torsion_ratio^2 + 6.76 * (elastic_stress / elastic_modulus)^2))
  cite: F2-6 and F4-8
  examples:
    - {section: W30x99, cap: C15x33.9, steel: A992, expect: 457 in, tolerance: 1.5 %}

- id: inelastic-buckling
  when: unbraced_length <= elastic_length
  derive: >
    buckling_moment = section_moment - max(0, section_moment - elastic_stress * top_modulus)
      * max(0, unbraced_length - plastic_length) / (elastic_length - plastic_length)
  cite: F2-2 and F4-2
  note: Cb is 1, as the load stands on the top flange.
  examples:
    # AISC's design example F.1-2B has 4,060 kip in with a C_b of 1.01.
    - {section: W18x50, steel: A992, span: 11.7 ft, expect: 4020 kip*in}

- id: buckling-moment
  derive: >
    buckling_moment = top_modulus * pi^2 * elastic_modulus * (flange_radius / unbraced_length)^2
      * sqrt(1 + 0.078 * torsion_ratio * (unbraced_length / flange_radius)^2)
  cite: F2-4 and F4-5
  examples:
    # 88.9 x 286219 / 212.1^2 x sqrt(1 + 0.078 x 0.000802 x 212.1^2)
    - {section: W18x50, steel: A992, span: 35 ft, expect: 1104 kip*in, tolerance: 1.5 %}

- id: flange-softening
  derive: >
    flange_softening = min(1, max(0, flange_ratio - 0.38 * sqrt(elastic_modulus / yield_strength))
      / (allowable_flange_ratio - 0.38 * sqrt(elastic_modulus / yield_strength)))
  cite: F3-1 and F4-13

- id: allowable-moment
  derive: >
    allowable_moment = min(section_moment, buckling_moment,
      section_moment - (section_moment - elastic_stress * top_modulus) * flange_softening) / buckling_factor
  cite: F2 to F4
  examples:
    - {section: W24x131, steel: A992, span: 30 ft, expect: 605 kip*ft, tolerance: 1 %}
    - {section: W24x131, steel: A992, span: 30 ft, method: lrfd, expect: 909 kip*ft, tolerance: 1 %}
    # A noncompact flange. The Manual's table 3-2 has 574.
    - {section: W14x90, steel: A992, span: 10 ft, method: lrfd, expect: 574 kip*ft, tolerance: 1 %}

- id: allowable-lateral-moment
  derive: >
    allowable_lateral_moment = yield_strength / buckling_factor
      * (lateral_plastic_modulus - (lateral_plastic_modulus - 0.7 * lateral_modulus) * flange_softening)
  source: AISC Design Guide 7
  cite: 14.1, with the top flange alone
  note: A noncompact flange loses as it does about the strong axis.
  examples:
    - {section: W24x131, steel: A992, expect: 99.65 kip*ft, tolerance: 1.5 %}

- id: bending
  title: Bending about both axes, with sideways buckling
  check: bending_ratio <= 1
  cite: H1
  examples:
    - {bending_ratio: 1.01, expect: fail}

- id: shear-buckling-factor
  derive: shear_buckling_factor = if(stiffener_spacing > 3 * web_height, 5.34, 5 + 5 * (web_height / stiffener_spacing)^2)
  cite: G2.1(b)

- id: stocky-shear
  when: not present(welded) and web_ratio <= 2.24 * sqrt(elastic_modulus / yield_strength)
  derive: allowable_shear = 0.6 * yield_strength * depth * web_thickness / if(method == "asd", 1.5, 1)
  cite: G2.1(a)
  examples:
    - {section: W24x131, steel: A992, expect: 296.5 kips}

- id: allowable-shear
  derive: >
    allowable_shear = 0.6 * yield_strength * depth * web_thickness / buckling_factor
      * min(1, 1.1 * sqrt(shear_buckling_factor * elastic_modulus / yield_strength) / web_ratio)
  cite: G2.1(b)
  examples:
    # 0.6 x 36 x 21 / 1.67 x 72.15 / 80
    - {welded: {depth: 42 in, web_thickness: 1/2 in, top_width: 16 in, top_thickness: 1 in}, span: 40 ft, expect: 245 kips}

- id: shear
  title: Shear in the web
  check: shear <= allowable_shear
  cite: G2.1
  examples:
    - {section: W24x131, steel: A992, shear: 300 kips, expect: fail}

- id: allowable-weld-stress
  when: type != "rolled"
  derive: allowable_weld_stress = 0.6 * 70 ksi * if(method == "asd", 0.5, 0.75)
  judgement: the shear strength of the usual E70 weld metal, with the factors that J10.3 has for a sudden failure

- id: welds
  title: Fillets that hold the channel or the flanges
  when: type != "rolled"
  check: weld_stress <= allowable_weld_stress
  otherwise: It has no welds
  judgement: the throat carries the resultant force in shear
  examples:
    - {type: capped, weld_stress: 22 ksi, expect: fail}
