standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  e_min_fixed:  # Fixed part of the least eccentricity
    replaces: true
    formula: 15*mm
    examples: [{expect: 15}]
