standard: KDS 41 17 00
version: "2022"
evidence: text

quantities:
  column.s_piloti_max:
    title: {en: Largest hoop spacing of a piloti column, ko: 필로티 기둥 횡보강근의 최대 간격}
    symbol: s_h,max
    clause: 9.8.4(6), 9.8.5(3)
    unit: mm
    formula: max(form_width/4, 150*mm)
    examples: [{given: {form_width: 500}, expect: 150}, {given: {form_width: 800}, expect: 200}]
  column.V_piloti:
    title: {en: Design shear of a piloti column, ko: 필로티 기둥의 설계전단력}
    symbol: V_e
    clause: 9.8.4(8), 9.8.5(5)
    unit: kN
    cases:
      - {when: phi_c != 1, unknown: {en: this edition does not find nominal strengths, ko: 이 기준에서는 공칭강도를 구하지 않습니다}}
      - {when: transverse_load, formula: 2*Mn_end/l_clear + Vu}
      - {formula: "max(2*Mn_end/l_clear, Vu)"}
    examples:
      - {given: {phi_c: 0.65}, expect: unknown}
      - {given: {transverse_load: true, Mn_end: 600, l_clear: 3 m, Vu: 50}, expect: 450}
      - {given: {transverse_load: false, Mn_end: 600, l_clear: 3 m, Vu: 50}, expect: 400}
      - {given: {transverse_load: false, Mn_end: 600, l_clear: 3 m, Vu: 420}, expect: 420}
  column.has_hinge_shear:
    replaces: true
    clause: 9.8.4(8), 9.8.5(5)
    formula: frame == "special" or role == "piloti" or role == "soft_storey"
    examples:
      - {given: {frame: special, role: none}, expect: true}
      - {given: {frame: ordinary, role: piloti}, expect: true}
      - {given: {frame: ordinary, role: soft_storey}, expect: true}
      - {given: {frame: ordinary, role: transfer}, expect: false}
  column.V_hinge:
    replaces: true
    clause: 9.8.4(8), 9.8.5(5)
    add_cases: [{when: frame != "special", formula: V_piloti}]
    examples: [{given: {frame: ordinary, V_piloti: 350}, expect: 350}, {given: {frame: special, V_special: 400}, expect: 400}]

checks:
  column.piloti_shear:
    clause: 9.8.4(8), 9.8.5(5)
    when: quake_row
    otherwise: {en: no earthquake acts in these combinations, ko: 지진하중을 포함하지 않는 조합입니다}
    require: V_piloti <= phiVn_hinge
    not_checked: [{when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}]
    examples:
      - {given: {role: piloti, quake_row: true, has_stirrups: true, V_piloti: 400, phiVn_hinge: 400}, expect: pass}
      - {given: {role: soft_storey, quake_row: true, has_stirrups: true, V_piloti: 405, phiVn_hinge: 400}, expect: fail}
  column.piloti_hoops:
    clause: 9.8.4(6), 9.8.5(3)
    note: {en: The hoops must have 135° hooks., ko: 횡보강근에는 135° 갈고리를 사용해야 합니다.}
    require: s <= s_piloti_max
    examples:
      - {given: {role: piloti, s: 150, form_width: 500}, expect: pass}
      - {given: {role: piloti, s: 155, form_width: 500}, expect: fail}
      - {given: {role: soft_storey, s: 155, form_width: 500}, expect: fail}
  column.piloti_cross_ties:
    clause: 9.8.4(7), 9.8.5(4)
    require: legs_anchored >= 3
    not_checked: [{when: has_spiral, reason: {en: the clause is written for hoops with cross ties, ko: 이 조항은 후프와 크로스타이에 대한 규정입니다}}]
    examples:
      - {given: {role: piloti, has_spiral: false, legs_anchored: 3}, expect: pass}
      - {given: {role: piloti, has_spiral: false, legs_anchored: 2}, expect: fail}
      - {given: {role: piloti, has_spiral: true, legs_anchored: 2}, expect: not_checked}
      - {given: {role: soft_storey, has_spiral: false, legs_anchored: 2}, expect: fail}

left_out:
  - {clause: "9.8.4(1) to (4), (10), (11)", members: [column, wall], title: {en: Layout of a piloti storey and its core, ko: 필로티층과 코어벽의 배치}}
