id: kim-lee-2000
title: {en: Material factors proposed by Kim and Lee (2000), ko: Kim and Lee(2000)의 재료저항계수 제안}
caveat: {en: "kim-lee-2000 is a research proposal, not a code.", ko: kim-lee-2000은 설계기준이 아니라 연구 제안입니다.}
extends: kci-1999
standard: Kim and Lee (2000)
evidence: secondary
source: Jae-Hong Kim and Jae-Hoon Lee, "Material Resistance Factors for Reinforced Concrete Flexural and Compression Members"
remove: [beam.phi, column.phi, wall.phi, phi_compression, column.phi_compression]

quantities:
  phi_c:
    formula: 0.65
    examples: [{expect: 0.65}]
  phi_s:
    title: {en: Material factor of the bars, ko: 철근의 재료계수}
    formula: "0.90"
    examples: [{expect: 0.9}]
  phi:
    note: {en: The material factors take its place., ko: 재료계수가 이를 대신합니다.}
    formula: 1
    examples: [{expect: 1}]
  phi_tension:
    formula: 1
    examples: [{expect: 1}]
  f_yield:
    formula: phi_s*fy_design
    examples: [{given: {fy: 400 MPa}, expect: 360 MPa}]
  f_peak:
    formula: 0.85*phi_c*fck
    examples: [{given: {fck: 400}, expect: 221}]
  Es:
    note: {en: This value reproduces the paper's results., ko: 논문의 결과를 재현하는 값입니다.}
    formula: 2040000*kgf/cm**2
    examples: [{expect: 2040000.0}]
  P0:
    title: {en: Design strength in concentric compression, ko: 편심이 없을 때의 설계축강도}
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= fy_max, formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy_mean*Ast}
      - {formula: phi_c*0.85*fck*(Ag - Ast) + f_yield*Ast}
    examples: [{given: {fck: 400, fy: 4000, Ag: 1040, Ast: 40}, expect: 365}]
  phiPn_max:
    formula: 0.8*P0
    examples: [{given: {P0: 400}, expect: 320}]
