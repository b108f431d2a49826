standard: KCI 1999
evidence: unconfirmed

takes:
  - from: methods/frames.yaml
    rules: [beam.Mn_frame]
