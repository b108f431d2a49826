# The code's text was not at hand. A clause number appears only where the source shows it.
id: aci-318-14
title: {en: ACI 318-14 (inch-pound), ko: ACI 318-14 (인치-파운드)}
scope:
  en: As aci-318-19, for structures under the earlier edition.
  ko: 적용 범위는 aci-318-19와 같습니다.
extends: aci-318-19
new_code: true
standard: ACI 318-14
evidence: secondary
source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design

adopts:
  - evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: ["*"]
  - evidence: secondary
    rules: [phi, phi_tension, "*phi_compression", phi_shear, eps_cu, f_peak, eps_start, eps_peak, curve_power,
      eps_squash, beta1, Ec, Es, f_yield, rho_min, As_min, beam.min_steel, "*.ductility", T_threshold, v_min_stirrups,
      Av_min, beam.flexure, footing.flexure, phiMn*, beam.phiMn, beam.shear, footing.one_way_shear, phiVn, phiVc,
      "*.punching"]
remove: [lambda_s, footing.lambda_s, vc_one_way, column.needs_stirrups, beam.leg_spacing, s_across_max, alpha_c,
  k_hook, column.two_way_shear, "*.high_strength_bond", bond_confinement]
takes:
  - from: kds-14-20-22-2022/shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [M_shear, {beam.M_shear: {also: [slab]}}, Mm, shear_span_term]
  - from: kds-14-20-22-2022/column-shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [column.Mm]
  - from: kds-14-20-22-2022/wall-shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [M_wall_shear]
  - from: kds-14-20-70-2021/footings.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [footing.M_shear, pile_cap.M_shear]

