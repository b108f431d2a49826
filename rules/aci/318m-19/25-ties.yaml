standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  column.s_clear_min:  # Least clear spacing
    replaces: true
    formula: max(40*mm, 1.5*db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 40}]
  s_unsupported:  # Clear distance from which every bar needs a tie
    replaces: true
    formula: 150*mm
    examples: [{expect: 150}]

checks:
  column.spiral_pitch:  # Largest clear pitch of the spiral
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    replaces: true
    clause: 25.7.3
    require: s - ds <= 75*mm
    examples:
      - {given: {has_spiral: true, ds: 10, s: 85}, expect: pass}
      - {given: {has_spiral: true, ds: 10, s: 86}, expect: fail}
  column.spiral_gap:  # Least clear pitch of the spiral
    <<: *secondary
    replaces: true
    clause: 25.7.3
    require: s_end - ds >= max(25*mm, s_aggregate)
    examples:
      - {given: {has_spiral: true, ds: 10, aggregate: 15, s_end: 35}, expect: pass}
      - {given: {has_spiral: true, ds: 10, aggregate: 15, s_end: 34.5}, expect: fail}
