# Bar sizes are told apart by diameter: D19 is 19.1 mm and D35 is 34.9 mm.
standard: KDS 14 20 52
version: "2024"
evidence: text

quantities:
  root_fck_bond:  # √fck for bond
    clause: 1.2(3), Eq. 4.1-1
    formula: lam*root_fck
    examples: [{given: {lam: 1, fck: 25}, expect: 5}]
  k_top:  # Factor for top bars
    clause: 4.1.2(2)①
    cases:
      - {when: concrete_below > 300*mm, formula: 1.3}
      - {formula: 1.0}
    examples:
      - {given: {concrete_below: 540}, expect: 1.3}
      - {given: {concrete_below: 300}, expect: 1}
      - {given: {concrete_below: 305}, expect: 1.3}
  k_coating:  # Factor for coating
    clause: 4.1.2(2)②
    cases:
      - {when: not epoxy, formula: 1.0}
      - {when: bar_cover < 3*db or bar_gap < 6*db, formula: 1.5}
      - {formula: 1.2}
    examples:
      - {given: {epoxy: true, bar_cover: 80, bar_gap: 100, db: 20}, expect: 1.5}
      - {given: {epoxy: false}, expect: 1}
      - {given: {epoxy: true, bar_cover: 61, bar_gap: 121, db: 20}, expect: 1.2}
  k_position:  # Factor for position and coating
    clause: 4.1.2(2)③
    formula: min(k_top*k_coating, 1.7)
    examples: [{given: {k_top: 1.3, k_coating: 1.5}, expect: 1.7}]
  k_size:  # Factor for bar size
    clause: 4.1.2(3)①
    cases:
      - {when: db <= 19.1*mm, formula: 0.8}
      - {formula: 1.0}
    examples: [{given: {db: 19.1}, expect: 0.8}, {given: {db: 20}, expect: 1}]
  well_spaced:  # The bars have room and cover
    clause: Table 4.1-1
    cases:
      - {when: bar_cover < db or bar_gap < db, formula: "false"}
      - {when: bar_gap >= 2*db, formula: "true"}
      - {formula: A_across > 0 and A_across >= v_min_stirrups*bw*s_across/fyt_shear}
    examples:
      - {given: {bar_cover: 50, bar_gap: 30, db: 22, A_across: 0}, expect: false}
      - {given: {bar_cover: 50, db: 22, bar_gap: 44, A_across: 0}, expect: true}
      - {given: {bar_cover: 50, db: 22, bar_gap: 30, A_across: 142, fck: 25, bw: 400, s_across: 200, fyt: 400}, expect: true}
  Ktr:  # Index of the transverse bars
    clause: 4.1.2(3)③
    cases:
      - {when: A_across > 0, formula: 40*A_across/(s_across*bar_count)}
      - {formula: 0}
    examples: [{given: {A_across: 140, s_across: 200, bar_count: 4}, expect: 7}]
  bond_confinement:  # Confinement over what high-strength bars need
    clause: 4.1.2(5)
    formula: max(c_bond/db/2.5, min(Ktr/db/0.25, (c_bond + Ktr)/db/2.25))
    examples: [{given: {c_bond: 40, Ktr: 5, db: 20}, expect: 1}]
  ld_formula:  # Development length before its least value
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
  ld:  # Development length in tension
    clause: 4.1.2(1)
    formula: max(ld_formula*k_spare, 300*mm)
    examples: [{given: {ld_formula: 250}, expect: 300}, {given: {ld_formula: 1000, k_spare: 0.6}, expect: 600}]
  ldc:  # Development length in compression
    clause: 4.1.3
    formula: max(0.25*db*fy/root_fck_bond, 0.043*db*fy/MPa, 200*mm)
    examples:
      - {given: {db: 25, fy: 400, root_fck_bond: 5}, expect: 500}
      - {given: {db: 25, fy: 400, root_fck_bond: 7}, expect: 430}
      - {given: {db: 10, fy: 400, root_fck_bond: 6}, expect: 200}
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
      - {given: {hook_cover: 70, db: 34.9}, expect: 0.7}
      - {given: {hook_side_cover: 75, hook_tail_cover: 55, db: 34.9}, expect: 0.7}
      - {given: {hook_cover: 75, db: 37}, expect: 1}
      - {given: {hook_side_cover: 75, hook_tail_cover: 55, db: 37}, expect: 1}
  ldh:  # Development length of a standard hook
    clause: 4.1.5
    cases:
      - {when: epoxy, formula: "max(0.24*1.2*db*fy/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
      - {formula: "max(0.24*db*fy/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
    examples:
      - {given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5}, expect: 480}
      - {given: {epoxy: true, db: 25, fy: 400, root_fck_bond: 5}, expect: 576}
      - {given: {epoxy: true, db: 25, k_spare: 0.3, fy: 400, root_fck_bond: 5}, expect: 200}
      - {given: {epoxy: true, db: 10, fy: 300, root_fck_bond: 8}, expect: 150}
      - {given: {epoxy: false, db: 25, k_spare: 0.3, fy: 400, root_fck_bond: 5}, expect: 200}
      - {given: {epoxy: false, db: 10, fy: 300, root_fck_bond: 8}, expect: 150}

checks:
  beam.high_strength_bond:  # Confinement of high-strength bars
    clause: 4.1.2(5)
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: fy > 550*MPa and (anchored_straight or has_laps)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: bond_confinement >= 1
    examples:
      - {given: {fy: 600, l_lap: 2000, bars_in_tension: true, c_bond: 49, Ktr: 0, db: 20}, expect: fail}
      - {given: {fy: 600, lapped: true, bars_in_tension: true, c_bond: 50, Ktr: 0, db: 20}, expect: pass}
      - {given: {fy: 600, l_compression_lap: 900, bars_in_tension: true, c_bond: 41, Ktr: 4.8, db: 20}, expect: fail}
      - {given: {fy: 560, lapped: true, bars_in_tension: true, c_bond: 49, Ktr: 0, db: 20}, expect: fail}

takes:
  - from: methods/development.yaml
    rules:
      development_method: 4.1.2(1)  # Development length in tension
      length_reductions: 4.1.2(4), 4.1.5(3)④, 4.7(2)  # Reductions of development and lap lengths
      c_bond: 4.1.2(3)②  # Cover or half spacing, to the bar's centre
      steel_used: 4.1.2(4)  # Steel required over steel provided
      k_spare: 4.1.2(4)  # Factor for spare steel
      beam.development: 4.1.2  # Development of straight bars
      beam.hook_development: 4.1.5  # Development of hooked bars
      beam.compression_development: 4.1.3  # Development in compression
      column.development_in_tension: 4.1.1(1)  # Anchorage of column bars that come into tension

left_out:
  - {clause: "4.1.3(3), 4.1.5(3)", title: {en: "Reductions of the compression length, and of a hook for ties: not taken", ko: "압축 정착길이의 저감, 횡철근에 의한 갈고리의 저감: 적용하지 않음"}}
  - {clause: 4.1.5(5), title: {en: Ties around hooks at a free end, ko: 불연속단 갈고리의 횡철근}}
  - {clause: "4.4", title: {en: Cut-off points and anchorage of stirrups, ko: 휨철근의 절단 위치와 스터럽의 정착}}
