standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  Ktr:  # Index of the transverse bars
    cases:
      - {when: A_across > 0, formula: A_across*fyt/(10.7*MPa*s_across*bar_count)}
      - {formula: 0}
    examples: [{given: {A_across: 214, fyt: 400, s_across: 200, bar_count: 4}, expect: 10}]
  ldh:  # Development length of a standard hook
    cases:
      - {when: epoxy, formula: "max(1.2*100*db*(fy/400)/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
      - {formula: "max(100*db*(fy/400)/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
    examples: [{given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5}, expect: 500}]
  lap_basic:  # Basic lap length in compression
    cases:
      - {when: fy <= 400*MPa, formula: "max(0.072*fy/MPa*db, 300*mm)"}
      - {formula: "max((0.13*fy/MPa - 24)*db, 300*mm)"}
    examples: [{given: {db: 25, fy: 500}, expect: 1025}]
  lap_compression:  # Lap length in compression
    cases:
      - {when: fck < 21*MPa, formula: "4/3*max(lap_basic*k_lap_ties, 300*mm)"}
      - {formula: "max(lap_basic*k_lap_ties, 300*mm)"}
    examples: [{given: {fck: 18, lap_basic: 720}, expect: 960}]

takes:
  - from: kds/14-20-52-2024/development.yaml
    rules: [root_fck_bond, k_top, k_coating, k_position, k_size, well_spaced, ld_formula, ld, ldc, k_hook_cover]
  - from: kds/14-20-52-2024/laps.yaml
    rules: [lap_tension, column.k_lap_ties, beam.lap_size]
  - from: methods/development.yaml
    rules: [development_method, length_reductions, c_bond, steel_used, k_spare, beam.development,
      beam.hook_development, beam.compression_development, column.development_in_tension, k_lap_ties, beam.lap,
      beam.compression_lap, beam.lap_in_tension, retaining_wall.lap_in_tension, column.lap_in_tension,
      column.lap_class, beam.bars_in_tension, beam.needs_full_fy, slab.needs_full_fy, beam.steel_used]
