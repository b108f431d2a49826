standard: KDS 41 19 00
version: "2022"
evidence: text

takes:
  - from: mechanics/foundations.yaml
    rules:
      pile_cap.cross_moment:
        replaces: true
        clause: 4.5.2.2
        examples: [{given: {M_cross: 1, M_cross_max: 1, tie_beams: false}, expect: not_checked}]
