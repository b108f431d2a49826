# Bar sizes are told apart by diameter: D16 is 15.9 mm and D35 is 34.9 mm.
standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  cover_interior:  # Least cover indoors
    clause: 4.3.1(1)④
    cases:
      - {when: fck >= 40*MPa, formula: 40*mm - 10*mm}
      - {formula: 40*mm}
    examples: [{given: {fck: 40}, expect: 30}, {given: {fck: 35}, expect: 40}]
  slab.cover_interior:
    clause: 4.3.1(1)④
    also: [wall, two_way_slab, flat_slab, basement_wall]
    cases:
      - {when: given(db) and db <= 36*mm, formula: 20*mm}
      - {formula: 40*mm}
    examples: [{given: {db: 13}, expect: 20}, {given: {db: 38}, expect: 40}]
  cover_chloride:
    title: {en: Least cover against chlorides, ko: 염화물에 노출되는 부재의 최소 피복두께}
    symbol: c_ES
    clause: 4.3.6(1)①
    unit: mm
    cases:
      - {when: class_ES >= 4, formula: 80*mm}
      - {when: class_ES >= 3, formula: 70*mm}
      - {formula: 60*mm}
    examples: [{given: {class_ES: 2}, expect: 60}, {given: {class_ES: 3}, expect: 70}]
  slab.cover_chloride:
    clause: 4.3.6(1)①
    also: [wall, retaining_wall, two_way_slab, flat_slab, basement_wall]
    formula: 50*mm
    examples: [{expect: 50}]
  cover_min:  # Least cover
    cases:
      - {when: exposure == "underwater", formula: 100*mm, clause: 4.3.1(1)①}
      - when: given(class_ES) and class_ES > 0 and (exposure != "earth" or cover_chloride > 75*mm)
        formula: cover_chloride
        clause: 4.3.6(1)①
      - {when: exposure == "earth", formula: 75*mm, clause: 4.3.1(1)②}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 40*mm, clause: 4.3.1(1)③}
      - {when: exposure == "weather", formula: 50*mm, clause: 4.3.1(1)③}
      - {formula: cover_interior, clause: 4.3.1(1)④}
    examples:
      - {given: {exposure: earth}, expect: 75}
      - {given: {exposure: earth, class_ES: 3}, expect: 75}
      - {given: {exposure: earth, class_ES: 4}, expect: 80}
      - {given: {exposure: interior, class_ES: 1}, expect: 60}
      - {given: {exposure: weather, db: 15.9}, expect: 40}
      - {given: {exposure: weather, db: 19.1}, expect: 50}
      - {given: {exposure: underwater}, expect: 100}
      - {given: {exposure: weather, db: 16.5}, expect: 50}

takes:
  - from: methods/detailing.yaml
    rules:
      beam.cover: 4.3.1  # Cover

left_out:
  - {clause: 4.3.6(2) to (4), title: {en: Cover against abrasion and fire, ko: 마모와 내화에 대한 피복두께}}
