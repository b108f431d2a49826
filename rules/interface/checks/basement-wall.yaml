# The checks of a basement wall, in the order of the report.
checks:
  basement_wall.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  basement_wall.shear:
    title: {en: Shear strength, ko: 전단강도}
    for: end
    primary: true
  basement_wall.stirrup_spacing:
    title: {en: Stirrup spacing, ko: 전단철근 간격}
    for: end
    only_if: has_stirrups
  basement_wall.min_vertical:
    title: {en: Least vertical steel, ko: 최소 수직철근비}
  basement_wall.min_horizontal:
    title: {en: Least horizontal steel, ko: 최소 수평철근비}
  basement_wall.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
  basement_wall.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
  basement_wall.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    for: face
  basement_wall.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  basement_wall.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
  basement_wall.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  basement_wall.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  basement_wall.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
