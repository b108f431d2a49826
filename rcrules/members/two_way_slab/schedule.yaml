# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: twowayslabs 2방향슬래브 이방향슬래브 2방향슬라브
keys:
  lx: x방향순경간
  ly: y방향순경간
  support_x: x방향지지조건
  support_y: y방향지지조건
  supported_by: 지지부재 지지보
  top_x: x방향상부근 x방향상부철근
  top_y: y방향상부근 y방향상부철근
  bottom_x: x방향하부근 x방향하부철근
  bottom_y: y방향하부근 y방향하부철근
  corner: 모퉁이보강근 모서리보강근
  strips: 설계대
values:
  support_x: &supports {단순: simple, 단순지지: simple, 1단연속: one_end_continuous, 일단연속: one_end_continuous, 양단연속: both_ends_continuous}
  support_y: *supports
  supported_by: {벽: walls, 벽체: walls}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 8
example:
  - [id, h mm, lx mm, ly mm, support_x, support_y, supported_by, fck MPa, fy MPa, cover mm, top_x, top_y, bottom_x, bottom_y, uniform.D kPa, uniform.L kPa]
  - [S2, 160, 4000, 5000, both_ends_continuous, both_ends_continuous, 400x650, 27, 400, 20, D10@150, D10@200, D10@200, D10@200, 5.4, 3.5]
