standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-spacing.yaml
    rules: [s_aggregate, s_clear_min]
  - from: aci/318-19/25-spacing.yaml
    rules:
      - beam.aggregate: 26.4.2.1  # Aggregate size
      - slab.aggregate: 26.4.2.1  # Aggregate size
      - beam.layer_spacing: "25.2"  # Clear distance between layers
  - from: methods/detailing.yaml
    rules:
      - beam.clear_spacing: "25.2"  # Clear spacing of bars
