# Bar sizes are told apart by diameter: D10 is 9.5 mm, D13 is 12.7 mm and D32 is 31.8 mm.
standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  column.s_clear_min:  # Least clear spacing
    clause: 4.2.2(3)
    formula: max(40*mm, 1.5*db, s_aggregate)
    examples: [{given: {db: 32, aggregate: 25}, expect: 48}]
  ds_min:  # Least tie diameter
    clause: 4.4.2(3)①
    cases:
      - {when: db <= 33*mm, formula: 9.5*mm}
      - {formula: 12.7*mm}
    examples: [{given: {db: 34.9}, expect: 12.7}, {given: {db: 31.8}, expect: 9.5}, {given: {db: 34}, expect: 12.7}]
  s_tie_max:  # Largest tie spacing
    clause: 4.4.2(3)②
    formula: min(16*db_least, 48*ds, form_width)
    examples:
      - {given: {db_least: 31.8, ds: 9.5, form_width: 500}, expect: 456}
      - {given: {db_least: 22, ds: 9.5, form_width: 500}, expect: 352}
  s_unsupported:  # Clear distance from which every bar needs a tie
    clause: 4.4.2(3)③
    formula: 150*mm
    examples: [{expect: 150}]

checks:
  column.spiral_size:  # Spiral size
    note: {en: D10 counts as 10 mm., ko: D10은 10 mm로 봅니다.}
    clause: 4.4.2(2)③
    only_if: has_spiral
    require: ds >= 9.5*mm
    examples: [{given: {has_spiral: true, ds: 9.53}, expect: pass}, {given: {has_spiral: true, ds: 9.4}, expect: fail}]
  column.spiral_pitch:  # Largest clear pitch of the spiral
    clause: 4.4.2(2)④
    only_if: has_spiral
    require: s - ds <= 75*mm
    examples: [{given: {has_spiral: true, s: 85, ds: 10}, expect: pass}, {given: {has_spiral: true, s: 86, ds: 10}, expect: fail}]
  column.spiral_gap:  # Least clear pitch of the spiral
    clause: 4.4.2(2)④
    only_if: has_spiral
    require: s_end - ds >= max(25*mm, s_aggregate)
    examples:
      - {given: {has_spiral: true, ds: 10, s_end: 35, aggregate: 15}, expect: pass}
      - {given: {has_spiral: true, ds: 10, s_end: 34.5, aggregate: 15}, expect: fail}
      - {given: {has_spiral: true, ds: 10, s_end: 43, aggregate: 25}, expect: fail}

takes:
  - from: methods/columns.yaml
    rules:
      legs_needed: 4.4.2(3)③  # Tie legs that hold the bars of a face
      column.clear_spacing: 4.2.2(3)  # Clear spacing of the bars
      column.tie_size: 4.4.2(3)①  # Tie size
      column.tie_spacing: 4.4.2(3)②  # Tie spacing
      column.tie_legs: 4.4.2(3)③  # Lateral support of the bars

left_out:
  - {clause: "4.4.2(2)⑤-⑩, (3)④-⑥", members: [column], title: {en: "Ends, laps and anchorage of ties and spirals", ko: "횡철근의 단부 배치, 이음, 정착"}}
