size: [[lx, ly, h]]
keys:
  lx: [Clear span x, x 방향 순경간]
  ly: [Clear span y, y 방향 순경간]
  h: [Thickness, 두께]
  support_x: [Supports of span x, x 방향 지지 조건]
  support_y: [Supports of span y, y 방향 지지 조건]
  supported_by: [Supported by, 지지 부재]
  supported_by.walls: [walls, 벽체]
  supported_by.b: [width, 폭]
  supported_by.h: [depth, 깊이]
  corner: [Corner bars, 모퉁이 보강철근]
  top_x: [Top bars x, x 방향 상부철근]
  top_y: [Top bars y, y 방향 상부철근]
  bottom_x: [Bottom bars x, x 방향 하부철근]
  bottom_y: [Bottom bars y, y 방향 하부철근]
  strips: [Strips, 설계대]
choices:
  support_x: &supports
    simple: [simple, 단순지지]
    one_end_continuous: [one end continuous, 1단 연속]
    both_ends_continuous: [both ends continuous, 양단 연속]
  support_y: *supports
parts:
  top_x: [top x, x 방향 상부]
  top_y: [top y, y 방향 상부]
  bottom_x: [bottom x, x 방향 하부]
  bottom_y: [bottom y, y 방향 하부]
  corner: [corner, 모퉁이]
