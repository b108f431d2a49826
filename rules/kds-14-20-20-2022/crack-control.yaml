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
  crack_method:
    title: {en: Bar stress for crack control, ko: 균열 제어에 쓰는 철근 응력}
    clause: 4.2.3(4)
    methods:
      estimate: {en: Two thirds of fy, ko: fy의 2/3}
      service: {en: Stress under service load, ko: 사용하중에 의한 응력}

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
    cases:
      - {when: crack_method == "service", formula: fs_service}
      - {formula: 2/3*fy_strain}
    examples: [{given: {fy: 600}, expect: 400}, {given: {crack_method: service, fs_service: 230}, expect: 230}]
  fs_service:
    title: {en: Calculated bar stress under service load, ko: 사용하중으로 계산한 철근 응력}
    symbol: f_s,ser
    clause: 4.2.3(4)
    unit: MPa
    cases:
      - {when: Pu >= 0, formula: fs_cracked}
      - {formula: fs_cracked - Pu/As, note: {en: These bars take all the factored tension., ko: 계수 축인장력은 모두 이 철근이 받는다고 봅니다.}}
    examples: [{given: {Pu: -50, As: 1000, fs_cracked: 200}, expect: 250}]
  fs_cracked:
    title: {en: Stress of the outermost bars in the cracked section, ko: 균열단면의 최외단 철근 응력}
    symbol: f_s,cr
    evidence: mechanics
    unit: MPa
    formula: modular_ratio*M_service*(dt - c_cracked)/Icr
    examples: [{given: {modular_ratio: 8, M_service: 100, dt: 540, c_cracked: 140, Icr: 1.6e9}, expect: 200}]
  beam.M_service:
    title: {en: Service moment, ko: 사용하중 모멘트}
    symbol: M_s
    clause: 4.2.3(4)
    unit: kN*m
    also: [slab]
    cases:
      - {when: station != "analysis", formula: C_moment*w_service*l_station**2}
      - {when: given(M_service_analysis), formula: M_service_analysis}
      - unknown:
          en: no service moment is known; give `loads` or `service`
          ko: 사용하중 모멘트를 알 수 없습니다. `loads` 또는 `service`를 입력하십시오
        give: service
        at_best: M_service_least
    examples:
      - {given: {station: midspan, station_support: simple, w_service: 20, l_station: 6 m}, expect: 90}
      - {given: {station: analysis}, expect: unknown}
  fs_skin:
    title: {en: Bar stress that spaces the skin bars, ko: 표피철근 간격을 정하는 철근 응력}
    symbol: f_s,skin
    clause: 4.2.3(6)
    unit: MPa
    cases:
      - {when: given(A_side) and A_side == 0, formula: 2/3*fy_strain, note: {en: No stress excuses a beam from having skin bars., ko: 응력이 작아도 표피철근은 있어야 합니다.}}
      - {formula: fs}
    examples: [{given: {A_side: 0, fy: 600, fs: 100}, expect: 400}]
  s_crack:
    title: {en: Largest bar spacing for crack control, ko: 균열 제어를 위한 철근의 최대 간격}
    clause: Eq. 4.2-3, 4.2-4
    unit: mm
    formula: min(375*mm*(kappa_cr/fs) - 2.5*cc, 300*mm*(kappa_cr/fs))
    examples:
      - {given: {exposure: weather, fy: 400, cc: 50}, expect: 170.31}
      - {given: {exposure: interior, fy: 400, cc: 20}, expect: 315}
  s_skin:
    title: {en: Largest spacing of skin bars, ko: 표피철근의 최대 간격}
    clause: 4.2.3(6)
    unit: mm
    formula: min(375*mm*(kappa_cr/fs_skin) - 2.5*cc_side, 300*mm*(kappa_cr/fs_skin))
    examples: [{given: {exposure: weather, fy: 400, cc_side: 50}, expect: 170.31}]

checks:
  beam.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    clause: 4.2.3(4)
    also: [slab]
    for: face
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_crack
    exempt:
      - {when: fs == 0, reason: &unstressed {en: no service load puts these bars in tension, ko: 사용하중에서 이 철근에 인장이 생기지 않습니다}}
    examples:
      - {given: {Mu: 100, As: 1000, s_bar: 171, exposure: weather, fy: 400, cc: 50}, expect: fail}
      - {given: {Mu: 100, As: 1000, s_bar: 170, exposure: weather, fy: 400, cc: 50}, expect: pass}
  beam.skin_steel:
    title: {en: Skin bars, ko: 표피철근}
    clause: 4.2.3(6)
    when: h > 900*mm
    otherwise: {en: the beam is not deep enough to need skin bars, ko: 표피철근이 필요한 깊이가 아닙니다}
    require: s_side <= s_skin
    exempt: [{when: fs_skin == 0, reason: *unstressed}]
    examples:
      - {given: {h: 1000, s_side: 880, exposure: interior, fy: 400, cc_side: 50}, expect: fail}
      - {given: {h: 900, s_side: 780, fy: 400, cc_side: 50}, expect: not_applicable}

left_out:
  - {clause: 4.2.3(5), members: [beam], title: {en: Spreading top bars into a flange in tension, ko: 인장 플랜지의 철근 분포}}
