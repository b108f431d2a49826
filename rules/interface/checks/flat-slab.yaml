# The checks of a flat slab, in the order of the report.
checks:
  flat_slab.punching:
    title: {en: Punching, ko: 뚫림전단}
    for: perimeter
    primary: true
  flat_slab.unbalanced_moment:
    title: {en: Unbalanced moment, ko: 불균형휨모멘트}
    for: moment
    primary: true
    only_if: M_joint > 0
  flat_slab.moment_transfer:
    title: {en: Moment transfer about both axes, ko: 양방향 불균형휨모멘트의 전달}
    for: column
    primary: true
    only_if: Mx_slab != 0 or My_slab != 0
  flat_slab.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
    only_if: has_forces or lacks_forces
  flat_slab.shear:
    title: {en: One-way shear, ko: 1방향 전단}
    for: direction
    primary: true
  flat_slab.stirrup_spacing:
    title: {en: Spacing of the shear steel, ko: 전단철근 간격}
    for: column
    only_if: has_rings
  flat_slab.stirrup_depth:
    title: {en: Least depth for stirrups, ko: 스터럽을 쓸 수 있는 최소 유효깊이}
    for: column
    only_if: has_stirrups
  flat_slab.integrity:
    title: {en: Bottom bars over the column, ko: 기둥 위를 지나는 하부철근}
    for: through
  flat_slab.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
  flat_slab.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  flat_slab.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
    only_if: has_own_bars and in_tension
  flat_slab.bar_spacing:
    title: {en: Spacing of the main bars, ko: 주철근 간격}
    for: face
    only_if: has_own_bars and in_tension and As > 0
  flat_slab.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  flat_slab.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  flat_slab.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
