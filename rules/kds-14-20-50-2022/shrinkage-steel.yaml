standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  rho_shrinkage:
    title: {en: Ratio of shrinkage and temperature steel, ko: 수축·온도철근비}
    symbol: rho_sh
    clause: 4.6.2(1)
    cases:
      - {when: fy <= 400*MPa, formula: "0.0020"}
      - {formula: "max(0.0020*400*MPa/fy, 0.0014)"}
    examples: [{given: {fy: 500}, expect: 0.0016}, {given: {fy: 600}, expect: 0.0014}]
  As_shrinkage:
    title: {en: Least shrinkage and temperature steel, ko: 최소 수축·온도철근량}
    symbol: A_s,sh
    clause: 4.6.2(2)
    unit: mm2
    formula: min(rho_shrinkage*h, 1800*mm**2/m)*b
    examples: [{given: {fy: 400, b: 1000, h: 150}, expect: 300}, {given: {fy: 400, b: 1000, h: 1000}, expect: 1800}]
  s_plate_max:
    title: {en: Largest spacing of the main bars, ko: 주철근의 최대 간격}
    symbol: s_max
    clause: 4.2.2(5)
    unit: mm
    formula: min(3*h, 450*mm)
    examples: [{given: {h: 120}, expect: 360}]

checks:
  slab.min_steel:
    title: {en: Least flexural steel, ko: 최소 휨철근량}
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.2.2(3)
    for: face
    when: Mu > 0
    otherwise: {en: no moment puts this face in tension, ko: 이 면에 인장을 일으키는 휨모멘트가 없습니다}
    require: As >= As_shrinkage
    examples: [{given: {Mu: 10, As: 280, As_shrinkage: 300}, expect: fail}]
  slab.shrinkage_steel:
    title: {en: Shrinkage and temperature steel, ko: 수축·온도철근}
    clause: 4.6.2
    for: across
    require: A_distribution >= As_shrinkage
    examples: [{given: {A_distribution: 280, As_shrinkage: 300}, expect: fail}]
  slab.shrinkage_spacing:
    title: {en: Spacing of shrinkage and temperature steel, ko: 수축·온도철근 간격}
    clause: 4.6.2(3)
    require: s_distribution <= min(5*h, 450*mm)
    examples: [{given: {s_distribution: 500, h: 150}, expect: fail}]
