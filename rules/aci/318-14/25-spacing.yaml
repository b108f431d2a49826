standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-spacing.yaml
    rules: [s_aggregate, beam.aggregate, slab.aggregate, s_clear_min, beam.layer_spacing]
  - from: methods/detailing.yaml
    rules: [beam.clear_spacing]
