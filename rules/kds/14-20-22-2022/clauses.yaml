# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 22
version: "2022"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  4.1.1(1): {en: Shear strength, ko: 전단강도, holds: "Eq. 4.1-1, 4.1-2"}
  "4.1.1(2), (3)": {kind: left_out, en: "Openings, restraint and haunches", ko: "개구부, 구속, 변단면"}
  4.1.1(4): {en: Cap on √fck, ko: √fck의 상한}
  4.1.1(5): {en: Shear at d from the support, ko: 받침부에서 d 떨어진 단면의 전단력}
  4.2.1(1): {en: Simple Vc, ko: 간략식 Vc, holds: "Eq. 4.2-1, 4.2-2"}
  4.2.1(2): {en: "Detailed Vc, and Vc under tension", ko: 정밀식 Vc와 축인장, holds: Eq. 4.2-3 to 4.2-6}
  4.2.1(3): {en: Circular sections, ko: 원형 단면}
  "4.2.2": {kind: left_out, en: Vc of prestressed members, ko: 프리스트레스트 부재의 Vc}
  4.3.1(1): {kind: in_part, en: "Forms of shear steel: stirrups and spirals, not welded fabric", ko: "전단철근의 형태: 스터럽과 나선철근 (용접철망 제외)", by: [beam.shear]}
  4.3.1(2): {kind: in_part, en: "Inclined stirrups, not bent-up bars", ko: 경사스터럽 (굽힘철근 제외)}
  4.3.1(3): {en: Highest yield strength of shear steel, ko: 전단철근 항복강도의 상한}
  4.3.1(4): {kind: left_out, en: Depth of prestressed members, ko: 프리스트레스트 부재의 유효깊이}
  4.3.1(5): {kind: in_part, en: "Anchorage of shear steel: for columns only", ko: "전단철근의 정착: 기둥만 검토"}
  4.3.2(1): {en: Spacing of stirrups, ko: 스터럽 간격}
  4.3.2(2): {en: Spacing of inclined stirrups, ko: 경사스터럽 간격}
  4.3.2(3): {en: Halved spacing, ko: 간격의 반감}
  4.3.3(1): {en: Where least stirrups are needed, ko: 최소 전단철근의 적용 대상}
  4.3.3(2): {kind: left_out, en: Omitting stirrups on the strength of tests, ko: 실험에 의한 최소 전단철근의 생략}
  4.3.3(3): {en: Least stirrup area, ko: 최소 전단철근량, holds: Eq. 4.3-1}
  4.3.3(4): {kind: left_out, en: Least stirrups of prestressed members, ko: 프리스트레스트 부재의 최소 전단철근}
  4.3.4(1): {en: Shear that stirrups must carry, ko: 전단철근이 부담할 전단력}
  4.3.4(2): {en: Vs of square stirrups, ko: 수직스터럽의 Vs, holds: Eq. 4.3-3}
  4.3.4(3): {en: Vs of hoops and spirals, ko: 원형 띠철근과 나선철근의 Vs, by: [column.shear]}
  4.3.4(4): {en: Vs of inclined stirrups, ko: 경사스터럽의 Vs, holds: Eq. 4.3-4}
  4.3.4(5) to (8): {kind: left_out, en: Bent-up bars, ko: 굽힘철근}
  4.3.4(9): {en: Greatest Vs, ko: Vs의 상한}
  4.4(1): {kind: no_check, en: Order of torsion design, ko: 비틀림 설계의 구성}
  4.4.1(1): {en: Torsion that may be neglected, ko: 무시할 수 있는 비틀림, holds: Eq. 4.4-1 to 4.4-3}
  4.4.1(2): {en: Flanges in torsion, ko: 비틀림에 대한 플랜지}
  4.4.2(1): {en: Equilibrium torsion, ko: 평형 비틀림}
  4.4.2(2): {en: Compatibility torsion, ko: 적합 비틀림}
  4.4.2(3): {kind: no_check, en: "Torque from a slab, for analysis", ko: 슬래브가 전달하는 비틀림의 해석}
  4.4.2(4): {kind: left_out, en: Torque at d from the support, ko: 받침부에서 d 떨어진 단면의 비틀림}
  4.4.2(5): {kind: left_out, en: Torque of prestressed members, ko: 프리스트레스트 부재의 비틀림}
  4.5.1(1): {en: Size of a section in torsion, ko: 비틀림에 대한 단면 치수, holds: "Eq. 4.5-1, 4.5-2"}
  4.5.1(2): {kind: left_out, en: Hollow sections whose walls vary, ko: 벽 두께가 변하는 속빈 단면}
  4.5.1(3): {en: Thin walls, ko: 얇은 벽}
  4.5.1(4): {en: Highest yield strength of torsion steel, ko: 비틀림철근 항복강도의 상한}
  "4.5.2(1), (2)": {en: Stirrups for torsion, ko: 횡방향 비틀림철근, holds: "Eq. 4.5-3, 4.5-4"}
  4.5.2(3): {en: Longitudinal torsion steel, ko: 종방향 비틀림철근, holds: Eq. 4.5-5}
  4.5.2(4): {en: Torsion with shear and flexure, ko: 전단 및 휨과의 조합}
  4.5.2(5): {en: Relief in the compression zone, ko: 휨압축 영역의 저감}
  "4.5.2(6), (7)": {kind: left_out, en: Torsion steel of prestressed beams, ko: 프리스트레스트 보의 비틀림철근}
  4.5.3(1): {en: Closed stirrups, ko: 폐쇄스터럽}
  "4.5.3(2), (3)": {kind: left_out, en: Anchorage of torsion steel, ko: 비틀림철근의 정착}
  4.5.3(4): {en: Place of stirrups in a hollow section, ko: 속빈 단면의 스터럽 위치}
  "4.5.4(1), (2)": {en: Least closed stirrups, ko: 최소 폐쇄스터럽, holds: Eq. 4.5-6}
  4.5.4(3): {en: Least longitudinal torsion steel, ko: 최소 종방향 비틀림철근, holds: Eq. 4.5-7}
  4.5.4(4): {en: Spacing of closed stirrups, ko: 폐쇄스터럽 간격}
  4.5.4(5): {en: Spacing and size of the longitudinal bars, ko: 종방향 철근의 간격과 지름}
  4.5.4(6): {kind: left_out, en: How far torsion steel extends, ko: 비틀림철근의 연장}
  "4.5.5": {kind: left_out, en: Other methods for deep solid sections, ko: 대체 비틀림 설계법}
  "4.6.1": {en: Design for shear friction, ko: 전단마찰의 설계 일반}
  4.6.2(1) to (6): {en: "Strength in friction, its limits, and force across the plane", ko: "전단마찰강도, 그 상한, 전단면의 축력"}
  4.6.2(7): {kind: left_out, en: Anchorage of the bars across the plane, ko: 전단마찰철근의 정착}
  "4.6.3": {kind: no_check, en: Preparing the surface, ko: 접촉면의 처리}
  "4.7.1(1), (2)": {kind: in_part, en: "Design of deep beams: simple spans", ko: "깊은보의 설계: 단순보", by: [deep_beam.strut_and_tie]}
  4.7.1(3): {en: Greatest shear of a deep beam, ko: 깊은보 전단강도의 상한}
  "4.7.2": {en: Web steel of deep beams, ko: 깊은보의 복부철근}
  "4.8.1(1), (3)": {en: Proportions of corbels, ko: 내민받침의 적용 범위와 깊이}
  4.8.1(2): {kind: left_out, en: Corbels by a strut-and-tie model, ko: 스트럿-타이 모델에 의한 내민받침 설계}
  "4.8.2": {en: Forces and strength of corbels, ko: 내민받침의 단면력과 강도}
  "4.8.3(1), (2)": {en: Hoops and least main steel, ko: 수평 스터럽과 최소 주인장철근}
  "4.8.3(3), (4)": {kind: left_out, en: Anchorage at a corbel's tip, ko: 내민받침 선단의 정착}
  4.9.1(1): {kind: in_part, en: "Walls: shear out of the plane; no strut-and-tie model", ko: 벽체의 면외 전단 (스트럿-타이 모델 제외)}
  4.9.1(2): {en: "Walls: shear in the plane", ko: 벽체의 면내 전단}
  4.9.1(3): {en: "Walls: effective depth", ko: 벽체의 유효깊이}
  4.9.2(1): {en: "Walls: simple Vc", ko: 벽체의 간략식 Vc}
  4.9.2(2): {en: "Walls: detailed Vc", ko: 벽체의 정밀식 Vc, holds: "Eq. 4.9-1, 4.9-2"}
  4.9.2(3): {en: "Walls: greatest shear strength", ko: 벽체 전단강도의 상한}
  4.9.2(4): {en: "Walls: Vc near the base", ko: 벽체 밑면 부근의 Vc}
  4.9.2(5): {en: "Walls: Vs", ko: 벽체의 Vs, holds: Eq. 4.9-3}
  4.9.3(1): {en: "Walls: when shear sets the least steel", ko: 전단에 의한 벽체 최소 철근의 적용}
  4.9.3(2): {en: "Walls: least horizontal steel", ko: 벽체의 최소 수평전단철근}
  4.9.3(3): {en: "Walls: horizontal spacing", ko: 수평전단철근 간격}
  4.9.3(4): {en: "Walls: least vertical steel", ko: 벽체의 최소 수직전단철근, holds: Eq. 4.9-4}
  4.9.3(5): {en: "Walls: vertical spacing", ko: 수직전단철근 간격}
  "4.10": {kind: left_out, en: Shear and ties in beam-column joints, ko: 보-기둥 접합부의 전단과 횡철근}
  4.11.1(1): {en: One-way and two-way shear, ko: 1방향 및 2방향 전단, by: [footing.punching, flat_slab.punching]}
  4.11.1(2): {en: Section for one-way shear, ko: 1방향 전단의 위험단면}
  4.11.1(3): {en: Perimeter for punching, ko: 뚫림전단의 위험단면}
  4.11.1(4): {en: Straight sides of the perimeter, ko: 직선으로 된 위험단면, by: [footing.punching]}
  "4.11.2(1), (2)": {en: Punching strength, ko: 뚫림전단강도, holds: Eq. 4.11-1 to 4.11-8}
  "4.11.2(3), (4)": {kind: left_out, en: Punching of prestressed slabs, ko: 프리스트레스트 슬래브의 뚫림전단}
  4.11.2(5): {en: Greatest punching strength, ko: 뚫림전단강도의 상한}
  4.11.2(6): {en: Load inside the perimeter, ko: 위험단면 안의 하중}
  "4.11.3": {kind: in_part, en: "Shear steel in flat slabs: not its first ring or anchorage", ko: "무량판의 전단철근: 첫 열의 위치와 정착 제외", holds: Eq. 4.11-10}
  "4.11.4": {kind: left_out, en: Shearheads, ko: 전단머리}
  "4.11.5": {kind: in_part, en: "Headed studs: not their height or first ring", ko: "확대머리 전단스터드: 높이와 첫 열의 위치 제외"}
  "4.11.6": {en: Openings in slabs, ko: 슬래브의 개구부}
  "4.11.7(1), (2)": {en: Transfer of moment, ko: 불균형휨모멘트의 전달, holds: "Eq. 4.11-13, 4.11-14"}
  4.11.7(3): {en: Flexure of the front and back faces, ko: 전후면의 휨강도, holds: Eq. 4.11-15}
  4.11.7(4): {en: Eccentric shear on the faces, ko: 각 면의 편심전단, holds: "Eq. 4.11-16, 4.11-17"}
  4.11.7(5): {en: Moments about both axes, ko: 양방향 불균형모멘트, holds: Eq. 4.11-18}
  4.11.7(6): {kind: left_out, en: Transfer of moment with shearheads, ko: 전단머리가 있는 접합부의 모멘트 전달}
