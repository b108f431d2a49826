# The checks of a beam, in the order of the report.
checks:
  beam.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  beam.axial_tension:
    title: {en: Axial tension, ko: 축인장강도}
    primary: true
    only_if: Pu < 0
  beam.shear:
    title: {en: Shear strength, ko: 전단강도}
    primary: true
    only_if: not given(A_diagonal)
  beam.torsion:
    title: {en: Torsional strength together with shear, ko: 전단과 함께 작용하는 비틀림강도}
    primary: true
    always_listed: true
    only_if: Tu > 0
    otherwise: {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
  beam.torsion_section:
    title: {en: Section size for shear and torsion, ko: 전단과 비틀림에 대한 단면 치수}
    primary: true
    only_if: Tu > 0
  beam.torsion_longitudinal:
    title: {en: Longitudinal torsion steel, ko: 종방향 비틀림철근}
    primary: true
    only_if: Tu > 0
  beam.deflection:
    title: {en: Deflection, ko: 처짐}
    for: span
    primary: true
  beam.frame_shear:
    title: {en: Shear strength of a frame member, ko: 중간모멘트골조 부재의 전단강도}
    primary: true
    only_if: frame == "intermediate"
  beam.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
  beam.redistribution:
    title: {en: Moment redistribution, ko: 모멘트 재분배}
    for: face
    only_if: redistribution > 0
  beam.flange_width:
    title: {en: Effective flange width, ko: 플랜지 유효폭}
    only_if: given(flange_width)
  beam.flange_thickness:
    title: {en: Flange thickness of an isolated T-beam, ko: 독립 T형보의 플랜지 두께}
    only_if: flange_isolated
  beam.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    for: face
  beam.skin_steel:
    title: {en: Skin bars, ko: 표피철근}
  beam.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  beam.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    for: face
  beam.lateral_support:
    title: {en: Lateral support, ko: 횡지지 간격}
  beam.deep_beam:
    title: {en: Deep beam, ko: 깊은보}
  beam.deep_shear:
    title: {en: Greatest shear of a deep beam, ko: 깊은보의 최대 전단강도}
    only_if: is_deep
  beam.min_stirrups:
    title: {en: Least stirrups, ko: 최소 전단철근}
  beam.stirrup_spacing:
    title: {en: Stirrup spacing, ko: 전단철근 간격}
    only_if: not given(A_diagonal)
  beam.torsion_min_longitudinal:
    title: {en: Least longitudinal torsion steel, ko: 최소 종방향 비틀림철근}
    only_if: Tu > 0
  beam.torsion_min_stirrups:
    title: {en: Least closed stirrups, ko: 최소 폐쇄스터럽}
    only_if: Tu > 0 and has_stirrups
  beam.torsion_spacing:
    title: {en: Spacing of closed stirrups, ko: 횡방향 비틀림철근 간격}
    only_if: Tu > 0 and has_stirrups
  beam.torsion_bar_spacing:
    title: {en: Spacing of longitudinal torsion bars, ko: 종방향 비틀림철근 간격}
    only_if: Tu > 0
  beam.torsion_corner_bars:
    title: {en: A bar in each corner of the stirrup, ko: 스터럽 모서리의 종방향 철근}
    only_if: Tu > 0
  beam.torsion_bar_size:
    title: {en: Size of longitudinal torsion bars, ko: 종방향 비틀림철근 지름}
    only_if: Tu > 0 and has_stirrups
  beam.torsion_wall:
    title: {en: Wall of a hollow section inside the stirrup, ko: 속빈 단면의 스터럽 안쪽 벽 두께}
    only_if: Tu > 0 and given(hollow_wall)
  beam.min_depth:
    title: {en: Least depth, ko: 최소 두께}
    for: span
  beam.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  beam.layer_spacing:
    title: {en: Clear distance between layers, ko: 상하 철근의 순간격}
    for: face
    only_if: layer_count > 1
  beam.compression_ties:
    title: {en: Ties around compression bars, ko: 압축철근의 횡철근 간격}
    for: face
    only_if: As_comp > 0
  beam.compression_tie_size:
    title: {en: Size of ties around compression bars, ko: 압축철근의 횡철근 크기}
    for: face
    only_if: has_stirrups and As_comp > 0
  beam.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  beam.frame_strength:
    title: {en: Flexural strength along a frame beam, ko: 중간모멘트골조 보의 휨강도 분포}
    for: face
    only_if: frame == "intermediate"
  beam.frame_hoops:
    title: {en: Hoops of a frame beam, ko: 중간모멘트골조 보의 후프}
    only_if: frame == "intermediate"
  beam.frame_hoop_zone:
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    only_if: frame == "intermediate" and has_stirrups and has_joint and not at_joint
  beam.frame_steel:
    title: {en: Yield strength of hoops in a frame, ko: 모멘트골조 전단철근의 항복강도}
    only_if: frame == "intermediate"
  beam.frame_ends:
    title: {en: End sections of a frame member, ko: 모멘트골조 부재의 단부}
    only_if: frame == "intermediate" and not has_joint
  beam.frame_axial:
    title: {en: Axial force of a frame beam, ko: 모멘트골조 보의 축력}
    only_if: frame == "intermediate" and Pu > P_flexural
