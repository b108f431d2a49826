# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: retainingwalls 옹벽
keys:
  base_thickness: 저판두께
  toe: 앞굽
  heel: 뒷굽
  soil.saturated_weight: 포화단위중량
  backfill_slope: 배면경사 배면경사각
  shear_key.depth: 활동방지벽깊이 전단키깊이
  shear_key.width: 활동방지벽폭 전단키폭
  bars.key: 활동방지벽철근 전단키철근
  kh: 수평지진계수
  water_height: 지하수위높이

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 7
example:
  - [id, height mm, base_thickness mm, toe mm, heel mm, stem.bottom mm, stem.top mm, fck MPa, fy MPa, cover mm, soil.unit_weight kN/m3,
     soil.friction_angle deg, soil.base_friction, allowable_bearing kPa, bars.stem, bars.heel, bars.toe, bars.horizontal]
  - [RW1, 3500, 500, 800, 1500, 350, 350, 24, 400, 75, 18, 30, 0.55, 150, D16@100, D16@100, D16@100, D13@250]
