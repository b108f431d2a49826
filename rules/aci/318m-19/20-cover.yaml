standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  cover_interior:  # Least cover indoors
    replaces: true
    clause: Table 20.5.1.3.1
    formula: 40*mm
    examples: [{expect: 40}]
  slab.cover_interior:
    replaces: true
    clause: Table 20.5.1.3.1
    also: [wall, two_way_slab, flat_slab, basement_wall]
    cases:
      - {when: given(db) and db <= 36*mm, formula: 20*mm}
      - {formula: 40*mm}
    examples: [{given: {db: 13 mm}, expect: 20}]
  cover_min:  # Least cover
    replaces: true
    clause: Table 20.5.1.3.1
    cases:
      - when: exposure == "underwater"
        unknown: {en: the cover for concrete cast under water is not known for this edition, ko: 이 기준의 수중 타설 피복두께는 확인되지 않았습니다}
      - {when: exposure == "earth", formula: 75*mm}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 40*mm}
      - {when: exposure == "weather", formula: 50*mm}
      - {formula: cover_interior}
    examples: [{given: {exposure: earth}, expect: 75}]
