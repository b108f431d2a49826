standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  column.Mm:  # Moment less the effect of compression
    formula: Mu - Pu*(4*h_shear - d)/8
    examples: [{given: {Mu: 100, Pu: 48, h_shear: 24, d: 20}, expect: 62}]

takes:
  - from: aci/318-19/10-columns.yaml
    rules: [P0, phiPn_max, bar_count_min, fyt_spiral_max, rho_spiral_min, column.d]
  - from: methods/column-shear.yaml
    rules: [column.is_shallow, column.M_bending, column.Mu]
  - from: methods/columns.yaml
    rules: [rho_spiral]
  - from: aci/318-19/10-columns.yaml
    rules:
      - column.min_steel: 10.6.1.1  # Least longitudinal steel
      - column.max_steel: 10.6.1.1  # Greatest longitudinal steel
  - from: methods/column-shear.yaml
    rules:
      - column.shear: "10.5, 22.5"  # Shear strength
      - column.min_stirrups: 10.6.2  # Least ties for shear
      - column.stirrup_spacing: Table 10.7.6.5.2  # Tie spacing for shear
      - column.biaxial_shear: "10.5, 22.5"  # Shear in both directions at once
      - column.torsion: Table 22.7.4.1(a)  # Torsion
  - from: methods/columns.yaml
    rules:
      - column.interaction: "10.5, 22.4"  # Axial force with biaxial bending
      - column.axial_max: Table 22.4.2.1  # Greatest axial force
      - column.bar_count: 10.7.3  # Least number of bars
      - column.spiral_ratio: 25.7.3  # Spiral ratio
      - column.spiral_strength: Table 20.2.2.4(a)  # Yield strength of the spiral
