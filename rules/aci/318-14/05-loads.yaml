standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

combinations:
  U1: {formula: 1.4*D}
  U2: {formula: "1.2*D + 1.6*L + 0.5*either(Lr, S, R)"}
  U3: {formula: "1.2*D + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W)"}
  U4: {formula: "1.2*D + 1.0*W + gamma_L*L + 0.5*either(Lr, S, R)"}
  U5: {formula: 1.2*D + 1.0*E + gamma_L*L + 0.2*S}
  U6: {formula: "0.9*D + either(1.0*W, 1.0*E)"}
  U7:
    title: {en: The same with fluid and earth, ko: 유체압과 토압을 포함한 조합}
    formula: either(1.4*(D + F + Hv), 1.2*(D + F + Hv) + either(1.6*L + 0.5*either(Lr, S, R), 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W), 1.0*W + gamma_L*L + 0.5*either(Lr, S, R), 1.0*E + gamma_L*L + 0.2*S), 0.9*(D + Hv) + either(1.0*W, 1.0*E)) + either(1.6*Hh, 0)

takes:
  - from: aci/318-19/05-loads.yaml
    rules: [gamma_L, reduction_allowed]
  - from: methods/loads.yaml
    rules:
      - live_load_factor:
          note:
            en: "`reduced` is not for garages, places of assembly or live loads over 100 psf."
            ko: "`reduced`는 차고, 공공집회 장소, 활하중 100 psf 초과 장소에는 쓸 수 없습니다."
      - beam.live_load_factor: Table 5.3.1  # Reduced factor on the live load
