standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_axial:  # Effect of axial force on torsional cracking
    replaces: true
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(0.33*Ag*lam*root_fck), 0))"}
    examples: [{given: {Pu: 0}, expect: 1}]
  T_threshold:  # Torsion that may be neglected
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    replaces: true
    clause: Table 22.7.4.1(a)
    formula: phi_shear*0.083*lam*root_fck*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {lam: 1, fck: 25, k_axial: 1, A_void: 0, Acp: 160000, pcp: 1600}, expect: 4.98}]
  T_design:  # Torsion to design for
    replaces: true
    cases:
      - {when: torsion == "compatibility" and k_axial > 0, formula: "min(Tu, phi_shear*0.33*lam*root_fck*Acp**2/pcp*k_axial)"}
      - {formula: Tu}
    examples: [{given: {torsion: equilibrium, Tu: 30}, expect: 30}]
  v_limit:  # Greatest combined shear stress
    replaces: true
    formula: phi_shear*(Vc/(bw*d) + 0.66*root_fck)
    examples: [{given: {Vc: 0, fck: 25, bw: 250, d: 400}, expect: 2.475}]
  fy_torsion:  # Yield strength of longitudinal torsion bars that counts
    <<: *secondary
    replaces: true
    clause: Table 20.2.2.4(a)
    formula: min(fy, 420*MPa)
    examples: [{given: {fy: 550}, expect: 420}]
  Al_min:  # Least longitudinal torsion steel
    replaces: true
    formula: 0.42*root_fck*Acp/fy_torsion - max(At_per_s, 0.175*MPa*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 25, fy: 420, fyt: 420, At_per_s: 0, Acp: 160000, bw: 400, ph: 1300}, expect: 583.333}]
  k_side:  # Side bars' strength over that of the tension bars
    <<: *secondary
    replaces: true
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 420*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 550, fy: 280}, expect: 1.5}]
  k_comp:  # The other face's strength over that of the tension bars
    <<: *secondary
    replaces: true
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 420*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 550, fy: 280}, expect: 1.5}]

checks:
  beam.torsion_spacing:  # Spacing of closed stirrups
    replaces: true
    clause: 9.7.6.3
    require: s <= min(ph/8, 300*mm)
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 9000, s: 300}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 9000, s: 303}, expect: fail}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 1600, s: 200}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 1600, s: 202}, expect: fail}
  beam.torsion_bar_spacing:  # Spacing of longitudinal torsion bars
    replaces: true
    clause: 9.7.5
    require: s_perimeter <= 300*mm
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 300}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 303}, expect: fail}
