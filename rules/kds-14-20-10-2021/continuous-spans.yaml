standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  coefficients_apply:
    title: {en: The moment and shear coefficients may be used, ko: 근사해법의 적용 조건}
    clause: 4.3.1(3)
    cases:
      - when: span_mismatch > 0.20
        clause: 4.3.1(3)②
        unknown:
          en: "the moment coefficients do not apply: neighbouring spans differ by more than 20%; give forces from an analysis"
          ko: 인접 경간의 차이가 20%를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - when: w_live > 3*w_dead
        clause: 4.3.1(3)④
        unknown:
          en: "the moment coefficients do not apply: the live load is more than 3 times the dead load; give forces from an analysis"
          ko: 활하중이 고정하중의 3배를 넘어 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - when: size_varies
        clause: 4.3.1(3)⑤
        unknown:
          en: "the moment coefficients do not apply: the sections differ in size; give forces from an analysis"
          ko: 단면 크기가 일정하지 않아 근사해법을 쓸 수 없습니다. 해석 결과를 입력하십시오
        give: forces
      - {formula: "true"}
    examples:
      - {given: {span_mismatch: 0.2, w_live: 30, w_dead: 10, size_varies: false}, expect: true}
      - {given: {span_mismatch: 0.21, w_live: 10, w_dead: 10}, expect: unknown}
      - {given: {span_mismatch: 0, w_live: 31, w_dead: 10}, expect: unknown}
  C_outer_span:
    title: {en: Sagging coefficient of an end span, ko: 최외측 경간의 정모멘트 계수}
    clause: 4.3.1(4)①
    cases:
      - {when: given(end_support_assumed) and end_support_assumed, formula: 1/11, give: end_support, at_best: 1/14}
      - {when: end_support == "unrestrained", formula: 1/11}
      - {formula: 1/14}
    examples: [{given: {end_support: spandrel}, expect: 0.071429}]
  C_inner_span:
    title: {en: Sagging coefficient of an inner span, ko: 내부 경간의 정모멘트 계수}
    clause: 4.3.1(4)①
    formula: 1/16
    examples: [{expect: 0.0625}]
  C_midspan:
    title: {en: Sagging coefficient, ko: 정모멘트 계수}
    clause: 4.3.1(4)①
    cases:
      - {when: coefficients_apply and station_support == "one_end_continuous", formula: C_outer_span}
      - {when: coefficients_apply, formula: C_inner_span}
    examples: [{given: {coefficients_apply: true, station_support: one_end_continuous, end_support: unrestrained}, expect: 0.090909}]
  C_span_continuous:
    title: {en: Sagging coefficient for deflection, ko: 처짐 계산용 정모멘트 계수}
    symbol: C_pos
    clause: 4.3.1(4)①
    cases:
      - {when: coefficients_apply and support == "one_end_continuous", formula: C_outer_span}
      - {when: coefficients_apply, formula: C_inner_span}
    examples: [{given: {coefficients_apply: true, support: both_ends_continuous}, expect: 0.0625}]
  beam.nearly_fixed:
    title: {en: Every support face takes the fixed-end moment, ko: 모든 받침부면에 고정단 모멘트를 쓰는 경우}
    note: {en: The columns' stiffness at each end is at least 8 times the beam's., ko: 각 단부에서 기둥 강성의 합이 보 강성의 8배 이상인 경우}
    clause: 4.3.1(4)②
    cases:
      - {when: stiff_columns, formula: "true"}
      - {formula: "false"}
    examples: [{given: {stiff_columns: true}, expect: true}]
  slab.nearly_fixed:
    title: {en: Every support face takes the fixed-end moment, ko: 모든 받침부면에 고정단 모멘트를 쓰는 경우}
    clause: 4.3.1(4)②
    formula: longest_span <= 3*m
    examples: [{given: {longest_span: 3 m}, expect: true}]
  C_outer_end:
    title: {en: Hogging coefficient at the discontinuous end, ko: 불연속단의 부모멘트 계수}
    symbol: C_out
    clause: 4.3.1(4)②
    cases:
      - {when: end_support == "unrestrained", formula: 0}
      - {when: nearly_fixed, formula: 1/12}
      - {when: end_support == "spandrel", formula: 1/24}
      - {formula: 1/16}
    examples: [{given: {end_support: column, nearly_fixed: false}, expect: 0.0625}]
  C_support:
    title: {en: Hogging coefficient, ko: 부모멘트 계수}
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
  C_face:
    title: {en: Shear coefficient at the face of a support, ko: 받침부면의 전단력 계수}
    clause: 4.3.1(4)③
    cases:
      - {when: coefficients_apply and station_support == "one_end_continuous" and station != "outer_support" and station != "quarter", formula: 1.15/2}
      - {when: coefficients_apply, formula: 1/2}
    examples: [{given: {coefficients_apply: true, station_support: one_end_continuous, station: first_support}, expect: 0.575}]
  redistribution_max:
    title: {en: Greatest redistribution, ko: 모멘트 재분배율의 한계}
    symbol: r_M,max
    unit: "%"
    cases:
      - {when: station != "analysis", formula: 0, clause: 4.3.2(1), note: {en: Not with the moment coefficients., ko: 근사해법에는 적용할 수 없습니다.}}
      - {when: eps_t < 0.0075, formula: 0, clause: 4.3.2(3)}
      - {formula: "min(1000*eps_t, 20)/100", clause: 4.3.2(1)}
    examples:
      - {given: {station: analysis, eps_t: 0.012}, expect: 12}
      - {given: {station: analysis, eps_t: 0.03}, expect: 20}
      - {given: {station: analysis, eps_t: 0.007}, expect: 0}

checks:
  beam.redistribution:
    title: {en: Moment redistribution, ko: 모멘트 재분배}
    clause: 4.3.2
    for: face
    only_if: redistribution > 0
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: redistribution <= redistribution_max
    examples:
      - {given: {redistribution: 15, Mu: 100, As: 1000, station: analysis, eps_t: 0.012}, expect: fail}
      - {given: {redistribution: 10, Mu: 100, As: 1000, station: analysis, eps_t: 0.012}, expect: pass}
