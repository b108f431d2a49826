standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/24-crack-control.yaml
    rules: [fs, beam.M_service_least, fs_skin, s_crack, s_skin]
  - from: methods/crack-control.yaml
    rules: [crack_method, fs_service, fs_cracked, beam.M_service]
  - from: aci/318-19/24-crack-control.yaml
    rules:
      - beam.skin_steel: 9.7.2.3  # Skin bars
  - from: methods/crack-control.yaml
    evidence: secondary
    source: StructurePoint's design examples, structurepoint.org
    rules:
      - beam.crack_spacing: Table 24.3.2  # Bar spacing for crack control
