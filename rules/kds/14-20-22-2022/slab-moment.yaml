# Unbalanced moment at a flat slab's column. The strength about each axis has a file of its own.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  flat_slab.d_front:
    title: {en: Depth of the top bars at the front, ko: 전면 상부철근의 유효깊이}
    symbol: d_f
    clause: 4.11.7(3)
    unit: mm
    formula: d_top + h_drop_flexure
    examples: [{given: {d_top: 200, h_drop_flexure: 90}, expect: 290}]
  flat_slab.vnT:
    title: {en: Eccentric shear strength of the side faces, ko: 측면의 편심전단강도}
    symbol: v_nT
    clause: Eq. 4.11-17
    unit: MPa
    formula: min(0.63*lam*root_fck + vs, 0.25*fck)
    examples: [{given: {lam: 0.8, fck: 25, vs: 1}, expect: 3.52}, {given: {lam: 1, fck: 25, vs: 4}, expect: 6.25}]
  flat_slab.phiMn_joint:
    title: {en: Design strength for unbalanced moment, ko: 설계불균형휨강도}
    symbol: phi M_n
    clause: Eq. 4.11-14
    unit: kN*m
    cases: [{when: about_x, formula: phiMF_x + phiMv_x}, {formula: phiMF_y + phiMv_y}]
    examples: [{given: {about_x: true, phiMF_x: 90, phiMv_x: 140}, expect: 230}, {given: {about_x: false, phiMF_y: 50, phiMv_y: 90}, expect: 140}]

checks:
  flat_slab.unbalanced_moment:  # Unbalanced moment
    clause: Eq. 4.11-13
    not_checked:
      - &between_edges
        when: between_edges
        reason: {en: "opposite edges are both near the column, so the slab acts as a beam there", ko: 마주보는 두 자유단이 모두 기둥에 가까워 보로 거동합니다}
      - &lifted
        when: is_lifted
        unless_failed: true
        reason: {en: "the slab pulls the column upward, which is not covered; P is positive downward", ko: 슬래브가 기둥을 위로 당기는 경우는 검토 범위 밖입니다. P는 하향이 양입니다}
      - when: is_cut and M_joint > phiMn_joint
        reason: {en: "an opening cuts the perimeter, and the moment is more than flexure alone carries", ko: 개구부가 위험단면을 자르고 모멘트가 휨강도만으로 전달할 수 있는 값을 넘습니다}
    require: M_joint <= phiMn_joint
    examples:
      - {given: {between_edges: false, is_lifted: false, is_cut: true, M_joint: 200, phiMn_joint: 200}, expect: pass}
      - {given: {between_edges: false, is_lifted: false, is_cut: false, M_joint: 202, phiMn_joint: 200}, expect: fail}
      - {given: {between_edges: false, is_lifted: false, is_cut: true, M_joint: 202, phiMn_joint: 200}, expect: not_checked}
      - {given: {between_edges: true, is_lifted: false, is_cut: false, M_joint: 20, phiMn_joint: 200}, expect: not_checked}
  flat_slab.moment_transfer:  # Moment transfer about both axes
    clause: Eq. 4.11-18
    not_checked: [*between_edges, *lifted]
    require: transfer_ratio <= 1
    examples:
      - {given: {Mx_slab: 100, between_edges: false, is_lifted: false, transfer_ratio: 1}, expect: pass}
      - {given: {My_slab: -100, between_edges: false, is_lifted: false, transfer_ratio: 1.02}, expect: fail}
