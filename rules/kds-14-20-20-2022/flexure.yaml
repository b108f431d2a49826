standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  P_flexural:
    title: {en: Axial force up to which a member is flexural, ko: 휨부재로 취급하는 축력의 한계}
    clause: 4.1.2(5)
    unit: kN
    formula: 0.10*fck*Ag
    examples: [{given: {fck: 27, Ag: 240000}, expect: 648}]
  acts_as_column:
    title: {en: The compression is that of a column, ko: 압축부재에 해당하는 축력인지 여부}
    clause: 4.1.2(5)
    cases:
      - {when: Pu <= 0, formula: "false"}
      - {formula: Pu >= P_flexural}
    examples: [{given: {Pu: 648, P_flexural: 648}, expect: true}]
  beam.Pn:
    title: {en: Axial force at nominal strength, ko: 공칭강도 상태의 축력}
    note:
      en: φ is that of pure bending, which tension can only raise.
      ko: φ는 축력이 없을 때의 값이며, 인장력이 있으면 안전측입니다.
    clause: 4.1.2(5)
    unit: kN
    cases:
      - {when: Pu < 0 or acts_as_column, formula: Pu/phi}
      - {formula: 0, note: {en: Small compression is neglected., ko: 작은 압축력은 무시합니다.}}
    examples: [{given: {Pu: -85, phi: 0.85}, expect: -100}, {given: {Pu: 100, P_flexural: 648}, expect: 0}]
  phiMn0:
    title: {en: Design moment strength with no axial force, ko: 축력이 없을 때의 설계휨강도}
    symbol: phi M_n0
    clause: 4.1.2(1)
    unit: kN*m
    cases:
      - {when: As == 0, formula: 0, note: {en: The tension face has no bars., ko: 인장측에 철근이 없습니다.}}
      - {formula: phi*Mn0}
    examples: [{given: {As: 1000, phi: 0.85, Mn0: 200}, expect: 170}, {given: {As: 0}, expect: 0}]
  phiMn:
    title: {en: Design moment strength, ko: 설계휨강도}
    symbol: phi M_n
    clause: 4.1.2(1)
    unit: kN*m
    formula: phiMn0
    examples: [{given: {phiMn0: 170}, expect: 170}]
  beam.phiMn:
    clause: 4.1.2(1)
    cases:
      - {when: As == 0 or Pu == 0, formula: phiMn0}
      - {when: Pn == 0, formula: phiMn0}
      - when: Mu + phi*Mn_reverse < 0
        formula: phi*Mn_reverse
        note: {en: The axial force alone overloads the other face., ko: 축력만으로 반대쪽 면이 강도를 초과합니다.}
      - {formula: phi*Mn_axial}
    examples:
      - {given: {As: 1000, Pu: -85, phi: 0.85, Mu: 50, Mn_axial: 160, Mn_reverse: 80}, expect: 136}
      - {given: {As: 1000, Pu: -85, phi: 0.85, Mu: 5, Mn_axial: 160, Mn_reverse: -20}, expect: -17}
  eps_t_min:
    title: {en: Least tension strain of a flexural member, ko: 휨부재의 최소 허용변형률}
    symbol: eps_t,min
    clause: 4.1.2(5)
    cases:
      - {when: fy_strain <= 400*MPa, formula: "0.004"}
      - {formula: 2*eps_y_tension}
    examples: [{given: {fy: 400}, expect: 0.004}, {given: {fy: 600}, expect: 0.006}]
  M_min:
    title: {en: Least design moment strength, ko: 최소 설계휨강도}
    unit: kN*m
    cases:
      - {when: 4/3*Mu < 1.2*Mcr, formula: 4/3*Mu, clause: 4.2.2(2)}
      - {formula: 1.2*Mcr, clause: 4.2.2(1)}
    examples: [{given: {Mu: 60, Mcr: 147}, expect: 80}, {given: {Mu: 200, Mcr: 100}, expect: 120}]
  l_deep:
    title: {en: Clear span up to which a beam is deep, ko: 깊은보가 되는 순경간의 한계}
    symbol: l_deep
    clause: 4.2.4(1)①
    unit: mm
    cases:
      - {when: given(support) and support == "cantilever", formula: 2*h, note: {en: A cantilever is half a span., ko: 캔틸레버는 경간의 절반으로 봅니다.}}
      - {formula: 4*h}
    examples: [{given: {h: 600}, expect: 2400}, {given: {h: 600, support: cantilever}, expect: 1200}]
  is_deep:
    title: {en: The beam is deep, ko: 깊은보 여부}
    clause: 4.2.4(1)①
    formula: given(ln) and ln <= l_deep
    examples: [{given: {ln: 2400, h: 600}, expect: true}, {given: {h: 600}, expect: false}]
  l_braced:
    title: {en: Distance between lateral supports, ko: 횡지지 간격}
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(lateral_support), formula: lateral_support}
      - {when: given(longest_span), formula: longest_span, give: lateral_support, at_best: 0, note: {en: Only the ends are held., ko: 양단에서만 횡지지된다고 봅니다.}}
      - {formula: longest_span}
    examples: [{given: {longest_span: 7200}, expect: 7200}]

