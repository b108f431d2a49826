# Geometry of columns and walls, and the ray to the design surface.
evidence: mechanics

quantities:
  column.Ag:
    title: {en: Gross area, ko: 전체 단면적}
    unit: mm2
    cases: [{when: is_circular, formula: pi*h**2/4}, {formula: b*h}]
    examples: [{given: {is_circular: true, h: 600}, expect: 282743}]
  Ig_x:
    title: {en: Gross second moment about x, ko: x축에 대한 전체 단면2차모멘트}
    symbol: I_gx
    unit: mm4
    cases: [{when: is_circular, formula: pi*h_x**4/64}, {formula: h_y*h_x**3/12}]
    examples: [{given: {is_circular: false, h_x: 600, h_y: 500}, expect: 9e9}]
  Ig_y:
    title: {en: Gross second moment about y, ko: y축에 대한 전체 단면2차모멘트}
    symbol: I_gy
    unit: mm4
    cases: [{when: is_circular, formula: pi*h_y**4/64}, {formula: h_x*h_y**3/12}]
    examples: [{given: {is_circular: false, h_y: 600, h_x: 500}, expect: 9e9}]
  rho_g:
    title: {en: Longitudinal steel ratio, ko: 축방향 철근비}
    formula: Ast/Ag
    examples: [{given: {Ast: 3000, Ag: 300000}, expect: 0.01}]
  column.eps_t:
    title: {en: Strain of the outermost tension bar, ko: 최외단 인장철근의 순인장변형률}
    also: [wall]
    formula: eps_ray
    examples: [{given: {eps_ray: 0.004}, expect: 0.004}]
  column.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    cases:
      - {when: is_circular and V_across != 0, formula: sqrt(V**2 + V_across**2), note: {en: A circle takes the resultant., ko: 원형 단면은 합력을 씁니다.}}
      - {formula: abs(V)}
    examples: [{given: {is_circular: true, V: -30, V_across: 40}, expect: 50}, {given: {is_circular: false, V: -100}, expect: 100}]
  wall.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    formula: abs(V)
    examples: [{given: {V: -100}, expect: 100}]
  column.has_tension:
    title: {en: The load lies outside the kern of the gross section, ko: 하중이 전체 단면의 핵 밖에 있는지 여부}
    cases:
      - {when: is_circular, formula: 8*sqrt(Mcx**2 + Mcy**2)/h_x > Pu}
      - {formula: 6*(abs(Mcx)/h_x + abs(Mcy)/h_y) > Pu}
    examples: [{given: {is_circular: false, Mcx: 170, Mcy: 0, h_x: 500, h_y: 500, Pu: 2000}, expect: true}, {given: {is_circular: true, Mcx: 90, Mcy: 120, h_x: 600, Pu: 2000}, expect: false}]
  column.Acp:
    title: {en: Area inside the outline, ko: 외부 둘레로 둘러싸인 면적}
    unit: mm2
    also: [wall]
    formula: Ag
    examples: [{given: {Ag: 250000}, expect: 250000}]
  column.A_void:
    title: {en: Area of voids, ko: 속빈 부분의 면적}
    unit: mm2
    also: [wall]
    formula: 0
    examples: [{expect: 0}]
  column.pcp:
    title: {en: Perimeter, ko: 외부 둘레}
    unit: mm
    cases: [{when: is_circular, formula: pi*h}, {formula: 2*(b + h)}]
    examples: [{given: {is_circular: false, b: 400, h: 600}, expect: 2000}]
  column.D_core:
    title: {en: Diameter of the core to the outside of the spiral, ko: 나선철근 바깥면까지의 심부 지름}
    symbol: D_ch
    unit: mm
    formula: min(form_width - 2*cover, D_cage + 2*ds)
    examples: [{given: {form_width: 500, cover: 40, D_cage: 300, ds: 10}, expect: 320}]
  wall.My:
    title: {en: Factored moment out of the wall's plane, ko: 면외 계수휨모멘트}
    symbol: M_uy
    unit: kN*m
    cases:
      - {when: out_of_plane, formula: abs(My_analysis) + abs(Pu)*eccentricity}
      - {when: given(Ag_legs), formula: My_analysis}
      - {formula: 0, note: {en: Only the wall's plane is considered here., ko: 여기서는 면내 거동만 고려합니다.}}
    examples:
      - {given: {out_of_plane: true, My_analysis: -10, Pu: 200, eccentricity: 50}, expect: 20}
      - {given: {out_of_plane: false, Ag_legs: 9e5, My_analysis: -10}, expect: -10}
  wall.slenderness_y:
    title: {en: Slenderness out of the wall's plane, ko: 면외 세장비}
    cases:
      - {when: out_of_plane, formula: k_y*lu/(k_gyration*h_y)}
      - {formula: 0, note: {en: Only the wall's plane is considered here., ko: 여기서는 면내 거동만 고려합니다.}}
    examples: [{given: {out_of_plane: true, k_y: 1, lu: 3 m, is_circular: false, h_y: 200}, expect: 50}]
  interaction_ratio:
    title: {en: Load over design strength along its ray, ko: 하중 방향의 설계강도에 대한 하중의 비}
    symbol: r_PM
    cases:
      - {when: is_unstable, formula: inf, note: {en: The member buckles., ko: 부재가 좌굴합니다.}}
      - {when: Pu > 0, formula: "max(1/(phi*ray_scale), Pu/phiPn_max)"}
      - {formula: 1/(phi*ray_scale)}
    examples: [{given: {is_unstable: false, Pu: 4000, phi: 0.65, ray_scale: 2.5, phiPn_max: 5000}, expect: 0.8}]
