# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 11 80 05
version: "2020"
goes_with: KDS 14 20 74
clauses:
  1.1 to 1.6: {kind: no_check, en: Scope and principles, ko: 적용 범위와 설계 원칙}
  "1.7.1": {kind: no_check, en: Kinds of load, ko: 하중의 종류}
  "1.7.2": {en: Weight of the wall and its fill, ko: 옹벽과 뒤채움의 자중, by: [retaining_wall.overturning]}
  "1.7.3": {kind: in_part, en: "Earth pressure: Rankine's, under level or evenly sloping fill", ko: "토압: 수평 또는 일정 경사 배면의 랭킨 토압", by: [retaining_wall.overturning]}
  1.7.4(1): {en: Uniform surcharge, ko: 등분포 상재하중, by: [retaining_wall.overturning]}
  1.7.4(2): {en: Least surcharge, ko: 최소 상재하중}
  1.7.4(3) to (5): {kind: left_out, en: "Railway, road and concentrated surcharges", ko: "철도, 도로, 집중 상재하중"}
  "1.7.5": {kind: in_part, en: Water behind the wall and uplift, ko: 배면 수압과 양압력, by: [retaining_wall.overturning, retaining_wall.sliding]}
  "1.7.6": {kind: left_out, en: Loads on the wall itself, ko: 옹벽에 직접 작용하는 하중}
  "1.7.7": {kind: left_out, en: Earth pressure beside a cut, ko: 깎기 경계구간의 토압}
  2 to 3: {kind: no_check, en: Investigation and materials, ko: 조사와 재료}
  "4.1, 4.2": {kind: no_check, en: "What to check, and ordinary design", ko: 검토 항목과 보통설계}
  "4.3": {kind: left_out, en: "Soft ground, U-shaped walls and the need for seismic design", ko: "연약지반, U형 옹벽, 내진설계 여부"}
  4.4(1): {kind: in_part, en: "Factors of safety, without earthquake", ko: 기준 안전율 (지진 시 제외), holds: Table 4.4-1}
  "4.4.1(1), (2)": {en: Sliding, ko: 활동, holds: Eq. 4.4-1}
  4.4.1(3): {kind: left_out, en: Walls on clay, ko: 점성토 지반의 옹벽}
  4.4.1(4): {kind: left_out, en: Depth of the base, ko: 저판의 설치깊이}
  4.4.1(5): {en: Passive resistance, ko: 수동토압의 고려}
  4.4.1(6): {kind: no_check, en: Remedies for sliding, ko: 활동에 대한 대책}
  "4.4.2": {kind: in_part, en: Shear keys; not sloping bases, ko: 활동방지벽 (경사 저면 제외), by: [retaining_wall.sliding]}
  "4.4.3(1), (2)": {en: Overturning, ko: 전도, holds: Eq. 4.4-3, by: [retaining_wall.overturning]}
  4.4.3(3): {kind: left_out, en: Overturning judged by the resultant's place, ko: 합력의 위치에 의한 전도 검토}
  4.4.4(1): {en: Soil pressure, ko: 지반반력, holds: Eq. 4.4-4, by: [retaining_wall.bearing]}
  4.4.4(2): {kind: no_check, en: "Finding the bearing capacity: give `allowable_bearing`", ko: "지지력의 산정: `allowable_bearing`으로 입력"}
  "4.4.5": {kind: left_out, en: Overall stability, ko: 전체 안정성}
  "4.5": {kind: in_part, en: "Sliding, overturning and bearing in an earthquake", ko: "지진 시 활동, 전도, 지지력"}
  "4.6.1(1), (2)": {kind: left_out, en: Gravity and semi-gravity walls, ko: 중력식과 반중력식 옹벽}
  4.6.1(3): {kind: in_part, en: Cantilever walls, ko: 캔틸레버식 옹벽, by: [retaining_wall.flexure]}
  "4.6.1(4), (5)": {kind: left_out, en: Counterfort and buttress walls, ko: 부벽식 옹벽}
  4.6.2(1): {kind: no_check, en: Reference to the detailing rules, ko: 철근 상세의 참조}
  4.6.2(2): {kind: in_part, en: Cover and bars of the stem, ko: 벽체의 피복과 배근}
  4.6.2(3) to (5): {kind: left_out, en: "Joints, the wall's shape and shear keys", ko: "이음, 본체 형상, 활동방지벽"}
