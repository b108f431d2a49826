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
    rules: [As_shrinkage, s_plate_max]
  - from: aci/318-19/07-one-way-slabs.yaml
    rules:
      - slab.shrinkage_spacing: 24.4.3.3  # Spacing of shrinkage and temperature steel
      - slab.one_way: "7.1"  # The slab spans one way
      - slab.bar_spacing: 7.7.2  # Spacing of the main bars
  - from: methods/detailing.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - slab.min_steel: 7.6.1  # Least flexural steel
  - from: methods/detailing.yaml
    rules:
      - slab.shrinkage_steel: 24.4.3.2  # Shrinkage and temperature steel
