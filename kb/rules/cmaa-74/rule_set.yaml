# CMAA 70 is applied by itself too, so that each borrowed limit is reported under the name of its real source.
title: CMAA Specification 74, for single-girder cranes and under-running hoists
source: CMAA 74
edition: 2004; read second-hand, and only its flange bending, from the printouts of a workbook
standing: standard
builds_on: cmaa-70
caveat: >
  Little of it was to hand. The impact, the dead-load factor, the allowable stresses, sideways buckling, columns and fatigue are
  borrowed from CMAA 70 of 1983, and the deflection of a track from a US Navy guide. Confirm them against a licensed copy.
  A pass is not a certificate.
leaves_out: ["CMAA 74's clauses on hoists, drives and electrical equipment", patented track]
leaves_out_of:
  light_crane: [wind, earthquake]
