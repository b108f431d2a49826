# The code's text was not at hand. A clause number appears only where the source shows it.
# Bar sizes are told apart by diameter in mm, so that ASTM and KS bars both work: #5 is 15.9, #6 is 19.1 and #11 is 35.8.
id: my-aci-318-19
title: {en: ACI 318-19 (inch-pound), ko: ACI 318-19 (인치-파운드)}
scope:
  en: Cast-in-place reinforced concrete without prestress, outside the seismic chapter. Geotechnical limits are not part of it.
  ko: 프리스트레스를 가하지 않은 현장치기 철근콘크리트이며 내진 규정은 제외합니다. 지반 관련 한계값은 이 기준에 없습니다.
extends: kds-2022
new_code: true
units: US
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

adopts:
  - evidence: secondary
    rules:
      - {phi: "Table 21.2.2", phi_compression: "Table 21.2.2"}
      - {phi_shear: "Table 21.2.1", phi_bearing: "Table 21.2.1"}
      - {fy_design: "Table 20.2.2.4(a)", f_yield: "Table 20.2.2.4(a)", "*.yield_strength": "Table 20.2.2.4(a)"}
      - {eps_squash: "22.2.2.1"}
      - {beam.ductility: "9.3.3", slab.ductility: "7.3.3", P_flexural: "9.3.3", acts_as_column: "9.3.3"}
      - {beam.min_stirrups: "9.6.3.1", Av_min: "Table 9.6.3.4", Av_needed: "9.6.3.1", Av_shear: "9.6.3.1"}
      - {beam.stirrup_spacing: "Table 9.7.6.2.2"}
      - {beam.shear: "22.5.1.2", Vs: "22.5.1.2"}
      - {needs_torsion_steel: "Table 22.7.4.1(a)"}
      - {"*.crack_spacing": "Table 24.3.2"}
      - {"*.cover": "Table 20.5.1.3.1"}
      - {column.min_steel: "10.6.1.1", column.max_steel: "10.6.1.1"}
      - {column.tie_size: "25.7.2", column.tie_spacing: "25.7.2", ds_min: "25.7.2", s_tie_max: "25.7.2"}
      - {column.spiral_ratio: "25.7.3", column.spiral_size: "25.7.3", rho_spiral_min: "25.7.3"}
      - {short_limit_?: "Ch. 6", slenderness_?: "Ch. 6", end_ratio_?: "Ch. 6"}
      - {slab.min_steel: "7.6.1"}
      - {slab.shrinkage_steel: "24.4.3.2"}
      - {wall.min_vertical: "Table 11.6.1", wall.min_horizontal: "Table 11.6.1", rho_v_min: "Table 11.6.1", rho_h_min: "Table 11.6.1"}
      - {wall.axial: "11.5.3.1", phiPnw: "11.5.3.1", phi_wall: "11.5.3.1"}
      - {"*.punching": "Table 22.6.5.2", pile_cap.pile_punching: "Table 22.6.5.2", phiVc_punching: "Table 22.6.5.2"}
      - {Ktr: "25.4.2.4", "*.development": "25.4.2.4"}
      - {"*.hook_development": "25.4.3.1"}
      - {"*.compression_development": "25.4.9"}
  - evidence: secondary
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    rules: [beam.flexure, footing.flexure, phiMn0, phiMn, beam.phiMn, beam.Pn, phiVn, phiVc, Vs_provided, Vs_required,
      root_fck_Vc, x_shear, footing.one_way_shear, column.interaction, column.axial_max, phiPn_max]
  - evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [shear_method, development_method, column_stiffness, wall_method, heel_method, live_load_factor, fs,
      footing.ductility, pile_cap.ductility, retaining_wall.ductility, gamma_L,
      coefficients_apply, C_*, beam.nearly_fixed, redistribution_max, beam.redistribution, bf_thickness,
      bf_spacing, bf_max, beam.flange_*, is_deep, beam.deep_beam, beam.lateral_support, beam.axial_tension, overhang,
      A_overhang, flange_in_torsion, beam.Acp, beam.pcp, v_torsion, v_combined, resists_torsion, At, phiTn, At_per_s,
      Al_required, As_spare, As_comp_spare, Al_available, "*.torsion", beam.torsion_*, xi*, "*.depth_divisor",
      k_density, h_min, Mcr*, averages_stiffness, Ie_dead, Ie_total, lambda_delta, delta, delta_max, needs_deflection,
      deflection_suffices, beam.min_depth, slab.min_thickness, "*.deflection", s_aggregate, "*.aggregate",
      "*.clear_spacing", beam.layer_spacing, beam.skin_steel, k_gyration, sways, sway_possible, phi_stiffness, beta_dns, magnifier*,
      is_slender_?, EI_?, Pc_?, sway_index_?, buckling_?, delta_s_?, M2_?, M_least_?, Cm_?, delta_ns_?, M_magnified_?,
      Mc?, is_unstable, column.too_slender, column.magnifier, storey_unknown, "*.slenderness", column.d,
      column.is_shallow, column.shear, column.min_stirrups, column.stirrup_spacing, column.biaxial_shear,
      column.bar_count, bar_count_min, legs_needed, column.tie_legs, rho_spiral, column.spiral_pitch,
      column.spiral_gap, column.spiral_strength, slab.flexure, slab.shear, slab.one_way, slab.shrinkage_spacing,
      "*.bar_spacing", l_effective, empirical_applies, needs_section, wall.tie_size, wall.interaction, wall.out_of_plane, wall.curtains, wall.ties,
      wall.min_thickness, wall.bearing, wall.shear*, wall.Vs, wall.phiVn, wall_in_shear, rho_h_required, rho_v_shear,
      wall.*al_spacing, pile_band, bearing_spread, "*.bearing", pile_cap.pile_reaction, pile_cap.pile_uplift,
      pile_cap.flexure, pile_cap.one_way_shear, pile_cap.weighted_*, "*.top_*", "*.band", "*.column_bearing", "*.moment_transfer",
      footing.min_*, pile_cap.min_*, retaining_wall.heel_is_relieved, retaining_wall.flexure, retaining_wall.shear,
      retaining_wall.min_steel, retaining_wall.min_horizontal, retaining_wall.horizontal_spacing,
      k_coating, k_position, k_size, well_spaced, c_bond, "*.lap", "*.compression_lap", "*.lap_size",
      column.lap_in_tension, column.lap_class, column.bracing, retaining_wall.plain_concrete]
