# The checks of a two-way slab, in the order of the report.
checks:
  two_way_slab.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
    only_if: has_forces or lacks_forces
  two_way_slab.shear:
    title: {en: Shear strength, ko: 전단강도}
    for: direction
    primary: true
  two_way_slab.corner_steel:
    title: {en: Steel at an outer corner, ko: 외부 모퉁이의 보강철근}
    for: corner
    primary: true
    only_if: ends_short < 2 and ends_long < 2
  two_way_slab.method:
    title: {en: Conditions for the moment coefficients, ko: 휨모멘트계수의 적용 조건}
    only_if: has_uniform
  two_way_slab.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
  two_way_slab.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  two_way_slab.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
    only_if: has_own_bars and in_tension
  two_way_slab.bar_spacing:
    title: {en: Spacing of the main bars, ko: 주철근 간격}
    for: face
    only_if: has_own_bars and in_tension and As > 0
  two_way_slab.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  two_way_slab.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  two_way_slab.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
