# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: slabs 슬래브 슬라브
keys:
  distribution: 배력근 온도철근
  stair.riser: riser 단높이 챌판높이
  stair.tread: tread 단너비 디딤판폭
  stair.landings: landings 계단참

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 3
example:
  - [id, h mm, fck MPa, fy MPa, cover mm, span mm, long_span mm, support, top, bottom, distribution, uniform.D kPa, uniform.L kPa]
  - [S1, 160, 27, 400, 20, 3000, 7200, simple, D10@200, D10@150, D10@200, 5.4, 3.5]
