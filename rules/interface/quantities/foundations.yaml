quantities:
  punching_offset:
    title: {en: Distance of the punching perimeter from the loaded area, ko: 재하면에서 뚫림전단 위험단면까지 거리}
    symbol: a_o
    unit: mm
  A_relief:
    title: {en: Area whose soil pressure causes no punching, ko: 뚫림전단력에서 제외하는 면적}
    symbol: A_o
    unit: mm2
  alpha_s:
    title: {en: Factor for the position of the loaded area, ko: 재하면의 위치 계수}
  vc:
    title: {en: Punching stress that the concrete carries, ko: 콘크리트의 공칭 뚫림전단응력강도}
    unit: MPa
  transfer_ratio:
    title: {en: Use of the strength for moment transfer, ko: 불균형모멘트 전달 강도의 사용률}
    symbol: r_M
  pile_band:
    title: {en: Distance from a section over which a pile comes to count in full, ko: 말뚝 반력이 전부 전단력으로 작용하는 거리}
    symbol: x_p
    unit: mm
  bearing_spread:
    title: {en: "√(A2/A1), with its cap", ko: 상한을 적용한 √(A2/A1)}
    symbol: k_A
  footing.M_bars:
    title: {en: Moment that stresses these bars, ko: 이 철근에 인장을 일으키는 모멘트}
    symbol: M_u,s
    unit: kN*m
    also: [pile_cap]
  pile_cap.is_stocky:
    title: {en: The projection is short enough to act as a strut, ko: 내민 부분이 짧아 스트럿으로 거동하는지 여부}
  retaining_wall.heel_is_relieved:
    title: {en: The soil's reaction relieves the heel, ko: 뒷굽판에서 지반 반력의 고려 여부}
  covers_edges:
    title: {en: The rules for punching hold for a column off the centre of its pad, ko: 기초판 중심을 벗어난 기둥의 뚫림전단 규정}
  relief_reach:
    title: {en: Distance from the column within which the soil causes no punching, ko: 뚫림전단력에서 지반 반력을 빼는 기둥면부터의 거리}
    symbol: a_q
    unit: mm
  water_factor:
    title: {en: Load factor on buoyancy, ko: 부력의 하중계수}
    symbol: gamma_U
  retaining_wall.K_quake:
    title: {en: Coefficient of active pressure in an earthquake, ko: 지진 시 주동토압계수}
    symbol: K_AE
  retaining_wall.quake_level:
    title: {en: "Height at which the seismic increase acts, as a share of the whole", ko: 지진 시 토압 증가분의 작용 높이비}
    symbol: k_z
