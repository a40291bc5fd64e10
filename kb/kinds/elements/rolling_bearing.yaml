kind: rolling_bearing
title: Rolling bearing
leaves_out: [bearings' limiting speeds and makers' own ratings]
main:
  given: [radial_load, axial_load, speed]
  is: ["{designation}", "rated {dynamic_rating}", "static {static_rating}"]
  checks: [life, static_factor]
  bought: [dynamic_rating]
facts:
  type: {choices: [deep_groove_ball, cylindrical_roller, spherical_roller], role: feature, meaning: Type of bearing}
  designation: {type: text, role: size, meaning: "Its standard name, such as 6208 or 22212"}
  in_series: {type: yes_no, meaning: Whether it is one of the built-in series}
  bore: {type: length, symbol: d, role: size, meaning: Bore of the inner ring}
  outside_diameter: {type: length, symbol: D, meaning: Diameter of the outer ring}
  width: {type: length, symbol: B, meaning: Width of the rings}
  shaft_diameter: {type: length, meaning: "Diameter of the shaft, from which its seat may be turned down"}
  required_bore: {type: length, role: minimum, meaning: Least diameter of its seat on the shaft}
  suitable_designations: {type: text, list: true, meaning: "Bearings of the series that fit and carry the loads, from the smallest"}
  motion: {choices: [running, pivoting], role: feature, meaning: "Whether it runs, or only swings slowly as in a hinge"}
  radial_load: {type: force, symbol: F_r, meaning: Greatest load across the shaft}
  axial_load: {type: force, symbol: F_a, meaning: Greatest load along the shaft}
  speed: {type: rotational_speed, symbol: n, meaning: Speed of the turning ring}
  dynamic_rating: {type: force, symbol: C, role: size, meaning: The maker's basic dynamic load rating}
  static_rating: {type: force, symbol: C_0, role: size, meaning: The maker's basic static load rating}
  e: {type: number, symbol: e, role: feature, meaning: The maker's limit of axial over radial load}
  y0: {type: number, symbol: Y_0, role: coefficient, meaning: The maker's axial factor for the static load}
  y1: {type: number, symbol: Y_1, role: feature, meaning: The maker's axial factor up to the limit e}
  y2: {type: number, symbol: Y_2, role: feature, meaning: The maker's axial factor beyond the limit e}
  equivalent_load: {type: force, symbol: P, meaning: Radial load that wears it as the two loads do}
  mean_load_factor: {type: number, symbol: k, max: 1, role: coefficient, meaning: Cubic mean of the load over its greatest value}
  life_exponent: {type: number, symbol: p, meaning: Exponent of the life equation}
  life: {type: life, symbol: L_10h, meaning: Running time that nine bearings in ten reach}
  required_life: {type: life, role: minimum, meaning: Least life}
  required_dynamic_rating: {type: force, role: minimum, meaning: Dynamic rating that gives the least life}
  static_load: {type: force, symbol: P_0, meaning: Radial load that dents it as the two loads do}
  wanted_static_rating: {type: force, role: minimum, meaning: Static rating that a bearing is chosen for}
  static_factor: {type: number, symbol: s_0, meaning: Static rating over static load}
  required_static_factor: {type: number, role: minimum, meaning: Least static factor}
  mechanism_group: {choices: [M1, M2, M3, M4, M5, M6, M7, M8], ordered: true, meaning: FEM group of the mechanism that it is part of}
  service_class: {choices: [A, B, C, D, E, F], ordered: true, meaning: CMAA service class}
  running_hours: {type: life, symbol: T, meaning: Time that its mechanism is in motion in its whole life}
  spectrum_factor: {type: number, symbol: k_m, max: 1, meaning: Mean cube of the load over its greatest value}
