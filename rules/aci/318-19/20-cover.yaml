standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  cover_interior:  # Least cover indoors
    clause: Table 20.5.1.3.1
    formula: 1.5*inch
    examples: [{expect: 1.5}]
  slab.cover_interior:
    clause: Table 20.5.1.3.1
    also: [wall, two_way_slab, flat_slab, basement_wall]
    cases:
      - {when: given(db) and db <= 36*mm, formula: 0.75*inch}
      - {formula: 1.5*inch}
    examples:
      - {given: {db: 1.41}, expect: 0.75}
      - {given: {db: 1.693}, expect: 1.5}
  cover_min:  # Least cover
    clause: Table 20.5.1.3.1
    cases:
      - when: exposure == "underwater"
        unknown: {en: the cover for concrete cast under water is not known for this edition, ko: 이 기준의 수중 타설 피복두께는 확인되지 않았습니다}
      - {when: exposure == "earth", formula: 3*inch}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 1.5*inch}
      - {when: exposure == "weather", formula: 2*inch}
      - {formula: cover_interior}
    examples: [{given: {exposure: earth}, expect: 3}]

takes:
  - from: methods/detailing.yaml
    rules:
      - beam.cover: Table 20.5.1.3.1  # Cover
