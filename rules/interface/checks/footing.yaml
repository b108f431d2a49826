# The checks of a footing, in the order of the report.
checks:
  footing.one_way_shear:
    title: {en: One-way shear, ko: 1방향 전단}
    for: face
    primary: true
  footing.punching:
    title: {en: Punching at the column, ko: 기둥 주위의 뚫림전단}
    for: plan
    primary: true
  footing.closed_punching:
    title: {en: Punching on the closed perimeter, ko: 닫힌 위험단면의 뚫림전단}
    for: closed
  footing.moment_transfer:
    title: {en: Moment transfer at the column, ko: 기둥 접합부의 불균형모멘트}
    for: plan
    primary: true
    only_if: M_joint_x != 0 or M_joint_y != 0
  footing.bearing:
    title: {en: Soil pressure, ko: 지반 반력}
    for: service
    primary: true
  footing.flotation:
    title: {en: Flotation, ko: 부상}
    for: service
    primary: true
    only_if: given(water_height) and is_wet
  footing.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    for: face
    primary: true
  footing.top_flexure:
    title: {en: Flexural strength of the top bars, ko: 상부철근의 휨강도}
    for: top
    primary: true
    only_if: M_hogging > 0
  footing.band:
    title: {en: Steel in the central band, ko: 유효폭 내의 철근}
    for: face
    primary: true
    only_if: b > l_pad and overhang_pad > 0 and cy < ly
  footing.column_bearing:
    title: {en: Bearing under the column, ko: 기둥 밑면의 지압}
    for: plan
    primary: true
  footing.ductility:
    title: {en: Least tension strain, ko: 최소 허용변형률}
    for: face
  footing.clear_spacing:
    title: {en: Clear spacing of bars, ko: 철근의 순간격}
    for: face
  footing.lap_in_tension:
    title: {en: Compression lap on bars that come into tension, ko: 인장을 받는 철근의 압축 겹침이음}
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
  footing.min_depth:
    title: {en: Least depth to the bars, ko: 하부철근까지의 최소 깊이}
  footing.min_steel:
    title: {en: Least steel, ko: 최소 철근량}
    for: face
  footing.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
    for: face
    only_if: As > 0
  footing.top_min_steel:
    title: {en: Least top steel, ko: 상부철근의 최소 철근량}
    for: top
    only_if: M_hogging > 0 and As > 0
  footing.top_bar_spacing:
    title: {en: Spacing of the top bars, ko: 상부철근 간격}
    for: top
    only_if: M_hogging > 0 and As > 0
  footing.top_clear_spacing:
    title: {en: Clear spacing of the top bars, ko: 상부철근의 순간격}
    for: top
    only_if: As > 0
