# The checks of a slab, in the order of the report.
checks:
  slab.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  slab.shear:
    title: {en: Shear strength, ko: 전단강도}
    primary: true
  slab.deflection:
    title: {en: Deflection, ko: 처짐}
    for: span
    primary: true
  slab.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  slab.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    for: face
  slab.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  slab.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
    for: span
  slab.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  slab.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
  slab.shrinkage_steel:
    title: {en: Shrinkage and temperature steel, ko: 수축·온도철근}
    for: across
  slab.shrinkage_spacing:
    title: {en: Spacing of shrinkage and temperature steel, ko: 수축·온도철근 간격}
  slab.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  slab.one_way:
    title: {en: The slab spans one way, ko: 1방향 슬래브의 조건}
    only_if: given(long_span) and not (given(support) and support == "cantilever")
  slab.bar_spacing:
    title: {en: Spacing of the main bars, ko: 주철근 간격}
    for: face
