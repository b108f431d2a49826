# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[thickness, length]]
rows:
  height: {title: [Height, 높이], keys: [height, total_height, k, eccentricity]}
keys:
  total_height: [Total height, 전체 높이]
  eccentricity: [Eccentricity, 편심]
  end_bars: [End bars, 단부 보강근]
  end_spacing: [Spacing of end bars, 단부 보강근 간격]
  end_ties: [End ties, 단부 띠철근]
  horizontal_hooks: [Hooks on horizontal bars, 수평철근 갈고리]
  basement: [Basement wall, 지하 외벽]
  at_base: [At the base, 벽체 밑면]
  support_spacing: [Spacing of supports, 수평 지지 간격]
  bearing_width: [Bearing width, 지압 폭]
  load_spacing: [Spacing of loads, 집중하중 간격]
