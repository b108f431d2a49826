standard: KDS 14 20 30
version: "2021"
evidence: text

options:
  depth_method:
    title: {en: Control of deflection, ko: 처짐의 검토 방법}
    clause: 4.2.1(1)
    methods:
      table: {en: Least depth, ko: 최소 두께}
      deflection: {en: Calculated deflection, ko: 처짐 계산}
  stiffness_method:
    title: {en: Effective second moment of a continuous span, ko: 연속부재의 유효단면2차모멘트}
    clause: 4.2.1(4)
    methods:
      lesser: {en: "Midspan Ie, or the mean if that is less", ko: 중앙부 Ie와 평균값 중 작은 값}
      mean: {en: Mean Ie of span and support, ko: 중앙부와 받침부 Ie의 평균값}

tables:
  xi_months:
    title: {en: Time factor after some months, ko: 재하 기간에 따른 시간경과계수}
    symbol: xi_t
    clause: 4.2.1(5)
    by: load_months
    rows: [[3, 1.0], [6, 1.2], [12, 1.4], [60, 2.0]]
    above: hold
    examples: [{given: {load_months: 12}, expect: 1.4}]

quantities:
  beam.depth_divisor:
    title: {en: Span over least depth, ko: 최소 두께에 대한 경간의 비}
    symbol: k_h
    clause: Table 4.2-1
    cases:
      - {when: support == "simple", formula: 16}
      - {when: support == "one_end_continuous", formula: 18.5}
      - {when: support == "both_ends_continuous", formula: 21}
      - {formula: 8}
    examples: [{given: {support: cantilever}, expect: 8}]
  slab.depth_divisor:
    title: {en: Span over least thickness, ko: 최소 두께에 대한 경간의 비}
    symbol: k_h
    clause: Table 4.2-1
    cases:
      - {when: support == "simple", formula: 20}
      - {when: support == "one_end_continuous", formula: 24}
      - {when: support == "both_ends_continuous", formula: 28}
      - {formula: 10}
    examples: [{given: {support: cantilever}, expect: 10}]
  k_fy:
    title: {en: Correction of the least depth for the bars' grade, ko: 항복강도에 따른 최소 두께 보정}
    clause: Table 4.2-1
    cases:
      - {when: fy == 400*MPa, formula: 1}
      - {formula: 0.43 + fy/(700*MPa)}
    examples: [{given: {fy: 400}, expect: 1, tolerance: 0.0001}, {given: {fy: 500}, expect: 1.1443}]
  k_density:
    title: {en: Correction of the least depth for lightweight concrete, ko: 경량콘크리트의 최소 두께 보정}
    clause: Table 4.2-1
    cases:
      - {when: concrete == "normal" and (not given(density) or density > 2000*kg/m**3), formula: 1}
      - {when: density >= 1500*kg/m**3, formula: "max(1.65 - 0.00031*density/(kg/m**3), 1.09)"}
      - unknown: {en: the table of least depths does not reach this density, ko: 이 단위질량은 최소 두께 표의 범위를 벗어납니다}
    examples: [{given: {concrete: lightweight, density: 1600}, expect: 1.154}, {given: {concrete: lightweight, density: 2000}, expect: 1.09}]
  h_min:
    title: {en: Least depth without a deflection calculation, ko: 처짐을 계산하지 않는 경우의 최소 두께}
    clause: Table 4.2-1
    unit: mm
    formula: span/depth_divisor*k_fy*k_density
    examples: [{given: {span: 7400, depth_divisor: 16, fy: 400, concrete: normal}, expect: 462.5}]

  fr:
    title: {en: Modulus of rupture, ko: 콘크리트의 파괴계수}
    clause: Eq. 4.2-3
    unit: MPa
    formula: 0.63*lam*sqrt(fck*MPa)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.15}]
  Mcr:
    title: {en: Cracking moment, ko: 균열휨모멘트}
    clause: Eq. 4.2-2
    unit: kN*m
    formula: fr*Ig/yt
    examples: [{given: {fr: 3.15, Ig: 7.2e9, yt: 300}, expect: 75.6}]
  Mcr_end:
    title: {en: Cracking moment at the support, ko: 받침부의 균열휨모멘트}
    symbol: M_cr,end
    clause: Eq. 4.2-2
    unit: kN*m
    formula: fr*Ig/(h - yt)
    examples: [{given: {fr: 3, Ig: 8e9, h: 600, yt: 360}, expect: 100}]
  M_total:
    title: {en: Service moment in the span, ko: 경간 내 사용하중 모멘트}
    symbol: M_a
    evidence: mechanics
    unit: kN*m
    formula: M_dead + M_live
    examples: [{given: {M_dead: 60, M_live: 40}, expect: 100}]
  M_total_end:
    title: {en: Service moment at a continuous end, ko: 연속단의 사용하중 모멘트}
    symbol: M_a,end
    evidence: mechanics
    unit: kN*m
    formula: M_dead_end + M_live_end
    examples: [{given: {M_dead_end: 60, M_live_end: 40}, expect: 100}]
  Ie_dead_span:
    title: {en: Effective second moment in the span under dead load, ko: 고정하중에 대한 경간 내 유효단면2차모멘트}
    symbol: I_e,D,span
    clause: Eq. 4.2-1
    unit: mm4
    cases:
      - {when: M_dead <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_dead)**3*Ig + (1 - (Mcr/M_dead)**3)*Icr, Ig)"}
    examples: [{given: {M_dead: 100, Mcr: 50, Ig: 8e9, Icr: 4e9}, expect: 4.5e9}]
  Ie_total_span:
    title: {en: Effective second moment in the span under dead and live load, ko: 전체 사용하중에 대한 경간 내 유효단면2차모멘트}
    symbol: I_e,span
    clause: Eq. 4.2-1
    unit: mm4
    cases:
      - {when: M_total <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_total)**3*Ig + (1 - (Mcr/M_total)**3)*Icr, Ig)"}
    examples: [{given: {M_total: 40, Mcr: 50, Ig: 8e9}, expect: 8e9}, {given: {M_total: 100, Mcr: 50, Ig: 8e9, Icr: 4e9}, expect: 4.5e9}]
  Ie_dead_end:
    title: {en: Effective second moment at the support under dead load, ko: 고정하중에 대한 받침부 유효단면2차모멘트}
    symbol: I_e,D,end
    clause: Eq. 4.2-1
    unit: mm4
    cases:
      - {when: M_dead_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_dead_end)**3*Ig + (1 - (Mcr_end/M_dead_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_dead_end: 100, Mcr_end: 50, Ig: 8e9, Icr_end: 4e9}, expect: 4.5e9}]
  Ie_total_end:
    title: {en: Effective second moment at the support under dead and live load, ko: 전체 사용하중에 대한 받침부 유효단면2차모멘트}
    symbol: I_e,end
    clause: Eq. 4.2-1
    unit: mm4
    cases:
      - {when: M_total_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_total_end)**3*Ig + (1 - (Mcr_end/M_total_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_total_end: 100, Mcr_end: 50, Ig: 8e9, Icr_end: 4e9}, expect: 4.5e9}]
  averages_stiffness:
    title: {en: The mean of span and support is used, ko: 중앙부와 받침부의 평균값을 쓰는지 여부}
    note:
      en: The span's own value serves only where the support is no softer.
      ko: 중앙부의 값은 받침부의 강성이 더 작지 않은 경우에만 씁니다.
    clause: 4.2.1(4)
    cases:
      - {when: continuous_ends == 0, formula: "false"}
      - {when: stiffness_method == "mean" and M_dead_end > 0, formula: "true"}
      - {formula: Ie_total_end < Ie_total_span}
    examples: [{given: {continuous_ends: 2, Ie_total_end: 3e9, Ie_total_span: 5e9}, expect: true}]
  Ie_dead:
    title: {en: Effective second moment under dead load, ko: 고정하중에 대한 유효단면2차모멘트}
    symbol: I_e,D
    unit: mm4
    cases:
      - {when: averages_stiffness, formula: (Ie_dead_span + Ie_dead_end)/2, clause: 4.2.1(4)}
      - {formula: Ie_dead_span, clause: 4.2.1(3)}
    examples: [{given: {averages_stiffness: true, Ie_dead_end: 3e9, Ie_dead_span: 5e9}, expect: 4e9}]
  Ie_total:
    title: {en: Effective second moment under dead and live load, ko: 전체 사용하중에 대한 유효단면2차모멘트}
    symbol: I_e
    unit: mm4
    cases:
      - {when: averages_stiffness, formula: (Ie_total_span + Ie_total_end)/2, clause: 4.2.1(4)}
      - {formula: Ie_total_span, clause: 4.2.1(3)}
    examples: [{given: {continuous_ends: 2, Ie_total_end: 3e9, Ie_total_span: 5e9}, expect: 4e9}]
  xi:
    title: {en: Time factor, ko: 시간경과계수}
    clause: 4.2.1(5)
    cases:
      - {when: given(load_months), formula: xi_months}
      - {formula: "2.0", note: {en: Five years or more., ko: 5년 이상}}
    examples: [{expect: 2}]
  lambda_delta:
    title: {en: Long-term deflection factor, ko: 장기처짐 계수}
    symbol: lambda_Delta
    clause: Eq. 4.2-4
    formula: xi/(1 + 50*As_comp/(b_comp*d))
    examples: [{given: {As_comp: 750, b_comp: 300, d: 500}, expect: 1.6}]
  delta:
    title: {en: Deflection to be limited, ko: 검토 대상 처짐}
    symbol: Delta
    clause: Table 4.2-2
    unit: mm
    cases:
      - when: (deflection_limit == "floor" or deflection_limit == "roof") and M_live <= 0
        unknown:
          en: "the limit is on live-load deflection, and no live load is given; give one, or choose `deflection_limit: tolerant`"
          ko: "활하중 처짐의 한계인데 활하중이 없습니다. 활하중을 입력하거나 `deflection_limit: tolerant`를 선택하십시오"
        give: loads
      - {when: deflection_limit == "floor" or deflection_limit == "roof", formula: delta_live}
      - {formula: lambda_delta*delta_sustained + delta_live}
    examples: [{given: {deflection_limit: sensitive, lambda_delta: 1.6, delta_sustained: 5, delta_live: 4}, expect: 12}]
  delta_max:
    title: {en: Greatest deflection, ko: 최대 허용처짐}
    symbol: Delta_max
    clause: Table 4.2-2
    unit: mm
    cases:
      - {when: deflection_limit == "roof", formula: span/180}
      - {when: deflection_limit == "floor", formula: span/360}
      - {when: deflection_limit == "sensitive", formula: span/480}
      - {formula: span/240}
    examples: [{given: {deflection_limit: floor, span: 7200}, expect: 20}]
  needs_deflection:
    title: {en: Deflection must be calculated, ko: 처짐 계산 필요 여부}
    clause: 4.2.1(1)
    formula: h < h_min or deflection_limit == "sensitive" or depth_method == "deflection"
    examples: [{given: {h: 600, h_min: 450, deflection_limit: sensitive}, expect: true}]
  deflection_suffices:
    title: {en: The calculated deflection stands in for the least depth, ko: 처짐 계산으로 최소 두께를 대신하는지 여부}
    clause: 4.2.1(1)
    cases:
      - {when: h < h_min or depth_method == "deflection", formula: delta <= delta_max}
      - {formula: "false"}
    examples: [{given: {h: 400, h_min: 450, delta: 10, delta_max: 20}, expect: true}]

