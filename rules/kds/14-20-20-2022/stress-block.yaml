# The section solver reads f_peak, eps_start, eps_peak, curve_power, eps_cu, eps_squash, f_yield and Es.
standard: KDS 14 20 20
version: "2022"
evidence: text

options:
  stress_block:
    title: {en: Concrete stress distribution, ko: 콘크리트 압축응력 분포}
    clause: 4.1.1(7), (8)
    choices: [rectangular, parabolic]

tables:
  eta:
    title: {en: Intensity of the rectangular block, ko: 등가직사각형 응력블록의 크기 계수}
    clause: Table 4.1-2
    by: fck
    by_unit: MPa
    rows: [[40, 1.00], [50, 0.97], [60, 0.95], [70, 0.91], [80, 0.87], [90, 0.84]]
    below: hold
    examples:
      - {given: {fck: 65}, expect: 0.93}
      - {given: {fck: 100}, expect: unknown}
      - {given: {fck: 45}, expect: 0.985}
      - {given: {fck: 85}, expect: 0.855}
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    clause: Table 4.1-2
    by: fck
    by_unit: MPa
    rows: [[40, 0.80], [50, 0.80], [60, 0.76], [70, 0.74], [80, 0.72], [90, 0.70]]
    below: hold
    examples:
      - {given: {fck: 27}, expect: 0.80}
      - {given: {fck: 65}, expect: 0.75}
      - {given: {fck: 55}, expect: 0.78}
      - {given: {fck: 85}, expect: 0.71}

quantities:
  eps_cu:  # Ultimate strain of the concrete
    clause: 4.1.1(3)
    cases:
      - {when: fck <= 40*MPa, formula: 0.0033}
      - {when: fck <= 90*MPa, formula: 0.0033 - (fck/MPa - 40)/100000, clause: Eq. 4.1-5}
      - {unknown: {en: above 90 MPa the ultimate strain must come from tests, ko: 90 MPa를 초과하면 극한변형률을 실험으로 정해야 합니다}}
    examples: [{given: {fck: 60}, expect: 0.0031}, {given: {fck: 91}, expect: unknown}, {given: {fck: 41.5}, expect: 0.003285}]
  eps_co:
    title: {en: Strain at the peak of the parabola, ko: 최대 응력에 처음 도달할 때의 변형률}
    clause: Eq. 4.1-4
    formula: max(0.002 + (fck/MPa - 40)/100000, 0.002)
    examples: [{given: {fck: 70}, expect: 0.0023}]
  n_parabola:
    title: {en: Exponent of the parabola, ko: 상승 곡선부의 지수}
    symbol: n
    clause: 4.1.1(7)②
    cases:
      - {when: fck <= 40*MPa, formula: 2.0}
      - {formula: "min(1.2 + 1.5*((100 - fck/MPa)/60)**4, 2.0)", clause: Eq. 4.1-3}
    examples:
      - {given: {fck: 50}, expect: 1.92, tolerance: 0.003}
      - {given: {fck: 70}, expect: 1.29, tolerance: 0.003}
      - {given: {fck: 41}, expect: 2}
  f_peak:  # Greatest concrete stress
    cases:
      - {when: stress_block == "parabolic", formula: 0.85*fck, clause: Eq. 4.1-2}
      - {formula: eta*0.85*fck, clause: 4.1.1(8)①}
    examples: [{given: {fck: 60}, expect: 48.45}, {given: {fck: 60, stress_block: parabolic}, expect: 51}]
  eps_start:  # Strain at which the concrete stress starts
    cases:
      - {when: stress_block == "parabolic", formula: 0, clause: Eq. 4.1-1}
      - {formula: (1 - beta1)*eps_cu, clause: 4.1.1(8)①, note: {en: The block reaches a depth of β1·c., ko: 응력블록의 깊이는 β1·c입니다.}}
    examples: [{given: {fck: 27}, expect: 0.00066}]
  eps_peak:  # Strain at which the concrete stress is greatest
    cases:
      - {when: stress_block == "parabolic", formula: eps_co, clause: Eq. 4.1-1}
      - {formula: eps_start, clause: 4.1.1(8)①}
    examples: [{given: {fck: 27, stress_block: parabolic}, expect: 0.002}]
  curve_power:  # Exponent of the rising branch
    cases:
      - {when: stress_block == "parabolic", formula: n_parabola, clause: Eq. 4.1-1}
      - {formula: 1, clause: 4.1.1(8)①}
    examples: [{given: {fck: 27, stress_block: parabolic}, expect: 2}, {given: {stress_block: rectangular}, expect: 1}]
  eps_tension_limit:  # Strain from which a section is tension-controlled
    clause: 4.1.2(4)
    cases:
      - {when: fy_strain <= 400*MPa, formula: 0.005}
      - {formula: 2.5*eps_y_tension}
    examples:
      - {given: {fy: 500}, expect: 0.00625}
      - {given: {fy: 400, fy_tension_max: 600}, expect: 0.0075}
      - {given: {fy: 400}, expect: 0.005}
      - {given: {fy: 410}, expect: 0.005125}

takes:
  - from: methods/section-strength.yaml
    rules:
      eps_squash: 4.1.1(3)  # Strain at failure in uniform compression
      f_yield: 4.1.1(4)  # Greatest stress of the bars
