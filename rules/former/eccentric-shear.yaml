# Moment transfer by a linear shear stress round the perimeter. The edition that takes this file is cited for it.
evidence: unconfirmed

quantities:
  v_transfer_x:
    title: {en: Shear stress from the moment about x, ko: x축 모멘트에 의한 전단응력}
    symbol: v_Mx
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cy + d)/(cx + d))))*abs(M_joint_x)/(d*(cy + d)*((cy + d)/3 + cx + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_x: 850 kN*m}, expect: 0.48 MPa}]
  v_transfer_y:
    title: {en: Shear stress from the moment about y, ko: y축 모멘트에 의한 전단응력}
    symbol: v_My
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cx + d)/(cy + d))))*abs(M_joint_y)/(d*(cx + d)*((cx + d)/3 + cy + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_y: 850 kN*m}, expect: 0.48 MPa}]
  transfer_ratio:
    formula: (vu_direct + v_transfer_x + v_transfer_y)/(phi_shear*vc)
    examples: [{given: {vu_direct: 1 MPa, v_transfer_x: 0.2 MPa, v_transfer_y: 0, phi_shear: 0.75, vc: 2 MPa}, expect: 0.8}]
  A_relief:
    formula: (cx + d)*(cy + d)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm}, expect: 1 m2}]
  alpha_s:
    cases:
      - {when: open_sides == 0, formula: 40}
      - {when: open_sides == 1, formula: 30}
      - {formula: 20}
    examples: [{given: {open_sides: 1}, expect: 30}]
