# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 50
version: "2022"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1.1": {kind: left_out, en: Hooks, ko: 표준갈고리}
  "4.1.2": {kind: in_part, en: "Radius of bends, for beam bars in a joint", ko: 구부림 반지름 (접합부의 보 철근)}
  "4.1.3, 4.1.4": {kind: no_check, en: "Bending on site, and the bars' surface", ko: 철근 구부리기와 표면 상태}
  "4.2.1": {kind: no_check, en: Placing and tolerances, ko: 철근 배치와 허용오차}
  4.2.2(1): {en: Clear spacing, ko: 철근의 순간격}
  4.2.2(2): {en: Distance between layers, ko: 상하 철근의 순간격}
  4.2.2(3): {en: Clear spacing in columns, ko: 압축부재 철근의 순간격}
  4.2.2(4): {en: Clear spacing at laps, ko: 겹침이음부의 순간격}
  4.2.2(5): {en: Bar spacing in walls and slabs, ko: 벽체와 슬래브의 철근 간격}
  4.2.2(6): {kind: left_out, en: Bundled bars, ko: 다발철근}
  4.2.2(7): {kind: left_out, en: Tendons and ducts, ko: 긴장재와 덕트}
  4.3.1(1): {en: Cover of cast-in-place concrete, ko: 현장치기콘크리트의 피복두께}
  "4.3.2, 4.3.3": {kind: left_out, en: Cover of prestressed and precast members, ko: 프리스트레스트 및 프리캐스트 부재의 피복두께}
  "4.3.4": {kind: left_out, en: Cover of bundled bars, ko: 다발철근의 피복두께}
  "4.3.5": {kind: left_out, en: Cover of headed studs, ko: 확대머리 전단스터드의 피복두께}
  4.3.6(1): {en: Cover against chlorides, ko: 염화물에 대한 피복두께}
  4.3.6(2) to (4): {kind: left_out, en: "Cover against abrasion and fire, and exposed bars", ko: "마모와 화재에 대한 피복, 노출 철근"}
  4.4.1(1): {en: Ties round a beam's compression bars, ko: 보 압축철근의 횡철근}
  4.4.1(2): {en: Closed stirrups under reversal or torsion, ko: 응력 반전과 비틀림에 대한 폐쇄스터럽}
  4.4.1(3): {kind: left_out, en: How a stirrup is closed, ko: 폐쇄스터럽의 구성}
  4.4.2(1): {kind: in_part, en: Ties for compression and shear; not composite members or tendons, ko: 압축과 전단에 대한 횡철근 (합성부재와 긴장재 제외), by: [column.tie_spacing, column.shear]}
  4.4.2(2): {en: Spirals, ko: 나선철근}
  4.4.2(3): {en: Ties, ko: 띠철근}
  "4.5.1": {kind: left_out, en: Offset bars, ko: 옵셋굽힘철근}
  "4.5.2": {kind: left_out, en: Steel cores, ko: 강재 심부}
  "4.5.3": {kind: left_out, en: Confinement of joints, ko: 접합부의 둘레 보강}
  "4.6.1(1), (2)": {en: Shrinkage steel in one-way slabs, ko: 1방향 슬래브의 수축·온도철근, by: [slab.shrinkage_spacing]}
  4.6.1(3): {kind: left_out, en: More shrinkage steel under severe restraint, ko: 심하게 구속된 부재의 수축·온도철근}
  4.6.2(1): {en: Shrinkage steel ratio, ko: 수축·온도철근비}
  4.6.2(2): {en: Cap on shrinkage steel, ko: 수축·온도철근량의 상한}
  4.6.2(3): {en: Spacing of shrinkage steel, ko: 수축·온도철근 간격}
  4.6.2(4): {kind: left_out, en: Anchorage of shrinkage steel, ko: 수축·온도철근의 정착}
  "4.6.3": {kind: left_out, en: Shrinkage tendons, ko: 수축·온도 보강용 긴장재}
  "4.7": {kind: left_out, en: Structural integrity steel, ko: 구조 일체성 철근}
