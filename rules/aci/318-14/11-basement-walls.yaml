standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/11-basement-walls.yaml
    rules: [basement_wall.factor_static, basement_wall.factor_quake, basement_wall.x_shear]
  - from: aci/318-19/11-basement-walls.yaml
    rules:
      - basement_wall.flexure: "11.5.2, 22.3"  # Flexural strength
      - basement_wall.shear: 11.5.5  # Shear strength
      - basement_wall.stirrup_spacing: Table 9.7.6.2.2  # Stirrup spacing
      - basement_wall.min_vertical: Table 11.6.1  # Least vertical steel
      - basement_wall.min_horizontal: Table 11.6.1  # Least horizontal steel
      - basement_wall.bar_spacing: "11.7.2, 11.7.3"  # Spacing of the bars
      - basement_wall.min_thickness: Table 11.3.1.1  # Least thickness
