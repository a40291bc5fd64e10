- id: rope-weight
  derive: rope_weight = parts * lift * if(present(chain), chain.weight, rope.weight)
  when: present(drum) and given(lift) and lift > if(present(chain), 10 m, 31 m)
  given_is: at_least
  margin: 10 %
  cite: statics of a tackle
  examples:
    - {parts: 4, lift: 300 m, rope: {weight: 6.78 N/m}, expect: 8136 N}

- id: hanging-load-of-long-lift
  derive: hanging_load = load + block_weight + rope_weight
  when: given(rope_weight) or (present(drum) and given(lift) and lift > if(present(chain), 10 m, 31 m))
  judgement: up to 31 m of rope, or 10 m of chain, the falls weigh a hundredth or two of the load, and are counted with the block
  examples:
    - {load: 3500 lb, block_weight: 0 lb, parts: 1, lift: 550 ft, rope: {weight: 0.66 lb/ft}, expect: 3863 lbf}
    - {load: 10000 lb, block_weight: 0 lb, parts: 1, lift: 90 ft, chain: {weight: 10 lb/ft}, expect: 10900 lbf}

- id: hanging-load
  derive: hanging_load = load + block_weight
  cite: statics of a hook block

- id: drums
  assume: drums = 1
  when: present(drum)
  judgement: one drum, unless more are given

- id: reeving-ratio
  derive: reeving_ratio = parts / leads
  cite: kinematics of a tackle

- id: equal-leads
  title: Every lead serves the same number of falls
  check: mod(parts, leads) == 0
  when: present(drum)
  otherwise: The hoist is bought whole
  cite: kinematics of a tackle
  examples:
    - {parts: 6, leads: 4, expect: fail}
    - {parts: 2, leads: 4, expect: fail}
    - {parts: 6, leads: 2, expect: pass}

- id: block-efficiency
  derive: >
    block_efficiency =
    if(sheave_efficiency == 1, 1, (1 - sheave_efficiency^reeving_ratio) / (reeving_ratio * (1 - sheave_efficiency)))
  cite: statics of a tackle whose leads run straight from the block to the drum
  examples:
    - {sheave_efficiency: 0.985, reeving_ratio: 2, expect: 0.9925}
    - {sheave_efficiency: 1, reeving_ratio: 4, expect: 1}

- id: guide-efficiency
  assume: guide_efficiency = sheave_efficiency
  when: given(guide_sheaves)
  judgement: a guide sheave loses no more than one that turns the line right round

- id: efficiency-with-guides
  derive: tackle_efficiency = block_efficiency * guide_efficiency^guide_sheaves
  when: given(guide_sheaves)
  cite: efficiencies in series multiply
  examples:
    - {block_efficiency: 0.97, guide_efficiency: 0.98, guide_sheaves: 3, expect: 0.913}

- id: tackle-efficiency
  derive: tackle_efficiency = block_efficiency
  cite: without guide sheaves, the leads run straight from the block to the drum

- id: lead-pull
  derive: lead_pull = hanging_load / (parts * tackle_efficiency)
  cite: statics of a tackle
  examples:
    - {hanging_load: 5200 kg, parts: 4, tackle_efficiency: 0.9925, expect: 12.845 kN}

- id: rope-pull
  derive: rope.pull = lead_pull
  cite: statics of a tackle

- id: drum-pull
  derive: drum_pull = load / reeving_ratio
  cite: statics of a tackle
