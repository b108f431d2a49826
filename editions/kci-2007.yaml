# No clause text of this code was at hand, so its rules cite no clause.
id: kci-2007
title: {en: KCI 2007, ko: 콘크리트구조설계기준 2007}
scope: {en: Structures designed from late 2007 to 2012., ko: 2007년 말부터 2012년까지 설계된 구조물.}
extends: kci-2012
new_code: true
standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

adopts:
  - rules: ["*"]
  - evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [phi, phi_tension, phi_compression, phi_shear, eps_cu, f_peak, beta1, "*.ductility", rho_min,
      beam.min_steel, Vc_simple, Vc, beam.Vc, needs_stirrups, s_crack, "*.crack_spacing"]
unknown: ["*.frame_*", V_doubled, V_frame, s_hoops_beam, column.V_doubled, beam.V_hinges, column.V_hinges, column.s_hoops_max,
  beam.l_hoops, column.l_hoops, beam.closed_spacing, beam.Mn_frame_min]
remove: [punching_relief, ks, kbo, fte, cot_psi, rho_punching, cu, vnT, phiMF_*, phiMv_*, transfer_x, transfer_y,
  phiVc_floor, "*.punching_anchorage", bond_confinement, "*.high_strength_bond", punching_steel, l_punching,
  frame_shear_method, P_frame, Vc_frame_simple, Vc_frame, phiVn_frame, frame_needs_stirrups, frame_halves_spacing,
  s_halved, s_hoops_joint, beam.V_gravity, column.M_frame, column.Mm_frame, column.Vc_frame_ceiling,
  column.Vc_frame, column.detailed_as_beam, column.s_hoops_end, beam.l_hoops_provided, column.l_hoops_provided,
  beam.frame_min_stirrups, beam.frame_stirrup_spacing, column.frame_min_stirrups, column.frame_stirrup_spacing]
rules: [common/eccentric-shear.yaml]

combinations:
  U1: {formula: "1.4*(D + F + Hv)"}
  U5: {formula: "1.2*D + 1.0*E + gamma_L*L + 0.2*S"}
  U7: {formula: "0.9*D + 1.3*W + 1.6*(alpha_H*Hv + Hh)"}
  U8: {formula: "0.9*D + 1.0*E + 1.6*(alpha_H*Hv + Hh)"}

quantities:
  delta_f:
    formula: 8*MPa
    examples: [{expect: 8}]
  fy_max:
    evidence: secondary
    source: Introductions of papers in the journals of KCI and KSMI
    formula: 550*MPa
    examples: [{expect: 550}]
  fyt_shear:
    evidence: secondary
    source: Introductions of papers in the journals of KCI and KSMI
    formula: min(fyt, 400*MPa)
    examples: [{given: {fyt: 500}, expect: 400}]
  fyt_torsion:
    formula: min(fyt, 400*MPa)
    examples: [{given: {fyt: 500}, expect: 400}]
  fy_torsion:
    formula: min(fy, 400*MPa)
    examples: [{given: {fy: 500}, expect: 400}]
  vc:
    formula: lam*root_fck*min(1/3, (1 + 2/beta_column)/6, (alpha_s*d/(2*bo) + 1)/6)
    examples: [{given: {lam: 1, fck: 36, beta_column: 4, alpha_s: 40, d: 500, bo: 4000}, expect: 1.5}]
  Ktr:
    cases:
      - {when: A_across > 0, formula: A_across*fyt/(10.7*MPa*s_across*bar_count)}
      - {formula: 0}
    examples: [{given: {A_across: 214, fyt: 400, s_across: 200, bar_count: 4}, expect: 10}]
  ldh:
    cases:
      - {when: epoxy, formula: "max(1.2*100*db*(fy/400)/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
      - {formula: "max(100*db*(fy/400)/root_fck_bond*k_hook_cover*k_spare, 8*db, 150*mm)"}
    examples: [{given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5}, expect: 500}]
  lap_basic:
    cases:
      - {when: fy <= 400*MPa, formula: "max(0.072*fy/MPa*db, 300*mm)"}
      - {formula: "max((0.13*fy/MPa - 24)*db, 300*mm)"}
    examples: [{given: {db: 25, fy: 500}, expect: 1025}]
  lap_compression:
    cases:
      - {when: fck < 21*MPa, formula: "4/3*max(lap_basic*k_lap_ties, 300*mm)"}
      - {formula: "max(lap_basic*k_lap_ties, 300*mm)"}
    examples: [{given: {fck: 18, lap_basic: 720}, expect: 960}]
  k_side:
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 400*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 500, fy: 320}, expect: 1.25}]
  k_comp:
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 400*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 500, fy: 320}, expect: 1.25}]
