standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  coefficients_apply:  # The moment and shear coefficients may be used
    cases:
      - when: span_mismatch > 0.20
        unknown:
          en: "the moment coefficients do not apply: neighbouring spans differ by more than 20%; give forces from an analysis"
          ko: 인접 경간의 차이가 20%를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - when: w_live > 3*w_dead
        unknown:
          en: "the moment coefficients do not apply: the live load is more than 3 times the dead load; give forces from an analysis"
          ko: 활하중이 고정하중의 3배를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - when: size_varies
        unknown:
          en: "the moment coefficients do not apply: the sections differ in size; give forces from an analysis"
          ko: 단면 크기가 일정하지 않아 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - {formula: "true"}
    examples:
      - {given: {span_mismatch: 0.2, w_live: 3.6, w_dead: 1.2, size_varies: false}, expect: true}
      - {given: {span_mismatch: 0.21, w_live: 1.2, w_dead: 1.2}, expect: unknown}
      - {given: {span_mismatch: 0, w_live: 3.72, w_dead: 1.2}, expect: unknown}
  C_outer_span:  # Sagging coefficient of an end span
    cases:
      - {when: given(end_support_assumed) and end_support_assumed, formula: 1/11, give: end_support, at_best: 1/14}
      - {when: end_support == "unrestrained", formula: 1/11}
      - {formula: 1/14}
    examples: [{given: {end_support: spandrel}, expect: 0.071429}]
  C_inner_span:  # Sagging coefficient of an inner span
    formula: 1/16
    examples: [{expect: 0.0625}]
  slab.nearly_fixed:  # Every support face takes the fixed-end moment
    formula: longest_span <= 120*inch
    examples: [{given: {longest_span: 120}, expect: true}]
  C_outer_end:  # Hogging coefficient at the discontinuous end
    cases:
      - {when: end_support == "unrestrained", formula: 0}
      - {when: nearly_fixed, formula: 1/12}
      - {when: end_support == "spandrel", formula: 1/24}
      - {formula: 1/16}
    examples: [{given: {end_support: column, nearly_fixed: false}, expect: 0.0625}]
  C_support:  # Hogging coefficient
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
  C_face:  # Shear coefficient at the face of a support
    cases:
      - when: coefficients_apply and station_support == "one_end_continuous" and station != "outer_support" and station != "quarter"
        formula: 1.15/2
      - {when: coefficients_apply, formula: 1/2}
    examples: [{given: {coefficients_apply: true, station_support: one_end_continuous, station: first_support}, expect: 0.575}]
  redistribution_max:  # Greatest redistribution
    cases:
      - {when: station != "analysis", formula: 0, note: {en: Not with the moment coefficients., ko: 근사해법에는 적용할 수 없습니다.}}
      - {when: eps_t < 0.0075, formula: 0}
      - {formula: "min(1000*eps_t, 20)/100"}
    examples:
      - {given: {station: analysis, eps_t: 0.012}, expect: 12 %}
      - {given: {station: analysis, eps_t: 0.03}, expect: 20 %}
      - {given: {station: analysis, eps_t: 0.007}, expect: 0}

takes:
  - from: methods/moment-coefficients.yaml
    rules:
      - C_midspan  # Sagging coefficient
      - C_span_continuous  # Sagging coefficient for deflection
      - beam.nearly_fixed  # Every support face takes the fixed-end moment
  - from: methods/moment-coefficients.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.redistribution: 6.6.5.3  # Moment redistribution
