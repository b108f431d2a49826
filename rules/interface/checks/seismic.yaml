# Special moment frames and the columns of an open storey. `entry_of` reports a rule under the id that it shares.
checks:
  beam.special_shear:
    title: {en: Shear at the probable moment strengths, ko: 예상휨강도에 대한 전단강도}
    entry_of: beam.frame_shear
    primary: true
    only_if: &special frame == "special"
  beam.frame_size:
    title: {en: Span of a special frame's beam, ko: 특수모멘트골조 보의 순경간}
    only_if: *special
  beam.frame_min_steel:
    title: {en: Least steel of a special frame's beam, ko: 특수모멘트골조 보의 최소 철근량}
    for: face
    only_if: *special
  beam.frame_max_steel:
    title: {en: Greatest steel of a special frame's beam, ko: 특수모멘트골조 보의 최대 철근비}
    for: face
    only_if: *special
  beam.frame_bar_count:
    title: {en: Continuous bars of a special frame's beam, ko: 특수모멘트골조 보의 연속 철근 개수}
    for: face
    only_if: *special
  beam.special_strength:
    title: {en: Flexural strength along a special frame's beam, ko: 특수모멘트골조 보의 휨강도 분포}
    entry_of: beam.frame_strength
    for: face
    only_if: *special
  beam.special_hoops:
    title: {en: Hoops of a special frame's beam, ko: 특수모멘트골조 보의 후프}
    entry_of: beam.frame_hoops
    only_if: *special
  beam.frame_legs:
    title: {en: Bars held by the hoops, ko: 후프에 의한 축방향 철근의 횡지지}
    only_if: frame == "special" and at_joint

  column.special_shear:
    title: {en: Shear at the probable moment strengths, ko: 예상휨강도에 대한 전단강도}
    entry_of: column.frame_shear
    for: direction
    primary: true
    only_if: *special
  column.piloti_shear:
    title: {en: Shear of a piloti column, ko: 필로티 기둥의 전단강도}
    for: direction
    primary: true
    only_if: &open role == "piloti" or role == "soft_storey"
  column.piloti_hoops:
    title: {en: Hoops of a piloti column, ko: 필로티 기둥의 횡보강근 간격}
    only_if: *open
  column.piloti_cross_ties:
    title: {en: Cross ties of a piloti column, ko: 필로티 기둥의 크로스타이}
    for: direction
    only_if: *open
  column.frame_size:
    title: {en: Least side of a special frame's column, ko: 특수모멘트골조 기둥의 최소 단면치수}
    only_if: *special
  column.frame_max_steel:
    title: {en: Greatest steel of a special frame's column, ko: 특수모멘트골조 기둥의 최대 철근비}
    only_if: *special
  column.confinement:
    title: {en: Confining steel, ko: 심부 구속 철근량}
    for: direction
    only_if: *special
  column.special_hoops:
    title: {en: Hoops of a special frame's column, ko: 특수모멘트골조 기둥의 후프}
    entry_of: column.frame_hoops
    only_if: *special
  column.frame_legs:
    title: {en: Spacing of hoop legs, ko: 연결철근의 단면 내 간격}
    only_if: *special
  column.strong_column:
    title: {en: Columns stronger than the beams, ko: 강기둥-약보}
    for: joint_direction
    primary: true
    only_if: *special
  column.joint_shear:
    title: {en: Shear strength of the joint, ko: 접합부의 전단강도}
    for: joint_direction
    primary: true
    only_if: *special
  column.joint_depth:
    title: {en: Depth of the joint for bars that pass through, ko: 관통 철근에 대한 접합부 깊이}
    for: joint_direction
    only_if: *special
  column.joint_anchorage:
    title: {en: Anchorage of a beam that ends in the joint, ko: 접합부에서 끝나는 보 철근의 정착}
    for: joint_direction
    only_if: *special
  column.joint_ties:
    title: {en: Ties in the joint, ko: 접합부의 띠철근}
    for: joint
    only_if: frame == "special" or role == "piloti"

  beam.frame_concrete:
    title: {en: Concrete of a special system, ko: 특수 시스템의 콘크리트}
    also: [column, wall]
    only_if: *special
  beam.frame_bars:
    title: {en: Seismic grade of the main bars, ko: 주철근의 내진용 등급}
    also: [column, wall]
    only_if: *special
