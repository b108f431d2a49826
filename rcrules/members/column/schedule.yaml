# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: columns 기둥
keys:
  spiral: 나선철근
  braced: 횡구속
  beams_x: x방향보
  beams_y: y방향보
  above: 상부기둥
  joint_ties: jointtie jointhoops 접합부띠철근 접합부후프
values:
  braced: {예: "true", 횡구속: "true", 아니오: "false", 비횡구속: "false"}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 2
example:
  - [id, b mm, h mm, fck MPa, fy MPa, cover mm, bars, ties, length mm, braced, combination, Pu kN, Mux kN*m, Muy kN*m, Vux kN, Vuy kN]
  - [C1, 600, 600, 30, 400, 40, 12-4-D25, 4-D10@250, 3000, "true", LCB1, 3200, 240, 110, 70, 120]
# The headers of a sheet that starts from an analysis model.
from_model: [id, b mm, h mm, diameter mm, fck MPa, fy MPa, cover mm, bars, ties, braced, elements]
