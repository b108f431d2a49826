standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  beam.s_compression_max:  # Largest spacing of ties around compression bars
    cases:
      - {when: has_stirrups, formula: "min(16*db_comp_least, 48*ds, b, h)"}
      - {formula: 0, note: {en: There are no stirrups., ko: 스터럽이 없습니다.}}
    examples:
      - {given: {has_stirrups: true, db_comp_least: 0.625, ds: 0.5, b: 16, h: 32}, expect: 10}
      - {given: {has_stirrups: true, db_comp_least: 1.27, ds: 0.375, b: 20, h: 32}, expect: 18}

checks:
  beam.compression_tie_size:  # Size of ties around compression bars
    clause: 25.7.2
    note: {en: "#3 ties serve up to #10 bars, and #4 ties above that.", ko: "#10 이하의 철근에는 #3, 그보다 큰 철근에는 #4 띠철근을 씁니다."}
    only_if: has_stirrups and given(needs_compression_bars) and needs_compression_bars
    require: ds >= 12.7*mm or (ds >= 9.5*mm and db_comp <= 33*mm)
    examples:
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 0.375, db_comp: 1.27}, expect: pass}
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 0.375, db_comp: 1.41}, expect: fail}

takes:
  - from: methods/compression-bars.yaml
    rules:
      - beam.eps_t_untied  # Tension strain without the compression bars
      - beam.phi_untied  # Strength reduction factor without the compression bars
      - beam.needs_compression_bars  # Strength or ductility rests on the compression bars
      - beam.s_ties  # Spacing of the ties
      - beam.compression_ties: 25.7.2  # Ties around compression bars
