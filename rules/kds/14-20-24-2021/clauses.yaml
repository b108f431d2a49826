# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 24
version: "2021"
goes_with: KDS 14 20 22
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1.1": {kind: no_check, en: What a model consists of, ko: 스트럿-타이 모델의 구성}
  "4.1.2, 4.1.3": {en: "Strut-and-tie models: procedure and factors", ko: 스트럿-타이 모델의 설계 절차와 강도감소계수}
  4.2.1 to 4.2.3: {en: Struts, ko: 스트럿}
  "4.2.4": {kind: left_out, en: Compression steel in struts, ko: 스트럿의 압축철근}
  "4.3.1, 4.3.2": {en: Ties, ko: 타이}
  4.3.3(1) to (4): {en: Anchorage of ties, ko: 타이의 정착}
  4.3.3(5): {kind: left_out, en: Anchorage of the web steel, ko: 복부철근의 정착}
  4.4.1 to 4.4.3: {en: Nodal zones, ko: 절점영역}
  "4.4.4": {kind: left_out, en: Nodes in three dimensions, ko: 3차원 절점}
