# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: pilecaps 말뚝기초 파일기초 파일캡
keys:
  piles.diameter: 말뚝지름
  piles.kind: 말뚝종류
  piles.capacity: 말뚝지지력
  piles.positions: 말뚝위치
  outline: 외곽선 평면형상
  tie_beams: 지중보
  column_offset: 기둥편심
  water_height: 지하수위높이

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 6
example:
  - [id, lx mm, ly mm, h mm, column, fck MPa, fy MPa, cover mm, bars_x, bars_y, hooked, piles.diameter mm, piles.capacity kN, piles.positions, case, P kN]
  - [PC1, 3600, 3600, 800, 600x600, 27, 400, 75, D22@150, D22@150, "true", 500, 700, &piles "[[-1150, -1150], [-1150, 1150], [1150, -1150], [1150, 1150]]", D, 1500]
  - [PC1, 3600, 3600, 800, 600x600, 27, 400, 75, D22@150, D22@150, "true", 500, 700, *piles, L, 500]
