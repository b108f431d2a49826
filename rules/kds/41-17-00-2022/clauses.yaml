# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 41 17 00
version: "2022"
goes_with: KDS 41 20 00
clauses:
  1 to 7: {kind: no_check, en: "Seismic hazard, categories, systems and analysis", ko: "지진 위험도, 설계범주, 시스템, 해석"}
  "8.1.1, 8.1.2.1, 8.1.2.2": {kind: no_check, en: Reference to the load combinations, ko: 하중조합 기준의 참조}
  8.1.2.3: {en: Special seismic load, ko: 특별지진하중}
  "8.1.3": {en: "Two directions at once, by 100/30", ko: 지진하중의 방향 (100:30 조합)}
  "8.1.4": {en: Vertical earthquake on cantilevers, ko: 내민보의 수직지진력}
  "8.2": {kind: left_out, en: Storey drift and separation, ko: 층간변위와 건물 간 거리}
  "8.3.1, 8.3.2": {kind: left_out, en: Weak storeys and inverted pendulums, ko: 수직시스템의 불연속과 역추형 구조물}
  "8.3.3": {en: Members under a discontinuous wall or frame, ko: 불연속벽 또는 골조를 지지하는 부재}
  "8.4": {kind: left_out, en: "Diaphragms; a collector takes `role: transfer`", ko: "격막 (수집재는 `role: transfer`로 입력)"}
  "9.1, 9.2": {kind: no_check, en: Concrete systems and their classes, ko: 콘크리트 시스템의 분류}
  "9.3.1": {en: Seismic grade of the bars, ko: 내진용 철근}
  "9.3.2": {kind: left_out, en: Where splices lie, ko: 이음의 위치}
  "9.4.1": {en: Shear at the ends' strength, ko: 보와 기둥의 전단강도, by: [beam.frame_shear, column.frame_shear]}
  "9.4.2": {en: Hoops at the ends, ko: 단부 횡보강, by: [beam.frame_hoops, column.frame_hoops]}
  "9.5.1": {en: Columns stronger than the beams, ko: 보와 기둥의 휨강도}
  "9.5.2": {en: Ties in joints, ko: 접합부의 횡보강}
  "9.5.3": {en: Shear of joints, ko: 접합부의 전단강도}
  "9.5.4": {en: Anchorage in outer joints, ko: 외부접합부에서 보철근의 정착}
  "9.6.1": {en: Confinement of a wall's ends, ko: 전단벽의 단부횡보강, by: [wall.boundary_length]}
  "9.6.2": {en: Amplified shear of walls, ko: 전단벽의 전단력 증폭}
  "9.6.3": {en: Short coupling beams, ko: 짧은 연결보}
  "9.7": {kind: no_check, en: "Which details each system takes: give `frame`", ko: "시스템별 상세의 참조: `frame`으로 입력"}
  9.8.1 to 9.8.3: {kind: left_out, en: "Analysis, infill and spandrel walls", ko: "구조해석, 채움벽과 허리벽"}
  "9.8.4(1) to (4), (10), (11)": {kind: left_out, en: Layout of a piloti storey and its core, ko: 필로티층과 코어벽의 배치}
  9.8.4(5) to (9): {en: Piloti columns and their joints, ko: 필로티 기둥과 접합부}
  "9.8.5": {en: Columns of a soft storey, ko: 약층인 1층의 기둥}
  10 to 13: {kind: no_check, en: "Steel, composite, timber and masonry structures", ko: "강구조, 합성구조, 목구조, 조적구조"}
  14.1 to 14.3: {kind: left_out, en: "Underground structures: scope and systems", ko: 지하구조물의 일반사항과 시스템}
  "14.4": {kind: in_part, en: "Underground structures: combinations, for basement walls", ko: 지하구조물의 하중조합 (지하외벽)}
  "14.5": {kind: in_part, en: "Seismic earth pressure: asked for, not calculated", ko: "지진토압: 입력값을 사용"}
  "14.6": {kind: left_out, en: Seismic analysis with the basement, ko: 지하구조를 고려한 지진해석}
  15 to 20: {kind: no_check, en: "Performance-based design, isolation, damping and non-structural parts", ko: "성능기반설계, 면진, 감쇠, 비구조요소"}
