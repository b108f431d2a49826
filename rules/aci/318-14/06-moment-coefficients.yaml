standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/06-moment-coefficients.yaml
    rules: [coefficients_apply, C_outer_span, C_inner_span, slab.nearly_fixed, C_outer_end, C_support, C_face, redistribution_max]
  - from: methods/moment-coefficients.yaml
    rules: [C_midspan, C_span_continuous, beam.nearly_fixed]
  - from: methods/moment-coefficients.yaml
    rules:
      - beam.redistribution: 6.6.5.3  # Moment redistribution
