standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-laps.yaml
    rules: [lap_tension, lap_basic, column.k_lap_ties, lap_compression]
  - from: methods/development.yaml
    rules: [k_lap_ties]
  - from: aci/318-19/25-laps.yaml
    rules:
      - beam.lap_size: 25.5.1  # Largest bar that may be lapped
  - from: methods/development.yaml
    rules:
      - beam.lap: Table 25.5.2.1  # Lap in tension
      - beam.compression_lap: 25.5.5  # Lap in compression
      - beam.lap_in_tension: Table 25.5.2.1  # Compression lap on bars that come into tension
      - retaining_wall.lap_in_tension: Table 25.5.2.1  # Compression lap on bars that come into tension
      - column.lap_in_tension: Table 10.7.5.2.2  # Lap of column bars that come into tension
      - column.lap_class: Table 10.7.5.2.2  # Class of the laps in a column
