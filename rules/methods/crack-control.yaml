# Crack control by the spacing of the bars.
options:
  crack_method:
    title: {en: Bar stress for crack control, ko: 균열 제어에 쓰는 철근 응력}
    methods:
      estimate: {en: Two thirds of fy, ko: fy의 2/3}
      service: {en: Stress under service load, ko: 사용하중에 의한 응력}

quantities:
  fs_service:
    title: {en: Calculated bar stress under service load, ko: 사용하중으로 계산한 철근 응력}
    symbol: f_s,ser
    unit: MPa
    cases:
      - {when: Pu >= 0, formula: fs_cracked}
      - {formula: fs_cracked - Pu/As, note: {en: These bars take all the factored tension., ko: 계수 축인장력은 모두 이 철근이 받는다고 봅니다.}}
    examples: [{given: {Pu: -50 kN, As: 1000 mm2, fs_cracked: 200 MPa}, expect: 250 MPa}]
  fs_cracked:
    title: {en: Stress of the outermost bars in the cracked section, ko: 균열단면의 최외단 철근 응력}
    symbol: f_s,cr
    evidence: mechanics
    unit: MPa
    formula: modular_ratio*M_service*(dt - c_cracked)/Icr
    examples: [{given: {modular_ratio: 8, M_service: 100 kN*m, dt: 540 mm, c_cracked: 140 mm, Icr: 1.6e9 mm4}, expect: 200 MPa}]
  beam.M_service:
    title: {en: Service moment, ko: 사용하중 모멘트}
    symbol: M_s
    also: [slab]
    unit: kN*m
    cases:
      - {when: station != "analysis", formula: C_moment*w_service*l_station**2}
      - {when: given(M_service_analysis), formula: M_service_analysis}
      - unknown: {en: no service moment is known; give `loads` or `service`, ko: 사용하중 모멘트를 알 수 없습니다. `loads` 또는 `service`를 입력하십시오}
        give: service
        at_best: M_service_least
    examples:
      - {given: {station: midspan, station_support: simple, w_service: 20 kN/m, l_station: 6 m}, expect: 90 kN*m}
      - {given: {station: analysis}, expect: unknown}

checks:
  beam.crack_spacing:  # Bar spacing for crack control
    also: [slab, basement_wall]
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_crack
    exempt:
      - {when: fs == 0, reason: {en: no service load puts these bars in tension, ko: 사용하중에서 이 철근에 인장이 생기지 않습니다}}
