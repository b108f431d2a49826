standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: kci/2012/flexure.yaml
    rules: [As_min, b_least]
  - from: kci/2012/flexure.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [beam.min_steel, rho_min]
  - from: kds/14-20-10-2021/flanges.yaml
    rules: [bf_thickness, bf_span, beam.flange_thickness]
  - from: kds/14-20-20-2022/flexure.yaml
    rules: [P_flexural, eps_t_min, l_deep, beam.lateral_support]
  - from: methods/flanges.yaml
    rules: [bf_spacing, bf_max, bf, bf_widest, beam.flange_width]
  - from: methods/flexure.yaml
    rules: [acts_as_column, beam.Pn, phiMn0, phiMn, beam.phiMn, is_deep, l_braced, beam.flexure, slab.flexure,
      beam.axial_tension, beam.deep_beam]
  - from: methods/flexure.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [beam.ductility]