checks:
  beam.min_depth: &least_depth
    title: {en: Least depth, ko: 최소 두께}
    clause: 4.2.1(1)
    for: span
    when: deflection_limit != "sensitive"
    otherwise: {en: "with partitions that deflection would damage, the deflection must be calculated", ko: 손상되기 쉬운 비구조 요소를 지지하므로 처짐을 계산해야 합니다}
    require: h >= h_min
    by_method:
      depth_method.deflection:
        require: delta <= delta_max
        exempt:
          - {when: deflection_suffices, reason: {en: the calculated deflection is within its limit, ko: 계산한 처짐이 허용값 이하입니다}}
    examples:
      - {given: {deflection_limit: floor, h: 449, h_min: 450}, expect: fail}
      - {given: {deflection_limit: floor, h: 450, h_min: 450}, expect: pass}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400, h_min: 450, delta: 19, delta_max: 20}, expect: not_applicable}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400, h_min: 450, delta: 21, delta_max: 20}, expect: fail}
  slab.min_thickness:
    <<: *least_depth
    title: {en: Least thickness, ko: 최소 두께}
  beam.deflection:
    also: [slab]
    title: {en: Deflection, ko: 처짐}
    clause: 4.2.1(6)
    for: span
    primary: true
    when: needs_deflection
    otherwise: {en: the least depth is met, ko: 최소 두께를 만족합니다}
    require: delta <= delta_max
    examples: [{given: {needs_deflection: true, delta: 21, delta_max: 20}, expect: fail}]

left_out:
  - {clause: "4.1(2), (3)", title: {en: Crack widths for watertightness or appearance, ko: 수밀성과 미관을 위한 균열폭 검증}}
  - {clause: 4.2.1(7), members: [beam], title: {en: Deflection under traffic, ko: 동하중을 받는 구조물의 처짐}}
