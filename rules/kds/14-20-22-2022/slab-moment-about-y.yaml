# The strength of a flat slab's joint for a moment about y. The perimeter is bo_x long in its span, and bo_y wide.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  flat_slab.f_front_y:
    title: {en: Yield force of the top bars at the front for My, ko: My에 대한 전면 상부철근의 항복력}
    symbol: T_fy
    clause: 4.11.7(3)
    unit: kN
    formula: b_front_y*min(as_top_x, 0.03*d_front)*min(fy_top_x, fy_max)
    examples:
      - {given: {b_front_y: 800, as_top_x: 2 mm2/mm, d_front: 200, fy_top_x: 500}, expect: 800}
      - {given: {b_front_y: 800, as_top_x: 7 mm2/mm, d_front: 200, fy_top_x: 700}, expect: 2880}
  flat_slab.f_back_y:
    title: {en: Yield force of the bottom bars at the back for My, ko: My에 대한 후면 하부철근의 항복력}
    symbol: T_by
    clause: 4.11.7(3)
    unit: kN
    cases:
      - when: as_bottom_x == 0
        formula: 0
        give: bottom_x
        at_best: b_back_y*as_top_x*fy_top_x
      - formula: b_back_y*min(as_bottom_x, 0.03*d_bottom)*min(fy_bottom_x, fy_max)
    examples:
      - {given: {as_bottom_x: 0}, expect: 0}
      - {given: {b_back_y: 800, as_bottom_x: 1 mm2/mm, d_bottom: 200, fy_bottom_x: 500}, expect: 400}
      - {given: {b_back_y: 800, as_bottom_x: 7 mm2/mm, d_bottom: 200, fy_bottom_x: 700}, expect: 2880}
  flat_slab.M_front_y:
    title: {en: Flexural strength of the front for My, ko: My에 대한 전면의 휨강도}
    symbol: M_Ffy
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: b_front_y == 0, formula: 0}
      - {when: h_drop_flexure > 0, formula: "f_front_y*(d_front - f_front_y/(1.7*fck*min(b_front_y, b_drop_y)))"}
      - {formula: f_front_y*(d_front - f_front_y/(1.7*fck*b_front_y))}
    examples:
      - {given: {b_front_y: 0}, expect: 0}
      - {given: {b_front_y: 1000, h_drop_flexure: 100, b_drop_y: 800, f_front_y: 680, d_front: 300, fck: 25}, expect: 190.4}
      - {given: {b_front_y: 800, h_drop_flexure: 0, f_front_y: 680, d_front: 200, fck: 25}, expect: 122.4}
  flat_slab.M_back_y:
    title: {en: Flexural strength of the back for My, ko: My에 대한 후면의 휨강도}
    symbol: M_Fby
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: b_back_y == 0, formula: 0}
      - {formula: f_back_y*(d_bottom - f_back_y/(1.7*fck*b_back_y))}
    examples: [{given: {b_back_y: 0}, expect: 0}, {given: {b_back_y: 800, f_back_y: 680, d_bottom: 200, fck: 25}, expect: 122.4}]
  flat_slab.phiMF_y:
    title: {en: "Flexural strength within the perimeter, about y", ko: 위험단면 안의 y축 휨강도}
    symbol: phi M_Fy
    clause: Eq. 4.11-14, 4.11-15
    unit: kN*m
    formula: 0.85*(M_front_y + M_back_y)
    examples: [{given: {M_front_y: 150, M_back_y: 50}, expect: 170}]
  flat_slab.v_front_y:
    title: {en: Shear stress on the front for My, ko: My에 대한 전면의 전단응력}
    symbol: v_fy
    clause: 4.11.7(4)①
    unit: MPa
    cases:
      - {when: not has_front_y, formula: 0}
      - {when: has_back_y, formula: phi_shear*vn}
      - formula: min(phi_shear*vn, (V_punch/d + side_count_y*bo_x*phi_shear*vnT)/bo_y)
        note: {en: It is no more than the sides can balance., ko: 측면이 평형을 이룰 수 있는 값 이하로 합니다.}
    examples:
      - {given: {has_front_y: false}, expect: 0}
      - {given: {has_front_y: true, has_back_y: true, vn: 2}, expect: 1.5}
      - {given: {has_front_y: true, has_back_y: false, vn: 2, vnT: 4, V_punch: 100, d: 200, side_count_y: 2, bo_x: 400, bo_y: 800}, expect: 1.5}
      - {given: {has_front_y: true, has_back_y: false, vn: 2, vnT: 4, V_punch: 100, d: 200, side_count_y: 2, bo_x: 400, bo_y: 2000}, expect: 1.45}
  flat_slab.v_back_y:
    title: {en: Shear stress on the back for My, ko: My에 대한 후면의 전단응력}
    symbol: v_by
    clause: 4.11.7(4)
    unit: MPa
    cases:
      - {when: has_front_y and has_back_y, formula: 2*vu_direct - v_front_y}
      - {formula: 0}
    examples: [{given: {has_front_y: true, has_back_y: true, vu_direct: 1, v_front_y: 1.5}, expect: 0.5}, {given: {has_front_y: false}, expect: 0}]
  flat_slab.v_side_y:
    title: {en: Mean shear stress on the sides for My, ko: My에 대한 측면의 평균 전단응력}
    symbol: v_my
    clause: 4.11.7(4)
    unit: MPa
    formula: (V_punch/d - (v_front_y + v_back_y)*bo_y)/(side_count_y*bo_x)
    examples: [{given: {V_punch: 560, d: 200, v_front_y: 1.5, v_back_y: 0.5, bo_y: 800, bo_x: 600, side_count_y: 2}, expect: 1}]
  flat_slab.phiMS_y:
    title: {en: "Moment of the shear on the front and back, about y", ko: 전후면의 편심전단에 의한 y축 휨강도}
    symbol: phi M_Sy
    clause: 4.11.7(4)①
    unit: kN*m
    formula: (v_front_y*x_front_y - v_back_y*x_back_y)*bo_y*d
    examples: [{given: {v_front_y: 1.5, v_back_y: 0.5, x_front_y: 400, x_back_y: 200, bo_y: 800, d: 200}, expect: 80}]
  flat_slab.phiMT_y:
    title: {en: "Moment of the shear on the sides, about y", ko: 측면의 편심전단에 의한 y축 비틀림강도}
    symbol: phi M_Ty
    clause: 4.11.7(4)②
    unit: kN*m
    formula: side_count_y*bo_x*d*(v_side_y*(x_front_y - x_back_y)/2 + (phi_shear*vnT - abs(v_side_y))*bo_x/6)
    examples: [{given: {side_count_y: 2, bo_x: 600, d: 200, v_side_y: -0.5, x_front_y: 350, x_back_y: 250, vnT: 4}, expect: 54}]
  flat_slab.phiMv_y:
    title: {en: Moment about y that eccentric shear can carry, ko: 편심전단에 의한 y축 설계휨강도}
    symbol: phi M_vy
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: is_cut, formula: 0, note: {en: An opening cuts the perimeter., ko: 개구부가 위험단면을 자릅니다.}}
      - {formula: "max(phiMS_y + phiMT_y, 0)"}
    examples:
      - {given: {is_cut: true}, expect: 0}
      - {given: {is_cut: false, phiMS_y: 80, phiMT_y: 54}, expect: 134}
      - {given: {is_cut: false, phiMS_y: 0, phiMT_y: -5}, expect: 0}
  flat_slab.transfer_y:
    title: {en: Use of eccentric shear by the moment about y, ko: y축 모멘트에 의한 편심전단 사용률}
    symbol: r_y
    clause: Eq. 4.11-18
    cases:
      - {when: abs(My_slab) <= phiMF_y, formula: 0}
      - when: is_cut
        unknown: {en: "an opening cuts the perimeter, and the moment is more than flexure alone carries", ko: 개구부가 위험단면을 자르고 모멘트가 휨강도만으로 전달할 수 있는 값을 넘습니다}
      - {formula: (abs(My_slab) - phiMF_y)/phiMv_y}
    examples:
      - {given: {My_slab: -200, phiMF_y: 200}, expect: 0}
      - {given: {My_slab: 202, phiMF_y: 200, is_cut: true}, expect: unknown}
      - {given: {My_slab: -400, phiMF_y: 200, is_cut: false, phiMv_y: 400}, expect: 0.5}
