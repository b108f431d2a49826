# The plans of pads: a column off the centre, an outline, and the water below.
evidence: mechanics

quantities:
  A_plan:
    title: {en: Area of the plan, ko: 기초판의 평면적}
    symbol: A
    unit: mm2
    cases:
      - {when: given(A_outline), formula: A_outline}
      - {formula: lx*ly}
    examples:
      - {given: {lx: 2 m, ly: 3 m}, expect: 6 m2}
      - {given: {A_outline: 4 m2}, expect: 4 m2}
  M_foot_x:
    title: {en: "Moment of the column about x, at the base", ko: 기초 밑면에서 기둥의 x축 모멘트}
    symbol: M_cx
    unit: kN*m
    cases:
      - {when: (Mx_col < 0 and not opposed_x) or (Mx_col >= 0 and opposed_x), formula: Mx_col - abs(Vy_col)*h}
      - {formula: Mx_col + abs(Vy_col)*h}
    examples:
      - {given: {opposed_x: false, Mx_col: -100, Vy_col: 40, h: 500}, expect: -120}
      - {given: {opposed_x: true, Mx_col: -100, Vy_col: -40, h: 500}, expect: -80}
  M_foot_y:
    title: {en: "Moment of the column about y, at the base", ko: 기초 밑면에서 기둥의 y축 모멘트}
    symbol: M_cy
    unit: kN*m
    cases:
      - {when: (My_col < 0 and not opposed_y) or (My_col >= 0 and opposed_y), formula: My_col - abs(Vx_col)*h}
      - {formula: My_col + abs(Vx_col)*h}
    examples:
      - {given: {opposed_y: false, My_col: -100, Vx_col: 40, h: 500}, expect: -120}
      - {given: {opposed_y: true, My_col: -100, Vx_col: -40, h: 500}, expect: -80}
  footing.is_heavier_side:
    title: {en: This side of the column is under the greater pressure, ko: 이 쪽의 지반 반력이 더 큰지 여부}
    cases:
      - {when: is_x, formula: face_sign*M_base_y >= 0}
      - {formula: face_sign*M_base_x >= 0}
    examples:
      - {given: {is_x: true, face_sign: -1, M_base_y: 10}, expect: false}
      - {given: {is_x: false, face_sign: -1, M_base_x: -10}, expect: true}
  footing.M_side:
    title: {en: Sagging moment at this face of the column, ko: 이 기둥면의 정모멘트}
    symbol: M_f
    unit: kN*m
    cases:
      - {when: is_heavier_side and closed_form, formula: b*overhang_pad**2*((q_edge - w_pad)/2 - q_slope*overhang_pad/6)}
      - {when: is_heavier_side, formula: M_soil_lifted - w_pad*b*overhang_pad**2/2}
      - {when: lifts, formula: M_light_lifted - w_pad*b*overhang_pad**2/2}
      - {formula: b*overhang_pad**2*((q_edge - q_slope*l_pad - w_pad)/2 + q_slope*overhang_pad/6)}
    examples:
      - {given: {is_heavier_side: true, closed_form: true, b: 2 m, overhang_pad: 1 m, q_edge: 130, w_pad: 10, q_slope: 30}, expect: 110}
      - {given: {is_heavier_side: true, closed_form: false, b: 2 m, overhang_pad: 1 m, w_pad: 10, M_soil_lifted: 90}, expect: 80}
      - {given: {is_heavier_side: false, lifts: true, b: 2 m, overhang_pad: 1 m, w_pad: 10, M_light_lifted: 4}, expect: -6}
      - {given: {is_heavier_side: false, lifts: false, b: 2 m, overhang_pad: 1 m, l_pad: 3 m, q_edge: 130, w_pad: 10, q_slope: 30}, expect: 40}
  perimeter_holds:
    title: {en: The least perimeter lies inside the pad, ko: 최소 위험단면이 기초판 안에 있는지 여부}
    cases:
      - {when: covers_edges and 2*punching_offset == d, formula: perimeter_fits}
      - {unknown: {en: "the perimeter of a column near an edge is laid out at half the depth only", ko: 단부에 가까운 기둥의 위험단면은 유효깊이의 절반 위치에서만 구합니다}}
    examples:
      - {given: {covers_edges: true, punching_offset: 250, d: 500, perimeter_fits: true}, expect: true}
      - {given: {covers_edges: true, punching_offset: 500, d: 500}, expect: unknown}
  spread_limit:
    title: {en: Enlargement of the column's section that fits in the plan, ko: 평면 안에 드는 기둥 단면의 확대 배율}
    symbol: k_plan
    cases:
      - {when: given(spread_room), formula: spread_room}
      - {formula: "min(lx/cx, ly/cy)"}
    examples:
      - {given: {spread_room: 1.2}, expect: 1.2}
      - {given: {lx: 900, ly: 2000, cx: 600, cy: 600}, expect: 1.5}
  pile_cap.A_overhang:
    title: {en: Area beyond the column's face, ko: 기둥면 밖의 면적}
    symbol: A_a
    unit: mm2
    cases:
      - {when: given(A_past_face), formula: A_past_face}
      - {formula: b*overhang_pad}
    examples:
      - {given: {A_past_face: 1 m2}, expect: 1 m2}
      - {given: {b: 2 m, overhang_pad: 700}, expect: 1.4 m2}
  pile_cap.M_weight:
    title: {en: Moment of the cap's weight at the column's face, ko: 기둥면에 대한 기초판 자중의 모멘트}
    symbol: M_w
    unit: kN*m
    cases:
      - {when: given(A_past_face), formula: w_pad*A_past_face*arm_past_face}
      - {formula: w_pad*b*overhang_pad**2/2}
    examples:
      - {given: {w_pad: 20, A_past_face: 2 m2, arm_past_face: 400}, expect: 16}
      - {given: {w_pad: 20, b: 2 m, overhang_pad: 1 m}, expect: 20}
  pile_cap.A_sheared:
    title: {en: Area beyond the section for shear, ko: 전단 위험단면 밖의 면적}
    symbol: A_V
    unit: mm2
    cases:
      - {when: given(A_past_face) and shear_offset == 0, formula: A_past_face}
      - {when: given(A_past_d), formula: A_past_d}
      - {formula: b*shear_reach}
    examples:
      - {given: {A_past_face: 2 m2, shear_offset: 0}, expect: 2 m2}
      - {given: {A_past_face: 2 m2, A_past_d: 1 m2, shear_offset: 500}, expect: 1 m2}
      - {given: {b: 2 m, shear_reach: 300}, expect: 0.6 m2}
  pile_cap.rho_w:
    formula: As/(b*d)
    examples: [{given: {As: 1500, b: 300, d: 500}, expect: 0.01}]
  water_weight:
    title: {en: Unit weight of water, ko: 물의 단위중량}
    symbol: gamma_water
    unit: kN/m3
    formula: 9.81*kN/m**3
    examples: [{expect: 9.81}]
  U_pad:
    title: {en: Buoyancy, ko: 부력}
    symbol: U
    unit: kN
    formula: water_weight*water_height*A_plan
    examples: [{given: {water_height: 2 m, A_plan: 5 m2}, expect: 98.1}]
  W_holding:
    title: {en: The column's load and the pad's weight, ko: 기둥 하중과 기초판 자중의 합}
    symbol: W_r
    unit: kN
    formula: P_col + weight_factor*(unit_weight*h + surcharge)*A_plan
    examples: [{given: {P_col: 100, weight_factor: 0.5, unit_weight: 24, h: 500, surcharge: 8, A_plan: 5 m2}, expect: 150}]
