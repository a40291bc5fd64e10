title: Design of a STS-crane, project report of Group 8
source: Twente 2019
edition: University of Twente, 2019; read from a scan without its figures
standing: handbook
builds_on: modern-practice
caveat: A report by first-year students is not a code, and a pass under it is no licence to build.
leaves_out: [dynamic factors, storm wind, earthquake, snag loads, fatigue of the structure, brittle fracture, safety equipment]
leaves_out_of:
  hoist: [the spreader and its fastening to the ropes]
  hinged_boom: [the locking pins of a raised boom]
