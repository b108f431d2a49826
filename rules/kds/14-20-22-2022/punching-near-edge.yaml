# A column near the edge of a pad. Moments are about the centroid of its perimeter.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  covers_edges:
    clause: 4.11.1(3), 4.11.7(3)
    formula: "true"
    examples: [{expect: true}]
  phiMF_edge_x:
    title: {en: "Flexural strength within a perimeter near an edge, about x", ko: 단부에 가까운 위험단면 안의 x축 휨강도}
    symbol: phi M_Fx,e
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: open_y*M_joint_x > 0, formula: "0.85*b_x*as_top_y*min(fy_top_y, fy_max)*(d_top - as_top_y*min(fy_top_y, fy_max)/(1.7*fck))", note: &hogs {en: "The moment turns towards the open side, so the top bars are in tension.", ko: 모멘트가 열린 변 쪽으로 작용하므로 상부철근이 인장을 받습니다.}}
      - {formula: "0.85*b_x*as_y*min(fy_y, fy_max)*(d - as_y*min(fy_y, fy_max)/(1.7*fck))"}
    examples:
      - {given: {open_y: 1, M_joint_x: 10, b_x: 1000, d: 500, d_top: 400, as_y: 1.7, as_top_y: 1.7, fy_y: 400, fy_top_y: 400, fck: 20}, expect: 219.64}
      - {given: {open_y: 1, M_joint_x: -10, b_x: 1000, d: 500, d_top: 400, as_y: 1.7, as_top_y: 1.7, fy_y: 400, fy_top_y: 400, fck: 20}, expect: 277.44}
  sides_x:
    title: {en: "Length of the side faces, for the moment about x", ko: x축 모멘트에 대한 측면의 길이}
    symbol: l_Tx
    evidence: mechanics
    unit: mm
    formula: (2 - abs(open_x))*b_y
    examples: [{given: {open_x: -1, b_y: 900}, expect: 900}]
  v_face_x:
    title: {en: "Stress on the one end face above the mean, for the moment about x", ko: x축 모멘트에 대한 전면 또는 후면의 평균 초과 전단응력}
    symbol: Delta v_x
    clause: 4.11.7(4)
    note: {en: "A front face carries its strength and a back face nothing, as far as the sides can balance them.", ko: 측면이 평형을 이룰 수 있는 범위에서 전면은 강도까지 부담하고 후면은 부담하지 않습니다.}
    unit: MPa
    cases:
      - {when: open_y*M_joint_x*P_col > 0, formula: "-max(min(vu_direct, (phi_shear*vnT - vu_direct)*sides_x/b_x), 0)"}
      - {formula: "max(min(phi_shear*vc - vu_direct, (phi_shear*vnT + vu_direct)*sides_x/b_x), 0)"}
    examples:
      - {given: {M_joint_x: 10, P_col: 10, open_y: 1, vc: 2, vnT: 4, vu_direct: 1, sides_x: 2000, b_x: 1000}, expect: -1}
      - {given: {M_joint_x: -10, P_col: 10, open_y: 1, vc: 2, vnT: 4, vu_direct: 1, sides_x: 2000, b_x: 1000}, expect: 0.5}
      - {given: {M_joint_x: 10, P_col: 10, open_y: 1, vc: 2, vnT: 1.6, vu_direct: 1, sides_x: 2000, b_x: 1000}, expect: -0.4}
  phiMv_edge_x:
    title: {en: Moment about x that eccentric shear can carry near an edge, ko: 단부에 가까운 위험단면의 편심전단에 의한 x축 설계휨강도}
    symbol: phi M_vx,e
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: open_y == 0, formula: "max(phi_shear*vc - vu_direct, 0)*b_x*b_y*d + max(phi_shear*vnT - vu_direct, 0)*sides_x*b_y*d/6"}
      - {formula: "abs(v_face_x)*b_x*b_y*d/2 + max(phi_shear*vnT - abs(vu_direct - v_face_x*b_x/sides_x), 0)*sides_x*b_y*d/6"}
    examples:
      - {given: {open_y: 0, vc: 2, vnT: 4, vu_direct: 1, sides_x: 2000, b_x: 1000, b_y: 1000, d: 600}, expect: 700}
      - {given: {open_y: 1, v_face_x: -1, vc: 2, vnT: 4, vu_direct: 1, sides_x: 2000, b_x: 1000, b_y: 1000, d: 600}, expect: 600}
  phiMF_edge_y:
    title: {en: "Flexural strength within a perimeter near an edge, about y", ko: 단부에 가까운 위험단면 안의 y축 휨강도}
    symbol: phi M_Fy,e
    clause: 4.11.7(3)
    unit: kN*m
    cases:
      - {when: open_x*M_joint_y > 0, formula: "0.85*b_y*as_top_x*min(fy_top_x, fy_max)*(d_top - as_top_x*min(fy_top_x, fy_max)/(1.7*fck))", note: *hogs}
      - {formula: "0.85*b_y*as_x*min(fy_x, fy_max)*(d - as_x*min(fy_x, fy_max)/(1.7*fck))"}
    examples:
      - {given: {open_x: 1, M_joint_y: 10, b_y: 1000, d: 500, d_top: 400, as_x: 1.7, as_top_x: 1.7, fy_x: 400, fy_top_x: 400, fck: 20}, expect: 219.64}
      - {given: {open_x: 1, M_joint_y: -10, b_y: 1000, d: 500, d_top: 400, as_x: 1.7, as_top_x: 1.7, fy_x: 400, fy_top_x: 400, fck: 20}, expect: 277.44}
  sides_y:
    title: {en: "Length of the side faces, for the moment about y", ko: y축 모멘트에 대한 측면의 길이}
    symbol: l_Ty
    evidence: mechanics
    unit: mm
    formula: (2 - abs(open_y))*b_x
    examples: [{given: {open_y: -1, b_x: 900}, expect: 900}]
  v_face_y:
    title: {en: "Stress on the one end face above the mean, for the moment about y", ko: y축 모멘트에 대한 전면 또는 후면의 평균 초과 전단응력}
    symbol: Delta v_y
    clause: 4.11.7(4)
    note: {en: "A front face carries its strength and a back face nothing, as far as the sides can balance them.", ko: 측면이 평형을 이룰 수 있는 범위에서 전면은 강도까지 부담하고 후면은 부담하지 않습니다.}
    unit: MPa
    cases:
      - {when: open_x*M_joint_y*P_col > 0, formula: "-max(min(vu_direct, (phi_shear*vnT - vu_direct)*sides_y/b_y), 0)"}
      - {formula: "max(min(phi_shear*vc - vu_direct, (phi_shear*vnT + vu_direct)*sides_y/b_y), 0)"}
    examples:
      - {given: {M_joint_y: 10, P_col: 10, open_x: 1, vc: 2, vnT: 4, vu_direct: 1, sides_y: 2000, b_y: 1000}, expect: -1}
      - {given: {M_joint_y: -10, P_col: 10, open_x: 1, vc: 2, vnT: 4, vu_direct: 1, sides_y: 2000, b_y: 1000}, expect: 0.5}
      - {given: {M_joint_y: 10, P_col: 10, open_x: 1, vc: 2, vnT: 1.6, vu_direct: 1, sides_y: 2000, b_y: 1000}, expect: -0.4}
  phiMv_edge_y:
    title: {en: Moment about y that eccentric shear can carry near an edge, ko: 단부에 가까운 위험단면의 편심전단에 의한 y축 설계휨강도}
    symbol: phi M_vy,e
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: open_x == 0, formula: "max(phi_shear*vc - vu_direct, 0)*b_x*b_y*d + max(phi_shear*vnT - vu_direct, 0)*sides_y*b_x*d/6"}
      - {formula: "abs(v_face_y)*b_x*b_y*d/2 + max(phi_shear*vnT - abs(vu_direct - v_face_y*b_y/sides_y), 0)*sides_y*b_x*d/6"}
    examples:
      - {given: {open_x: 0, vc: 2, vnT: 4, vu_direct: 1, sides_y: 2000, b_x: 1000, b_y: 1000, d: 600}, expect: 700}
      - {given: {open_x: 1, v_face_y: -1, vc: 2, vnT: 4, vu_direct: 1, sides_y: 2000, b_x: 1000, b_y: 1000, d: 600}, expect: 600}

checks:
  footing.closed_punching:  # Punching on the closed perimeter
    note:
      en: The standard asks for the shorter, open perimeter only, but more load crosses the closed one.
      ko: 기준은 더 짧은 열린 위험단면만 요구하지만 닫힌 위험단면을 지나는 하중이 더 큽니다.
    clause: 4.11.2
    advisory: true
    also: [pile_cap, combined_footing]
    only_if: punches
    require: V_punch <= phiVc_punching
    examples:
      - {given: {punches: true, V_punch: 2300, phiVc_punching: 2250}, expect: fail}
      - {given: {punches: true, V_punch: 2200, phiVc_punching: 2250}, expect: pass}
