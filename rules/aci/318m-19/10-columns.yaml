standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  P0:  # Nominal strength in concentric compression
    replaces: true
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= 550*MPa, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: "0.85*fck*(Ag - Ast) + min(fy, 550*MPa)*Ast"}
    examples: [{given: {fck: 30 MPa, Ag: 304000 mm2, Ast: 4000 mm2, fy: 400 MPa}, expect: 9250 kN}]
  fyt_spiral_max:  # Highest yield strength of a spiral
    replaces: true
    clause: Table 20.2.2.4(a)
    evidence: unconfirmed
    formula: 690*MPa
    examples: [{expect: 690}]
