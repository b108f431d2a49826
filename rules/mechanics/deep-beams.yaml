# The truss of a deep beam: a tie at the bars' centroid, a top chord, and a strut to each bearing.
evidence: mechanics

quantities:
  deep_beam.Mu:
    formula: M_span
    examples: [{given: {M_span: 3000}, expect: 3000}]
  deep_beam.a_first:
    title: {en: Least depth of the top nodes, ko: 상부 절점 깊이의 하한}
    symbol: a_min
    unit: mm
    formula: 0.10*d
    examples: [{given: {d: 1500}, expect: 150}]
  deep_beam.a_step:
    title: {en: Step between the depths that are tried, ko: 절점 깊이의 탐색 간격}
    symbol: Delta a
    unit: mm
    formula: 0.01*d
    examples: [{given: {d: 1500}, expect: 15}]
  deep_beam.a_last:
    title: {en: Greatest depth of the top nodes, ko: 상부 절점 깊이의 상한}
    symbol: a_max
    unit: mm
    formula: 0.80*d
    examples: [{given: {d: 1500}, expect: 1200}]
  deep_beam.a_node:
    title: {en: Depth of the top nodes, ko: 상부 절점의 깊이}
    symbol: a
    unit: mm
    cases: [{when: a_needed <= a_last, formula: a_needed}, {formula: a_last}]
    examples: [{given: {a_needed: 300, a_last: 1200}, expect: 300}, {given: {a_needed: 1300, a_last: 1200}, expect: 1200}]
  deep_beam.z_truss:
    title: {en: Lever arm of the truss, ko: 트러스의 팔길이}
    symbol: z
    unit: mm
    formula: d - a_node/2
    examples: [{given: {d: 1500, a_node: 300}, expect: 1350}]
  deep_beam.T_tie:
    title: {en: Force in the tie and in the top chord, ko: 타이와 상현재의 계수축력}
    symbol: T_u
    unit: kN
    formula: Mu/z_truss
    examples: [{given: {Mu: 3000, z_truss: 1500}, expect: 2000}]
  deep_beam.A_tie:
    title: {en: Area of the tie, ko: 타이의 단면적}
    symbol: A_st
    unit: mm2
    formula: As
    examples: [{given: {As: 5000}, expect: 5000}]
  deep_beam.theta_least:
    title: {en: Least slope of a strut, ko: 스트럿의 최소 경사각}
    symbol: theta_min
    unit: deg
    formula: 25*deg
    examples: [{expect: 25 deg}]
  deep_beam.panels:
    title: {en: Panels in the shear span, ko: 전단경간의 패널 수}
    symbol: n_p
    formula: max(ceil(tan(theta_least)*T_tie/R_u), 1)
    examples: [{given: {T_tie: 2140, R_u: 1000}, expect: 1}, {given: {T_tie: 2150, R_u: 1000}, expect: 2}]
  deep_beam.theta_strut:
    title: {en: Slope of the strut, ko: 스트럿의 경사각}
    symbol: theta
    unit: deg
    formula: atan(panels*R_u/T_tie)
    examples: [{given: {panels: 2, R_u: 500, T_tie: 1000}, expect: 45 deg}]
  deep_beam.F_strut:
    title: {en: Force in the strut, ko: 스트럿의 계수축력}
    symbol: F_u,s
    unit: kN
    formula: R_u/sin(theta_strut)
    examples: [{given: {R_u: 500, theta_strut: 30 deg}, expect: 1000}]
  deep_beam.A_strut:
    title: {en: Area of the strut at its foot, ko: 스트럿 하단의 단면적}
    symbol: A_c
    unit: mm2
    formula: A_bearing*sin(theta_strut) + b*2*(h - d)*cos(theta_strut)
    examples: [{given: {A_bearing: 200000, theta_strut: 30 deg, b: 500, h: 1600, d: 1500}, expect: 186603}]
  deep_beam.A_strut_top:
    title: {en: Area of the strut at its top, ko: 스트럿 상단의 단면적}
    symbol: A_c,top
    unit: mm2
    formula: A_load*min(1, R_u/P_near)*sin(theta_strut) + b*a_node*cos(theta_strut)
    examples:
      - {given: {A_load: 200000, R_u: 500, P_near: 1000, theta_strut: 30 deg, b: 500, a_node: 200}, expect: 136603}
      - {given: {A_load: 200000, R_u: 1200, P_near: 1000, theta_strut: 30 deg, b: 500, a_node: 200}, expect: 186603}
  deep_beam.rho_web_v:
    title: {en: Ratio of the vertical web steel, ko: 수직전단철근비}
    symbol: rho_v
    cases: [{when: has_stirrups, formula: Av/(b*s)}, {formula: 0}]
    examples: [{given: {has_stirrups: true, Av: 250, b: 500, s: 200}, expect: 0.0025}, {given: {has_stirrups: false}, expect: 0}]
  deep_beam.rho_web_h:
    title: {en: Ratio of the horizontal web steel, ko: 수평전단철근비}
    symbol: rho_h
    cases: [{when: A_side > 0, formula: A_side/(b*s_side)}, {formula: 0}]
    examples: [{given: {A_side: 250, b: 500, s_side: 250}, expect: 0.002}, {given: {A_side: 0}, expect: 0}]
  deep_beam.s_web:
    title: {en: Greatest spacing of the web steel, ko: 복부철근의 최대 간격}
    symbol: s_web
    unit: mm
    cases:
      - {when: has_stirrups and A_side > 0, formula: "max(s, s_side)"}
      - {when: has_stirrups, formula: s}
      - {formula: s_side}
    examples:
      - {given: {has_stirrups: true, A_side: 250, s: 200, s_side: 250}, expect: 250}
      - {given: {has_stirrups: true, A_side: 0, s: 200}, expect: 200}
      - {given: {has_stirrups: false, s_side: 250}, expect: 250}
  deep_beam.l_tie_available:
    title: {en: Length from the extended node to the bars' end, ko: 확장절점영역 경계에서 철근 끝까지의 길이}
    symbol: l_prov
    unit: mm
    formula: l_bearing + l_overhang - cover + (h - d)/tan(theta_strut)
    examples: [{given: {l_bearing: 600, l_overhang: 100, cover: 40, h: 1600, d: 1500, theta_strut: 30 deg}, expect: 833.2}]
