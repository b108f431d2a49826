standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_plate_max:  # Largest spacing of the main bars
    replaces: true
    formula: min(3*h, 450*mm)
    examples: [{given: {h: 1 m}, expect: 450}]

checks:
  slab.shrinkage_spacing:  # Spacing of shrinkage and temperature steel
    replaces: true
    clause: 24.4.3.3
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    require: s_distribution <= min(5*h, 450*mm)
    examples:
      - {given: {h: 150, s_distribution: 450}, expect: pass}
      - {given: {h: 150, s_distribution: 455}, expect: fail}
      - {given: {h: 80, s_distribution: 400}, expect: pass}
      - {given: {h: 80, s_distribution: 405}, expect: fail}
