standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  cover_min:  # Least cover
    cases:
      - {when: exposure == "underwater", formula: 100*mm}
      - {when: exposure == "earth", formula: 80*mm}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 40*mm}
      - {when: exposure == "weather" and given(db) and db <= 26*mm, formula: 50*mm}
      - {when: exposure == "weather", formula: 60*mm}
      - {formula: cover_interior}
    examples: [{given: {exposure: weather, db: 28.6}, expect: 60}]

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
    rules: [rho_shrinkage, As_shrinkage, s_plate_max, slab.shrinkage_spacing]
  - from: kds/14-20-70-2021/one-way-slabs.yaml
    rules: [slab.s_main_max, slab.one_way, slab.absolute_thickness, slab.bar_spacing]
  - from: methods/compression-bars.yaml
    rules: [beam.eps_t_untied, beam.phi_untied, beam.needs_compression_bars, beam.s_ties, beam.compression_ties]
  - from: methods/detailing.yaml
    rules: [beam.clear_spacing, beam.cover, slab.min_steel, slab.shrinkage_steel]
