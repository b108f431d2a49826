standard: ACI 318-14
evidence: unconfirmed

takes:
  - from: methods/frames.yaml
    rules: [beam.Mn_frame]
