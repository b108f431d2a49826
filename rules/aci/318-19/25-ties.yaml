standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  column.s_clear_min:  # Least clear spacing
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    formula: max(1.5*inch, 1.5*db, s_aggregate)
    examples:
      - {given: {db: 0.75, aggregate: 0.5}, expect: 1.5}
      - {given: {db: 1.41, aggregate: 0.5}, expect: 2.115}
  ds_min:  # Least tie diameter
    clause: 25.7.2
    cases:
      - {when: db <= 33*mm, formula: 9.5*mm}
      - {formula: 12.7*mm}
    examples: [{given: {db: 34.9 mm}, expect: 12.7 mm}]
  s_tie_max:  # Largest tie spacing
    clause: 25.7.2
    formula: min(16*db_least, 48*ds, form_width)
    examples:
      - {given: {db_least: 1.27, ds: 0.375, form_width: 20}, expect: 18}
      - {given: {db_least: 0.75, ds: 0.375, form_width: 20}, expect: 12}
  s_unsupported:  # Clear distance from which every bar needs a tie
    <<: *recalled
    formula: 6*inch
    examples: [{expect: 6}]

checks:
  column.spiral_size:  # Spiral size
    note: {en: "The least size is #3.", ko: "최소 크기는 #3입니다."}
    clause: 25.7.3
    only_if: has_spiral
    require: ds >= 9.5*mm
    examples:
      - {given: {has_spiral: true, ds: 0.375}, expect: pass}
      - {given: {has_spiral: true, ds: 0.37}, expect: fail}
  column.spiral_pitch:  # Largest clear pitch of the spiral
    clause: 25.7.3
    only_if: has_spiral
    require: s - ds <= 3*inch
    examples:
      - {given: {has_spiral: true, ds: 0.375, s: 3.375}, expect: pass}
      - {given: {has_spiral: true, ds: 0.375, s: 3.4}, expect: fail}
  column.spiral_gap:  # Least clear pitch of the spiral
    clause: 25.7.3
    only_if: has_spiral
    require: s_end - ds >= max(1*inch, s_aggregate)
    examples:
      - {given: {has_spiral: true, ds: 0.375, aggregate: 0.5, s_end: 1.375}, expect: pass}
      - {given: {has_spiral: true, ds: 0.375, aggregate: 0.5, s_end: 1.36}, expect: fail}

takes:
  - from: methods/columns.yaml
    rules:
      - column.tie_size: 25.7.2  # Tie size
      - column.tie_spacing: 25.7.2  # Tie spacing
      - column.clear_spacing: "25.2"  # Clear spacing of the bars
      - column.tie_legs: 25.7.2.3  # Lateral support of the bars
  - from: methods/columns.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - legs_needed  # Tie legs that hold the bars of a face
