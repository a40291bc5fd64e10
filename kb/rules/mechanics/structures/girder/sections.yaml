- id: type-capped
  when: not given(type) and given(rolled.cap)
  derive: type = "capped"
  cite: the part that is described
  examples:
    - {rolled: {cap: C12x20.5}, expect: capped}

- id: type-rolled
  when: not given(type) and given(rolled)
  derive: type = "rolled"
  cite: the part that is described

- id: type-welded
  when: not given(type) and given(welded)
  derive: type = "welded_box"
  cite: the part that is described
  examples:
    - {welded: {depth: 900 mm}, expect: welded_box}

- id: type-welded-i
  when: not given(type) and given(welded_i)
  derive: type = "welded_i"
  cite: the part that is described
  examples:
    - {welded_i: {depth: 900 mm}, expect: welded_i}

- id: type-other
  when: not given(riveted) and not given(truss)
  assume: type = "other"
  judgement: no rule set chooses a type, so the section's properties must be given

- id: braced
  assume: braced = one_of(type, "plate", "warren", "pratt") or given(stiffening_girder)
  source: hess-1912
  cite: Part II, Lateral Stiffening Girders, p. 151

- id: braced-length
  when: not given(unbraced_length) and braced
  derive: unbraced_length = stiffening_girder.panel
  cite: the flange is held at each panel point

- id: unbraced-length
  when: not given(unbraced_length)
  derive: unbraced_length = free_length
  cite: the flange is held at the supports only

- id: free-length
  derive: free_length = max(span, 2 * left_overhang, 2 * right_overhang)
  cite: a cantilever buckles as a span of twice its length

- id: rolled-weight
  when: present(rolled)
  derive: section_weight = rolled.line_weight * length
  cite: weight of a prism

- id: riveted-weight
  when: present(riveted)
  derive: section_weight = riveted.line_weight * length
  cite: weight of a prism, taken at full depth throughout

- id: welded-weight
  when: present(welded)
  derive: section_weight = welded.line_weight * length
  cite: weight of a prism, taken at full depth throughout

- id: welded-i-weight
  when: present(welded_i)
  derive: section_weight = welded_i.line_weight * length
  cite: weight of a prism

- id: truss-weight
  when: >
    given(truss.top_chord.section) and given(truss.bottom_chord.section) and given(truss.diagonal.section)
      and given(truss.post.section)
  derive: section_weight = truss.line_weight * length
  cite: weight of a prism

- id: truss-estimate
  when: present(truss)
  derive: section_weight = truss.estimated_weight * length
  cite: weight of a prism

- id: other-weight
  when: present(section)
  derive: section_weight = section.line_weight * length
  cite: weight of a prism

- id: rolled-inertia
  when: present(rolled)
  derive: inertia = rolled.inertia
  cite: the section

- id: riveted-inertia
  when: present(riveted)
  derive: inertia = riveted.inertia / riveted.taper_factor
  cite: the section, less for its taper

- id: welded-inertia
  when: present(welded)
  derive: inertia = welded.inertia
  cite: the section

- id: welded-i-inertia
  when: present(welded_i)
  derive: inertia = welded_i.inertia
  cite: the section

- id: truss-inertia
  when: present(truss)
  derive: inertia = truss.inertia
  cite: the chords

- id: other-inertia
  when: present(section)
  derive: inertia = section.inertia
  cite: the section

- {id: rolled-depth, when: present(rolled), derive: depth = rolled.overall_depth, cite: the section}
- {id: riveted-depth, when: present(riveted), derive: depth = riveted.overall_depth, cite: the section}
- {id: welded-i-depth, when: present(welded_i), derive: depth = welded_i.depth, cite: the section}
- {id: truss-depth, when: present(truss), derive: depth = truss.depth, cite: the section}
- {id: section-depth, when: present(section), derive: depth = section.overall_depth, cite: the section}
- {id: depth, derive: depth = welded.depth, cite: the section}

- id: rolled-chord-force
  derive: rolled.chord_force = if(braced, stiffening_girder.chord_force, 0)
  cite: the top flange is the inner chord of a stiffening girder

- id: riveted-chord-force
  derive: riveted.chord_force = if(braced, stiffening_girder.chord_force, 0)
  cite: the top flange is the inner chord of a stiffening girder

- id: other-chord-force
  derive: section.chord_force = if(braced, stiffening_girder.chord_force, 0)
  cite: the top flange is the inner chord of a stiffening girder

- id: truss-lateral-force
  when: braced
  derive: truss.lateral_force = stiffening_girder.chord_force
  cite: the top chord is the inner chord of a stiffening girder

- id: overhung-panel-shear
  when: length > span
  derive: truss.panel_shear = shear
  cite: no panel carries more than the greatest shear

- id: panel-shear
  derive: >
    truss.panel_shear = moving_moment_at(train, truss.bay) / truss.bay
      + (dead_weight * (1 - truss.bay / span) + centre_load) / 2
  cite: the moment at the first loaded joint over its distance from the support
  examples:
    - {type: pratt, span: 72 ft, wheel_load: 10000 lbf, wheelbase: 6 ft, self_weight: 18000 lbf,
       truss: {panels: 6, estimated_weight: 100 lbf/ft}, expect: 23333 lbf}

- id: properties-agree
  title: The second moment and the two moduli give the depth
  when: given(section.inertia) and given(section.top_modulus) and given(section.bottom_modulus) and given(section.overall_depth)
  check: 0.7 * section.overall_depth <= section.inertia / section.top_modulus + section.inertia / section.bottom_modulus <= 1.4 * section.overall_depth
  subject: section.inertia
  otherwise: They are not all given
  cite: simple bending, with room for holes and a taper
  examples:
    - {type: other, section: {inertia: 50000 cm^4, top_modulus: 2000 cm^3, bottom_modulus: 2000 cm^3, overall_depth: 500 mm}, expect: pass}
    - {type: other, section: {inertia: 50000 cm^4, top_modulus: 2000 cm^3, bottom_modulus: 20000 cm^3, overall_depth: 500 mm}, expect: fail}

- id: least-section-weight
  when: given(section.inertia) and given(section.overall_depth) and given(section.web_area)
  bound: section.line_weight >= (4 * section.inertia / section.overall_depth^2 + 2/3 * section.web_area) * 7850 kg/m^3 * gravity
  margin: 25 %
  cite: the least steel that gives that web and that second moment, with room for a taper
  examples:
    - {type: other, section: {inertia: 150000 cm^4, overall_depth: 750 mm, web_area: 60 cm^2, line_weight: 120 kgf/m}, expect: agrees}
    - {type: other, section: {inertia: 150000 cm^4, overall_depth: 750 mm, web_area: 600 cm^2, line_weight: 120 kgf/m}, expect: disputed}

- {id: welded-top-width, when: present(welded), derive: top_width = welded.flange_width, cite: that of the section}
- {id: welded-i-top-width, when: present(welded_i), derive: top_width = welded_i.flange_width, cite: that of the section}
- {id: rolled-top-width, when: present(rolled), derive: top_width = rolled.top_width, cite: that of the section}
- {id: riveted-top-width, when: present(riveted), derive: top_width = riveted.flange_width, cite: that of the section}
