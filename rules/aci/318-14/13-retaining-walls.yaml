standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/13-retaining-walls.yaml
    rules: [retaining_wall.needs_development]
  - from: methods/retaining-walls.yaml
    rules: [heel_method, retaining_wall.heel_is_relieved, retaining_wall.M_bars, retaining_wall.M_service,
      retaining_wall.bearing, retaining_wall.flexure, retaining_wall.shear, retaining_wall.min_steel,
      retaining_wall.plain_concrete, retaining_wall.bar_spacing, retaining_wall.crack_spacing,
      retaining_wall.min_horizontal, retaining_wall.horizontal_spacing, retaining_wall.horizontal_clear_spacing,
      retaining_wall.yield_strength]
