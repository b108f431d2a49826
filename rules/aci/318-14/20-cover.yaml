standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/20-cover.yaml
    rules: [cover_interior, slab.cover_interior, cover_min]
  - from: methods/detailing.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - beam.cover: Table 20.6.1.3.1  # Cover
