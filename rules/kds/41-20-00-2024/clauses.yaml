# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 41 20 00
version: "2024"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  "4.1": {kind: no_check, en: Reference to the load standards, ko: 하중 기준의 참조}
  "4.2.1, 4.2.3": {kind: no_check, en: References for serviceability and durability, ko: 사용성과 내구성 기준의 참조}
  "4.2.2": {kind: left_out, en: Fatigue, ko: 피로}
  4.3(1): {kind: no_check, en: Reference for detailing, ko: 철근상세 기준의 참조}
  4.3.1(1): {en: Tie spacing, ko: 띠철근 간격}
  "4.3.2": {en: Ties in joints, ko: 접합부의 띠철근}
  "4.4, 4.5(1), 4.6": {kind: no_check, en: "References for flexure, shear and development", ko: "휨, 전단, 정착 기준의 참조"}
  "4.5.1": {kind: left_out, en: Steel-fibre beams without stirrups, ko: 강섬유 콘크리트 보의 최소 전단철근 면제}
  "4.7": {kind: left_out, en: Prestressed concrete, ko: 프리스트레스트 콘크리트}
  4.8(1): {kind: no_check, en: Reference for slabs, ko: 슬래브 기준의 참조}
  "4.8.1.1": {kind: left_out, en: Flat slabs during construction, ko: 무량판 구조의 시공 중 안전}
  "4.8.1.2": {kind: in_part, en: "Punching of flat slabs: not joints in a drop", ko: "무량판 구조의 뚫림전단: 지판의 끊어치기 제외", holds: Eq. 4.8-1}
  "4.8.1.3": {kind: left_out, en: Bar details of flat slabs, ko: 무량판 구조의 철근 상세}
  "4.9, 4.10": {kind: no_check, en: References for walls and footings, ko: 벽체와 기초판 기준의 참조}
  "4.11": {kind: in_part, en: "Retaining walls, not basement walls", ko: 옹벽 (지하외벽 제외), by: [retaining_wall.flexure]}
  4.12 to 4.16: {kind: left_out, en: "Arches, precast, composite, shell and plain concrete", ko: "아치, 프리캐스트, 합성, 셸, 무근콘크리트"}
  "4.17": {kind: no_check, en: Assessing existing structures, ko: 기존 구조물의 안전성 평가}
  4.18(1): {kind: no_check, en: Reference for seismic detailing, ko: 내진상세 기준의 참조}
  "4.18.1": {en: Seismic grade of the bars, ko: 내진용 철근, by: [beam.frame_bars, column.frame_bars]}
  "4.18.2": {en: Coupling beams, ko: 연결보}
  "4.19": {kind: left_out, en: Strut-and-tie models, ko: 스트럿-타이 모델}
  "4.20": {kind: left_out, en: Anchors, ko: 콘크리트용 앵커}
