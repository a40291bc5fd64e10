- id: base-stress
  assume: base_stress = 12000 psi
  cite: Part II, Crane Girders, p. 137

- id: lateral-factor
  title: Lateral strength under a central load
  derive: lateral_factor = 1 + 48/27 * flange_ratio^2 / 10000
  cite: Part II, Beams, p. 111
  examples:
    - {flange_ratio: 62, expect: 1.683}

- id: allowable-compression
  derive: allowable_compression = base_stress / lateral_factor
  cite: Part II, Beams, p. 111
  examples:
    - {flange_ratio: 40, expect: 9360 psi}

- id: compression
  title: Compression flange
  check: compression_stress <= allowable_compression
  cite: Part II, Crane Girders, p. 137
  examples:
    - {compression_stress: 9400 psi, flange_ratio: 40, expect: fail}

- id: tension
  title: Tension flange
  check: tension_stress <= base_stress
  cite: Part II, Crane Girders, p. 137
  examples:
    - {tension_stress: 12100 psi, expect: fail}

- id: allowable-shear-stress
  assume: allowable_shear_stress = 5000 psi
  cite: Part II, Web Plate, p. 149

- id: web
  title: Web in shear
  check: shear_stress <= allowable_shear_stress
  cite: Part II, Web Plate, p. 149
  examples:
    - {shear_stress: 5100 psi, expect: fail}

- id: corner-stress
  derive: corner_stress = compression_stress * lateral_factor + lateral_stress
  cite: Part X, Bridge Girders

- id: allowable-corner-stress
  assume: allowable_corner_stress = 4/3 * base_stress
  judgement: the handbook sets no limit, and accepts 15,420 psi where the working stress is 12,000 psi

- id: corner
  title: Top flange with the sideways load
  check: corner_stress <= allowable_corner_stress
  cite: Part X, Bridge Girders
  examples:
    - {corner_stress: 16100 psi, expect: fail}

- id: flange-width
  title: The flange is a fortieth of its unbraced length
  check: flange_ratio <= 40
  severity: advisory
  cite: Part II, Crane Girders, p. 137

- id: depth
  title: The depth is a twentieth of the span
  check: overall_depth >= span / 20
  severity: advisory
  cite: Part II, Crane Girders, p. 137
