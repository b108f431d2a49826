standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: kds/14-20-20-2022/crack-control.yaml
    rules: [crack_environment, kappa_cr, fs, beam.M_service_least, fs_skin, s_skin, beam.skin_steel]
  - from: kds/14-20-20-2022/crack-control.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [s_crack]
  - from: kds/14-20-30-2021/deflection.yaml
    rules: [xi_months, beam.depth_divisor, slab.depth_divisor, k_fy, k_density, fr, xi, lambda_delta, delta_max]
  - from: methods/crack-control.yaml
    rules: [crack_method, fs_service, fs_cracked, beam.M_service]
  - from: methods/crack-control.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [beam.crack_spacing]
  - from: methods/effective-inertia.yaml
    rules: [depth_method, stiffness_method, h_min, Mcr, Mcr_end, M_total, M_total_end, Ie_dead_span, Ie_total_span,
      Ie_dead_end, Ie_total_end, averages_stiffness, Ie_dead, Ie_total, delta, needs_deflection, deflection_suffices,
      beam.min_depth, slab.min_thickness, beam.deflection]
