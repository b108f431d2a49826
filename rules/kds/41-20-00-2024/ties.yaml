standard: KDS 41 20 00
version: "2024"
evidence: text

quantities:
  s_tie_max:  # Largest tie spacing
    replaces: true
    clause: 4.3.1(1)
    formula: max(min(16*db_least, 48*ds, form_width/2), 200*mm)
    examples:
      - {given: {db_least: 25, ds: 10, form_width: 500}, expect: 250}
      - {given: {db_least: 25, ds: 10, form_width: 300}, expect: 200}
      - {given: {ds: 10, form_width: 1000, db_least: 22}, expect: 352}
      - {given: {ds: 10, form_width: 1000, db_least: 32}, expect: 480}
  beam.s_compression_max:  # Largest spacing of ties around compression bars
    replaces: true
    clause: 4.3.1(1)
    cases:
      - {when: has_stirrups, formula: "max(min(16*db_comp_least, 48*ds, b/2, h/2), 200*mm)"}
      - {formula: 0, note: {en: There are no stirrups., ko: 스터럽이 없습니다.}}
    examples:
      - {given: {has_stirrups: true, db_comp_least: 22, ds: 10, b: 500, h: 700}, expect: 250}
      - {given: {has_stirrups: true, db_comp_least: 19, ds: 10, b: 1000, h: 1200}, expect: 304}
      - {given: {has_stirrups: true, db_comp_least: 32, ds: 10, b: 1000, h: 1200}, expect: 480}
      - {given: {has_stirrups: true, db_comp_least: 22, ds: 10, b: 800, h: 600}, expect: 300}
      - {given: {has_stirrups: true, db_comp_least: 22, ds: 10, b: 300, h: 600}, expect: 200}

takes:
  - from: methods/columns.yaml
    rules:
      column.tie_spacing:
        replaces: true
        clause: 4.3.1(1)
        examples:
          - {given: {has_spiral: false, s: 250, db_least: 25, ds: 10, form_width: 500}, expect: pass}
          - {given: {has_spiral: false, s: 255, db_least: 25, ds: 10, form_width: 500}, expect: fail}

left_out:
  - {clause: 4.3.2, members: [column], title: {en: Ties in the joints of ordinary frames, ko: 보통모멘트골조 접합부의 띠철근}}
