standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

checks:
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    for: plan
    when: farthest_pile <= 2*h
    otherwise: {en: the cap is slender enough for the sectional checks alone, ko: 단면 검토만으로 충분한 기초판입니다}
    not_checked:
      - {reason: {en: the piles are so near the column that a strut-and-tie model may be needed, ko: 말뚝이 기둥에 가까워 스트럿-타이 모델 검토가 필요할 수 있습니다}}
    examples: [{given: {farthest_pile: 30, h: 36}, expect: not_checked}]

takes:
  - from: aci/318-19/13-foundations.yaml
    rules: [pile_band, bearing_spread, footing.M_bars, footing.needs_development, footing.band,
      footing.column_bearing, footing.min_depth, pile_cap.min_depth]
  - from: methods/footings.yaml
    rules: [footing.steel_used, footing.hook_would_do, footing.bars_in_tension, footing.M_shear, pile_cap.M_shear,
      pile_cap.is_stocky, footing.bearing, pile_cap.pile_reaction, pile_cap.pile_uplift, pile_cap.flexure,
      footing.top_flexure, pile_cap.weighted_flexure, pile_cap.weighted_shear, pile_cap.weighted_punching,
      footing.min_steel, footing.bar_spacing, footing.top_min_steel, footing.top_bar_spacing,
      footing.top_clear_spacing]
  - from: methods/footings.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [{footing.flexure: {also: []}}]
