# The checks of a wall, in the order of the report.
checks:
  wall.shear:
    title: {en: Shear strength in the plane, ko: 면내 전단강도}
    primary: true
  wall.shear_out_of_plane:
    title: {en: Shear strength out of the plane, ko: 면외 전단강도}
    primary: true
    only_if: V_out != 0
  wall.axial:
    title: {en: Axial strength, ko: 축강도}
    for: axial
    primary: true
  wall.interaction:
    title: {en: Axial force with bending in the plane, ko: 축력과 면내 휨}
    for: surface
    primary: true
  wall.out_of_plane:
    title: {en: Axial force with bending out of the plane, ko: 축력과 면외 휨}
    primary: true
    only_if: not given(Ag_legs)
  wall.bearing:
    title: {en: Bearing under a concentrated load, ko: 집중하중의 지압}
    primary: true
    only_if: given(bearing_width)
  wall.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  wall.torsion:
    title: {en: Torsion, ko: 비틀림}
    for: surface
    only_if: Tu > 0
  wall.horizontal_spacing:
    title: {en: Spacing of the horizontal bars for shear, ko: 수평전단철근 간격}
  wall.vertical_spacing:
    title: {en: Spacing of the vertical bars for shear, ko: 수직전단철근 간격}
  wall.slenderness:
    title: {en: Moment magnification out of the plane, ko: 면외 모멘트 확대}
    only_if: not given(Ag_legs)
  wall.min_vertical:
    title: {en: Least vertical steel, ko: 최소 수직철근비}
  wall.min_horizontal:
    title: {en: Least horizontal steel, ko: 최소 수평철근비}
  wall.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
  wall.curtains:
    title: {en: Two curtains, ko: 양면 배근}
  wall.ties:
    title: {en: Ties round the end bars, ko: 단부 띠철근}
  wall.tie_size:
    title: {en: Size of the ties round the end bars, ko: 단부 띠철근의 크기}
    only_if: given(ds)
  wall.tie_legs:
    title: {en: Lateral support of the end bars, ko: 단부 철근의 횡지지}
    only_if: given(tie_legs)
  wall.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
  wall.lap_in_tension:
    title: {en: Lap of wall bars that come into tension, ko: 인장을 받는 벽체 철근의 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  wall.development_in_tension:
    title: {en: Anchorage of wall bars that come into tension, ko: 인장을 받는 벽체 철근의 정착}
    for: bars
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
  wall.clear_spacing:
    title: {en: Clear spacing of the bars, ko: 철근의 순간격}
  wall.flange_width:
    title: {en: Effective width of the flanges, ko: 플랜지의 유효폭}
    for: surface
    only_if: given(Ag_legs)
  # Only a special wall has these scopes.
  wall.frame_shear:
    title: {en: Shear strength of a special wall, ko: 특수구조벽체의 전단강도}
    for: web
    primary: true
  wall.frame_min_steel:
    title: {en: Least web steel of a special wall, ko: 특수구조벽체의 최소 철근비}
    for: web_bars
  wall.frame_curtains:
    title: {en: Two curtains in a special wall, ko: 특수구조벽체의 복배근}
    for: web
  wall.frame_steel:
    title: {en: Yield strength of a special wall's shear bars, ko: 특수구조벽체 전단철근의 항복강도}
    for: web
  wall.boundary_trigger:
    title: {en: Need for a boundary element, ko: 특수경계요소의 필요 여부}
    for: boundary
    advisory: true
  wall.boundary_length:
    title: {en: Length of the boundary element, ko: 경계요소의 범위}
    for: boundary
  wall.boundary_spacing:
    title: {en: Tie spacing in the boundary element, ko: 경계요소 횡방향 철근의 간격}
    for: boundary
  wall.boundary_legs:
    title: {en: Tie legs in the boundary element, ko: 경계요소 횡방향 철근의 가닥 간격}
    for: boundary
  wall.boundary_confinement:
    title: {en: Confinement of the boundary element, ko: 경계요소의 횡구속 철근량}
    for: hoops
