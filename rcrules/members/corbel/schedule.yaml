# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: corbels bracket brackets 내민받침 브래킷 코벨
keys:
  av: 전단경간
  bearing: 지압판 지압면
  tip_depth: 선단깊이
  surface: 접촉면
  sliding: 가동받침
values:
  surface: {일체: monolithic, 일체타설: monolithic, 거친면: roughened, 매끈한면: smooth, 강재: steel}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 14
example:
  - [id, b mm, h mm, av mm, tip_depth mm, bearing, fck MPa, fy MPa, cover mm, top, stirrups, combination, Vu kN]
  - [CB1, 450, 600, 250, 350, 150x350, 27, 400, 40, 4-D22, 2-D10@90, LCB1, 420]
