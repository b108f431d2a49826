standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_clear_min:  # Least clear spacing
    replaces: true
    formula: max(25*mm, db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 25}]
