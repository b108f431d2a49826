# Statics of a rigid pad under two columns.
evidence: mechanics

quantities:
  combined_footing.N_base:
    formula: P_1 + P_2 + w_pad*lx*ly
    examples: [{given: {P_1: 400, P_2: 600, w_pad: 20, lx: 2 m, ly: 3 m}, expect: 1120}]
  combined_footing.M_base_x:
    formula: Mx_1 + Mx_2
    examples: [{given: {Mx_1: 40, Mx_2: -10}, expect: 30}]
  combined_footing.M_base_y:
    formula: My_1 + My_2 + P_1*x_1 + P_2*x_2
    examples: [{given: {My_1: 40, My_2: -10, P_1: 400, x_1: -2 m, P_2: 600, x_2: 1.5 m}, expect: 130}]
  combined_footing.M_band:
    title: {en: "Moment at the face, from this column's load spread over the width", ko: 이 기둥의 하중을 폭에 분포시킨 기둥면 모멘트}
    symbol: M_b
    unit: kN*m
    formula: overhang_pad**2*(P_col/(2*ly) + face_sign*M_foot_x*(3*ly - 2*overhang_pad)/ly**3)
    examples: [{given: {overhang_pad: 750, P_col: 800, ly: 2 m, face_sign: -1, M_foot_x: 80}, expect: 87.19}]
  combined_footing.Mu:
    title: {en: Factored moment at the column's face, ko: 기둥면의 계수휨모멘트}
    unit: kN*m
    cases:
      - {when: overturns, formula: inf}
      - {when: is_band, formula: "max(M_band, 0)"}
      - {formula: "max(M_face, 0)"}
    examples:
      - {given: {overturns: false, is_band: true, M_band: 90}, expect: 90}
      - {given: {overturns: false, is_band: false, M_face: -90}, expect: 0}
  combined_footing.M_hogging:
    title: {en: Factored hogging moment, ko: 계수 부모멘트}
    symbol: M_u,top
    unit: kN*m
    cases:
      - {when: overturns, formula: w_pad*b*overhang_pad**2/2}
      - {when: is_band, formula: -M_band}
      - {formula: M_peak}
    examples:
      - {given: {overturns: true, w_pad: 20, b: 2 m, overhang_pad: 1 m}, expect: 20}
      - {given: {overturns: false, is_band: true, M_band: -9}, expect: 9}
      - {given: {overturns: false, is_band: false, M_peak: 700}, expect: 700}
  combined_footing.Vu:
    title: {en: Factored one-way shear, ko: 1방향 계수전단력}
    unit: kN
    cases:
      - {when: overturns, formula: inf}
      - {formula: V_cut}
    examples: [{given: {overturns: false, V_cut: 600}, expect: 600}]
  combined_footing.M_shear:
    title: {en: Moment that acts with the shear, ko: 전단력과 함께 작용하는 휨모멘트}
    symbol: M_u,V
    unit: kN*m
    cases:
      - {when: M_cut <= 0, formula: inf}
      - {formula: "max(M_face, M_cut)"}
    examples: [{given: {M_cut: 20, M_face: 150}, expect: 150}]
  combined_footing.M_bars:
    title: {en: Moment that stresses these bars, ko: 이 철근에 인장을 일으키는 모멘트}
    symbol: M_u,s
    unit: kN*m
    cases:
      - {when: top_in_tension, formula: "max(M_hogging, 0)"}
      - {formula: Mu}
    examples:
      - {given: {top_in_tension: true, M_hogging: -5}, expect: 0}
      - {given: {top_in_tension: false, Mu: 50}, expect: 50}
  combined_footing.punches:
    cases:
      - {when: perimeter_fits and perimeters_overlap, unknown: {en: the perimeters of the two columns overlap, ko: 두 기둥의 위험단면이 겹칩니다}}
      - {formula: perimeter_holds}
    examples:
      - {given: {perimeter_fits: true, perimeters_overlap: true}, expect: unknown}
      - {given: {perimeters_overlap: false, perimeter_holds: true}, expect: true}
