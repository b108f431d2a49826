standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/24-crack-control.yaml
    rules: [fs, beam.M_service_least, fs_skin, s_crack, s_skin, beam.skin_steel]
  - from: methods/crack-control.yaml
    rules: [crack_method, fs_service, fs_cracked, beam.M_service, beam.crack_spacing]
