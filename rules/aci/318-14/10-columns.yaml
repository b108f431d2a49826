standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  column.Mm:  # Moment less the effect of compression
    formula: Mu - Pu*(4*h_shear - d)/8
    examples: [{given: {Mu: 100, Pu: 48, h_shear: 24, d: 20}, expect: 62}]

takes:
  - from: aci/318-19/10-columns.yaml
    rules: [P0, phiPn_max, bar_count_min, fyt_spiral_max, rho_spiral_min, column.min_steel, column.max_steel, column.d]
  - from: methods/column-shear.yaml
    rules: [column.is_shallow, column.M_bending, column.Mu, column.shear, column.min_stirrups, column.stirrup_spacing,
      column.biaxial_shear, column.torsion]
  - from: methods/columns.yaml
    rules: [rho_spiral, column.interaction, column.axial_max, column.bar_count, column.spiral_ratio, column.spiral_strength]
