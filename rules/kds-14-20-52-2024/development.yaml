# Bar sizes are told apart by diameter: D19 is 19.1 mm and D35 is 34.9 mm.
standard: KDS 14 20 52
version: "2024"
evidence: text

options:
  development_method:
    title: {en: Development length in tension, ko: 인장 정착길이의 계산 방법}
    clause: 4.1.2(1)
    choices: [simple, detailed]

quantities:
  root_fck_bond:
    title: {en: √fck for bond, ko: 정착에 쓰는 √fck}
    symbol: f_root,b
    clause: 1.2(3), Eq. 4.1-1
    unit: MPa
    formula: lam*root_fck
    examples: [{given: {lam: 1, fck: 25}, expect: 5}]
  k_top:
    title: {en: Factor for top bars, ko: 철근배치 위치계수}
    symbol: alpha
    clause: 4.1.2(2)①
    cases: [{when: concrete_below > 300*mm, formula: "1.3"}, {formula: "1.0"}]
    examples: [{given: {concrete_below: 540}, expect: 1.3}]
  k_coating:
    title: {en: Factor for coating, ko: 도막계수}
    symbol: beta
    clause: 4.1.2(2)②
    cases:
      - {when: not epoxy, formula: "1.0"}
      - {when: bar_cover < 3*db or bar_gap < 6*db, formula: "1.5"}
      - {formula: "1.2"}
    examples: [{given: {epoxy: true, bar_cover: 80, bar_gap: 100, db: 20}, expect: 1.5}]
  k_position:
    title: {en: Factor for position and coating, ko: 위치계수와 도막계수의 곱}
    symbol: alpha beta
    clause: 4.1.2(2)③
    formula: min(k_top*k_coating, 1.7)
    examples: [{given: {k_top: 1.3, k_coating: 1.5}, expect: 1.7}]
  k_size:
    title: {en: Factor for bar size, ko: 철근 크기계수}
    symbol: gamma
    clause: 4.1.2(3)①
    cases: [{when: db <= 19.1*mm, formula: "0.8"}, {formula: "1.0"}]
    examples: [{given: {db: 19.1}, expect: 0.8}]
  well_spaced:
    title: {en: The bars have room and cover, ko: 순간격과 피복두께 조건의 만족 여부}
    clause: Table 4.1-1
    cases:
      - {when: bar_cover < db or bar_gap < db, formula: "false"}
      - {when: bar_gap >= 2*db, formula: "true"}
      - {formula: A_across > 0 and A_across >= v_min_stirrups*bw*s_across/fyt_shear}
    examples: [{given: {bar_cover: 50, bar_gap: 30, db: 22, A_across: 0}, expect: false}]
  c_bond:
    title: {en: "Cover or half spacing, to the bar's centre", ko: 철근 간격 또는 피복두께에 관련된 치수}
    symbol: c_b
    clause: 4.1.2(3)②
    unit: mm
    formula: min(bar_cover, bar_gap/2) + db/2
    examples: [{given: {bar_cover: 50, bar_gap: 60, db: 20}, expect: 40}]
  Ktr:
    title: {en: Index of the transverse bars, ko: 횡방향 철근지수}
    clause: 4.1.2(3)③
    unit: mm
    cases: [{when: A_across > 0, formula: 40*A_across/(s_across*bar_count)}, {formula: 0}]
    examples: [{given: {A_across: 140, s_across: 200, bar_count: 4}, expect: 7}]
  bond_confinement:
    title: {en: Confinement over what high-strength bars need, ko: 고강도 철근에 필요한 구속에 대한 비}
    symbol: r_bond
    clause: 4.1.2(5)
    formula: max(c_bond/db/2.5, min(Ktr/db/0.25, (c_bond + Ktr)/db/2.25))
    examples: [{given: {c_bond: 40, Ktr: 5, db: 20}, expect: 1}]
  ld_formula:
    title: {en: Development length before its least value, ko: 최솟값 적용 전의 인장 정착길이}
    symbol: l_d0
    unit: mm
    cases:
      - when: development_method == "detailed"
        formula: 0.90*db*fy/root_fck_bond*k_position*k_size/min((c_bond + Ktr)/db, 2.5)
        clause: Eq. 4.1-2
      - {when: well_spaced, formula: 0.6*db*fy/root_fck_bond*k_position*k_size, clause: "Eq. 4.1-1, Table 4.1-1"}
      - {formula: 0.6*db*fy/root_fck_bond*1.5*k_position*k_size, clause: "Eq. 4.1-1, Table 4.1-1"}
    examples:
      - {given: {well_spaced: true, db: 25, fy: 400, root_fck_bond: 5, k_position: 1}, expect: 1200}
      - {given: {well_spaced: false, db: 10, fy: 400, root_fck_bond: 5, k_position: 1}, expect: 576}
      - {given: {development_method: detailed, db: 25, fy: 400, root_fck_bond: 5, k_position: 1, c_bond: 60, Ktr: 10}, expect: 720}
  ld:
    title: {en: Development length in tension, ko: 인장 정착길이}
    clause: 4.1.2(1)
    unit: mm
    formula: max(ld_formula, 300*mm)
    examples: [{given: {ld_formula: 250}, expect: 300}]
  ldc:
    title: {en: Development length in compression, ko: 압축 정착길이}
    clause: 4.1.3
    unit: mm
    formula: max(0.25*db*fy/root_fck_bond, 0.043*db*fy/MPa, 200*mm)
    examples: [{given: {db: 25, fy: 400, root_fck_bond: 5}, expect: 500}, {given: {db: 25, fy: 400, root_fck_bond: 7}, expect: 430}]
  k_hook_cover:
    title: {en: Factor for the cover of a hook, ko: 갈고리의 피복두께 보정계수}
    symbol: k_h
    clause: 4.1.5(3)①
    cases:
      - {when: given(hook_cover) and hook_cover >= 70*mm and db <= 36*mm, formula: 0.7}
      - {formula: 1.0}
    examples: [{given: {hook_cover: 75, db: 25}, expect: 0.7}, {given: {db: 25}, expect: 1}]
  ldh:
    title: {en: Development length of a standard hook, ko: 표준갈고리 정착길이}
    clause: 4.1.5
    unit: mm
    cases:
      - {when: epoxy, formula: "max(0.24*1.2*db*fy/root_fck_bond*k_hook_cover, 8*db, 150*mm)"}
      - {formula: "max(0.24*db*fy/root_fck_bond*k_hook_cover, 8*db, 150*mm)"}
    examples: [{given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5}, expect: 480}]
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
  lap_compression:
    title: {en: Lap length in compression, ko: 압축 겹침이음길이}
    symbol: l_sc
    clause: 4.5.3(1)
    unit: mm
    cases:
      - {when: fck < 21*MPa, formula: "min(4/3*lap_basic, lap_tension)"}
      - {formula: "min(lap_basic, lap_tension)"}
    examples: [{given: {fck: 18, lap_basic: 720, lap_tension: 1500}, expect: 960}]

