standard: KDS 14 20 01
version: "2022"
evidence: text

quantities:
  s_aggregate:  # Clear spacing that the aggregate needs
    clause: 3.1.1(2)④
    formula: 4/3*aggregate
    examples: [{given: {aggregate: 30}, expect: 40}]

checks:
  beam.aggregate:  # Aggregate size
    clause: 3.1.1(2)④
    also: [column, wall, basement_wall, corbel, deep_beam]
    require: aggregate <= form_width/5
    examples: [{given: {aggregate: 40, form_width: 200}, expect: pass}, {given: {aggregate: 40, form_width: 198}, expect: fail}]
  slab.aggregate:  # Aggregate size
    also: [two_way_slab, flat_slab]
    clause: 3.1.1(2)④
    require: aggregate <= h/3
    examples: [{given: {aggregate: 40, h: 120}, expect: pass}, {given: {aggregate: 40, h: 119}, expect: fail}]

left_out:
  - {standard: KDS 14 20 26, title: {en: Fatigue, ko: 피로}}
