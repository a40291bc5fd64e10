- id: required-energy
  derive: required_energy = weight / gravity * (if(travels == "bridge", 0.4, 0.5) * speed)^2 / 2
  cite: 4.14.1 and 4.14.7

- id: energy
  clause: "4.14.1, 4.14.7"
  title: Energy that the bumpers absorb
  check: energy_capacity >= required_energy
  cite: 4.14.1 and 4.14.7
  examples:
    - {travels: bridge, weight: 10 t, speed: 60 m/min, energy_capacity: 800 J, expect: pass}
    - {travels: bridge, weight: 10 t, speed: 60 m/min, energy_capacity: 790 J, expect: fail}
    - {travels: trolley, weight: 10 t, speed: 60 m/min, energy_capacity: 1250 J, expect: pass}
    - {travels: trolley, weight: 10 t, speed: 60 m/min, energy_capacity: 1240 J, expect: fail}

- id: impact-speed
  derive: impact_speed = if(travels == "bridge", 0.2, 1/3) * speed
  cite: 4.14.1 and 4.14.7

- id: allowable-deceleration
  derive: allowable_deceleration = if(travels == "bridge", 3 ft/s^2, 4.7 ft/s^2)
  cite: 4.14.1 and 4.14.7

- id: deceleration
  clause: "4.14.1, 4.14.7"
  title: Mean deceleration on the bumpers
  check: deceleration <= allowable_deceleration
  cite: 4.14.1 and 4.14.7
  examples:
    - {travels: bridge, speed: 60 m/min, deceleration: 3 ft/s^2, expect: pass}
    - {travels: bridge, speed: 60 m/min, deceleration: 3.1 ft/s^2, expect: fail}
    - {travels: trolley, deceleration: 4.7 ft/s^2, expect: pass}
    - {travels: trolley, deceleration: 4.8 ft/s^2, expect: fail}

- id: fitted
  clause: "4.14.1, 4.14.7"
  title: Bumpers are fitted
  check: fitted
  when: given(fitted) or audited
  otherwise: The bumpers are judged by their energy and stroke
  cite: 4.14.1 and 4.14.7
  examples:
    - {fitted: no, expect: fail}

- id: energy-capacity
  select: energy_capacity = round_up(governing(required_energy), 10 ft*lbf)
  when: not bought or (not given(designation) and (given(energy_capacity) or given(stroke)))
  judgement: the energy to ask a supplier for, in round foot-pounds
  examples:
    # 10 t at 0.4 m/s is 800 J, or 590.05 ft*lbf
    - {travels: bridge, weight: 10 t, speed: 60 m/min, expect: 600 ft*lbf}

- id: stroke
  select: stroke = round_up(max(governing(required_stroke), 3/4 in), 1/4 in)
  when: not bought or (not given(designation) and (given(energy_capacity) or given(stroke)))
  judgement: the shortest stroke with which a spring stops it gently enough, in quarter inches
  examples:
    - {required_stroke: 1.1 in, expect: 1 1/4 in}
