# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 24
version: "2021"
goes_with: KDS 14 20 22
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1": {kind: left_out, en: "Strut-and-tie models: procedure", ko: 스트럿-타이 모델의 설계 절차}
  "4.2": {kind: left_out, en: Struts, ko: 스트럿}
  "4.3": {kind: left_out, en: Ties, ko: 타이}
  "4.4": {kind: left_out, en: Nodal zones, ko: 절점영역}
