standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  Vc_simple:  # Shear strength of the concrete, simple method
    cases:
      - {when: Pu == 0, formula: 0.53*lam*root_kgf*bw*d}
      - {when: Pu > 0, formula: 0.53*(1 + Pu/(140*kgf/cm**2*Ag))*lam*root_kgf*bw*d}
      - {formula: "0.53*max(1 + Pu/(35*kgf/cm**2*Ag), 0)*lam*root_kgf*bw*d"}
    examples: [{given: {Pu: 0, lam: 1, fck: 225, bw: 40, d: 50}, expect: 15.9}]
  fyt_shear:  # Yield strength of stirrups that counts
    formula: min(fyt, 4000*kgf/cm**2)
    examples: [{given: {fyt: 5000}, expect: 4000}]
  Vs_max:  # Greatest shear strength of the stirrups
    formula: 2.12*root_kgf*bw*d
    examples: [{given: {fck: 225, bw: 40, d: 50}, expect: 63.6}]
  s_vertical:  # Largest spacing of vertical stirrups
    cases:
      - {when: Vs_required > 1.06*root_kgf*bw*d, formula: "min(d/4, 30*cm)"}
      - {formula: "min(d/2, 60*cm)"}
    examples: [{given: {Vs_required: 32, fck: 225, bw: 40, d: 50}, expect: 12.5}]
  v_min_stirrups:  # Stress that the least stirrups carry
    formula: 3.5*kgf/cm**2
    examples: [{expect: 3.5}]
  root_kgf:
    title: {en: "√fck in kgf/cm², with its cap", ko: 상한을 적용한 √fck (kgf/cm²)}
    symbol: f_root,kgf
    unit: MPa
    formula: min(sqrt(fck*kgf/cm**2), 26.5*kgf/cm**2)
    examples: [{given: {fck: 225}, expect: 15}]

takes:
  - from: kds/14-20-22-2022/column-shear.yaml
    rules: [column.d, column.Mm]
  - from: kds/14-20-22-2022/shear.yaml
    rules: [root_fck, beam.root_fck_Vc, shear_distance, x_detailed, Mm, Vc_ceiling, Vc_detailed, Av_shear, V_design,
      Vs_design, is_shallow, needs_stirrups, s_max, Av_needed, beam.deep_shear]
  - from: methods/column-shear.yaml
    rules: [column.is_shallow, column.M_bending, column.Mu, column.shear, column.min_stirrups, column.stirrup_spacing,
      column.biaxial_shear, column.torsion]
  - from: methods/stirrups.yaml
    rules: [shear_method, root_fck_Vc, x_shear, Mu, M_shear, beam.M_shear, shear_span_term, Vc, beam.Vc, Vs_provided,
      Vs, phiVn, phiVc, Vs_required, Av_min, beam.shear, slab.shear, beam.min_stirrups, beam.stirrup_spacing]
