# The strength of a flat slab's joint for a moment about x. The perimeter is bo_y long in its span, and bo_x wide.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  flat_slab.f_front_x:
    title: {en: Yield force of the top bars at the front for Mx, ko: Mx에 대한 전면 상부철근의 항복력}
    symbol: T_fx
    clause: 4.11.7(3)
    unit: kN
    formula: b_front_x*min(as_top_y, 0.03*d_front)*min(fy_top_y, fy_max)
    examples:
      - {given: {b_front_x: 800, as_top_y: 2 mm2/mm, d_front: 200, fy_top_y: 500}, expect: 800}
      - {given: {b_front_x: 800, as_top_y: 7 mm2/mm, d_front: 200, fy_top_y: 700}, expect: 2880}
  flat_slab.f_back_x:
    title: {en: Yield force of the bottom bars at the back for Mx, ko: Mx에 대한 후면 하부철근의 항복력}
    symbol: T_bx
    clause: 4.11.7(3)
    unit: kN
    cases:
      - when: as_bottom_y == 0
        formula: 0
        give: bottom_y
        at_best: b_back_x*as_top_y*fy_top_y
      - formula: b_back_x*min(as_bottom_y, 0.03*d_bottom)*min(fy_bottom_y, fy_max)
    examples:
      - {given: {as_bottom_y: 0}, expect: 0}
      - {given: {b_back_x: 800, as_bottom_y: 1 mm2/mm, d_bottom: 200, fy_bottom_y: 500}, expect: 400}
      - {given: {b_back_x: 800, as_bottom_y: 7 mm2/mm, d_bottom: 200, fy_bottom_y: 700}, expect: 2880}
  flat_slab.M_front_x:
    title: {en: Flexural strength of the front for Mx, ko: Mx에 대한 전면의 휨강도}
    symbol: M_Ffx
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: b_front_x == 0, formula: 0}
      - {when: h_drop_flexure > 0, formula: "f_front_x*(d_front - f_front_x/(1.7*fck*min(b_front_x, b_drop_x)))"}
      - {formula: f_front_x*(d_front - f_front_x/(1.7*fck*b_front_x))}
    examples:
      - {given: {b_front_x: 0}, expect: 0}
      - {given: {b_front_x: 1000, h_drop_flexure: 100, b_drop_x: 800, f_front_x: 680, d_front: 300, fck: 25}, expect: 190.4}
      - {given: {b_front_x: 800, h_drop_flexure: 0, f_front_x: 680, d_front: 200, fck: 25}, expect: 122.4}
  flat_slab.M_back_x:
    title: {en: Flexural strength of the back for Mx, ko: Mx에 대한 후면의 휨강도}
    symbol: M_Fbx
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: b_back_x == 0, formula: 0}
      - {formula: f_back_x*(d_bottom - f_back_x/(1.7*fck*b_back_x))}
    examples: [{given: {b_back_x: 0}, expect: 0}, {given: {b_back_x: 800, f_back_x: 680, d_bottom: 200, fck: 25}, expect: 122.4}]
  flat_slab.phiMF_x:
    title: {en: "Flexural strength within the perimeter, about x", ko: 위험단면 안의 x축 휨강도}
    symbol: phi M_Fx
    clause: Eq. 4.11-14, 4.11-15
    unit: kN*m
    formula: 0.85*(M_front_x + M_back_x)
    examples: [{given: {M_front_x: 150, M_back_x: 50}, expect: 170}]
  flat_slab.v_front_x:
    title: {en: Shear stress on the front for Mx, ko: Mx에 대한 전면의 전단응력}
    symbol: v_fx
    clause: 4.11.7(4)①
    unit: MPa
    cases:
      - {when: not has_front_x, formula: 0}
      - {when: has_back_x, formula: phi_shear*vn}
      - formula: min(phi_shear*vn, (V_punch/d + side_count_x*bo_y*phi_shear*vnT)/bo_x)
        note: {en: It is no more than the sides can balance., ko: 측면이 평형을 이룰 수 있는 값 이하로 합니다.}
    examples:
      - {given: {has_front_x: false}, expect: 0}
      - {given: {has_front_x: true, has_back_x: true, vn: 2}, expect: 1.5}
      - {given: {has_front_x: true, has_back_x: false, vn: 2, vnT: 4, V_punch: 100, d: 200, side_count_x: 2, bo_y: 400, bo_x: 800}, expect: 1.5}
      - {given: {has_front_x: true, has_back_x: false, vn: 2, vnT: 4, V_punch: 100, d: 200, side_count_x: 2, bo_y: 400, bo_x: 2000}, expect: 1.45}
  flat_slab.v_back_x:
    title: {en: Shear stress on the back for Mx, ko: Mx에 대한 후면의 전단응력}
    symbol: v_bx
    clause: 4.11.7(4)
    unit: MPa
    cases:
      - {when: has_front_x and has_back_x, formula: 2*vu_direct - v_front_x}
      - {formula: 0}
    examples: [{given: {has_front_x: true, has_back_x: true, vu_direct: 1, v_front_x: 1.5}, expect: 0.5}, {given: {has_front_x: false}, expect: 0}]
  flat_slab.v_side_x:
    title: {en: Mean shear stress on the sides for Mx, ko: Mx에 대한 측면의 평균 전단응력}
    symbol: v_mx
    clause: 4.11.7(4)
    unit: MPa
    formula: (V_punch/d - (v_front_x + v_back_x)*bo_x)/(side_count_x*bo_y)
    examples: [{given: {V_punch: 560, d: 200, v_front_x: 1.5, v_back_x: 0.5, bo_x: 800, bo_y: 600, side_count_x: 2}, expect: 1}]
  flat_slab.phiMS_x:
    title: {en: "Moment of the shear on the front and back, about x", ko: 전후면의 편심전단에 의한 x축 휨강도}
    symbol: phi M_Sx
    clause: 4.11.7(4)①
    unit: kN*m
    formula: (v_front_x*x_front_x - v_back_x*x_back_x)*bo_x*d
    examples: [{given: {v_front_x: 1.5, v_back_x: 0.5, x_front_x: 400, x_back_x: 200, bo_x: 800, d: 200}, expect: 80}]
  flat_slab.phiMT_x:
    title: {en: "Moment of the shear on the sides, about x", ko: 측면의 편심전단에 의한 x축 비틀림강도}
    symbol: phi M_Tx
    clause: 4.11.7(4)②
    unit: kN*m
    formula: side_count_x*bo_y*d*(v_side_x*(x_front_x - x_back_x)/2 + (phi_shear*vnT - abs(v_side_x))*bo_y/6)
    examples: [{given: {side_count_x: 2, bo_y: 600, d: 200, v_side_x: -0.5, x_front_x: 350, x_back_x: 250, vnT: 4}, expect: 54}]
  flat_slab.phiMv_x:
    title: {en: Moment about x that eccentric shear can carry, ko: 편심전단에 의한 x축 설계휨강도}
    symbol: phi M_vx
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: is_cut, formula: 0, note: {en: An opening cuts the perimeter., ko: 개구부가 위험단면을 자릅니다.}}
      - {formula: "max(phiMS_x + phiMT_x, 0)"}
    examples:
      - {given: {is_cut: true}, expect: 0}
      - {given: {is_cut: false, phiMS_x: 80, phiMT_x: 54}, expect: 134}
      - {given: {is_cut: false, phiMS_x: 0, phiMT_x: -5}, expect: 0}
  flat_slab.transfer_x:
    title: {en: Use of eccentric shear by the moment about x, ko: x축 모멘트에 의한 편심전단 사용률}
    symbol: r_x
    clause: Eq. 4.11-18
    cases:
      - {when: abs(Mx_slab) <= phiMF_x, formula: 0}
      - when: is_cut
        unknown: {en: "an opening cuts the perimeter, and the moment is more than flexure alone carries", ko: 개구부가 위험단면을 자르고 모멘트가 휨강도만으로 전달할 수 있는 값을 넘습니다}
      - {formula: (abs(Mx_slab) - phiMF_x)/phiMv_x}
    examples:
      - {given: {Mx_slab: -200, phiMF_x: 200}, expect: 0}
      - {given: {Mx_slab: 202, phiMF_x: 200, is_cut: true}, expect: unknown}
      - {given: {Mx_slab: -400, phiMF_x: 200, is_cut: false, phiMv_x: 400}, expect: 0.5}
