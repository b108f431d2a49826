# One face of bars in layers.
layer_count: {symbol: n_layers, en: Layers of bars on the face, ko: 철근 단 수}
layer_clear:
  unit: mm
  symbol: s_layers
  en: Least clear distance between layers
  ko: 상하 철근의 최소 순간격
  missing: {en: "the bars' number and sizes are not given, only their area", ko: 철근 개수와 규격 없이 단면적만 입력되었습니다}
