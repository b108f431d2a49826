# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 41 17 00
version: "2022"
goes_with: KDS 41 20 00
clauses:
  1 to 7: {kind: no_check, en: "Seismic hazard, categories, systems and analysis", ko: "지진 위험도, 설계범주, 시스템, 해석"}
  "8": {kind: left_out, en: "Special and orthogonal seismic combinations, and drift", ko: "특별지진하중, 직교 효과, 층간변위"}
  "9.1, 9.2": {kind: no_check, en: Concrete systems and their classes, ko: 콘크리트 시스템의 분류}
  "9.3": {kind: left_out, en: Materials and splices, ko: 재료와 이음}
  "9.4": {kind: left_out, en: Beams and columns, ko: 보와 기둥}
  "9.5": {kind: left_out, en: Beam-column joints, ko: 보-기둥 접합부}
  "9.6": {kind: left_out, en: Shear walls, ko: 전단벽}
  "9.7": {kind: left_out, en: Detailing by system, ko: 시스템별 상세}
  "9.8": {kind: left_out, en: "Infill walls, piloti columns and other requirements", ko: "채움벽, 필로티 기둥, 기타 요구사항"}
  10 to 13: {kind: no_check, en: "Steel, composite, timber and masonry structures", ko: "강구조, 합성구조, 목구조, 조적구조"}
  "14": {kind: left_out, en: Underground structures, ko: 지하구조물}
  15 to 20: {kind: no_check, en: "Performance-based design, isolation, damping and non-structural parts", ko: "성능기반설계, 면진, 감쇠, 비구조요소"}
