weight_behind_front_support:
  meaning: Distance along x from the foremost support back to the centre of gravity
  takes: {frame: solution}
  gives: length
front_support:
  meaning: Position along x of the foremost support
  takes: {frame: solution}
  gives: length
support_spread:
  meaning: Distance along an axis between the outermost supports
  takes: {frame: solution, axis: text}
  gives: length
foremost:
  meaning: Greatest x among some nodes
  takes: {frame: solution, nodes: text}
  gives: length
mass_beyond:
  meaning: Mass of the members ahead of a plane across x, with half that of those which cross it
  takes: {frame: solution, plane: length}
  gives: mass
centre_beyond:
  meaning: Distance from the plane to the centre of that mass
  takes: {frame: solution, plane: length}
  gives: length
rigid_depth:
  meaning: Height from the lowest to the highest tube that crosses a plane across x
  takes: {frame: solution, plane: length}
  gives: length
greatest_total_load:
  meaning: Greatest sum of the loads along an axis, either way
  takes: {frame: solution, axis: text}
  gives: force
overhung_moment:
  meaning: Greatest moment of the downward loads ahead of a plane across x (side 1) or behind it (side -1)
  takes: {frame: solution, plane: length, side: number}
  gives: moment
