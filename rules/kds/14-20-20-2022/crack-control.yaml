standard: KDS 14 20 20
version: "2022"
evidence: text

options:
  crack_environment:
    title: {en: Environment for crack control, ko: 균열 제어의 노출환경}
    note:
      en: "`dry` holds for interior members only. Choose `other` for a damp interior."
      ko: "`dry`는 옥내 부재에만 적용됩니다. 습기가 많은 옥내에는 `other`를 선택하십시오."
    clause: 4.2.3(4)
    choices: [dry, other]

quantities:
  kappa_cr:
    title: {en: Exposure factor for cracking, ko: 노출 조건 계수}
    clause: 4.2.3(4)
    unit: MPa
    cases:
      - {when: crack_environment == "dry" and exposure == "interior", formula: 280*MPa}
      - {formula: 210*MPa}
    examples: [{given: {crack_environment: dry, exposure: interior}, expect: 280}, {given: {crack_environment: dry, exposure: weather}, expect: 210}]
  fs:  # Bar stress under service load
    clause: 4.2.3(4)
    cases:
      - {when: crack_method == "service", formula: fs_service}
      - {formula: 2/3*fy_strain}
    examples: [{given: {fy: 600}, expect: 400}, {given: {crack_method: service, fs_service: 230}, expect: 230}]
  beam.M_service_least:  # Least plausible service moment
    standard: KDS 14 20 10
    version: "2021"
    clause: 4.2.2(1)
    also: [slab]
    cases:
      - when: given(M_reversed) and M_reversed > 0
        formula: max(Mu - M_reversed, 0)/(1.6 + 0.9)
        note: {en: The part that reverses may be due to an earthquake., ko: 부호가 바뀌는 성분은 지진하중에 의한 것일 수 있습니다.}
      - {formula: Mu/1.6}
    examples: [{given: {Mu: 160}, expect: 100}, {given: {Mu: 400, M_reversed: 150}, expect: 100}]
  fs_skin:  # Bar stress that spaces the skin bars
    clause: 4.2.3(6)
    cases:
      - when: given(A_side) and A_side == 0
        formula: 2/3*fy_strain
        note: {en: No stress excuses a beam from having skin bars., ko: 응력이 작아도 표피철근은 있어야 합니다.}
      - {formula: fs}
    examples: [{given: {A_side: 0, fy: 600, fs: 100}, expect: 400}]
  s_crack:  # Largest bar spacing for crack control
    clause: Eq. 4.2-3, 4.2-4
    formula: min(375*mm*(kappa_cr/fs) - 2.5*cc, 300*mm*(kappa_cr/fs))
    examples: [{given: {exposure: weather, fy: 400, cc: 50}, expect: 170.31}, {given: {exposure: interior, fy: 400, cc: 20}, expect: 315}]
  s_skin:  # Largest spacing of skin bars
    clause: 4.2.3(6)
    formula: min(375*mm*(kappa_cr/fs_skin) - 2.5*cc_side, 300*mm*(kappa_cr/fs_skin))
    examples:
      - {given: {exposure: weather, fy: 400, cc_side: 50}, expect: 170.31}
      - {given: {exposure: interior, fy: 420, cc_side: 20}, expect: 300}

checks:
  beam.skin_steel:  # Skin bars
    clause: 4.2.3(6)
    when: h > 900*mm
    otherwise: {en: the beam is not deep enough to need skin bars, ko: 표피철근이 필요한 깊이가 아닙니다}
    require: s_side <= s_skin
    exempt:
      - {when: fs_skin == 0, reason: {en: no service load puts these bars in tension, ko: 사용하중에서 이 철근에 인장이 생기지 않습니다}}
    examples:
      - {given: {h: 910, s_side: 268, exposure: interior, fy: 400, cc_side: 50}, expect: pass}
      - {given: {h: 910, s_side: 270, exposure: interior, fy: 400, cc_side: 50}, expect: fail}
      - {given: {h: 900}, expect: not_applicable}

takes:
  - from: methods/crack-control.yaml
    rules:
      crack_method: 4.2.3(4)  # Bar stress for crack control
      fs_service: 4.2.3(4)  # Calculated bar stress under service load
      fs_cracked: {}  # Stress of the outermost bars in the cracked section
      beam.M_service: 4.2.3(4)  # Service moment
      beam.crack_spacing:  # Bar spacing for crack control
        clause: 4.2.3(4)
        examples:
          - {given: {Mu: 100, As: 1000, s_bar: 171, exposure: weather, fy: 400, cc: 50}, expect: fail}
          - {given: {Mu: 100, As: 1000, s_bar: 170, exposure: weather, fy: 400, cc: 50}, expect: pass}

left_out:
  - {clause: 4.2.3(5), members: [beam], title: {en: Spreading top bars into a flange in tension, ko: 인장 플랜지의 철근 분포}}
