standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  ldh:  # Development length of a standard hook
    <<: &secondary {evidence: secondary, source: "An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design"}
    cases:
      - {when: epoxy, formula: "max(0.02*1.2*fy*db/root_fck_bond*k_hook_cover*k_spare, 8*db, 6*inch)"}
      - {formula: "max(0.02*fy*db/root_fck_bond*k_hook_cover*k_spare, 8*db, 6*inch)"}
    examples: [{given: {epoxy: false, fy: 60000, db: 1, root_fck_bond: 60}, expect: 20}]
  k_hook_cover:
    title: {en: Factor for the cover of a hook, ko: 갈고리의 피복두께 보정계수}
    symbol: psi_c
    clause: Table 25.4.3.2
    evidence: secondary
    source: eng-tips.com, thread 438013, and the development tables at excelcalcs.com
    cases:
      - {when: db <= 36*mm and given(hook_cover) and hook_cover >= 2.5*inch, formula: 0.7}
      - when: db <= 36*mm and given(hook_side_cover) and given(hook_tail_cover) and hook_side_cover >= 2.5*inch and hook_tail_cover >= 2*inch
        formula: 0.7
      - {formula: 1.0}
    examples:
      - {given: {hook_cover: 2.5, db: 1.41}, expect: 0.7}
      - {given: {hook_cover: 3, db: 1.693}, expect: 1}
      - {given: {hook_side_cover: 2.5, hook_tail_cover: 2, db: 1}, expect: 0.7}
      - {given: {hook_side_cover: 2.5, hook_tail_cover: 1.9, db: 1}, expect: 1}
      - {given: {hook_side_cover: 2.4, hook_tail_cover: 2, db: 1}, expect: 1}
  k_grade:
    <<: *secondary
    title: {en: Factor for the grade, ko: 철근 강도 계수}
    symbol: psi_g
    formula: 1
    examples: [{expect: 1}]

takes:
  - from: aci/318-19/25-development.yaml
    rules: [root_fck_bond, k_top, k_coating, k_position, k_size, well_spaced, Ktr, ld_formula, ld, ldc]
  - from: methods/development.yaml
    rules: [development_method, length_reductions, c_bond, steel_used, k_spare, beam.bars_in_tension,
      beam.needs_full_fy, slab.needs_full_fy, beam.steel_used]
  - from: methods/development.yaml
    rules:
      - beam.development: 25.4.2.3  # Development of straight bars
      - beam.hook_development: 25.4.3.1  # Development of hooked bars
      - beam.compression_development: 25.4.9  # Development in compression
      - column.development_in_tension: 25.4.2.3  # Anchorage of column bars that come into tension
