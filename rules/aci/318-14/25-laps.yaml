standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-laps.yaml
    rules: [lap_tension, lap_basic, column.k_lap_ties, lap_compression, beam.lap_size]
  - from: methods/development.yaml
    rules: [k_lap_ties, beam.lap, beam.compression_lap, beam.lap_in_tension, retaining_wall.lap_in_tension,
      column.lap_in_tension, column.lap_class]
