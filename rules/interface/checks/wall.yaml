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
    primary: true
  wall.interaction:
    title: {en: Axial force with bending in the plane, ko: 축력과 면내 휨}
    for: surface
    primary: true
  wall.out_of_plane:
    title: {en: Axial force with bending out of the plane, ko: 축력과 면외 휨}
    primary: true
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
