standard: ACI 318-14
evidence: secondary
source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design

quantities:
  eps_t_min:  # Least tension strain of a flexural member
    formula: 0.004
    examples: [{expect: 0.004}]
  eps_tension_limit:  # Strain from which a section is tension-controlled
    clause: Table 21.2.2
    formula: 0.005
    examples: [{expect: 0.005}]

takes:
  - from: aci/318-19/22-flexure.yaml
    rules: [beam.min_steel, beta1, eps_cu, f_peak, eps_start, eps_peak, curve_power, As_min, rho_min]
  - from: aci/318-19/22-flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [P_flexural, l_deep, beam.lateral_support, stress_block, b_least]
  - from: methods/flexure.yaml
    rules: [phiMn0, phiMn, beam.phiMn, l_braced, beam.flexure, beam.ductility]
  - from: methods/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [acts_as_column, beam.Pn, is_deep, slab.flexure, beam.axial_tension, beam.deep_beam]
  - from: methods/section-strength.yaml
    rules: [eps_squash, f_yield]
