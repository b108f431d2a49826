# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 70
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  4.1.1.1(1): {en: One-way slabs as flexural members, ko: 휨부재로서의 1방향 슬래브, by: [slab.flexure]}
  4.1.1.1(2): {en: Slabs on four sides that span one way, ko: 1방향으로 보는 4변 지지 슬래브}
  "4.1.1.2": {kind: left_out, en: Corrections to the moments of continuous slabs, ko: 연속 슬래브 모멘트의 수정}
  4.1.1.3(1): {en: Least thickness of a slab, ko: 슬래브의 최소 두께}
  4.1.1.3(2): {en: Spacing of a slab's main bars, ko: 슬래브 주철근 간격}
  4.1.1.3(3): {en: Shrinkage steel across the span, ko: 직각 방향의 수축·온도철근, by: [slab.shrinkage_spacing]}
  "4.1.1.3(4), (5)": {kind: left_out, en: Top bars at simple ends and over side beams, ko: 단순 받침부와 단변 보 위의 상부철근}
  "4.1.2.1": {kind: in_part, en: "Strips and beams of two-way slabs: not capitals", ko: "2방향 슬래브의 설계대와 보: 기둥머리 제외"}
  "4.1.2.2": {en: Strength of two-way slabs by any analysis, ko: 2방향 슬래브의 해석 및 설계 방법}
  "4.1.2.3": {en: Transfer of unbalanced moment, ko: 불균형휨모멘트의 전달, by: [flat_slab.unbalanced_moment]}
  "4.1.2.4": {en: Drops, ko: 플랫 슬래브의 지판}
  "4.1.3": {kind: left_out, en: Direct design method, ko: 직접설계법}
  "4.1.4": {kind: left_out, en: Equivalent frame method, ko: 등가골조법}
  "4.1.5.1": {en: Least steel and spacing in two-way slabs, ko: 2방향 슬래브의 소요철근량과 간격}
  "4.1.5.2": {kind: left_out, en: Anchorage at discontinuous edges, ko: 불연속 단부의 철근 정착}
  "4.1.5.3": {kind: in_part, en: "Steel at outer corners: not its reach", ko: "외부 모퉁이의 보강철근: 배치 길이 제외"}
  "4.1.5.4": {kind: in_part, en: "Slabs without beams: bars over the column, not bar lengths", ko: "보가 없는 슬래브: 기둥 위를 지나는 철근만 검토하며 연장길이는 제외"}
  "4.1.6": {kind: left_out, en: Openings in slabs, ko: 슬래브의 개구부}
  4.2.1(1): {en: Footings under factored loads, ko: 계수하중에 대한 기초판 설계, by: [footing.flexure]}
  4.2.1(2): {en: Base area and piles under service loads, ko: 사용하중에 의한 밑면적과 말뚝 수}
  4.2.1(3): {en: Pile reactions at their centres, ko: 말뚝 중심에 집중된 반력, by: [pile_cap.flexure]}
  4.2.1(4): {kind: left_out, en: "Round columns as squares: give the square", ko: "원형 기둥의 정사각형 치환: 치환한 치수를 입력"}
  4.2.1(5): {en: Least depth of a footing, ko: 기초판의 최소 깊이}
  4.2.2.1(1): {en: Moment in a footing, ko: 기초판의 휨모멘트}
  4.2.2.1(2): {kind: in_part, en: Critical section at the column's face, ko: 기둥면의 위험단면, by: [footing.flexure]}
  "4.2.2.1(3), (4)": {en: "Spreading the bars, and the central band", ko: 철근의 분포와 중앙 구간, holds: Eq. 4.2-1}
  "4.2.2.2(1), (2)": {en: Shear in a footing, ko: 기초판의 전단, by: [footing.one_way_shear, footing.punching]}
  4.2.2.2(3): {en: Pile caps by strut and tie, ko: 스트럿-타이 모델에 의한 말뚝기초판}
  4.2.2.2(4): {en: Piles near a critical section, ko: 위험단면 부근의 말뚝 반력}
  "4.2.2.3": {en: Development in a footing, ko: 기초판 철근의 정착}
  "4.2.3.1(1), (3) to (5)": {kind: left_out, en: "Dowels, and the transfer of moment and shear", ko: 다월철근과 모멘트 및 횡력의 전달}
  4.2.3.1(2): {en: Bearing under a column, ko: 기둥 밑면의 지압}
  "4.2.3.2, 4.2.3.3": {kind: left_out, en: Dowels and precast connections, ko: 다월철근과 프리캐스트 접합}
  "4.2.4.1": {kind: left_out, en: Sloped and stepped footings, ko: 경사 기초와 계단식 기초}
  "4.2.4.2": {kind: in_part, en: Footings under two columns; not mats, ko: 두 기둥의 복합기초 (전면기초 제외)}
  App.: {kind: in_part, en: "Coefficients for two-way slabs: not the loads on the beams", ko: "2방향 슬래브의 설계용 계수: 지지보의 하중 제외"}
