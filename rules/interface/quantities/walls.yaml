quantities:
  wall.d:
    title: {en: Effective depth in the wall's plane, ko: 면내 유효깊이}
    unit: mm
  k_tension:
    title: {en: Share of the concrete's shear strength that tension leaves, ko: 축인장에 의한 전단강도 감소 계수}
    symbol: k_N
  Vc_web:
    title: {en: Shear at which the web cracks, ko: 복부 전단균열 강도}
    unit: kN
  M_wall_shear:
    title: {en: Moment at the section where Vc is taken, ko: Vc를 구하는 단면의 계수휨모멘트}
    symbol: M_u,V
    unit: kN*m
  Vc_flexure:
    title: {en: Shear at which flexural cracks turn inclined, ko: 휨전단균열 강도}
    unit: kN
  Vn_wall_max:
    title: {en: Greatest shear strength of a wall, ko: 벽체 전단강도의 상한}
    symbol: V_n,max
    unit: kN
  wall_in_shear:
    title: {en: The shear calls for its own least steel, ko: 전단에 대한 최소 철근의 적용 여부}
  rho_h_shear:
    title: {en: Least horizontal steel ratio for shear, ko: 전단에 대한 최소 수평철근비}
    symbol: rho_h,V
  rho_v_floor:
    title: {en: Least ratio of the vertical shear bars at their grade, ko: 수직전단철근의 강도에 따른 최소 철근비}
    symbol: rho_l,min
  rho_v_shear:
    title: {en: Least vertical steel ratio for shear, ko: 전단에 대한 최소 수직철근비}
    symbol: rho_l
  phiVc_out:
    title: {en: Design shear strength out of the plane, ko: 면외 설계전단강도}
    symbol: phi V_c,out
    unit: kN
  l_effective:
    title: {en: Length that carries the load, ko: 벽체의 유효수평길이}
    symbol: l_e
    unit: mm
  is_wall_steel:
    title: {en: The vertical steel is that of a wall, ko: 수직철근량이 벽체의 범위인지 여부}
  wall.k_least:
    title: {en: Least effective length factor, ko: 유효길이계수의 하한}
    symbol: k_min
  phiPnw:
    title: {en: Design axial strength by the empirical method, ko: 실용 설계법에 의한 설계축강도}
    symbol: phi P_nw
    unit: kN
  phi_wall:
    title: {en: Strength reduction factor of the empirical method, ko: 실용 설계법의 강도감소계수}
    symbol: phi_w
  rho_v_basic:
    title: {en: Least vertical steel ratio of any wall, ko: 벽체의 기본 최소 수직철근비}
    symbol: rho_v,0
  rho_h_basic:
    title: {en: Least horizontal steel ratio of any wall, ko: 벽체의 기본 최소 수평철근비}
    symbol: rho_h,0
  h_wall_min:
    title: {en: Least thickness, ko: 최소 두께}
    symbol: h_min
    unit: mm
  wall.needs_end_ties:
    title: {en: Concentrated end bars are in compression, ko: 집중 배근된 단부 철근이 압축을 받는지 여부}
