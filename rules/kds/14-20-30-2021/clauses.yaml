# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 30
version: "2021"
clauses:
  1 to 3: {kind: no_check, en: General matters and materials, ko: 일반사항과 재료}
  4.1(1): {en: Cracks controlled by bar spacing, ko: 철근 간격에 의한 균열 제어, by: [beam.crack_spacing]}
  "4.1(2), (3)": {kind: left_out, en: Crack widths for watertightness and appearance, ko: 수밀성과 미관을 위한 균열폭}
  4.1(4): {kind: left_out, en: Further steel against restraint cracks, ko: 온도와 수축 균열에 대한 추가 철근}
  4.2.1(1): {en: Least depth, ko: 최소 두께, holds: Table 4.2-1}
  "4.2.1(2), (3)": {en: Immediate deflection, ko: 순간처짐, holds: Eq. 4.2-1 to 4.2-3}
  4.2.1(4): {en: Stiffness of continuous members, ko: 연속부재의 유효단면2차모멘트}
  4.2.1(5): {en: Long-term deflection, ko: 장기처짐, holds: Eq. 4.2-4}
  4.2.1(6): {en: Limits on deflection, ko: 허용처짐, holds: Table 4.2-2}
  4.2.1(7): {kind: left_out, en: Deflection under traffic, ko: 동하중에 의한 처짐}
  "4.2.2": {kind: in_part, en: "Thickness of two-way slabs, not their deflection", ko: 2방향 구조의 최소 두께 (처짐 계산 제외), holds: "Eq. 4.2-5, 4.2-6, Table 4.2-3"}
  "4.2.3": {kind: left_out, en: Deflection of prestressed members, ko: 프리스트레스트 부재의 처짐}
  "4.2.4": {kind: left_out, en: Deflection of composite members, ko: 합성 부재의 처짐}
  App. 1: {kind: no_check, en: Scope of the crack-width check, ko: 균열폭 검증의 적용 범위}
  App. 2: {en: Environments for cracking, ko: 균열에 대한 노출환경, holds: App. Table 2-1, by: [beam.crack_spacing]}
  App. 3: {kind: no_check, en: Materials, ko: 재료}
  App. 4: {kind: left_out, en: Calculated crack widths, ko: 균열폭의 계산과 검증}
