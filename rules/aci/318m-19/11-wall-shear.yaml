standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_tension:  # Share of the concrete's shear strength that tension leaves
    replaces: true
    formula: max(1 + min(Pu, 0)/(3.5*MPa*Ag), 0)
    examples: [{given: {Pu: -350, Ag: 200000}, expect: 0.5}]
  wall.Vc:  # Shear strength of the concrete
    replaces: true
    cases:
      - {when: Pu < 0, formula: 0.17*k_tension*lam*root_fck*h*lw}
      - {formula: alpha_c*lam*root_fck*h*lw}
    examples: [{given: {Pu: 0, lam: 1, fck: 25, h: 250, lw: 400}, expect: 85}]
  Vn_wall_max:  # Greatest shear strength of a wall
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    replaces: true
    formula: 0.66*root_fck*h*lw
    examples: [{given: {fck: 25, h: 250, lw: 400}, expect: 330}]
  phiVc_out:  # Design shear strength out of the plane
    <<: *secondary
    replaces: true
    clause: Table 22.5.5.1
    formula: phi_shear*max(0.66*min(sqrt(2/(1 + 0.004*d_out/mm)), 1)*lam*cbrt(rho_v*h/(curtains*d_out))*root_fck + min(Pu, 0)/(6*Ag), 0)*lw*d_out
    examples: [{given: {lam: 1, fck: 25, rho_v: 0.008, curtains: 2, Pu: 0, Ag: 1, h: 500, d_out: 250, lw: 400}, expect: 49.5}]
  alpha_c:  # Factor for the wall's proportions
    replaces: true
    cases:
      - {when: given(total_height), formula: "min(max(0.17 + 0.16*(2 - total_height/lw), 0.17), 0.25)"}
      - when: given(lu)
        formula: 0.17
        give: total_height
        at_best: min(max(0.17 + 0.16*(2 - lu/lw), 0.17), 0.25)
        note: &tall {en: "`total_height` is not given, so the wall is taken as tall.", ko: "`total_height` 입력이 없어 높은 벽체로 봅니다."}
      - {formula: 0.17, give: total_height, at_best: 0.25, note: *tall}
    examples: [{given: {total_height: 7 m, lw: 4 m}, expect: 0.21}]
