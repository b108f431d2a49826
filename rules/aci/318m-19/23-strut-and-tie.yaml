standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_spread_max:
    clause: Table 23.5.1
    replaces: true
    formula: 300*mm
    examples: [{expect: 300}]
