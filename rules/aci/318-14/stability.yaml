# What the building code asks of foundations, beside ACI 318.
standard: IBC
evidence: secondary
source: Quotations of the clauses at eng-tips.com (threads 449188 and 471237) and forum.nachi.org (thread 47004)

takes:
  - from: aci/318-19/stability.yaml
    rules: {retaining_wall.overturning: 1807.2.3, retaining_wall.sliding: 1807.2.3, pile_cap.edge_distance: 1810.3.11}
  - from: aci/318-19/stability.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: {pile_cap.pile_spacing: 1810.2.5}

left_out:
  - {clause: 1810.3.11, members: [pile_cap], title: {en: How far a pile enters the cap, ko: 말뚝머리의 근입 깊이}}
