standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

options:
  dead_load:
    title: {en: Whether the dead load dominates, ko: 고정하중이 지배적인지 여부}
    choices: [ordinary, dominant]

quantities:
  gamma_D:
    title: {en: Factor on the dead load, ko: 고정하중계수}
    cases:
      - {when: dead_load == "dominant", formula: 1.1*1.4}
      - {formula: 1.4}
    examples: [{given: {dead_load: dominant}, expect: 1.54}]

combinations:
  U1: {formula: gamma_D*D + 1.7*L}
  U2: {formula: 0.75*(1.4*D + 1.7*L + 1.7*W)}
  U3: {formula: 0.9*D + 1.3*W}
  U4: {formula: 0.75*(1.4*D + 1.7*L + 1.8*E)}
  U5: {formula: 0.9*D + 1.4*E}

takes:
  - from: kds/14-20-10-2021/continuous-spans.yaml
    rules: [coefficients_apply, C_outer_span, C_inner_span, slab.nearly_fixed, C_outer_end, C_support, C_face]
  - from: methods/moment-coefficients.yaml
    rules: [C_midspan, C_span_continuous, beam.nearly_fixed, beam.redistribution]
