standard: KCI 2007
evidence: unconfirmed

takes:
  - from: methods/frames.yaml
    rules: [beam.Mn_frame]
