# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 72
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  4.1(1): {en: Wall or column, ko: 벽체와 압축부재의 구분}
  "4.1(2), (3), (5)": {en: "Walls under axial force, lateral load and shear", ko: "축력, 수평하중, 전단에 대한 벽체 설계", by: [wall.interaction, wall.shear]}
  4.1(4): {en: Length that carries a concentrated load, ko: 집중하중의 유효수평길이}
  4.1(6): {kind: left_out, en: Columns built into a wall, ko: 벽체와 일체인 압축부재}
  4.1(7): {en: Anchorage into adjoining members, ko: 교차 부재로의 정착}
  4.1(8): {en: Limits on steel and thickness, ko: 철근량과 두께의 제한}
  4.1(9): {kind: left_out, en: Transfer to the footing, ko: 기초판으로의 하중 전달}
  4.2(1): {en: "Least steel, with that for shear", ko: 전단을 포함한 최소 철근비}
  4.2(2): {en: Least vertical steel, ko: 최소 수직철근비}
  4.2(3): {en: Least horizontal steel, ko: 최소 수평철근비}
  4.2(4): {en: Two curtains, ko: 양면 배근}
  4.2(5): {en: Bar spacing, ko: 철근 간격}
  4.2(6): {en: Ties round concentrated bars, ko: 집중 배근의 띠철근}
  4.2(7): {kind: left_out, en: Bars round openings, ko: 개구부 보강철근}
  4.3.1(1): {en: A wall as a compression member, ko: 압축부재로서의 설계}
  4.3.2(1): {en: Conditions of the empirical method, ko: 실용 설계법의 조건}
  4.3.2(2): {en: Strength by the empirical method, ko: 실용 설계법의 축강도, holds: Eq. 4.3-1}
  4.3.2(3): {en: Least thickness, ko: 최소 두께}
  "4.3.3": {kind: left_out, en: The alternative method for slender walls, ko: 세장한 벽체의 대체설계법}
  "4.4": {kind: left_out, en: Non-bearing walls and grade beams, ko: 비내력벽과 지중보}
