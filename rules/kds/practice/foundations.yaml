# Customary rules for which no current clause was found. They never change a verdict.
standard: Practice
evidence: secondary
source: University lecture notes on KDS 14 20

quantities:
  s_pile_usual:
    title: {en: Customary least pile spacing, ko: 관행상의 최소 말뚝 간격}
    symbol: s_usual
    clause: pile spacing
    unit: mm
    cases:
      - {when: pile_kind == "precast", formula: 750*mm}
      - {formula: 900*mm}
    examples: [{given: {pile_kind: steel}, expect: 900}, {given: {pile_kind: precast}, expect: 750}]

checks:
  pile_cap.usual_spacing:
    title: {en: Customary pile spacing, ko: 관행상의 말뚝 간격}
    clause: pile spacing
    for: plan
    advisory: true
    only_if: given(pile_kind) and pile_count > 1
    require: s_pile >= s_pile_usual
    examples:
      - {given: {pile_kind: steel, pile_count: 2, s_pile: 900}, expect: pass}
      - {given: {pile_kind: steel, pile_count: 2, s_pile: 890}, expect: fail}
  pile_cap.usual_edge:
    title: {en: Customary edge distance, ko: 관행상의 연단거리}
    clause: pile spacing
    for: plan
    advisory: true
    only_if: given(pile_kind)
    require: min(edge_x, edge_y) >= s_pile_usual/2
    examples:
      - {given: {pile_kind: steel, edge_x: 450, edge_y: 500}, expect: pass}
      - {given: {pile_kind: steel, edge_x: 445, edge_y: 500}, expect: fail}
  pile_cap.usual_count:
    title: {en: Customary number of piles, ko: 관행상의 말뚝 개수}
    clause: pile count
    for: plan
    advisory: true
    require: pile_count >= 3
    examples: [{given: {pile_count: 2}, expect: fail}, {given: {pile_count: 3}, expect: pass}]
