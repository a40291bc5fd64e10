- id: radius-indicator
  clause: "(c)"
  title: An indicator of the outreach
  check: radius_indicator
  when: rating_varies
  otherwise: The rated load is the same at every outreach
  cite: paragraph (c)
  examples:
    - {rating_varies: yes, radius_indicator: no, expect: fail}

- id: guards
  clause: "(e)(1)"
  title: Guards over moving parts
  check: moving_parts_guarded
  cite: paragraph (e)(1)
  examples:
    - {moving_parts_guarded: no, expect: fail}

- id: hook-latch
  clause: "(e)(2)"
  title: The load is secured against coming off
  check: hook_latched
  cite: paragraph (e)(2)
  examples:
    - {hook_latched: no, expect: fail}

- id: controls-marked
  clause: "(f)(1)(i)"
  title: Marking of the controls
  check: controls_marked
  cite: paragraph (f)(1)(i)
  examples:
    - {controls_marked: no, expect: fail}

- id: self-centring-controls
  clause: "(f)(1)(ii)"
  title: Control levers return to off
  check: self_centring_controls
  cite: paragraph (f)(1)(ii)
  examples:
    - {self_centring_controls: no, expect: fail}

- id: boom-stops
  clause: "(f)(2)"
  title: Boom stops or an automatic limit
  check: boom_limited
  when: luffing_boom
  otherwise: The boom cannot be raised
  cite: paragraph (f)(2)
  examples:
    - {luffing_boom: yes, boom_limited: no, expect: fail}

- id: details
  clause: "(f)(3), (f)(4)(ii), (iv), (f)(6), (f)(8)"
  manual: Pedals are non-skid, tall ladders meet 1917.118, access near moving parts has a sign and a signal, ballast is as designed, and exhaust is led away
  cite: paragraph (f)(3), (f)(4)(ii), (iv), (f)(6), (f)(8)

- id: access
  clause: "(f)(4)"
  title: Safe access to the cab and footwalks
  check: ground_access
  cite: paragraph (f)(4)
  examples:
    - {ground_access: no, expect: fail}

- id: footwalk-load
  clause: "(f)(4)(i)"
  title: Design load of the footwalks
  check: footwalk_load >= 100 lbf/ft^2
  when: footwalk
  otherwise: The crane has no footwalk
  cite: paragraph (f)(4)(i)
  examples:
    - {footwalk: yes, footwalk_load: 4.79 kPa, expect: pass}
    - {footwalk: yes, footwalk_load: 4.78 kPa, expect: fail}

- id: stairs
  clause: "(f)(4)(iii)"
  title: Handrails on stairs
  check: stairs_have_handrails
  cite: paragraph (f)(4)(iii)
  examples:
    - {stairs_have_handrails: no, expect: fail}

- id: view
  clause: "(f)(5)(i)"
  title: The operator's view
  check: clear_view
  cite: paragraph (f)(5)(i)
  examples:
    - {clear_view: no, expect: fail}

- id: seat-belt
  clause: "(f)(5)(ii)"
  title: A lap belt on the operator's seat
  check: seat_belt
  when: seat_travels
  otherwise: The seat does not travel at high speed with the trolley
  cite: paragraph (f)(5)(ii)
  examples:
    - {seat_travels: yes, seat_belt: no, expect: fail}

- id: live-parts
  clause: "(f)(9)"
  title: Live parts are enclosed
  check: live_parts_enclosed
  cite: paragraph (f)(9)
  examples:
    - {live_parts_enclosed: no, expect: fail}

- id: fire-extinguisher
  clause: "(f)(10)"
  title: A fire extinguisher in the cab
  check: fire_extinguisher
  cite: paragraph (f)(10)
  examples:
    - {fire_extinguisher: no, expect: fail}

- id: load-marking
  clause: "(g)(2)"
  title: The rated load is marked on each side and in the cab
  check: rated_load_marked and rated_load_in_cab
  cite: paragraph (g)(2)
  examples:
    - {rated_load_marked: yes, rated_load_in_cab: no, expect: fail}

- id: wind-indicator
  clause: "(g)(3)(i), (g)(3)(ii)"
  title: A wind indicator with warning and shutdown speeds
  check: wind_alarm
  when: outdoors
  otherwise: The crane stands indoors
  cite: paragraph (g)(3)(i), (g)(3)(ii)
  examples:
    - {wind_alarm: no, expect: fail}

- id: wind-instructions
  clause: "(g)(3)(iii)"
  title: Instructions for high wind
  check: wind_instructions
  when: outdoors
  otherwise: The crane stands indoors
  cite: paragraph (g)(3)(iii)
  examples:
    - {wind_instructions: no, expect: fail}

- id: track-stops
  clause: "(g)(6)(i)"
  title: Stops or bumpers at the ends of the tracks
  check: track_stops
  cite: paragraph (g)(6)(i)
  examples:
    - {track_stops: no, expect: fail}

- id: stop-height
  clause: "(g)(6)(i)"
  title: A stop that meets the tread is as high as the wheel's radius
  check: stop_height >= stopped_wheel_diameter / 2
  when: tread_stops
  otherwise: No stop meets the tread of a wheel
  cite: paragraph (g)(6)(i)
  examples:
    - {tread_stops: yes, stopped_wheel_diameter: 12 in, stop_height: 6 in, expect: pass}
    - {tread_stops: yes, stopped_wheel_diameter: 12 in, stop_height: 5.9 in, expect: fail}

