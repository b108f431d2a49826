standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fyt_spiral_max:  # Highest yield strength of a spiral
    formula: 4000*kgf/cm**2
    examples: [{expect: 4000}]

takes:
  - from: kds/14-20-20-2022/columns.yaml
    rules: [bar_count_min, rho_spiral_min, column.min_steel, column.lapped_steel]
  - from: kds/14-20-20-2022/columns.yaml
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    rules: [P0, phiPn_max, column.max_steel]
  - from: kds/14-20-20-2022/slenderness.yaml
    rules: [k_gyration, Q_braced_max, phi_stiffness, e_min_fixed, index_is_valid, column.slenderness_stocky,
      short_limit_x, EI_x, M_least_x, Cm_x, short_limit_y, EI_y, M_least_y, Cm_y]
  - from: kds/14-20-50-2022/ties.yaml
    rules: [column.s_clear_min, ds_min, s_tie_max, s_unsupported, column.spiral_size, column.spiral_pitch, column.spiral_gap]
  - from: methods/columns.yaml
    rules: [rho_spiral, column.interaction, column.bar_count, column.spiral_ratio, column.spiral_strength,
      legs_needed, column.clear_spacing, column.tie_size, column.tie_spacing, column.tie_legs]
  - from: methods/columns.yaml
    evidence: secondary
    source: Kim and Lee (2000), who describe the code
    rules: [column.axial_max]
  - from: methods/moment-magnifier.yaml
    rules: [column_stiffness, least_moment_factor, sways, sway_possible, beta_dns, index_is_lower, slenderness_x,
      M_start_x, M_finish_x, end_ratio_x, is_slender_x, Pc_x, sway_index_x, buckling_x, delta_s_x, M_first_x, M2_x,
      delta_ns_x, M_magnified_x, sense_x, Mcx, magnifier_x, slenderness_y, M_start_y, M_finish_y, end_ratio_y,
      is_slender_y, Pc_y, sway_index_y, buckling_y, delta_s_y, M_first_y, M2_y, delta_ns_y, M_magnified_y, sense_y,
      Mcy, magnifier_y, is_unstable, column.exceeds_short_limit, column.too_slender, column.magnifier, storey_unknown,
      column.slenderness, column.bracing]
