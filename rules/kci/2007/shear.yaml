standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fyt_shear:  # Yield strength of stirrups that counts
    evidence: secondary
    source: Introductions of papers in the journals of KCI and KSMI
    formula: min(fyt, 400*MPa)
    examples: [{given: {fyt: 500}, expect: 400}]

takes:
  - from: kci/2012/shear.yaml
    rules: [Vs_max]
  - from: kds/14-20-22-2022/column-shear.yaml
    rules: [column.d, column.Mm]
  - from: kds/14-20-22-2022/shear.yaml
    rules: [root_fck, beam.root_fck_Vc, shear_distance, x_detailed, Mm, Vc_ceiling, Vc_detailed, Av_shear, V_design,
      Vs_design, is_shallow, s_vertical, s_max, v_min_stirrups, Av_needed, beam.deep_shear]
  - from: kds/14-20-22-2022/shear.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [Vc_simple, needs_stirrups]
  - from: methods/column-shear.yaml
    rules: [column.is_shallow, column.M_bending, column.Mu, column.shear, column.min_stirrups, column.stirrup_spacing,
      column.biaxial_shear, column.torsion]
  - from: methods/stirrups.yaml
    rules: [shear_method, root_fck_Vc, x_shear, Mu, M_shear, beam.M_shear, shear_span_term, Vs_provided, Vs, phiVn,
      phiVc, Vs_required, Av_min, beam.shear, slab.shear, beam.min_stirrups, beam.stirrup_spacing]
  - from: methods/stirrups.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [Vc, beam.Vc]
