standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  Vc_simple:  # Shear strength of the concrete, simple method
    <<: &secondary {evidence: secondary, source: "An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design"}
    cases:
      - {when: Pu == 0, formula: 2*lam*root_fck_Vc*bw*d, clause: 22.5.5.1}
      - {when: Pu > 0, formula: 2*(1 + Pu/(2000*psi*Ag))*lam*root_fck_Vc*bw*d}
      - {formula: "2*max(1 + Pu/(500*psi*Ag), 0)*lam*root_fck_Vc*bw*d", clause: 22.5.7.1}
    examples: [{given: {Pu: 200, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 42}]
  x_detailed:  # Distance from a free support at which the moment is taken
    formula: min((l_station - ln_station)/2 + max(x_shear, sqrt(phi_shear*2500*psi*As*d/abs(wu))), l_station/2)
    examples: [{given: {l_station: 240, ln_station: 240, x_shear: 20, As: 2, d: 20, wu: 1}, expect: 30}]
  Mm:  # Moment less the effect of compression
    formula: M_shear - Pu*(4*h - d)/8
    examples: [{given: {M_shear: 100, Pu: 48, h: 24, d: 20}, expect: 62}]
  Vc_ceiling:  # Upper limit of the detailed method
    <<: *secondary
    cases:
      - {when: Pu == 0, formula: 3.5*lam*root_fck_Vc*bw*d, clause: 22.5.5.1}
      - formula: 3.5*lam*root_fck_Vc*bw*d*sqrt(1 + Pu/(500*psi*Ag))
        evidence: unconfirmed
        source: General knowledge of the code, with no source at hand
    examples: [{given: {Pu: 300, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 98}]
  Vc_detailed:  # Shear strength of the concrete, detailed method
    <<: *secondary
    cases:
      - {when: Pu < 0, formula: Vc_simple, clause: 22.5.7.1}
      - {when: Pu > 0 and given(Mm) and Mm <= 0, formula: Vc_ceiling}
      - {formula: "min((1.9*lam*root_fck_Vc + 2500*psi*rho_w*shear_span_term)*bw*d, Vc_ceiling)", clause: 22.5.5.1}
    examples: [{given: {Pu: 0, shear_span_term: 1, rho_w: 0.01, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 31.6}]
  needs_stirrups:  # Stirrups are needed
    <<: *secondary
    formula: Vu > phi_shear*Vc/2 and (not is_shallow or Vu > phi_shear*Vc)
    examples: [{given: {Vu: 40, Vc: 100, is_shallow: false}, expect: true}]

takes:
  - from: aci/318-19/22-one-way-shear.yaml
    rules: [root_fck, beam.root_fck_Vc, shear_distance, fyt_shear, Av_shear, Vs_max, is_shallow, s_vertical, s_max,
      Av_needed, has_least_stirrups, close_stirrups, beam.has_least_stirrups]
  - from: aci/318-19/22-one-way-shear.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [v_min_stirrups]
  - from: methods/stirrups.yaml
    rules: [shear_method, root_fck_Vc, x_shear, Mu, M_shear, beam.M_shear, shear_span_term, Vs_provided, Vs,
      Vs_required]
  - from: methods/stirrups.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules:
      - Vc: {examples: [{given: {shear_method: detailed, Vc_detailed: 30}, expect: 30}]}
      - beam.Vc: {examples: [{given: {shear_method: simple, Vc_simple: 28}, expect: 28}]}
      - phiVn
      - phiVc
      - Av_min
  - from: aci/318-19/22-one-way-shear.yaml
    rules:
      - beam.deep_shear: 9.9.2  # Greatest shear of a deep beam
  - from: methods/stirrups.yaml
    rules:
      - slab.shear: "7.5, 22.5"  # Shear strength
      - beam.min_stirrups: 9.6.3.1  # Least stirrups
      - beam.stirrup_spacing: Table 9.7.6.2.2  # Stirrup spacing
      - beam.shear: 22.5.1.2  # Shear strength
