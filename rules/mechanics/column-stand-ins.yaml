# What stands for a column's bracing, effective length and tie legs where they are not given.
evidence: mechanics

quantities:
  column.sways:
    title: {en: The storey sways, ko: 비횡구속 골조 여부}
    cases:
      - {when: given(braced), formula: not braced}
      - formula: "true"
        give: braced
        at_best: (given(stability_index) and stability_index > Q_braced_max) or (given(k_stated) and k_stated > 1)
        note: {en: "The bracing is not given, so the storey is taken to sway.", ko: 횡구속 여부의 입력이 없어 비횡구속으로 봅니다.}
    examples: [{given: {braced: true}, expect: false}, {expect: true}]
  column.has_sway_k:
    title: {en: The k about this axis would do for a storey that sways, ko: 이 축의 k를 비횡구속 골조에 쓸 수 있는지 여부}
    cases:
      - {when: is_x, formula: (given(kx_stated) and kx_stated >= 1) or is_stocky_x}
      - {formula: (given(ky_stated) and ky_stated >= 1) or is_stocky_y}
    examples: [{given: {is_x: true, kx_stated: 0.9}, expect: false}, {given: {is_x: false, ky_stated: 1}, expect: true}]
  column.k_x:
    title: {en: Effective length factor about x, ko: x축에 대한 유효길이계수}
    cases:
      - {when: given(kx_stated), formula: kx_stated}
      - {when: given(braced) and braced, formula: "1.0", give: k, at_best: k_least}
      - {when: is_stocky_x, formula: k_most, give: k, at_best: 1.0}
      - {when: not may_sway, formula: "1.0", give: [braced, k], at_best: k_least}
      - {unknown: {en: a storey that sways has no default k, ko: 비횡구속 골조의 k에는 기본값이 없습니다}, give: k, at_best: 1.0}
    examples: [{given: {braced: true}, expect: 1}, {given: {braced: false, may_sway: true}, expect: unknown}]
  column.k_y:
    title: {en: Effective length factor about y, ko: y축에 대한 유효길이계수}
    cases:
      - {when: given(ky_stated), formula: ky_stated}
      - {when: given(braced) and braced, formula: "1.0", give: k, at_best: k_least}
      - {when: is_stocky_y, formula: k_most, give: k, at_best: 1.0}
      - {when: not may_sway, formula: "1.0", give: [braced, k], at_best: k_least}
      - {unknown: {en: a storey that sways has no default k, ko: 비횡구속 골조의 k에는 기본값이 없습니다}, give: k, at_best: 1.0}
    examples: [{given: {braced: true}, expect: 1}, {given: {braced: false, may_sway: true}, expect: unknown}]
  k_held:
    title: {en: Effective length factor with the ends held, ko: 횡구속 상태의 유효길이계수}
    symbol: k_b
    formula: "1.0"
    examples: [{expect: 1}]
  column.k_held:
    title: {en: Effective length factor with the ends held, ko: 횡구속 상태의 유효길이계수}
    symbol: k_b
    cases:
      - {when: given(k_braced), formula: k_braced}
      - {formula: "1.0", give: k_braced, at_best: k_least}
    examples: [{given: {k_braced: 0.8}, expect: 0.8}, {expect: 1}]
  column.k_least:
    title: {en: Lowest plausible effective length factor of a braced column, ko: 횡구속 기둥에서 기대할 수 있는 최소 유효길이계수}
    symbol: k_min
    formula: "0.75"
    examples: [{expect: 0.75}]
  column.k_most:
    title: {en: Highest plausible effective length factor in sway, ko: 비횡구속 기둥에서 예상되는 최대 유효길이계수}
    note: {en: "That of a column ten times as stiff as its beams, at both ends.", ko: 양단에서 기둥의 강성이 보의 10배일 때의 값입니다.}
    symbol: k_max
    formula: "3.0"
    examples: [{expect: 3}]
  column.is_stocky_x:
    title: {en: The column is short about x with any plausible k, ko: k에 관계없이 x축에 대해 단주인지 여부}
    formula: given(lu) and k_most*lu/(k_gyration*h_x) <= slenderness_stocky
    examples: [{given: {lu: 1300, k_gyration: 0.3, h_x: 600}, expect: true}, {given: {lu: 1340, k_gyration: 0.3, h_x: 600}, expect: false}]
  column.is_stocky_y:
    title: {en: The column is short about y with any plausible k, ko: k에 관계없이 y축에 대해 단주인지 여부}
    formula: given(lu) and k_most*lu/(k_gyration*h_y) <= slenderness_stocky
    examples: [{given: {lu: 1300, k_gyration: 0.3, h_y: 600}, expect: true}, {given: {lu: 1340, k_gyration: 0.3, h_y: 600}, expect: false}]
  column.legs_used:
    title: {en: Tie legs in this direction, ko: 이 방향의 띠철근 가닥 수}
    symbol: n_legs
    cases:
      - {when: not given(legs_given) or legs_given or not given(face_bars), formula: legs}
      - {formula: legs, give: ties.legs, at_best: "max(face_bars, legs)"}
    examples: [{given: {legs: 2, legs_given: false, face_bars: 4}, expect: 2}]
  column.legs_anchored:
    title: {en: Tie legs that have a bar to hook round at each end, ko: 양끝이 축방향 철근에 정착되는 가닥 수}
    symbol: n_legs,eff
    cases:
      - {when: given(anchor_bars), formula: "min(legs_used, anchor_bars)"}
      - {formula: legs_used}
    examples: [{given: {legs_used: 6, anchor_bars: 2}, expect: 2}]
  column.Av:
    title: {en: Area of the tie legs that count, ko: 유효한 띠철근 가닥의 단면적}
    unit: mm2
    cases:
      - {when: not has_stirrups, formula: 0}
      - {when: given(ties_by_area) and ties_by_area, formula: "min(legs, legs_anchored)*A_leg"}
      - {formula: legs_anchored*A_leg}
    examples: [{given: {has_stirrups: true, legs_anchored: 3, A_leg: 70}, expect: 210}]
  column.A_across:
    title: {en: Area of the ties that cross the bars, ko: 횡방향 철근 단면적}
    symbol: A_tr
    unit: mm2
    formula: Av
    examples: [{given: {Av: 210}, expect: 210}]
  wall.Mx_uniform:
    title: {en: "Moment taken as uniform about x, which a wall does not have", ko: "x축의 일정하다고 본 모멘트 (벽체에는 없음)"}
    unit: kN*m
    formula: 0
    examples: [{expect: 0}]
  wall.Mx_near_sway:
    title: {en: "Sway moment at the first end about x, which a wall does not have", ko: "x축의 시작단 횡변위 모멘트 (벽체에는 없음)"}
    unit: kN*m
    formula: 0
    examples: [{expect: 0}]
  wall.My_uniform:
    title: {en: "Moment taken as uniform about y, which a wall does not have", ko: "y축의 일정하다고 본 모멘트 (벽체에는 없음)"}
    unit: kN*m
    formula: 0
    examples: [{expect: 0}]
  wall.My_near_sway:
    title: {en: "Sway moment at the first end about y, which a wall does not have", ko: "y축의 시작단 횡변위 모멘트 (벽체에는 없음)"}
    unit: kN*m
    formula: 0
    examples: [{expect: 0}]
