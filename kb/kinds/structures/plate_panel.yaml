kind: plate_panel
title: Flat panel of a web or flange, which can buckle between its supports
extends: steel_part
leaves_out: [the stiffeners at a panel's edges]
main:
  given: [width, length, greatest_compression, least_compression, shear_stress]
  is: ["{width} x {length} x {thickness}"]
  checks: [comparison_stress]
facts:
  thickness: {type: length, symbol: t, role: size, max: 500 mm, meaning: Thickness of the plate}
  width: {type: length, symbol: b, role: feature, max: 20 m, meaning: "Side across the compression: a web's depth, or a flange's width between the webs"}
  length: {type: length, symbol: a, role: feature, max: 200 m, meaning: "Side along the compression, between diaphragms or stiffeners"}
  free_edge: {type: yes_no, role: feature, meaning: "One long edge is free, as that of a flange's outstand is"}
  greatest_compression: {type: stress, signed: true, meaning: "Stress along the more compressed edge, with compression positive"}
  least_compression: {type: stress, signed: true, meaning: "Stress along the other edge, negative if it is tension"}
  shear_stress: {type: stress, symbol: τ, signed: true, meaning: Mean shear stress}
  wheel_load: {type: force, symbol: F, meaning: Force of a wheel on one long edge}
  compression: {type: stress, symbol: σ, meaning: "Greater compression of the two edges, or none"}
  aspect_ratio: {type: number, symbol: α, meaning: Length over width}
  edge_ratio: {type: number, symbol: ψ, signed: true, meaning: "Stress of the other edge over the compression, from -1 to 1"}
  euler_stress: {type: stress, symbol: σ_e, meaning: Buckling stress of a strip as long as the panel is wide}
  compression_coefficient: {type: number, symbol: K_σ, meaning: Buckling stress in compression over the Euler stress}
  shear_coefficient: {type: number, symbol: K_τ, meaning: Buckling stress in shear over the Euler stress}
  wheel_share: {type: number, meaning: Wheel load over that which alone would buckle the panel}
  comparison_stress: {type: stress, symbol: σ_cp, meaning: Compression and shear as one stress}
  elastic_critical_stress: {type: stress, meaning: Comparison stress at which it would buckle if it stayed elastic}
  critical_stress: {type: stress, symbol: σ_cr, meaning: Comparison stress at which it buckles}
  buckling_factor: {type: number, symbol: ν, role: minimum, meaning: Factor of safety against buckling}
  allowable_stress: {type: stress, symbol: σ_a, role: maximum, meaning: Allowable comparison stress}
