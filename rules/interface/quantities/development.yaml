quantities:
  root_fck_bond:
    title: {en: √fck for bond, ko: 정착에 쓰는 √fck}
    symbol: f_root,b
    unit: MPa
  k_top:
    title: {en: Factor for top bars, ko: 철근배치 위치계수}
    symbol: alpha
  k_coating:
    title: {en: Factor for coating, ko: 도막계수}
    symbol: beta
  k_position:
    title: {en: Factor for position and coating, ko: 위치계수와 도막계수의 곱}
    symbol: alpha beta
  k_size:
    title: {en: Factor for bar size, ko: 철근 크기계수}
    symbol: gamma
  well_spaced:
    title: {en: The bars have room and cover, ko: 순간격과 피복두께 조건의 만족 여부}
  Ktr:
    title: {en: Index of the transverse bars, ko: 횡방향 철근지수}
    unit: mm
  bond_confinement:
    title: {en: Confinement over what high-strength bars need, ko: 고강도 철근에 필요한 구속에 대한 비}
    symbol: r_bond
  ld_formula:
    title: {en: Development length before its least value, ko: 최솟값 적용 전의 인장 정착길이}
    symbol: l_d0
    unit: mm
  ld:
    title: {en: Development length in tension, ko: 인장 정착길이}
    unit: mm
  ldc:
    title: {en: Development length in compression, ko: 압축 정착길이}
    unit: mm
  ldh:
    title: {en: Development length of a standard hook, ko: 표준갈고리 정착길이}
    unit: mm
  lap_tension:
    title: {en: Lap length in tension, ko: 인장 겹침이음길이}
    symbol: l_st
    unit: mm
  lap_basic:
    title: {en: Basic lap length in compression, ko: 압축 겹침이음의 기본 길이}
    symbol: l_s
    unit: mm
  lap_compression:
    title: {en: Lap length in compression, ko: 압축 겹침이음길이}
    symbol: l_sc
    unit: mm
