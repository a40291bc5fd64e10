kind: portable_gantry
title: Portable gantry, a beam on two A-frames with castors
extends: hoist_track
leaves_out:
  - the joints of the beam to the frames, which must be rigid, and the ties between the feet
  - pins that set the height, and a sloping or soft floor
  - a wheel within a flange's width of a free end
  - the hoist and its trolley
facts:
  height: {type: distance, symbol: h, role: feature, min: 0.5 m, max: 15 m, meaning: Height of the beam above the floor}
  leg_spread: {type: distance, symbol: b, role: size, max: 15 m, meaning: Distance between the two castors of a frame}
  weight: {type: force, symbol: G, meaning: Weight of the beam and the legs}
  sway_flexibility: {type: number, meaning: Lean along the beam under a level force as great as the hanging load}
  sway_factor: {type: number, symbol: k_δ, meaning: Rise of the sway from the load leaning with it}
  sway: {type: length, symbol: δ_h, meaning: Movement of the beam along itself under the level force}
  allowable_sway: {type: length, role: maximum, meaning: Greatest sway}
  corner_moment: {type: large_moment, symbol: M_k, meaning: "Moment between the beam and a frame, with its factors"}
  castor_load: {type: force, meaning: Greatest load on a castor with impact and the level force}
  castor_capacity: {type: force, role: size, meaning: Rated load of each castor}
  tipping_share: {type: number, meaning: "Level force at the beam over the weight, with the margin against tipping"}
  least_spread: {type: distance, role: minimum, meaning: Spread of the legs that keeps it from tipping}
parts:
  leg:
    kind: beam_column
    meaning: Each of the four legs
    hand: {length: "hypot(height, leg_spread / 2)", elastic_modulus: elastic_modulus}
main:
  given: [capacity, span, height, hoist_speed, hoist_weight]
  confirm: [beam.steel, leg.steel, beam.unbraced_length, wheels, wheelbase, flange.edge_distance, beam.detail, leg.detail]
  classes: ["group {crane_group}", "class {service_class}"]
  is: ["{section}", "span {span}", "{height} high", "castors {leg_spread} apart"]
  checks: [deflection, sway, leg_spread, castor_capacity]
  parts: [flange, beam, leg]
  supports: ["on a castor {castor_load}", "weight {weight}"]
