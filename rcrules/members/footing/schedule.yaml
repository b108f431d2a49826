# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: footings 기초 독립기초 줄기초 기초판
keys:
  column_offset: 기둥편심
  water_height: 지하수위높이

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 5
example:
  - [id, lx mm, ly mm, h mm, column, fck MPa, fy MPa, cover mm, bars_x, bars_y, allowable_bearing kPa, case, P kN]
  - [F1, 2800, 2800, 650, 500x500, 24, 400, 75, D19@200, D19@200, 250, D, 1100]
  - [F1, 2800, 2800, 650, 500x500, 24, 400, 75, D19@200, D19@200, 250, L, 450]
