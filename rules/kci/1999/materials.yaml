standard: KCI 1999
evidence: secondary
source: Kim and Lee (2000), who describe the code

quantities:
  fy_max:  # Highest yield strength of bars
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    formula: 5500*kgf/cm**2
    examples: [{expect: 5500}]
  Es:  # Modulus of the bars
    source: The revision history in KDS 14 20 10
    formula: 2000000*kgf/cm**2
    examples: [{expect: 2000000.0}]
  Ec:  # Secant modulus of the concrete
    <<: *recalled
    cases:
      - when: concrete != "normal"
        unknown: {en: the modulus of lightweight concrete is not known for this edition, ko: 이 기준의 경량콘크리트 탄성계수는 확인되지 않았습니다}
      - {when: fck <= 300*kgf/cm**2, formula: 15000*sqrt(fck*kgf/cm**2)}
      - {formula: 10500*sqrt(fck*kgf/cm**2) + 70000*kgf/cm**2}
    examples: [{given: {concrete: normal, fck: 225}, expect: 225000}, {given: {concrete: normal, fck: 400}, expect: 280000}]
  phi_compression:  # Strength reduction factor of a compression-controlled section
    formula: "0.70"
    examples: [{expect: 0.7}]
  column.phi_compression:
    cases:
      - {when: has_spiral, formula: 0.75}
      - {formula: "0.70"}
    examples: [{given: {has_spiral: true}, expect: 0.75}]
  phi:  # Strength reduction factor for moment and axial force
    formula: phi_tension
    examples: [{expect: 0.85}]
  phi_bearing:  # Strength reduction factor for bearing
    <<: *recalled
    formula: "0.70"
    examples: [{expect: 0.7}]
  phi_shear:  # Strength reduction factor for shear and torsion
    evidence: unconfirmed
    source: The value of 2003, from a culvert program, github.com/dolljong/esc_culvert_GUI
    formula: "0.80"
    examples: [{expect: 0.8}]
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    evidence: unconfirmed
    source: Kim and Lee (2000) give its end points; the slope is general knowledge
    cases:
      - {when: fck >= 560*kgf/cm**2, formula: 0.65}
      - {formula: "min(0.85 - 0.007*(fck/(kgf/cm**2) - 280)/10, 0.85)"}
    examples: [{given: {fck: 380}, expect: 0.78}]
  beam.phi:
    cases:
      - {when: Pu > 0, formula: "max(phi_tension - (phi_tension - phi_compression)*Pu/(0.1*fck*Ag), phi_compression)"}
      - {formula: phi_tension}
    examples: [{given: {Pu: 21.6, fck: 240, Ag: 1800}, expect: 0.775}]
  column.phi:
    also: [wall]
    cases:
      - {when: Pn_ray <= 0, formula: phi_tension}
      - formula: max(phi_tension/(1 + (phi_tension - phi_compression)*Pn_ray/(0.1*fck*Ag)), phi_compression)
        note: {en: φ rises linearly as φPn falls below 0.1·fck·Ag., ko: φPn이 0.1·fck·Ag보다 작아지면 φ가 직선적으로 증가합니다.}
    examples: [{given: {has_spiral: false, Pn_ray: 38.7097, fck: 240, Ag: 2500}, expect: 0.775}]

takes:
  - from: kci/2012/materials.yaml
    rules: [eps_cu, f_peak, eps_start, eps_peak, curve_power]
  - from: kci/2012/materials.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [stress_block]
  - from: kds/14-20-10-2021/materials.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [lam]
  - from: kds/14-20-10-2021/strength-reduction.yaml
    rules: [phi_tension]
  - from: methods/section-strength.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [fy_design, beam.yield_strength, eps_squash, f_yield]
