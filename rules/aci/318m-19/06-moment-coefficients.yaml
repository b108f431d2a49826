standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  slab.nearly_fixed:  # Every support face takes the fixed-end moment
    replaces: true
    formula: longest_span <= 3*m
    examples: [{given: {longest_span: 3010}, expect: false}]
