kind: trolley
title: Trolley of a travelling crane
extends: carriage
main:
  given: [weight, speed, wheelbase, gauge]
  parts: [frame, girt, drive, brake, bumper]
facts:
  load: {type: force, symbol: Q, meaning: "Rated load, with the blocks of all its hoists"}
  weight: {type: force, symbol: W_t, role: feature, meaning: Weight of the trolley with its machinery}
  underhung: {type: yes_no, role: feature, meaning: It hangs from the bottom flange of a single girder}
  gauge: {type: distance, symbol: g, role: feature, meaning: Distance between its rails}
  drum_width: {type: length, meaning: Width of the widest drum that lies between those rails}
  dead_load_factor: {type: number, symbol: DLF_T, role: minimum, min: 1, meaning: Factor on the trolley's weight for the shocks of travel}
  end_stops: {type: yes_no, role: feature, meaning: Stops at both ends of its travel are fastened to take its blow}
parts:
  frame:
    kind: carriage_beam
    when: given(frame) or not bought
    meaning: Each side of the frame, from wheel to wheel
    hand: {length: wheelbase, shear: load / 2 + weight / 4}
  girt:
    kind: carriage_beam
    when: given(girt) or not bought
    meaning: The beam across the frame that carries the upper sheaves
    hand: {length: gauge, shear: (load + weight / 2) / 2}
  bumper:
    kind: bumper
    meaning: The trolley's bumpers
    hand: {travels: '"trolley"', weight: weight, speed: speed}
  brake:
    kind: travel_brake
    meaning: The trolley's brakes
    hand: {speed: speed}
