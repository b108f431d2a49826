standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/09-beam-ties.yaml
    rules: [beam.s_compression_max]
  - from: methods/compression-bars.yaml
    rules: [beam.eps_t_untied, beam.phi_untied, beam.needs_compression_bars, beam.s_ties]
  - from: aci/318-19/09-beam-ties.yaml
    rules:
      - beam.compression_tie_size: 25.7.2  # Size of ties around compression bars
  - from: methods/compression-bars.yaml
    rules:
      - beam.compression_ties: 25.7.2  # Ties around compression bars
