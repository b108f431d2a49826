standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_fy:  # Correction of the least depth for the bars' grade
    replaces: true
    formula: 0.4 + fy/(700*MPa)
    examples: [{given: {fy: 420}, expect: 1}]
  fr:  # Modulus of rupture
    replaces: true
    formula: 0.62*lam*sqrt(fck*MPa)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.1}]
