# What the building code asks of foundations, beside ACI 318.
standard: IBC
evidence: secondary
source: Quotations of the clauses at eng-tips.com (threads 449188 and 471237) and forum.nachi.org (thread 47004)

checks:
  retaining_wall.overturning:  # Overturning
    clause: 1807.2.3
    when: M_earth > 0
    otherwise: &no_push {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_overturning >= 1.5
    examples: [{given: {M_earth: 10, FS_overturning: 1.49}, expect: fail}, {given: {M_earth: 10, FS_overturning: 1.5}, expect: pass}]
  retaining_wall.sliding:  # Sliding
    clause: 1807.2.3
    when: H_earth > 0
    otherwise: *no_push
    require: FS_sliding >= 1.5
    examples: [{given: {H_earth: 10, FS_sliding: 1.49}, expect: fail}, {given: {H_earth: 10, FS_sliding: 1.5}, expect: pass}]
  pile_cap.pile_spacing:  # Pile spacing
    clause: 1810.2.5
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    when: pile_count > 1
    otherwise: {en: there is one pile, ko: 말뚝이 하나입니다}
    require: s_pile >= 3*d_pile
    not_checked:
      - when: s_pile < 3*d_pile
        reason:
          en: piles this close act as a group; confirm their capacity as one, and waive the check
          ko: 말뚝 간격이 좁아 무리말뚝으로 거동합니다. 무리말뚝의 지지력을 확인한 뒤 이 항목을 면제하십시오
    examples:
      - {given: {pile_count: 4, s_pile: 36, d_pile: 12}, expect: pass}
      - {given: {pile_count: 4, s_pile: 35.5, d_pile: 12}, expect: not_checked}
  pile_cap.edge_distance:  # Edge distance of the piles
    clause: 1810.3.11
    require: min(edge_x, edge_y) >= d_pile/2 + 4*inch
    examples:
      - {given: {edge_x: 10, edge_y: 12, d_pile: 12}, expect: pass}
      - {given: {edge_x: 12, edge_y: 9.9, d_pile: 12}, expect: fail}

left_out:
  - {clause: 1810.3.11, members: [pile_cap], title: {en: How far a pile enters the cap, ko: 말뚝머리의 근입 깊이}}
