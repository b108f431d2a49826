standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  lap_tension:  # Lap length in tension
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 12*inch)"}
      - {formula: "max(1.3*ld_formula, 12*inch)"}
    examples:
      - {given: {lap_class: B, ld_formula: 40}, expect: 52}
      - {given: {lap_class: A, ld_formula: 40}, expect: 40}
  lap_basic:  # Basic lap length in compression
    cases:
      - {when: fy <= 60000*psi, formula: "max(0.0005*fy/psi*db, 12*inch)"}
      - {when: fy <= 80000*psi, formula: "max((0.0009*fy/psi - 24)*db, 12*inch)"}
      - {formula: "max((0.0009*fy/psi - 24)*db, lap_tension)"}
    examples: [{given: {db: 1, fy: 60000}, expect: 30}]
  column.k_lap_ties:  # Factor for the ties round a compression lap
    cases:
      - {when: length_reductions == "ignored", formula: 1}
      - {when: has_spiral, formula: 0.75}
      - {when: given(tie_ratio) and tie_ratio >= 0.0015, formula: 0.83}
      - when: given(legs_given) and not legs_given and given(face_bars) and has_stirrups and face_bars*A_leg >= 0.0015*bw*s_across
        formula: 1
        give: ties.legs
        at_best: 0.83
      - {formula: 1}
    examples:
      - {given: {length_reductions: taken, has_spiral: true}, expect: 0.75}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.0015}, expect: 0.83}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.00149}, expect: 1}
  lap_compression:  # Lap length in compression
    cases:
      - {when: fck < 3000*psi, formula: "4/3*max(lap_basic*k_lap_ties, 12*inch)"}
      - {formula: "max(lap_basic*k_lap_ties, 12*inch)"}
    examples:
      - {given: {fck: 2900, lap_basic: 30}, expect: 40}
      - {given: {fck: 3000, lap_basic: 30}, expect: 30}

checks:
  beam.lap_size:  # Largest bar that may be lapped
    clause: 25.5.1
    also: [column, slab, wall, footing, pile_cap, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam, combined_footing]
    only_if: has_laps
    require: db <= 36*mm
    examples:
      - {given: {lapped: true, db: 1.41}, expect: pass}
      - {given: {lapped: true, db: 1.45}, expect: fail}

takes:
  - from: methods/development.yaml
    rules:
      - k_lap_ties  # Factor for the ties round a compression lap
  - from: methods/development.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.lap: Table 25.5.2.1  # Lap in tension
      - beam.compression_lap: 25.5.5  # Lap in compression
      - beam.lap_in_tension: Table 25.5.2.1  # Compression lap on bars that come into tension
      - retaining_wall.lap_in_tension: Table 25.5.2.1  # Compression lap on bars that come into tension
      - column.lap_in_tension: Table 10.7.5.2.2  # Lap of column bars that come into tension
      - column.lap_class: Table 10.7.5.2.2  # Class of the laps in a column
