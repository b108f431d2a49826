standard: KDS 14 20 10
version: "2021"
evidence: text

tables:
  delta_f:
    title: {en: Margin of mean over specified strength, ko: 평균 압축강도의 가산값}
    symbol: Delta f
    clause: 4.3.3(1)
    unit: MPa
    by: fck
    by_unit: MPa
    rows: [[40, 4], [60, 6]]
    below: hold
    above: hold
    examples: [{given: {fck: 50}, expect: 5}, {given: {fck: 24}, expect: 4}]

quantities:
  fy_max:  # Highest yield strength of bars
    clause: 4.2.4(1)
    formula: 600*MPa
    examples: [{expect: 600}]
  Es:  # Modulus of the bars
    clause: 4.3.3(2)
    formula: 200000*MPa
    examples: [{expect: 200 GPa}]
  fcm:
    title: {en: Mean concrete strength, ko: 콘크리트의 평균 압축강도}
    clause: Eq. 4.3-3
    unit: MPa
    formula: fck + delta_f
    examples: [{given: {fck: 27}, expect: 31}]
  Ec:  # Secant modulus of the concrete
    clause: 4.3.3(1)
    cases:
      - {when: concrete == "normal" and not given(density), formula: 8500*cbrt(fcm/MPa)*MPa, clause: Eq. 4.3-2}
      - {when: 1450*kg/m**3 <= density <= 2500*kg/m**3, formula: 0.077*(density/(kg/m**3))**1.5*cbrt(fcm/MPa)*MPa, clause: Eq. 4.3-1}
      - {unknown: {en: the modulus formula does not reach this density, ko: 이 단위질량은 탄성계수 식의 범위를 벗어납니다}}
    examples:
      - {given: {concrete: normal, fck: 23}, expect: 25500}
      - {given: {concrete: lightweight, fck: 23, density: 1600}, expect: 14784}
      - {given: {concrete: lightweight, fck: 23, density: 1450}, expect: 12755}
      - {given: {concrete: lightweight, fck: 23, density: 2550}, expect: unknown}
  lam:  # Lightweight concrete factor
    clause: 4.3.4(1)①
    cases:
      - {when: given(fsp), formula: "min(fsp/(0.56*sqrt(fck*MPa)), 1.0)", clause: 4.3.4(1)②}
      - {when: concrete == "lightweight", formula: 0.75}
      - {when: concrete == "sand_lightweight", formula: 0.85}
      - when: given(density) and density <= 2000*kg/m**3
        unknown:
          en: this density is that of lightweight concrete; give `concrete` or `fsp`
          ko: 경량콘크리트의 단위질량입니다. `concrete` 또는 `fsp`를 입력하십시오
      - {formula: 1.0}
    examples:
      - {given: {fsp: 2.24, fck: 25}, expect: 0.8}
      - {given: {concrete: sand_lightweight}, expect: 0.85}
      - {given: {concrete: normal, density: 1800}, expect: unknown}
      - {given: {concrete: lightweight}, expect: 0.75}
      - {given: {concrete: normal, density: 2050}, expect: 1}
      - {given: {fsp: 3, fck: 25}, expect: 1}

takes:
  - from: methods/section-strength.yaml
    rules:
      fy_design: 4.2.4(1)  # Yield strength that counts
      beam.yield_strength: 4.2.4(1)  # Yield strength of the bars
