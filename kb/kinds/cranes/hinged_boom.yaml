kind: hinged_boom
title: Level boom that ropes raise about a hinge
main:
  given: [length, weight, trolley_load]
  is: ["{length}", "weighs {weight}"]
  checks: [service_factor, broken_rope_factor]
facts:
  length: {type: distance, symbol: l, role: feature, meaning: From the hinge to the trolley's farthest place}
  width: {type: distance, symbol: b, role: feature, meaning: Distance between the two hinges}
  depth: {type: distance, role: feature, meaning: Height of the boom's side}
  weight: {type: force, symbol: F_B, role: feature, meaning: Weight of the boom}
  centre_of_gravity: {type: distance, symbol: c, role: feature, meaning: From the hinge to that weight}
  trolley_load: {type: force, symbol: P, meaning: Trolley and load together}
  wind_pressure: {type: area_load, symbol: q, role: minimum, meaning: Pressure of the wind in service}
  wind_force: {type: force, symbol: F_w, meaning: Force of the wind on the boom's side}
  raised_angle: {type: angle, symbol: θ, min: 10 deg, max: 120 deg, role: feature, meaning: Angle of the raised boom above level}
  raising_time: {type: time, role: feature, meaning: Time to raise the boom}
  attachment: {type: distance, symbol: L, role: size, meaning: From the hinge to where the ropes hold the boom}
  balanced_attachment: {type: distance, meaning: Attachment at which the trolley bends the boom as much at the tip as in the span}
  mast_height: {type: distance, symbol: h, role: size, meaning: Height of the guide sheaves above the hinge}
  level_rope_height: {type: distance, meaning: Mast height at which the ropes of the raised boom are level}
  mast_setback: {type: distance, symbol: s, min: 0 m, role: feature, meaning: Distance of the guide sheaves behind the hinge}
  lowered_rope_length: {type: distance, meaning: "From the guide sheaves to the attachment, with the boom down"}
  raised_rope_length: {type: distance, meaning: "From the guide sheaves to the attachment, with the boom up"}
  rope_arm: {type: distance, symbol: r, meaning: "Arm of the ropes about the hinge, with the boom down"}
  luffing_pull: {type: force, meaning: Pull of all the ropes that starts the empty boom upwards}
  service_pull: {type: force, meaning: "Pull of all the ropes or forestays, with the loaded trolley at the tip"}
  forestays: {type: yes_no, role: feature, meaning: Rigid stays carry the lowered boom in place of the ropes}
  forestays_checked: {type: yes_no, meaning: "The stays are checked for that pull, as tubes of the crane's frame or elsewhere"}
  rope_load: {type: force, meaning: Greatest pull of all the ropes together}
  holding_torque: {type: moment, meaning: Torque that this pull puts on the motor shaft of the boom hoist}
  service_factor: {type: number, meaning: Breaking force of all the falls over that pull}
  broken_rope_factor: {type: number, meaning: The same with one rope broken}
  hinge_load: {type: force, symbol: F_H, meaning: "Greatest force on both hinges together, with the boom up or down"}
  hinge_bearings: {type: count, min: 2, role: feature, meaning: Bearings in both hinges together}
  bearing_load: {type: force, meaning: "Greatest radial load on one of them, with the wind's moment"}
parts:
  winch:
    kind: hoist
    meaning: "The boom hoist, whose leads are the ropes. Its load is the luffing pull, or half their greatest pull if that is more"
    hand:
      # Gears and shafts that are sized in fatigue can stand about twice their load at rest.
      load: max(luffing_pull, rope_load / 2)
      lift: lowered_rope_length - raised_rope_length
  hinge_pin:
    kind: pin
    meaning: The pin of each hinge
    hand: {shear: bearing_load}
  hinge_bearing:
    kind: rolling_bearing
    meaning: Each bearing of the hinges
    hand: {radial_load: bearing_load, axial_load: wind_force / hinge_bearings, motion: '"pivoting"'}
