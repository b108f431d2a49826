standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  s_clear_min:  # Least clear spacing
    clause: 4.2.2(1)
    formula: max(25*mm, db, s_aggregate)
    examples:
      - {given: {db: 22.2, aggregate: 25}, expect: 33.33}
      - {given: {db: 31.8, aggregate: 20}, expect: 31.8}
      - {given: {db: 15.9, aggregate: 15}, expect: 25}
  gap_in_layer:
    title: {en: Clear spacing of the bars side by side, ko: 같은 단 철근의 순간격}
    symbol: s_side
    clause: 4.2.2(4)
    unit: mm
    formula: bar_gap
    examples: [{given: {bar_gap: 60}, expect: 60}]

checks:
  beam.layer_spacing:  # Clear distance between layers
    clause: 4.2.2(2)
    also: [corbel, deep_beam]
    only_if: layer_count > 1
    require: layer_clear >= 25*mm
    examples: [{given: {layer_count: 2, layer_clear: 25}, expect: pass}, {given: {layer_count: 2, layer_clear: 24.5}, expect: fail}]
  beam.lap_clear_spacing:
    title: {en: Clear spacing beside a lap, ko: 겹침이음부의 순간격}
    note:
      en: It takes the lapped bars as side by side. Laps that lie one behind the other keep the bars' own spacing.
      ko: 겹침이음 철근이 옆으로 나란히 놓인다고 본 값입니다. 안쪽으로 겹치면 원래의 순간격이 유지됩니다.
    clause: 4.2.2(4)
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    advisory: true
    only_if: has_laps and given(gap_in_layer)
    require: gap_in_layer - db >= s_clear_min
    examples:
      - {given: {lapped: true, gap_in_layer: 62, db: 22.2, aggregate: 30}, expect: fail}
      - {given: {lapped: true, gap_in_layer: 63, db: 22.2, aggregate: 30}, expect: pass}

takes:
  - from: methods/detailing.yaml
    rules:
      beam.clear_spacing: {clause: 4.2.2(1), examples: [{given: {As: 2000, s_clear: 30, db: 22.2, aggregate: 25}, expect: fail}]}  # Clear spacing of bars

left_out:
  - {clause: "4.1", title: {en: Hooks and bends, ko: 표준갈고리와 구부림}}
  - {clause: 4.2.2(6), title: {en: Bundled bars, ko: 다발철근}}
  - {clause: 4.4.1, members: [beam], title: {en: Ties around a beam's compression bars, ko: 보 압축철근의 횡철근}}
  - {clause: "4.7", title: {en: Structural integrity steel, ko: 구조 일체성 철근}}
