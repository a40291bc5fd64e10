- id: truck-length
  derive: truck.length = if(girders == 2 and wheels > 4, bogie_wheelbase, wheelbase)
  cite: with eight wheels each girder has trucks of its own

- id: truck-shear
  derive: truck.shear = wheel_load * wheels / if(girders == 2 and wheels > 4, 8, 4) + if(on_legs, pitching_moment / truck.length, 0)
  cite: statics of a beam on two wheels

- id: truck-moment
  derive: >
    truck.bending_moment = if(on_legs, pitching_moment, 0) / if(girders == 2 and wheels > 4, 4, 2)
      + wheel_load * wheels / 8 * if(girders == 2 and wheels > 4, bogie_wheelbase / 2, abs(wheelbase - gauge))
  source: hess-1912
  cite: Part X, Bridge Trucks, p. 306
  note: A gantry's legs add their moment, half to each side of the truck. Where each leg has its own truck, two share it.
  examples:
    - {wheel_load: 21000 lbf, wheelbase: 8.5 ft, gauge: 5 ft, expect: 441000 lbf*in}
    - {wheel_load: 50000 lbf, wheels: 8, bogie_wheelbase: 4 ft, expect: 100000 lbf*ft}
    - {wheel_load: 50000 lbf, wheels: 8, bogie_wheelbase: 4 ft, leg_height: 20 ft, pitching_moment: 80000 lbf*ft, expect: 120000 lbf*ft}
    - {wheel_load: 5000 lbf, girders: 1, wheelbase: 6 ft, gauge: 0 ft, expect: 15000 lbf*ft}

- id: girders-between-wheels
  title: The girders stand between the wheels
  check: wheelbase >= gauge
  cite: a girder beyond the wheels would tip its truck
  examples:
    - {wheelbase: 5 ft, gauge: 6 ft, expect: fail}

- id: girders-clear-each-other
  title: The girders clear each other
  when: girders == 2 and (present(girder.welded) or present(girder.welded_i) or present(girder.rolled) or present(girder.riveted))
  check: gauge > girder.top_width
  cite: each rail is taken to lie on the middle of its flange
  examples:
    - {girders: 2, gauge: 0.3 m, girder: {type: welded_box, welded: {flange_width: 400 mm}}, expect: fail}
    - {girders: 2, gauge: 1.4 m, girder: {type: welded_box, welded: {flange_width: 400 mm}}, expect: pass}

- id: bogie-wheels-clear-each-other
  title: The wheels of a bogie clear each other
  check: bogie_wheelbase >= drive.wheel_diameter
  when: given(bogie_wheelbase) and girders == 2 and wheels > 4
  otherwise: No bogies are given
  cite: geometry
  examples:
    - {wheels: 8, bogie_wheelbase: 0.15 m, drive: {wheel_diameter: 500 mm}, expect: fail}
