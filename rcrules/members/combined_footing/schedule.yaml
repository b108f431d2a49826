# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: combinedfootings 복합기초
keys:
  columns: 기둥목록
  water_height: 지하수위높이

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 6
example:
  - [id, lx mm, ly mm, h mm, fck MPa, fy MPa, cover mm, bars_x, bars_y, top_x, hooked, allowable_bearing kPa, columns]
  - [CF1, 5600, 2000, 750, 24, 400, 75, D19@150, D19@150, D19@150, "true", 250,
     "[{id: A, column: 500x500, x: -1900, loads: {D: {P: 700}, L: {P: 250}}}, {id: B, column: 500x500, x: 1900, loads: {D: {P: 750}, L: {P: 250}}}]"]
