standard: KCI 1999
evidence: secondary
source: Kim and Lee (2000), who describe the code

quantities:
  rho_min:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: Least tension steel ratio, ko: 최소 인장철근비}
    formula: max(0.80*sqrt(fck*kgf/cm**2), 14*kgf/cm**2)/fy
    examples: [{given: {fck: 400, fy: 4000}, expect: 0.004}]
  c_balanced:
    title: {en: Depth of the neutral axis at balance, ko: 균형상태의 중립축 깊이}
    symbol: c_b
    unit: mm
    formula: eps_cu/(eps_cu + eps_y_tension)*d
    examples: [{given: {fy: 4000, d: 50}, expect: 30}]
  rho_b:
    title: {en: Balanced steel ratio, ko: 균형철근비}
    formula: 0.85*beta1*fck/fy_strain*c_balanced/d
    examples: [{given: {fck: 240, fy: 4000, d: 50}, expect: 0.02601}]
  A_flange:
    title: {en: Steel that balances the overhanging flange, ko: 내민 플랜지에 대응하는 철근량}
    symbol: A_sf
    evidence: mechanics
    unit: mm2
    formula: 0
    examples: [{expect: 0}]
  rho_max:
    title: {en: Greatest tension steel ratio, ko: 최대 인장철근비}
    cases:
      - {when: As_comp == 0 and A_flange == 0, formula: 0.75*rho_b}
      - formula: 0.75*(rho_b + A_flange/(bw*d)) + As_comp/(bw*d)*min(max(eps_cu*(1 - d_comp/c_balanced)*Es, 0), fy_compression)/fy_strain
        evidence: unconfirmed
    examples: [{given: {As_comp: 0, rho_b: 0.02}, expect: 0.015}]
  fy_compression:
    title: {en: Yield strength of the compression bars, ko: 압축철근의 항복강도}
    symbol: f_y,comp
    evidence: mechanics
    unit: MPa
    formula: fy
    examples: [{given: {fy: 5000}, expect: 5000}]
  beam.A_flange:
    <<: *recalled
    formula: 0.85*fck*(b_comp - b)*min(hf, beta1*c_balanced)/fy_strain
    examples: [{given: {fck: 240, fy: 4000, d: 50, b_comp: 130, b: 30, hf: 10}, expect: 51}]
  beam.fy_compression:
    evidence: mechanics
    cases:
      - {when: given(fy_comp), formula: fy_comp}
      - {formula: fy}
    examples: [{given: {fy: 5000, fy_comp: 4000}, expect: 4000}]

checks:
  beam.ductility:
    title: {en: Greatest tension steel, ko: 최대 철근비}
    also: [slab, footing, pile_cap, retaining_wall, two_way_slab, flat_slab]
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: rho_w <= rho_max
    examples:
      - {given: {Mu: 10, As: 40, rho_w: 0.015, rho_max: 0.015}, expect: pass}
      - {given: {Mu: 10, As: 40, rho_w: 0.0152, rho_max: 0.015}, expect: fail}

takes:
  - from: kci/2012/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [beam.min_steel, As_min, b_least]
  - from: kds/14-20-10-2021/flanges.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [bf_thickness, bf_span, beam.flange_thickness]
  - from: kds/14-20-20-2022/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [P_flexural, l_deep, beam.lateral_support]
  - from: methods/flanges.yaml
    rules: [bf]
  - from: methods/flanges.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [bf_spacing, bf_max, bf_widest, beam.flange_width]
  - from: methods/flexure.yaml
    rules: [l_braced]
  - from: methods/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [acts_as_column, beam.Pn, phiMn0, phiMn, beam.phiMn, is_deep, beam.flexure, slab.flexure,
      beam.axial_tension, beam.deep_beam]
