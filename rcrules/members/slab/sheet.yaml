# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[h]]
keys:
  h: [Thickness, 두께]
  long_span: [Long span, 장변 경간]
  stair: [Stair, 계단]
  stair.riser: [riser, 단높이]
  stair.tread: [tread, 단너비]
  stair.landings: [landings, 계단참]