checks:
  beam.development:
    title: {en: Development of straight bars, ko: 철근의 정착}
    clause: 4.1.2
    <<: &of_bars {for: bars, also: [column, slab, wall, footing, pile_cap, retaining_wall]}
    always_listed: true
    only_if: given(l_straight)
    otherwise: {en: no available length is given; the lengths needed are shown, ko: 확보된 길이의 입력이 없어 소요 길이만 표시합니다}
    require: ld <= l_straight
    show: [ld, ldh, ldc, lap_tension, lap_compression]
    examples: [{given: {ld: 1200, l_straight: 1100}, expect: fail}]
  beam.hook_development:
    title: {en: Development of hooked bars, ko: 표준갈고리의 정착}
    clause: 4.1.5
    <<: *of_bars
    only_if: given(l_hook)
    require: ldh <= l_hook
    examples: [{given: {ldh: 480, l_hook: 450}, expect: fail}]
  beam.compression_development:
    title: {en: Development in compression, ko: 압축철근의 정착}
    clause: 4.1.3
    <<: *of_bars
    only_if: given(l_compression)
    require: ldc <= l_compression
    examples: [{given: {ldc: 500, l_compression: 450}, expect: fail}]
  beam.lap:
    title: {en: Lap in tension, ko: 인장 겹침이음}
    clause: 4.5.2
    <<: *of_bars
    only_if: given(l_lap)
    require: lap_tension <= l_lap
    examples: [{given: {lap_tension: 1300, l_lap: 1200}, expect: fail}]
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
    for: bars
    also: [slab, wall, footing, pile_cap, retaining_wall]
    only_if: given(l_lap) or given(l_compression_lap)
    require: db <= 36*mm
    examples: [{given: {db: 38.1, l_lap: 3000}, expect: fail}]
  column.lap_size:
    title: {en: Largest bar that may be lapped, ko: 겹침이음이 가능한 철근 크기}
    clause: 4.5.1(2)①
    for: bars
    only_if: given(l_lap) or given(l_compression_lap) or (given(lapped) and lapped)
    require: db <= 36*mm
    examples: [{given: {db: 38.1, lapped: true}, expect: fail}]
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
  beam.high_strength_bond:
    title: {en: Confinement of high-strength bars, ko: 고강도 철근의 구속}
    clause: 4.1.2(5)
    <<: *of_bars
    only_if: fy > 550*MPa and (given(l_straight) or given(l_lap))
    require: bond_confinement >= 1
    examples: [{given: {fy: 600, l_lap: 2000, c_bond: 40, Ktr: 0, db: 20}, expect: fail}]

left_out:
  - {clause: "4.5.2", members: [wall, retaining_wall], title: {en: Development and laps of horizontal bars, ko: 수평철근의 정착과 이음}}
  - {clause: "4.1.2(4), 4.1.3(3), 4.1.5(3)", title: {en: "Reductions for spare steel and ties, and for cover outside a base: not taken", ko: "초과 철근, 횡철근, 기초판 밖의 피복에 의한 저감: 적용하지 않음"}}
  - {clause: 4.1.5(5), title: {en: Ties around hooks at a free end, ko: 불연속단 갈고리의 횡철근}}
  - {clause: "4.4", title: {en: Cut-off points and anchorage of stirrups, ko: 휨철근의 절단 위치와 스터럽의 정착}}
  - {clause: "4.5.1(3), 4.5.2(2)", title: {en: "Welded and mechanical splices, and the conditions of class A", ko: "용접이음, 기계적이음, A급 이음의 조건"}}
