standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  fy_max:  # Highest yield strength of bars
    clause: Table 20.2.2.4(a)
    formula: 100000*psi
    examples: [{expect: 100000}]
  Es:  # Modulus of the bars
    source: StructurePoint's tied-column example, which this value reproduces
    formula: 29000000*psi
    examples: [{expect: 29000000.0}]
  wc:
    title: {en: Density of the concrete in pcf, ko: 콘크리트의 단위질량 (pcf)}
    symbol: w_c
    evidence: mechanics
    formula: density/(16.01846337396*kg/m**3)
    examples: [{given: {density: 2402.8 kg/m3}, expect: 150}]
  is_lightweight:
    title: {en: The concrete is lightweight, ko: 경량콘크리트 여부}
    clause: Table 19.2.4.1(a)
    formula: concrete != "normal" or (given(density) and wc <= 135)
    examples:
      - {given: {concrete: normal, density: 2160 kg/m3}, expect: true}
      - {given: {concrete: normal, density: 2170 kg/m3}, expect: false}
      - {given: {concrete: sand_lightweight}, expect: true}
  Ec:  # Secant modulus of the concrete
    clause: 19.2.2.1
    cases:
      - {when: not is_lightweight, formula: 57000*sqrt(fck*psi)}
      - {when: 90 <= wc <= 160, formula: 33*wc**1.5*sqrt(fck*psi), clause: 19.2.2.1(a)}
      - {unknown: {en: the formula for the modulus does not reach this density, ko: 이 단위질량은 탄성계수 식의 범위를 벗어납니다}}
    examples:
      - {given: {concrete: normal, fck: 4900}, expect: 3.99e+06}
      - {given: {is_lightweight: true, wc: 100, fck: 4900}, expect: 2.31e+06}
      - {given: {is_lightweight: true, wc: 89, fck: 4900}, expect: unknown}
  lam:  # Lightweight concrete factor
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete == "lightweight", formula: 0.75}
      - {when: concrete == "sand_lightweight", formula: 0.85}
      - when: is_lightweight
        formula: min(max(0.0075*wc, 0.75), 1.0)
        clause: Table 19.2.4.1(a)
        evidence: secondary
        source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
      - {formula: 1.0}
    examples:
      - {given: {concrete: lightweight}, expect: 0.75}
      - {given: {concrete: sand_lightweight}, expect: 0.85}
      - {given: {concrete: normal, is_lightweight: true, wc: 120}, expect: 0.9}
      - {given: {concrete: normal, is_lightweight: true, wc: 95}, expect: 0.75}
      - {given: {concrete: normal}, expect: 1}
  root_psi:
    title: {en: √f'c as the inch-pound formulas take it, ko: 인치-파운드 식에 쓰는 √f'c}
    symbol: v_0
    unit: MPa
    evidence: mechanics
    formula: root_fck
    examples: [{given: {fck: 4900}, expect: 70}]

takes:
  - from: methods/section-strength.yaml
    rules:
      - fy_design: Table 20.2.2.4(a)  # Yield strength that counts
      - beam.yield_strength: Table 20.2.2.4(a)  # Yield strength of the bars
