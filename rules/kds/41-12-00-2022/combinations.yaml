standard: KDS 41 12 00
version: "2022"
evidence: text

options:
  lateral_earth:
    title: {en: Whether Hh can be relied on where it relieves, ko: 다른 하중효과를 상쇄하는 Hh의 영구성}
    clause: 1.7.1(3)
    choices: [temporary, permanent]

quantities:
  gamma_L:  # Factor on L as a companion load
    replaces: true
    cases:
      - {when: live_load_factor == "reduced", formula: 0.5, clause: 1.7.1(2)}
      - {formula: 1.0, clause: 1.7.1(1)}
    examples: [{given: {live_load_factor: reduced}, expect: 0.5}, {expect: 1}]
  reduction_allowed:  # The live load is light enough for the reduced factor
    replaces: true
    clause: 1.7.1(2)
    formula: q_live <= 5.0*kN/m**2
    examples: [{given: {q_live: 5}, expect: true}, {given: {q_live: 5.1}, expect: false}]
  gamma_H_relief:
    title: {en: Factor on Hh where it relieves, ko: 상쇄하는 Hh의 하중계수}
    clause: 1.7.1(3)
    cases:
      - {when: lateral_earth == "permanent", formula: 0.9}
      - {formula: 0}
    examples: [{given: {lateral_earth: permanent}, expect: 0.9}]
  gamma_H_service:
    title: {en: Service factor on Hh where it relieves, ko: 상쇄하는 Hh의 사용하중 계수}
    clause: 1.7.2(2)
    cases:
      - {when: lateral_earth == "permanent", formula: 0.6}
      - {formula: 0}
    examples: [{expect: 0}, {given: {lateral_earth: permanent}, expect: 0.6}]

combinations:
  S1: {replaces: true, clause: Eq. 1.7-8 and 1.7-9, kind: service, formula: "D + Hv + F + L + T + either(Hh, gamma_H_service*Hh)"}
  U1: {replaces: true, clause: Eq. 1.7-1, formula: "1.4*(D + Hv + F) + either(1.6*Hh, gamma_H_relief*Hh)"}
  U2: {replaces: true, clause: Eq. 1.7-2, formula: "1.2*(D + Hv + F + T) + 1.6*L + 0.5*either(Lr, S, R) + either(1.6*Hh, gamma_H_relief*Hh)"}
  U3: {replaces: true, clause: Eq. 1.7-3, formula: "1.2*(D + Hv) + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.5*W) + either(1.6*Hh, gamma_H_relief*Hh)"}
  U4: {replaces: true, clause: Eq. 1.7-4, formula: "1.2*(D + Hv) + 1.0*W + gamma_L*L + 0.5*either(Lr, S, R) + either(1.6*Hh, gamma_H_relief*Hh)"}
  U5: {replaces: true, clause: Eq. 1.7-5, formula: "1.2*(D + Hv) + 1.0*E + gamma_L*L + 0.2*S + either(1.6*Hh, gamma_H_relief*Hh)"}
  U6: {replaces: true, clause: Eq. 1.7-6, formula: "0.9*(D + Hv) + 1.0*W + either(1.6*Hh, gamma_H_relief*Hh)"}
  U7: {replaces: true, clause: Eq. 1.7-7, formula: "0.9*(D + Hv) + 1.0*E + either(1.6*Hh, gamma_H_relief*Hh)"}
  S2: {clause: Eq. 1.7-10, kind: service, formula: "D + Hv + F + either(Lr, S, R) + either(Hh, gamma_H_service*Hh)"}
  S3: {clause: Eq. 1.7-12, kind: service, formula: "D + Hv + F + either(0.65*W, 0.7*E) + either(Hh, gamma_H_service*Hh)"}
  S4: {clause: Eq. 1.7-11 and 1.7-13, kind: service, formula: "D + Hv + F + 0.75*(L + either(Lr, S, R) + either(T, 0.65*W, 0.7*E)) + either(Hh, gamma_H_service*Hh)"}
  S5: {clause: Eq. 1.7-14 and 1.7-15, kind: service, formula: "0.6*(D + Hv) + either(0.65*W, 0.7*E) + either(Hh, gamma_H_service*Hh)"}

takes:
  - from: methods/loads.yaml
    rules:
      live_load_factor:
        replaces: true
        note:
          en: "`reduced` is not allowed for garages, places of assembly, or a live load above 5.0 kN/m2."
          ko: 주차장, 공공집회 장소, 활하중이 5.0 kN/m2를 넘는 곳에는 `reduced`를 쓸 수 없습니다.
        clause: 1.7.1(2)
