# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 74
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  4.1.1.1(1): {en: Loads on a retaining wall, ko: 옹벽의 하중, by: [retaining_wall.overturning]}
  4.1.1.1(2): {kind: left_out, en: Plain concrete walls, ko: 무근콘크리트 옹벽}
  4.1.1.1(3): {kind: no_check, en: Measuring the soil's properties, ko: 지반특성계수의 측정}
  4.1.1.1(4): {en: The base as a footing, ko: 기초판으로서의 저판}
  4.1.1.2(1): {en: Sliding, ko: 활동, by: [retaining_wall.sliding]}
  4.1.1.2(2): {kind: in_part, en: Shear keys; not anchors, ko: 활동방지벽 (앵커 제외), by: [retaining_wall.sliding]}
  4.1.1.2(3): {en: Overturning, ko: 전도}
  4.1.1.2(4): {en: Soil pressure, ko: 지반반력}
  4.1.1.2(5): {kind: no_check, en: "Finding the allowable bearing: give `allowable_bearing`", ko: "허용지지력의 산정: `allowable_bearing`으로 입력"}
  4.1.2.1(1): {en: Load on the heel, ko: 뒷굽판의 하중}
  4.1.2.1(2): {en: The base as a cantilever, ko: 캔틸레버로서의 저판, by: [retaining_wall.flexure]}
  4.1.2.1(3): {kind: left_out, en: The base of a counterfort wall, ko: 부벽식 옹벽의 저판}
  4.1.2.2(1): {en: The stem as a cantilever, ko: 캔틸레버로서의 전면벽, by: [retaining_wall.flexure]}
  4.1.2.2(2): {kind: left_out, en: The stem of a counterfort wall, ko: 부벽식 옹벽의 전면벽}
  4.1.2.2(3): {en: Least thickness of the stem, ko: 전면벽의 최소 두께}
  4.1.2.2(4): {en: Least steel of the stem, ko: 전면벽의 최소 철근}
  "4.1.2.3": {kind: left_out, en: Counterforts and buttresses, ko: 뒷부벽과 앞부벽}
  "4.1.3": {kind: left_out, en: "Counterfort bars, shear keys and joints", ko: "부벽 철근, 활동방지벽, 이음"}
  "4.2": {kind: left_out, en: Arches, ko: 아치}
  "4.3": {kind: left_out, en: Rigid-frame joints and haunches, ko: 골조의 접합부와 헌치}
  "4.4": {kind: left_out, en: Shells and folded plates, ko: 쉘과 절판}
