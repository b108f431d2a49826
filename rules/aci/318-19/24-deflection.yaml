standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

tables:
  xi_months:  # Time factor after some months
    by: load_months
    rows: [[3, 1.0], [6, 1.2], [12, 1.4], [60, 2.0]]
    above: hold
    examples: [{given: {load_months: 12}, expect: 1.4}]

quantities:
  beam.depth_divisor:  # Span over least depth
    cases:
      - {when: support == "simple", formula: 16}
      - {when: support == "one_end_continuous", formula: 18.5}
      - {when: support == "both_ends_continuous", formula: 21}
      - {formula: 8}
    examples: [{given: {support: cantilever}, expect: 8}]
  slab.depth_divisor:  # Span over least thickness
    cases:
      - {when: support == "simple", formula: 20}
      - {when: support == "one_end_continuous", formula: 24}
      - {when: support == "both_ends_continuous", formula: 28}
      - {formula: 10}
    examples: [{given: {support: cantilever}, expect: 10}]
  k_fy:  # Correction of the least depth for the bars' grade
    formula: 0.4 + fy/(100000*psi)
    examples: [{given: {fy: 60000}, expect: 1}]
  k_density:  # Correction of the least depth for lightweight concrete
    clause: 7.3.1, 9.3.1
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    cases:
      - {when: not is_lightweight or wc > 115, formula: 1}
      - {when: wc >= 90, formula: "max(1.65 - 0.005*wc, 1.09)"}
      - {unknown: {en: the table of least depths does not reach this density, ko: 이 단위질량은 최소 두께 표의 범위를 벗어납니다}}
    examples:
      - {given: {is_lightweight: true, wc: 90}, expect: 1.2}
      - {given: {is_lightweight: true, wc: 115}, expect: 1.09}
      - {given: {is_lightweight: true, wc: 116}, expect: 1}
      - {given: {is_lightweight: true, wc: 89}, expect: unknown}
  fr:  # Modulus of rupture
    formula: 7.5*lam*sqrt(fck*psi)
    examples: [{given: {lam: 1, fck: 4900}, expect: 525}]
  Ie_dead_span:  # Effective second moment in the span under dead load
    cases:
      - {when: M_dead <= 2/3*Mcr, formula: Ig}
      - {formula: "min(Icr/(1 - (2/3*Mcr/M_dead)**2*(1 - Icr/Ig)), Ig)"}
    examples: [{given: {M_dead: 40, Mcr: 30, Ig: 1000, Icr: 200}, expect: 250}]
  Ie_total_span:  # Effective second moment in the span under dead and live load
    cases:
      - {when: M_total <= 2/3*Mcr, formula: Ig}
      - {formula: "min(Icr/(1 - (2/3*Mcr/M_total)**2*(1 - Icr/Ig)), Ig)"}
    examples: [{given: {M_total: 40, Mcr: 30, Ig: 1000, Icr: 200}, expect: 250}]
  Ie_dead_end:  # Effective second moment at the support under dead load
    cases:
      - {when: M_dead_end <= 2/3*Mcr_end, formula: Ig}
      - {formula: "min(Icr_end/(1 - (2/3*Mcr_end/M_dead_end)**2*(1 - Icr_end/Ig)), Ig)"}
    examples: [{given: {M_dead_end: 40, Mcr_end: 30, Ig: 1000, Icr_end: 200}, expect: 250}]
  Ie_total_end:  # Effective second moment at the support under dead and live load
    cases:
      - {when: M_total_end <= 2/3*Mcr_end, formula: Ig}
      - {formula: "min(Icr_end/(1 - (2/3*Mcr_end/M_total_end)**2*(1 - Icr_end/Ig)), Ig)"}
    examples: [{given: {M_total_end: 40, Mcr_end: 30, Ig: 1000, Icr_end: 200}, expect: 250}]
  xi:  # Time factor
    cases:
      - {when: given(load_months), formula: xi_months}
      - {formula: 2.0, note: {en: Five years or more., ko: 5년 이상}}
    examples: [{expect: 2}]
  lambda_delta:  # Long-term deflection factor
    formula: xi/(1 + 50*As_comp/(b_comp*d))
    examples: [{given: {As_comp: 1.2, b_comp: 12, d: 20}, expect: 1.6}]
  delta_max:  # Greatest deflection
    cases:
      - {when: deflection_limit == "roof", formula: span/180}
      - {when: deflection_limit == "floor", formula: span/360}
      - {when: deflection_limit == "sensitive", formula: span/480}
      - {formula: span/240}
    examples:
      - {given: {deflection_limit: floor, span: 360}, expect: 1}
      - {given: {deflection_limit: roof, span: 360}, expect: 2}
      - {given: {deflection_limit: sensitive, span: 360}, expect: 0.75}
      - {given: {deflection_limit: tolerant, span: 360}, expect: 1.5}

takes:
  - from: methods/effective-inertia.yaml
    rules:
      - depth_method  # Control of deflection
      - stiffness_method  # Effective second moment of a continuous span
      - h_min  # Least depth without a deflection calculation
      - Mcr  # Cracking moment
      - Mcr_end  # Cracking moment at the support
      - M_total  # Service moment in the span
      - M_total_end  # Service moment at a continuous end
      - averages_stiffness  # The mean of span and support is used
      - Ie_dead  # Effective second moment under dead load
      - Ie_total  # Effective second moment under dead and live load
      - delta  # Deflection to be limited
      - needs_deflection  # Deflection must be calculated
      - deflection_suffices  # The calculated deflection stands in for the least depth
  - from: methods/effective-inertia.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.min_depth: Table 9.3.1.1  # Least depth
      - slab.min_thickness: Table 7.3.1.1  # Least thickness
      - beam.deflection: Table 24.2.2  # Deflection
