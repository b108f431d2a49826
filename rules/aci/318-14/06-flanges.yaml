standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/06-flanges.yaml
    rules: [bf_thickness, bf_span, beam.flange_thickness]
  - from: methods/flanges.yaml
    rules: [bf_spacing, bf_max, bf, bf_widest, beam.flange_width]
