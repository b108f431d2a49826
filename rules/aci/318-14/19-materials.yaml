standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fy_max:  # Highest yield strength of bars
    formula: 80000*psi
    examples: [{expect: 80000}]
  lam:  # Lightweight concrete factor
    cases:
      - {when: concrete == "lightweight", formula: 0.75}
      - {when: concrete == "sand_lightweight", formula: 0.85}
      - when: is_lightweight
        give: concrete
        unknown: {en: this density is that of lightweight concrete; give `concrete`, ko: 경량콘크리트의 단위질량입니다. `concrete`를 입력하십시오}
      - {formula: 1.0}
    examples: [{given: {concrete: normal, density: 2050 kg/m3}, expect: unknown}]

takes:
  - from: aci/318-19/19-materials.yaml
    rules: [wc, is_lightweight, root_psi]
  - from: aci/318-19/19-materials.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [Es, Ec]
  - from: methods/section-strength.yaml
    rules: [fy_design]
  - from: methods/section-strength.yaml
    rules:
      - beam.yield_strength: Table 20.2.2.4(a)  # Yield strength of the bars
