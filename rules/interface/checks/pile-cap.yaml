# The checks of a pile cap, in the order of the report.
checks:
  pile_cap.one_way_shear:
    title: {en: One-way shear, ko: 1방향 전단}
    for: face
    primary: true
  pile_cap.punching:
    title: {en: Punching at the column, ko: 기둥 주위의 뚫림전단}
    for: plan
    primary: true
  pile_cap.closed_punching:
    title: {en: Punching on the closed perimeter, ko: 닫힌 위험단면의 뚫림전단}
    for: closed
  pile_cap.moment_transfer:
    title: {en: Moment transfer at the column, ko: 기둥 접합부의 불균형모멘트}
    for: plan
    primary: true
    only_if: M_joint_x != 0 or M_joint_y != 0
  pile_cap.pile_punching:
    title: {en: Punching at a pile, ko: 말뚝 주위의 뚫림전단}
    for: pile
    primary: true
  pile_cap.pile_reaction:
    title: {en: Pile reaction, ko: 말뚝 반력}
    for: service
    primary: true
  pile_cap.pile_uplift:
    title: {en: Uplift of a pile, ko: 말뚝의 인발}
    for: service
    primary: true
  pile_cap.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  pile_cap.developed_flexure:
    title: {en: Flexural strength of the bars that are developed, ko: 정착된 철근만의 휨강도}
    for: bars
    primary: true
    only_if: given(A_outline) and M_bars > 0
  pile_cap.top_flexure:
    title: {en: Flexural strength of the top bars, ko: 상부철근의 휨강도}
    for: top
    primary: true
    only_if: M_hogging > 0
  pile_cap.weighted_flexure:
    title: {en: "Flexural strength, with the cap's weight", ko: 자중을 포함한 휨강도}
    for: weighted_face
    primary: true
    only_if: overhang_pad > 0
  pile_cap.weighted_shear:
    title: {en: "One-way shear, with the cap's weight", ko: 자중을 포함한 1방향 전단}
    for: weighted_face
    primary: true
    only_if: overhang_pad > 0
  pile_cap.weighted_punching:
    title: {en: "Punching at the column, with the cap's weight", ko: 자중을 포함한 기둥 주위의 뚫림전단}
    for: weighted_plan
    primary: true
    only_if: punches
  pile_cap.band:
    title: {en: Steel in the central band, ko: 유효폭 내의 철근}
    for: face
    primary: true
    only_if: b > l_pad and overhang_pad > 0 and cy < ly
  pile_cap.column_bearing:
    title: {en: Bearing under the column, ko: 기둥 밑면의 지압}
    for: plan
    primary: true
  pile_cap.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  pile_cap.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  pile_cap.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  pile_cap.min_depth:
    title: {en: Least depth to the bars, ko: 하부철근까지의 최소 깊이}
  pile_cap.min_steel:
    title: {en: Least steel, ko: 최소 철근량}
    for: face
  pile_cap.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
    for: face
    only_if: As > 0
  pile_cap.top_min_steel:
    title: {en: Least top steel, ko: 상부철근의 최소 철근량}
    for: top
    only_if: M_hogging > 0 and As > 0
  pile_cap.top_bar_spacing:
    title: {en: Spacing of the top bars, ko: 상부철근 간격}
    for: top
    only_if: M_hogging > 0 and As > 0
  pile_cap.top_clear_spacing:
    title: {en: Clear spacing of the top bars, ko: 상부철근의 순간격}
    for: top
    only_if: As > 0
  pile_cap.pile_spacing:
    title: {en: Pile spacing, ko: 말뚝 간격}
    for: plan
  pile_cap.edge_distance:
    title: {en: Edge distance of the piles, ko: 말뚝의 연단거리}
    for: plan
