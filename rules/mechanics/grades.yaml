# Sections whose bars differ in grade.
evidence: mechanics

quantities:
  fy_strain:
    title: {en: Yield strength that sets the strain limits, ko: 변형률 한계를 정하는 항복강도}
    symbol: f_y,eps
    unit: MPa
    cases: [{when: given(fy_tension_max), formula: fy_tension_max}, {formula: fy}]
    examples: [{given: {fy: 400, fy_tension_max: 600}, expect: 600}, {given: {fy: 400}, expect: 400}]
  eps_y_tension:
    title: {en: Yield strain of the tension bars, ko: 인장철근의 항복변형률}
    symbol: eps_y,t
    cases:
      - {when: given(fy_tension_max) and fy_tension_max > fy, formula: fy_tension_max/Es}
      - {formula: eps_y}
    examples:
      - {given: {fy: 400, fy_tension_max: 600, Es: 200000}, expect: 0.003}
      - {given: {fy: 400, Es: 200000}, expect: 0.002}
