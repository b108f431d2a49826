# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 20
version: "2022"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1.1(1), (2), (5)": {en: "Equilibrium, plane sections and no tension in concrete", ko: "평형, 평면 유지, 콘크리트 인장강도의 무시", by: [beam.flexure, column.interaction]}
  4.1.1(3): {en: Ultimate strain, ko: 극한변형률}
  4.1.1(4): {en: Stress in the bars, ko: 철근의 응력, by: [beam.flexure]}
  4.1.1(6): {kind: no_check, en: Any stress law that fits tests, ko: 실험에 맞는 응력 분포의 허용}
  4.1.1(7): {en: Parabola and line, ko: 포물선-직선 응력 분포, holds: "Eq. 4.1-1 to 4.1-5, Table 4.1-1"}
  4.1.1(8): {en: Rectangular stress block, ko: 등가 직사각형 응력블록, holds: Table 4.1-2}
  4.1.1(9): {en: Confined concrete, ko: 횡구속 콘크리트, holds: Eq. 4.1-6 to 4.1-15}
  4.1.2(1): {en: Strength by strain compatibility, ko: 변형률 적합조건에 의한 강도}
  4.1.2(2): {kind: no_check, en: Meaning of balanced strain, ko: 균형변형률 상태의 정의}
  4.1.2(3): {kind: left_out, en: Compression-controlled sections, ko: 압축지배단면, by: [phi_compression, column.phi_compression]}
  4.1.2(4): {kind: left_out, en: Tension-controlled sections, ko: 인장지배단면}
  4.1.2(5): {en: Least strain of a flexural member, ko: 휨부재의 최소 허용변형률}
  4.1.2(6): {en: Compression bars, ko: 압축철근, by: [beam.flexure]}
  4.1.2(7): {en: Greatest axial strength, ko: 최대 설계축강도, holds: "Eq. 4.1-16, 4.1-17"}
  4.1.2(8): {en: Moment with the axial force, ko: 축력에 수반되는 휨모멘트}
  4.2.1(1): {en: Spacing of lateral supports, ko: 횡지지 간격}
  4.2.1(2): {kind: left_out, en: Lateral eccentricity of the load, ko: 하중의 횡방향 편심}
  4.2.2(1): {en: Least flexural steel, ko: 최소 휨철근량, holds: Eq. 4.2-1}
  4.2.2(2): {en: A third more than needed, ko: 소요량보다 1/3 많은 철근, holds: Eq. 4.2-2}
  4.2.2(3): {en: Least steel of slabs and footings, ko: 슬래브와 기초판의 최소 철근량}
  "4.2.3(1), (2)": {kind: no_check, en: Where crack control applies, ko: 균열 제어의 적용 대상}
  4.2.3(3): {en: Spreading the tension bars, ko: 인장철근의 분산 배치, by: [beam.crack_spacing]}
  4.2.3(4): {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격, holds: "Eq. 4.2-3, 4.2-4"}
  4.2.3(5): {kind: left_out, en: Top bars spread into a flange, ko: 인장 플랜지의 철근 분산}
  4.2.3(6): {en: Skin steel, ko: 표피철근}
  4.2.4(1): {kind: in_part, en: "Deep beams: recognised, and designed if of one span", ko: "깊은보: 판별과 단순보의 설계"}
  4.2.4(2) to (4): {en: "Shear, least steel and side bars of deep beams", ko: "깊은보의 전단, 최소 철근, 측면 철근"}
  4.3.1(1) to (3): {kind: left_out, en: "Effective sections of interlocked, built-in and polygonal columns", ko: "맞물린 나선, 벽 일체, 다각형 기둥의 유효단면"}
  4.3.1(4): {kind: left_out, en: A reduced effective area, ko: 감소된 유효단면적}
  4.3.2(1): {en: Steel ratio of a column, ko: 기둥의 철근비}
  4.3.2(2): {en: Least number of bars, ko: 최소 철근 개수}
  4.3.2(3): {en: Spiral ratio, ko: 나선철근비, holds: Eq. 4.3-1}
  4.4.1(1): {en: When slenderness may be neglected, ko: 장주효과를 무시하는 조건, holds: "Eq. 4.4-1, 4.4-2"}
  4.4.1(2): {kind: no_check, en: "Bracing judged by stiffness: give `braced`", ko: "강성에 의한 횡구속 판정: `braced`로 입력"}
  4.4.1(3): {kind: no_check, en: "Unsupported length: give `length`", ko: "비지지길이: `length`로 입력"}
  4.4.1(4): {en: Radius of gyration, ko: 회전반지름}
  "4.4.2(1), (3), (4)": {en: "Second-order moments, along the member and about each axis", ko: 부재 전 길이와 각 축의 2차 모멘트, by: [column.slenderness]}
  4.4.2(2): {en: Limit on second-order moments, ko: 2차 모멘트의 한계}
  "4.4.3": {kind: no_check, en: Nonlinear second-order analysis, ko: 비선형 2차 해석}
  "4.4.4(1), (2)": {kind: no_check, en: Elastic second-order analysis, ko: 탄성 2차 해석}
  4.4.4(3): {kind: left_out, en: Sustained lateral load, ko: 횡방향 지속하중}
  4.4.5(1): {en: Braced and sway storeys, ko: 횡구속과 비횡구속의 구분}
  4.4.5(2): {kind: no_check, en: "Bracing judged by second-order analysis: give `braced`", ko: "2차 해석에 의한 횡구속 판정: `braced`로 입력"}
  4.4.5(3): {en: Stability index, ko: 층 안정성 지수, holds: Eq. 4.4-3}
  4.4.6(1): {en: Magnified moment, ko: 확대휨모멘트, holds: "Eq. 4.4-4, 4.4-5"}
  4.4.6(2): {en: Critical force, ko: 임계축력, holds: Eq. 4.4-6}
  4.4.6(3): {en: Flexural stiffness, ko: 휨강성, holds: "Eq. 4.4-7, 4.4-8"}
  4.4.6(4): {en: Sustained share, ko: 지속하중의 비}
  4.4.6(5): {en: Effective length factor of a braced member, ko: 횡구속 부재의 유효길이계수, by: [Pc_x]}
  4.4.6(6): {en: Equivalent moment factor, ko: 등가모멘트 보정계수, holds: Eq. 4.4-9}
  4.4.6(7): {en: Least eccentricity, ko: 최소 편심, holds: "Eq. 4.4-10, 4.4-11"}
  4.4.7(1): {en: End moments in a sway storey, ko: 비횡구속 골조의 단부 모멘트, holds: Eq. 4.4-12}
  4.4.7(2): {en: Sway magnifier from the stability index, ko: 안정성 지수에 의한 확대계수, holds: Eq. 4.4-13}
  4.4.7(3): {en: Sway magnifier from the critical forces, ko: 임계축력에 의한 확대계수, holds: Eq. 4.4-14}
  4.4.7(4): {kind: no_check, en: "Effective length factor of a sway member: give `k`", ko: "비횡구속 부재의 유효길이계수: `k`로 입력"}
  4.4.7(5): {kind: left_out, en: Magnified moments in the beams, ko: 접합된 보의 확대모멘트}
  "4.5(1), (3)": {en: Biaxial bending, ko: 2축 휨, by: [column.interaction]}
  4.5(2): {kind: left_out, en: Eccentricity from the plastic centroid, ko: 소성중심 기준의 편심}
  "4.6": {kind: left_out, en: "Columns that carry slabs, and load through a floor", ko: 슬래브를 지지하는 기둥과 바닥판을 통한 하중 전달}
  4.7(1): {kind: in_part, en: "Bearing: under walls' loads and on foundations, not on columns", ko: "지압: 벽체와 기초만 검토하며 기둥은 제외"}
  4.7(2): {kind: no_check, en: Not for post-tensioning anchorages, ko: 포스트텐션 정착부의 적용 제외}
  App. 1: {kind: no_check, en: Scope of the material-factor method, ko: 재료계수 설계의 적용 범위}
  App. 2.1(1) to (5): {kind: left_out, en: "Material factors: assumptions", ko: 재료계수 설계의 가정}
  "App. 2.1(6), (7)": {kind: left_out, en: "Material factors: prestressed members", ko: 재료계수 설계의 프리스트레스트 부재}
  App. 2.2(1): {kind: left_out, en: "Material factors: values", ko: 재료계수의 값}
  App. 2.2(2): {kind: left_out, en: "Material factors: pretensioned ends", ko: 프리텐션 부재 단부의 강도수정계수}
  App. 3.1(1) to (4): {kind: left_out, en: "Material factors: strain limits", ko: 재료계수 설계의 변형률 한계, holds: App. Eq. 3-1}
  App. 3.1(5): {kind: left_out, en: "Material factors: deepest neutral axis", ko: 재료계수 설계의 중립축 한계}
  App. 3.2(1): {kind: left_out, en: "Material factors: axial strength", ko: 재료계수 설계의 설계축강도, holds: "App. Eq. 3-2, 3-3"}
  App. 3.2(2): {kind: left_out, en: "Material factors: least moment", ko: 재료계수 설계의 최소 휨모멘트}
