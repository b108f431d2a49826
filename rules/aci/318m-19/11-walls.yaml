standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  rho_v_basic:  # Least vertical steel ratio of any wall
    replaces: true
    clause: Table 11.6.1
    cases:
      - {when: fy_vertical >= 420*MPa and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples: [{given: {fy: 420, db_v: 13 mm}, expect: 0.0012}]
  rho_h_basic:  # Least horizontal steel ratio of any wall
    replaces: true
    clause: Table 11.6.1
    cases:
      - {when: fyt >= 420*MPa and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 420, db_h: 13 mm}, expect: 0.002}]
  h_wall_min:  # Least thickness
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    replaces: true
    cases:
      - {when: basement, formula: "max(l_supported/25, 190*mm)"}
      - {when: may_be_basement, formula: "max(l_supported/25, 190*mm)", give: basement, at_best: "max(l_supported/25, 100*mm)"}
      - {formula: "max(l_supported/25, 100*mm)"}
    examples: [{given: {basement: true, lu: 1 m}, expect: 190}]

checks:
  wall.curtains:  # Two curtains
    <<: *recalled
    replaces: true
    clause: 11.7.2.3
    when: h > 250*mm and not basement
    require: curtains >= 2
    examples:
      - {given: {h: 251, basement: false, curtains: 2}, expect: pass}
      - {given: {h: 251, basement: false, curtains: 1}, expect: fail}
