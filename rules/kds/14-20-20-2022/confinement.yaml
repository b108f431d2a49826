# Confined concrete, for `rcrules eval`. No check reads these values. Give `core_diameter` for a circle.
standard: KDS 14 20 20
version: "2022"
evidence: text

inputs:
  core_diameter: {unit: mm, symbol: d_c, en: Diameter of a circular core, ko: 원형 심부의 지름}
  core_long: {unit: mm, symbol: b_cl, en: Long side of a rectangular core, ko: 심부의 긴 변}
  core_short: {unit: mm, symbol: b_cs, en: Short side of a rectangular core, ko: 심부의 짧은 변}
  A_long: {unit: mm2, symbol: A_shl, en: Area of the legs along the long side, ko: 긴 변 방향 띠철근 단면적}
  A_short: {unit: mm2, symbol: A_shs, en: Area of the legs along the short side, ko: 짧은 변 방향 띠철근 단면적}
  gaps_squared: {unit: mm2, symbol: Sigma b_i2, en: Sum of the squared spacings of the tied bars, ko: 구속된 철근 간격의 제곱합}
  strain: {symbol: eps_c, en: Compressive strain, ko: 압축변형률}

quantities:
  confining_stress:
    title: {en: Effective lateral stress, ko: 횡방향 유효 압축응력}
    symbol: f_2
    clause: 4.1.1(9)
    unit: MPa
    cases:
      - {when: given(core_diameter), formula: "2*A_leg*fyt/(s*core_diameter)*max(1 - s/core_diameter, 0)", clause: Eq. 4.1-11}
      - formula: min(A_long/(s*core_short), A_short/(s*core_long))*fyt*max(1 - s/core_long, 0)*max(1 - s/core_short, 0)*max(1 - gaps_squared/(6*core_long*core_short), 0)
        clause: Eq. 4.1-12
    examples:
      - {given: {core_diameter: 400, A_leg: 100, fyt: 400, s: 50}, expect: 3.5}
      - {given: {core_long: 500, core_short: 400, A_long: 400, A_short: 400, s: 100, fyt: 400, gaps_squared: 300000}, expect: 1.44}
  confined_strength:
    title: {en: Strength of the confined concrete, ko: 구속 콘크리트의 압축강도}
    symbol: f_ck,c
    clause: Eq. 4.1-8
    unit: MPa
    formula: fck + 3.7*confining_stress
    examples: [{given: {fck: 30, confining_stress: 2}, expect: 37.4}]
  confined_peak_strain:
    title: {en: Strain at its peak, ko: 구속 콘크리트의 최대 응력 변형률}
    symbol: eps_co,c
    clause: Eq. 4.1-9
    formula: eps_co*(confined_strength/fck)**2
    examples: [{given: {fck: 30, confined_strength: 45}, expect: 0.0045}]
  confined_ultimate_strain:
    title: {en: Its ultimate strain, ko: 구속 콘크리트의 극한변형률}
    symbol: eps_cu,c
    clause: Eq. 4.1-10
    formula: eps_cu + 0.2*confining_stress/fck
    examples: [{given: {fck: 30, confining_stress: 3}, expect: 0.0233}]
  confined_stress:
    title: {en: Its stress at a strain, ko: 구속 콘크리트의 응력}
    symbol: f_c
    clause: 4.1.1(9)
    unit: MPa
    cases:
      - {when: strain < 0 or strain > confined_ultimate_strain, unknown: {en: the strain is outside the curve, ko: 변형률이 곡선의 범위를 벗어납니다}}
      - when: strain < confined_peak_strain
        formula: 0.85*confined_strength*(1 - (1 - strain/confined_peak_strain)**n_parabola)
        clause: Eq. 4.1-6
      - {formula: 0.85*confined_strength, clause: Eq. 4.1-7}
    examples:
      - {given: {fck: 30, confining_stress: 2, confined_peak_strain: 0.004, strain: 0.002}, expect: 23.8425}
      - {given: {fck: 30, confining_stress: 2, confined_peak_strain: 0.004, strain: 0.005}, expect: 31.79}
