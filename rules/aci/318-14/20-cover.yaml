standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/20-cover.yaml
    rules: [cover_interior, slab.cover_interior, cover_min]
  - from: methods/detailing.yaml
    rules: [beam.cover]
