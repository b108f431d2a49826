standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/08-two-way-slabs.yaml
    rules: [two_way_slab.M_panel, two_way_slab.V_panel, flat_slab.column_strip_reach, flat_slab.h_drop_most,
      flat_slab.h_drop_flexure, s_two_way_max]
  - from: aci/318-19/08-two-way-slabs.yaml
    rules:
      - two_way_slab.flexure: "Ch. 8, 22.3"  # Flexural strength
      - two_way_slab.shear: "22.5"  # Shear strength
      - two_way_slab.min_steel: 8.6.1  # Least flexural steel
      - two_way_slab.bar_spacing: 8.7.2  # Spacing of the main bars
      - flat_slab.integrity: Ch. 8  # Bottom bars over the column
      - two_way_slab.method: Ch. 8  # Conditions for the moment coefficients
