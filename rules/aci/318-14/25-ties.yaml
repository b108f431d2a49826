standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/25-ties.yaml
    rules: [column.s_clear_min, ds_min, s_tie_max, s_unsupported, column.spiral_size, column.spiral_pitch, column.spiral_gap]
  - from: methods/columns.yaml
    rules: [legs_needed, column.clear_spacing, column.tie_size, column.tie_spacing, column.tie_legs]
