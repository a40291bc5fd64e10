- id: design-category
  assume: design_category = "B"
  judgement: the usual category, for loads that are not known exactly

- id: steel
  when: not given(yield_strength)
  assume: steel = "A36"
  judgement: the weakest usual grade

- id: elastic-modulus
  assume: elastic_modulus = 29000 ksi
  judgement: the figure usual for steel in America

- id: metric
  assume: metric = given(steel) and one_of(steel, "S235", "S275", "S355", "S420", "S460", "S690")
  judgement: a European steel comes in metric sizes

- id: size-step
  assume: size_step = if(metric, 2 mm, 1/16 in)
  judgement: a step that a shop cuts to

- id: design-factor
  derive: design_factor = bth_categories.design_factor(design_category)
  cite: the design categories

- id: working-stress
  derive: working_stress = yield_strength / design_factor
  cite: equation 3-1

- id: fatigue
  manual: Beyond service class 0, its details are shown to stand their ranges of stress
  subject: load_cycles
  when: load_cycles > 20000
  otherwise: It is of service class 0
  cite: the service classes
  examples:
    - {load_cycles: 20000, expect: not_applicable}
    - {load_cycles: 20001, expect: undetermined}
    - {expect: undetermined}
    - {part_of_gear: yes, expect: undetermined}

- id: required-test-load
  derive: required_test_load = 1.25 * load
  source: 29 CFR 1926.251
  cite: paragraph (a)(4)

- id: test-load
  select: test_load = governing(required_test_load)
  judgement: the least that every rule set accepts

- id: proof-test
  title: Load of the proof test
  when: not (given(part_of_gear) and part_of_gear)
  check: test_load >= required_test_load
  otherwise: It is tested with the gear that it is part of
  source: 29 CFR 1926.251
  cite: paragraph (a)(4)
  examples:
    - {load: 10 t, test_load: 12 t, expect: fail}

- id: harmless-test
  title: The proof test does not yield it
  when: usage <= 1
  check: test_load <= load * design_factor / (1.25 * usage)
  otherwise: It is overloaded already by its rated load
  judgement: no allowable stress is more than 1.25 times the yield strength over the design factor
  examples:
    - {load: 10 t, usage: 1, design_category: A, test_load: 20 t, expect: fail}
    - {load: 10 t, usage: 1, design_category: A, test_load: 15 t, expect: pass}