checks:
  beam.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    clause: 4.1.2
    for: face
    primary: true
    require: Mu <= phiMn
    not_checked:
      - when: acts_as_column
        unless_failed: true
        reason: {en: the compression is too large for a beam; check the member as a column, ko: 압축력이 커서 기둥으로 검토해야 합니다}
      - when: is_deep
        unless_failed: true
        reason: &deep {en: a deep beam needs a nonlinear or strut-and-tie model, ko: 깊은보는 비선형 해석 또는 스트럿-타이 모델로 검토해야 합니다}
    examples:
      - {given: {Mu: 250, phiMn: 266, Pu: 0, h: 600}, expect: pass}
      - {given: {Mu: 270, phiMn: 266, Pu: 0, h: 600}, expect: fail}
      - {given: {Mu: 250, phiMn: 266, Pu: 0, h: 600, ln: 2 m}, expect: not_checked}
  slab.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    clause: 4.1.2
    for: face
    primary: true
    require: Mu <= phiMn
    examples: [{given: {Mu: 20, phiMn: 18}, expect: fail}]
  beam.axial_tension:
    title: {en: Axial tension, ko: 축인장강도}
    clause: 4.1.2(1)
    only_if: Pu < 0
    primary: true
    require: -Pu <= phi_tension*(f_yield_tension*As + f_yield_comp*As_comp)
    examples: [{given: {Pu: -700, f_yield_tension: 400, f_yield_comp: 400, As: 1000, As_comp: 1000}, expect: fail}]
  beam.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    clause: 4.1.2(5)
    also: [slab, footing, pile_cap, retaining_wall]
    for: face
    when: Mu > 0 and As > 0
    otherwise: &unstressed {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: eps_t >= eps_t_min
    examples: [{given: {Mu: 100, As: 5000, eps_t: 0.0039, fy: 400}, expect: fail}]
  beam.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    clause: 4.2.2
    for: face
    when: Mu > 0
    otherwise: *unstressed
    require: phiMn >= M_min
    not_checked:
      # A flange of unknown width is left out of Mcr. The factor bounds what it can add.
      - when: given(flange_spacing) and not given(flange_width) and not given(flange_span) and phiMn < min(4/3*Mu, 1.2*Mcr*(1 + 3*(bf_widest - b)*hf/(b*h)))
        unless_failed: true
        give: span
        reason: {en: "the cracking moment depends on the flange's width, which needs the span", ko: 균열모멘트를 정하는 플랜지 유효폭을 구하려면 경간이 필요합니다}
    examples: [{given: {Mu: 110, Mcr: 147, phiMn: 122}, expect: fail}, {given: {Mu: 60, Mcr: 147, phiMn: 122}, expect: pass}]
  beam.lateral_support:
    title: {en: Lateral support, ko: 횡지지 간격}
    clause: 4.2.1(1)
    when: Mu > 0
    otherwise: {en: no moment acts, ko: 휨모멘트가 없습니다}
    require: l_braced <= 50*b_comp
    examples: [{given: {Mu: 10, l_braced: 11 m, b_comp: 200}, expect: fail}]
  beam.deep_beam:
    title: {en: Deep beam, ko: 깊은보}
    clause: 4.2.4
    when: ln <= l_deep
    otherwise: {en: the beam is not deep, ko: 깊은보가 아닙니다}
    not_checked: [{reason: *deep}]
    examples: [{given: {ln: 2400, h: 600}, expect: not_checked}, {given: {ln: 2500, h: 600}, expect: not_applicable}]

left_out:
  - {clause: 4.2.1(2), members: [beam], title: {en: Lateral eccentricity of the load, ko: 하중의 횡방향 편심}}
  - {clause: 4.2.4(1)②, members: [beam], title: {en: Deep regions beside a concentrated load, ko: 집중하중 부근의 깊은보 구간}}
