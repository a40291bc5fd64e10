tooth_geometry_factor:
  meaning: AGMA geometry factor J, for a full-depth spur tooth, loaded at the highest point of single contact
  takes: {teeth: number, mate_teeth: number, pressure_angle: number}
  gives: number
