# The checks of a corbel, in the order of the report.
checks:
  corbel.main_steel:
    title: {en: Main steel, ko: 주인장철근량}
    primary: true
  corbel.stirrups:
    title: {en: Level hoops, ko: 수평 스터럽}
    primary: true
  corbel.shear:
    title: {en: Shear strength, ko: 전단강도}
    primary: true
  corbel.bearing:
    title: {en: Bearing, ko: 지압강도}
    primary: true
  corbel.proportions:
    title: {en: Scope of the method, ko: 설계법의 적용 범위}
  corbel.tip_depth:
    title: {en: Depth at the bearing's outer edge, ko: 지압면 외측단의 깊이}
  corbel.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  corbel.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  corbel.layer_spacing:
    title: {en: Clear distance between layers, ko: 상하 철근의 순간격}
    for: face
    only_if: layer_count > 1
  corbel.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
