# What the trade calls a kind or a fact. These only suggest: one name is never read as another.
# Case, spaces and punctuation do not count. A name may stand under several, and only those that fit the place are suggested.

kinds:
  monorail: [underhung, underslung, underhung beam, hoist beam, trolley beam, runway beam, monorail beam, monorail crane, lifting rail]
  runway: [gantry girder, gantry beam, crane beam, crane runway, runway beam, runway girder, crane track]
  pillar_jib: [davit, davit crane, jib, column jib, post jib, slewing jib, swing jib, free standing jib, floor mounted jib, pillar jib crane]
  wall_jib: [jib, swing jib, wall mounted jib, wall cantilever jib, wall jib crane]
  jib_crane: [jib]
  portable_gantry: [a frame, a frame gantry, gantry, mobile gantry, rolling gantry, workshop gantry]
  gantry_crane: [gantry, goliath, goliath crane, portal crane, rmg]
  overhead_crane: [eot, eot crane, bridge crane, ohc, travelling crane, traveling crane, underhung, underslung, underhung crane, underslung crane]
  ship_to_shore_crane: [sts, sts crane, quay crane, portainer]
  lifting_lug: [padeye, lug, lifting eye, eye plate]
  lifting_beam: [spreader, spreader bar, spreader beam, strongback]
  chain_block: [chain fall, hand chain hoist]
  sheave: [pulley]
  bumper: [buffer]

facts:
  capacity: &rated [swl, wll, safe working load, working load limit, rated load, rated capacity, lifting capacity, payload, capacity]
  load: *rated
  radius: [outreach, reach, jib length, boom length, working radius, span]
  span: [hanger spacing, support spacing, column spacing, bay length]
  overhang: [cantilever, cantilever length]
  height: [hub, height under boom, height under beam]
  lift: [hol, height of lift, lifting height, hook path, hook travel]
  hoist_speed: [lifting speed, lift speed]
  hoist_weight: [trolley weight, block weight]
  dynamic_factor: [impact factor, daf, hoisting factor]
  crane_group: [duty class, duty group, fem group]
  service_class: [duty class, cmaa class]
  section: [profile, beam size]
  steel: [grade, steel grade, material]
  pillar: [column, mast, post]
  arm: [boom, jib]
  foundation: [footing]
  castor_capacity: [caster capacity, caster rating]
