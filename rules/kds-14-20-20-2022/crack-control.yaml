standard: KDS 14 20 20
version: "2022"
evidence: text

options:
  crack_environment:
    title: {en: Environment for crack control, ko: 균열 제어의 노출환경}
    note: {en: "`dry` holds for interior members only.", ko: "`dry`는 옥내 부재에만 적용됩니다."}
    clause: 4.2.3(4)
    choices: [other, dry]

quantities:
  kappa_cr:
    title: {en: Exposure factor for cracking, ko: 노출 조건 계수}
    clause: 4.2.3(4)
    unit: MPa
    cases:
      - {when: crack_environment == "dry" and exposure == "interior", formula: 280*MPa}
      - {formula: 210*MPa}
    examples:
      - {given: {crack_environment: dry, exposure: interior}, expect: 280}
      - {given: {crack_environment: dry, exposure: weather}, expect: 210}
  fs:
    title: {en: Bar stress under service load, ko: 사용하중 상태의 철근 응력}
    clause: 4.2.3(4)
    unit: MPa
    formula: 2/3*fy
    examples: [{given: {fy: 600}, expect: 400}]
  s_crack:
    title: {en: Largest bar spacing for crack control, ko: 균열 제어를 위한 철근의 최대 간격}
    clause: Eq. 4.2-3, 4.2-4
    unit: mm
    formula: min(375*mm*(kappa_cr/fs) - 2.5*cc, 300*mm*(kappa_cr/fs))
    examples: [{given: {fy: 400, cc: 50}, expect: 170.31}, {given: {fy: 400, cc: 20}, expect: 236.25}]
  s_skin:
    title: {en: Largest spacing of skin bars, ko: 표피철근의 최대 간격}
    clause: 4.2.3(6)
    unit: mm
    formula: min(375*mm*(kappa_cr/fs) - 2.5*cc_side, 300*mm*(kappa_cr/fs))
    examples: [{given: {fy: 400, cc_side: 50}, expect: 170.31}]

checks:
  beam.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    clause: 4.2.3(4)
    also: [slab, retaining_wall]
    for: face
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_crack
    examples: [{given: {Mu: 100, As: 1000, s_bar: 200, fy: 400, cc: 50}, expect: fail}]
  beam.skin_steel:
    title: {en: Skin bars, ko: 표피철근}
    clause: 4.2.3(6)
    when: h > 900*mm
    otherwise: {en: the beam is not deep enough to need skin bars, ko: 표피철근이 필요한 깊이가 아닙니다}
    require: s_side <= s_skin
    examples:
      - {given: {h: 1000, s_side: 880, fy: 400, cc_side: 50}, expect: fail}
      - {given: {h: 900, s_side: 780, fy: 400, cc_side: 50}, expect: not_applicable}

left_out:
  - {clause: 4.2.3(5), members: [beam], title: {en: Spreading top bars into a flange in tension, ko: 인장 플랜지의 철근 분포}}