- id: adjacent-bumpers
  clause: "(g)(6)(ii)"
  title: Bumpers between cranes or trolleys
  check: adjacent_bumpers
  when: shares_track
  otherwise: Nothing else runs on its tracks
  cite: paragraph (g)(6)(ii)
  examples:
    - {shares_track: yes, adjacent_bumpers: no, expect: fail}

- id: truck-guards
  clause: "(g)(7)"
  title: Guards on the trucks
  check: truck_guards
  when: people_near_track
  otherwise: Nobody passes or works by the tracks
  cite: paragraph (g)(7)
  examples:
    - {people_near_track: yes, truck_guards: no, expect: fail}

- id: pedestrian-clearance
  clause: "(g)(8)"
  title: Clearance for people beside the crane
  check: pedestrian_clearance >= 0.91 m
  when: people_near_track
  otherwise: Nobody passes or works by the tracks
  cite: paragraph (g)(8)
  note: The text gives it in both systems of units, and rounds the metric figure to 0.91 m.
  examples:
    - {people_near_track: yes, pedestrian_clearance: 3 ft, expect: pass}
    - {people_near_track: yes, pedestrian_clearance: 0.9 m, expect: fail}

- id: warning-device
  clause: "(g)(9)"
  title: Warning of travel
  check: travel_warning
  cite: paragraph (g)(9)
  examples:
    - {travel_warning: no, expect: fail}

- id: communication
  clause: "(g)(10)"
  title: Communication between the cab and the ground
  check: cab_communication
  cite: paragraph (g)(10)
  examples:
    - {cab_communication: no, expect: fail}

- id: limit-bypass
  clause: "(g)(11)"
  title: Bypasses of limit switches are secured
  check: bypass_secured
  cite: paragraph (g)(11)
  examples:
    - {bypass_secured: no, expect: fail}

- id: required-line-clearance
  derive: required_line_clearance = 10 ft + 0.4 in * max(0, line_voltage / 1000 V - 50)
  cite: paragraph (i)(5)(i)
  note: The other way allowed above 50 kV, twice the length of the insulator, is not used.

- id: line-clearance
  clause: "(i)(5)(i)"
  title: Clearance from a power line
  check: line_clearance >= required_line_clearance
  when: near_power_line
  otherwise: It works near no live power line
  cite: paragraph (i)(5)(i)
  examples:
    - {near_power_line: yes, line_voltage: 33000 V, line_clearance: 10 ft, expect: pass}
    - {near_power_line: yes, line_voltage: 33000 V, line_clearance: 9.9 ft, expect: fail}
    - {near_power_line: yes, line_voltage: 110000 V, line_clearance: 12 ft, expect: pass}
    - {near_power_line: yes, line_voltage: 110000 V, line_clearance: 11.9 ft, expect: fail}

- id: platform-fittings
  clause: "(j)(1)(iii), (j)(3)"
  manual: The personnel platform is railed, marked, gated, roofed where needed and secured, and the boom cannot move by accident
  when: hoists_people
  otherwise: The crane hoists no people
  cite: paragraph (j)(1)(iii), (j)(3)

- id: platform-factor
  clause: "(j)(1)(iii)(B)"
  title: Strength of the personnel platform
  check: platform_factor >= 4
  when: hoists_people
  otherwise: The crane hoists no people
  cite: paragraph (j)(1)(iii)(B)
  examples:
    - {hoists_people: yes, platform_factor: 4, expect: pass}
    - {hoists_people: yes, platform_factor: 3.9, expect: fail}

- id: powered-lowering
  clause: "(j)(2)"
  title: People are raised and lowered under power
  check: powered_lowering
  when: hoists_people
  otherwise: The crane hoists no people
  cite: paragraph (j)(2)
  examples:
    - {hoists_people: yes, powered_lowering: no, expect: fail}

- id: platform-railing
  clause: "(j)(8)"
  title: Height of the railing on the spreader's platform
  check: 39 in <= platform_railing_height <= 45 in
  when: hoists_people and load_handling == "spreader"
  otherwise: No people ride on a spreader
  cite: paragraph (j)(8)
  note: A railing fitted up to 3 October 1983 need only be 36 in high.
  examples:
    - {hoists_people: yes, load_handling: spreader, platform_railing_height: 39 in, expect: pass}
    - {hoists_people: yes, load_handling: spreader, platform_railing_height: 38 in, expect: fail}
    - {hoists_people: yes, load_handling: spreader, platform_railing_height: 45 in, expect: pass}
    - {hoists_people: yes, load_handling: spreader, platform_railing_height: 46 in, expect: fail}

- id: anti-two-block
  clause: "(j)(10)"
  title: An anti-two-blocking device
  check: anti_two_block
  when: hoists_people
  otherwise: The crane hoists no people
  cite: paragraph (j)(10)
  examples:
    - {hoists_people: yes, anti_two_block: no, expect: fail}

- id: required-test-load
  derive: required_test_load = 1.25 * capacity
  source: 29 CFR 1919.71
  cite: paragraph (c), for a crane with a trolley

- id: proof-load
  clause: "1919.71(c)"
  title: Proof load
  check: test_load >= required_test_load
  source: 29 CFR 1919.71
  cite: paragraph (c), for a crane with a trolley
  examples:
    - {capacity: 40 t, test_load: 50 t, expect: pass}
    - {capacity: 40 t, test_load: 49.9 t, expect: fail}
