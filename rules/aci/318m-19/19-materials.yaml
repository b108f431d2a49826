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
      - {when: concrete == "normal" and lam == 1, formula: 4700*sqrt(fck*MPa)}
      - {unknown: {en: the modulus of lightweight concrete is not encoded for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 구현되지 않았습니다}}
    examples: [{given: {concrete: normal, fck: 25}, expect: 23500}]
