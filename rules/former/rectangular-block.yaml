# The rectangular block of the codes before KDS 2021 and of ACI 318. The edition that takes this file gives β1 and is cited for it.
evidence: secondary
source: "The block that Kim and Lee (2000) describe, and that programs for these codes use"

options:
  stress_block: {choices: [rectangular]}

quantities:
  eps_cu:
    formula: 0.003
    examples: [{expect: 0.003}]
  f_peak:
    formula: 0.85*fck
    examples: [{given: {fck: 30 MPa}, expect: 25.5 MPa}]
  eps_start:
    formula: (1 - beta1)*eps_cu
    examples: [{given: {beta1: 0.85}, expect: 0.00045}]
  eps_peak:
    formula: eps_start
    examples: [{given: {eps_start: 0.00045}, expect: 0.00045}]
  curve_power:
    formula: 1
    examples: [{expect: 1}]
