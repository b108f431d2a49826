# The rules of ACI 318-19 that carry a unit, with the rounded SI constants.
id: aci-318m-19
title: {en: ACI 318M-19 (SI), ko: ACI 318M-19 (SI)}
extends: aci-318-19
units: SI
standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  Es:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 200000*MPa
    examples: [{expect: 200000}]
  slab.nearly_fixed:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: longest_span <= 3*m
    examples: [{given: {longest_span: 3010}, expect: false}]
  fy_max:
    clause: Table 20.2.2.4(a)
    evidence: unconfirmed
    formula: 690*MPa
    examples: [{expect: 690}]
  Ec:
    clause: 19.2.2.1
    cases:
      - {when: concrete == "normal" and lam == 1, formula: 4700*sqrt(fck*MPa)}
      - {unknown: {en: the modulus of lightweight concrete is not encoded for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 구현되지 않았습니다}}
    examples: [{given: {concrete: normal, fck: 25}, expect: 23500}]
  beta1:
    clause: Table 22.2.2.4.3
    cases:
      - {when: fck >= 55*MPa, formula: 0.65}
      - {formula: "min(0.85 - 0.05*(fck/MPa - 28)/7, 0.85)"}
    examples: [{given: {fck: 42}, expect: 0.75}]
  rho_min:
    clause: 9.6.1.2
    formula: max(0.25*sqrt(fck*MPa), 1.4*MPa)/min(fy, 550*MPa)
    examples: [{given: {fck: 64, fy: 420}, expect: 0.0047619}]
  root_fck:
    formula: min(sqrt(fck*MPa), 8.3*MPa)
    examples: [{given: {fck: 81}, expect: 8.3}]
  beam.root_fck_Vc:
    cases:
      - {when: root_fck < sqrt(fck*MPa) and has_least_stirrups, formula: sqrt(fck*MPa)}
      - {formula: root_fck}
    examples: [{given: {fck: 81, has_least_stirrups: true}, expect: 9}]
  lambda_s:
    clause: 22.5.5.1.3
    formula: min(sqrt(2/(1 + 0.004*d/mm)), 1)
    examples: [{given: {d: 1750}, expect: 0.5}]
  vc_one_way:
    clause: Table 22.5.5.1
    cases:
      - {when: not has_least_stirrups, formula: 0.66*lambda_s*lam*cbrt(rho_w)*root_fck_Vc}
      - {when: shear_method == "detailed", formula: "max(0.17, 0.66*cbrt(rho_w))*lam*root_fck_Vc"}
      - {formula: 0.17*lam*root_fck_Vc}
    examples: [{given: {has_least_stirrups: false, lambda_s: 1, lam: 1, rho_w: 0.008, fck: 25}, expect: 0.66}]
  Vc:
    clause: Table 22.5.5.1
    cases:
      - {when: Pu == 0, formula: "min(vc_one_way, 0.42*lam*root_fck_Vc)*bw*d"}
      - {formula: "min(max(vc_one_way + min(Pu/(6*Ag), 0.05*fck), 0), 0.42*lam*root_fck_Vc)*bw*d"}
    examples: [{given: {Pu: 0, vc_one_way: 1, lam: 1, fck: 25, bw: 250, d: 400}, expect: 100}]
  fyt_shear:
    clause: Table 20.2.2.4(a)
    formula: min(fyt, 420*MPa)
    examples: [{given: {fyt: 550}, expect: 420}]
  Vs_max:
    clause: 22.5.1.2
    formula: 0.66*root_fck*bw*d
    examples: [{given: {fck: 25, bw: 250, d: 400}, expect: 330}]
  is_shallow:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: h <= 250*mm or (has_flange and h <= min(max(2.5*hf, bw/2), 600*mm))
    examples: [{given: {h: 240 mm}, expect: true}]
  needs_stirrups:
    clause: 9.6.3.1
    formula: Vu > phi_shear*Vc or (not is_shallow and Vu > phi_shear*0.083*lam*root_fck*bw*d)
    examples: [{given: {Vu: 33.2, Vc: 1000, is_shallow: false, lam: 1, fck: 25, bw: 250, d: 400}, expect: true}]
  close_stirrups:
    clause: Table 9.7.6.2.2
    formula: Vs_required > 0.33*root_fck*bw*d
    examples: [{given: {Vs_required: 166.65, fck: 25, bw: 250, d: 400}, expect: true}]
  s_vertical:
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/4, 300*mm)"}
      - {formula: "min(d/2, 600*mm)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 600}]
  v_min_stirrups:
    clause: Table 9.6.3.4
    formula: max(0.062*sqrt(fck*MPa), 0.35*MPa)
    examples: [{given: {fck: 64}, expect: 0.496}]
  k_axial:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(0.33*Ag*lam*root_fck), 0))"}
    examples: [{given: {Pu: 0}, expect: 1}]
  T_threshold:
    clause: Table 22.7.4.1(a)
    formula: phi_shear*0.083*lam*root_fck*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {lam: 1, fck: 25, k_axial: 1, A_void: 0, Acp: 160000, pcp: 1600}, expect: 4.98}]
  T_design:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: torsion == "compatibility" and k_axial > 0, formula: "min(Tu, phi_shear*0.33*lam*root_fck*Acp**2/pcp*k_axial)"}
      - {formula: Tu}
    examples: [{given: {torsion: equilibrium, Tu: 30}, expect: 30}]
  v_limit:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: phi_shear*(Vc/(bw*d) + 0.66*root_fck)
    examples: [{given: {Vc: 0, fck: 25, bw: 250, d: 400}, expect: 2.475}]
  fy_torsion:
    clause: Table 20.2.2.4(a)
    formula: min(fy, 420*MPa)
    examples: [{given: {fy: 550}, expect: 420}]
  Al_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.42*root_fck*Acp/fy_torsion - max(At_per_s, 0.175*MPa*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 25, fy: 420, fyt: 420, At_per_s: 0, Acp: 160000, bw: 400, ph: 1300}, expect: 583.333}]
  s_crack:
    clause: Table 24.3.2
    formula: min(380*mm*(280*MPa/fs) - 2.5*cc, 300*mm*(280*MPa/fs))
    examples: [{given: {fy: 420, cc: 50}, expect: 255}]
  s_skin:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: min(380*mm*(280*MPa/fs_skin) - 2.5*cc_side, 300*mm*(280*MPa/fs_skin))
    examples: [{given: {fy: 420, cc_side: 50}, expect: 255}]
  cover_interior:
    clause: Table 20.5.1.3.1
    formula: 40*mm
    examples: [{expect: 40}]
  slab.cover_interior:
    clause: Table 20.5.1.3.1
    also: [wall]
    cases:
      - {when: given(db) and db <= 36*mm, formula: 20*mm}
      - {formula: 40*mm}
    examples: [{given: {db: 13 mm}, expect: 20}]
  cover_min:
    clause: Table 20.5.1.3.1
    cases:
      - {when: exposure == "underwater", unknown: {en: the cover for concrete cast under water is not known for this edition, ko: 이 기준의 수중 타설 피복두께는 확인되지 않았습니다}}
      - {when: exposure == "earth", formula: 75*mm}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 40*mm}
      - {when: exposure == "weather", formula: 50*mm}
      - {formula: cover_interior}
    examples: [{given: {exposure: earth}, expect: 75}]
  s_clear_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(25*mm, db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 25}]
  column.s_clear_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(40*mm, 1.5*db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 40}]
  fr:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.62*lam*sqrt(fck*MPa)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.1}]
  k_fy:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.4 + fy/(700*MPa)
    examples: [{given: {fy: 420}, expect: 1}]
  P0:
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= 550*MPa, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: "0.85*fck*(Ag - Ast) + min(fy, 550*MPa)*Ast"}
    examples: [{given: {fck: 30 MPa, Ag: 304000 mm2, Ast: 4000 mm2, fy: 400 MPa}, expect: 9250 kN}]
  e_min_fixed:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 15*mm
    examples: [{expect: 15}]
  s_unsupported:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 150*mm
    examples: [{expect: 150}]
  fyt_spiral_max:
    clause: Table 20.2.2.4(a)
    evidence: unconfirmed
    formula: 690*MPa
    examples: [{expect: 690}]
  s_plate_max:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: min(3*h, 450*mm)
    examples: [{given: {h: 1 m}, expect: 450}]
  rho_v_basic:
    clause: Table 11.6.1
    cases:
      - {when: fy_vertical >= 420*MPa and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples: [{given: {fy: 420, db_v: 13 mm}, expect: 0.0012}]
  rho_h_basic:
    clause: Table 11.6.1
    cases:
      - {when: fyt >= 420*MPa and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 420, db_h: 13 mm}, expect: 0.002}]
  h_wall_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: basement, formula: "max(l_supported/25, 190*mm)"}
      - {when: may_be_basement, formula: "max(l_supported/25, 190*mm)", give: basement, at_best: "max(l_supported/25, 100*mm)"}
      - {formula: "max(l_supported/25, 100*mm)"}
    examples: [{given: {basement: true, lu: 1 m}, expect: 190}]
  alpha_c:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: given(total_height), formula: "min(max(0.17 + 0.16*(2 - total_height/lw), 0.17), 0.25)"}
      - {when: given(lu), formula: 0.17, give: total_height, at_best: "min(max(0.17 + 0.16*(2 - lu/lw), 0.17), 0.25)", note: &tall {en: "`total_height` is not given, so the wall is taken as tall.", ko: "`total_height` 입력이 없어 높은 벽체로 봅니다."}}
      - {formula: 0.17, give: total_height, at_best: 0.25, note: *tall}
    examples: [{given: {total_height: 7 m, lw: 4 m}, expect: 0.21}]
  k_tension:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(1 + min(Pu, 0)/(3.5*MPa*Ag), 0)
    examples: [{given: {Pu: -350, Ag: 200000}, expect: 0.5}]
  wall.Vc:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: Pu < 0, formula: 0.17*k_tension*lam*root_fck*h*lw}
      - {formula: alpha_c*lam*root_fck*h*lw}
    examples: [{given: {Pu: 0, lam: 1, fck: 25, h: 250, lw: 400}, expect: 85}]
  Vn_wall_max:
    formula: 0.66*root_fck*h*lw
    examples: [{given: {fck: 25, h: 250, lw: 400}, expect: 330}]
  phiVc_out:
    clause: Table 22.5.5.1
    formula: phi_shear*max(0.66*min(sqrt(2/(1 + 0.004*d_out/mm)), 1)*lam*cbrt(rho_v*h/(curtains*d_out))*root_fck + min(Pu, 0)/(6*Ag), 0)*lw*d_out
    examples: [{given: {lam: 1, fck: 25, rho_v: 0.008, curtains: 2, Pu: 0, Ag: 1, h: 500, d_out: 250, lw: 400}, expect: 49.5}]
  vc:
    clause: Table 22.6.5.2
    formula: lambda_s*lam*root_fck*min(0.33, 0.17*(1 + 2/beta_column), 0.083*(2 + alpha_s*d/bo))
    examples: [{given: {lambda_s: 1, lam: 1, fck: 25, beta_column: 4, alpha_s: 40, d: 1 m, bo: 8 m}, expect: 1.275}]
  k_top:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete_below > 300*mm, formula: 1.3}
      - {formula: "1.0"}
    examples: [{given: {concrete_below: 1 m}, expect: 1.3}]
  k_grade:
    clause: 25.4.2.4
    cases:
      - {when: fy <= 420*MPa, formula: "1.0"}
      - {when: fy <= 550*MPa, formula: 1.15}
      - {formula: 1.3}
    examples: [{given: {fy: 550}, expect: 1.15}]
  ld_formula:
    clause: 25.4.2.4
    cases:
      - {when: development_method == "detailed", formula: "1/1.1*db*fy/root_fck_bond*k_position*k_size*k_grade/min((c_bond + Ktr)/db, 2.5)", clause: 25.4.2.4}
      - {when: well_spaced and db <= 19.1*mm, formula: db*fy*k_position*k_grade/(2.1*root_fck_bond), clause: Table 25.4.2.3}
      - {when: well_spaced, formula: db*fy*k_position*k_grade/(1.7*root_fck_bond), clause: Table 25.4.2.3}
      - {when: db <= 19.1*mm, formula: db*fy*k_position*k_grade/(1.4*root_fck_bond), clause: Table 25.4.2.3}
      - {formula: db*fy*k_position*k_grade/(1.1*root_fck_bond), clause: Table 25.4.2.3}
    examples: [{given: {well_spaced: true, db: 25, fy: 420, root_fck_bond: 5, k_position: 1}, expect: 1235.29}]
  ld:
    clause: 25.4.2.4
    formula: max(ld_formula*k_spare, 300*mm)
    examples: [{given: {ld_formula: 1}, expect: 300}]
  ldc:
    clause: 25.4.9
    formula: max(db*fy*0.24/root_fck_bond, 0.043*db*fy/MPa, 200*mm)
    examples: [{given: {db: 25, fy: 420, root_fck_bond: 5}, expect: 504}]
  ldh:
    clause: 25.4.3.1
    formula: max(fy*k_hook*min(fck/(105*MPa) + 0.6, 1)*(db/mm)**1.5*mm/(23*root_fck_bond), 8*db, 150*mm)
    examples: [{given: {fck: 64, db: 25, fy: 420, k_hook: 1, root_fck_bond: 8}, expect: 285.326}]
  lap_tension:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 300*mm)"}
      - {formula: "max(1.3*ld_formula, 300*mm)"}
    examples: [{given: {lap_class: B, ld_formula: 1 m}, expect: 1.3 m}]
  lap_basic:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: fy <= 420*MPa, formula: "max(0.071*fy/MPa*db, 300*mm)"}
      - {when: fy <= 550*MPa, formula: "max((0.13*fy/MPa - 24)*db, 300*mm)"}
      - {formula: "max((0.13*fy/MPa - 24)*db, lap_tension)"}
    examples: [{given: {db: 25, fy: 420}, expect: 745.5}]
  lap_compression:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: fck < 21*MPa, formula: "4/3*max(lap_basic*k_lap_ties, 300*mm)"}
      - {formula: "max(lap_basic*k_lap_ties, 300*mm)"}
    examples: [{given: {fck: 18 MPa, lap_basic: 600}, expect: 800}]
  s_across_max:
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/2, 300*mm)"}
      - {formula: "min(d, 600*mm)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 600}]
  reduction_allowed:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: q_live <= 4.8*kPa
    examples: [{given: {q_live: 4.8}, expect: true}, {given: {q_live: 4.9}, expect: false}]
  k_side:
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 420*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 550, fy: 280}, expect: 1.5}]
  k_comp:
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 420*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 550, fy: 280}, expect: 1.5}]

