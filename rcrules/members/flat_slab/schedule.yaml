# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: flatslabs flatplate flatplates 무량판 플랫슬래브 플랫플레이트 무량판슬래브
keys:
  top_x: x방향상부근 x방향상부철근
  top_y: y방향상부근 y방향상부철근
  bottom_x: x방향하부근 x방향하부철근
  bottom_y: y방향하부근 y방향하부철근
  span_x: x방향경간
  span_y: y방향경간
  panel: 패널 패널종류
  edges: 자유단거리
  drop.lx: 지판x
  drop.ly: 지판y
  drop.depth: 지판두께
  openings: 개구부
  studs: 스터드 전단스터드
  reinforced_length: 전단보강길이
  top_length: 상부근길이 상부철근길이
  through_bars: 관통철근수 관통철근
  slab_load: 슬래브하중
  strips: 설계대
values:
  panel: {외부: exterior, 테두리보: edge_beam, 내부: interior}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 9
example:
  - [id, h mm, column, span_x mm, span_y mm, panel, fck MPa, fy MPa, cover mm, top_x, top_y, bottom_x, bottom_y, top_length mm, strips, combination, Pu kN, Mux kN*m, Muy kN*m]
  - [FS1, 260, 650x650, 6600, 6600, interior, 30, 500, 20, D16@125, D16@125, D13@200, D13@200, 1900,
     "{x: {direction: x, factored: [{M: -80, V: 75}, {M: 36, V: 0}]}, y: {direction: y, factored: [{M: -80, V: 75}, {M: 36, V: 0}]}}", LCB1, 680, 40, 60]
