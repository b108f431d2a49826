# Moment frames.
quantities:
  beam.Mn_frame:
    title: {en: Nominal strength of the face, ko: 이 면의 공칭휨강도}
    symbol: M_n
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: As == 0, formula: 0}
      - {formula: Mn0}
    examples: [{given: {As: 0}, expect: 0}]
