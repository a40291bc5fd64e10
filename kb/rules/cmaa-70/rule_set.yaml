title: CMAA Specification 70, for top-running multiple-girder electric overhead cranes
source: CMAA 70
edition: "1983 revision; read second-hand, from clause-numbered notes on a scan"
standing: standard
reserved: true
builds_on: modern-practice
caveat: >
  No table was read in the specification itself, and later editions differ, so confirm the figures against a licensed copy.
  Its drum and sheave ratios were not to hand: they come from a US Navy specification up to class C, and are assumed above it.
  A pass is not a certificate.
leaves_out: [electrical equipment]
leaves_out_of:
  girder: [notched girder ends, end plates, rail fixings, rivets and fitted bolts]
  girder_truss: [the joints of trusses]
  plane_frame: [the joints of trusses, rivets and fitted bolts]
  slewing_crane: [the joints of slewing cranes, rivets and fitted bolts]
  cantilever_jib: [the joints of slewing cranes]
  bolt_group: [rivets and fitted bolts]
  rivets: [rivets and fitted bolts]
  gear_pair: [gear ratings by AGMA]
  gearbox: [gear ratings by AGMA]
  motor: [the heating of motors]
  bridge: [runway tolerances]
  runway: [runway tolerances]
