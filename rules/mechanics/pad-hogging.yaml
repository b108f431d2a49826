# A projection whose end hangs from the pad hogs most where its shear is zero, short of the column's face.
# The pressure is the mean across the width, from the eccentricity along the projection alone.
evidence: mechanics

quantities:
  footing.l_lifted:
    title: {en: Length that lifts off at the lighter end, ko: 반력이 작은 쪽 끝의 들뜬 길이}
    symbol: l_0
    unit: mm
    formula: max(3*e_along - l_pad/2, 0)
    examples:
      - {given: {e_along: 900, l_pad: 3 m}, expect: 1200}
      - {given: {e_along: 400, l_pad: 3 m}, expect: 0}
  footing.q_rising:
    title: {en: Rise of the pressure from the lighter end, ko: 반력이 작은 쪽 끝부터의 반력 기울기}
    symbol: q'_0
    unit: kN/m3
    cases:
      - {when: l_lifted > 0, formula: 2*N_base/(b*(l_pad - l_lifted)**2)}
      - {formula: 12*N_base*e_along/(b*l_pad**3)}
    examples:
      - {given: {l_lifted: 1 m, l_pad: 3 m, b: 2 m, N_base: 400}, expect: 100}
      - {given: {l_lifted: 0, l_pad: 2 m, b: 2 m, N_base: 400, e_along: 100}, expect: 30}
  footing.w_hanging:
    title: {en: Weight that the soil does not carry at the lighter end, ko: 반력이 작은 쪽 끝에서 지반이 받지 않는 무게}
    symbol: w_0
    unit: kPa
    formula: w_pad - max(N_base/(l_pad*b)*(1 - 6*e_along/l_pad), 0)
    examples:
      - {given: {w_pad: 80, N_base: 400, l_pad: 2 m, b: 2 m, e_along: 100}, expect: 10}
      - {given: {w_pad: 80, N_base: 400, l_pad: 2 m, b: 2 m, e_along: 500}, expect: 80}
  footing.l_borne:
    title: {en: Length on the soil up to the place of zero shear, ko: 전단력이 0인 위치까지의 접지 길이}
    symbol: l_1
    unit: mm
    formula: (w_hanging + sqrt(w_hanging**2 + 2*q_rising*w_pad*l_lifted))/q_rising
    examples: [{given: {w_hanging: 30, w_pad: 30, q_rising: 20, l_lifted: 2250}, expect: 4500}]
  footing.hangs:
    title: {en: The projection hogs most short of the column's face, ko: 최대 부모멘트가 기둥면 밖에 생기는지 여부}
    cases:
      - {when: overturns or e_along == 0 or w_hanging <= 0, formula: "false"}
      - {when: given(col_shift) and is_heavier_side, formula: "false"}
      - {formula: l_lifted + l_borne < overhang_pad}
    examples:
      - {given: {overturns: false, e_along: 100, w_hanging: 0}, expect: false}
      - {given: {overturns: false, e_along: 100, w_hanging: 1, col_shift: 200, is_heavier_side: true}, expect: false}
      - {given: {overturns: false, e_along: 100, w_hanging: 1, l_lifted: 600, l_borne: 390, overhang_pad: 1 m}, expect: true}
      - {given: {overturns: false, e_along: 100, w_hanging: 1, l_lifted: 600, l_borne: 410, overhang_pad: 1 m}, expect: false}
  footing.M_hanging:
    title: {en: Hogging moment at the place of zero shear, ko: 전단력이 0인 위치의 부모멘트}
    symbol: M_u,0
    unit: kN*m
    formula: b*(w_pad*l_lifted*(l_lifted/2 + l_borne) + w_hanging*l_borne**2/2 - q_rising*l_borne**3/6)
    examples: [{given: {b: 2 m, w_pad: 30, w_hanging: 30, l_lifted: 2 m, l_borne: 1 m, q_rising: 180}, expect: 210}]
