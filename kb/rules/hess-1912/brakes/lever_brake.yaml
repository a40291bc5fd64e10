- id: wheel-diameter
  select: wheel_diameter = round_up(max(6 in, cbrt(torque / 1 psi)), 1 in)
  judgement: the book assumes its wheels, and this follows them; 10 in for 1,125 lbf in and 14 in for 4,860 lbf in
  examples:
    - {torque: 8000 lbf*in, expect: 20 in}

- id: allowable-operating-force
  assume: allowable_operating_force = 50 lbf
  cite: Part X, Brake for Bridge, p. 332

- id: full-effort
  title: A person's full effort
  bound: allowable_operating_force <= 150 lbf
  cite: Part III, Power Exerted by Men, p. 192
  examples:
    - {allowable_operating_force: 500 lbf, expect: disputed}
    - {allowable_operating_force: 70 lbf, expect: agrees}

- id: lever-length
  select: lever_length = round_up(min(48 in, max(12 in, lever_moment / allowable_operating_force)), 1 in)
  when: not given(applied_force)
  judgement: long enough for the operator, up to a length that a frame has room for

- id: lever-length-for-a-weight
  select: lever_length = round_up(max(6 in, lever_moment / applied_force), 1 in)
  judgement: long enough for the weight or spring
  examples:
    - {lever_moment: 232 lbf*in, applied_force: 25 lbf, expect: 10 in}

- id: handy-lever
  title: A lever that can be handled
  check: lever_length <= 96 in
  severity: advisory
  judgement: the end of a longer lever travels beyond reach
  examples:
    - {lever_length: 180 in, expect: advisory}

- id: no-linkage
  select: linkage_ratio = 1
  when: (given(lever_length) and lever_length < 48 in) or given(applied_force)
  judgement: a lever that is described is pulled directly, unless a linkage is given too, or the lever is as long as a frame has room for

- id: linkage
  select: linkage_ratio = max(1, round_up(lever_force / allowable_operating_force, 0.5))
  cite: Part X, Brake for Bridge, p. 332
  examples:
    - {lever_moment: 7740 lbf*in, expect: 3.5}
    - {lever_moment: 7740 lbf*in, lever_length: 48 in, expect: 3.5}

- id: operating-force
  title: Force asked of the operator
  check: operating_force <= allowable_operating_force
  when: not present(solenoid)
  otherwise: A solenoid releases the brake
  cite: Part X, Brake for Bridge, p. 332
  examples:
    - {lever_moment: 7740 lbf*in, lever_length: 13 in, expect: fail}

- id: linkage-travel
  title: Leverage that leaves the brake enough travel to clear
  check: linkage_ratio <= 20
  severity: advisory
  judgement: a pedal's travel divided by more than this hardly lifts a shoe
  examples:
    - {linkage_ratio: 40, expect: advisory}
