standard: KCI 2012
evidence: secondary
source: The block that Kim and Lee (2000) describe, and that programs for these codes use

options:
  stress_block:
    title: {en: Concrete stress distribution, ko: 콘크리트 압축응력 분포}
    choices: [rectangular]

quantities:
  beta1:  # Depth of the rectangular block over the neutral-axis depth
    source: A tunnel-lining check to KCI 2012, github.com/sjidok750-creator/Midas-tunnel
    formula: min(max(0.85 - 0.007*(fck/MPa - 28), 0.65), 0.85)
    examples: [{given: {fck: 38}, expect: 0.78}, {given: {fck: 70}, expect: 0.65}]
  eps_cu:  # Ultimate strain of the concrete
    formula: 0.003
    examples: [{expect: 0.003}]
  f_peak:  # Greatest concrete stress
    formula: 0.85*fck
    examples: [{given: {fck: 30 MPa}, expect: 25.5 MPa}]
  eps_start:  # Strain at which the concrete stress starts
    formula: (1 - beta1)*eps_cu
    examples: [{given: {beta1: 0.85}, expect: 0.00045}]
  eps_peak:  # Strain at which the concrete stress is greatest
    formula: eps_start
    examples: [{given: {eps_start: 0.00045}, expect: 0.00045}]
  curve_power:  # Exponent of the rising branch
    formula: 1
    examples: [{expect: 1}]

takes:
  - from: kds/14-20-10-2021/materials.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [delta_f, Es, fcm, Ec, lam]
  - from: kds/14-20-10-2021/materials.yaml
    source: Introductions of papers in the journals of KCI, KSMI and KSCE
    rules: [fy_max]
  - from: kds/14-20-10-2021/strength-reduction.yaml
    source: Answers to Korean licence examinations of 2020, as quoted online
    rules: [phi_tension, phi_compression]
  - from: kds/14-20-10-2021/strength-reduction.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [column.phi_compression, phi_bearing, phi_shear]
  - from: kds/14-20-20-2022/stress-block.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [eps_tension_limit]
  - from: methods/section-strength.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [fy_design, eps_squash, f_yield]
  - from: methods/section-strength.yaml
    source: Introductions of papers in the journals of KCI, KSMI and KSCE
    rules: [beam.yield_strength]
  - from: methods/section-strength.yaml
    source: A tunnel-lining check to KCI 2012, github.com/sjidok750-creator/Midas-tunnel
    rules: [phi]
