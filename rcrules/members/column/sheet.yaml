# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[b, h], [diameter]]
rows:
  length: {title: [Length, 길이], keys: [length, clear_length, braced, k, kx, ky, k_braced]}
  joint: {title: [Joint, 접합부], keys: [beams_x, beams_y, above, joint_ties]}
keys:
  bars: [Main bars, 주철근]
  bars.nx: [along x, x 방향]
  bars.ny: [along y, y 방향]
  bars.edge: [face to centre, 표면에서 중심까지]
  bars.at: [at, 위치]
  beams_x: [Beams along x, x 방향 보]
  beams_y: [Beams along y, y 방향 보]
  above: [Column above, 상부 기둥]
  joint_ties: [Ties in the joint, 접합부 횡보강철근]
  clear_length: [Clear length, 순길이]
  kx: [k about x, x축 유효길이계수]
  ky: [k about y, y축 유효길이계수]
  k_braced: [k when braced, 횡구속 유효길이계수]
  braced: [Braced, 횡구속]
  transverse_load: [Load between the ends, 양단 사이의 횡하중]
  stability_index: [Stability index, 층 안정성지수]
  storey_load_ratio: [Storey load over buckling load, 층 좌굴하중비]
choices:
  above:
    none: [none, 없음]
parts:
  width: [width, 폭]
  shape: [shape, 치수비]
  joint: [joint, 접합부]
