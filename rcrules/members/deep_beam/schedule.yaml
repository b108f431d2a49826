# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: deepbeams 깊은보
keys:
  bearing: 받침부크기 받침부
  points: 집중하중
  hooked: 갈고리
  overhang: 내민길이

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 13
example:
  - [id, b mm, h mm, span mm, bearing, points, fck MPa, fy MPa, cover mm, bottom, hooked, stirrups, side]
  - [TG1, 700, 2000, 5400, 800x700, "[{at: 2400, size: 600x600, factored: 3400}]", 30, 500, 40, 8+8-D25, "true", 4-D13@200, D13@200]
