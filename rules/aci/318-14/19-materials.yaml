standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fy_max:  # Highest yield strength of bars
    formula: 80000*psi
    examples: [{expect: 80000}]

takes:
  - from: aci/318-19/19-materials.yaml
    rules: [lam]
  - from: aci/318-19/19-materials.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [Es, Ec]
  - from: methods/section-strength.yaml
    rules: [fy_design, beam.yield_strength]
