id: office-pack
title: Office limits
standard: Office standard
checks:
  beam.slenderness: {title: Depth to width, clause: "6.1", require: h <= 3*b}
  column.least_strength: {title: Least concrete strength, clause: "6.2", require: fck >= 27*MPa, advisory: true}
