standard: ACI 318-19
evidence: unconfirmed

takes:
  - from: methods/frames.yaml
    rules:
      - beam.Mn_frame  # Nominal strength of the face
