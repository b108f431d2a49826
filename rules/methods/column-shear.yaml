# Shear in a column.
quantities:
  column.is_shallow:
    title: {en: The member may go without least stirrups, ko: 최소 전단철근의 면제 여부}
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
    examples:
      - {given: {is_circular: false, is_x: true, Mcx: 0, Mcy: 50 kN*m, M_first_y: 80 kN*m}, expect: 80 kN*m}
      - {given: {M_first_x: 30 kN*m, M_first_y: 40 kN*m}, expect: 50 kN*m}
      - {given: {M_first_x: 30 kN*m, M_first_y: 40 kN*m, is_circular: true, Mcx: 60 kN*m, Mcy: 80 kN*m}, expect: 100 kN*m}
  column.Mu:
    title: {en: Moment that acts with the shear, ko: 전단력과 동시에 작용하는 계수휨모멘트}
    evidence: mechanics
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
    examples: [{given: {M_bending: 0, Vu: 200 kN, l_clear: 3 m, transverse_load: false}, expect: 300 kN*m}]

checks:
  column.shear:  # Shear strength
    require: Vu <= phiVn
    not_checked: &ties_not
      - when: not has_stirrups and phiVn < Vu <= phi_shear*(Vc + Vs_max)
        give: ties
        reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}
    examples:
      - {given: {phiVn: 300 kN, has_stirrups: true, Vu: 300 kN}, expect: pass}
      - {given: {phiVn: 300 kN, has_stirrups: true, Vu: 301 kN}, expect: fail}
      - {given: {phiVn: 300 kN, has_stirrups: false, Vu: 740 kN, phi_shear: 0.75, Vc: 400 kN, Vs_max: 600 kN}, expect: not_checked}
      - {given: {phiVn: 300 kN, has_stirrups: false, Vu: 760 kN, phi_shear: 0.75, Vc: 400 kN, Vs_max: 600 kN}, expect: fail}
  column.min_stirrups:  # Least ties for shear
    when: needs_stirrups
    otherwise: &shear_not {en: the shear does not call for ties, ko: 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    not_checked:
      - {when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}
    examples:
      - {given: {needs_stirrups: true, has_stirrups: true, Av_shear: 142 mm2, Av_needed: 140 mm2}, expect: pass}
      - {given: {needs_stirrups: true, has_stirrups: true, Av_shear: 142 mm2, Av_needed: 144 mm2}, expect: fail}
  column.stirrup_spacing:  # Tie spacing for shear
    when: needs_stirrups
    otherwise: *shear_not
    require: s <= s_max
    examples:
      - {given: {needs_stirrups: true, s: 270 mm, s_max: 270 mm}, expect: pass}
      - {given: {needs_stirrups: true, s: 275 mm, s_max: 270 mm}, expect: fail}
  column.biaxial_shear:  # Shear in both directions at once
    only_if: is_circular and V_across != 0 and V != 0
    require: sqrt(V**2 + V_across**2) <= phiVn
    not_checked: *ties_not
    examples:
      - {given: {is_circular: true, V: 300 kN, V_across: 400 kN, has_stirrups: true, phiVn: 505 kN}, expect: pass}
      - {given: {is_circular: true, V: 300 kN, V_across: 400 kN, has_stirrups: true, phiVn: 495 kN}, expect: fail}
      - {given: {is_circular: true, V: 300 kN, V_across: 400 kN, has_stirrups: false, Vu: 400 kN, phiVn: 300 kN, phi_shear: 0.75, Vc: 400 kN, Vs_max: 900 kN}, expect: not_checked}
  column.torsion:  # Torsion
    also: [wall]
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    not_checked:
      - {reason: {en: torsion above the threshold is not checked in columns and walls, ko: 기둥과 벽체에서 한계값 이상의 비틀림은 검토하지 않습니다}}
    examples:
      - {given: {Tu: 50 kN*m, T_threshold: 20 kN*m}, expect: not_checked}
      - {given: {Tu: 19 kN*m, T_threshold: 20 kN*m}, expect: not_applicable}
