standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  is_lightweight:
    title: {en: The concrete is lightweight, ko: 경량콘크리트 여부}
    clause: 4.1.4(2)
    formula: concrete != "normal" or (given(density) and density <= 2000*kg/m**3)
    examples:
      - {given: {concrete: sand_lightweight}, expect: true}
      - {given: {concrete: normal, density: 2000}, expect: true}
      - {given: {concrete: normal, density: 2010}, expect: false}
  fck_ceiling_governs:
    title: {en: The upper limit of lightweight concrete is the nearer, ko: 경량콘크리트의 강도 상한이 지배하는지 여부}
    clause: 4.1.4(2)
    formula: is_lightweight and fck/(35*MPa) > 21*MPa/fck
    examples:
      - {given: {is_lightweight: true, fck: 27.2}, expect: true}
      - {given: {is_lightweight: true, fck: 27}, expect: false}
  fck_frame_low:
    title: {en: The strength that must be the lower, ko: 더 낮아야 하는 강도}
    symbol: f_low
    unit: MPa
    cases:
      - {when: fck_ceiling_governs, formula: fck, clause: 4.1.4(2)}
      - {formula: 21*MPa, clause: 4.1.4(1)}
    examples: [{given: {is_lightweight: true, fck: 30}, expect: 30}, {given: {is_lightweight: false, fck: 30}, expect: 21}]
  fck_frame_high:
    title: {en: The strength that must be the higher, ko: 더 높아야 하는 강도}
    symbol: f_high
    unit: MPa
    cases:
      - {when: fck_ceiling_governs, formula: 35*MPa, clause: 4.1.4(2)}
      - {formula: fck, clause: 4.1.4(1)}
    examples: [{given: {is_lightweight: true, fck: 30}, expect: 35}, {given: {is_lightweight: false, fck: 30}, expect: 30}]
  bars_must_be_seismic:
    title: {en: The main bars must be of a seismic grade, ko: 내진용 철근의 필요 여부}
    clause: 4.1.5(2)
    formula: frame != "ordinary"
    examples: [{given: {frame: intermediate}, expect: true}, {given: {frame: ordinary}, expect: false}]
  wall.bars_must_be_seismic:
    title: {en: The main bars must be of a seismic grade, ko: 내진용 철근의 필요 여부}
    clause: 4.1.5(2)
    formula: frame == "special"
    examples: [{given: {frame: special}, expect: true}, {given: {frame: intermediate}, expect: false}]
  is_earlier_frame:
    title: {en: An intermediate frame in a project without seismic data, ko: 내진 설계 조건 입력이 없는 중간모멘트골조}
    evidence: mechanics
    formula: frame == "intermediate" and not has_seismic
    examples:
      - {given: {frame: intermediate, has_seismic: false}, expect: true}
      - {given: {frame: intermediate, has_seismic: true}, expect: false}
      - {given: {frame: special, has_seismic: false}, expect: false}
  k_probable:
    title: {en: Stress of the bars in a hinge over their yield strength, ko: 소성힌지에서 항복강도에 대한 철근 응력의 비}
    symbol: k_pr
    clause: 4.6.1(1)
    formula: 1.25
    examples: [{expect: 1.25}]
  f_probable:
    title: {en: Probable stress of the bars, ko: 철근의 예상 응력}
    symbol: f_pr
    clause: 4.4.4(1), 4.6.1(1)
    unit: MPa
    cases:
      - {when: phi_c == 1, formula: k_probable*fy}
      - {unknown: {en: this edition does not find nominal strengths, ko: 이 기준에서는 공칭강도를 구하지 않습니다}}
    examples: [{given: {phi_c: 1, fy: 400}, expect: 500}, {given: {phi_c: 0.65, fy: 400}, expect: unknown}]

checks:
  beam.frame_concrete:
    clause: 4.1.4
    also: [column, wall]
    require: fck_frame_low <= fck_frame_high
    examples:
      - {given: {frame: special, is_lightweight: false, fck: 21}, expect: pass}
      - {given: {frame: special, is_lightweight: false, fck: 20.5}, expect: fail}
      - {given: {frame: special, is_lightweight: true, fck: 35}, expect: pass}
      - {given: {frame: special, is_lightweight: true, fck: 36}, expect: fail}
  beam.frame_bars:
    clause: 4.1.5(2)
    also: [column, wall]
    note: {en: "Write the grade as SD400S, or give `seismic_bars`.", ko: 강종을 SD400S처럼 쓰거나 `seismic_bars`를 입력합니다.}
    only_if: bars_must_be_seismic
    advisory_if_open: is_earlier_frame
    require: seismic_bars
    examples:
      - {given: {frame: special, seismic_bars: true}, expect: pass}
      - {given: {frame: special, seismic_bars: false}, expect: fail}
