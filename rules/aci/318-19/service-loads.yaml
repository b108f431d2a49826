# The loads for soil pressure, pile reactions and bar stress. W and E are given at strength level.
standard: ASCE 7
evidence: secondary
source: Quotations of ASCE 7-22, 2.4.1 at callout.app, and of IBC 1605.3.1 at up.codes

options:
  lateral_earth:
    title: {en: Whether Hh can be relied on where it relieves, ko: 다른 하중효과를 상쇄하는 Hh의 영구성}
    note: {en: It acts on the service combinations only., ko: 사용하중 조합에만 적용합니다.}
    clause: "2.4"
    choices: [temporary, permanent]

quantities:
  gamma_H_service:
    title: {en: Service factor on Hh where it relieves, ko: 상쇄하는 Hh의 사용하중 계수}
    clause: "2.4"
    cases: [{when: lateral_earth == "permanent", formula: 0.6}, {formula: 0}]
    examples: [{given: {lateral_earth: permanent}, expect: 0.6}, {expect: 0}]

combinations:
  S1:
    title: {en: Service loads with one variable load, ko: 사용하중 (변동하중 하나)}
    clause: "2.4"
    kind: service
    formula: D + F + Hv + either(L, Lr, S, R, 0.6*W, 0.7*E) + either(Hh, gamma_H_service*Hh)
  S2:
    title: {en: Service loads with wind, ko: 사용하중 (풍하중 포함)}
    clause: "2.4"
    kind: service
    formula: D + F + Hv + 0.75*L + 0.75*either(Lr, S, R) + 0.45*W + either(Hh, gamma_H_service*Hh)
  S3:
    title: {en: Service loads with earthquake, ko: 사용하중 (지진하중 포함)}
    clause: "2.4"
    kind: service
    formula: D + F + Hv + 0.75*L + 0.75*S + 0.525*E + either(Hh, gamma_H_service*Hh)
  S4:
    title: {en: Service loads against uplift, ko: 사용하중 (부상 및 전도)}
    clause: "2.4"
    kind: service
    formula: 0.6*D + either(0.6*W, 0.6*F + 0.7*E) + either(Hv, 0.6*Hv) + either(Hh, gamma_H_service*Hh)
