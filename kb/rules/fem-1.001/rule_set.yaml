title: FEM 1.001, Rules for the design of hoisting appliances
source: FEM 1.001
edition: 3rd edition, revised 1998; read second-hand, from clause-numbered notes
standing: standard
reserved: true
builds_on: modern-practice
caveat: Confirm its figures against a licensed copy. Later standards differ. A pass is not a certificate.
leaves_out: [brittle fracture, earthquake, tolerances, electrical and safety rules]
leaves_out_of:
  girder: [notched girder ends, end plates, rail fixings, rivets and fitted bolts]
  girder_truss: [the joints of trusses]
  plane_frame: [the joints of trusses, rivets and fitted bolts]
  slewing_crane: [the joints of slewing cranes, rivets and fitted bolts]
  cantilever_jib: [the joints of slewing cranes]
  bolt_group: [rivets and fitted bolts]
  rivets: [rivets and fitted bolts]
