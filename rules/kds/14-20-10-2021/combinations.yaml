standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  gamma_L:  # Factor on L as a companion load
    cases:
      - {when: live_load_factor == "reduced", formula: 0.5, clause: 4.2.2(2)}
      - {formula: 1.0, clause: 4.2.2(1)}
    examples: [{given: {live_load_factor: reduced}, expect: 0.5}, {expect: 1.0}]
  reduction_allowed:  # The live load is light enough for the reduced factor
    clause: 4.2.2(2)
    formula: q_live < 5.0*kN/m**2
    examples: [{given: {q_live: 4.9}, expect: true}, {given: {q_live: 5}, expect: false}]
  alpha_H:
    title: {en: Correction of the vertical earth load for depth of fill, ko: 토피 두께에 따른 연직토압 보정계수}
    clause: 4.2.2(1)
    cases:
      - {when: given(fill_depth) and fill_depth > 2*m, formula: "max(1.05 - 0.025*fill_depth/m, 0.875)"}
      - {formula: 1.0}
    examples:
      - {given: {fill_depth: 4 m}, expect: 0.95}
      - {given: {fill_depth: 10 m}, expect: 0.875}
      - {given: {fill_depth: 1.5 m}, expect: 1}
      - {given: {fill_depth: 2.09 m}, expect: 0.99775}

combinations:
  U1: {clause: Eq. 4.2-1, formula: 1.4*(D + F)}
  U2: {clause: Eq. 4.2-2, formula: "1.2*(D + F + T) + 1.6*(L + alpha_H*Hv + Hh) + 0.5*either(Lr, S, R)"}
  U3: {clause: Eq. 4.2-3, formula: "1.2*D + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.65*W)"}
  U4: {clause: Eq. 4.2-4, formula: "1.2*D + 1.3*W + gamma_L*L + 0.5*either(Lr, S, R)"}
  U5: {clause: Eq. 4.2-5, formula: "1.2*(D + Hv) + 1.0*E + gamma_L*L + 0.2*S + either(1.0*Hh, 0.5*Hh)"}
  U6: {clause: Eq. 4.2-6, formula: "1.2*(D + F + T) + 1.6*(L + alpha_H*Hv) + 0.8*Hh + 0.5*either(Lr, S, R)"}
  U7: {clause: Eq. 4.2-7, formula: "0.9*(D + Hv) + 1.3*W + either(1.6*Hh, 0.8*Hh)"}
  U8: {clause: Eq. 4.2-8, formula: "0.9*(D + Hv) + 1.0*E + either(1.0*Hh, 0.5*Hh)"}

takes:
  - from: methods/loads.yaml
    rules:
      live_load_factor:  # Factor on L as a companion load
        note:
          en: "`reduced` is not allowed for garages, places of assembly, or a live load of 5.0 kN/m2 or more."
          ko: 차고, 공공집회 장소, 활하중 5.0 kN/m2 이상인 곳에는 `reduced`를 쓸 수 없습니다.
        clause: 4.2.2(2)
      beam.live_load_factor: 4.2.2(2)  # Reduced factor on the live load

left_out:
  - {clause: 4.2.2(3), title: {en: "Impact: include it in L", ko: "충격: 활하중 L에 포함하여 입력"}}
  - {clause: 4.3.9, title: {en: "Live-load patterns: they belong to the analysis", ko: "활하중의 배치: 구조해석에서 고려"}}