remove: [gain_*, "*_at_age", creep_*, shrinkage_*, confin*,
  eta, eps_co, n_parabola, punching_relief, ks, kbo, fte, cot_psi, rho_punching, cu, vnT, phiMF_*, phiMv_*,
  transfer_x, transfer_y, alpha_H, delta_f, fcm, crack_environment, kappa_cr, M_min, beam.Vc, Vc_simple, Mm,
  Vc_ceiling, shear_span_term, Vc_detailed, Vc_web, Vc_flexure, wall.fyt_shear, s_pile_usual, q_presumed,
  phiVc_floor, "*.punching_anchorage", k_hook_cover, retaining_wall.tapered_min_steel, retaining_wall.min_depth,
  column.lapped_steel, slab.absolute_thickness, wall.as_column, pile_cap.strut_and_tie, retaining_wall.min_thickness]
rules: [common/rectangular-block.yaml, common/least-steel-area.yaml, common/eccentric-shear.yaml]

options:
  live_load_factor:
    note: {en: "`reduced` is not for garages, places of assembly or live loads over 100 psf.", ko: "`reduced`는 차고, 공공집회 장소, 활하중 100 psf 초과 장소에는 쓸 수 없습니다."}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    choices: [full, reduced]

combinations:
  U1: {clause: Table 5.3.1, formula: "1.4*D"}
  U2: {clause: Table 5.3.1, formula: "1.2*D + 1.6*L + 0.5*either(Lr, S, R)"}
  U3: {clause: Table 5.3.1, formula: "1.2*D + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W)"}
  U4: {clause: Table 5.3.1, formula: "1.2*D + 1.0*W + gamma_L*L + 0.5*either(Lr, S, R)"}
  U5: {clause: Table 5.3.1, formula: "1.2*D + 1.0*E + gamma_L*L + 0.2*S"}
  U6: {clause: Table 5.3.1, formula: "0.9*D + either(1.0*W, 1.0*E)"}
  U7: {title: {en: The same with fluid and earth, ko: 유체압과 토압을 포함한 조합}, evidence: unconfirmed, source: General knowledge of the code with no source at hand, formula: "either(1.4*(D + F + Hv), 1.2*(D + F + Hv) + either(1.6*L + 0.5*either(Lr, S, R), 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W), 1.0*W + gamma_L*L + 0.5*either(Lr, S, R), 1.0*E + gamma_L*L + 0.2*S), 0.9*(D + Hv) + either(1.0*W, 1.0*E)) + either(1.6*Hh, 0)"}

