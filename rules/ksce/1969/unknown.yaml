# Names and checks of the later Korean codes for which the source gives no rule. They have no value, and are not checked.
takes:
  - from: kds/14-20-10-2021/combinations.yaml
    unknown: true
    rules: [alpha_H]
  - from: kds/14-20-10-2021/materials.yaml
    unknown: true
    rules: [delta_f, fcm]
  - from: kds/14-20-20-2022/columns.yaml
    unknown: true
    rules: [column.lapped_steel]
  - from: kds/14-20-20-2022/crack-control.yaml
    unknown: true
    rules: [kappa_cr]
  - from: kds/14-20-20-2022/flexure.yaml
    unknown: true
    rules: [M_min]
  - from: kds/14-20-20-2022/stress-block.yaml
    unknown: true
    rules: [eta, eps_co, n_parabola]
  - from: kds/14-20-22-2022/punching.yaml
    unknown: true
    rules: [ks, kbo, fte, cot_psi, rho_punching, cu, phiVc_floor, vnT, phiMF_x, phiMv_x, transfer_x, phiMF_y, phiMv_y,
      transfer_y, footing.punching_anchorage]
  - from: kds/14-20-50-2022/beam-ties.yaml
    unknown: true
    rules: [beam.compression_tie_size]
  - from: kds/14-20-52-2024/development.yaml
    unknown: true
    rules: [k_hook_cover, beam.high_strength_bond]
  - from: kds/14-20-70-2021/footings.yaml
    unknown: true
    rules: [q_presumed]
  - from: kci/2012/foundations.yaml
    unknown: true
    rules: [pile_cap.strut_and_tie]
  - from: kds/14-20-70-2021/one-way-slabs.yaml
    unknown: true
    rules: [slab.absolute_thickness]
  - from: kds/14-20-72-2021/walls.yaml
    unknown: true
    rules: [wall.as_column, wall.tie_size, wall.tie_legs]
  - from: kds/14-20-74-2021/retaining-walls.yaml
    unknown: true
    rules: [retaining_wall.tapered_min_steel, retaining_wall.min_depth, retaining_wall.min_thickness]
  - from: kds/14-20-80-2021/intermediate-frames.yaml
    unknown: true
    rules: [beam.frame_axial]
  - from: kds/practice/foundations.yaml
    unknown: true
    rules: [s_pile_usual]
  - from: methods/columns.yaml
    unknown: true
    rules: [rho_spiral, legs_needed]
  - from: methods/compression-bars.yaml
    unknown: true
    rules: [beam.needs_compression_bars, beam.compression_ties]
  - from: methods/development.yaml
    unknown: true
    rules: [c_bond]
  - from: methods/effective-inertia.yaml
    unknown: true
    rules: [h_min, Mcr, Mcr_end, M_total, M_total_end, averages_stiffness, delta, needs_deflection, deflection_suffices]
  - from: methods/flanges.yaml
    unknown: true
    rules: [bf_spacing, bf_max, bf_widest]
  - from: methods/flexure.yaml
    unknown: true
    rules: [acts_as_column, phiMn0, phiMn, l_braced]
  - from: methods/frames.yaml
    unknown: true
    rules: [beam.Mn_frame]
  - from: methods/moment-coefficients.yaml
    unknown: true
    rules: [beam.nearly_fixed]
  - from: methods/moment-magnifier.yaml
    unknown: true
    rules: [sways, sway_possible, beta_dns, slenderness_x, end_ratio_x, Pc_x, sway_index_x, delta_s_x, magnifier_x,
      slenderness_y, end_ratio_y, Pc_y, sway_index_y, delta_s_y, magnifier_y, storey_unknown, column.too_slender,
      column.magnifier]
  - from: methods/punching.yaml
    unknown: true
    rules: [bo, phiVc_punching, vu_direct, pile_cap.bo]
  - from: methods/space-truss.yaml
    unknown: true
    rules: [A_overhang, flange_in_torsion, needs_torsion_steel, v_combined, resists_torsion, At, phiTn, At_per_s,
      Al_required, As_spare, As_comp_spare, beam.Acp, beam.pcp]
  - from: methods/stirrups.yaml
    unknown: true
    rules: [root_fck_Vc, shear_span_term, Vs_provided, Vs, phiVn, phiVc, Vs_required, Av_min]
  - from: methods/walls.yaml
    unknown: true
    rules: [rho_h_required, empirical_applies, needs_section, rho_v_min, rho_h_min]
