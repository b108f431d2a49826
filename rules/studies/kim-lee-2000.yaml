standard: Kim and Lee (2000)
evidence: secondary
source: Jae-Hong Kim and Jae-Hoon Lee, "Material Resistance Factors for Reinforced Concrete Flexural and Compression Members"

quantities:
  phi_c:  # Material factor of the concrete
    replaces: true
    formula: 0.65
    examples: [{expect: 0.65}]
  Es:  # Modulus of the bars
    replaces: true
    note: {en: This value reproduces the paper's results., ko: 논문의 결과를 재현하는 값입니다.}
    formula: 2040000*kgf/cm**2
    examples: [{expect: 2040000.0}]
  phi_tension:  # Strength reduction factor of a tension-controlled section
    replaces: true
    formula: 1
    examples: [{expect: 1}]
  phi:  # Strength reduction factor for moment and axial force
    replaces: true
    note: {en: The material factors take its place., ko: 재료계수가 이를 대신합니다.}
    formula: 1
    examples: [{expect: 1}]
  P0:
    replaces: true
    title: {en: Design strength in concentric compression, ko: 편심이 없을 때의 설계축강도}
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= fy_max, formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy_mean*Ast}
      - {formula: phi_c*0.85*fck*(Ag - Ast) + f_yield*Ast}
    examples: [{given: {fck: 400, fy: 4000, Ag: 1040, Ast: 40}, expect: 365}]
  phiPn_max:  # Greatest design axial strength
    replaces: true
    formula: 0.8*P0
    examples: [{given: {P0: 400}, expect: 320}]
  f_peak:  # Greatest concrete stress
    replaces: true
    formula: 0.85*phi_c*fck
    examples: [{given: {fck: 400}, expect: 221}]
  f_yield:  # Greatest stress of the bars
    replaces: true
    formula: phi_s*fy_design
    examples: [{given: {fy: 400 MPa}, expect: 360 MPa}]
  phi_s:
    title: {en: Material factor of the bars, ko: 철근의 재료계수}
    formula: "0.90"
    examples: [{expect: 0.9}]
