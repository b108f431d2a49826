# Bar sizes are told apart by diameter: D10 is 9.5 mm, D13 is 12.7 mm and D32 is 31.8 mm.
standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  column.s_clear_min:
    clause: 4.2.2(3)
    formula: max(40*mm, 1.5*db, s_aggregate)
    examples: [{given: {db: 32, aggregate: 25}, expect: 48}]
  ds_min:
    title: {en: Least tie diameter, ko: 띠철근의 최소 지름}
    symbol: d_s,min
    clause: 4.4.2(3)①
    unit: mm
    cases: [{when: db <= 33*mm, formula: 9.5*mm}, {formula: 12.7*mm}]
    examples: [{given: {db: 34.9}, expect: 12.7}]
  s_tie_max:
    title: {en: Largest tie spacing, ko: 띠철근의 최대 간격}
    symbol: s_tie,max
    clause: 4.4.2(3)②
    unit: mm
    formula: min(16*db_least, 48*ds, form_width)
    examples: [{given: {db_least: 31.8, ds: 9.5, form_width: 500}, expect: 456}]
  s_unsupported:
    title: {en: Clear distance from which every bar needs a tie, ko: 모든 철근을 횡지지해야 하는 순간격}
    symbol: s_free
    clause: 4.4.2(3)③
    unit: mm
    formula: 150*mm
    examples: [{expect: 150}]
  legs_needed:
    title: {en: Tie legs that hold the bars of a face, ko: 한 면의 철근을 횡지지하는 데 필요한 가닥 수}
    symbol: n_legs,req
    clause: 4.4.2(3)③
    cases:
      - {when: face_gap >= s_unsupported, formula: face_bars}
      - {formula: floor(face_bars/2) + 1}
    examples: [{given: {face_gap: 100, face_bars: 5}, expect: 3}, {given: {face_gap: 150, face_bars: 5}, expect: 5}]

checks:
  column.clear_spacing:
    title: {en: Clear spacing of the bars, ko: 철근의 순간격}
    clause: 4.2.2(3)
    require: s_clear >= s_clear_min
    examples: [{given: {s_clear: 39, db: 25, aggregate: 25}, expect: fail}]
  column.tie_size:
    title: {en: Tie size, ko: 띠철근의 크기}
    clause: 4.4.2(3)①
    only_if: not has_spiral
    require: ds >= ds_min
    examples: [{given: {has_spiral: false, ds: 9.53, db: 34.9}, expect: fail}]
  column.tie_spacing:
    title: {en: Tie spacing, ko: 띠철근 간격}
    clause: 4.4.2(3)②
    only_if: not has_spiral
    always_listed: true
    otherwise: {en: the column has a spiral, ko: 나선철근 기둥입니다}
    require: s <= s_tie_max
    examples: [{given: {has_spiral: false, s: 460, s_tie_max: 456}, expect: fail}]
  column.tie_legs:
    title: {en: Lateral support of the bars, ko: 축방향 철근의 횡지지}
    clause: 4.4.2(3)③
    for: direction
    only_if: not is_ring
    require: legs_used >= legs_needed
    examples: [{given: {is_ring: false, legs: 2, face_gap: 100, face_bars: 4}, expect: fail}]
  column.spiral_size:
    title: {en: Spiral size, ko: 나선철근의 크기}
    note: {en: D10 counts as 10 mm., ko: D10은 10 mm로 봅니다.}
    clause: 4.4.2(2)③
    only_if: has_spiral
    require: ds >= 9.5*mm
    examples: [{given: {has_spiral: true, ds: 6}, expect: fail}]
  column.spiral_pitch:
    title: {en: Largest clear pitch of the spiral, ko: 나선철근의 최대 순간격}
    clause: 4.4.2(2)④
    only_if: has_spiral
    require: s - ds <= 75*mm
    examples: [{given: {has_spiral: true, s: 90, ds: 10}, expect: fail}]
  column.spiral_gap:
    title: {en: Least clear pitch of the spiral, ko: 나선철근의 최소 순간격}
    clause: 4.4.2(2)④
    only_if: has_spiral
    require: s_end - ds >= max(25*mm, s_aggregate)
    examples: [{given: {has_spiral: true, s_end: 40, ds: 10, aggregate: 25}, expect: fail}]

left_out:
  - {clause: "4.4.2(2)⑤-⑩, (3)④-⑥", members: [column], title: {en: "Ends, laps and anchorage of ties and spirals", ko: "횡철근의 단부 배치, 이음, 정착"}}
