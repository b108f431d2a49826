standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fs:  # Bar stress under service load
    cases:
      - {when: crack_method == "service", formula: fs_service}
      - {formula: 2/3*fy_strain}
    examples:
      - {given: {fy: 60000}, expect: 40000}
      - {given: {crack_method: service, fs_service: 30000}, expect: 30000}
  beam.M_service_least:  # Least plausible service moment
    also: [slab]
    cases:
      - when: given(M_reversed) and M_reversed > 0
        formula: max(Mu - M_reversed, 0)/(1.6 + 0.9)
        note: {en: The part that reverses may be due to an earthquake., ko: 부호가 바뀌는 성분은 지진하중에 의한 것일 수 있습니다.}
      - {formula: Mu/1.6}
    examples: [{given: {Mu: 160 kN*m}, expect: 100 kN*m}, {given: {Mu: 400 kN*m, M_reversed: 150 kN*m}, expect: 100 kN*m}]
  fs_skin:  # Bar stress that spaces the skin bars
    cases:
      - when: given(A_side) and A_side == 0
        formula: 2/3*fy_strain
        note: {en: No stress excuses a beam from having skin bars., ko: 응력이 작아도 표피철근은 있어야 합니다.}
      - {formula: fs}
    examples: [{given: {A_side: 0, fy: 600 MPa, fs: 100 MPa}, expect: 400 MPa}]
  s_crack:  # Largest bar spacing for crack control
    clause: Table 24.3.2
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    formula: min(15*inch*(40000*psi/fs) - 2.5*cc, 12*inch*(40000*psi/fs))
    examples: [{given: {fy: 60000, cc: 2}, expect: 10}]
  s_skin:  # Largest spacing of skin bars
    formula: min(15*inch*(40000*psi/fs_skin) - 2.5*cc_side, 12*inch*(40000*psi/fs_skin))
    examples: [{given: {fy: 60000, cc_side: 2}, expect: 10}]

checks:
  beam.skin_steel:  # Skin bars
    clause: 9.7.2.3
    when: h > 36*inch
    otherwise: {en: the beam is not deep enough to need skin bars, ko: 표피철근이 필요한 깊이가 아닙니다}
    require: s_side <= s_skin
    exempt:
      - {when: fs_skin == 0, reason: {en: no service load puts these bars in tension, ko: 사용하중에서 이 철근에 인장이 생기지 않습니다}}
    examples:
      - {given: {h: 36.1, fs_skin: 40000, s_skin: 10, s_side: 10}, expect: pass}
      - {given: {h: 36.1, fs_skin: 40000, s_skin: 10, s_side: 10.1}, expect: fail}

takes:
  - from: methods/crack-control.yaml
    rules:
      - crack_method  # Bar stress for crack control
      - fs_service  # Calculated bar stress under service load
      - fs_cracked  # Stress of the outermost bars in the cracked section
      - beam.M_service  # Service moment
  - from: methods/crack-control.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.crack_spacing: Table 24.3.2  # Bar spacing for crack control
