# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 80
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1.1": {kind: no_check, en: "Which system a seismic zone needs: give `frame`", ko: "지진 위험도별 구조 시스템: `frame`으로 입력"}
  "4.1.2": {kind: left_out, en: "Seismic analysis, members below the base and gravity members", ko: "내진 해석, 밑면 아래 부재, 비횡력저항 부재"}
  "4.1.3": {kind: no_check, en: Reference to the strength reduction factors, ko: 강도감소계수의 참조}
  "4.1.4": {en: Concrete of special systems, ko: 특수 시스템의 콘크리트}
  4.1.5(1): {en: Highest yield strength in seismic systems, ko: 내진 시스템 철근의 항복강도 상한}
  4.1.5(2): {en: Seismic grade of the bars, ko: 내진용 철근}
  4.1.5(3): {kind: left_out, en: Ordinary bars that pass tests, ko: 성능조건을 만족하는 일반구조용 철근}
  "4.1.6, 4.1.7": {kind: left_out, en: Mechanical and welded splices in special systems, ko: 특수 시스템의 기계적이음과 용접이음}
  "4.2": {kind: left_out, en: Members that resist no earthquake, ko: 지진력에 저항하지 않는 골조 부재}
  "4.3.1": {kind: no_check, en: Scope of intermediate frames, ko: 중간모멘트골조의 적용 범위}
  "4.3.2(1), (2)": {en: "Beam or column, by axial force", ko: 축력에 의한 부재 분류}
  4.3.2(3): {kind: left_out, en: Flat slabs in a frame, ko: 골조의 일부인 무량판}
  4.3.3(1): {en: Design shear of a frame, ko: 골조의 설계전단력}
  4.3.3(2): {en: Shear from the moment strengths, ko: 휨강도에 의한 전단력}
  4.3.3(3): {en: Shear from twice the earthquake, ko: 지진하중의 2배에 의한 전단력}
  4.3.4(1): {en: Moment strengths along a beam, ko: 보의 휨강도 비}
  4.3.4(2): {en: Hoops at a beam's ends, ko: 보 단부의 후프철근}
  4.3.4(3): {en: Stirrups along a beam, ko: 보 전 길이의 스터럽}
  4.3.5(1): {en: Spirals or hoops in columns, ko: 기둥의 나선철근 또는 후프철근}
  4.3.5(2): {en: Hoops at a column's ends, ko: 기둥 단부의 후프철근}
  4.3.5(3): {kind: left_out, en: The first hoop, ko: 첫 번째 후프철근}
  4.3.5(4): {en: Ties between the end zones, ko: 단부 구간 밖의 횡철근}
  4.3.5(5): {en: Ties in joints, ko: 접합부의 횡철근}
  "4.3.6": {kind: left_out, en: Two-way slabs without beams, ko: 보가 없는 2방향 슬래브}
  "4.4.1": {en: Scope and size of a special frame's beams, ko: 특수모멘트골조 보의 적용 범위와 치수}
  4.4.2(1): {en: Longitudinal steel of beams, ko: 보의 축방향 철근량}
  4.4.2(2): {en: Moment strengths along a beam, ko: 보의 휨강도 비}
  "4.4.2(3), (4)": {kind: left_out, en: Where splices lie in a beam, ko: 보의 이음 위치}
  "4.4.3": {en: Hoops of beams, ko: 보의 후프철근}
  "4.4.4": {en: Shear of beams, ko: 보의 전단강도}
  "4.5.1": {en: Scope and size of a special frame's columns, ko: 특수모멘트골조 기둥의 적용 범위와 치수}
  "4.5.2": {en: Columns stronger than the beams, ko: 기둥의 최소 휨강도, holds: Eq. 4.5-1}
  4.5.3(1): {en: Longitudinal steel of columns, ko: 기둥의 축방향 철근비}
  4.5.3(2): {kind: left_out, en: Where splices lie in a column, ko: 기둥의 이음 위치}
  "4.5.4": {en: Confinement of columns, ko: 기둥의 횡방향 철근, holds: Eq. 4.5-2 to 4.5-5}
  "4.5.5": {en: Shear of columns, ko: 기둥의 전단강도}
  "4.6.1": {en: Bars in joints, ko: 접합부 일반 사항, holds: Eq. 4.6-1 to 4.6-2}
  "4.6.2": {en: Hoops in joints, ko: 접합부의 횡방향 철근}
  "4.6.3": {en: Shear of joints, ko: 접합부의 전단강도}
  "4.6.4": {en: Development in joints, ko: 접합부의 인장철근 정착, holds: Eq. 4.6-3}
  "4.7.1": {kind: no_check, en: "Scope of special walls: give `frame`", ko: "특수구조벽체의 적용 범위: `frame`으로 입력"}
  "4.7.2(1), (2)": {en: Web steel of special walls, ko: 특수구조벽체의 철근}
  4.7.2(3): {kind: left_out, en: Laps and anchorage in special walls, ko: 특수구조벽체 철근의 이음과 정착}
  "4.7.3": {en: Design shear of special walls, ko: 특수구조벽체의 설계작용력}
  "4.7.4": {en: Shear strength of special walls, ko: 특수구조벽체의 전단강도, holds: Eq. 4.7-1}
  4.7.5(1): {en: Bending and axial force in special walls, ko: 특수구조벽체의 휨모멘트와 축력, by: [wall.interaction]}
  4.7.5(2): {en: Effective flanges of walls, ko: 벽체의 유효플랜지}
  4.7.6(1) to (5): {en: Boundary elements, ko: 경계요소, holds: Eq. 4.7-2}
  4.7.6(6): {kind: left_out, en: Splices in boundary elements, ko: 경계요소 철근의 이음}
  "4.7.7": {en: Coupling beams, ko: 연결보, holds: Eq. 4.7-3}
  "4.7.8": {kind: left_out, en: Construction joints in walls, ko: 벽체의 시공줄눈}
  "4.7.9": {kind: no_check, en: "Reference for columns under a wall: give `role`", ko: "불연속 벽체를 받치는 기둥의 참조: `role`로 입력"}
  "4.8": {kind: left_out, en: Diaphragms, ko: 구조격막}
  "4.9": {kind: left_out, en: Seismic detailing of foundations, ko: 기초의 내진상세}
