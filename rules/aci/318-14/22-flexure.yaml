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
    rules: [beta1, eps_cu, f_peak, eps_start, eps_peak, curve_power, As_min, rho_min]
  - from: aci/318-19/22-flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [P_flexural, l_deep, stress_block, b_least]
  - from: methods/flexure.yaml
    rules: [phiMn0, phiMn, beam.phiMn, l_braced]
  - from: methods/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [acts_as_column, beam.Pn, is_deep]
  - from: methods/section-strength.yaml
    rules: [eps_squash, f_yield]
  - from: aci/318-19/22-flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - beam.min_steel: 9.6.1.2  # Least flexural steel
      - beam.lateral_support: 9.2.3  # Lateral support
  - from: methods/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - beam.flexure: "9.5, 22.3"  # Flexural strength
      - beam.ductility: 9.3.3  # Least tension strain
      - slab.flexure: "7.5, 22.3"  # Flexural strength
      - beam.axial_tension: 22.4.3  # Axial tension
      - beam.deep_beam: 9.9.1  # Deep beam
