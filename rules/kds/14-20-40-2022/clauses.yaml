# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 40
version: "2022"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1.1, 4.1.2": {kind: no_check, en: Principles of design for durability, ko: 내구성 설계의 원칙}
  "4.1.3": {en: Exposure classes, ko: 노출 범주와 등급, holds: Table 4.1-1}
  4.1.4(1): {en: Least strength for each class, ko: 노출등급별 최소 설계기준압축강도, holds: Table 4.1-3}
  4.1.4(2): {en: Cover for each class, ko: 노출등급별 피복두께, by: [beam.cover]}
  4.1.4(3): {kind: left_out, en: The concrete mix for each class, ko: 노출등급별 배합}
  "4.2": {kind: no_check, en: Repair and maintenance, ko: "보수, 보강, 유지관리"}
  App.: {kind: no_check, en: Assessing the durability of a structure and its mix, ko: 구조물과 배합의 내구성 평가}
