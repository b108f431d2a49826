# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 11 50 15
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: "General matters, investigation and materials", ko: "일반사항, 조사, 재료"}
  4.1(1): {kind: no_check, en: Scope of pile foundations, ko: 말뚝기초의 적용 범위}
  "4.1.1": {kind: no_check, en: "Finding a pile's axial capacity and settlement: give `capacity`", ko: "말뚝의 축방향 지지력과 침하 산정: `capacity`로 입력"}
  "4.1.2": {kind: left_out, en: Lateral capacity of piles, ko: 말뚝의 횡방향 지지력}
  "4.1.3": {kind: no_check, en: Spring constants of piles, ko: 말뚝의 스프링정수}
  "4.1.4": {kind: left_out, en: Allowable stresses in piles, ko: 말뚝재료의 허용응력}
  "4.1.5.1": {kind: no_check, en: Matters to consider, ko: 설계 시 고려사항}
  4.1.5.2(1): {kind: no_check, en: Aim of a pile layout, ko: 말뚝 배열의 원칙}
  4.1.5.2(2): {en: Pile spacing and edge distance, ko: 말뚝 간격과 연단거리}
  4.1.5.3(1): {en: Vertical load on the piles alone, ko: 말뚝만으로 지지하는 연직하중, by: [pile_cap.pile_reaction]}
  "4.1.5.3(2), (3)": {kind: left_out, en: Lateral load on piles, ko: 말뚝의 횡방향 하중}
  "4.1.5.4, 4.1.5.5": {kind: no_check, en: Procedure and load tests, ko: 설계 절차와 재하시험}
  "4.1.5.6": {kind: left_out, en: Piles in special conditions, ko: 특수한 조건의 말뚝기초}
  "4.1.5.7": {kind: left_out, en: Joint of pile and cap, ko: 말뚝과 기초판의 결합부}
  "4.2": {kind: left_out, en: Caissons, ko: 케이슨기초}
