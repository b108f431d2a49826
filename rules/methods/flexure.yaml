# Design moment strength as φ times the nominal one.
quantities:
  acts_as_column:
    title: {en: The compression is that of a column, ko: 압축부재에 해당하는 축력인지 여부}
    cases:
      - {when: Pu <= 0, formula: "false"}
      - {formula: Pu >= P_flexural}
    examples: [{given: {Pu: 648 kN, P_flexural: 648 kN}, expect: true}, {given: {Pu: 640 kN, P_flexural: 648 kN}, expect: false}]
  phiMn0:
    title: {en: Design moment strength with no axial force, ko: 축력이 없을 때의 설계휨강도}
    symbol: phi M_n0
    unit: kN*m
    cases:
      - {when: As == 0, formula: 0, note: {en: The tension face has no bars., ko: 인장측에 철근이 없습니다.}}
      - {formula: phi*Mn0}
    examples: [{given: {As: 1000 mm2, phi: 0.85, Mn0: 200 kN*m}, expect: 170 kN*m}, {given: {As: 0}, expect: 0}]
  phiMn:
    title: {en: Design moment strength, ko: 설계휨강도}
    symbol: phi M_n
    unit: kN*m
    formula: phiMn0
    examples: [{given: {phiMn0: 170 kN*m}, expect: 170 kN*m}]
  is_deep:  # The beam is deep
    formula: given(ln) and ln <= l_deep
    examples: [{given: {ln: 2400 mm, l_deep: 2400 mm}, expect: true}, {given: {h: 600 mm}, expect: false}]
  l_braced:
    title: {en: Distance between lateral supports, ko: 횡지지 간격}
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(lateral_support), formula: lateral_support}
      - when: given(longest_span)
        formula: longest_span
        give: lateral_support
        at_best: 0
        note: {en: Only the ends are held., ko: 양단에서만 횡지지된다고 봅니다.}
      - {formula: longest_span}
    examples: [{given: {longest_span: 7200 mm}, expect: 7200 mm}]
  beam.Pn:  # Axial force at nominal strength
    note: {en: "φ is that of pure bending, which tension can only raise.", ko: "φ는 축력이 없을 때의 값이며, 인장력이 있으면 안전측입니다."}
    cases:
      - {when: Pu < 0 or acts_as_column, formula: Pu/phi}
      - {formula: 0, note: {en: Small compression is neglected., ko: 작은 압축력은 무시합니다.}}
    examples: [{given: {Pu: -85 kN, phi: 0.85}, expect: -100 kN}, {given: {Pu: 100 kN, acts_as_column: false}, expect: 0}]
  beam.phiMn:
    cases:
      - {when: As == 0 or Pu == 0, formula: phiMn0}
      - {when: Pn == 0, formula: phiMn0}
      - when: Mu + phi*Mn_reverse < 0
        formula: phi*Mn_reverse
        note: {en: The axial force alone overloads the other face., ko: 축력만으로 반대쪽 면이 강도를 초과합니다.}
      - {formula: phi*Mn_axial}
    examples:
      - {given: {As: 1000 mm2, Pu: -85 kN, phi: 0.85, Mu: 50 kN*m, Mn_axial: 160 kN*m, Mn_reverse: 80 kN*m, Pn: -100 kN}, expect: 136 kN*m}
      - {given: {As: 1000 mm2, Pu: -85 kN, phi: 0.85, Mu: 5 kN*m, Mn_axial: 160 kN*m, Mn_reverse: -20 kN*m, Pn: -100 kN}, expect: -17 kN*m}

checks:
  beam.flexure:  # Flexural strength
    require: Mu <= phiMn
    not_checked:
      - when: acts_as_column
        unless_failed: true
        reason: {en: the compression is too large for a beam; check the member as a column, ko: 압축력이 커서 기둥으로 검토해야 합니다}
      - when: is_deep
        unless_failed: true
        reason: &deep {en: "a deep beam needs a nonlinear or strut-and-tie model; enter a simple span as a `deep_beam`", ko: "깊은보는 비선형 해석 또는 스트럿-타이 모델로 검토해야 합니다. 단순보는 `deep_beam`으로 입력하십시오"}
      - when: given(A_diagonal) and not given(ln)
        give: span
        reason: {en: the place of the diagonal bars needs the span, ko: 대각선 철근의 위치를 정하려면 경간이 필요합니다}
    examples:
      - {given: {Mu: 250 kN*m, phiMn: 266 kN*m, acts_as_column: false, is_deep: false}, expect: pass}
      - {given: {Mu: 270 kN*m, phiMn: 266 kN*m, acts_as_column: false, is_deep: false, A_diagonal: 2000 mm2}, expect: not_checked}
      - {given: {Mu: 270 kN*m, phiMn: 266 kN*m, Pu: 0, h: 600 mm}, expect: fail}
      - {given: {Mu: 250 kN*m, phiMn: 266 kN*m, Pu: 0, h: 600 mm, ln: 2 m}, expect: not_checked}
      - {given: {Mu: 265 kN*m, phiMn: 266 kN*m, acts_as_column: false, is_deep: false}, expect: pass}
  slab.flexure:  # Flexural strength
    require: Mu <= phiMn
    examples: [{given: {Mu: 20 kN*m, phiMn: 18 kN*m}, expect: fail}]
  beam.axial_tension:  # Axial tension
    only_if: Pu < 0
    require: -Pu <= phi_tension*(f_yield_tension*As + f_yield_comp*As_comp)
    examples:
      - {given: {Pu: -700 kN, f_yield_tension: 400 MPa, f_yield_comp: 400 MPa, As: 1000 mm2, As_comp: 1000 mm2, phi_tension: 0.85}, expect: fail}
      - {given: {Pu: -675 kN, f_yield_tension: 400 MPa, f_yield_comp: 400 MPa, As: 1000 mm2, As_comp: 1000 mm2, phi_tension: 0.85}, expect: pass}
  beam.ductility:  # Least tension strain
    also: [slab, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall]
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: eps_t >= eps_t_min
    examples:
      - {given: {Mu: 100 kN*m, As: 5000 mm2, eps_t: 0.0039, eps_t_min: 0.004}, expect: fail}
      - {given: {Mu: 100 kN*m, As: 5000 mm2, eps_t: 0.0041, eps_t_min: 0.004}, expect: pass}
  beam.deep_beam:  # Deep beam
    when: ln <= l_deep
    otherwise: {en: the beam is not deep, ko: 깊은보가 아닙니다}
    not_checked:
      - {reason: *deep}
    examples: [{given: {ln: 2400 mm, h: 600 mm}, expect: not_checked}, {given: {ln: 2500 mm, l_deep: 2400 mm}, expect: not_applicable}]
