standard: KDS 11 50 15
version: "2021"
evidence: text

checks:
  pile_cap.pile_spacing:
    title: {en: Pile spacing, ko: 말뚝 간격}
    clause: 4.1.5.2(2)
    for: plan
    when: pile_count > 1
    otherwise: {en: there is one pile, ko: 말뚝이 하나입니다}
    require: s_pile >= 2.5*d_pile
    examples: [{given: {pile_count: 4, s_pile: 1200, d_pile: 500}, expect: fail}]
  pile_cap.edge_distance:
    title: {en: Edge distance of the piles, ko: 말뚝의 연단거리}
    clause: 4.1.5.2(2)
    for: plan
    require: min(edge_x, edge_y) >= 1.25*d_pile
    examples: [{given: {edge_x: 600, edge_y: 700, d_pile: 500}, expect: fail}]
