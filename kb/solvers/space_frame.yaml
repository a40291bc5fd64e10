space_frame:
  meaning: The nodes and the material of a frame in three dimensions
  takes: {names: "text[]", x: "length[]", y: "length[]", z: "length[]", modulus: stress, poisson_ratio: number, density: density}
  gives: solution
with_groups:
  meaning: The frame, with its groups of members
  takes: {frame: solution, names: "text[]", members: "text[]", shapes: "text[]", joints: "text[]"}
  gives: solution
with_stays:
  meaning: The frame, with ropes that carry tension only
  takes: {frame: solution, names: "text[]", members: "text[]", areas: "area[]", moduli: "stress[]"}
  gives: solution
with_supports:
  meaning: The frame, with its supports
  takes: {frame: solution, nodes: "text[]", holds: "text[]"}
  gives: solution
with_loads:
  meaning: The frame, with a case for every combination of its loads' places and directions
  takes: {frame: solution, nodes: "text[]", x: "force[]", y: "force[]", z: "force[]", reverses: "yes_no[]"}
  gives: solution
with_tubes:
  meaning: The frame, with the tube of each group
  takes: {frame: solution, widths: "length[]", walls: "length[]"}
  gives: solution
group_length:
  meaning: Length of all the members of a group
  takes: {frame: solution, group: count}
  gives: length
stay_length:
  meaning: Length of all the members of a rope
  takes: {frame: solution, rope: count}
  gives: length
