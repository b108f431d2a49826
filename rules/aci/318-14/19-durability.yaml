standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/19-durability.yaml
    rules: [sulfate_mix, fck_least, fck_for_class]
  - from: aci/318-19/19-durability.yaml
    rules:
      - beam.concrete_strength: Table 19.2.1.1  # Least strength of the concrete
      - beam.durability: Table 19.3.2.1  # Concrete strength for durability
