# The geometry and forces of a cap's strut-and-tie model.
evidence: mechanics

quantities:
  pile_cap.z_truss:
    title: {en: Lever arm of the model, ko: 모델의 팔길이}
    symbol: z
    unit: mm
    formula: d - a_node/2
    examples: [{given: {d: 900, a_node: 200}, expect: 800}]
  pile_cap.T_tie:
    title: {en: Force in the tie, ko: 타이의 인장력}
    symbol: T
    unit: kN
    formula: M_tied/z_truss
    examples: [{given: {M_tied: 1200, z_truss: 800}, expect: 1500}]
  pile_cap.A_tie:
    title: {en: Steel of the tie, ko: 타이의 철근량}
    symbol: A_st
    unit: mm2
    cases:
      - {when: is_x, formula: as_x*b_tie}
      - {formula: as_y*b_tie}
    examples:
      - {given: {is_x: true, as_x: 2, b_tie: 1500}, expect: 3000}
      - {given: {is_x: false, as_y: 3, b_tie: 1500}, expect: 4500}
  pile_cap.theta_strut:
    title: {en: Angle of the strut, ko: 스트럿의 경사각}
    symbol: theta
    unit: deg
    formula: atan(z_truss/run_strut)
    examples: [{given: {z_truss: 800, run_strut: 800}, expect: 45 deg}]
  pile_cap.F_strut:
    title: {en: Force in the strut, ko: 스트럿의 축력}
    symbol: F_u
    unit: kN
    formula: R_strut/sin(theta_strut)
    examples: [{given: {R_strut: 700, theta_strut: 30 deg}, expect: 1400}]
  pile_cap.A_node:
    title: {en: Section of a pile, ko: 말뚝의 단면적}
    symbol: A_n
    unit: mm2
    formula: pi*d_pile**2/4
    examples: [{given: {d_pile: 400}, expect: 125664}]
  pile_cap.A_strut:
    title: {en: Area of the strut at its foot, ko: 스트럿 하단의 단면적}
    symbol: A_c
    unit: mm2
    formula: A_node*sin(theta_strut) + d_pile*2*(h - d)*cos(theta_strut)
    examples: [{given: {A_node: 200000, theta_strut: 30 deg, d_pile: 500, h: 1000, d: 900}, expect: 186603}]
  pile_cap.column_pulls:
    title: {en: The column's resultant lies outside its section, ko: 기둥의 합력이 단면 밖에 있는지 여부}
    formula: abs(My_col) > P_col*cx/2 or abs(Mx_col) > P_col*cy/2
    examples:
      - {given: {P_col: 1000, cx: 400, cy: 600, My_col: -200, Mx_col: 300}, expect: false}
      - {given: {P_col: 1000, cx: 400, cy: 600, My_col: -202, Mx_col: 0}, expect: true}
      - {given: {P_col: 1000, cx: 400, cy: 600, My_col: 0, Mx_col: 303}, expect: true}
