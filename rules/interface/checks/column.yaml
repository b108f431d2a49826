# The checks of a column, in the order of the report.
checks:
  column.interaction:
    title: {en: Axial force with biaxial bending, ko: 축력과 2축 휨}
    for: surface
    primary: true
  column.axial_max:
    title: {en: Greatest axial force, ko: 최대 축력}
    for: surface
    primary: true
  column.shear:
    title: {en: Shear strength, ko: 전단강도}
    for: direction
    primary: true
  column.biaxial_shear:
    title: {en: Shear in both directions at once, ko: 2방향 전단의 조합}
    primary: true
    only_if: is_circular and V_across != 0 and V != 0
  column.frame_shear:
    title: {en: Shear strength of a frame member, ko: 중간모멘트골조 부재의 전단강도}
    for: direction
    primary: true
    only_if: frame == "intermediate"
  column.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  column.min_steel:
    title: {en: Least longitudinal steel, ko: 최소 축방향 철근비}
  column.max_steel:
    title: {en: Greatest longitudinal steel, ko: 최대 축방향 철근비}
  column.bar_count:
    title: {en: Least number of bars, ko: 최소 철근 개수}
  column.spiral_ratio:
    title: {en: Spiral ratio, ko: 나선철근비}
    always_listed: true
    only_if: has_spiral
    otherwise: {en: the column has no spiral, ko: 나선철근 기둥이 아닙니다}
  column.spiral_strength:
    title: {en: Yield strength of the spiral, ko: 나선철근의 항복강도}
    only_if: has_spiral
  column.slenderness:
    title: {en: Slenderness and moment magnification, ko: 장주효과와 모멘트 확대}
    for: direction
  column.bracing:
    title: {en: The storey may count as braced, ko: 횡구속 골조의 조건}
    only_if: given(braced) and braced and given(stability_index)
  column.min_stirrups:
    title: {en: Least ties for shear, ko: 최소 전단철근}
    for: direction
  column.stirrup_spacing:
    title: {en: Tie spacing for shear, ko: 전단철근 간격}
    for: direction
  column.torsion:
    title: {en: Torsion, ko: 비틀림}
    for: surface
    only_if: Tu > 0
  column.clear_spacing:
    title: {en: Clear spacing of the bars, ko: 철근의 순간격}
  column.tie_size:
    title: {en: Tie size, ko: 띠철근의 크기}
    only_if: not has_spiral
  column.tie_spacing:
    title: {en: Tie spacing, ko: 띠철근 간격}
    always_listed: true
    only_if: not has_spiral
    otherwise: {en: the column has a spiral, ko: 나선철근 기둥입니다}
  column.tie_legs:
    title: {en: Lateral support of the bars, ko: 축방향 철근의 횡지지}
    for: direction
    only_if: not is_ring
  column.spiral_size:
    title: {en: Spiral size, ko: 나선철근의 크기}
    only_if: has_spiral
  column.spiral_pitch:
    title: {en: Largest clear pitch of the spiral, ko: 나선철근의 최대 순간격}
    only_if: has_spiral
  column.spiral_gap:
    title: {en: Least clear pitch of the spiral, ko: 나선철근의 최소 순간격}
    only_if: has_spiral
  column.development_in_tension:
    title: {en: Anchorage of column bars that come into tension, ko: 인장을 받는 기둥 철근의 정착}
    for: bars
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
  column.lap_in_tension:
    title: {en: Lap of column bars that come into tension, ko: 인장을 받는 기둥 철근의 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  column.lap_class:
    title: {en: Class of the laps in a column, ko: 기둥 겹침이음의 등급}
    for: bars
    only_if: (given(l_lap) or given(l_compression_lap)) and lap_class == "A"
  column.frame_hoops:
    title: {en: Hoops of a frame column, ko: 중간모멘트골조 기둥의 후프}
    only_if: frame == "intermediate"
  column.frame_middle_ties:
    title: {en: Ties between the hoop zones, ko: 후프 구간 밖의 띠철근}
    only_if: frame == "intermediate"
  column.frame_hoop_zone:
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    only_if: frame == "intermediate" and has_stirrups and (s > s_end or (has_joint and not at_joint))
  column.frame_steel:
    title: {en: Yield strength of hoops in a frame, ko: 모멘트골조 전단철근의 항복강도}
    only_if: frame == "intermediate"
  column.frame_ends:
    title: {en: End sections of a frame member, ko: 모멘트골조 부재의 단부}
    only_if: frame == "intermediate" and not has_joint
