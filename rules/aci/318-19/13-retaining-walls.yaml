standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  retaining_wall.needs_development:  # The bars have a force to develop
    note: {en: A toe or heel under d/2 bears without bending., ko: 길이가 d/2 미만인 앞굽과 뒷굽은 휨 없이 지지된다고 봅니다.}
    cases:
      - {when: (element == "toe" and toe < d/2) or (element == "heel" and heel < d/2), formula: "false"}
      - {formula: M_bars > 0 and not hook_would_do}
    examples:
      - {given: {element: toe, toe: 140 mm, d: 300 mm}, expect: false}
      - {given: {element: toe, toe: 160 mm, d: 300 mm, M_bars: 5 kN*m, hook_would_do: false}, expect: true}

takes:
  - from: methods/retaining-walls.yaml
    rules:
      - heel_method  # Load on the heel
      - retaining_wall.heel_is_relieved  # The soil's reaction relieves the heel
      - retaining_wall.M_bars  # Moment that stresses these bars
      - retaining_wall.M_service  # Service moment at the root
      - retaining_wall.plain_concrete: 13.3.6  # Strength of a wall without bars
      - retaining_wall.min_horizontal: Table 11.6.1  # Least horizontal steel of the stem
      - retaining_wall.horizontal_spacing: 11.7.3.1  # Spacing of the horizontal bars
  - from: methods/retaining-walls.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - retaining_wall.crack_spacing: Table 24.3.2  # Bar spacing for crack control
      - retaining_wall.yield_strength: Table 20.2.2.4(a)  # Yield strength of the bars
      - retaining_wall.bearing: 13.3.1  # Soil pressure
      - retaining_wall.flexure: "13.3.6, 7.5"  # Flexural strength
      - retaining_wall.shear: "13.3.6, 7.5"  # Shear strength
      - retaining_wall.min_steel: 7.6.1  # Least main steel
      - retaining_wall.bar_spacing: 7.7.2  # Spacing of the main bars
      - retaining_wall.horizontal_clear_spacing: "25.2"  # Clear spacing of the horizontal bars
