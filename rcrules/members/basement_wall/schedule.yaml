# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: basementwalls 지하외벽 지하벽체
keys:
  height: 층고 높이
  thickness: thk 두께 벽두께
  horizontal: 수평근 수평철근
  inner: 내측근 내측수직근
  outer: 외측근 외측수직근
  outer_top: 외측상단근
  inner_cover: 내측피복
  soil.unit_weight: 흙단위중량
  soil.saturated_weight: 포화단위중량
  soil.friction_angle: 내부마찰각
  soil.k0: 정지토압계수
  water_depth: 지하수위
  fill_above: 지표높이
  base: 하단조건
  seismic_pressure: 지진토압
values:
  base: {고정: fixed, 핀: pinned, 힌지: pinned}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 12
example:
  - [id, section, height mm, thickness mm, fck MPa, fy MPa, cover mm, inner, outer, horizontal, soil.unit_weight kN/m3,
     soil.friction_angle deg, water_depth mm, surcharge kPa]
  - [BW1, B1, 3800, 400, 27, 400, 50, D16@200, D16@150, D13@250, 18, 30, 2000, 12]
