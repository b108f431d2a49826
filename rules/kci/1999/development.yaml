standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: kci/2007/development.yaml
    rules: [Ktr, lap_compression]
  - from: kds/14-20-52-2024/development.yaml
    rules: [root_fck_bond, k_top, k_coating, k_position, k_size, well_spaced, ld, k_hook_cover]
  - from: kds/14-20-52-2024/laps.yaml
    rules: [lap_tension, column.k_lap_ties, beam.lap_size]
  - from: methods/development.yaml
    rules: [development_method, length_reductions, c_bond, steel_used, k_spare, beam.development,
      beam.hook_development, beam.compression_development, column.development_in_tension, k_lap_ties, beam.lap,
      beam.compression_lap, beam.lap_in_tension, retaining_wall.lap_in_tension, column.lap_in_tension,
      column.lap_class, beam.bars_in_tension, beam.needs_full_fy, slab.needs_full_fy, beam.steel_used]
