standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  rho_shrinkage:  # Ratio of shrinkage and temperature steel
    clause: 4.6.2(1)
    cases:
      - {when: fy <= 400*MPa, formula: "0.0020"}
      - {formula: "max(0.0020*400*MPa/fy, 0.0014)"}
    examples: [{given: {fy: 500}, expect: 0.0016}, {given: {fy: 600}, expect: 0.0014}, {given: {fy: 410}, expect: 0.0019512}]
  As_shrinkage:  # Least shrinkage and temperature steel
    clause: 4.6.2(2)
    formula: min(rho_shrinkage*h, 1800*mm**2/m)*b
    examples: [{given: {fy: 400, b: 1000, h: 150}, expect: 300}, {given: {fy: 400, b: 1000, h: 1000}, expect: 1800}]
  s_plate_max:  # Largest spacing of the main bars
    clause: 4.2.2(5)
    formula: min(3*h, 450*mm)
    examples: [{given: {h: 120}, expect: 360}]

checks:
  slab.shrinkage_spacing:  # Spacing of shrinkage and temperature steel
    clause: 4.6.2(3)
    require: s_distribution <= min(5*h, 450*mm)
    examples:
      - {given: {s_distribution: 450, h: 150}, expect: pass}
      - {given: {s_distribution: 455, h: 150}, expect: fail}
      - {given: {s_distribution: 400, h: 80}, expect: pass}
      - {given: {s_distribution: 405, h: 80}, expect: fail}

takes:
  - from: methods/detailing.yaml
    rules:
      slab.min_steel: {standard: KDS 14 20 20, version: "2022", clause: 4.2.2(3)}  # Least flexural steel
      slab.shrinkage_steel: 4.6.2  # Shrinkage and temperature steel
