# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 41 19 00
version: "2022"
goes_with: KDS 41 20 00
clauses:
  1 to 3: {kind: no_check, en: General matters and site investigation, ko: 일반사항과 지반조사}
  "4.1(1), (2)": {kind: no_check, en: Foundations in general, ko: 기초 설계 일반}
  "4.1.1": {kind: in_part, en: "Allowable bearing, not settlement", ko: 허용지지력 (침하 제외), by: [footing.bearing]}
  "4.1.2": {kind: in_part, en: Design loads; not seismic overturning or nearby surcharge, ko: 설계하중 (지진 전도와 인접 상재하중 제외), by: [footing.bearing]}
  4.1.3 to 4.1.6: {kind: left_out, en: "Vibration, shifting and expansive soil, and slopes", ko: "진동, 이동성 및 팽창성 지반, 경사지"}
  "4.1.7, 4.1.8": {kind: left_out, en: Concrete and masonry of foundations, ko: 기초의 콘크리트와 조적}
  "4.2.1": {en: Service combinations for bearing, ko: 지지력에 대한 하중조합, by: [footing.bearing]}
  4.2.2(1): {en: Presumed bearing, ko: 추정 지지력, holds: Table 4.2-1}
  "4.2.2(2), (3)": {kind: no_check, en: Soils that have no presumed bearing, ko: 추정 지지력을 쓸 수 없는 지반}
  "4.2.3": {kind: left_out, en: Lateral resistance, ko: 횡력저항}
  "4.2.4": {kind: no_check, en: "Bearing capacity by formula: give `allowable_bearing`", ko: "공식에 의한 지지력: `allowable_bearing`으로 입력"}
  "4.3.1": {kind: left_out, en: Foundation walls, ko: 기초벽}
  "4.3.2": {kind: in_part, en: "Retaining walls in an earthquake; otherwise the factors of the concrete code are used", ko: "지진 시의 옹벽 (평상시는 콘크리트구조 기준의 안전율을 적용)"}
  "4.3.3": {kind: left_out, en: Embedded posts and poles, ko: 근입 지주}
  "4.4": {kind: left_out, en: "Depth, frost, placing and seismic ties of shallow foundations", ko: "얕은기초의 깊이, 동결 보호, 위치, 내진결속"}
  "4.5.1": {kind: no_check, en: Deep foundations in general, ko: 깊은기초 일반}
  "4.5.2.1": {kind: left_out, en: Lateral support of piles, ko: 말뚝의 횡지지}
  "4.5.2.2": {kind: in_part, en: Stability of pile groups, ko: 말뚝의 안정성}
  4.5.2.3 to 4.5.2.5: {kind: left_out, en: "Settlement, lateral load and group effects", ko: "침하, 수평하중, 무리말뚝 효과"}
  "4.5.3": {kind: left_out, en: "Design and detailing of piles, caps and grade beams", ko: "말뚝, 기초판, 지중보의 설계와 상세"}
  "4.5.4": {kind: no_check, en: Installing piles, ko: 말뚝의 설치}
  "4.6": {kind: left_out, en: Deep basements, ko: 깊은 지하층}
