# The contents of the standard, for `rcrules coverage`. See docs/coverage.md.
standard: KDS 14 20 52
version: "2024"
clauses:
  "1.1": {kind: no_check, en: Purpose, ko: 목적}
  "1.2(1), (2), (4)": {kind: no_check, en: Scope, ko: 적용 범위}
  1.2(3): {en: Cap on √fck, ko: √fck의 상한}
  1.3 to 1.5: {kind: no_check, en: "References, terms and symbols", ko: "참고 기준, 용어, 기호"}
  2 to 3: {kind: no_check, en: Planning and materials, ko: "조사, 계획, 재료"}
  "4.1.1": {kind: in_part, en: "Development on each side of a section: against the lengths given", ko: "단면 양측의 정착: 입력한 길이에 대해 검토", by: [beam.development]}
  4.1.2(1): {en: Development in tension, ko: 인장 정착길이}
  4.1.2(2): {en: The simple formula, ko: 기본정착길이와 보정계수, holds: "Eq. 4.1-1, Table 4.1-1"}
  4.1.2(3): {en: The detailed formula, ko: 정밀식, holds: Eq. 4.1-2}
  4.1.2(4): {en: Reduction for spare steel, ko: 초과 철근에 의한 저감}
  4.1.2(5): {en: Bars above 550 MPa, ko: 550 MPa를 초과하는 철근}
  "4.1.3(1), (2)": {en: Development in compression, ko: 압축 정착길이, holds: Eq. 4.1-3, by: [ldc]}
  4.1.3(3): {kind: left_out, en: Reductions in compression, ko: 압축 정착길이의 저감}
  "4.1.4": {kind: left_out, en: Development of bundled bars, ko: 다발철근의 정착}
  "4.1.5(1), (2), (4)": {en: "Standard hooks, in tension only", ko: 인장을 받는 표준갈고리, holds: Eq. 4.1-4, by: [ldh]}
  4.1.5(3): {en: Factors for hooks, ko: 갈고리의 보정계수}
  4.1.5(5): {kind: left_out, en: Ties round hooks at a free end, ko: 불연속단 갈고리의 횡철근}
  4.1.5(6): {en: No relief from ties for hooks above 550 MPa, ko: 550 MPa를 초과하는 갈고리의 횡철근 보정 배제, by: [ldh]}
  "4.1.6": {kind: left_out, en: Headed bars and mechanical anchors, ko: 확대머리철근과 기계적 정착}
  "4.2": {kind: left_out, en: Development of welded fabric, ko: 용접철망의 정착}
  "4.3": {kind: left_out, en: Development of strand, ko: 강연선의 정착}
  "4.4.1": {kind: left_out, en: Cut-off points, ko: 휨철근의 절단 위치}
  "4.4.2(1), (3) to (5)": {kind: left_out, en: Bottom bars into supports, ko: 정모멘트 철근의 받침부 정착}
  4.4.2(2): {kind: in_part, en: Bottom bars of a lateral frame develop their yield strength, ko: 횡력 골조 정모멘트 철근의 항복강도 정착}
  "4.4.3": {kind: left_out, en: Top bars past supports and inflection points, ko: 부모멘트 철근의 정착}
  "4.4.4": {kind: left_out, en: Anchorage of stirrups, ko: 복부철근의 정착}
  4.5.1(1): {kind: no_check, en: Approval of splices, ko: 이음의 승인}
  4.5.1(2): {kind: in_part, en: Largest lapped bar; not bundles or spaced laps, ko: 겹침이음의 최대 철근 (다발철근과 비접촉 이음 제외)}
  4.5.1(3) to (7): {kind: left_out, en: Welded and mechanical splices, ko: 용접이음과 기계적이음}
  4.5.2(1): {en: Laps in tension, ko: 인장 겹침이음}
  4.5.2(2): {kind: left_out, en: Conditions of class A, ko: A급 이음의 조건}
  4.5.2(3): {kind: left_out, en: Tension laps between different sizes, ko: 크기가 다른 철근의 인장 겹침이음}
  4.5.2(4) to (6): {kind: left_out, en: "Mechanical splices in tension, and tension ties", ko: 인장 기계적이음과 인장연결재}
  4.5.3(1): {en: Laps in compression, ko: 압축 겹침이음, holds: "Eq. 4.5-1, 4.5-2"}
  4.5.3(2): {kind: left_out, en: Compression laps between different sizes, ko: 크기가 다른 철근의 압축 겹침이음}
  4.5.3(3) to (5): {kind: left_out, en: "Welded, mechanical and end-bearing splices", ko: "용접, 기계적, 단부 지압이음"}
  "4.6": {kind: left_out, en: Splices of welded fabric, ko: 용접철망의 이음}
  4.7(1): {en: Column splices under every combination, ko: 모든 하중조합에 대한 기둥의 이음, by: [column.lap_in_tension]}
  4.7(2): {en: Column laps in compression, ko: 기둥의 압축 겹침이음}
  "4.7(3), (4)": {en: Column laps in tension, ko: 기둥의 인장 겹침이음}
  "4.7(5), (6)": {kind: left_out, en: "Welded, mechanical and end-bearing splices in columns", ko: "기둥의 용접, 기계적, 단부 지압이음"}
