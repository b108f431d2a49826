standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_aggregate:  # Clear spacing that the aggregate needs
    formula: 4/3*aggregate
    examples: [{given: {aggregate: 0.75}, expect: 1}]
  s_clear_min:  # Least clear spacing
    formula: max(1*inch, db, s_aggregate)
    examples: [{given: {db: 0.75, aggregate: 0.5}, expect: 1}]

checks:
  beam.aggregate:  # Aggregate size
    clause: 26.4.2.1
    also: [column, wall, basement_wall, corbel, deep_beam]
    require: aggregate <= form_width/5
    examples:
      - {given: {form_width: 5, aggregate: 1}, expect: pass}
      - {given: {form_width: 5, aggregate: 1.02}, expect: fail}
  slab.aggregate:  # Aggregate size
    clause: 26.4.2.1
    also: [two_way_slab, flat_slab]
    require: aggregate <= h/3
    examples:
      - {given: {h: 3, aggregate: 1}, expect: pass}
      - {given: {h: 3, aggregate: 1.02}, expect: fail}
  beam.layer_spacing:  # Clear distance between layers
    clause: "25.2"
    note: {en: "One inch is taken as 25 mm, the default gap.", ko: 1인치를 기본 간격인 25 mm로 봅니다.}
    also: [corbel, deep_beam]
    only_if: layer_count > 1
    require: layer_clear >= 25*mm
    examples:
      - {given: {layer_count: 2, layer_clear: 1}, expect: pass}
      - {given: {layer_count: 2, layer_clear: 0.97}, expect: fail}

takes:
  - from: methods/detailing.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.clear_spacing: "25.2"  # Clear spacing of bars
