standard: KDS 11 50 15
version: "2021"
evidence: text

checks:
  pile_cap.pile_spacing:  # Pile spacing
    clause: 4.1.5.2(2)
    when: pile_count > 1
    otherwise: {en: there is one pile, ko: 말뚝이 하나입니다}
    require: s_pile >= 2.5*d_pile
    examples:
      - {given: {pile_count: 2, s_pile: 1250, d_pile: 500}, expect: pass}
      - {given: {pile_count: 2, s_pile: 1240, d_pile: 500}, expect: fail}
  pile_cap.edge_distance:  # Edge distance of the piles
    clause: 4.1.5.2(2)
    require: min(edge_x, edge_y) >= 1.25*d_pile
    examples:
      - {given: {edge_x: 625, edge_y: 700, d_pile: 500}, expect: pass}
      - {given: {edge_x: 620, edge_y: 700, d_pile: 500}, expect: fail}
