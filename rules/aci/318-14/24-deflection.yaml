standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/24-deflection.yaml
    rules: [xi_months, beam.depth_divisor, slab.depth_divisor, k_fy, k_density, fr, xi, lambda_delta, delta_max]
  - from: methods/effective-inertia.yaml
    rules:
      - depth_method
      - stiffness_method
      - h_min
      - Mcr
      - Mcr_end
      - M_total
      - M_total_end
      - Ie_dead_span: {examples: [{given: {M_dead: 40, Mcr: 20, Ig: 1000, Icr: 200}, expect: 300}]}
      - Ie_total_span: {examples: [{given: {M_total: 40, Mcr: 20, Ig: 1000, Icr: 200}, expect: 300}]}
      - Ie_dead_end: {examples: [{given: {M_dead_end: 40, Mcr_end: 20, Ig: 1000, Icr_end: 200}, expect: 300}]}
      - Ie_total_end: {examples: [{given: {M_total_end: 40, Mcr_end: 20, Ig: 1000, Icr_end: 200}, expect: 300}]}
      - averages_stiffness
      - Ie_dead
      - Ie_total
      - delta
      - needs_deflection
      - deflection_suffices
      - beam.deflection: Table 24.2.2  # Deflection
  - from: methods/effective-inertia.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - beam.min_depth: Table 9.3.1.1  # Least depth
      - slab.min_thickness: Table 7.3.1.1  # Least thickness
