standard: ACI 318-14
evidence: secondary
source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design

takes:
  - from: aci/318-19/21-strength-reduction.yaml
    rules: [phi_tension, phi_compression, column.phi_compression, phi_shear]
  - from: aci/318-19/21-strength-reduction.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules: [phi_bearing]
  - from: methods/section-strength.yaml
    rules: [phi]
