standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

combinations:
  U1: {formula: 1.4*(D + F + Hv)}
  U2: {formula: "1.2*(D + F + T) + 1.6*(L + alpha_H*Hv + Hh) + 0.5*either(Lr, S, R)"}
  U3: {formula: "1.2*D + 1.6*either(Lr, S, R) + either(gamma_L*L, 0.65*W)"}
  U4: {formula: "1.2*D + 1.3*W + gamma_L*L + 0.5*either(Lr, S, R)"}
  U5: {formula: 1.2*D + 1.0*E + gamma_L*L + 0.2*S}
  U6: {formula: "1.2*(D + F + T) + 1.6*(L + alpha_H*Hv) + 0.8*Hh + 0.5*either(Lr, S, R)"}
  U7: {formula: 0.9*D + 1.3*W + 1.6*(alpha_H*Hv + Hh)}
  U8: {formula: 0.9*D + 1.0*E + 1.6*(alpha_H*Hv + Hh)}

takes:
  - from: kds/14-20-10-2021/combinations.yaml
    rules: [gamma_L, reduction_allowed, alpha_H]
  - from: kds/14-20-10-2021/continuous-spans.yaml
    rules: [coefficients_apply, C_outer_span, C_inner_span, slab.nearly_fixed, C_outer_end, C_support, C_face, redistribution_max]
  - from: methods/loads.yaml
    rules:
      - live_load_factor:
          note:
            en: "`reduced` is not allowed for garages, places of assembly, or a live load of 5.0 kN/m2 or more."
            ko: 차고, 공공집회 장소, 활하중 5.0 kN/m2 이상인 곳에는 `reduced`를 쓸 수 없습니다.
      - beam.live_load_factor
  - from: methods/moment-coefficients.yaml
    rules: [C_midspan, C_span_continuous, beam.nearly_fixed, beam.redistribution]
