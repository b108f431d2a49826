standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  root_fck_bond:  # √fck for bond
    cases:
      - {when: lam < 1, formula: 0.75*root_fck}
      - {formula: root_fck}
    examples: [{given: {lam: 0.85, root_fck: 60}, expect: 45}]
  k_top:  # Factor for top bars
    cases:
      - {when: concrete_below > 12*inch, formula: 1.3}
      - {formula: 1.0}
    examples: [{given: {concrete_below: 1 m}, expect: 1.3}]
  k_coating:  # Factor for coating
    cases:
      - {when: not epoxy, formula: 1.0}
      - {when: bar_cover < 3*db or bar_gap < 6*db, formula: 1.5}
      - {formula: 1.2}
    examples: [{given: {epoxy: true, bar_cover: 80 mm, bar_gap: 100 mm, db: 20 mm}, expect: 1.5}]
  k_position:  # Factor for position and coating
    formula: min(k_top*k_coating, 1.7)
    examples: [{given: {k_top: 1.3, k_coating: 1.5}, expect: 1.7}]
  k_size:  # Factor for bar size
    cases:
      - {when: db <= 19.1*mm, formula: 0.8}
      - {formula: 1.0}
    examples: [{given: {db: 19.1 mm}, expect: 0.8}]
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
    examples: [{given: {A_across: 140 mm2, s_across: 200 mm, bar_count: 4}, expect: 7 mm}]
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
  k_hook:
    title: {en: "Factor for the coating, ties and place of a hook", ko: "갈고리의 도막, 횡구속, 위치 계수"}
    symbol: psi_h
    note: {en: No credit is taken for ties or side cover., ko: 횡철근과 측면 피복의 효과는 고려하지 않습니다.}
    cases:
      - {when: epoxy, formula: 1.2*1.6*1.25}
      - {when: bar_gap >= 5*db, formula: 1.25}
      - {formula: 1.6*1.25}
    examples: [{given: {epoxy: false, bar_gap: 2, db: 1}, expect: 2}]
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
    also: [column, slab, wall, footing, pile_cap, retaining_wall, two_way_slab, flat_slab]
    only_if: fy >= 550*MPa and (anchored_straight or has_laps)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근에 인장력이 작용하지 않습니다}
    not_checked:
      - {reason: {en: the confinement that high-strength bars need is not known for this edition, ko: 이 기준의 고강도 철근 구속 규정은 확인되지 않았습니다}}
    examples: [{given: {fy: 80000, l_lap: 80, bars_in_tension: true}, expect: not_checked}]

takes:
  - from: methods/development.yaml
    rules:
      - development_method  # Development length in tension
      - length_reductions  # Reductions of development and lap lengths
      - c_bond  # Cover or half spacing, to the bar's centre
      - steel_used  # Steel required over steel provided
      - k_spare  # Factor for spare steel
      - column.development_in_tension  # Anchorage of column bars that come into tension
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
