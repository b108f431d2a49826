# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 01
version: "2022"
clauses:
  "1": {kind: no_check, en: "Scope, terms, design considerations and documents", ko: 일반사항과 설계도서}
  "2": {kind: no_check, en: Investigation and planning, ko: 조사 및 계획}
  3(1): {kind: no_check, en: Materials in general, ko: 재료 일반}
  3.1.1(1): {kind: no_check, en: Cement, ko: 시멘트}
  3.1.1(2): {kind: in_part, en: "Aggregate: its largest size is checked", ko: "골재: 최대 치수를 검토함"}
  3.1.1(3) to (5): {kind: no_check, en: Admixtures and water, ko: 혼화재료와 물}
  3.1.2(1) to (3): {kind: no_check, en: "Specimens, ready-mixed and lightweight concrete", ko: "공시체, 레디믹스트 및 경량콘크리트"}
  3.1.2(4): {kind: left_out, en: Higher strength for late loading, ko: 재하 시기에 따른 강도 증가}
  3.1.2(5): {en: Creep and strength with age, ko: 크리프와 재령별 강도, holds: Eq. 3.1-1 to 3.1-17}
  3.1.2(6): {en: Shrinkage, ko: 수축, holds: Eq. 3.1-18 to 3.1-24}
  3.1.3 to 3.1.6: {kind: no_check, en: "Mixes, tests and acceptance", ko: "배합, 시험, 사용승인"}
  "3.2": {kind: no_check, en: Quality and tests of steel, ko: 강재의 품질과 시험}
  App.: {kind: no_check, en: Principles of performance-based design, ko: 성능기반설계의 원칙}
