standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fy_table:
    title: {en: Yield strength for the table of thicknesses, ko: 두께 표에 쓰는 항복강도}
    symbol: f_y
    clause: Table 8.3.1.1
    unit: MPa
    cases:
      - {when: fy_highest <= 60000*psi, formula: fy_highest}
      - {unknown: {en: the table of this edition is not known above Grade 60, ko: 이 기준의 표는 Grade 60 초과에 대해 확인되지 않았습니다}}
    examples:
      - {given: {fy_highest: 60000}, expect: 60000}
      - {given: {fy_highest: 61000}, expect: unknown}

takes:
  - from: aci/318-19/08-slab-thickness.yaml
    rules: [divisor_plate_outer, divisor_plate_inner, divisor_drop_outer, divisor_drop_inner, two_way_slab.b_overhang,
      two_way_slab.I_inner, two_way_slab.I_edge, two_way_slab.alpha_inner_short, two_way_slab.alpha_edge_short,
      two_way_slab.alpha_inner_long, two_way_slab.alpha_edge_long, two_way_slab.alpha_m, two_way_slab.k_edge,
      flat_slab.drop_counts, flat_slab.has_bare_edge, two_way_slab.h_least, flat_slab.h_least]
  - from: aci/318-19/08-slab-thickness.yaml
    rules:
      - two_way_slab.min_thickness: 8.3.1  # Least thickness
