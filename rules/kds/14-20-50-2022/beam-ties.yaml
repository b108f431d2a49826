standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  beam.s_compression_max:  # Largest spacing of ties around compression bars
    clause: 4.4.1(1), 4.4.2(3)②
    cases:
      - {when: has_stirrups, formula: "min(16*db_comp_least, 48*ds, b, h)"}
      - {formula: 0, note: {en: There are no stirrups., ko: 스터럽이 없습니다.}}
    examples:
      - {given: {has_stirrups: true, db_comp_least: 15.9, ds: 12.7, b: 400, h: 800}, expect: 254.4}
      - {given: {has_stirrups: true, db_comp_least: 31.8, ds: 9.5, b: 500, h: 800}, expect: 456}

checks:
  beam.compression_tie_size:  # Size of ties around compression bars
    note: {en: "D10 is 9.5 mm across, D13 12.7 mm and D32 31.8 mm.", ko: "D10의 지름은 9.5 mm, D13은 12.7 mm, D32는 31.8 mm입니다."}
    clause: 4.4.1(1), 4.4.2(3)①
    only_if: has_stirrups and given(needs_compression_bars) and needs_compression_bars
    require: ds >= 12.7*mm or (ds >= 9.5*mm and db_comp <= 33*mm)
    examples:
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 9.53, db_comp: 34.9}, expect: fail}
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 9.53, db_comp: 31.8}, expect: pass}
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 12.7, db_comp: 34.9}, expect: pass}
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 9.53, db_comp: 34}, expect: fail}
  beam.closed_at_support:
    title: {en: Closed stirrups where a support's moment reverses, ko: 응력이 반전되는 받침부의 폐쇄스터럽}
    clause: 4.4.1(2)
    only_if: has_stirrups and not closed_stirrups and reverses_at_support
    require: closed_stirrups
    examples:
      - {given: {has_stirrups: true, closed_stirrups: false, reverses_at_support: true}, expect: fail}
      - {given: {has_stirrups: true, closed_stirrups: false, reverses_at_support: false}, expect: not_applicable}
      - {given: {has_stirrups: true, closed_stirrups: true, reverses_at_support: true}, expect: not_applicable}

takes:
  - from: methods/compression-bars.yaml
    rules:
      beam.eps_t_untied: {}  # Tension strain without the compression bars
      beam.phi_untied: {standard: KDS 14 20 10, version: "2021", clause: 4.2.3(2)}  # Strength reduction factor without the compression bars
      beam.needs_compression_bars: 4.4.1(1)  # Strength or ductility rests on the compression bars
      beam.s_ties: {}  # Spacing of the ties
      beam.compression_ties: 4.4.1(1)  # Ties around compression bars

left_out:
  - {clause: 4.4.1(3), members: [beam], title: {en: How a stirrup is closed, ko: 폐쇄스터럽의 제작 방법}}
