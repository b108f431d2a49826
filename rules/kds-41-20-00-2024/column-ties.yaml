standard: KDS 41 20 00
version: "2024"
evidence: text

checks:
  column.tie_spacing:
    clause: 4.3.1(1)
    require: s <= s_tie_max
    examples:
      - {given: {has_spiral: false, s: 250, db_least: 25, ds: 10, form_width: 500}, expect: pass}
      - {given: {has_spiral: false, s: 255, db_least: 25, ds: 10, form_width: 500}, expect: fail}
