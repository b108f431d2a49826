standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  column.d:
    title: {en: Effective depth, ko: 유효깊이}
    unit: mm
    cases:
      - {when: is_circular, formula: 0.8*h, clause: 4.2.1(3)}
      - {when: has_spiral, formula: 0.8*form_width, clause: 4.2.1(3), note: {en: As for the circle that the spiral fits., ko: 나선철근에 외접하는 원형 단면과 같게 봅니다.}}
      - {formula: d_bars, evidence: mechanics}
    examples: [{given: {is_circular: true, h: 600}, expect: 480}]
  column.is_shallow:
    title: {en: The member may go without least stirrups, ko: 최소 전단철근의 면제 여부}
    clause: 4.3.3(1)
    formula: "false"
    examples: [{expect: false}]
  column.M_bending:
    title: {en: Greatest design moment in the plane of the shear, ko: 전단력 작용면의 최대 설계모멘트}
    symbol: M_max
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: not given(Mcx) or not given(Mcy), formula: sqrt(M_first_x**2 + M_first_y**2)}
      - {when: is_circular, formula: "sqrt(max(M_first_x, abs(Mcx))**2 + max(M_first_y, abs(Mcy))**2)"}
      - {when: is_x, formula: "max(M_first_y, abs(Mcy))"}
      - {formula: "max(M_first_x, abs(Mcx))"}
    examples: [{given: {is_circular: false, is_x: true, My: 50, My_other: -80, Mcx: 0, Mcy: 50}, expect: 80}]
  column.Mu:
    title: {en: Moment that acts with the shear, ko: 전단력과 동시에 작용하는 계수휨모멘트}
    evidence: mechanics
    unit: kN*m
    cases:
      - when: given(l_clear) and not transverse_load
        formula: max(M_bending, Vu*l_clear/2)
        note: {en: The end moments must at least balance the shear., ko: 단부 모멘트는 전단력과 평형을 이루는 값 이상입니다.}
      - when: M_bending == 0 and Vu > 0
        formula: inf
        give: [Mx, My]
        at_best: 0
        note: {en: "No moment is given with the shear, so the bars add nothing to Vc.", ko: 전단력에 대응하는 모멘트 입력이 없어 철근의 기여를 무시합니다.}
      - {formula: M_bending}
    examples: [{given: {M_bending: 0, Vu: 200, l_clear: 3 m, transverse_load: false}, expect: 300}]
  column.Mm:
    title: {en: Moment less the effect of compression, ko: 수정 휨모멘트}
    clause: Eq. 4.2-4
    unit: kN*m
    formula: Mu - Pu*(4*h_shear - d)/8
    examples: [{given: {Mu: 200, Pu: 400, h_shear: 600, d: 540}, expect: 107}]

checks:
  column.shear:
    title: {en: Shear strength, ko: 전단강도}
    clause: 4.1.1
    for: direction
    primary: true
    require: Vu <= phiVn
    not_checked:
      - &no_ties
        when: not has_stirrups and phiVn < Vu <= phi_shear*(Vc + Vs_max)
        give: ties
        reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}
    examples: [{given: {has_stirrups: true, Vu: 301, Vc: 125, Vs: 275}, expect: fail}]
  column.min_stirrups:
    title: {en: Least ties for shear, ko: 최소 전단철근}
    clause: 4.3.3
    for: direction
    <<: &needed
      when: needs_stirrups
      otherwise: {en: the shear does not call for ties, ko: 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    not_checked: [{<<: *no_ties, when: not has_stirrups}]
    examples: [{given: {needs_stirrups: true, has_stirrups: true, Av_shear: 142, Av_needed: 150}, expect: fail}]
  column.stirrup_spacing:
    title: {en: Tie spacing for shear, ko: 전단철근 간격}
    clause: 4.3.2
    for: direction
    <<: *needed
    require: s <= s_max
    examples: [{given: {needs_stirrups: true, s: 300, s_max: 270}, expect: fail}]
  column.biaxial_shear:
    title: {en: Shear in both directions at once, ko: 2방향 전단의 조합}
    clause: 4.1.1
    only_if: is_circular and V_across != 0 and V != 0
    primary: true
    require: sqrt(V**2 + V_across**2) <= phiVn
    not_checked: [*no_ties]
    examples: [{given: {has_stirrups: true, is_circular: true, V: 300, V_across: 400, phiVn: 450}, expect: fail}]
  column.torsion:
    title: {en: Torsion, ko: 비틀림}
    clause: 4.4.1
    also: [wall]
    for: surface
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    not_checked: [{reason: {en: torsion above the threshold is not checked in columns and walls, ko: 기둥과 벽체에서 한계값 이상의 비틀림은 검토하지 않습니다}}]
    examples: [{given: {Tu: 50, T_threshold: 20}, expect: not_checked}]
