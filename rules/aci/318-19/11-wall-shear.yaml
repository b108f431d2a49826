standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  wall.d:  # Effective depth in the wall's plane
    formula: lw
    examples: [{given: {lw: 100}, expect: 100}]
  k_tension:  # Share of the concrete's shear strength that tension leaves
    formula: max(1 + min(Pu, 0)/(500*psi*Ag), 0)
    examples: [{given: {Pu: -250, Ag: 1000}, expect: 0.5}]
  wall.Vc:  # Shear strength of the concrete
    cases:
      - {when: Pu < 0, formula: 2*k_tension*lam*root_fck*h*lw}
      - {formula: alpha_c*lam*root_fck*h*lw}
    examples: [{given: {Pu: 0, lam: 1, fck: 4900, h: 10, lw: 20}, expect: 28}]
  Vn_wall_max:  # Greatest shear strength of a wall
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    formula: 8*root_fck*h*lw
    examples: [{given: {fck: 4900, h: 10, lw: 20}, expect: 112}]
  wall_in_shear:  # The shear calls for its own least steel
    formula: Vu > phi_shear*Vc/2
    examples:
      - {given: {Vu: 38, Vc: 100}, expect: true}
      - {given: {Vu: 37, Vc: 100}, expect: false}
  rho_h_shear:  # Least horizontal steel ratio for shear
    <<: *secondary
    clause: 11.6.2
    formula: 0.0025
    examples: [{expect: 0.0025}]
  rho_v_floor:  # Least ratio of the vertical shear bars at their grade
    <<: *secondary
    clause: 11.6.2
    formula: rho_h_shear
    examples: [{expect: 0.0025}]
  rho_v_shear:  # Least vertical steel ratio for shear
    cases:
      - {when: rho_h_required <= rho_h_shear, formula: rho_v_floor}
      - {formula: "max(min(rho_h_shear + 0.5*(2.5 - hw/lw)*max(rho_h - rho_h_shear, 0), rho_h_required), rho_v_floor)"}
    examples: [{given: {rho_h: 0.0045, rho_h_required: 0.004, hw: 180, lw: 120}, expect: 0.0035}]
  phiVc_out:  # Design shear strength out of the plane
    <<: *secondary
    clause: Table 22.5.5.1
    formula: phi_shear*max(8*min(sqrt(2/(1 + d_out/(10*inch))), 1)*lam*cbrt(rho_v*h/(curtains*d_out))*root_fck + min(Pu, 0)/(6*Ag), 0)*lw*d_out
    examples: [{given: {lam: 1, fck: 4900, rho_v: 0.008, curtains: 2, Pu: 0, Ag: 1, h: 20, d_out: 10, lw: 20}, expect: 16.8}]
  alpha_c:
    title: {en: Factor for the wall's proportions, ko: 벽체 형상비 계수}
    cases:
      - {when: given(total_height), formula: "min(max(2 + 2*(2 - total_height/lw), 2), 3)"}
      - when: given(lu)
        formula: 2
        give: total_height
        at_best: min(max(2 + 2*(2 - lu/lw), 2), 3)
        note: &tall {en: "`total_height` is not given, so the wall is taken as tall.", ko: "`total_height` 입력이 없어 높은 벽체로 봅니다."}
      - {formula: 2, give: total_height, at_best: 3, note: *tall}
    examples: [{given: {total_height: 280, lw: 160}, expect: 2.5}]

checks:
  wall.horizontal_spacing:  # Spacing of the horizontal bars for shear
    <<: *secondary
    clause: 11.7.3.1
    when: Vu > phi_shear*Vc
    otherwise: {en: the concrete alone carries the shear, ko: 콘크리트만으로 전단력을 지지합니다}
    require: s_h <= min(lw/5, s_plate_max)
    examples:
      - {given: {Vu: 76, Vc: 100, s_h: 12, lw: 60, h: 12}, expect: pass}
      - {given: {Vu: 76, Vc: 100, s_h: 12.1, lw: 60, h: 12}, expect: fail}
      - {given: {Vu: 75, Vc: 100, s_h: 18, lw: 60, h: 12}, expect: not_applicable}
  wall.vertical_spacing:  # Spacing of the vertical bars for shear
    <<: *secondary
    clause: 11.7.2.1
    when: Vu > phi_shear*Vc
    otherwise: {en: the concrete alone carries the shear, ko: 콘크리트만으로 전단력을 지지합니다}
    require: s_v <= min(lw/3, s_plate_max)
    examples:
      - {given: {Vu: 76, Vc: 100, s_v: 12, lw: 36, h: 12}, expect: pass}
      - {given: {Vu: 76, Vc: 100, s_v: 12.1, lw: 36, h: 12}, expect: fail}
      - {given: {Vu: 75, Vc: 100, s_v: 18, lw: 36, h: 12}, expect: not_applicable}

takes:
  - from: methods/walls.yaml
    rules:
      - wall.Vs  # Shear strength of the horizontal bars
      - wall.phiVn  # Design shear strength
      - rho_h_required  # Horizontal steel ratio that the shear needs
  - from: methods/walls.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - wall.shear: 11.5.4  # Shear strength in the plane
      - wall.shear_out_of_plane: 11.5.5  # Shear strength out of the plane
