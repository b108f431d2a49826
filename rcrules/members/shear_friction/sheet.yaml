size: [[b, h]]
keys:
  h: [Length, 길이]
  bars: [Bars across the plane, 전단마찰철근]
  surface: [Surface, 접촉면]
  angle: [Angle of the bars, 철근의 각도]
  permanent_compression: [Permanent compression, 영구 압축력]
choices:
  surface: {monolithic: [monolithic, 일체 타설], roughened: [roughened, 거칠게 만든 면], smooth: [smooth, 거칠게 하지 않은 면], steel: [on steel, 강재 면]}