checks:
  beam.torsion_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s <= min(ph/8, 300*mm)
    examples: [{given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, s: 310 mm, ph: 9 m}, expect: fail}]
  beam.torsion_bar_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s_perimeter <= 300*mm
    examples: [{given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 310 mm}, expect: fail}]
  beam.skin_steel:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    when: h > 900*mm
    require: s_side <= s_skin
    examples: [{given: {h: 1 m, s_side: 30, s_skin: 10}, expect: fail}]
  column.spiral_pitch:
    clause: 25.7.3
    require: s - ds <= 75*mm
    examples: [{given: {has_spiral: true, s: 90 mm, ds: 10 mm}, expect: fail}]
  column.spiral_gap:
    clause: 25.7.3
    require: s_end - ds >= max(25*mm, s_aggregate)
    examples: [{given: {has_spiral: true, s_end: 30 mm, ds: 10 mm, aggregate: 15 mm}, expect: fail}]
  slab.shrinkage_spacing:
    require: s_distribution <= min(5*h, 450*mm)
    examples: [{given: {s_distribution: 500 mm, h: 150 mm}, expect: fail}]
  wall.curtains:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    when: h > 250*mm and not basement
    require: curtains >= 2
    examples: [{given: {h: 300 mm, basement: false, curtains: 1}, expect: fail}]
  footing.min_depth:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: d >= 150*mm
    examples: [{given: {d: 140 mm}, expect: fail}]
  pile_cap.min_depth:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: d >= 300*mm
    examples: [{given: {d: 290 mm}, expect: fail}]
