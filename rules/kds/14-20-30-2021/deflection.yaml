standard: KDS 14 20 30
version: "2021"
evidence: text

tables:
  xi_months:  # Time factor after some months
    clause: 4.2.1(5)
    by: load_months
    rows: [[3, 1.0], [6, 1.2], [12, 1.4], [60, 2.0]]
    above: hold
    examples:
      - {given: {load_months: 12}, expect: 1.4}
      - {given: {load_months: 3}, expect: 1}
      - {given: {load_months: 6}, expect: 1.2}
      - {given: {load_months: 72}, expect: 2}

quantities:
  beam.depth_divisor:  # Span over least depth
    clause: Table 4.2-1
    cases:
      - {when: support == "simple", formula: 16}
      - {when: support == "one_end_continuous", formula: 18.5}
      - {when: support == "both_ends_continuous", formula: 21}
      - {formula: 8}
    examples:
      - {given: {support: cantilever}, expect: 8}
      - {given: {support: simple}, expect: 16}
      - {given: {support: one_end_continuous}, expect: 18.5}
      - {given: {support: both_ends_continuous}, expect: 21}
  slab.depth_divisor:  # Span over least thickness
    clause: Table 4.2-1
    cases:
      - {when: support == "simple", formula: 20}
      - {when: support == "one_end_continuous", formula: 24}
      - {when: support == "both_ends_continuous", formula: 28}
      - {formula: 10}
    examples:
      - {given: {support: cantilever}, expect: 10}
      - {given: {support: simple}, expect: 20}
      - {given: {support: one_end_continuous}, expect: 24}
      - {given: {support: both_ends_continuous}, expect: 28}
  k_fy:  # Correction of the least depth for the bars' grade
    clause: Table 4.2-1
    cases:
      - {when: fy == 400*MPa, formula: 1}
      - {formula: 0.43 + fy/(700*MPa)}
    examples: [{given: {fy: 400}, expect: 1, tolerance: 0.0001}, {given: {fy: 500}, expect: 1.1443}]
  k_density:  # Correction of the least depth for lightweight concrete
    clause: Table 4.2-1
    cases:
      - {when: concrete == "normal" and (not given(density) or density > 2000*kg/m**3), formula: 1}
      - {when: density >= 1500*kg/m**3, formula: "max(1.65 - 0.00031*density/(kg/m**3), 1.09)"}
      - {unknown: {en: the table of least depths does not reach this density, ko: 이 단위질량은 최소 두께 표의 범위를 벗어납니다}}
    examples:
      - {given: {concrete: lightweight, density: 1600}, expect: 1.154}
      - {given: {concrete: lightweight, density: 2000}, expect: 1.09}
      - {given: {concrete: normal, density: 2050}, expect: 1}
      - {given: {concrete: lightweight, density: 1500}, expect: 1.185}

  fr:  # Modulus of rupture
    clause: Eq. 4.2-3
    formula: 0.63*lam*sqrt(fck*MPa)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.15}]
  xi:  # Time factor
    clause: 4.2.1(5)
    cases:
      - {when: given(load_months), formula: xi_months}
      - {formula: 2.0, note: {en: Five years or more., ko: 5년 이상}}
    examples: [{expect: 2}]
  lambda_delta:  # Long-term deflection factor
    clause: Eq. 4.2-4
    formula: xi/(1 + 50*As_comp/(b_comp*d))
    examples: [{given: {As_comp: 750, b_comp: 300, d: 500}, expect: 1.6}]
  delta_max:  # Greatest deflection
    clause: Table 4.2-2
    cases:
      - {when: deflection_limit == "roof", formula: span/180}
      - {when: deflection_limit == "floor", formula: span/360}
      - {when: deflection_limit == "sensitive", formula: span/480}
      - {formula: span/240}
    examples:
      - {given: {deflection_limit: floor, span: 7200}, expect: 20}
      - {given: {span: 7200, deflection_limit: roof}, expect: 40}
      - {given: {span: 7200, deflection_limit: sensitive}, expect: 15}
      - {given: {span: 7200, deflection_limit: tolerant}, expect: 30}

takes:
  - from: methods/effective-inertia.yaml
    rules:
      depth_method: 4.2.1(1)  # Control of deflection
      stiffness_method: 4.2.1(4)  # Effective second moment of a continuous span
      h_min: Table 4.2-1  # Least depth without a deflection calculation
      Mcr: Eq. 4.2-2  # Cracking moment
      Mcr_end: Eq. 4.2-2  # Cracking moment at the support
      M_total: {}  # Service moment in the span
      M_total_end: {}  # Service moment at a continuous end
      Ie_dead_span: Eq. 4.2-1  # Effective second moment in the span under dead load
      Ie_total_span: Eq. 4.2-1  # Effective second moment in the span under dead and live load
      Ie_dead_end: Eq. 4.2-1  # Effective second moment at the support under dead load
      Ie_total_end: Eq. 4.2-1  # Effective second moment at the support under dead and live load
      averages_stiffness: 4.2.1(4)  # The mean of span and support is used
      Ie_dead: {cases: [4.2.1(4), 4.2.1(3)]}  # Effective second moment under dead load
      Ie_total: {cases: [4.2.1(4), 4.2.1(3)]}  # Effective second moment under dead and live load
      delta: Table 4.2-2  # Deflection to be limited
      needs_deflection: 4.2.1(1)  # Deflection must be calculated
      deflection_suffices: 4.2.1(1)  # The calculated deflection stands in for the least depth
      beam.min_depth: 4.2.1(1)  # Least depth
      slab.min_thickness: 4.2.1(1)  # Least thickness
      beam.deflection: 4.2.1(6)  # Deflection

left_out:
  - {clause: "4.1(2), (3)", title: {en: Crack widths for watertightness or appearance, ko: 수밀성과 미관을 위한 균열폭 검증}}
  - {clause: 4.2.1(7), members: [beam], title: {en: Deflection under traffic, ko: 동하중을 받는 구조물의 처짐}}
