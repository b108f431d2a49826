# What `waive` can name beside a check's id. Strength is no subject: its checks are waived one by one.
subjects:
  service:
    title: {en: Serviceability, ko: 사용성}
    checks: ["*.deflection*", beam.min_depth, "*slab.min_thickness", "*.crack_*", "*.skin_*"]
    # A schedule without spans leaves these open too.
    if_input_missing: [beam.lateral_support, beam.deep_beam, beam.flange_width]
  development:
    title: {en: Development and laps, ko: 정착과 이음}
    checks: ["*.development*", "*_development", "*.lap", "*.lap_*", "*_lap", "*.high_strength_bond"]
  durability:
    title: {en: Durability, ko: 내구성}
    checks: ["*.cover", "*.base_cover", "*.durability*"]
  detailing:
    title: {en: Spacing of bars and ties, ko: 철근과 띠철근의 간격}
    checks: ["*.aggregate", "*clear_spacing", "*.layer_spacing", "*.bar_spacing", "*.top_bar_spacing", "*.shrinkage_spacing",
      "*.tie_*", "*.ties", "beam.compression_tie*", beam.closed_at_support]
