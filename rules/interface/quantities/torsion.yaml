quantities:
  overhang:
    title: {en: Flange overhang that counts in torsion, ko: 비틀림 계산에 쓰는 플랜지 내민 폭}
    symbol: b_o
    unit: mm
  k_axial:
    title: {en: Effect of axial force on torsional cracking, ko: 축력이 비틀림 균열에 미치는 영향}
    symbol: k_N
  T_threshold:
    title: {en: Torsion that may be neglected, ko: 무시할 수 있는 비틀림모멘트}
    symbol: T_th
    unit: kN*m
  T_design:
    title: {en: Torsion to design for, ko: 설계용 계수비틀림모멘트}
    symbol: T_ud
    unit: kN*m
  v_torsion:
    title: {en: Shear stress from torsion, ko: 비틀림에 의한 전단응력}
    symbol: v_t
    unit: MPa
  v_limit:
    title: {en: Greatest combined shear stress, ko: 조합 전단응력의 한계}
    unit: MPa
  fyt_torsion:
    title: {en: Yield strength of closed stirrups that counts, ko: 계산에 쓰는 횡방향 비틀림철근 항복강도}
    symbol: f_yt,T
    unit: MPa
  fy_torsion:
    title: {en: Yield strength of longitudinal torsion bars that counts, ko: 계산에 쓰는 종방향 비틀림철근 항복강도}
    symbol: f_y,T
    unit: MPa
  Ao:
    title: {en: Area inside the shear flow, ko: 전단흐름으로 둘러싸인 면적}
    symbol: A_o
    unit: mm2
  Al_min:
    title: {en: Least longitudinal torsion steel, ko: 최소 종방향 비틀림철근량}
    unit: mm2
  k_side:
    title: {en: Side bars' strength over that of the tension bars, ko: 인장철근에 대한 측면 철근의 항복강도비}
  k_comp:
    title: {en: The other face's strength over that of the tension bars, ko: 인장철근에 대한 반대쪽 철근의 항복강도비}
  Al_available:
    title: {en: Longitudinal steel that is left for torsion, ko: 비틀림에 쓸 수 있는 종방향 철근량}
    unit: mm2
