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
  Ec:  # Secant modulus of the concrete
    clause: 19.2.2.1
    cases:
      - {when: concrete == "normal" and lam == 1, formula: 57000*sqrt(fck*psi)}
      - {unknown: {en: the modulus of lightweight concrete is not encoded for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 구현되지 않았습니다}}
    examples: [{given: {concrete: normal, fck: 4900}, expect: 3.99e+06}]
  lam:  # Lightweight concrete factor
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete == "lightweight", formula: 0.75}
      - {when: concrete == "sand_lightweight", formula: 0.85}
      - when: given(density) and density <= 2160*kg/m**3
        unknown: {en: this density is that of lightweight concrete; give `concrete`, ko: 경량콘크리트의 단위질량입니다. `concrete`를 입력하십시오}
      - {formula: 1.0}
    examples: [{given: {concrete: normal, density: 2050 kg/m3}, expect: unknown}]

takes:
  - from: methods/section-strength.yaml
    rules:
      - fy_design: Table 20.2.2.4(a)  # Yield strength that counts
      - beam.yield_strength: Table 20.2.2.4(a)  # Yield strength of the bars
