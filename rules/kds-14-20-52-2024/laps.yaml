# Bar sizes are told apart by diameter: D35 is 34.9 mm.
standard: KDS 14 20 52
version: "2024"
evidence: text

quantities:
  lap_tension:
    title: {en: Lap length in tension, ko: 인장 겹침이음길이}
    symbol: l_st
    clause: 4.5.2(1)
    unit: mm
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 300*mm)"}
      - {formula: "max(1.3*ld_formula, 300*mm)"}
    examples: [{given: {lap_class: B, ld_formula: 1000}, expect: 1300}]
  lap_basic:
    title: {en: Basic lap length in compression, ko: 압축 겹침이음의 기본 길이}
    symbol: l_s
    clause: Eq. 4.5-1, 4.5-2
    unit: mm
    cases:
      - {when: fy <= 400*MPa, formula: "max(min(1.4*fy/root_fck_bond - 52, 0.072*fy/MPa)*db, 300*mm)"}
      - {formula: "max(min(1.4*fy/root_fck_bond - 52, 0.13*fy/MPa - 24)*db, 300*mm)"}
    examples: [{given: {db: 25, fy: 400, root_fck_bond: 5}, expect: 720}, {given: {db: 25, fy: 500, root_fck_bond: 8}, expect: 887.5}]
  k_lap_ties:
    title: {en: Factor for the ties round a compression lap, ko: 압축 겹침이음의 횡철근 보정계수}
    symbol: k_tie
    clause: 4.7(2)
    formula: 1
    examples: [{expect: 1}]
  column.k_lap_ties:
    clause: 4.7(2)
    cases:
      - {when: length_reductions == "ignored", formula: 1}
      - {when: has_spiral, formula: 0.75, clause: 4.7(2)②}
      - {when: given(tie_ratio) and tie_ratio >= 0.0015, formula: 0.83, clause: 4.7(2)①}
      - when: given(legs_given) and not legs_given and given(face_bars) and has_stirrups and face_bars*A_leg >= 0.0015*bw*s_across
        formula: 1
        give: ties.legs
        at_best: 0.83
      - {formula: 1}
    examples:
      - {given: {length_reductions: taken, has_spiral: true}, expect: 0.75}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.0015}, expect: 0.83}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.00149}, expect: 1}
  lap_compression:
    title: {en: Lap length in compression, ko: 압축 겹침이음길이}
    symbol: l_sc
    clause: 4.5.3(1)
    unit: mm
    cases:
      - {when: fck < 21*MPa, formula: "min(max(4/3*lap_basic*k_lap_ties, 300*mm), lap_tension)"}
      - {formula: "min(max(lap_basic*k_lap_ties, 300*mm), lap_tension)"}
    examples:
      - {given: {fck: 18, lap_basic: 720, lap_tension: 1500}, expect: 960}
      - {given: {fck: 24, lap_basic: 360, k_lap_ties: 0.75, lap_tension: 1500}, expect: 300}

checks:
  beam.lap:
    title: {en: Lap in tension, ko: 인장 겹침이음}
    clause: 4.5.2
    <<: &of_bars {for: bars, also: [column, slab, wall, footing, pile_cap, retaining_wall]}
    only_if: given(l_lap)
    require: lap_tension <= l_lap
    examples: [{given: {lap_tension: 1300, l_lap: 1290}, expect: fail}, {given: {lap_tension: 1300, l_lap: 1300}, expect: pass}]
  beam.compression_lap:
    title: {en: Lap in compression, ko: 압축 겹침이음}
    clause: 4.5.3
    <<: *of_bars
    only_if: given(l_compression_lap)
    require: lap_compression <= l_compression_lap
    examples: [{given: {lap_compression: 720, l_compression_lap: 700}, expect: fail}]
  beam.lap_size:
    title: {en: Largest bar that may be lapped, ko: 겹침이음이 가능한 철근 크기}
    clause: 4.5.1(2)①
    <<: *of_bars
    only_if: has_laps
    require: db <= 36*mm
    examples: [{given: {db: 38.1, lapped: true}, expect: fail}, {given: {db: 34.9, l_lap: 3000}, expect: pass}]
  beam.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    clause: 4.5.2(1)
    also: [slab, footing, pile_cap]
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: lap_tension <= l_lap_assumed
    examples:
      - {given: {l_compression_lap: 1290, bars_in_tension: true, lap_tension: 1300}, expect: fail}
      - {given: {l_compression_lap: 1300, bars_in_tension: true, lap_tension: 1300}, expect: pass}
  retaining_wall.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    clause: 4.5.2(1)
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: lap_tension <= l_compression_lap
    examples:
      - {given: {l_compression_lap: 1290, bars_in_tension: true, lap_tension: 1300}, expect: fail}
      - {given: {l_compression_lap: 1300, bars_in_tension: true, lap_tension: 1300}, expect: pass}
  column.lap_in_tension:
    title: {en: Lap of column bars that come into tension, ko: 인장을 받는 기둥 철근의 겹침이음}
    clause: 4.7(3), (4)
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
    when: has_tension
    otherwise: {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    require: lap_tension <= l_compression_lap
    examples: [{given: {l_compression_lap: 750, has_tension: true, lap_tension: 1500}, expect: fail}]
  column.lap_class:
    title: {en: Class of the laps in a column, ko: 기둥 겹침이음의 등급}
    clause: 4.7(3), (4)
    for: bars
    only_if: (given(l_lap) or given(l_compression_lap)) and lap_class == "A"
    when: has_tension
    otherwise: {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    not_checked:
      - when: "true"
        reason: {en: "class A needs a low bar stress and staggered laps, which are not checked; use class B, or confirm them and waive the check", ko: "A급 이음의 조건(낮은 철근 응력, 엇갈림)은 검토하지 않습니다. B급으로 하거나, 확인한 뒤 이 항목을 면제하십시오"}
    examples: [{given: {l_compression_lap: 1200, lap_class: A, has_tension: true}, expect: not_checked}]

left_out:
  - {clause: "4.5.2", members: [wall, retaining_wall], title: {en: Development and laps of horizontal bars, ko: 수평철근의 정착과 이음}}
  - {clause: "4.5.1(3), 4.5.2(2)", title: {en: "Welded and mechanical splices, and the conditions of class A", ko: "용접이음, 기계적이음, A급 이음의 조건"}}
  - {clause: "4.5.2(3), 4.5.3(2)", title: {en: "The shorter lap between two sizes: each size takes its own lap", ko: "크기가 다른 철근의 겹침이음 완화: 각 철근의 겹침이음길이를 적용"}}
