# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[lx, ly, h]]
keys:
  h: [Thickness, 두께]
  column.h: [depth, 깊이]
  tie_beams: [Tie beams, 지중보]
