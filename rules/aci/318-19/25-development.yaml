standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  root_fck_bond:
    title: {en: √f'c for bond, ko: 정착에 쓰는 √f'c}
    cases:
      - {when: lam < 1, formula: 0.75*root_fck}
      - {formula: root_fck}
    examples: [{given: {lam: 0.85, root_fck: 60}, expect: 45}]
  k_top:  # Factor for top bars
    cases:
      - {when: concrete_below > 12*inch, formula: 1.3}
      - {formula: 1.0}
    examples:
      - {given: {concrete_below: 12.1}, expect: 1.3}
      - {given: {concrete_below: 12}, expect: 1}
  k_coating:  # Factor for coating
    cases:
      - {when: not epoxy, formula: 1.0}
      - {when: bar_cover < 3*db or bar_gap < 6*db, formula: 1.5}
      - {formula: 1.2}
    examples:
      - {given: {epoxy: true, bar_cover: 4, bar_gap: 5, db: 1}, expect: 1.5}
      - {given: {epoxy: true, bar_cover: 3.1, bar_gap: 6.1, db: 1}, expect: 1.2}
  k_position:  # Factor for position and coating
    formula: min(k_top*k_coating, 1.7)
    examples: [{given: {k_top: 1.3, k_coating: 1.5}, expect: 1.7}]
  k_size:  # Factor for bar size
    cases:
      - {when: db <= 19.1*mm, formula: 0.8}
      - {formula: 1.0}
    examples:
      - {given: {db: 0.75}, expect: 0.8}
      - {given: {db: 0.875}, expect: 1}
  well_spaced:  # The bars have room and cover
    cases:
      - {when: bar_cover < db or bar_gap < db, formula: "false"}
      - {when: bar_gap >= 2*db, formula: "true"}
      - {formula: A_across > 0 and A_across >= v_min_stirrups*bw*s_across/fyt_shear}
    examples: [{given: {bar_cover: 50 mm, bar_gap: 30 mm, db: 22 mm, A_across: 0}, expect: false}]
  Ktr:  # Index of the transverse bars
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    clause: 25.4.2.4
    cases:
      - {when: A_across > 0, formula: 40*A_across/(s_across*bar_count)}
      - {formula: 0}
    examples: [{given: {A_across: 0.4, s_across: 8, bar_count: 4}, expect: 0.5}]
  ld_formula:  # Development length before its least value
    <<: *secondary
    clause: 25.4.2.4
    cases:
      - {when: development_method == "detailed", formula: "3/40*db*fy/root_fck_bond*k_position*k_size*k_grade/min((c_bond + Ktr)/db, 2.5)"}
      - {when: well_spaced and db <= 19.1*mm, formula: db*fy*k_position*k_grade/(25*root_fck_bond), clause: Table 25.4.2.3}
      - {when: well_spaced, formula: db*fy*k_position*k_grade/(20*root_fck_bond), clause: Table 25.4.2.3}
      - {when: db <= 19.1*mm, formula: db*fy*k_position*k_grade/(50/3*root_fck_bond), clause: Table 25.4.2.3}
      - {formula: db*fy*k_position*k_grade/(40/3*root_fck_bond), clause: Table 25.4.2.3}
    examples: [{given: {well_spaced: true, db: 1, fy: 60000, root_fck_bond: 70, k_position: 1}, expect: 42.8571}]
  ld:  # Development length in tension
    <<: *secondary
    clause: 25.4.2.4
    formula: max(ld_formula*k_spare, 12*inch)
    examples: [{given: {ld_formula: 1}, expect: 12}]
  ldc:  # Development length in compression
    <<: *secondary
    clause: 25.4.9
    formula: max(db*fy/(50*root_fck_bond), 0.0003*db*fy/psi, 8*inch)
    examples: [{given: {db: 1, fy: 60000, root_fck_bond: 50}, expect: 24}]
  ldh:  # Development length of a standard hook
    <<: *secondary
    clause: 25.4.3.1
    formula: max(fy*k_hook*min(fck/(15000*psi) + 0.6, 1)*(db/inch)**1.5*inch/(55*root_fck_bond), 8*db, 6*inch)
    examples: [{given: {fck: 10000, db: 1, fy: 60000, k_hook: 1, root_fck_bond: 100}, expect: 10.9091}]
  k_hook_spacing:
    <<: *secondary
    title: {en: Factor for the spacing of hooks, ko: 갈고리 간격 계수}
    symbol: psi_r
    note: {en: No credit is taken for ties., ko: 횡철근의 효과는 고려하지 않습니다.}
    clause: Table 25.4.3.2
    cases: [{when: db <= 36*mm and given(bar_gap) and bar_gap >= 5*db, formula: 1.0}, {formula: 1.6}]
    examples:
      - {given: {bar_gap: 7.05, db: 1.41}, expect: 1}
      - {given: {bar_gap: 7, db: 1.41}, expect: 1.6}
      - {given: {bar_gap: 12, db: 1.693}, expect: 1.6}
  k_hook_cover:
    <<: *secondary
    title: {en: Factor for the side cover of a hook, ko: 갈고리의 측면 피복 계수}
    symbol: psi_o
    note: {en: No credit is taken for a column's core., ko: 기둥 심부의 효과는 고려하지 않습니다.}
    clause: Table 25.4.3.2
    cases:
      - {when: db <= 36*mm and given(hook_side_cover) and hook_side_cover >= 6*db, formula: 1.0}
      - {when: db <= 36*mm and given(hook_cover) and hook_cover >= 6*db, formula: 1.0}
      - {formula: 1.25}
    examples:
      - {given: {hook_side_cover: 6, db: 1}, expect: 1}
      - {given: {hook_cover: 3, db: 0.5}, expect: 1}
      - {given: {hook_side_cover: 5.9, db: 1}, expect: 1.25}
      - {given: {hook_side_cover: 12, db: 1.693}, expect: 1.25}
  k_hook:
    title: {en: "Factor for the coating, spacing and place of a hook", ko: "갈고리의 도막, 간격, 위치 계수"}
    symbol: psi_h
    cases: [{when: epoxy, formula: 1.2*k_hook_spacing*k_hook_cover}, {formula: k_hook_spacing*k_hook_cover}]
    examples: [{given: {epoxy: false, bar_gap: 2, db: 1}, expect: 2}, {given: {epoxy: true, bar_gap: 6, db: 1}, expect: 1.5}]
  s_bond_clear:
    <<: *secondary
    title: {en: Spacing from which high-strength bars need no confinement, ko: 고강도 철근에 구속이 필요 없는 간격}
    symbol: s_free
    clause: 25.4.2
    unit: mm
    formula: 6*inch
    examples: [{expect: 6}]
  k_grade:
    <<: *secondary
    title: {en: Factor for the grade, ko: 철근 강도 계수}
    symbol: psi_g
    clause: 25.4.2.4
    cases:
      - {when: fy <= 60000*psi, formula: 1.0}
      - {when: fy <= 80000*psi, formula: 1.15}
      - {formula: 1.3}
    examples: [{given: {fy: 80000}, expect: 1.15}]

checks:
  beam.high_strength_bond:  # Confinement of high-strength bars
    <<: *secondary
    clause: 25.4.2, 25.5.1
    also: [column, corbel, deep_beam]
    only_if: fy >= 550*MPa and (anchored_straight or has_laps)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근에 인장력이 작용하지 않습니다}
    require: Ktr >= 0.5*db
    examples:
      - {given: {fy: 80000, l_lap: 80, bars_in_tension: true, Ktr: 0.5, db: 1}, expect: pass}
      - {given: {fy: 80000, l_lap: 80, bars_in_tension: true, Ktr: 0.49, db: 1}, expect: fail}
  slab.high_strength_bond:  # Confinement of high-strength bars
    <<: *secondary
    clause: 25.4.2, 25.5.1
    also: [wall, footing, pile_cap, retaining_wall, two_way_slab, flat_slab, basement_wall, combined_footing]
    only_if: fy >= 550*MPa and (anchored_straight or has_laps)
    when: bars_in_tension and bar_gap + db < s_bond_clear
    otherwise: {en: "the bars carry no tension, or lie far enough apart", ko: 철근에 인장력이 작용하지 않거나 간격이 충분합니다}
    require: Ktr >= 0.5*db
    examples:
      - {given: {fy: 80000, l_lap: 80, bars_in_tension: true, bar_gap: 4.9, Ktr: 0.5, db: 1}, expect: pass}
      - {given: {fy: 80000, l_lap: 80, bars_in_tension: true, bar_gap: 4.9, Ktr: 0.49, db: 1}, expect: fail}
      - {given: {fy: 80000, l_lap: 80, bars_in_tension: true, bar_gap: 5, Ktr: 0, db: 1}, expect: not_applicable}

takes:
  - from: methods/development.yaml
    rules:
      - development_method  # Development length in tension
      - length_reductions  # Reductions of development and lap lengths
      - c_bond  # Cover or half spacing, to the bar's centre
      - steel_used  # Steel required over steel provided
      - k_spare  # Factor for spare steel
      - beam.bars_in_tension  # The bars come into tension
      - beam.needs_full_fy  # The bars must develop their yield strength
      - slab.needs_full_fy  # The bars must develop their yield strength
      - beam.steel_used  # Steel required over steel provided
  - from: methods/development.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.development: 25.4.2.4  # Development of straight bars
      - beam.hook_development: 25.4.3.1  # Development of hooked bars
      - beam.compression_development: 25.4.9  # Development in compression
      - column.development_in_tension: 25.4.2.4  # Anchorage of column bars that come into tension