quantities:
  phi_tension:
    clause: Table 21.2.2
    formula: "0.90"
    examples: [{expect: 0.9}]
  column.phi_compression:
    clause: Table 21.2.2
    cases:
      - {when: has_spiral, formula: 0.75}
      - {formula: 0.65}
    examples: [{given: {has_spiral: true}, expect: 0.75}]
  eps_tension_limit:
    clause: Table 21.2.2
    formula: eps_y + 0.003
    examples: [{given: {fy: 58000}, expect: 0.005}]
  eps_t_min:
    clause: 9.3.3
    formula: eps_tension_limit
    examples: [{given: {fy: 58000}, expect: 0.005}]
  bf_span:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: flange_sides == 2, formula: 2*ln/8 + b}
      - {formula: ln/12 + b}
    examples: [{given: {flange_sides: 2, ln: 240, b: 12}, expect: 72}]
  has_least_stirrups:
    title: {en: The least stirrups are provided, ko: 최소 전단철근의 배치 여부}
    clause: Table 22.5.5.1
    formula: "false"
    examples: [{expect: false}]
  beam.has_least_stirrups:
    clause: Table 22.5.5.1
    also: [column]
    formula: has_stirrups and Av_shear >= Av_min
    examples: [{given: {has_stirrups: true, Av_shear: 0.22, Av_min: 0.1}, expect: true}]
  column.needs_stirrups:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: Vu > phi_shear*Vc/2
    examples: [{given: {Vu: 40, Vc: 100}, expect: true}]
  s_max:
    note: {en: Inclined stirrups get no wider spacing., ko: 경사스터럽에도 같은 간격을 적용합니다.}
    clause: Table 9.7.6.2.2
    formula: s_vertical
    examples: [{given: {s_vertical: 10}, expect: 10}]
  fyt_torsion:
    clause: Table 20.2.2.4(a)
    formula: fyt_shear
    examples: [{given: {fyt: 80000}, expect: 60000}]
  Ie_dead_span:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_dead <= 2/3*Mcr, formula: Ig}
      - {formula: "min(Icr/(1 - (2/3*Mcr/M_dead)**2*(1 - Icr/Ig)), Ig)"}
    examples: [{given: {M_dead: 40, Mcr: 30, Ig: 1000, Icr: 200}, expect: 250}]
  Ie_total_span:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_total <= 2/3*Mcr, formula: Ig}
      - {formula: "min(Icr/(1 - (2/3*Mcr/M_total)**2*(1 - Icr/Ig)), Ig)"}
    examples: [{given: {M_total: 40, Mcr: 30, Ig: 1000, Icr: 200}, expect: 250}]
  Ie_dead_end:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_dead_end <= 2/3*Mcr_end, formula: Ig}
      - {formula: "min(Icr_end/(1 - (2/3*Mcr_end/M_dead_end)**2*(1 - Icr_end/Ig)), Ig)"}
    examples: [{given: {M_dead_end: 40, Mcr_end: 30, Ig: 1000, Icr_end: 200}, expect: 250}]
  Ie_total_end:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_total_end <= 2/3*Mcr_end, formula: Ig}
      - {formula: "min(Icr_end/(1 - (2/3*Mcr_end/M_total_end)**2*(1 - Icr_end/Ig)), Ig)"}
    examples: [{given: {M_total_end: 40, Mcr_end: 30, Ig: 1000, Icr_end: 200}, expect: 250}]
  rho_shrinkage:
    clause: 24.4.3.2
    formula: 0.0018
    examples: [{expect: 0.0018}]
  As_shrinkage:
    clause: 24.4.3.2
    formula: rho_shrinkage*b*h
    examples: [{given: {b: 12, h: 10}, expect: 0.216}]
  is_wall_steel:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: "true"
    examples: [{expect: true}]
  wall.d:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: lw
    examples: [{given: {lw: 100}, expect: 100}]
  rho_h_shear:
    clause: 11.6.2
    formula: 0.0025
    examples: [{expect: 0.0025}]
  k_hook:
    title: {en: "Factor for the coating, ties and place of a hook", ko: "갈고리의 도막, 횡구속, 위치 계수"}
    symbol: psi_h
    note: {en: No credit is taken for ties or side cover., ko: 횡철근과 측면 피복의 효과는 고려하지 않습니다.}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: epoxy, formula: 1.2*1.6*1.25}
      - {when: bar_gap >= 5*db, formula: 1.25}
      - {formula: 1.6*1.25}
    examples: [{given: {epoxy: false, bar_gap: 2, db: 1}, expect: 2}]
  lam:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete == "lightweight", formula: 0.75}
      - {when: concrete == "sand_lightweight", formula: 0.85}
      - {when: given(density) and density <= 2160*kg/m**3, unknown: {en: this density is that of lightweight concrete; give `concrete`, ko: 경량콘크리트의 단위질량입니다. `concrete`를 입력하십시오}}
      - {formula: 1.0}
    examples: [{given: {concrete: normal, density: 2050 kg/m3}, expect: unknown}]
  root_fck_bond:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: lam < 1, formula: 0.75*root_fck}
      - {formula: root_fck}
    examples: [{given: {lam: 0.85, root_fck: 60}, expect: 45}]
  slab.nearly_fixed:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: longest_span <= 120*inch
    examples: [{given: {longest_span: 120}, expect: true}]
  Es:
    source: StructurePoint's tied-column example, which this value reproduces
    formula: 29000000*psi
    examples: [{expect: 29000000.0}]
  fy_max:
    clause: Table 20.2.2.4(a)
    formula: 100000*psi
    examples: [{expect: 100000}]
  Ec:
    clause: 19.2.2.1
    cases:
      - {when: concrete == "normal" and lam == 1, formula: 57000*sqrt(fck*psi)}
      - {unknown: {en: the modulus of lightweight concrete is not encoded for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 구현되지 않았습니다}}
    examples: [{given: {concrete: normal, fck: 4900}, expect: 3.99e+06}]
  beta1:
    clause: Table 22.2.2.4.3
    cases:
      - {when: fck >= 8000*psi, formula: 0.65}
      - {formula: "min(0.85 - 0.05*(fck/psi - 4000)/1000, 0.85)"}
    examples: [{given: {fck: 6000}, expect: 0.75}]
  rho_min:
    title: {en: Least tension steel ratio, ko: 최소 인장철근비}
    clause: 9.6.1.2
    formula: max(3*sqrt(fck*psi), 200*psi)/min(fy, 80000*psi)
    examples: [{given: {fck: 10000, fy: 60000}, expect: 0.005}]
  root_fck:
    formula: min(sqrt(fck*psi), 100*psi)
    examples: [{given: {fck: 12100}, expect: 100}]
  beam.root_fck_Vc:
    cases:
      - {when: root_fck < sqrt(fck*psi) and has_least_stirrups, formula: sqrt(fck*psi)}
      - {formula: root_fck}
    examples: [{given: {fck: 12100, has_least_stirrups: true}, expect: 110}]
  lambda_s:
    title: {en: Size factor, ko: 크기효과 계수}
    clause: 22.5.5.1.3
    formula: min(sqrt(2/(1 + d/(10*inch))), 1)
    examples: [{given: {d: 70}, expect: 0.5}]
  vc_one_way:
    title: {en: "Shear stress that the concrete carries, before axial force", ko: 축력 고려 전 콘크리트의 전단응력강도}
    symbol: v_c0
    clause: Table 22.5.5.1
    unit: MPa
    cases:
      - {when: not has_least_stirrups, formula: 8*lambda_s*lam*cbrt(rho_w)*root_fck_Vc}
      - {when: shear_method == "detailed", formula: "max(2, 8*cbrt(rho_w))*lam*root_fck_Vc"}
      - {formula: 2*lam*root_fck_Vc}
    examples: [{given: {has_least_stirrups: false, lambda_s: 1, lam: 1, rho_w: 0.008, fck: 4900}, expect: 112}]
  Vc:
    clause: Table 22.5.5.1
    cases:
      - {when: Pu == 0, formula: "min(vc_one_way, 5*lam*root_fck_Vc)*bw*d"}
      - {formula: "min(max(vc_one_way + min(Pu/(6*Ag), 0.05*fck), 0), 5*lam*root_fck_Vc)*bw*d"}
    examples: [{given: {Pu: 0, vc_one_way: 140, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 28}]
  fyt_shear:
    clause: Table 20.2.2.4(a)
    formula: min(fyt, 60000*psi)
    examples: [{given: {fyt: 80000}, expect: 60000}]
  Vs_max:
    clause: 22.5.1.2
    formula: 8*root_fck*bw*d
    examples: [{given: {fck: 4900, bw: 10, d: 20}, expect: 112}]
  is_shallow:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: h <= 10*inch or (has_flange and h <= min(max(2.5*hf, bw/2), 24*inch))
    examples: [{given: {h: 240 mm}, expect: true}]
  needs_stirrups:
    clause: 9.6.3.1
    formula: Vu > phi_shear*Vc or (not is_shallow and Vu > phi_shear*lam*root_fck*bw*d)
    examples: [{given: {Vu: 11.2, Vc: 1000, is_shallow: false, lam: 1, fck: 4900, bw: 10, d: 20}, expect: true}]
  close_stirrups:
    title: {en: The shear halves the spacing, ko: 전단철근 간격을 절반으로 줄이는지 여부}
    clause: Table 9.7.6.2.2
    formula: Vs_required > 4*root_fck*bw*d
    examples: [{given: {Vs_required: 56.56, fck: 4900, bw: 10, d: 20}, expect: true}]
  s_vertical:
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/4, 12*inch)"}
      - {formula: "min(d/2, 24*inch)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 24}]
  v_min_stirrups:
    clause: Table 9.6.3.4
    formula: max(0.75*sqrt(fck*psi), 50*psi)
    examples: [{given: {fck: 10000}, expect: 75}]
  k_axial:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(4*Ag*lam*root_fck), 0))"}
    examples: [{given: {Pu: 0}, expect: 1}]
  T_threshold:
    clause: Table 22.7.4.1(a)
    formula: phi_shear*lam*root_fck*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {lam: 1, fck: 4900, k_axial: 1, A_void: 0, Acp: 400, pcp: 80}, expect: 8.75}]
  T_design:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: torsion == "compatibility" and k_axial > 0, formula: "min(Tu, phi_shear*4*lam*root_fck*Acp**2/pcp*k_axial)"}
      - {formula: Tu}
    examples: [{given: {torsion: equilibrium, Tu: 30}, expect: 30}]
  v_limit:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: phi_shear*(Vc/(bw*d) + 8*root_fck)
    examples: [{given: {Vc: 0, fck: 4900, bw: 10, d: 20}, expect: 420}]
  fy_torsion:
    clause: Table 20.2.2.4(a)
    formula: min(fy, 60000*psi)
    examples: [{given: {fy: 80000}, expect: 60000}]
  Al_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 5*root_fck*Acp/fy_torsion - max(At_per_s, 25*psi*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 4900, fy: 60000, fyt: 60000, At_per_s: 0, Acp: 400, bw: 20, ph: 70}, expect: 1.75}]
  s_crack:
    clause: Table 24.3.2
    formula: min(15*inch*(40000*psi/fs) - 2.5*cc, 12*inch*(40000*psi/fs))
    examples: [{given: {fy: 60000, cc: 2}, expect: 10}]
  s_skin:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: min(15*inch*(40000*psi/fs) - 2.5*cc_side, 12*inch*(40000*psi/fs))
    examples: [{given: {fy: 60000, cc_side: 2}, expect: 10}]
  cover_interior:
    clause: Table 20.5.1.3.1
    formula: 1.5*inch
    examples: [{expect: 1.5}]
  slab.cover_interior:
    clause: Table 20.5.1.3.1
    also: [wall]
    cases:
      - {when: given(db) and db <= 36*mm, formula: 0.75*inch}
      - {formula: 1.5*inch}
    examples: [{given: {db: 13 mm}, expect: 0.75}]
  cover_min:
    clause: Table 20.5.1.3.1
    cases:
      - {when: exposure == "underwater", unknown: {en: the cover for concrete cast under water is not known for this edition, ko: 이 기준의 수중 타설 피복두께는 확인되지 않았습니다}}
      - {when: exposure == "earth", formula: 3*inch}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 1.5*inch}
      - {when: exposure == "weather", formula: 2*inch}
      - {formula: cover_interior}
    examples: [{given: {exposure: earth}, expect: 3}]
  s_clear_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(1*inch, db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 1}]
  column.s_clear_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(1.5*inch, 1.5*db, s_aggregate)
    examples: [{given: {db: 19 mm, aggregate: 15 mm}, expect: 1.5}]
  fr:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 7.5*lam*sqrt(fck*psi)
    examples: [{given: {lam: 1, fck: 4900}, expect: 525}]
  k_fy:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.4 + fy/(100000*psi)
    examples: [{given: {fy: 60000}, expect: 1}]
  P0:
    formula: 0.85*fck*(Ag - Ast) + min(fy, 80000*psi)*Ast
    examples: [{given: {fck: 30 MPa, Ag: 304000 mm2, Ast: 4000 mm2, fy: 400 MPa}, expect: 9250 kN}]
  e_min_fixed:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.6*inch
    examples: [{expect: 0.6}]
  s_unsupported:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 6*inch
    examples: [{expect: 6}]
  fyt_spiral_max:
    clause: Table 20.2.2.4(a)
    formula: 100000*psi
    examples: [{expect: 100000}]
  s_plate_max:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: min(3*h, 18*inch)
    examples: [{given: {h: 1 m}, expect: 18}]
  rho_v_basic:
    clause: Table 11.6.1
    cases:
      - {when: fy >= 60000*psi and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples: [{given: {fy: 60000, db_v: 13 mm}, expect: 0.0012}]
  rho_h_basic:
    clause: Table 11.6.1
    cases:
      - {when: fyt >= 60000*psi and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 60000, db_h: 13 mm}, expect: 0.002}]
  h_wall_min:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: basement, formula: "max(lu/25, 7.5*inch)"}
      - {formula: "max(lu/25, 4*inch)"}
    examples: [{given: {basement: true, lu: 1 m}, expect: 7.5}]
  alpha_c:
    title: {en: Factor for the wall's proportions, ko: 벽체 형상비 계수}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: given(total_height), formula: "min(max(2 + 2*(2 - total_height/lw), 2), 3)"}
      - {formula: 2, note: {en: "`total_height` is not given, so the wall is taken as tall.", ko: "`total_height` 입력이 없어 높은 벽체로 봅니다."}}
    examples: [{given: {total_height: 7 m, lw: 4 m}, expect: 2.5}]
  k_tension:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: max(1 + min(Pu, 0)/(500*psi*Ag), 0)
    examples: [{given: {Pu: -250, Ag: 1000}, expect: 0.5}]
  wall.Vc:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: Pu < 0, formula: 2*k_tension*lam*root_fck*h*lw}
      - {formula: alpha_c*lam*root_fck*h*lw}
    examples: [{given: {Pu: 0, lam: 1, fck: 4900, h: 10, lw: 20}, expect: 28}]
  Vn_wall_max:
    formula: 8*root_fck*h*lw
    examples: [{given: {fck: 4900, h: 10, lw: 20}, expect: 112}]
  phiVc_out:
    clause: Table 22.5.5.1
    formula: phi_shear*max(8*min(sqrt(2/(1 + d_out/(10*inch))), 1)*lam*cbrt(rho_v*h/(curtains*d_out))*root_fck + min(Pu, 0)/(6*Ag), 0)*lw*d_out
    examples: [{given: {lam: 1, fck: 4900, rho_v: 0.008, curtains: 2, Pu: 0, Ag: 1, h: 20, d_out: 10, lw: 20}, expect: 16.8}]
  vc:
    clause: Table 22.6.5.2
    formula: lambda_s*lam*root_fck*min(4, 2 + 4/beta_column, 2 + alpha_s*d/bo)
    examples: [{given: {lambda_s: 1, lam: 1, fck: 4900, beta_column: 4, alpha_s: 40, d: 1 m, bo: 8 m}, expect: 210}]
  k_top:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: concrete_below > 12*inch, formula: 1.3}
      - {formula: "1.0"}
    examples: [{given: {concrete_below: 1 m}, expect: 1.3}]
  k_grade:
    title: {en: Factor for the grade, ko: 철근 강도 계수}
    symbol: psi_g
    clause: 25.4.2.4
    cases:
      - {when: fy <= 60000*psi, formula: "1.0"}
      - {when: fy <= 80000*psi, formula: 1.15}
      - {formula: 1.3}
    examples: [{given: {fy: 80000}, expect: 1.15}]
  ld_formula:
    clause: 25.4.2.4
    cases:
      - {when: development_method == "detailed", formula: "3/40*db*fy/root_fck_bond*k_position*k_size*k_grade/min((c_bond + Ktr)/db, 2.5)", clause: 25.4.2.4}
      - {when: well_spaced and db <= 19.1*mm, formula: db*fy*k_position*k_grade/(25*root_fck_bond), clause: Table 25.4.2.3}
      - {when: well_spaced, formula: db*fy*k_position*k_grade/(20*root_fck_bond), clause: Table 25.4.2.3}
      - {when: db <= 19.1*mm, formula: db*fy*k_position*k_grade/(50/3*root_fck_bond), clause: Table 25.4.2.3}
      - {formula: db*fy*k_position*k_grade/(40/3*root_fck_bond), clause: Table 25.4.2.3}
    examples: [{given: {well_spaced: true, db: 1, fy: 60000, root_fck_bond: 70, k_position: 1}, expect: 42.8571}]
  ld:
    clause: 25.4.2.4
    formula: max(ld_formula, 12*inch)
    examples: [{given: {ld_formula: 1}, expect: 12}]
  ldc:
    clause: 25.4.9
    formula: max(db*fy/(50*root_fck_bond), 0.0003*db*fy/psi, 8*inch)
    examples: [{given: {db: 1, fy: 60000, root_fck_bond: 50}, expect: 24}]
  ldh:
    clause: 25.4.3.1
    formula: max(fy*k_hook*min(fck/(15000*psi) + 0.6, 1)*(db/inch)**1.5*inch/(55*root_fck_bond), 8*db, 6*inch)
    examples: [{given: {fck: 10000, db: 1, fy: 60000, k_hook: 1, root_fck_bond: 100}, expect: 10.9091}]
  lap_tension:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 12*inch)"}
      - {formula: "max(1.3*ld_formula, 12*inch)"}
    examples: [{given: {lap_class: B, ld_formula: 1 m}, expect: 1.3 m}]
  lap_basic:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: fy <= 60000*psi, formula: "max(0.0005*fy/psi*db, 12*inch)"}
      - {when: fy <= 80000*psi, formula: "max((0.0009*fy/psi - 24)*db, 12*inch)"}
      - {formula: "max((0.0009*fy/psi - 24)*db, lap_tension)"}
    examples: [{given: {db: 1, fy: 60000}, expect: 30}]
  lap_compression:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: fck < 3000*psi, formula: 4/3*lap_basic}
      - {formula: lap_basic}
    examples: [{given: {fck: 18 MPa, lap_basic: 30}, expect: 40}]
  s_across_max:
    title: {en: Largest spacing of legs across the width, ko: 폭 방향 가닥의 최대 간격}
    symbol: s_w,max
    clause: Table 9.7.6.2.2
    unit: mm
    cases:
      - {when: close_stirrups, formula: "min(d/2, 12*inch)"}
      - {formula: "min(d, 24*inch)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 24}]
  footing.lambda_s:
    clause: 13.2.6.2
    formula: 1
    examples: [{expect: 1}]

checks:
  beam.min_steel:
    clause: 9.6.1.2
    require: As >= As_min
    examples: [{given: {Mu: 10, As: 1.1, As_min: 1.2}, expect: fail}]
  beam.high_strength_bond:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    also: [column, slab, wall, footing, pile_cap, retaining_wall]
    for: bars
    only_if: fy >= 550*MPa and (given(l_straight) or given(l_lap))
    not_checked:
      - when: "true"
        reason: {en: the confinement that high-strength bars need is not known for this edition, ko: 이 기준의 고강도 철근 구속 규정은 확인되지 않았습니다}
    examples: [{given: {fy: 80000, l_lap: 80}, expect: not_checked}]
  column.two_way_shear:
    title: {en: Shear along both axes of a rectangle, ko: 직사각형 단면의 2방향 전단}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    note: {en: "The sum is limited to 1.5, which it can exceed only if one ratio is over 0.75.", ko: 합의 한계가 1.5이므로 한 방향이 0.75를 넘을 때만 문제가 됩니다.}
    only_if: not is_circular and Vu > 0.75*phiVn and abs(V_across) > 0.4*phiVc
    not_checked:
      - when: "true"
        reason: {en: "the shear is high along both axes, and the limit on the sum of the two ratios is not checked", ko: 두 방향의 전단력이 모두 크지만 두 검토비의 합에 대한 제한은 검토하지 않습니다}
    examples: [{given: {is_circular: false, Vu: 80, phiVn: 100, V_across: 60, phiVc: 50}, expect: not_checked}]
  wall.tied_steel:
    title: {en: Ties for heavy vertical steel, ko: 수직철근이 많은 벽체의 띠철근}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    only_if: rho_g > 0.01 and Pu > 0
    not_checked:
      - when: "true"
        reason: {en: this much vertical steel needs ties; check the member as a column, ko: 수직철근이 많아 띠철근이 필요합니다. 기둥으로 검토하십시오}
    examples: [{given: {rho_g: 0.02, Pu: 100}, expect: not_checked}]
  wall.horizontal_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s_h <= min(lw/5, s_plate_max)
    examples: [{given: {wall_in_shear: true, s_h: 12, lw: 48, h: 12}, expect: fail}]
  wall.vertical_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s_v <= min(lw/3, s_plate_max)
    examples: [{given: {wall_in_shear: true, s_v: 18, lw: 100, h: 12}, expect: pass}]
  beam.torsion_min_stirrups:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: Av >= v_min_stirrups*bw*s/fyt_torsion
    examples: [{given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, Av: 0.1, v_min_stirrups: 50, bw: 12, s: 12, fyt: 60000}, expect: fail}]
  slab.bar_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s_bar <= s_plate_max
    examples: [{given: {Mu: 1, As: 0.2, s_bar: 19, h: 8}, expect: fail}]
  beam.leg_spacing:
    title: {en: Spacing of stirrup legs across the width, ko: 폭 방향의 스터럽 가닥 간격}
    clause: Table 9.7.6.2.2
    when: needs_stirrups and has_stirrups
    otherwise: {en: "the shear does not call for stirrups, or there are none", ko: 전단철근이 필요하지 않거나 배치되지 않았습니다}
    require: (b - 2*cover - ds)/max(legs - 1, 1) <= s_across_max
    examples: [{given: {needs_stirrups: true, has_stirrups: true, b: 40, cover: 1.5, ds: 0.5, legs: 2, s_across_max: 24}, expect: fail}]
  beam.torsion_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s <= min(ph/8, 12*inch)
    examples: [{given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, s: 310 mm, ph: 9 m}, expect: fail}]
  beam.torsion_bar_spacing:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: s_perimeter <= 12*inch
    examples: [{given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 310 mm}, expect: fail}]
  beam.skin_steel:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    when: h > 36*inch
    require: s_side <= s_skin
    examples: [{given: {h: 1 m, s_side: 30, s_skin: 10}, expect: fail}]
  beam.layer_spacing:
    note: {en: "One inch is taken as 25 mm, the default gap.", ko: 1인치를 기본 간격인 25 mm로 봅니다.}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: layer_clear >= 25*mm
    examples: [{given: {layer_count: 2, layer_clear: 20 mm}, expect: fail}]
  column.spiral_pitch:
    clause: 25.7.3
    require: s - ds <= 3*inch
    examples: [{given: {has_spiral: true, s: 90 mm, ds: 10 mm}, expect: fail}]
  column.spiral_gap:
    clause: 25.7.3
    require: s_end - ds >= max(1*inch, s_aggregate)
    examples: [{given: {has_spiral: true, s_end: 30 mm, ds: 10 mm, aggregate: 15 mm}, expect: fail}]
  slab.shrinkage_spacing:
    require: s_distribution <= min(5*h, 18*inch)
    examples: [{given: {s_distribution: 500 mm, h: 150 mm}, expect: fail}]
  wall.curtains:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    when: h > 10*inch and not basement
    require: curtains >= 2
    examples: [{given: {h: 300 mm, basement: false, curtains: 1}, expect: fail}]
  footing.min_depth:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: d >= 6*inch
    examples: [{given: {d: 140 mm}, expect: fail}]
  pile_cap.min_depth:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    require: d >= 12*inch
    examples: [{given: {d: 290 mm}, expect: fail}]

left_out:
  - {title: {en: "Load factors for restraint, T", ko: 구속 변형 T의 하중계수}}
