standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_fy:  # Correction of the least depth for the bars' grade
    formula: 0.43 + fy/(7000*kgf/cm**2)
    examples: [{given: {fy: 3500}, expect: 0.93}]

takes:
  - from: kds/14-20-20-2022/crack-control.yaml
    rules: [fs, beam.M_service_least, fs_skin, beam.skin_steel]
  - from: kds/14-20-30-2021/deflection.yaml
    rules: [xi_months, beam.depth_divisor, slab.depth_divisor, k_density, fr, xi, lambda_delta, delta_max]
  - from: methods/crack-control.yaml
    rules: [crack_method, fs_service, fs_cracked, beam.M_service, beam.crack_spacing]
  - from: methods/effective-inertia.yaml
    rules: [depth_method, stiffness_method, h_min, Mcr, Mcr_end, M_total, M_total_end, Ie_dead_span, Ie_total_span,
      Ie_dead_end, Ie_total_end, averages_stiffness, Ie_dead, Ie_total, delta, needs_deflection, deflection_suffices,
      beam.min_depth, slab.min_thickness, beam.deflection]
