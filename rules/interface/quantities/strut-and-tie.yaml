quantities:
  phi_strut:
    title: {en: Strength reduction factor of struts and nodes, ko: 스트럿과 절점영역의 강도감소계수}
    symbol: phi_st
  phi_tie:
    title: {en: Strength reduction factor of ties, ko: 타이의 강도감소계수}
    symbol: phi_tie
  f_strut:
    title: {en: Design stress of a strut or node before its factor β, ko: 계수 β를 곱하기 전의 스트럿과 절점영역의 설계압축응력}
    symbol: f_st
    unit: MPa
  beta_prism:
    title: {en: Factor of a strut of even section, ko: 단면적이 일정한 스트럿의 계수}
    symbol: beta_s,1
  beta_plain:
    title: {en: Factor of a bottle-shaped strut without enough crossing steel, ko: 구속철근이 부족한 병모양 스트럿의 계수}
    symbol: beta_s,0
  beta_crossed:
    title: {en: Factor of a bottle-shaped strut with enough crossing steel, ko: 구속철근을 갖춘 병모양 스트럿의 계수}
    symbol: beta_s,r
  crossing_power:
    title: {en: Power of the sine in the ratio of crossing steel, ko: 구속철근비 식의 사인 지수}
    symbol: p
  rho_crossing_min:
    title: {en: Least ratio of crossing steel, ko: 최소 구속철근비}
    symbol: rho_x,min
  gamma_least:
    title: {en: Least angle to the strut of bars in one direction, ko: 한 방향 구속철근과 스트럿이 이루는 최소 각}
    symbol: gamma_min
    unit: deg
  beta_strut:
    title: {en: Factor on the strength of the strut, ko: 스트럿의 유효강도계수}
    symbol: beta_s
  beta_node:
    title: {en: Factor on the strength of the node, ko: 절점영역의 유효강도계수}
    symbol: beta_n
