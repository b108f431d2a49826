# What schedules call things. Case, spaces and punctuation do not matter, and a key's own name always counts.
# The first Korean word of a key heads the Korean template.
# Each member type adds its own words in its schedule.yaml.

# Words around a type in a sheet's name.
sheet_words: schedule list rc 일람표 리스트

# Columns that are not keys of a member's model.
own:
  id: mark name member membername memberid label 부호 기호 부재명 부재 부재기호
  type: membertype kind 종류 부재종류 유형
  section: position location zone 위치 구간 단면위치
  storey: story floor level 층 적용층
  size: dimensions 크기 단면 단면크기 치수 규격
  elements: element elem 요소 요소번호
  note: notes remark remarks comment comments 비고
  waive: waiver waivers 면제 검토면제 검토제외
  combination: combo lcb loadcombination 하중조합 조합
  case: loadcase 하중 하중케이스
  special: specialload 특별지진하중 특별지진
  row_number: no 번호 순번 연번
# Headings over several columns, which add nothing to those below them.
groups: size section material materials rebar bars mainbars reinforcement forces 크기 단면 치수 재료 재료강도 배근 철근 주근 부재력 설계부재력

forces:
  P: axial 축력
  M: moment 휨모멘트 모멘트
  V: shear 전단력
  T: torsion_moment 비틀림모멘트
# These are plainly factored.
factored_forces: {Pu: P, Mu: M, Vu: V, Tu: T, Mux: Mx, Muy: My, Vux: Vx, Vuy: Vy}

# A word counts for the member types that have its key.
keys:
  fck: fc 콘크리트강도 설계기준압축강도 콘크리트
  fy: 철근강도 항복강도 주근강도
  fyt: fys 전단철근강도 늑근강도
  cover: clearcover 피복 피복두께
  exposure: 노출조건 노출
  aggregate: 골재치수 골재
  b: width cx 폭 보폭
  h: depth height thickness thk cy 춤 보춤 높이 깊이 두께
  diameter: dia 지름 직경
  top: topbar topbars 상부근 상부철근 상부
  bottom: bot bottombar bottombars botbar 하부근 하부철근 하부
  stirrups: stirrup stir 늑근 스터럽 전단철근
  span: 경간 스팬
  spans: 연속경간
  clear_span: 순경간
  support: 지지조건 지점조건
  bars: mainbar mainbars 주근 주철근
  ties: tie hoop hoops 띠철근 대근 후프
  ties.legs_x: 가닥수x
  ties.legs_y: 가닥수y
  length: 길이 비지지길이
  k: 유효길이계수
  thickness: thk 두께 벽두께
  height: 높이 벽높이
  column: 기둥 기둥크기
  frame: 골조 골조종류 내진시스템
  role: 역할 내진역할
  seismic_bars: 내진용철근 내진철근
  bars_x: x방향철근
  bars_y: y방향철근
  allowable_bearing: 허용지지력 지내력
  unit_weight: 단위중량
  surcharge: 상재하중

# The subjects that `waive` takes.
subjects: {사용성: service, 정착: development, 정착이음: development, 정착과이음: development, 내구성: durability, 배근상세: detailing}

# Values in Korean, by key.
values:
  support: {단순: simple, 단순지지: simple, 1단연속: one_end_continuous, 일단연속: one_end_continuous, 양단연속: both_ends_continuous, 캔틸레버: cantilever}
  exposure: {옥내: interior, 실내: interior, 옥외: weather, 외기: weather, 흙: earth, 지중: earth, 수중: underwater}
  frame: {보통: ordinary, 중간: intermediate, 특수: special}
  role: {전이: transfer, 필로티: piloti, 약층: soft_storey, 연결보: coupling}
  seismic_bars: {예: "true", 아니오: "false"}
  special: {예: "true", 아니오: "false"}
