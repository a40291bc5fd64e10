# Each is for the frame's own weight, and its loads times the load factor.
frame_stands:
  meaning: Whether the frame holds its shape and its place, with slack ropes taken out
  takes: {frame: solution, load_factor: number}
  gives: yes_no
frame_buckling_ratio:
  meaning: Buckling ratio of the whole frame, its loads over those at which it buckles
  takes: {frame: solution, load_factor: number}
  gives: number
tube_stress:
  meaning: Greatest equivalent stress in a group
  takes: {frame: solution, load_factor: number, group: count}
  gives: stress
tube_euler_ratio:
  meaning: Greatest compression over Euler's load in a group, each member as a strut with pinned ends
  takes: {frame: solution, load_factor: number, group: count}
  gives: number
tube_tension:
  meaning: Greatest tension in a group
  takes: {frame: solution, load_factor: number, group: count}
  gives: force
tube_compression:
  meaning: Greatest compression in a group
  takes: {frame: solution, load_factor: number, group: count}
  gives: force
stay_pull:
  meaning: Greatest pull in a rope
  takes: {frame: solution, load_factor: number, rope: count}
  gives: force
foot_load:
  meaning: Greatest downward force on some nodes, each taken alone
  takes: {frame: solution, load_factor: number, nodes: text}
  gives: force
foot_uplift:
  meaning: Greatest upward force on some nodes, each taken alone
  takes: {frame: solution, load_factor: number, nodes: text}
  gives: force
foot_shear:
  meaning: Greatest horizontal force on some nodes, each taken alone
  takes: {frame: solution, load_factor: number, nodes: text}
  gives: force
foot_moment:
  meaning: Greatest moment on some nodes, each taken alone
  takes: {frame: solution, load_factor: number, nodes: text}
  gives: moment
node_deflection:
  meaning: Greatest movement of some nodes along an axis, with its sign
  takes: {frame: solution, load_factor: number, cambered: yes_no, nodes: text, axis: text}
  gives: length
