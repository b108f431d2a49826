# Stress blocks that Shin compared with beam tests from 4,000 to 15,000 psi. No code prescribes them.
standard: Shin (1990)
evidence: secondary
source: Sung-Woo Shin, "The Investigation of Stress Blocks on High Strength Concrete"

options:
  stress_block:
    add_choices: [trapezoid, triangle_1, triangle_2, triangle_3, triangle_4, triangle_5, triangle_6]

quantities:
  short_triangle:
    title: {en: The triangle ends at the lower ultimate strain, ko: 극한변형률이 작은 삼각형 블록 여부}
    clause: methods 3, 4, 5
    formula: stress_block == "triangle_3" or stress_block == "triangle_4" or stress_block == "triangle_5"
    examples: [{given: {stress_block: triangle_5}, expect: true}]
  is_triangle:
    title: {en: The block is a triangle, ko: 삼각형 블록 여부}
    clause: methods 1 to 6
    formula: short_triangle or stress_block == "triangle_1" or stress_block == "triangle_2" or stress_block == "triangle_6"
    examples: [{given: {stress_block: trapezoid}, expect: false}]
  is_linear_block:
    title: {en: The stress rises in a straight line, ko: 응력이 직선으로 증가하는 블록 여부}
    clause: trapezoid, methods 1 to 6
    formula: is_triangle or stress_block == "trapezoid"
    examples: [{given: {stress_block: rectangular}, expect: false}]
  E_block:
    title: {en: Slope of the stress block, ko: 응력블록의 기울기}
    clause: trapezoid, methods 1 to 6
    unit: MPa
    cases:
      - {when: stress_block == "triangle_1" or stress_block == "triangle_3", formula: fck/eps_cu, clause: "methods 1, 3"}
      - {when: stress_block == "triangle_2" or stress_block == "triangle_4", formula: 57000*sqrt(fck*psi), clause: "methods 2, 4"}
      - {formula: 40000*sqrt(fck*psi) + 1000000*psi, clause: "trapezoid, methods 5, 6"}
    examples:
      - {given: {stress_block: trapezoid, fck: 10000 psi}, expect: 5000 ksi}
      - {given: {stress_block: triangle_4, fck: 10000 psi}, expect: 5700 ksi}
  eps_cu:
    add_cases:
      - {when: short_triangle, formula: "0.0025", clause: "methods 3, 4, 5"}
      - {when: is_linear_block, formula: "0.003", clause: "trapezoid, methods 1, 2, 6"}
    examples: [{given: {stress_block: triangle_3, fck: 60}, expect: 0.0025}]
  f_peak:
    add_cases:
      - {when: is_triangle, formula: phi_c*E_block*eps_cu, clause: methods 1 to 6}
      - {when: stress_block == "trapezoid", formula: "phi_c*min(fck, E_block*eps_cu)", clause: trapezoid}
    examples: [{given: {stress_block: triangle_6, fck: 10000 psi}, expect: 15000 psi}]
  eps_start:
    add_cases: [{when: is_linear_block, formula: 0, clause: "trapezoid, methods 1 to 6"}]
    examples: [{given: {stress_block: trapezoid}, expect: 0}]
  eps_peak:
    add_cases:
      - {when: is_triangle, formula: eps_cu, clause: methods 1 to 6}
      - {when: stress_block == "trapezoid", formula: "min(fck/E_block, eps_cu)", clause: trapezoid}
    examples: [{given: {stress_block: trapezoid, fck: 10000 psi}, expect: 0.002}]
  curve_power:
    add_cases: [{when: is_linear_block, formula: 1, clause: "trapezoid, methods 1 to 6"}]
    examples: [{given: {stress_block: triangle_1}, expect: 1}]
