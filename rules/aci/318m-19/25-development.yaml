standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  k_top:  # Factor for top bars
    replaces: true
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete_below > 300*mm, formula: 1.3}
      - {formula: 1.0}
    examples: [{given: {concrete_below: 1 m}, expect: 1.3}]
  ld_formula:  # Development length before its least value
    replaces: true
    clause: 25.4.2.4
    cases:
      - {when: development_method == "detailed", formula: "1/1.1*db*fy/root_fck_bond*k_position*k_size*k_grade/min((c_bond + Ktr)/db, 2.5)"}
      - {when: well_spaced and db <= 19.1*mm, formula: db*fy*k_position*k_grade/(2.1*root_fck_bond), clause: Table 25.4.2.3}
      - {when: well_spaced, formula: db*fy*k_position*k_grade/(1.7*root_fck_bond), clause: Table 25.4.2.3}
      - {when: db <= 19.1*mm, formula: db*fy*k_position*k_grade/(1.4*root_fck_bond), clause: Table 25.4.2.3}
      - {formula: db*fy*k_position*k_grade/(1.1*root_fck_bond), clause: Table 25.4.2.3}
    examples: [{given: {well_spaced: true, db: 25, fy: 420, root_fck_bond: 5, k_position: 1}, expect: 1235.29}]
  ld:  # Development length in tension
    replaces: true
    clause: 25.4.2.4
    formula: max(ld_formula*k_spare, 300*mm)
    examples: [{given: {ld_formula: 1}, expect: 300}]
  ldc:  # Development length in compression
    replaces: true
    clause: 25.4.9
    formula: max(db*fy*0.24/root_fck_bond, 0.043*db*fy/MPa, 200*mm)
    examples: [{given: {db: 25, fy: 420, root_fck_bond: 5}, expect: 504}]
  ldh:  # Development length of a standard hook
    replaces: true
    clause: 25.4.3.1
    formula: max(fy*k_hook*min(fck/(105*MPa) + 0.6, 1)*(db/mm)**1.5*mm/(23*root_fck_bond), 8*db, 150*mm)
    examples: [{given: {fck: 64, db: 25, fy: 420, k_hook: 1, root_fck_bond: 8}, expect: 285.326}]
  s_bond_clear:  # Spacing from which high-strength bars need no confinement
    replaces: true
    clause: 25.4.2
    evidence: unconfirmed
    formula: 150*mm
    examples: [{expect: 150}]
  k_grade:  # Factor for the grade
    replaces: true
    clause: 25.4.2.4
    cases:
      - {when: fy <= 420*MPa, formula: 1.0}
      - {when: fy <= 550*MPa, formula: 1.15}
      - {formula: 1.3}
    examples: [{given: {fy: 550}, expect: 1.15}]
