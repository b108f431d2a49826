# No clause text of this code was at hand, so its rules cite no clause. Rules that it shares with 2007 keep their SI form.
id: kci-1999
title: {en: KCI 1999, ko: 콘크리트구조설계기준 1999}
scope: {en: "Structures designed from 1999 to 2003. The revision of 2003 is close to it, but not the same.", ko: 1999년부터 2003년까지 설계된 구조물. 2003년 개정판과 비슷하지만 같지는 않습니다.}
extends: kci-2007
new_code: true
units: MKS
standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

adopts:
  - rules: ["*"]
  - evidence: secondary
    source: Kim and Lee (2000), who describe the code
    rules: [phi_tension, eps_cu, f_peak, eps_start, eps_peak, curve_power, P0, phiPn_max, column.axial_max,
      column.max_steel, "*.ductility"]
unknown: [cover_min, s_crack, s_skin, ld_formula, ldc, ldh, lap_basic, redistribution_max, magnifier_max]
remove: [U6, U7, U8, gamma_L, alpha_H, live_load_factor, crack_environment, kappa_cr, delta_f, fcm, eps_t_min,
  eps_tension_limit, reduction_allowed, "*.live_load_factor", beam.eps_t_untied, beam.phi_untied]

options:
  dead_load:
    title: {en: Whether the dead load dominates, ko: 고정하중이 지배적인지 여부}
    choices: [ordinary, dominant]

combinations:
  U1: {formula: "gamma_D*D + 1.7*L"}
  U2: {formula: "0.75*(1.4*D + 1.7*L + 1.7*W)"}
  U3: {formula: "0.9*D + 1.3*W"}
  U4: {formula: "0.75*(1.4*D + 1.7*L + 1.8*E)"}
  U5: {formula: "0.9*D + 1.4*E"}

