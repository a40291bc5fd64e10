- id: timber-ratio
  when: given(species)
  derive: timber_ratio = slenderness / sqrt(end_constant) / if(shape == "round", 4, sqrt(12))
  cite: Part I, Properties of Timber, Columns, p. 9

- id: timber-column-factor
  title: The Government formula for timber columns
  when: given(species)
  derive: column_factor = 1 + timber_ratio^2 / (700 + 15 * timber_ratio)
  cite: Part I, Properties of Timber, Columns, p. 9
  examples:
    - {species: white_oak, width: 12 in, depth: 12 in, length: 20 ft, expect: 1.4}

- id: safe-share
  when: given(species)
  assume: safe_share = 0.2
  cite: Part I, Properties of Timber, Columns, p. 9
  note: For damp timber in the open. Dry timber in a heated building may take 0.3.

- id: timber-depth
  when: given(species) and shape == "rectangle"
  select: depth = width
  cite: Part V, Derricks
  note: Masts and booms are square.

- id: column-factor
  title: Ritter's factor for soft steel
  derive: column_factor = 1 + slenderness^2 / (10000 * end_constant)
  cite: Part II, Columns, p. 106
  examples:
    - {slenderness: 120, expect: 2.44}
    - {slenderness: 120, ends: fixed, expect: 1.36}

- id: greatest-slenderness
  assume: greatest_slenderness = 140
  cite: Part II, Columns, p. 106

- id: usual-stress
  title: The working stress suits the soft steel of Ritter's formula
  check: base_stress <= 16000 psi
  severity: advisory
  cite: Part II, Columns, p. 106
  note: The formula's constant is for an elastic limit of 30,000 psi, and the handbook's example works at 16,000 psi.
  examples:
    - {base_stress: 16000 psi, expect: pass}
    - {base_stress: 30000 psi, expect: advisory}

- id: tube-wall
  title: A tube's wall is thick enough not to wrinkle
  when: one_of(shape, "tube", "chs") and not by_properties
  check: wall_thickness >= diameter / 80
  otherwise: it is not a tube
  judgement: Ritter's formula knows nothing of local buckling
  examples:
    - {diameter: 20 in, wall_thickness: 1/8 in, expect: fail}

- id: box-wall
  title: A hollow rectangle's wall is thick enough not to wrinkle
  when: one_of(shape, "shs", "rhs") and not by_properties
  check: wall_thickness >= max(width, depth) / 50
  otherwise: it is not a hollow rectangle
  judgement: Ritter's formula knows nothing of local buckling
  examples:
    - {depth: 20 in, width: 10 in, wall_thickness: 1/8 in, expect: fail}

- id: reversal
  title: The member also carries its greatest pull
  check: tensile_stress <= base_stress
  when: given(tension)
  otherwise: no pull is given besides the load
  cite: Part II, Crane Stresses Determined Algebraically
  examples:
    - {tension: 1 lbf, tensile_stress: 12500 psi, expect: fail}
