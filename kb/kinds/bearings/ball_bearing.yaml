kind: ball_bearing
title: Ball bearing, rated from its balls
main:
  given: [load]
  is: ["{ball_count} balls of {ball_diameter}"]
facts:
  load: {type: force, symbol: P, meaning: Load on the bearing}
  speed: {type: rotational_speed, symbol: N, meaning: Speed of the shaft}
  type: {choices: [radial, thrust], role: feature, meaning: Whether the load is across the shaft or along it}
  race: {choices: [flat, grooved, cast_iron], role: feature,
         meaning: "Hardened steel balls on flat, conical or cylindrical races, or in grooves; or iron balls on iron"}
  service: {choices: [continuous, intermittent, hook], role: coefficient, meaning: "How much it turns. A hook only swivels"}
  ball_count: {type: count, symbol: Z, min: 3, role: size, meaning: Number of balls}
  ball_diameter: {type: length, symbol: d, role: size, meaning: Diameter of a ball}
  race_diameter: {type: length, symbol: D, role: size, meaning: Diameter of the circle through the centres of the balls}
  ball_load: {type: force, symbol: P_0, meaning: Load on the most loaded ball}
  specific_load: {type: stress, symbol: k, meaning: Load on that ball over the square of its diameter}
  allowable_specific_load: {type: stress, symbol: k_a, max: 100 MPa, role: maximum, meaning: Greatest specific load for the races and service}
