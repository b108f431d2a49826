# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[h]]
keys:
  h: [Thickness, 두께]
  long_span: [Long span, 장변 경간]
