# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 10
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1": {kind: no_check, en: Loads to consider, ko: 고려할 하중}
  "4.2.1": {kind: no_check, en: Design strength at least the required strength, ko: 설계강도와 소요강도의 원칙}
  4.2.2(1): {en: Load combinations, ko: 하중조합, holds: Eq. 4.2-1 to 4.2-8, by: [U1]}
  4.2.2(2): {en: Reduced factor on live load, ko: 활하중계수의 저감, by: [gamma_L]}
  4.2.2(3): {kind: left_out, en: Impact, ko: 충격}
  4.2.2(4): {kind: no_check, en: "Estimating settlement, creep and temperature", ko: "부등침하, 크리프, 온도변화의 산정"}
  4.2.2(5): {kind: left_out, en: Post-tensioning anchorages, ko: 포스트텐션 정착부}
  4.2.3(1): {kind: no_check, en: Meaning of design strength, ko: 설계강도의 정의}
  4.2.3(2): {kind: in_part, en: "Strength reduction factors, for reinforced concrete", ko: 강도감소계수 (철근콘크리트)}
  4.2.4(1): {en: Highest yield strength, ko: 항복강도의 상한}
  "4.3.1(1), (2)": {kind: no_check, en: Methods of analysis, ko: 해석 방법}
  4.3.1(3): {en: Conditions for the moment coefficients, ko: 근사해법의 조건}
  4.3.1(4): {en: Moment and shear coefficients, ko: 모멘트와 전단력 계수}
  4.3.2(1): {en: Amount of redistribution, ko: 모멘트 재분배율}
  4.3.2(2): {kind: no_check, en: Span moments after redistribution, ko: 재분배 후의 경간 모멘트}
  4.3.2(3): {en: Strain that redistribution needs, ko: 재분배에 필요한 변형률}
  4.3.3(1): {en: Modulus of concrete, ko: 콘크리트의 탄성계수, holds: Eq. 4.3-1 to 4.3-4}
  4.3.3(2): {en: Modulus of bars, ko: 철근의 탄성계수, holds: Eq. 4.3-5}
  "4.3.3(3), (4)": {kind: left_out, en: Moduli of tendons and steel shapes, ko: 긴장재와 형강의 탄성계수}
  4.3.4(1): {en: Lightweight concrete, ko: 경량콘크리트계수}
  4.3.5(1): {kind: no_check, en: Stiffness for analysis, ko: 해석에 쓰는 강성}
  4.3.5(2): {kind: left_out, en: Haunches, ko: 헌치}
  "4.3.6": {kind: no_check, en: Stiffness for lateral displacement, ko: 횡변위 해석의 유효강성}
  4.3.7(1): {kind: left_out, en: Span of a member not built into its supports, ko: 받침부와 일체가 아닌 부재의 경간}
  "4.3.7(2), (3)": {kind: no_check, en: Spans for the analysis of frames and short slabs, ko: 골조와 짧은 슬래브의 해석 경간}
  "4.3.8": {kind: no_check, en: Analysis of columns, ko: 기둥의 단면력 산정}
  "4.3.9": {kind: left_out, en: Live-load patterns, ko: 활하중의 배치}
  4.3.10(1): {en: Effective flange width, ko: T형보의 유효폭}
  4.3.10(2): {en: Isolated T-beams, ko: 독립 T형보}
  4.3.10(3): {kind: left_out, en: Transverse bars in a flange, ko: 플랜지의 횡방향 철근}
  "4.3.11": {kind: left_out, en: Joist construction, ko: 장선구조}
