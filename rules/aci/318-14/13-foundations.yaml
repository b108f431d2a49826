standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

checks:
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    clause: 13.4.2
    for: plan
    when: "false"
    otherwise: {en: the code lets the checks of one-way and two-way shear stand in for it, ko: 1방향 및 2방향 전단 검토로 대신할 수 있습니다}
    not_checked: [{reason: {en: no strut-and-tie model is made of a cap, ko: 말뚝기초의 스트럿-타이 모델은 검토하지 않습니다}}]
    examples: [{expect: not_applicable}]

takes:
  - from: aci/318-19/13-foundations.yaml
    rules: [pile_band, bearing_spread, footing.M_bars, footing.needs_development]
  - from: methods/footings.yaml
    rules: [footing.steel_used, footing.hook_would_do, footing.bars_in_tension, footing.M_shear, pile_cap.M_shear,
      pile_cap.is_stocky]
  - from: aci/318-19/13-foundations.yaml
    rules:
      - footing.band: 13.3.3.3  # Steel in the central band
      - footing.column_bearing: Table 22.8.3.2  # Bearing under the column
      - footing.min_depth: 13.3.1  # Least depth to the bars
      - pile_cap.min_depth: 13.4.2  # Least depth to the bars
  - from: methods/footings.yaml
    rules:
      - footing.bearing: 13.3.1  # Soil pressure
      - pile_cap.pile_reaction: 13.4.1  # Pile reaction
      - pile_cap.pile_uplift: 13.4.1  # Uplift of a pile
      - pile_cap.flexure: "Table 13.2.7.1, 22.3"  # Flexural strength
      - footing.top_flexure: "Table 13.2.7.1, 22.3"  # Flexural strength of the top bars
      - pile_cap.weighted_flexure: "Table 13.2.7.1, 22.3"  # Flexural strength, with the cap's weight
      - pile_cap.weighted_shear: "13.2.7, 22.5"  # One-way shear, with the cap's weight
      - footing.min_steel: "7.6.1, 8.6.1.1"  # Least steel
      - footing.bar_spacing: "7.7.2, 8.7.2"  # Spacing of the bars
      - footing.top_min_steel: "7.6.1, 8.6.1.1"  # Least top steel
      - footing.top_bar_spacing: "7.7.2, 8.7.2"  # Spacing of the top bars
      - footing.top_clear_spacing: "25.2"  # Clear spacing of the top bars
      - footing.flexure: {also: [], clause: 'Table 13.2.7.1, 22.3'}  # Flexural strength
  - from: methods/footings.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - pile_cap.weighted_punching: Table 22.6.5.2  # Punching at the column, with the cap's weight
