kind: lever_brake
title: Any brake that is put on by a lever
extends: friction_faces
leaves_out:
  - a brake's levers, pins and anchorage
main:
  is: ["{wheel_diameter} wheel"]
  checks: [operating_force, pressure]
facts:
  wheel_diameter: {type: length, symbol: D, role: size, meaning: "Diameter of the brake wheel, or mean diameter of a cone"}
  rim_force: {type: force, symbol: F, meaning: Friction needed at the rim}
  lever_moment: {type: moment, signed: true, meaning: Moment needed about the lever's pin; negative if the brake puts itself on}
  lever_length: {type: length, symbol: l, role: size, meaning: From the lever's pin to where it is pulled}
  lever_force: {type: force, symbol: P, signed: true, meaning: Pull needed at the end of the lever}
  applied_force: {type: force, role: feature, meaning: "Pull of a weight or spring at the end of the lever, if one puts the brake on"}
  linkage_ratio: {type: number, min: 0.1, role: size, meaning: Further leverage between the operator and the lever}
  operating_force: {type: force, signed: true, meaning: Force of the operator's hand or foot}
  allowable_operating_force: {type: force, role: maximum, meaning: Greatest force asked of the operator}
parts:
  solenoid:
    kind: solenoid
    optional: true
    meaning: A solenoid that lifts the weight or spring to release the brake
    hand: {pull: applied_force / linkage_ratio}
