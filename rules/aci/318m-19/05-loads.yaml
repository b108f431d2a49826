standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  reduction_allowed:  # The live load is light enough for the reduced factor
    replaces: true
    formula: q_live <= 4.8*kPa
    examples: [{given: {q_live: 4.8}, expect: true}, {given: {q_live: 4.9}, expect: false}]
