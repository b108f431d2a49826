standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_two_way_max:
    clause: 8.7.2
    replaces: true
    formula: min(2*h, 450*mm)
    examples:
      - {given: {h: 250}, expect: 450}
      - {given: {h: 200}, expect: 400}
