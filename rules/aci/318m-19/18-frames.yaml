standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_hoops_joint:  # Largest spacing in the hoop zone of a beam
    replaces: true
    clause: 18.4.2
    formula: min(d/4, 8*db_least, 24*ds, 300*mm)
    examples: [{given: {d: 1500, db_least: 43, ds: 16}, expect: 300}, {given: {d: 540, db_least: 25, ds: 10}, expect: 135}]
  column.s_hoops_end:  # Largest spacing in the hoop zone
    replaces: true
    clause: 18.4.3.3
    cases:
      - {when: fy_highest <= 420*MPa, formula: "min(8*db_least, 200*mm, form_width/2)"}
      - {formula: "min(6*db_least, 150*mm, form_width/2)"}
    examples:
      - {given: {fy_highest: 420, db_least: 32, form_width: 600}, expect: 200}
      - {given: {fy_highest: 550, db_least: 32, form_width: 600}, expect: 150}
  column.s_hoops_middle:  # Largest spacing between the hoop zones
    replaces: true
    clause: Table 10.7.6.5.2
    formula: min(d/2, 600*mm)
    examples: [{given: {d: 1500}, expect: 600}]
  column.l_hoops:  # Length of the hoop zone at each end
    replaces: true
    clause: 18.4.3.3
    formula: max(l_clear/6, b, h, 450*mm)
    examples: [{given: {l_clear: 2400, b: 400, h: 400}, expect: 450}]
