quantities:
  fy_max:
    title: {en: Highest yield strength of bars, ko: 철근 설계기준항복강도의 상한}
    unit: MPa
  fy_design:
    title: {en: Yield strength that counts, ko: 계산에 쓰는 항복강도}
    symbol: f_yd
    unit: MPa
  Es:
    title: {en: Modulus of the bars, ko: 철근의 탄성계수}
    unit: MPa
  Ec:
    title: {en: Secant modulus of the concrete, ko: 콘크리트의 할선탄성계수}
    unit: MPa
  lam:
    title: {en: Lightweight concrete factor, ko: 경량콘크리트계수}
    symbol: lambda
  phi_tension:
    title: {en: Strength reduction factor of a tension-controlled section, ko: 인장지배단면의 강도감소계수}
    symbol: phi_t
  phi_compression:
    title: {en: Strength reduction factor of a compression-controlled section, ko: 압축지배단면의 강도감소계수}
    symbol: phi_comp
  phi:
    title: {en: Strength reduction factor for moment and axial force, ko: 휨 및 축력의 강도감소계수}
  phi_bearing:
    title: {en: Strength reduction factor for bearing, ko: 지압의 강도감소계수}
    symbol: phi_b
  phi_shear:
    title: {en: Strength reduction factor for shear and torsion, ko: 전단 및 비틀림의 강도감소계수}
    symbol: phi_v
  beta1:
    title: {en: Depth of the rectangular block over the neutral-axis depth, ko: 등가직사각형 응력블록의 깊이 계수}
  eps_cu:
    title: {en: Ultimate strain of the concrete, ko: 콘크리트의 극한변형률}
  f_peak:
    title: {en: Greatest concrete stress, ko: 콘크리트의 최대 압축응력}
    unit: MPa
  eps_start:
    title: {en: Strain at which the concrete stress starts, ko: 압축응력이 시작되는 변형률}
  eps_peak:
    title: {en: Strain at which the concrete stress is greatest, ko: 최대 압축응력에 도달하는 변형률}
  curve_power:
    title: {en: Exponent of the rising branch, ko: 응력 상승부의 지수}
    symbol: n_c
  eps_squash:
    title: {en: Strain at failure in uniform compression, ko: 균일 압축에서의 한계변형률}
  f_yield:
    title: {en: Greatest stress of the bars, ko: 철근의 최대 응력}
    unit: MPa
  eps_tension_limit:
    title: {en: Strain from which a section is tension-controlled, ko: 인장지배변형률 한계}
    symbol: eps_t,tcl
