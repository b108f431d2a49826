standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/13-retaining-walls.yaml
    rules: [retaining_wall.needs_development]
  - from: methods/retaining-walls.yaml
    rules: [heel_method, retaining_wall.heel_is_relieved, retaining_wall.M_bars, retaining_wall.M_service]
  - from: methods/retaining-walls.yaml
    rules:
      - retaining_wall.bearing: 13.3.1  # Soil pressure
      - retaining_wall.flexure: "11.1.4, 7.5"  # Flexural strength
      - retaining_wall.shear: "11.1.4, 7.5"  # Shear strength
      - retaining_wall.plain_concrete: 11.1.4  # Strength of a wall without bars
      - retaining_wall.min_horizontal: Table 11.6.1  # Least horizontal steel of the stem
      - retaining_wall.horizontal_clear_spacing: "25.2"  # Clear spacing of the horizontal bars
      - retaining_wall.yield_strength: Table 20.2.2.4(a)  # Yield strength of the bars
  - from: methods/retaining-walls.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - retaining_wall.min_steel: 7.6.1  # Least main steel
      - retaining_wall.bar_spacing: 7.7.2  # Spacing of the main bars
      - retaining_wall.crack_spacing: Table 24.3.2  # Bar spacing for crack control
      - retaining_wall.horizontal_spacing: 11.7.3.1  # Spacing of the horizontal bars
