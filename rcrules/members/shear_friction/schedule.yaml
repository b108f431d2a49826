# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: constructionjoint constructionjoints 전단마찰 시공이음
keys:
  bars: 전단마찰철근
  surface: 접촉면
  angle: 철근각도
  permanent_compression: 영구압축력
values:
  surface: {일체: monolithic, 일체타설: monolithic, 거친면: roughened, 매끈한면: smooth, 강재: steel}

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 15
example:
  - [id, b mm, h mm, fck MPa, fy MPa, surface, bars, combination, Vu kN]
  - [CJ1, 300, 900, 27, 400, roughened, 10-D16, LCB1, 480]
