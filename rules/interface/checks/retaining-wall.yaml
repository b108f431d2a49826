# The checks of a retaining wall, in the order of the report.
checks:
  retaining_wall.overturning:
    title: {en: Overturning, ko: 전도}
    primary: true
  retaining_wall.sliding:
    title: {en: Sliding, ko: 활동}
    primary: true
  retaining_wall.bearing:
    title: {en: Soil pressure, ko: 지반 반력}
    primary: true
  retaining_wall.seismic_sliding:
    title: {en: Sliding in an earthquake, ko: 지진 시 활동}
    primary: true
    only_if: given(kh)
  retaining_wall.seismic_overturning:
    title: {en: Overturning in an earthquake, ko: 지진 시 전도}
    primary: true
    only_if: given(kh)
  retaining_wall.seismic_bearing:
    title: {en: Soil pressure in an earthquake, ko: 지진 시 지반 반력}
    primary: true
    only_if: given(kh)
  retaining_wall.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  retaining_wall.shear:
    title: {en: Shear strength, ko: 전단강도}
    for: face
    primary: true
  retaining_wall.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  retaining_wall.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  retaining_wall.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  retaining_wall.min_steel:
    title: {en: Least main steel, ko: 최소 주철근량}
    for: face
    only_if: As > 0
  retaining_wall.plain_concrete:
    title: {en: Strength of a wall without bars, ko: 무근 옹벽의 강도}
    only_if: is_gravity and toe + heel > t_bottom
  retaining_wall.bar_spacing:
    title: {en: Spacing of the main bars, ko: 주철근 간격}
    for: face
    only_if: As > 0
  retaining_wall.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    for: service
  retaining_wall.min_horizontal:
    title: {en: Least horizontal steel of the stem, ko: 전면벽의 최소 수평철근비}
    only_if: not is_gravity
  retaining_wall.horizontal_spacing:
    title: {en: Spacing of the horizontal bars, ko: 수평철근 간격}
    only_if: given(s_h)
  retaining_wall.horizontal_clear_spacing:
    title: {en: Clear spacing of the horizontal bars, ko: 수평철근의 순간격}
    only_if: given(s_h)
  retaining_wall.yield_strength:
    title: {en: Yield strength of the bars, ko: 철근의 설계기준항복강도}
    only_if: not is_gravity
