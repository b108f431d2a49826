# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: walls shearwall 벽체 벽 전단벽
keys:
  vertical: ver vbar 수직근 수직철근
  horizontal: hor hbar 수평근 수평철근
  curtains: 배근형식 배근열
  end_bars: 단부보강근
  end_ties: 단부띠철근 단부후프
  legs: 벽배치 벽체형상
  corner_bars: 교차부보강근 모서리보강근
  total_height: 전체높이
  design_displacement: 설계변위
  shear_factor: 전단증폭계수
  boundary_length: 경계요소길이
  boundary_below: 하부경계요소
values:
  curtains: {복배근: "2", 단배근: "1"}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 4
example:
  - [id, thickness mm, length mm, height mm, fck MPa, fy MPa, cover mm, curtains, vertical, horizontal, combination, Pu kN, Mu kN*m, Vu kN]
  - [W1, 200, 3000, 2800, 27, 400, 20, 2, D13@250, D10@200, LCB1, 1800, 900, 380]
