standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_fy:  # Correction of the least depth for the bars' grade
    replaces: true
    formula: 0.4 + fy/(700*MPa)
    examples: [{given: {fy: 420}, expect: 1}]
  k_density:  # Correction of the least depth for lightweight concrete
    replaces: true
    clause: 7.3.1, 9.3.1
    cases:
      - {when: not is_lightweight or density > 1840*kg/m**3, formula: 1}
      - {when: density >= 1440*kg/m**3, formula: "max(1.65 - 0.005*wc, 1.09)"}
      - {unknown: {en: the table of least depths does not reach this density, ko: 이 단위질량은 최소 두께 표의 범위를 벗어납니다}}
    examples:
      - {given: {concrete: lightweight, density: 1440}, expect: 1.2005}
      - {given: {concrete: lightweight, density: 1850}, expect: 1}
  fr:  # Modulus of rupture
    replaces: true
    formula: 0.62*lam*sqrt(fck*MPa)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.1}]
