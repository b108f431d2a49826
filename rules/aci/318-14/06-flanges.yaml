standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/06-flanges.yaml
    rules: [bf_thickness, bf_span]
  - from: methods/flanges.yaml
    rules: [bf_spacing, bf_max, bf, bf_widest]
  - from: aci/318-19/06-flanges.yaml
    rules:
      - beam.flange_thickness: 6.3.2  # Flange thickness of an isolated T-beam
  - from: methods/flanges.yaml
    rules:
      - beam.flange_width: Table 6.3.2.1  # Effective flange width
