kind: gearbox
title: Bought gearbox, or the gear unit of a geared motor
leaves_out: [gearboxes' heating and shaft loads]
main:
  is: ["ratio {ratio}", "{rated_torque}"]
  checks: [rated_torque]
  bought: [rated_torque]
facts:
  model: {type: text, role: size, meaning: The maker's name for it}
  count: {type: count, symbol: n_g, min: 1, max: 64, role: feature, meaning: Number of like gearboxes that share the work}
  ratio: {type: number, symbol: i, min: 0.1, max: 100000, role: size, meaning: Speed of its input over that of its output}
  efficiency: {type: number, symbol: η, min: 0.1, max: 1, role: coefficient, meaning: The maker's efficiency at full load}
  weight: {type: force, role: feature, meaning: "Weight of one, with the motor of a geared motor"}
  rated_torque: {type: moment, symbol: T_N, role: size, meaning: The maker's rated torque at the output shaft}
  rated_peak_torque: {type: moment, role: feature, meaning: Torque that the maker allows at the output shaft for a moment}
  motion: {choices: gearbox_service.motion, role: coefficient, meaning: What it drives}
  usual_service_factor: {type: number, meaning: Service factor that is usual for this motion and duty}
  service_factor: {type: number, symbol: f_s, min: 1, max: 6, role: coefficient, meaning: Factor on the running torque for the duty}
  torque: {type: moment, symbol: T, meaning: Torque that each gives in steady running at full load}
  starting_torque: {type: moment, symbol: T_s, meaning: Torque that each gives at every start}
  peak_torque: {type: moment, symbol: T_max, meaning: Greatest torque that each may meet}
  required_torque: {type: moment, symbol: T_req, role: minimum, meaning: Rated torque to ask a supplier for}
