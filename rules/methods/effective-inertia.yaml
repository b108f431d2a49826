# Deflection from an effective moment of inertia, or a least depth in its place.
options:
  depth_method:
    title: {en: Control of deflection, ko: 처짐의 검토 방법}
    methods:
      table: {en: Least depth, ko: 최소 두께}
      deflection: {en: Calculated deflection, ko: 처짐 계산}
  stiffness_method:
    title: {en: Effective second moment of a continuous span, ko: 연속부재의 유효단면2차모멘트}
    methods:
      lesser: {en: "Midspan Ie, or the mean if that is less", ko: 중앙부 Ie와 평균값 중 작은 값}
      mean: {en: Mean Ie of span and support, ko: 중앙부와 받침부 Ie의 평균값}

quantities:
  h_min:
    title: {en: Least depth without a deflection calculation, ko: 처짐을 계산하지 않는 경우의 최소 두께}
    unit: mm
    formula: l_member/depth_divisor*k_fy*k_density
    examples: [{given: {span: 7400 mm, depth_divisor: 16, k_fy: 1, k_density: 1}, expect: 462.5 mm}]
  Mcr:
    title: {en: Cracking moment, ko: 균열휨모멘트}
    unit: kN*m
    formula: fr*Ig/yt
    examples: [{given: {fr: 3.15 MPa, Ig: 7.2e9 mm4, yt: 300 mm}, expect: 75.6 kN*m}]
  Mcr_end:
    title: {en: Cracking moment at the support, ko: 받침부의 균열휨모멘트}
    symbol: M_cr,end
    unit: kN*m
    formula: fr*Ig/(h - yt)
    examples: [{given: {fr: 3 MPa, Ig: 8e9 mm4, h: 600 mm, yt: 360 mm}, expect: 100 kN*m}]
  M_total:
    title: {en: Service moment in the span, ko: 경간 내 사용하중 모멘트}
    symbol: M_a
    evidence: mechanics
    unit: kN*m
    formula: M_dead + M_live
    examples: [{given: {M_dead: 60 kN*m, M_live: 40 kN*m}, expect: 100 kN*m}]
  M_total_end:
    title: {en: Service moment at a continuous end, ko: 연속단의 사용하중 모멘트}
    symbol: M_a,end
    evidence: mechanics
    unit: kN*m
    formula: M_dead_end + M_live_end
    examples: [{given: {M_dead_end: 60 kN*m, M_live_end: 40 kN*m}, expect: 100 kN*m}]
  Ie_dead_span:  # Effective second moment in the span under dead load
    cases:
      - {when: M_dead <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_dead)**3*Ig + (1 - (Mcr/M_dead)**3)*Icr, Ig)"}
    examples: [{given: {M_dead: 100 kN*m, Mcr: 50 kN*m, Ig: 8e9 mm4, Icr: 4e9 mm4}, expect: 4.5e9 mm4}]
  Ie_total_span:  # Effective second moment in the span under dead and live load
    cases:
      - {when: M_total <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_total)**3*Ig + (1 - (Mcr/M_total)**3)*Icr, Ig)"}
    examples:
      - {given: {M_total: 40 kN*m, Mcr: 50 kN*m, Ig: 8e9 mm4}, expect: 8e9 mm4}
      - {given: {M_total: 100 kN*m, Mcr: 50 kN*m, Ig: 8e9 mm4, Icr: 4e9 mm4}, expect: 4.5e9 mm4}
  Ie_dead_end:  # Effective second moment at the support under dead load
    cases:
      - {when: M_dead_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_dead_end)**3*Ig + (1 - (Mcr_end/M_dead_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_dead_end: 100 kN*m, Mcr_end: 50 kN*m, Ig: 8e9 mm4, Icr_end: 4e9 mm4}, expect: 4.5e9 mm4}]
  Ie_total_end:  # Effective second moment at the support under dead and live load
    cases:
      - {when: M_total_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_total_end)**3*Ig + (1 - (Mcr_end/M_total_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_total_end: 100 kN*m, Mcr_end: 50 kN*m, Ig: 8e9 mm4, Icr_end: 4e9 mm4}, expect: 4.5e9 mm4}]
  averages_stiffness:
    title: {en: The mean of span and support is used, ko: 중앙부와 받침부의 평균값을 쓰는지 여부}
    note: {en: The span's own value serves only where the support is no softer., ko: 중앙부의 값은 받침부의 강성이 더 작지 않은 경우에만 씁니다.}
    cases:
      - {when: continuous_ends == 0, formula: "false"}
      - {when: stiffness_method == "mean" and M_dead_end > 0, formula: "true"}
      - {formula: Ie_total_end < Ie_total_span}
    examples:
      - {given: {continuous_ends: 2, Ie_total_end: 3e9 mm4, Ie_total_span: 5e9 mm4}, expect: true}
      - {given: {continuous_ends: 2, stiffness_method: mean, M_dead_end: 50 kN*m, Ie_total_end: 5e9 mm4, Ie_total_span: 3e9 mm4}, expect: true}
  Ie_dead:  # Effective second moment under dead load
    cases:
      - {when: averages_stiffness, formula: (Ie_dead_span + Ie_dead_end)/2}
      - {formula: Ie_dead_span}
    examples: [{given: {averages_stiffness: true, Ie_dead_end: 3e9 mm4, Ie_dead_span: 5e9 mm4}, expect: 4e9 mm4}]
  Ie_total:  # Effective second moment under dead and live load
    cases:
      - {when: averages_stiffness, formula: (Ie_total_span + Ie_total_end)/2}
      - {formula: Ie_total_span}
    examples: [{given: {Ie_total_end: 3e9 mm4, Ie_total_span: 5e9 mm4, averages_stiffness: true}, expect: 4e9 mm4}]
  delta:
    title: {en: Deflection to be limited, ko: 검토 대상 처짐}
    symbol: Delta
    unit: mm
    cases:
      - when: (deflection_limit == "floor" or deflection_limit == "roof") and M_live <= 0
        unknown:
          en: "the limit is on live-load deflection, and no live load is given; give one, or choose `deflection_limit: tolerant`"
          ko: "활하중 처짐의 한계인데 활하중이 없습니다. 활하중을 입력하거나 `deflection_limit: tolerant`를 선택하십시오"
        give: loads
      - {when: deflection_limit == "floor" or deflection_limit == "roof", formula: delta_live}
      - {formula: lambda_delta*delta_sustained + delta_live}
    examples:
      - {given: {deflection_limit: sensitive, lambda_delta: 1.6, delta_sustained: 5 mm, delta_live: 4 mm}, expect: 12 mm}
      - {given: {deflection_limit: floor, M_live: 50 kN*m, delta_live: 4 mm}, expect: 4 mm}
  needs_deflection:
    title: {en: Deflection must be calculated, ko: 처짐 계산 필요 여부}
    formula: h < h_min or deflection_limit == "sensitive" or depth_method == "deflection"
    examples:
      - {given: {h: 600 mm, h_min: 450 mm, deflection_limit: sensitive}, expect: true}
      - {given: {h: 460 mm, h_min: 450 mm, deflection_limit: floor}, expect: false}
  deflection_suffices:
    title: {en: The calculated deflection stands in for the least depth, ko: 처짐 계산으로 최소 두께를 대신하는지 여부}
    cases:
      - {when: h < h_min or depth_method == "deflection", formula: delta <= delta_max}
      - {formula: "false"}
    examples:
      - {given: {h: 400 mm, h_min: 450 mm, delta: 10 mm, delta_max: 20 mm}, expect: true}
      - {given: {h: 500 mm, h_min: 450 mm, depth_method: deflection, delta: 10 mm, delta_max: 20 mm}, expect: true}

checks:
  beam.min_depth:  # Least depth
    when: deflection_limit != "sensitive"
    otherwise: &with_partitions
      en: with partitions that deflection would damage, the deflection must be calculated
      ko: 손상되기 쉬운 비구조 요소를 지지하므로 처짐을 계산해야 합니다
    require: h >= h_min
    by_method:
      depth_method.deflection:
        require: delta <= delta_max
        exempt: &calculated_deflection
          - {when: deflection_suffices, reason: {en: the calculated deflection is within its limit, ko: 계산한 처짐이 허용값 이하입니다}}
    examples:
      - {given: {deflection_limit: floor, h: 449 mm, h_min: 450 mm}, expect: fail}
      - {given: {deflection_limit: floor, h: 450 mm, h_min: 450 mm}, expect: pass}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400 mm, h_min: 450 mm, delta: 19 mm, delta_max: 20 mm, deflection_suffices: true}, expect: not_applicable}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400 mm, h_min: 450 mm, delta: 21 mm, delta_max: 20 mm}, expect: fail}
  slab.min_thickness:  # Least thickness
    when: deflection_limit != "sensitive"
    otherwise: *with_partitions
    require: h >= h_min
    by_method:
      depth_method.deflection: {require: delta <= delta_max, exempt: *calculated_deflection}
    examples:
      - {given: {deflection_limit: floor, h: 449 mm, h_min: 450 mm}, expect: fail}
      - {given: {deflection_limit: floor, h: 450 mm, h_min: 450 mm}, expect: pass}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400 mm, h_min: 450 mm, delta: 19 mm, delta_max: 20 mm, deflection_suffices: true}, expect: not_applicable}
      - {given: {depth_method: deflection, deflection_limit: floor, h: 400 mm, h_min: 450 mm, delta: 21 mm, delta_max: 20 mm}, expect: fail}
  beam.deflection:  # Deflection
    also: [slab]
    when: needs_deflection
    otherwise: {en: the least depth is met, ko: 최소 두께를 만족합니다}
    require: delta <= delta_max
    examples:
      - {given: {needs_deflection: true, delta: 21 mm, delta_max: 20 mm}, expect: fail}
      - {given: {needs_deflection: true, delta: 20 mm, delta_max: 20 mm}, expect: pass}
