# Statics and elastic deflection of a span. The coefficients of continuous spans come from the code.
evidence: mechanics

quantities:
  is_determinate:
    title: {en: The span is simple or a cantilever, ko: 단순보 또는 캔틸레버 여부}
    formula: station_support == "simple" or station_support == "cantilever"
    examples: [{given: {station_support: one_end_continuous}, expect: false}]
  C_moment:
    title: {en: Moment coefficient at the station, ko: 해당 위치의 모멘트 계수}
    symbol: C_M
    cases:
      - {when: station == "root", formula: 1/2}
      - {when: station == "root_quarter", formula: 9/32}
      - {when: station == "tip_quarter", formula: 1/32}
      - {when: is_determinate and station == "midspan", formula: 1/8}
      - {when: is_determinate and station == "quarter", formula: 3/32}
      - {when: is_determinate, formula: 0}
      - when: (station == "quarter" or station == "inner_quarter") and station_support == "both_ends_continuous"
        formula: C_midspan - 1/32
      - when: station == "inner_quarter"
        formula: max(3/4*sqrt(2*(C_midspan + C_outer_end)) - C_outer_end - 9/32, 0)
        note: {en: The parabola that starts from the moment at the outer end., ko: 외단의 모멘트에서 시작하는 포물선을 가정합니다.}
      - when: station == "quarter"
        formula: sqrt(2*C_midspan)/4 - 1/32
        note: {en: The parabola that starts from zero at the outer end., ko: 외단에서 0으로 시작하는 포물선을 가정합니다.}
      - {when: station == "midspan", formula: C_midspan}
      - {formula: C_support}
    examples:
      - {given: {station: midspan, station_support: simple}, expect: 0.125}
      - {given: {station: quarter, station_support: one_end_continuous, C_midspan: 0.125}, expect: 0.09375}
      - {given: {station: inner_quarter, station_support: one_end_continuous, C_midspan: 0.125, C_outer_end: 0}, expect: 0.09375}
  C_shear:
    title: {en: Shear coefficient at the station, ko: 해당 위치의 전단력 계수}
    symbol: C_V
    cases:
      - {when: station == "root", formula: 1}
      - {when: station == "root_quarter", formula: 3/4}
      - {when: station == "tip_quarter", formula: 1/4}
      - {when: station == "midspan", formula: 0}
      - {when: is_determinate and station == "quarter", formula: 1/4}
      - {when: is_determinate, formula: 1/2}
      - {when: station == "quarter" or station == "inner_quarter", formula: C_face - 1/4}
      - {formula: C_face}
    examples: [{given: {station: quarter, station_support: one_end_continuous, C_face: 0.575}, expect: 0.325}]
  beam.Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    unit: kN*m
    cases:
      - &given_moment {when: station == "analysis", formula: M_analysis}
      - &span_moment {formula: C_moment*abs(wu)*l_station**2}
    examples: [{given: {station: midspan, station_support: simple, wu: 20, l_station: 6 m}, expect: 90}]
  beam.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    cases:
      - &given_shear {when: station == "analysis", formula: V_analysis}
      - &shear_in_span
        when: station == "midspan" or station == "quarter" or station == "inner_quarter" or station == "tip_quarter"
        formula: C_shear*abs(wu)*ln_station
      - &shear_by_root {when: station == "root_quarter", formula: "abs(wu)*max(min(C_shear*ln_station, ln_station - x_shear), 0)"}
      - &shear_by_support {formula: "abs(wu)*max(C_shear*ln_station - x_shear, 0)"}
    examples: [{given: {station: root, wu: 20, ln_station: 3 m, x_shear: 500}, expect: 50}]
  slab.Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    unit: kN*m
    cases: [*given_moment, {when: follows_statics, formula: M_stair}, *span_moment]
    examples:
      - {given: {station: midspan, follows_statics: true, M_stair: 80}, expect: 80}
      - {given: {station: midspan, follows_statics: false, station_support: simple, wu: 20, l_station: 6 m}, expect: 90}
  slab.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    cases: [*given_shear, {when: follows_statics, formula: V_stair}, *shear_in_span, *shear_by_root, *shear_by_support]
    examples:
      - {given: {station: outer_support, follows_statics: true, V_stair: 40}, expect: 40}
      - {given: {station: root, follows_statics: false, wu: 20, ln_station: 3 m, x_shear: 500}, expect: 50}

  continuous_ends:
    title: {en: Continuous ends of the span, ko: 연속단의 수}
    symbol: n_ends
    cases:
      - {when: support == "both_ends_continuous", formula: 2}
      - {when: support == "one_end_continuous", formula: 1}
      - {formula: 0}
    examples: [{given: {support: one_end_continuous}, expect: 1}]
  C_span:
    title: {en: Coefficient of the service moment in the span, ko: 경간 내 사용하중 모멘트 계수}
    cases:
      - {when: support == "cantilever", formula: 1/2}
      - {when: support == "simple", formula: 1/8}
      - {formula: C_span_continuous}
    examples: [{given: {support: cantilever}, expect: 0.5}]
  M_dead:
    title: {en: Dead-load moment in the span, ko: 경간 내 고정하중 모멘트}
    symbol: M_D
    unit: kN*m
    cases:
      - {when: given(w_dead), formula: C_span*w_dead*span**2}
      - {formula: M_dead_analysis}
    examples: [{given: {support: simple, w_dead: 20, span: 6 m}, expect: 90}]
  M_live:
    title: {en: Live-load moment in the span, ko: 경간 내 활하중 모멘트}
    symbol: M_L
    unit: kN*m
    cases:
      - {when: given(w_live), formula: C_span*w_live*span**2}
      - {formula: M_live_analysis}
    examples: [{given: {M_live_analysis: 40}, expect: 40}]
  M_dead_end:
    title: {en: Dead-load moment at a continuous end, ko: 연속단의 고정하중 모멘트}
    symbol: M_D,end
    unit: kN*m
    cases:
      - {when: continuous_ends == 0, formula: 0}
      - {when: given(w_dead), formula: 2*(w_dead*span**2/8 - M_dead)/continuous_ends}
      - {when: given(M_dead_end_analysis), formula: M_dead_end_analysis}
      - {formula: 0, give: loads, at_best: 2*M_dead}
    examples: [{given: {continuous_ends: 2, w_dead: 20, span: 6 m, M_dead: 30}, expect: 60}]
  M_live_end:
    title: {en: Live-load moment at a continuous end, ko: 연속단의 활하중 모멘트}
    symbol: M_L,end
    unit: kN*m
    cases:
      - {when: continuous_ends == 0, formula: 0}
      - {when: given(w_live), formula: 2*(w_live*span**2/8 - M_live)/continuous_ends}
      - {when: given(M_live_end_analysis), formula: M_live_end_analysis}
      - {formula: 0, give: loads, at_best: 2*M_live}
    examples: [{given: {continuous_ends: 1, w_live: 20, span: 6 m, M_live: 45}, expect: 90}]
  K_deflection:
    title: {en: Deflection coefficient, ko: 처짐 계수}
    symbol: K
    cases:
      - {when: support != "cantilever", formula: 5/48, note: {en: The moment diagram is a parabola., ko: 모멘트도를 포물선으로 봅니다.}}
      - {when: given(w_dead), formula: 1/4}
      - {formula: 1/3, give: uniform, at_best: 1/4, note: {en: The load is taken at the tip., ko: 하중이 자유단에 작용한다고 봅니다.}}
    examples: [{given: {support: cantilever, w_dead: 10}, expect: 0.25}]
  M_dead_net:
    title: {en: "Dead-load moment, less the relief of the end moments", ko: 단부 모멘트의 효과를 뺀 고정하중 모멘트}
    symbol: M_D,net
    unit: kN*m
    formula: max(M_dead - continuous_ends*M_dead_end/10, 0)
    examples: [{given: {M_dead: 30, continuous_ends: 2, M_dead_end: 60}, expect: 18}]
  M_live_net:
    title: {en: "Live-load moment, less the relief of the end moments", ko: 단부 모멘트의 효과를 뺀 활하중 모멘트}
    symbol: M_L,net
    unit: kN*m
    formula: max(M_live - continuous_ends*M_live_end/10, 0)
    examples: [{given: {M_live: 30, continuous_ends: 0, M_live_end: 0}, expect: 30}]
  delta_dead:
    title: {en: Immediate deflection under dead load, ko: 고정하중에 의한 순간처짐}
    symbol: Delta_D
    unit: mm
    formula: K_deflection*M_dead_net*span**2/(Ec*Ie_dead)
    # A fixed-ended beam: w l^4 / (384 E I).
    examples: [{given: {support: both_ends_continuous, M_dead: 30, M_dead_end: 60, span: 6 m, Ec: 25000, Ie_dead: 2e9}, expect: 1.35}]
  delta_total:
    title: {en: Immediate deflection under dead and live load, ko: 고정하중과 활하중에 의한 순간처짐}
    symbol: Delta_D+L
    unit: mm
    formula: K_deflection*(M_dead_net + M_live_net)*span**2/(Ec*Ie_total)
    # A simple beam: 5 w l^4 / (384 E I).
    examples: [{given: {support: simple, w_dead: 12, w_live: 8, span: 6 m, Ec: 25000, Ie_total: 2e9}, expect: 6.75}]
  delta_live:
    title: {en: Immediate deflection under live load, ko: 활하중에 의한 순간처짐}
    symbol: Delta_L
    unit: mm
    formula: delta_total - delta_dead
    examples: [{given: {delta_total: 10, delta_dead: 4}, expect: 6}]
  delta_sustained:
    title: {en: Immediate deflection under sustained load, ko: 지속하중에 의한 순간처짐}
    symbol: Delta_sus
    unit: mm
    formula: delta_dead + sustained_live*delta_live
    examples: [{given: {delta_dead: 4, delta_live: 6, sustained_live: 0.5}, expect: 7}]
