standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  coefficients_apply:  # The moment and shear coefficients may be used
    clause: 4.3.1(3)
    cases:
      - when: span_mismatch > 0.20
        unknown:
          en: "the moment coefficients do not apply: neighbouring spans differ by more than 20%; give forces from an analysis"
          ko: 인접 경간의 차이가 20%를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
        clause: 4.3.1(3)②
      - when: w_live > 3*w_dead
        unknown:
          en: "the moment coefficients do not apply: the live load is more than 3 times the dead load; give forces from an analysis"
          ko: 활하중이 고정하중의 3배를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
        clause: 4.3.1(3)④
      - when: size_varies
        unknown:
          en: "the moment coefficients do not apply: the sections differ in size; give forces from an analysis"
          ko: 단면 크기가 일정하지 않아 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
        clause: 4.3.1(3)⑤
      - {formula: "true"}
    examples:
      - {given: {span_mismatch: 0.19, w_live: 29, w_dead: 10, size_varies: false}, expect: true}
      - {given: {span_mismatch: 0.2, w_live: 30, w_dead: 10, size_varies: false}, expect: true}
      - {given: {span_mismatch: 0.205, w_live: 29, w_dead: 10, size_varies: false}, expect: unknown}
      - {given: {span_mismatch: 0.19, w_live: 31, w_dead: 10, size_varies: false}, expect: unknown}
  C_outer_span:  # Sagging coefficient of an end span
    clause: 4.3.1(4)①
    cases:
      - {when: given(end_support_assumed) and end_support_assumed, formula: 1/11, give: end_support, at_best: 1/14}
      - {when: end_support == "unrestrained", formula: 1/11}
      - {formula: 1/14}
    examples:
      - {given: {end_support: spandrel}, expect: 0.071429}
      - {given: {end_support: unrestrained}, expect: 0.090909}
      - {given: {end_support_assumed: true}, expect: 0.090909}
  C_inner_span:  # Sagging coefficient of an inner span
    clause: 4.3.1(4)①
    formula: 1/16
    examples: [{expect: 0.0625}]
  slab.nearly_fixed:  # Every support face takes the fixed-end moment
    clause: 4.3.1(4)②
    formula: longest_span <= 3*m
    examples: [{given: {longest_span: 3 m}, expect: true}, {given: {longest_span: 3.1 m}, expect: false}]
  C_outer_end:  # Hogging coefficient at the discontinuous end
    clause: 4.3.1(4)②
    cases:
      - {when: end_support == "unrestrained", formula: 0}
      - {when: nearly_fixed, formula: 1/12}
      - {when: end_support == "spandrel", formula: 1/24}
      - {formula: 1/16}
    examples:
      - {given: {end_support: column, nearly_fixed: false}, expect: 0.0625}
      - {given: {end_support: column, nearly_fixed: true}, expect: 0.083333}
  C_support:  # Hogging coefficient
    clause: 4.3.1(4)②
    cases:
      - {when: coefficients_apply and station == "outer_support", formula: C_outer_end}
      - {when: coefficients_apply and nearly_fixed, formula: 1/12}
      - {when: coefficients_apply and station == "inner_support", formula: 1/11}
      - {when: coefficients_apply and given(span_count) and span_count >= 3, formula: 1/10}
      - {when: coefficients_apply and given(span_count), formula: 1/9}
      - {when: coefficients_apply, formula: 1/9, give: spans, at_best: 1/10, note: {en: As for two spans., ko: 2경간으로 봅니다.}}
    examples:
      - {given: {span_mismatch: 0.5, nearly_fixed: false, station: first_support, span_count: 3}, expect: unknown}
      - {given: {coefficients_apply: true, nearly_fixed: false, station: first_support, span_count: 3}, expect: 0.1}
      - {given: {coefficients_apply: true, nearly_fixed: false, station: first_support, span_count: 2}, expect: 0.11111}
      - {given: {coefficients_apply: true, nearly_fixed: false, station: outer_support, end_support: spandrel}, expect: 0.041667}
      - {given: {coefficients_apply: true, nearly_fixed: true, station: inner_support}, expect: 0.083333}
      - {given: {coefficients_apply: true, nearly_fixed: false, station: inner_support}, expect: 0.090909}
      - {given: {coefficients_apply: true, nearly_fixed: false, station: first_support}, expect: 0.11111}
  C_face:  # Shear coefficient at the face of a support
    clause: 4.3.1(4)③
    cases:
      - when: coefficients_apply and station_support == "one_end_continuous" and station != "outer_support" and station != "quarter"
        formula: 1.15/2
      - {when: coefficients_apply, formula: 1/2}
    examples:
      - {given: {coefficients_apply: true, station_support: one_end_continuous, station: first_support}, expect: 0.575}
      - {given: {coefficients_apply: true, station_support: both_ends_continuous, station: inner_support}, expect: 0.5}
  redistribution_max:  # Greatest redistribution
    cases:
      - {when: station != "analysis", formula: 0, clause: 4.3.2(1), note: {en: Not with the moment coefficients., ko: 근사해법에는 적용할 수 없습니다.}}
      - {when: eps_t < 0.0075, formula: 0, clause: 4.3.2(3)}
      - {formula: "min(1000*eps_t, 20)/100", clause: 4.3.2(1)}
    examples:
      - {given: {station: analysis, eps_t: 0.012}, expect: 12}
      - {given: {station: analysis, eps_t: 0.03}, expect: 20}
      - {given: {station: analysis, eps_t: 0.007}, expect: 0}
      - {given: {station: analysis, eps_t: 0.0075}, expect: 7.5}

takes:
  - from: methods/moment-coefficients.yaml
    rules:
      C_midspan:  # Sagging coefficient
        clause: 4.3.1(4)①
        examples: [{given: {coefficients_apply: true, station_support: one_end_continuous, end_support: unrestrained}, expect: 0.090909}]
      C_span_continuous: 4.3.1(4)①  # Sagging coefficient for deflection
      beam.nearly_fixed: 4.3.1(4)②  # Every support face takes the fixed-end moment
      beam.redistribution: 4.3.2  # Moment redistribution
