standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  ldh:  # Development length of a standard hook
    <<: &secondary {evidence: secondary, source: "An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design"}
    cases:
      - {when: epoxy, formula: "max(0.02*1.2*fy*db/root_fck_bond*k_spare, 8*db, 6*inch)"}
      - {formula: "max(0.02*fy*db/root_fck_bond*k_spare, 8*db, 6*inch)"}
    examples: [{given: {epoxy: false, fy: 60000, db: 1, root_fck_bond: 60}, expect: 20}]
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
    rules: [development_method, length_reductions, c_bond, steel_used, k_spare, beam.development,
      beam.hook_development, beam.compression_development, column.development_in_tension, beam.bars_in_tension,
      beam.needs_full_fy, slab.needs_full_fy, beam.steel_used]
