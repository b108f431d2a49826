# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: walls shearwall 벽체 벽 전단벽
keys:
  vertical: ver vbar 수직근 수직철근
  horizontal: hor hbar 수평근 수평철근
  curtains: 배근형식 배근열
  end_bars: 단부보강근
values:
  curtains: {복배근: "2", 단배근: "1"}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 4
example:
  - [id, thickness mm, length mm, height mm, fck MPa, fy MPa, cover mm, curtains, vertical, horizontal, combination, Pu kN, Mu kN*m, Vu kN]
  - [W1, 200, 3000, 2800, 27, 400, 20, 2, D13@250, D10@200, LCB1, 1800, 900, 380]
