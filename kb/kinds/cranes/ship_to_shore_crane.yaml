kind: ship_to_shore_crane
title: Ship-to-shore container crane with its machinery on the trolley
extends: container_crane
leaves_out:
  - the joints that are not listed as welds or bolts
  - the frames of the trolley and bogies
  - the spreader and its fastening to the ropes
  - the gantry drive
  - the quay
main:
  given: [capacity, outreach, gauge, backreach, hoist.lift, hoist.speed, trolley.speed, trolley_weight]
  confirm: [rail_yield_strength, hoist.acceleration_time, trolley.acceleration_time, boom.raising_time, boom.winch.rope.required_factor, frame.load_factor, counterweight.required_factor]
  supports: ["under one leg {corner_load} on {corner_wheels} wheels", "wheel load {gantry_wheel.greatest_load}", "legs {leg_spacing} apart"]
facts:
  outreach: {type: distance, role: feature, meaning: Reach of the trolley beyond the waterside rail}
  gauge: {type: distance, role: feature, meaning: Distance between the rails}
  backreach: {type: distance, min: 0 m, role: feature, meaning: Reach of the trolley beyond the landside rail}
  leg_spacing: {type: distance, role: feature, meaning: Distance between the middles of the legs along a rail}
  leg_clearance: {type: distance, role: feature, meaning: Clear width between the legs for a container to pass}
  trolley_weight: {type: force, symbol: W_t, role: feature, meaning: Weight of the trolley with its machinery}
  moving_load: {type: force, symbol: W, meaning: "Trolley, block and rated load together"}
  structure: {type: solution, meaning: "The frame on its supports, without its loads"}
  waterside_rail: {type: distance, signed: true, meaning: The x of the waterside rail in the frame}
  boom_hinge: {type: distance, signed: true, meaning: The x of the boom's hinge in the frame}
  framed_boom_weight: {type: force, meaning: "Weight of the frame beyond the hinge, with half that of the stays"}
  framed_boom_centre: {type: distance, meaning: From the hinge to that weight}
  tip_deflection_along: {type: length, meaning: Greatest movement of the boom's tip along the boom}
  tip_deflection_across: {type: length, meaning: Greatest movement of the boom's tip along the rails}
  tip_deflection_vertical: {type: length, meaning: Greatest movement of the boom's tip up or down}
  corner_load: {type: force, meaning: "Greatest load under one leg, with the wind on the boom and the load"}
  corner_wheels: {type: count, min: 1, role: size, meaning: Wheels under each leg}
  rail_yield_strength: {type: stress, min: 150 MPa, max: 1400 MPa, role: feature, meaning: Yield strength of the gantry's rails and wheels}
  required_contact_area: {type: surface, meaning: Area under one leg that would keep the mean stress to a fifth of that strength}
parts:
  trolley:
    kind: travel_drive
    meaning: The trolley's wheels and drive
    hand: {weight: moving_load, travels: '"trolley"'}
  boom:
    kind: hinged_boom
    meaning: The part of the girder that is raised
    hand:
      length: outreach - boom.mast_setback
      trolley_load: moving_load
      wind_pressure: service_wind_pressure
  frame:
    kind: frame
    meaning: "The whole structure with the boom down. x runs towards the water, and its deflections are those of the boom's tip"
  counterweight:
    kind: counterweight
    meaning: The ballast that keeps the crane from tipping
    hand: {load: moving_load, outreach: outreach, gauge: gauge, backreach: backreach}
  gantry_wheel:
    kind: rail_wheel
    meaning: The most loaded wheel under a leg
    hand: {greatest_load: corner_load / corner_wheels, yield_strength: rail_yield_strength}
  platform_bolts:
    kind: bolt_group
    optional: true
    meaning: The bolts by which the machinery platform hangs from the trolley
    hand: {load: moving_load}
  welds: {kind: weld_group, list: true, optional: true, meaning: Highly loaded welds}
  decisions: {kind: concept_choice, list: true, optional: true, meaning: Choices between concepts}
