standard: ACI 318-14
evidence: secondary
source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design

quantities:
  vc:  # Punching stress that the concrete carries
    clause: Table 22.6.5.2
    formula: lam*root_fck*min(4, 2 + 4/beta_column, 2 + alpha_s*d/bo)
    examples: [{given: {lam: 1, fck: 4900, beta_column: 1, alpha_s: 40, d: 20, bo: 160}, expect: 280}]

takes:
  - from: aci/318-19/22-two-way-shear.yaml
    rules: [punching_offset]
  - from: aci/318-19/22-two-way-shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [A_relief, alpha_s, transfer_ratio, v_transfer_x, v_transfer_y]
  - from: methods/punching.yaml
    rules: [bo, pile_cap.bo, vu_direct]
  - from: methods/punching.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [phiVc_punching]
  - from: methods/punching.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - footing.one_way_shear: {also: [], clause: '13.2.7, 22.5'}  # One-way shear
      - pile_cap.one_way_shear: "13.2.7, 22.5"  # One-way shear
      - footing.moment_transfer: 8.4.4.2  # Moment transfer at the column
  - from: methods/punching.yaml
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - footing.punching: Table 22.6.5.2  # Punching at the column
      - pile_cap.pile_punching: Table 22.6.5.2  # Punching at a pile
