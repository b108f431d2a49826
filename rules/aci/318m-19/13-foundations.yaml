standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

checks:
  footing.min_depth:  # Least depth to the bars
    replaces: true
    clause: 13.3.1
    require: d >= 150*mm
    examples:
      - {given: {d: 150}, expect: pass}
      - {given: {d: 148}, expect: fail}
  pile_cap.min_depth:  # Least depth to the bars
    replaces: true
    clause: 13.4.6
    require: d >= 300*mm
    examples:
      - {given: {d: 300}, expect: pass}
      - {given: {d: 297}, expect: fail}