quantities:
  eps_tension_limit:
    clause: Table 21.2.2
    formula: 0.005
    examples: [{expect: 0.005}]
  eps_t_min:
    formula: 0.004
    examples: [{expect: 0.004}]
  fy_max:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 80000*psi
    examples: [{expect: 80000}]
  Vc_simple:
    title: {en: "Shear strength of the concrete, simple method", ko: "콘크리트의 전단강도 (간략식)"}
    symbol: 
    unit: kN
    cases:
      - {when: Pu == 0, formula: 2*lam*root_fck_Vc*bw*d, clause: 22.5.5.1}
      - {when: Pu > 0, formula: 2*(1 + Pu/(2000*psi*Ag))*lam*root_fck_Vc*bw*d}
      - {formula: "2*max(1 + Pu/(500*psi*Ag), 0)*lam*root_fck_Vc*bw*d", clause: 22.5.7.1}
    examples: [{given: {Pu: 200, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 42}]
  needs_stirrups:
    formula: Vu > phi_shear*Vc/2 and (not is_shallow or Vu > phi_shear*Vc)
    examples: [{given: {Vu: 40, Vc: 100, is_shallow: false}, expect: true}]
  vc:
    clause: Table 22.6.5.2
    formula: lam*root_fck*min(4, 2 + 4/beta_column, 2 + alpha_s*d/bo)
    examples: [{given: {lam: 1, fck: 4900, beta_column: 1, alpha_s: 40, d: 20, bo: 160}, expect: 280}]
  rho_shrinkage:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: fy < 60000*psi, formula: "0.0020"}
      - {formula: "max(0.0018*60000*psi/fy, 0.0014)"}
    examples: [{given: {fy: 75000}, expect: 0.00144}]
  Ie_dead_span:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_dead <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_dead)**3*Ig + (1 - (Mcr/M_dead)**3)*Icr, Ig)"}
    examples: [{given: {M_dead: 40, Mcr: 20, Ig: 1000, Icr: 200}, expect: 300}]
  Ie_total_span:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_total <= Mcr, formula: Ig}
      - {formula: "min((Mcr/M_total)**3*Ig + (1 - (Mcr/M_total)**3)*Icr, Ig)"}
    examples: [{given: {M_total: 40, Mcr: 20, Ig: 1000, Icr: 200}, expect: 300}]
  Ie_dead_end:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_dead_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_dead_end)**3*Ig + (1 - (Mcr_end/M_dead_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_dead_end: 40, Mcr_end: 20, Ig: 1000, Icr_end: 200}, expect: 300}]
  Ie_total_end:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: M_total_end <= Mcr_end, formula: Ig}
      - {formula: "min((Mcr_end/M_total_end)**3*Ig + (1 - (Mcr_end/M_total_end)**3)*Icr_end, Ig)"}
    examples: [{given: {M_total_end: 40, Mcr_end: 20, Ig: 1000, Icr_end: 200}, expect: 300}]
  wall.d:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 0.8*lw
    examples: [{given: {lw: 100}, expect: 80}]
  Vn_wall_max:
    formula: 10*root_fck*h*d
    examples: [{given: {fck: 4900, h: 10, d: 20}, expect: 140}]
  phiVc_out:
    clause: 22.5.5.1
    formula: phi_shear*2*k_tension*lam*root_fck*lw*d_out
    examples: [{given: {k_tension: 1, lam: 1, fck: 4900, lw: 20, d_out: 10}, expect: 21}]
  k_grade:
    formula: 1
    examples: [{expect: 1}]
  ldh:
    cases:
      - {when: epoxy, formula: "max(0.02*1.2*fy*db/root_fck_bond*k_spare, 8*db, 6*inch)"}
      - {formula: "max(0.02*fy*db/root_fck_bond*k_spare, 8*db, 6*inch)"}
    examples: [{given: {epoxy: false, fy: 60000, db: 1, root_fck_bond: 60}, expect: 20}]
  x_detailed:
    title: {en: "Distance from a free support at which the moment is taken", ko: "단순받침부에서 휨모멘트를 구하는 위치까지 거리"}
    symbol: x_M
    unit: mm
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: min((l_station - ln_station)/2 + max(x_shear, sqrt(phi_shear*2500*psi*As*d/abs(wu))), l_station/2)
    examples: [{given: {l_station: 240, ln_station: 240, x_shear: 20, As: 2, d: 20, wu: 1}, expect: 30}]
  Vc_ceiling:
    title: {en: "Upper limit of the detailed method", ko: "상세식의 상한"}
    symbol: V_c,max
    unit: kN
    cases:
      - {when: Pu == 0, formula: 3.5*lam*root_fck_Vc*bw*d, clause: 22.5.5.1}
      - {formula: 3.5*lam*root_fck_Vc*bw*d*sqrt(1 + Pu/(500*psi*Ag)), evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    examples: [{given: {Pu: 300, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 98}]
  Vc_detailed:
    title: {en: "Shear strength of the concrete, detailed method", ko: "콘크리트의 전단강도 (상세식)"}
    symbol: 
    unit: kN
    cases:
      - {when: Pu < 0, formula: Vc_simple, clause: 22.5.7.1}
      - {when: Pu > 0 and given(Mm) and Mm <= 0, formula: Vc_ceiling}
      - {formula: "min((1.9*lam*root_fck_Vc + 2500*psi*rho_w*shear_span_term)*bw*d, Vc_ceiling)", clause: 22.5.5.1}
    examples: [{given: {Pu: 0, shear_span_term: 1, rho_w: 0.01, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 31.6}]
  Vc:
    cases: &either_method
      - {when: shear_method == "detailed", formula: Vc_detailed}
      - {formula: Vc_simple}
    examples: [{given: {shear_method: detailed, Vc_detailed: 30}, expect: 30}]
  beam.Vc:
    cases: *either_method
    examples: [{given: {shear_method: simple, Vc_simple: 28}, expect: 28}]
  Vc_web:
    title: {en: "Shear at which the web cracks", ko: "복부 전단균열 강도"}
    symbol: 
    unit: kN
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: 3.3*lam*root_fck*h*d + Pu*d/(4*lw)
    examples: [{given: {lam: 1, fck: 4900, h: 10, d: 20, lw: 25, Pu: 100}, expect: 66.2}]
  Vc_flexure:
    title: {en: "Shear at which flexural cracks turn inclined", ko: "휨전단균열 강도"}
    symbol: 
    unit: kN
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: (0.6*lam*root_fck + lw*(1.25*lam*root_fck + 0.2*Pu/(lw*h))/(M_wall_shear/Vu - lw/2))*h*d
    examples: [{given: {lam: 1, fck: 4900, h: 10, d: 96, lw: 120, Pu: 0, M_wall_shear: 1500, Vu: 100}, expect: 124.32}]
  wall.Vc:
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    cases:
      - {when: shear_method == "simple", formula: 2*k_tension*lam*root_fck*h*d}
      - {when: M_wall_shear > Vu*lw/2, formula: "max(min(Vc_web, Vc_flexure), 0)"}
      - {formula: "max(Vc_web, 0)"}
    examples: [{given: {k_tension: 1, lam: 1, fck: 4900, h: 10, lw: 25}, expect: 28}]

checks:
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    for: plan
    when: farthest_pile <= 2*h
    otherwise: {en: the cap is slender enough for the sectional checks alone, ko: 단면 검토만으로 충분한 기초판입니다}
    not_checked:
      - when: "true"
        reason: {en: the piles are so near the column that a strut-and-tie model may be needed, ko: 말뚝이 기둥에 가까워 스트럿-타이 모델 검토가 필요할 수 있습니다}
    examples: [{given: {farthest_pile: 30, h: 36}, expect: not_checked}]
