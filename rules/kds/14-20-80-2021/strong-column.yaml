standard: KDS 14 20 80
version: "2021"
evidence: text

options:
  strong_column:
    title: {en: Strengths in the strong-column rule, ko: 강기둥-약보 검토에 쓰는 강도}
    note:
      en: The clause says design strengths, and the list of symbols says nominal ones.
      ko: 조항은 설계휨강도로, 기호 설명은 공칭휨강도로 규정합니다.
    clause: 4.5.2(2)
    choices: [design, nominal]

quantities:
  column.beams_here:
    title: {en: Beams along the sway, ko: 횡력 방향의 보 개수}
    symbol: n_beams
    evidence: mechanics
    cases:
      - {when: given(beam_count), formula: beam_count}
      - {when: is_x, unknown: &unnamed {en: the beams at the joint are not named, ko: 접합부의 보가 입력되지 않았습니다}, give: beams_x}
      - {unknown: *unnamed, give: beams_y}
    examples: [{given: {beam_count: 2}, expect: 2}, {given: {is_x: true}, expect: unknown}]
  column.Mn_columns:
    title: {en: Sum of the columns' nominal strengths, ko: 기둥의 공칭휨강도 합}
    symbol: Sigma M_n,c
    clause: 4.5.2(2)
    unit: kN*m
    cases:
      - {when: given(has_above), formula: Mn_below + Mn_above}
      - {formula: 2*Mn_below, note: &like {en: "At best, the column above is like this one.", ko: 상부 기둥은 유리하게 보아 이 기둥과 같다고 봅니다.}}
    examples: [{given: {has_above: true, Mn_below: 500, Mn_above: 400}, expect: 900}, {given: {Mn_below: 500}, expect: 1000}]
  column.M_columns:
    title: {en: Sum of the columns' strengths, ko: 기둥의 휨강도 합}
    symbol: Sigma M_c
    clause: 4.5.2(2)
    unit: kN*m
    cases:
      - {when: strong_column == "nominal", formula: Mn_columns}
      - {when: given(has_above), formula: phiMn_below + phiMn_above}
      - {formula: 2*phiMn_below, note: *like}
    examples:
      - {given: {strong_column: nominal, Mn_columns: 900}, expect: 900}
      - {given: {has_above: true, phiMn_below: 400, phiMn_above: 300}, expect: 700}
      - {given: {phiMn_below: 400}, expect: 800}
  column.M_girders:
    title: {en: Sum of the beams' strengths, ko: 보의 휨강도 합}
    symbol: Sigma M_g
    clause: 4.5.2(2), (3)
    unit: kN*m
    cases:
      - {when: strong_column == "nominal", formula: Mn_beams}
      - {formula: phiMn_beams}
    examples: [{given: {strong_column: nominal, Mn_beams: 600}, expect: 600}, {given: {phiMn_beams: 510}, expect: 510}]

checks:
  column.strong_column:
    clause: 4.5.2
    only_if: frame == "special" and not detailed_as_beam
    when: beams_here > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 연결된 보가 없습니다}
    require: 6/5*M_girders <= M_columns
    not_checked:
      - when: not given(has_above)
        unless_failed: true
        give: above
        reason: {en: the column above is not named, ko: 상부 기둥이 입력되지 않았습니다}
      - when: lacks_slab_steel
        unless_failed: true
        give: slab_steel
        reason: {en: "a beam has a flange, whose bars add to its strength", ko: 플랜지가 있는 보의 슬래브 철근량이 입력되지 않았습니다}
    examples:
      - {given: {frame: special, detailed_as_beam: false, beam_count: 2, has_above: true, lacks_slab_steel: false, M_girders: 500, M_columns: 600}, expect: pass}
      - {given: {frame: special, detailed_as_beam: false, beam_count: 2, has_above: true, lacks_slab_steel: true, M_girders: 505, M_columns: 600}, expect: fail}
      - {given: {frame: special, detailed_as_beam: false, beam_count: 2, has_above: true, lacks_slab_steel: true, M_girders: 500, M_columns: 600}, expect: not_checked}
