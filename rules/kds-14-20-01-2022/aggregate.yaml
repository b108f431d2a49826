standard: KDS 14 20 01
version: "2022"
evidence: text

quantities:
  s_aggregate:
    title: {en: Clear spacing that the aggregate needs, ko: 골재 크기에 따른 최소 순간격}
    symbol: s_agg
    clause: 3.1.1(2)④
    unit: mm
    formula: 4/3*aggregate
    examples: [{given: {aggregate: 30}, expect: 40}]

checks:
  beam.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
    clause: 3.1.1(2)④
    also: [column, wall]
    require: aggregate <= form_width/5
    examples: [{given: {aggregate: 40, form_width: 150}, expect: fail}]
  slab.aggregate:
    title: {en: Aggregate size, ko: 굵은골재 최대치수}
    clause: 3.1.1(2)④
    require: aggregate <= h/3
    examples: [{given: {aggregate: 40, h: 110}, expect: fail}]

left_out:
  - {standard: KDS 14 20 26, title: {en: Fatigue, ko: 피로}}
