standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  P_flexural:  # Axial force up to which a member is flexural
    clause: 4.1.2(5)
    formula: 0.10*fck*Ag
    examples: [{given: {fck: 27, Ag: 240000}, expect: 648}]
  eps_t_min:  # Least tension strain of a flexural member
    clause: 4.1.2(5)
    cases:
      - {when: fy_strain <= 400*MPa, formula: 0.004}
      - {formula: 2*eps_y_tension}
    examples: [{given: {fy: 400}, expect: 0.004}, {given: {fy: 600}, expect: 0.006}, {given: {fy: 410}, expect: 0.0041}]
  M_min:
    title: {en: Least design moment strength, ko: 최소 설계휨강도}
    unit: kN*m
    cases:
      - {when: 4/3*Mu < 1.2*Mcr, formula: 4/3*Mu, clause: 4.2.2(2)}
      - {formula: 1.2*Mcr, clause: 4.2.2(1)}
    examples:
      - {given: {Mu: 60, Mcr: 147}, expect: 80}
      - {given: {Mu: 200, Mcr: 100}, expect: 120}
      - {given: {Mu: 89, Mcr: 100}, expect: 118.67}
      - {given: {Mu: 91, Mcr: 100}, expect: 120}
  l_deep:  # Clear span up to which a beam is deep
    clause: 4.2.4(1)①
    cases:
      - when: is_coupling
        formula: 0
        note: {en: A coupling beam is not loaded on one face and supported on the other., ko: 연결보는 한쪽 면이 하중을 받고 반대쪽 면이 지지되는 부재가 아닙니다.}
      - {when: given(support) and support == "cantilever", formula: 2*h, note: {en: A cantilever is half a span., ko: 캔틸레버는 경간의 절반으로 봅니다.}}
      - {formula: 4*h}
    examples:
      - {given: {h: 600}, expect: 2400}
      - {given: {h: 600, support: cantilever}, expect: 1200}
      - {given: {h: 600, role: coupling}, expect: 0}

checks:
  # A flange of unknown width is left out of Mcr. The factor in `not_checked` bounds what it can add.
  beam.min_steel:  # Least flexural steel
    clause: 4.2.2
    when: Mu > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: phiMn >= M_min
    not_checked:
      - when: given(flange_spacing) and not given(flange_width) and not given(flange_span) and phiMn < min(4/3*Mu, 1.2*Mcr*(1 + 3*(bf_widest - b)*hf/(b*h)))
        unless_failed: true
        give: span
        reason:
          en: the cracking moment depends on the flange's width, which needs the span
          ko: 균열모멘트를 정하는 플랜지 유효폭을 구하려면 경간이 필요합니다
    examples:
      - {given: {Mu: 110, Mcr: 100, phiMn: 121}, expect: pass}
      - {given: {Mu: 110, Mcr: 100, phiMn: 119}, expect: fail}
      - {given: {Mu: 60, Mcr: 147, phiMn: 81}, expect: pass}
      - {given: {Mu: 60, Mcr: 147, phiMn: 79}, expect: fail}
      - {given: {Mu: 90, Mcr: 100, phiMn: 119, flange_spacing: 3 m, bf_widest: 900, b: 300, hf: 100, h: 600}, expect: fail}
      - {given: {Mu: 300, Mcr: 100, phiMn: 241, flange_spacing: 3 m, bf_widest: 900, b: 300, hf: 100, h: 600}, expect: pass}
      - {given: {Mu: 300, Mcr: 100, phiMn: 239, flange_spacing: 3 m, bf_widest: 900, b: 300, hf: 100, h: 600}, expect: not_checked}
      - {given: {Mu: 120, Mcr: 100, phiMn: 161, flange_spacing: 3 m, bf_widest: 900, b: 300, hf: 100, h: 600}, expect: pass}
      - {given: {Mu: 120, Mcr: 100, phiMn: 159, flange_spacing: 3 m, bf_widest: 900, b: 300, hf: 100, h: 600}, expect: not_checked}
  beam.lateral_support:  # Lateral support
    clause: 4.2.1(1)
    also: [deep_beam]
    when: Mu > 0
    otherwise: {en: no moment acts, ko: 휨모멘트가 없습니다}
    require: l_braced <= 50*b_comp
    examples: [{given: {Mu: 10, l_braced: 10 m, b_comp: 200}, expect: pass}, {given: {Mu: 10, l_braced: 10.1 m, b_comp: 200}, expect: fail}]

takes:
  - from: methods/flexure.yaml
    rules:
      acts_as_column: 4.1.2(5)  # The compression is that of a column
      beam.Pn: 4.1.2(5)  # Axial force at nominal strength
      phiMn0: 4.1.2(1)  # Design moment strength with no axial force
      phiMn: 4.1.2(1)  # Design moment strength
      beam.phiMn: 4.1.2(1)  # Design moment strength
      is_deep: 4.2.4(1)①  # The beam is deep
      l_braced: {}  # Distance between lateral supports
      beam.flexure: 4.1.2  # Flexural strength
      slab.flexure: 4.1.2  # Flexural strength
      beam.axial_tension: 4.1.2(1)  # Axial tension
      beam.ductility: 4.1.2(5)  # Least tension strain
      beam.deep_beam: 4.2.4  # Deep beam

left_out:
  - {clause: 4.2.1(2), members: [beam], title: {en: Lateral eccentricity of the load, ko: 하중의 횡방향 편심}}
  - {clause: 4.2.4(1)②, members: [beam], title: {en: Deep regions beside a concentrated load, ko: 집중하중 부근의 깊은보 구간}}
