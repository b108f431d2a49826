# Bar sizes are told apart by diameter: D19 is 19.1 mm and D35 is 34.9 mm.
standard: KDS 14 20 52
version: "2024"
evidence: text

options:
  development_method:
    title: {en: Development length in tension, ko: 인장 정착길이의 계산 방법}
    clause: 4.1.2(1)
    methods:
      simple: {en: Basic length with the table's factors, ko: 기본정착길이와 보정계수}
      detailed: {en: Formula with cover and transverse bars, ko: 피복두께와 횡방향 철근을 고려한 식}
  length_reductions:
    title: {en: Reductions of development and lap lengths, ko: 정착 및 이음길이의 저감}
    clause: 4.1.2(4), 4.1.5(3)④, 4.7(2)
    methods:
      ignored: {en: No reduction for spare steel or ties, ko: 초과 철근량과 횡철근에 의한 저감 없음}
      taken: {en: Reduced for spare steel or ties, ko: 초과 철근량 또는 횡철근에 의한 저감}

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
  steel_used:
    title: {en: Steel required over steel provided, ko: 배근 철근량에 대한 소요 철근량의 비}
    symbol: A_s,req/A_s
    clause: 4.1.2(4)
    formula: 1
    examples: [{expect: 1}]
  k_spare:
    title: {en: Factor for spare steel, ko: 초과 철근량에 대한 보정계수}
    symbol: k_As
    clause: 4.1.2(4)
    cases:
      - {when: length_reductions == "taken", formula: "min(steel_used, 1)"}
      - {formula: 1}
    examples:
      - {given: {length_reductions: taken, steel_used: 0.6}, expect: 0.6}
      - {given: {length_reductions: taken, steel_used: 1.2}, expect: 1}
      - {given: {length_reductions: ignored, steel_used: 0.6}, expect: 1}
  ld:
    title: {en: Development length in tension, ko: 인장 정착길이}
    clause: 4.1.2(1)
    unit: mm
    formula: max(ld_formula*k_spare, 300*mm)
    examples: [{given: {ld_formula: 250}, expect: 300}, {given: {ld_formula: 1000, k_spare: 0.6}, expect: 600}]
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
      - when: given(hook_side_cover) and given(hook_tail_cover) and hook_side_cover >= 70*mm and hook_tail_cover >= 50*mm and db <= 36*mm
        formula: 0.7
      - {formula: 1.0}
    examples:
      - {given: {hook_cover: 75, db: 25}, expect: 0.7}
      - {given: {hook_side_cover: 70, hook_tail_cover: 50, db: 25}, expect: 0.7}
      - {given: {db: 25}, expect: 1}
  ldh:
    title: {en: Development length of a standard hook, ko: 표준갈고리 정착길이}
    clause: 4.1.5
    unit: mm
    cases:
      - {when: epoxy, formula: "max(0.24*1.2*db*fy/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
      - {formula: "max(0.24*db*fy/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
    examples: [{given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5}, expect: 480}]

checks:
  beam.development:
    title: {en: Development of straight bars, ko: 철근의 정착}
    clause: 4.1.2
    <<: &of_bars {for: bars, also: [column, slab, wall, footing, pile_cap, retaining_wall]}
    always_listed: true
    only_if: given(l_straight)
    when: needs_development
    otherwise: {en: "no available length is given, or the bars carry no tension; the lengths needed are shown", ko: 확보된 길이의 입력이 없거나 철근이 인장을 받지 않아 소요 길이만 표시합니다}
    require: ld <= l_straight
    show: [ld, ldh, ldc, lap_tension, lap_compression]
    examples: [{given: {ld: 1200, l_straight: 1190, needs_development: true}, expect: fail}, {given: {ld: 1200, l_straight: 1200, needs_development: true}, expect: pass}]
  beam.hook_development:
    title: {en: Development of hooked bars, ko: 표준갈고리의 정착}
    clause: 4.1.5
    <<: *of_bars
    only_if: given(l_hook)
    when: needs_development
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: ldh <= l_hook
    examples: [{given: {ldh: 480, l_hook: 470, needs_development: true}, expect: fail}, {given: {ldh: 480, l_hook: 480, needs_development: true}, expect: pass}]
  beam.compression_development:
    title: {en: Development in compression, ko: 압축철근의 정착}
    clause: 4.1.3
    <<: *of_bars
    only_if: given(l_compression)
    require: ldc <= l_compression
    examples: [{given: {ldc: 500, l_compression: 450}, expect: fail}]
  column.development_in_tension:
    title: {en: Anchorage of column bars that come into tension, ko: 인장을 받는 기둥 철근의 정착}
    clause: 4.1.1(1)
    for: bars
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
    when: bars_in_tension
    otherwise: {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    not_checked:
      - when: ld > l_compression and ldh <= l_compression
        reason: {en: the length suits a hook but not a straight bar, ko: 갈고리 정착에는 충분하나 직선 정착에는 부족합니다}
        give: [available.hook, available.straight]
    require: ld <= l_compression
    examples:
      - {given: {l_compression: 300, has_tension: true, ld: 600, ldh: 310}, expect: fail}
      - {given: {l_compression: 590, has_tension: true, ld: 600, ldh: 310}, expect: not_checked}
      - {given: {l_compression: 600, has_tension: true, ld: 600, ldh: 310}, expect: pass}
  beam.high_strength_bond:
    title: {en: Confinement of high-strength bars, ko: 고강도 철근의 구속}
    clause: 4.1.2(5)
    <<: *of_bars
    only_if: fy > 550*MPa and (anchored_straight or has_laps)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: bond_confinement >= 1
    examples:
      - {given: {fy: 600, l_lap: 2000, bars_in_tension: true, c_bond: 49, Ktr: 0, db: 20}, expect: fail}
      - {given: {fy: 600, lapped: true, bars_in_tension: true, c_bond: 50, Ktr: 0, db: 20}, expect: pass}
      - {given: {fy: 600, l_compression_lap: 900, bars_in_tension: true, c_bond: 41, Ktr: 4.8, db: 20}, expect: fail}

left_out:
  - {clause: "4.1.3(3), 4.1.5(3)", title: {en: "Reductions of the compression length, and of a hook for ties: not taken", ko: "압축 정착길이의 저감, 횡철근에 의한 갈고리의 저감: 적용하지 않음"}}
  - {clause: 4.1.5(5), title: {en: Ties around hooks at a free end, ko: 불연속단 갈고리의 횡철근}}
  - {clause: "4.4", title: {en: Cut-off points and anchorage of stirrups, ko: 휨철근의 절단 위치와 스터럽의 정착}}
