standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fy_grade_60:
    clause: 18.6.4
    replaces: true
    formula: 420*MPa
    examples: [{expect: 420}]
  fck_special:
    clause: Table 19.2.1.1
    replaces: true
    formula: 21*MPa
    examples: [{expect: 21}]
  s_special_cap:
    clause: 18.6.4
    replaces: true
    formula: 150*mm
    examples: [{expect: 150}]
  hx_cap:
    clause: 18.6.4
    replaces: true
    formula: 350*mm
    examples: [{expect: 350}]
  beam.b_special_min:
    clause: 18.6.2
    replaces: true
    formula: min(0.3*h, 250*mm)
    examples:
      - {given: {h: 700}, expect: 210}
      - {given: {h: 1000}, expect: 250}
  column.b_special_min:
    clause: 18.7.2
    replaces: true
    formula: 300*mm
    examples: [{expect: 300}]
  column.hx_close:
    clause: 18.7.5
    replaces: true
    formula: 200*mm
    examples: [{expect: 200}]
  column.sx:
    clause: 18.7.5
    replaces: true
    cases:
      - {when: is_ring, formula: 150*mm}
      - {formula: "min(max(100*mm + (350*mm - hx)/3, 100*mm), 150*mm)"}
    examples:
      - {given: {is_ring: false, hx: 275}, expect: 125}
      - {given: {is_ring: false, hx: 150}, expect: 150}
      - {given: {is_ring: true}, expect: 150}
