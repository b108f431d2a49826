# Whether bars are lapped, and whether they come into tension.
evidence: mechanics

quantities:
  has_laps:
    title: {en: The bars have laps, ko: 겹침이음의 유무}
    formula: given(l_lap) or given(l_compression_lap) or (given(lapped) and lapped)
    examples: [{given: {l_compression_lap: 700}, expect: true}, {given: {lapped: false}, expect: false}]
  anchored_straight:
    title: {en: A straight length anchors the bars in tension, ko: 인장철근을 직선 길이로 정착하는지 여부}
    formula: given(l_straight)
    examples: [{given: {l_straight: 900}, expect: true}, {given: {l_compression: 900}, expect: false}]
  column.anchored_straight:
    also: [wall]
    formula: given(l_straight) or (given(l_compression) and not given(l_hook))
    examples: [{given: {l_compression: 900}, expect: true}, {given: {l_compression: 900, l_hook: 500}, expect: false}]
  needs_development:
    title: {en: The bars have a force to develop, ko: 정착할 힘의 유무}
    formula: "true"
    examples: [{expect: true}]
  bars_in_tension:
    title: {en: The bars come into tension, ko: 철근의 인장 여부}
    formula: needs_development
    examples: [{given: {needs_development: false}, expect: false}]
  column.bars_in_tension:
    formula: has_tension
    examples: [{given: {has_tension: false}, expect: false}]
  l_lap_assumed:
    title: {en: Lap length of the bars in tension, ko: 인장철근의 겹침이음길이 (배근)}
    symbol: l_st,prov
    unit: mm
    cases:
      - {when: given(l_lap), formula: l_lap}
      - formula: l_compression_lap
        note: {en: "Only a compression lap is given, so it is assumed for every bar.", ko: 압축 겹침이음길이만 입력되어 모든 철근에 적용한다고 가정합니다.}
        give: available.lap
        at_best: 50*m
    examples: [{given: {l_compression_lap: 700}, expect: 700}]