quantities:
  gamma_D:
    title: {en: Factor on the dead load, ko: 고정하중계수}
    cases:
      - {when: dead_load == "dominant", formula: 1.1*1.4}
      - {formula: 1.4}
    examples: [{given: {dead_load: dominant}, expect: 1.54}]
  Es:
    evidence: secondary
    source: The revision history in KDS 14 20 10
    formula: 2000000*kgf/cm**2
    examples: [{expect: 2000000.0}]
  fy_max:
    formula: 5500*kgf/cm**2
    examples: [{expect: 5500}]
  Ec:
    cases:
      - {when: concrete != "normal", unknown: {en: the modulus of lightweight concrete is not known for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 확인되지 않았습니다}}
      - {when: fck <= 300*kgf/cm**2, formula: 15000*sqrt(fck*kgf/cm**2)}
      - {formula: 10500*sqrt(fck*kgf/cm**2) + 70000*kgf/cm**2}
    examples: [{given: {concrete: normal, fck: 225}, expect: 225000}, {given: {concrete: normal, fck: 400}, expect: 280000}]
  beta1:
    source: Kim and Lee (2000) give its end points; the slope is general knowledge
    cases:
      - {when: fck >= 560*kgf/cm**2, formula: 0.65}
      - {formula: "min(0.85 - 0.007*(fck/(kgf/cm**2) - 280)/10, 0.85)"}
    examples: [{given: {fck: 380}, expect: 0.78}]
  phi_compression:
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    formula: "0.70"
    examples: [{expect: 0.7}]
  column.phi_compression:
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    cases:
      - {when: has_spiral, formula: 0.75}
      - {formula: "0.70"}
    examples: [{given: {has_spiral: true}, expect: 0.75}]
  phi:
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    formula: phi_tension
    examples: [{expect: 0.85}]
  beam.phi:
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    cases:
      - {when: Pu > 0, formula: "max(phi_tension - (phi_tension - phi_compression)*Pu/(0.1*fck*Ag), phi_compression)"}
      - {formula: phi_tension}
    examples: [{given: {Pu: 21.6, fck: 240, Ag: 1800}, expect: 0.775}]
  column.phi:
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    also: [wall]
    cases:
      - {when: Pn_ray <= 0, formula: phi_tension}
      - {formula: "max(phi_tension/(1 + (phi_tension - phi_compression)*Pn_ray/(0.1*fck*Ag)), phi_compression)", note: {en: φ rises linearly as φPn falls below 0.1·fck·Ag., ko: φPn이 0.1·fck·Ag보다 작아지면 φ가 직선적으로 증가합니다.}}
    examples: [{given: {has_spiral: false, Pn_ray: 38.7097, fck: 240, Ag: 2500}, expect: 0.775}]
  phi_shear:
    source: The value of 2003, from a culvert program, github.com/dolljong/esc_culvert_GUI
    formula: "0.80"
    examples: [{expect: 0.8}]
  phi_bearing:
    formula: "0.70"
    examples: [{expect: 0.7}]
  phi_wall:
    formula: "0.70"
    examples: [{expect: 0.7}]
  c_balanced:
    title: {en: Depth of the neutral axis at balance, ko: 균형상태의 중립축 깊이}
    symbol: c_b
    unit: mm
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    formula: eps_cu/(eps_cu + eps_y_tension)*d
    examples: [{given: {fy: 4000, d: 50}, expect: 30}]
  rho_b:
    title: {en: Balanced steel ratio, ko: 균형철근비}
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    formula: 0.85*beta1*fck/fy_strain*c_balanced/d
    examples: [{given: {fck: 240, fy: 4000, d: 50}, expect: 0.02601}]
  A_flange:
    title: {en: Steel that balances the overhanging flange, ko: 내민 플랜지에 대응하는 철근량}
    symbol: A_sf
    unit: mm2
    evidence: mechanics
    formula: 0
    examples: [{expect: 0}]
  beam.A_flange:
    formula: 0.85*fck*(b_comp - b)*min(hf, beta1*c_balanced)/fy_strain
    examples: [{given: {fck: 240, fy: 4000, d: 50, b_comp: 130, b: 30, hf: 10}, expect: 51}]
  rho_max:
    title: {en: Greatest tension steel ratio, ko: 최대 인장철근비}
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    cases:
      - {when: As_comp == 0 and A_flange == 0, formula: 0.75*rho_b}
      - {formula: "0.75*(rho_b + A_flange/(bw*d)) + As_comp/(bw*d)*min(max(eps_cu*(1 - d_comp/c_balanced)*Es, 0), fy_compression)/fy_strain", evidence: unconfirmed}
    examples: [{given: {As_comp: 0, rho_b: 0.02}, expect: 0.015}]
  rho_min:
    formula: max(0.80*sqrt(fck*kgf/cm**2), 14*kgf/cm**2)/fy
    examples: [{given: {fck: 400, fy: 4000}, expect: 0.004}]
  root_kgf:
    title: {en: "√fck in kgf/cm², with its cap", ko: 상한을 적용한 √fck (kgf/cm²)}
    symbol: f_root,kgf
    unit: MPa
    formula: min(sqrt(fck*kgf/cm**2), 26.5*kgf/cm**2)
    examples: [{given: {fck: 225}, expect: 15}]
  Vc_simple:
    cases:
      - {when: Pu == 0, formula: 0.53*lam*root_kgf*bw*d}
      - {when: Pu > 0, formula: 0.53*(1 + Pu/(140*kgf/cm**2*Ag))*lam*root_kgf*bw*d}
      - {formula: "0.53*max(1 + Pu/(35*kgf/cm**2*Ag), 0)*lam*root_kgf*bw*d"}
    examples: [{given: {Pu: 0, lam: 1, fck: 225, bw: 40, d: 50}, expect: 15.9}]
  Vs_max:
    formula: 2.12*root_kgf*bw*d
    examples: [{given: {fck: 225, bw: 40, d: 50}, expect: 63.6}]
  s_vertical:
    cases:
      - {when: Vs_required > 1.06*root_kgf*bw*d, formula: "min(d/4, 30*cm)"}
      - {formula: "min(d/2, 60*cm)"}
    examples: [{given: {Vs_required: 32, fck: 225, bw: 40, d: 50}, expect: 12.5}]
  v_min_stirrups:
    formula: 3.5*kgf/cm**2
    examples: [{expect: 3.5}]
  fyt_shear:
    formula: min(fyt, 4000*kgf/cm**2)
    examples: [{given: {fyt: 5000}, expect: 4000}]
  fyt_torsion:
    formula: fyt_shear
    examples: [{given: {fyt: 5000}, expect: 4000}]
  fy_torsion:
    formula: min(fy, 4000*kgf/cm**2)
    examples: [{given: {fy: 5000}, expect: 4000}]
  fyt_spiral_max:
    formula: 4000*kgf/cm**2
    examples: [{expect: 4000}]
  vc:
    formula: lam*root_kgf*min(1.06, 0.53*(1 + 2/beta_column), 0.53*(alpha_s*d/(2*bo) + 1))
    examples: [{given: {lam: 1, fck: 225, beta_column: 1, alpha_s: 40, d: 50, bo: 400}, expect: 15.9}]
  k_fy:
    formula: 0.43 + fy/(7000*kgf/cm**2)
    examples: [{given: {fy: 3500}, expect: 0.93}]
  rho_shrinkage:
    formula: max(0.0020*min(4000*kgf/cm**2/fy, 1), 0.0014)
    examples: [{given: {fy: 5000}, expect: 0.0016}]
  As_shrinkage:
    formula: rho_shrinkage*b*h
    examples: [{given: {fy: 4000, b: 100, h: 100}, expect: 20}]
  rho_v_basic:
    cases:
      - {when: fy_vertical >= 4000*kgf/cm**2 and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples: [{given: {fy: 4000, db_v: 1}, expect: 0.0012}]
  rho_h_basic:
    cases:
      - {when: fyt >= 4000*kgf/cm**2 and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 4000, db_h: 1}, expect: 0.002}]
  fy_compression:
    title: {en: Yield strength of the compression bars, ko: 압축철근의 항복강도}
    symbol: f_y,comp
    unit: MPa
    evidence: mechanics
    formula: fy
    examples: [{given: {fy: 5000}, expect: 5000}]
  beam.fy_compression:
    evidence: mechanics
    cases: [{when: given(fy_comp), formula: fy_comp}, {formula: fy}]
    examples: [{given: {fy: 5000, fy_comp: 4000}, expect: 4000}]
  beam.needs_compression_bars:
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (rho_w > 0.75*(rho_b + A_flange/(bw*d)) or Mu > phiMn - phiMn0 + phi*Mn_untied)}
    examples: [{given: {As: 30, As_comp: 10, c_untied: 20, d_comp: 5, Mu: 10, rho_b: 0.026, A_flange: 0, bw: 30, d: 50}, expect: true}]
  k_side:
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 4000*kgf/cm**2)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 5000, fy: 3200}, expect: 1.25}]
  k_comp:
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 4000*kgf/cm**2)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 5000, fy: 3200}, expect: 1.25}]

checks:
  beam.ductility:
    title: {en: Greatest tension steel, ko: 최대 철근비}
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    also: [slab, footing, pile_cap, retaining_wall]
    require: rho_w <= rho_max
    examples: [{given: {Mu: 10, As: 40, rho_w: 0.02, rho_max: 0.015}, expect: fail}]

left_out:
  - {title: {en: "Load factors for earth, fluid, snow and restraint", ko: "토압, 유체압, 적설, 구속 변형의 하중계수"}}
