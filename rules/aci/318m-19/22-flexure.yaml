standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    replaces: true
    clause: Table 22.2.2.4.3
    cases:
      - {when: fck >= 55*MPa, formula: 0.65}
      - {formula: "min(0.85 - 0.05*(fck/MPa - 28)/7, 0.85)"}
    examples: [{given: {fck: 42}, expect: 0.75}]
  rho_min:  # Least tension steel ratio
    replaces: true
    clause: 9.6.1.2
    formula: max(0.25*sqrt(fck*MPa), 1.4*MPa)/min(fy, 550*MPa)
    examples: [{given: {fck: 64, fy: 420}, expect: 0.0047619}]
