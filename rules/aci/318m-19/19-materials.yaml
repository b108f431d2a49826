standard: ACI 318M-19
evidence: unconfirmed
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  fy_max:  # Highest yield strength of bars
    replaces: true
    clause: Table 20.2.2.4(a)
    formula: 690*MPa
    examples: [{expect: 690}]
  Es:  # Modulus of the bars
    replaces: true
    source: General knowledge of the code, with no source at hand
    formula: 200000*MPa
    examples: [{expect: 200000}]
  Ec:  # Secant modulus of the concrete
    replaces: true
    clause: 19.2.2.1
    evidence: secondary
    cases:
      - {when: not is_lightweight, formula: 4700*sqrt(fck*MPa)}
      - {when: 1440*kg/m**3 <= density <= 2560*kg/m**3, formula: 0.043*(density/(kg/m**3))**1.5*sqrt(fck*MPa), evidence: unconfirmed}
      - {unknown: {en: the formula for the modulus does not reach this density, ko: 이 단위질량은 탄성계수 식의 범위를 벗어납니다}}
    examples: [{given: {concrete: normal, fck: 25}, expect: 23500}, {given: {concrete: lightweight, density: 1600, fck: 25}, expect: 13760}]
  root_psi:  # √f'c as the inch-pound formulas take it
    replaces: true
    source: General knowledge of the code, with no source at hand
    formula: 0.083*root_fck
    examples: [{given: {fck: 25}, expect: 0.415}]
