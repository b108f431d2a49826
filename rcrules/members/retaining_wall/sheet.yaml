# The words of the calculation sheet, beside those of members/sheet.yaml.
rows:
  size: {title: [Size, 치수], keys: [height, base_thickness, toe, heel]}
keys:
  base_thickness: [Base thickness, 저판 두께]
  toe: [Toe, 앞굽]
  heel: [Heel, 뒷굽]
  stem: [Stem, 전면벽]
  stem.bottom: [at the bottom, 하단]
  stem.top: [at the top, 상단]
  stem.batter: [sloping face, 경사면]
  soil: [Backfill, 뒤채움흙]
  earth_pressure: [Earth pressure, 토압]
  passive_depth: [Depth of passive soil, 수동토압 깊이]
  backfill_slope: [Slope of the backfill, 뒤채움 경사]
  shear_key: [Shear key, 활동방지벽]
  bars.key: [shear key, 활동방지벽]
  gravity: [Gravity wall, 중력식]
choices:
  stem.batter:
    front: [front, 앞면]
    back: [back, 뒷면]
  earth_pressure:
    active: [active, 주동]
    at_rest: [at rest, 정지]
