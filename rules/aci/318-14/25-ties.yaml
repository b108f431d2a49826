standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-ties.yaml
    rules: [column.s_clear_min, ds_min, s_tie_max, s_unsupported]
  - from: methods/columns.yaml
    rules: [legs_needed]
  - from: aci/318-19/25-ties.yaml
    rules:
      - column.spiral_size: 25.7.3  # Spiral size
      - column.spiral_pitch: 25.7.3  # Largest clear pitch of the spiral
      - column.spiral_gap: 25.7.3  # Least clear pitch of the spiral
  - from: methods/columns.yaml
    rules:
      - column.clear_spacing: "25.2"  # Clear spacing of the bars
      - column.tie_size: 25.7.2  # Tie size
      - column.tie_spacing: 25.7.2  # Tie spacing
      - column.tie_legs: 25.7.2.3  # Lateral support of the bars
