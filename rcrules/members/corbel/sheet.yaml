size: [[b, h]]
keys:
  av: [Shear span, 전단경간]
  top: [Main bars, 주인장철근]
  stirrups: [Level hoops, 수평 스터럽]
  layer_gap: [Gap between layers, 철근 단 순간격]
  bearing: [Bearing, 지압면]
  bearing.along: [length, 길이]
  bearing.across: [width, 폭]
  tip_depth: [Depth at the tip, 선단 깊이]
  surface: [Surface, 접촉면]
  sliding: [Sliding bearing, 가동받침]
choices:
  surface: {monolithic: [monolithic, 일체 타설], roughened: [roughened, 거칠게 만든 면], smooth: [smooth, 거칠게 하지 않은 면], steel: [on steel, 강재 면]}
parts:
  stirrups: [hoops, 수평 스터럽]
