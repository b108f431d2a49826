# The checks of a deep beam, in the order of the report.
checks:
  deep_beam.strut_and_tie:
    title: {en: The model fits in the beam, ko: 스트럿-타이 모델의 성립}
  deep_beam.tie:
    title: {en: Tie, ko: 타이의 강도}
    primary: true
  deep_beam.strut:
    title: {en: Strut at its foot, ko: 스트럿 하단의 강도}
    for: strut
    primary: true
  deep_beam.strut_top:
    title: {en: Strut at its top, ko: 스트럿 상단의 강도}
    for: web
  deep_beam.top_chord:
    title: {en: Top chord, ko: 상현재의 강도}
  deep_beam.node:
    title: {en: Node, ko: 절점영역의 강도}
    for: node
    primary: true
  deep_beam.stirrup_tie:
    title: {en: Stirrups as a vertical tie, ko: 수직 타이로서의 스터럽}
    for: strut
    primary: true
  deep_beam.anchorage:
    title: {en: Anchorage of the tie, ko: 타이의 정착}
    for: bars
    primary: true
  deep_beam.shear:
    title: {en: Greatest shear, ko: 전단강도의 상한}
    primary: true
  deep_beam.min_vertical:
    title: {en: Least vertical web steel, ko: 최소 수직전단철근비}
    for: web
  deep_beam.min_horizontal:
    title: {en: Least horizontal web steel, ko: 최소 수평전단철근비}
    for: web
  deep_beam.web_spacing:
    title: {en: Spacing of the web steel, ko: 복부철근의 간격}
    for: web
  deep_beam.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
  deep_beam.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  deep_beam.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  deep_beam.layer_spacing:
    title: {en: Clear distance between layers, ko: 상하 철근의 순간격}
    for: face
    only_if: layer_count > 1
  deep_beam.lateral_support:
    title: {en: Distance between lateral supports, ko: 횡지지 간격}
  deep_beam.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
