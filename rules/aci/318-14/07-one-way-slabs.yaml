standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  rho_shrinkage:  # Ratio of shrinkage and temperature steel
    cases:
      - {when: fy < 60000*psi, formula: "0.0020"}
      - {formula: "max(0.0018*60000*psi/fy, 0.0014)"}
    examples: [{given: {fy: 75000}, expect: 0.00144}]

takes:
  - from: aci/318-19/07-one-way-slabs.yaml
    rules: [As_shrinkage, s_plate_max, slab.shrinkage_spacing, slab.one_way, slab.bar_spacing]
  - from: methods/detailing.yaml
    rules: [slab.min_steel, slab.shrinkage_steel]
