standard: KDS 14 20 40
version: "2022"
evidence: text

quantities:
  fck_durable_least:
    title: {en: Least strength of the mildest exposure classes, ko: 가장 약한 노출등급의 최소 설계기준압축강도}
    symbol: f_ck,E0
    clause: Table 4.1-3
    unit: MPa
    formula: 21*MPa
    examples: [{expect: 21}]
  fck_for_class:
    title: {en: Least strength of the given exposure classes, ko: 입력한 노출등급의 최소 설계기준압축강도}
    symbol: f_ck,E
    clause: Table 4.1-3
    unit: MPa
    cases:
      - {when: class_ES >= 3, formula: 35*MPa}
      - {when: class_EC >= 4 or class_ES >= 1 or class_EF >= 3 or class_EA >= 2, formula: 30*MPa}
      - {when: class_EC >= 3 or class_EF >= 2 or class_EA >= 1, formula: 27*MPa}
      - {when: class_EC >= 2 or class_EF >= 1, formula: 24*MPa}
      - {formula: fck_durable_least}
    examples:
      - {given: {class_EC: 4, class_ES: 3, class_EF: 0, class_EA: 0}, expect: 35}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 2, class_EA: 0}, expect: 27}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 0, class_EA: 0}, expect: 21}
      - {given: {class_EC: 2, class_ES: 0, class_EF: 0, class_EA: 0}, expect: 24}
      - {given: {class_EC: 3, class_ES: 0, class_EF: 0, class_EA: 0}, expect: 27}
      - {given: {class_EC: 4, class_ES: 0, class_EF: 0, class_EA: 0}, expect: 30}
      - {given: {class_EC: 1, class_ES: 1, class_EF: 0, class_EA: 0}, expect: 30}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 1, class_EA: 0}, expect: 24}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 3, class_EA: 0}, expect: 30}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 0, class_EA: 1}, expect: 27}
      - {given: {class_EC: 1, class_ES: 0, class_EF: 0, class_EA: 2}, expect: 30}
  assumed_carbonation:
    title: {en: "Assumed exposure class, as the number after EC", ko: 가정한 노출등급 (EC 뒤의 숫자)}
    symbol: EC
    clause: Table 4.1-1
    cases:
      - {when: exposure == "weather", formula: 3}
      - {formula: 1}
    examples: [{given: {exposure: weather}, expect: 3}, {given: {exposure: earth}, expect: 1}]
  wall.assumed_carbonation:
    clause: Table 4.1-1
    cases:
      - {when: exposure == "weather", formula: 3}
      - {when: basement, formula: 2}
      - {formula: 1}
    examples:
      - {given: {exposure: interior, basement: true}, expect: 2}
      - {given: {exposure: weather}, expect: 3}
      - {given: {exposure: interior, basement: false}, expect: 1}
  retaining_wall.assumed_carbonation:
    clause: Table 4.1-1
    formula: 1
    examples: [{given: {exposure: weather}, expect: 1}]
  fck_durable:
    title: {en: Least strength for durability, ko: 내구성을 위한 최소 설계기준압축강도}
    symbol: f_ck,min
    clause: Table 4.1-3
    unit: MPa
    cases:
      - {when: given(class_EC), formula: fck_for_class}
      - when: assumed_carbonation == 3
        formula: 27*MPa
        give: exposure_class
        at_best: fck_durable_least
        note:
          en: "Class EC3 is assumed: outdoors, and out of the rain or waterproofed."
          ko: 비를 맞지 않거나 방수 처리된 외부 콘크리트로 보아 EC3 등급으로 가정합니다.
      - when: assumed_carbonation == 2
        formula: 24*MPa
        give: exposure_class
        at_best: fck_durable_least
        note: {en: "Class EC2 is assumed: wet, and seldom dry.", ko: 습윤하고 드물게 건조되는 콘크리트로 보아 EC2 등급으로 가정합니다.}
      - formula: fck_durable_least
        note:
          en: Class E0 or EC1 is assumed, with no chlorides, frost or sulphates.
          ko: 염화물, 동결융해, 황산염의 영향이 없는 E0 또는 EC1 등급으로 가정합니다.
    examples: [{given: {exposure: weather}, expect: 27}, {given: {assumed_carbonation: 2}, expect: 24}, {given: {exposure: interior}, expect: 21}]

checks:
  beam.durability:
    title: {en: Concrete strength for durability, ko: 내구성을 위한 콘크리트 강도}
    clause: 4.1.4(1)
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam, shear_friction]
    require: fck_durable <= fck
    not_checked:
      - when: given(class_F) and not given(class_EC)
        give: exposure_class
        reason: {en: "these exposure classes are another code's; give classes such as EC3", ko: 다른 기준의 노출등급입니다. EC3과 같은 등급을 입력하십시오}
    examples:
      - {given: {fck: 40, assumed_carbonation: 1, class_F: 2}, expect: not_checked}
      - {given: {fck: 21, assumed_carbonation: 1}, expect: pass}
      - {given: {fck: 20.5, assumed_carbonation: 1}, expect: fail}
      - {given: {fck: 27, assumed_carbonation: 3}, expect: pass}

left_out:
  - {clause: 4.1.4(3), title: {en: The concrete mix for each exposure class, ko: 노출등급별 콘크리트 배합}}
