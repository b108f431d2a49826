quantities:
  P0:
    title: {en: Nominal strength in concentric compression, ko: 편심이 없을 때의 공칭축강도}
    symbol: P_o
    unit: kN
  phiPn_max:
    title: {en: Greatest design axial strength, ko: 최대 설계축강도}
    symbol: phi P_n,max
    unit: kN
  bar_count_min:
    title: {en: Least number of bars, ko: 최소 철근 개수}
    symbol: n_min
  fyt_spiral_max:
    title: {en: Highest yield strength of a spiral, ko: 나선철근 항복강도의 상한}
    symbol: f_yt,max
    unit: MPa
  rho_spiral_min:
    title: {en: Least spiral ratio, ko: 최소 나선철근비}
    symbol: rho_s,min
  k_gyration:
    title: {en: Radius of gyration over the depth, ko: 단면 치수에 대한 회전반지름의 비}
    symbol: k_r
  Q_braced_max:
    title: {en: Greatest stability index of a braced storey, ko: 횡구속 층의 안정성 지수 상한}
    symbol: Q_max
  phi_stiffness:
    title: {en: Stiffness reduction factor, ko: 강성감소계수}
    symbol: phi_K
  e_min_fixed:
    title: {en: Fixed part of the least eccentricity, ko: 최소 편심의 고정분}
    symbol: e_0
    unit: mm
  index_is_valid:
    title: {en: The stability index may give the sway magnifier, ko: 안정성 지수로 모멘트확대계수를 구할 수 있는지 여부}
  magnifier_max:
    title: {en: Greatest ratio of second-order to first-order moment, ko: 1차 모멘트에 대한 2차 모멘트 비의 한계}
    symbol: delta_max
  column.slenderness_stocky:
    title: {en: Slenderness up to which the highest k stands in, ko: 최대 유효길이계수를 가정하는 세장비의 상한}
    symbol: lambda_0
  short_limit_x:
    title: {en: Slenderness about x up to which it is neglected, ko: x축의 장주효과를 무시할 수 있는 세장비}
    symbol: lambda_x,lim
  is_slender_x:
    title: {en: The member is slender about x, ko: x축에 대한 장주 여부}
  EI_x:
    title: {en: Stiffness about x before creep, ko: 크리프 고려 전 x축 휨강성}
    symbol: EI_x
    unit: N*mm2
  buckling_x:
    title: {en: Nearness to buckling about x, ko: x축에 대한 좌굴 근접도}
    symbol: r_cx
  M2_x:
    title: {en: Larger end moment about x, ko: x축의 큰 쪽 단부 모멘트}
    symbol: M_2x
    unit: kN*m
  M_least_x:
    title: {en: Moment of the least eccentricity about x, ko: x축의 최소 편심 모멘트}
    symbol: M_2x,min
    unit: kN*m
  Cm_x:
    title: {en: Equivalent moment factor about x, ko: x축의 등가모멘트 보정계수}
    symbol: C_mx
  delta_ns_x:
    title: {en: Magnifier between the ends about x, ko: x축의 횡구속 모멘트확대계수}
    symbol: delta_ns,x
  M_magnified_x:
    title: {en: Magnified moment about x, ko: x축의 확대휨모멘트}
    symbol: M_x,mag
    unit: kN*m
  sense_x:
    title: {en: Sign of the moment about x, ko: x축 모멘트의 부호}
    symbol: sgn_x
  Mcx:
    title: {en: Design moment about x, ko: x축 설계모멘트}
    symbol: M_cx
    unit: kN*m
  short_limit_y:
    title: {en: Slenderness about y up to which it is neglected, ko: y축의 장주효과를 무시할 수 있는 세장비}
    symbol: lambda_y,lim
  is_slender_y:
    title: {en: The member is slender about y, ko: y축에 대한 장주 여부}
  EI_y:
    title: {en: Stiffness about y before creep, ko: 크리프 고려 전 y축 휨강성}
    symbol: EI_y
    unit: N*mm2
  buckling_y:
    title: {en: Nearness to buckling about y, ko: y축에 대한 좌굴 근접도}
    symbol: r_cy
  M2_y:
    title: {en: Larger end moment about y, ko: y축의 큰 쪽 단부 모멘트}
    symbol: M_2y
    unit: kN*m
  M_least_y:
    title: {en: Moment of the least eccentricity about y, ko: y축의 최소 편심 모멘트}
    symbol: M_2y,min
    unit: kN*m
  Cm_y:
    title: {en: Equivalent moment factor about y, ko: y축의 등가모멘트 보정계수}
    symbol: C_my
  delta_ns_y:
    title: {en: Magnifier between the ends about y, ko: y축의 횡구속 모멘트확대계수}
    symbol: delta_ns,y
  M_magnified_y:
    title: {en: Magnified moment about y, ko: y축의 확대휨모멘트}
    symbol: M_y,mag
    unit: kN*m
  sense_y:
    title: {en: Sign of the moment about y, ko: y축 모멘트의 부호}
    symbol: sgn_y
  Mcy:
    title: {en: Design moment about y, ko: y축 설계모멘트}
    symbol: M_cy
    unit: kN*m
  is_unstable:
    title: {en: The member buckles, ko: 좌굴 여부}
  ds_min:
    title: {en: Least tie diameter, ko: 띠철근의 최소 지름}
    symbol: d_s,min
    unit: mm
  s_tie_max:
    title: {en: Largest tie spacing, ko: 띠철근의 최대 간격}
    symbol: s_tie,max
    unit: mm
  s_unsupported:
    title: {en: Clear distance from which every bar needs a tie, ko: 모든 철근을 횡지지해야 하는 순간격}
    symbol: s_free
    unit: mm
