standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  gamma_L:  # Factor on L as a companion load
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    cases:
      - {when: live_load_factor == "reduced", formula: 0.5}
      - {formula: 1.0}
    examples: [{given: {live_load_factor: reduced}, expect: 0.5}, {expect: 1.0}]
  reduction_allowed:  # The live load is light enough for the reduced factor
    <<: *recalled
    formula: q_live <= 100/144*psi
    examples: [{given: {q_live: 100}, expect: true}, {given: {q_live: 101}, expect: false}]

combinations:
  U1: {clause: Table 5.3.1, formula: 1.4*D}
  U2: {clause: Table 5.3.1, formula: "1.2*D + 1.6*L + 0.5*either(Lr, S, R)"}
  U3: {clause: Table 5.3.1, formula: "1.2*D + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W)"}
  U4: {clause: Table 5.3.1, formula: "1.2*D + 1.0*W + gamma_L*L + 0.5*either(Lr, S, R)"}
  U5: {clause: Table 5.3.1, formula: 1.2*D + 1.0*E + gamma_L*L + 0.2*S}
  U6: {clause: Table 5.3.1, formula: "0.9*D + either(1.0*W, 1.0*E)"}
  U7:
    title: {en: The same with fluid and earth, ko: 유체압과 토압을 포함한 조합}
    evidence: unconfirmed
    source: General knowledge of the code with no source at hand
    formula: either(1.4*(D + F + Hv), 1.2*(D + F + Hv) + either(1.6*L + 0.5*either(Lr, S, R), 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W), 1.0*W + gamma_L*L + 0.5*either(Lr, S, R), 1.0*E + gamma_L*L + 0.2*S), 0.9*(D + Hv) + either(1.0*W, 1.0*E)) + either(1.6*Hh, 0)

takes:
  - from: methods/loads.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - live_load_factor:  # Factor on L as a companion load
          note:
            en: "`reduced` is not for garages, places of assembly or live loads over 100 psf."
            ko: "`reduced`는 차고, 공공집회 장소, 활하중 100 psf 초과 장소에는 쓸 수 없습니다."
      - beam.live_load_factor: Table 5.3.1  # Reduced factor on the live load
