standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  rho_shrinkage:  # Ratio of shrinkage and temperature steel
    clause: 24.4.3.2
    formula: 0.0018
    examples: [{expect: 0.0018}]
  As_shrinkage:  # Least shrinkage and temperature steel
    clause: 24.4.3.2
    formula: rho_shrinkage*b*h
    examples: [{given: {b: 12, h: 10}, expect: 0.216}]
  s_plate_max:  # Largest spacing of the main bars
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    formula: min(3*h, 18*inch)
    examples:
      - {given: {h: 8}, expect: 18}
      - {given: {h: 5}, expect: 15}

checks:
  slab.shrinkage_spacing:  # Spacing of shrinkage and temperature steel
    clause: 24.4.3.3
    require: s_distribution <= min(5*h, 18*inch)
    examples:
      - {given: {h: 6, s_distribution: 18}, expect: pass}
      - {given: {h: 6, s_distribution: 18.2}, expect: fail}
      - {given: {h: 3, s_distribution: 15}, expect: pass}
      - {given: {h: 3, s_distribution: 15.2}, expect: fail}
  slab.one_way:  # The slab spans one way
    <<: *recalled
    clause: "7.1"
    only_if: given(long_span) and not (given(support) and support == "cantilever")
    require: long_span > 2*longest_span
    not_checked:
      - {when: long_span <= 2*longest_span, reason: {en: "the slab spans two ways, which is not covered", ko: 2방향 슬래브는 검토 범위 밖입니다}}
    examples:
      - {given: {longest_span: 4 m, long_span: 8.1 m}, expect: pass}
      - {given: {longest_span: 4 m, long_span: 7.9 m}, expect: not_checked}
  slab.bar_spacing:  # Spacing of the main bars
    <<: *recalled
    clause: 7.7.2
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_plate_max
    examples:
      - {given: {Mu: 1, As: 0.2, h: 8, s_bar: 18}, expect: pass}
      - {given: {Mu: 1, As: 0.2, h: 8, s_bar: 18.2}, expect: fail}

takes:
  - from: methods/detailing.yaml
    rules:
      - slab.min_steel: 7.6.1  # Least flexural steel
      - slab.shrinkage_steel: 24.4.3.2  # Shrinkage and temperature steel
