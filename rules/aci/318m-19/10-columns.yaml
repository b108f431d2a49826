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
  column.vc_cross:
    replaces: true
    clause: Table 22.5.5.1
    cases:
      - when: not has_stirrups or Av_cross < v_min_stirrups*h_shear*s/fyt_shear
        formula: 0.66*min(sqrt(2/(1 + 0.004*d_cross/mm)), 1)*lam*cbrt(As_cross/(h_shear*d_cross))*root_fck
      - {when: shear_method == "detailed", formula: "max(0.17, 0.66*cbrt(As_cross/(h_shear*d_cross)))*lam*root_fck"}
      - {formula: 0.17*lam*root_fck}
    examples:
      - {given: {has_stirrups: true, Av_cross: 258, h_shear: 500, s: 200, fyt: 420, lam: 1, fck: 25}, expect: 0.85}
  column.phiVn_cross:
    replaces: true
    clause: Table 22.5.5.1
    formula: phi_shear*(min(max(vc_cross + min(Pu/(6*Ag), 0.05*fck), 0), 0.42*lam*root_fck) + min(vs_cross, 0.66*root_fck))*h_shear*d_cross
    examples: [{given: {vc_cross: 1, vs_cross: 4, Pu: 0, Ag: 250000, lam: 1, fck: 25, h_shear: 500, d_cross: 400}, expect: 645}]
