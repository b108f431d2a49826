standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  lap_tension:  # Lap length in tension
    replaces: true
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 300*mm)"}
      - {formula: "max(1.3*ld_formula, 300*mm)"}
    examples: [{given: {lap_class: B, ld_formula: 1 m}, expect: 1.3 m}]
  lap_basic:  # Basic lap length in compression
    replaces: true
    cases:
      - {when: fy <= 420*MPa, formula: "max(0.071*fy/MPa*db, 300*mm)"}
      - {when: fy <= 550*MPa, formula: "max((0.13*fy/MPa - 24)*db, 300*mm)"}
      - {formula: "max((0.13*fy/MPa - 24)*db, lap_tension)"}
    examples: [{given: {db: 25, fy: 420}, expect: 745.5}]
  lap_compression:  # Lap length in compression
    replaces: true
    cases:
      - {when: fck < 21*MPa, formula: "4/3*max(lap_basic*k_lap_ties, 300*mm)"}
      - {formula: "max(lap_basic*k_lap_ties, 300*mm)"}
    examples: [{given: {fck: 18 MPa, lap_basic: 600}, expect: 800}]
