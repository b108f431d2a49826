standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  column.s_hoops_end:
    title: {en: Largest spacing in the hoop zone, ko: 후프 배치 구간의 최대 간격}
    symbol: s_o
    clause: 18.4.3.3
    unit: mm
    formula: min(8*db_least, 24*ds, form_width/2, 12*inch)
    examples:
      - {given: {db_least: 1, ds: 0.5, form_width: 24}, expect: 8}
      - {given: {db_least: 1.27, ds: 0.375, form_width: 24}, expect: 9}
      - {given: {db_least: 1.27, ds: 0.5, form_width: 14}, expect: 7}
      - {given: {db_least: 1.693, ds: 0.625, form_width: 30}, expect: 12}

takes:
  - from: aci/318-19/18-frames.yaml
    rules: [s_hoops_joint, s_hoops_beam, beam.l_hoops, beam.l_hoops_provided, beam.closed_spacing, beam.Mn_frame_min,
      column.s_hoops_middle, column.s_hoops_max, column.l_hoops, column.l_hoops_provided]
  - from: methods/frames.yaml
    rules: [beam.Mn_frame]
  - from: aci/318-19/18-frames.yaml
    rules:
      - beam.frame_strength: 18.4.2  # Flexural strength along a frame beam
      - beam.frame_bar_count: 18.4.2  # Continuous bars of a frame beam
      - beam.frame_hoops: 18.4.2  # Hoops of a frame beam
      - beam.frame_hoop_zone: 18.4.2  # Length of the hoop zone
      - column.frame_hoops: 18.4.3.3  # Hoops of a frame column
      - column.frame_middle_ties: Table 10.7.6.5.2  # Ties between the hoop zones
      - column.frame_hoop_zone: 18.4.3.3  # Length of the hoop zone
      - beam.frame_steel: Table 20.2.2.4(a)  # Yield strength of hoops in a frame
      - beam.frame_ends: "18.4"  # End sections of a frame member
      - beam.frame_axial: 18.4.2  # Axial force of a frame beam
