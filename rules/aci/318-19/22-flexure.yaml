standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

options:
  stress_block:
    title: {en: Concrete stress distribution, ko: 콘크리트 압축응력 분포}
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    choices: [rectangular]

quantities:
  P_flexural:  # Axial force up to which a member is flexural
    clause: 9.3.3
    formula: 0.10*fck*Ag
    examples: [{given: {fck: 4000, Ag: 300}, expect: 120}]
  eps_t_min:  # Least tension strain of a flexural member
    clause: 9.3.3
    formula: eps_tension_limit
    examples: [{given: {fy: 58000}, expect: 0.005}]
  l_deep:  # Clear span up to which a beam is deep
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    cases:
      - {when: given(support) and support == "cantilever", formula: 2*h, note: {en: A cantilever is half a span., ko: 캔틸레버는 경간의 절반으로 봅니다.}}
      - {formula: 4*h}
    examples:
      - {given: {h: 24}, expect: 96}
      - {given: {h: 24, support: cantilever}, expect: 48}
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    clause: Table 22.2.2.4.3
    cases:
      - {when: fck >= 8000*psi, formula: 0.65}
      - {formula: "min(0.85 - 0.05*(fck/psi - 4000)/1000, 0.85)"}
    examples: [{given: {fck: 6000}, expect: 0.75}]
  eps_cu:  # Ultimate strain of the concrete
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    formula: 0.003
    examples: [{expect: 0.003}]
  f_peak:  # Greatest concrete stress
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    formula: 0.85*fck
    examples: [{given: {fck: 4000}, expect: 3400}]
  eps_start:  # Strain at which the concrete stress starts
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    formula: (1 - beta1)*eps_cu
    examples: [{given: {beta1: 0.85}, expect: 0.00045}]
  eps_peak:  # Strain at which the concrete stress is greatest
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    formula: eps_start
    examples: [{given: {eps_start: 0.00045}, expect: 0.00045}]
  curve_power:  # Exponent of the rising branch
    source: The block that Kim and Lee (2000) describe, and that programs for these codes use
    formula: 1
    examples: [{expect: 1}]
  eps_tension_limit:  # Strain from which a section is tension-controlled
    clause: Table 21.2.2
    formula: eps_y_tension + 0.003
    examples: [{given: {fy: 58000}, expect: 0.005}]
  As_min:
    title: {en: Least tension steel, ko: 최소 인장철근량}
    unit: mm2
    cases:
      - when: Pu >= 0 and As < rho_min*b_least*d and 4/3*As_required < rho_min*b_least*d
        formula: 4/3*As_required
        note: {en: A third more than the moment needs is enough., ko: 소요 철근량보다 1/3 이상 많으면 됩니다.}
      - {formula: rho_min*b_least*d}
    examples:
      - {given: {Pu: 0, As: 500 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 600 mm2}
      - {given: {Pu: 0, As: 900 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 800 mm2}
  b_least:
    title: {en: Width for the least steel, ko: 최소 철근량 계산에 쓰는 폭}
    symbol: b_w,min
    unit: mm
    cases:
      - when: has_flange and top_in_tension and given(support) and support == "cantilever"
        formula: min(bf, 2*bw)
        evidence: unconfirmed
      - {formula: bw}
    examples: [{given: {has_flange: false, bw: 16}, expect: 16}]
  rho_min:
    title: {en: Least tension steel ratio, ko: 최소 인장철근비}
    clause: 9.6.1.2
    formula: max(3*sqrt(fck*psi), 200*psi)/min(fy, 80000*psi)
    examples: [{given: {fck: 10000, fy: 60000}, expect: 0.005}]

checks:
  beam.min_steel:  # Least flexural steel
    clause: 9.6.1.2
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: As >= As_min
    examples:
      - {given: {Mu: 10, As_min: 1.2, As: 1.2}, expect: pass}
      - {given: {Mu: 10, As_min: 1.2, As: 1.18}, expect: fail}
  beam.lateral_support:  # Lateral support
    <<: *recalled
    clause: 9.2.3
    when: Mu > 0
    otherwise: {en: no moment acts, ko: 휨모멘트가 없습니다}
    require: l_braced <= 50*b_comp
    examples:
      - {given: {Mu: 10, b_comp: 8, l_braced: 400}, expect: pass}
      - {given: {Mu: 10, b_comp: 8, l_braced: 404}, expect: fail}

takes:
  - from: methods/flexure.yaml
    rules:
      - acts_as_column: 9.3.3  # The compression is that of a column
      - l_braced  # Distance between lateral supports
      - beam.ductility: {also: [], clause: 9.3.3}  # Least tension strain
      - slab.ductility: 7.3.3  # Least tension strain
      - basement_wall.ductility: 7.3.3  # Least tension strain
      - two_way_slab.ductility: 8.3.3  # Least tension strain
      - flat_slab.ductility: 8.3.3  # Least tension strain
      - beam.flexure: "9.5, 22.3"  # Flexural strength
      - slab.flexure: "7.5, 22.3"  # Flexural strength
      - beam.axial_tension: 22.4.3  # Axial tension
      - footing.ductility: "7.3.3, 8.3.3"  # Least tension strain
      - pile_cap.ductility: "7.3.3, 8.3.3"  # Least tension strain
      - retaining_wall.ductility: 7.3.3  # Least tension strain
      - beam.deep_beam: 9.9.1  # Deep beam
  - from: methods/flexure.yaml
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    rules:
      - beam.Pn  # Axial force at nominal strength
      - phiMn0  # Design moment strength with no axial force
      - phiMn  # Design moment strength
      - beam.phiMn  # Design moment strength
  - from: methods/flexure.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - is_deep  # The beam is deep
  - from: methods/section-strength.yaml
    rules:
      - eps_squash: 22.2.2.1  # Strain at failure in uniform compression
      - f_yield: Table 20.2.2.4(a)  # Greatest stress of the bars
