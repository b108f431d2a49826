standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  s_clear_min:
    title: {en: Least clear spacing, ko: 철근의 최소 순간격}
    symbol: s_clear,min
    clause: 4.2.2(1)
    unit: mm
    formula: max(25*mm, db, s_aggregate)
    examples: [{given: {db: 22.2, aggregate: 25}, expect: 33.33}, {given: {db: 31.8, aggregate: 20}, expect: 31.8}]

checks:
  beam.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    clause: 4.2.2(1)
    also: [slab, footing, pile_cap, retaining_wall]
    for: face
    when: As > 0
    otherwise: {en: this face has no bars, ko: 이 면에는 철근이 없습니다}
    require: s_clear >= s_clear_min
    examples: [{given: {As: 2000, s_clear: 30, db: 22.2, aggregate: 25}, expect: fail}]
  beam.layer_spacing:
    title: {en: Clear distance between layers, ko: 상하 철근의 순간격}
    clause: 4.2.2(2)
    for: face
    only_if: layer_count > 1
    require: layer_clear >= 25*mm
    examples: [{given: {layer_count: 2, layer_clear: 20}, expect: fail}]

left_out:
  - {clause: "4.1", title: {en: Hooks and bends, ko: 표준갈고리와 구부림}}
  - {clause: 4.2.2(6), title: {en: Bundled bars, ko: 다발철근}}
  - {clause: 4.4.1, members: [beam], title: {en: Ties around a beam's compression bars, ko: 보 압축철근의 횡철근}}
  - {clause: "4.7", title: {en: Structural integrity steel, ko: 구조 일체성 철근}}
