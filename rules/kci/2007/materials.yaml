standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  delta_f:
    title: {en: Margin of mean over specified strength, ko: 평균 압축강도의 가산값}
    symbol: Delta f
    unit: MPa
    formula: 8*MPa
    examples: [{expect: 8}]
  fy_max:  # Highest yield strength of bars
    evidence: secondary
    source: Introductions of papers in the journals of KCI and KSMI
    formula: 550*MPa
    examples: [{expect: 550}]

takes:
  - from: kci/2012/materials.yaml
    rules: [stress_block, eps_start, eps_peak, curve_power]
  - from: kci/2012/materials.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [beta1, eps_cu, f_peak]
  - from: kds/14-20-10-2021/materials.yaml
    rules: [Es, fcm, Ec, lam]
  - from: kds/14-20-10-2021/strength-reduction.yaml
    rules: [column.phi_compression, phi_bearing]
  - from: kds/14-20-10-2021/strength-reduction.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [phi_tension, phi_compression, phi_shear]
  - from: kds/14-20-20-2022/stress-block.yaml
    rules: [eps_tension_limit]
  - from: methods/section-strength.yaml
    rules: [fy_design, beam.yield_strength, eps_squash, f_yield]
  - from: methods/section-strength.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [phi]
