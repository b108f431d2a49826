standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/06-slenderness.yaml
    rules: [k_gyration, Q_braced_max, phi_stiffness, e_min_fixed, index_is_valid, magnifier_max,
      column.slenderness_stocky, short_limit_x, EI_x, M_least_x, Cm_x, short_limit_y, EI_y, M_least_y, Cm_y,
      column.Mcx, column.Mcy]
  - from: methods/moment-magnifier.yaml
    rules: [column_stiffness, least_moment_factor, sways, sway_possible, beta_dns, index_is_lower, slenderness_x,
      M_start_x, M_finish_x, end_ratio_x, is_slender_x, Pc_x, sway_index_x, buckling_x, delta_s_x, M_first_x, M2_x,
      delta_ns_x, M_magnified_x, sense_x, Mcx, magnifier_x, slenderness_y, M_start_y, M_finish_y, end_ratio_y,
      is_slender_y, Pc_y, sway_index_y, buckling_y, delta_s_y, M_first_y, M2_y, delta_ns_y, M_magnified_y, sense_y,
      Mcy, magnifier_y, is_unstable, column.exceeds_short_limit, column.too_slender, column.magnifier, storey_unknown]
  - from: methods/moment-magnifier.yaml
    rules:
      - column.slenderness: 6.2.6  # Slenderness and moment magnification
      - column.bracing: 6.6.4.3  # The storey may count as braced
