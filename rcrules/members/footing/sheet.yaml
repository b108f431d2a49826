# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[lx, ly, h], [lx, h]]
keys:
  h: [Thickness, 두께]
  column.h: [depth, 깊이]
  wall_thickness: [Wall thickness, 벽 두께]
