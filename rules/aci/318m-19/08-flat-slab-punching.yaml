standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  flat_slab.d_stirrups_min:
    clause: 22.6.7
    replaces: true
    formula: max(150*mm, 16*ds)
    examples:
      - {given: {ds: 8}, expect: 150}
      - {given: {ds: 10}, expect: 160}
