standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  rho_shrinkage:  # Ratio of shrinkage and temperature steel
    formula: max(0.0020*min(4000*kgf/cm**2/fy, 1), 0.0014)
    examples: [{given: {fy: 5000}, expect: 0.0016}]
  As_shrinkage:  # Least shrinkage and temperature steel
    formula: rho_shrinkage*b*h
    examples: [{given: {fy: 4000, b: 100, h: 100}, expect: 20}]
  beam.needs_compression_bars:
    title: {en: Strength or ductility rests on the compression bars, ko: 강도 또는 연성이 압축철근에 의존하는지 여부}
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (rho_w > 0.75*(rho_b + A_flange/(bw*d)) or Mu > phiMn - phiMn0 + phi*Mn_untied)}
    examples: [{given: {As: 30, As_comp: 10, c_untied: 20, d_comp: 5, Mu: 10, rho_b: 0.026, A_flange: 0, bw: 30, d: 50}, expect: true}]

takes:
  - from: kds/14-20-01-2022/aggregate.yaml
    rules: [s_aggregate, beam.aggregate, slab.aggregate]
  - from: kds/14-20-50-2022/bar-spacing.yaml
    rules: [s_clear_min, beam.layer_spacing]
  - from: kds/14-20-50-2022/beam-ties.yaml
    rules: [beam.s_compression_max, beam.compression_tie_size, beam.closed_at_support]
  - from: kds/14-20-50-2022/cover.yaml
    rules: [cover_interior, slab.cover_interior]
  - from: kds/14-20-50-2022/shrinkage-steel.yaml
    rules: [s_plate_max, slab.shrinkage_spacing]
  - from: kds/14-20-70-2021/one-way-slabs.yaml
    rules: [slab.s_main_max, slab.one_way, slab.absolute_thickness, slab.bar_spacing]
  - from: methods/compression-bars.yaml
    rules: [beam.s_ties, beam.compression_ties]
  - from: methods/detailing.yaml
    rules: [beam.clear_spacing, beam.cover, slab.min_steel, slab.shrinkage_steel]
