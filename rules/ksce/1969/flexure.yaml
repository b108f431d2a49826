standard: KSCE 1969
evidence: secondary
source: Moo Yung Oh, "The Analysis of Reinforced Concrete Beam by Ultimate-Strength Design"

quantities:
  Es:  # Modulus of the bars
    clause: Art. 5
    formula: 2040000*kgf/cm**2
    examples: [{expect: 2040000.0}]
  phi:  # Strength reduction factor for moment and axial force
    clause: Art. 6
    formula: "0.90"
    examples: [{expect: 0.9}]
  beam.phiMn:  # Design moment strength
    clause: Art. 12
    cases:
      - {when: As == 0, formula: 0}
      - when: Pu != 0 or given(hollow_wall)
        unknown: {en: the source covers solid beams without axial force only, ko: 출처는 축력이 없는 속찬 보만 다룹니다}
      - {when: acts_as_tee, formula: phi*fy*((As - A_couple)*(d - a_block/2) + A_couple*(d - hf/2)), clause: Art. 14}
      - {when: compression_counts, formula: phi*fy*((As - A_couple)*(d - a_block/2) + A_couple*(d - d_comp)), clause: Art. 13}
      - {formula: phi*b_block*d**2*rho_net*fy*(1 - 0.59*rho_net*fy/fck)}
    examples: [{given: {As: 21.6, As_comp: 0, Pu: 0, b: 30, b_comp: 30, d: 50, fck: 240, fy: 3000}, expect: 26.063}]
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    symbol: k_1
    clause: Art. 5
    cases:
      - {when: fck <= 280*kgf/cm**2, formula: 0.85}
      - {unknown: {en: k1 is not known above 280 kgf/cm2, ko: 280 kgf/cm2를 넘는 콘크리트의 k1은 확인되지 않았습니다}}
    examples: [{given: {fck: 280}, expect: 0.85}, {given: {fck: 300}, expect: unknown}]
  eps_cu:  # Ultimate strain of the concrete
    clause: Art. 5
    formula: 0.003
    examples: [{expect: 0.003}]
  rho_b:
    title: {en: Balanced steel ratio, ko: 균형철근비}
    clause: Art. 12
    formula: 0.85*beta1*fck/fy*eps_cu*Es/(eps_cu*Es + fy)
    examples: [{given: {fck: 240, fy: 3060}, expect: 0.037778}]
  beam.acts_as_tee:
    title: {en: The block reaches below the flange, ko: 응력블록이 플랜지 아래까지 미치는지 여부}
    clause: Art. 14
    formula: b_comp > b and As*fy/(0.85*fck*b_comp) > hf
    examples: [{given: {b_comp: 100, b: 30, As: 80, fy: 3000, fck: 240, hf: 10}, expect: true}]
  beam.compression_counts:
    title: {en: "The compression bars yield, and so count", ko: 압축철근이 항복하여 유효한지 여부}
    clause: Art. 13
    formula: As_comp > 0 and not acts_as_tee and (As - As_comp)/(b_comp*d) >= 0.85*beta1*fck*d_comp/(fy*d)*eps_cu*Es/(eps_cu*Es - fy) and fy < eps_cu*Es
    examples: [{given: {As_comp: 10, As: 40, acts_as_tee: false, b_comp: 30, d: 50, d_comp: 5, fck: 240, fy: 3000}, expect: true}]
  beam.A_couple:
    title: {en: Tension steel that the flange or the compression bars balance, ko: 플랜지 또는 압축철근에 대응하는 인장철근량}
    symbol: A_s1
    clause: Art. 12
    unit: mm2
    cases:
      - {when: acts_as_tee, formula: 0.85*fck*hf*(b_comp - b)/fy, clause: Art. 14}
      - {when: compression_counts, formula: As_comp, clause: Art. 13}
      - {formula: 0}
    examples: [{given: {acts_as_tee: true, fck: 240, hf: 10, b_comp: 100, b: 30, fy: 3000}, expect: 47.6}]
  beam.b_block:
    title: {en: Width of the block, ko: 응력블록의 폭}
    symbol: b_a
    clause: Art. 12
    unit: mm
    cases:
      - {when: acts_as_tee, formula: b, clause: Art. 14}
      - {formula: b_comp}
    examples: [{given: {acts_as_tee: false, b_comp: 100}, expect: 100}]
  beam.rho_net:
    title: {en: Steel ratio that the block balances, ko: 응력블록에 대응하는 철근비}
    clause: Art. 12
    formula: (As - A_couple)/(b_block*d)
    examples: [{given: {As: 40, A_couple: 10, b_block: 30, d: 50}, expect: 0.02}]
  beam.a_block:
    title: {en: Depth of the block, ko: 응력블록의 깊이}
    symbol: a
    clause: Art. 5
    unit: mm
    formula: rho_net*d*fy/(0.85*fck)
    examples: [{given: {rho_net: 0.0144, d: 50, fy: 3000, fck: 240}, expect: 10.588}]

combinations:
  U1: {clause: Art. 8, formula: 1.5*D + 1.8*L}
  U2: {clause: Art. 8, formula: 1.3*D + 2.5*L}

checks:
  beam.flexure:  # Flexural strength
    clause: Art. 12 to 14
    require: Mu <= phiMn
    not_checked:
      - when: As > 0 and rho_net > rho_b
        unless_failed: true
        reason: {en: "the bars do not yield, so the formulas do not hold", ko: 철근이 항복하지 않아 공식을 쓸 수 없습니다}
    examples:
      - {given: {Mu: 27, phiMn: 26, As: 20, rho_net: 0.01, rho_b: 0.03}, expect: fail}
      - {given: {Mu: 26, phiMn: 26, As: 20, rho_net: 0.01, rho_b: 0.03}, expect: pass}
  beam.ductility:
    title: {en: Greatest tension steel, ko: 최대 철근비}
    clause: Art. 12 to 14
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: rho_net <= 0.75*rho_b
    examples:
      - {given: {Mu: 10, As: 40, rho_net: 0.0297, rho_b: 0.04}, expect: pass}
      - {given: {Mu: 10, As: 40, rho_net: 0.0303, rho_b: 0.04}, expect: fail}
  beam.deflection_trigger:
    title: {en: Steel ratio above which deflection must be examined, ko: 처짐 검토가 필요한 철근비}
    clause: Art. 9
    for: face
    only_if: Mu > 0 and As > 0
    require: rho_net <= 0.18*fck/fy
    not_checked:
      - when: rho_net > 0.18*fck/fy
        reason: {en: "deflection must be examined, by a method that the source does not give", ko: 처짐 검토가 필요하지만 출처에 그 방법이 없습니다}
    examples:
      - {given: {Mu: 10, As: 40, rho_net: 0.015, fck: 240, fy: 3000}, expect: not_checked}
      - {given: {Mu: 10, As: 20, rho_net: 0.014, fck: 240, fy: 3000}, expect: pass}

takes:
  - from: methods/column-shear.yaml
    rules: [column.M_bending, column.Mu]
  - from: methods/flanges.yaml
    rules: [bf]
  - from: methods/footings.yaml
    rules: [pile_cap.is_stocky]
  - from: methods/moment-magnifier.yaml
    rules: [M_first_x, M_first_y]
  - from: methods/stirrups.yaml
    rules: [Mu]
