standard: Office standard
quantities:
  b_least: {title: Least width, clause: "4.1", unit: mm, formula: "max(300*mm, d/3)"}
checks:
  beam.min_width: {title: Least beam width, clause: "4.1", require: b >= b_least}
