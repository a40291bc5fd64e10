- id: bearing-length
  select: bearing_length = round_up(max(wheel_load / (800 psi * journal_diameter), 1.5 * journal_diameter), 1/4 in)
  cite: Part I, Wheels, p. 66
  note: No shorter than one and a half diameters, so that the wheel runs true.
  examples:
    - {wheel_load: 35500 lbf, journal_diameter: 4 1/4 in, expect: 10.5 in}

- id: bearing-pressure
  derive: bearing_pressure = wheel_load / (journal_diameter * bearing_length)
  cite: Part X, Axle for Driving Wheels

- id: axle-bearing
  title: Pressure in the axle's bearing
  check: bearing_pressure <= 1000 psi
  cite: Part I, Wheels, p. 66
  note: The limit is given as 800 to 1,000 psi. An open length is chosen for the lower.
  examples:
    - {wheel_load: 35500 lbf, journal_diameter: 4 in, bearing_length: 8 in, expect: fail}

- id: axle-span
  assume: axle_span = bearing_length + 1 in
  cite: Part X, Axle for Driving Wheels

- id: line-shaft
  derive: stages.last.shaft.twisted_length = line_shaft_length
  when: given(line_shaft_length)
  cite: Part X, Main Shaft
