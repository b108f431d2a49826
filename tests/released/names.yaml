# What commit d807983 offers to programs and to users' own rules. Nothing is ever taken off these lists.
checks:
  - editions: >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022
      kim-lee-2000 ksce-1969 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      beam.aggregate beam.axial_tension beam.cantilever_sign beam.clear_spacing beam.compression_development
      beam.compression_lap beam.cover beam.crack_spacing beam.crushing beam.deep_beam beam.deep_shear beam.deflection
      beam.development beam.ductility beam.flange_thickness beam.flange_width beam.flexure beam.frame_axial
      beam.frame_ends beam.frame_hoops beam.frame_shear beam.frame_steel beam.frame_strength beam.hook_development
      beam.lap beam.lap_size beam.lateral_support beam.layer_spacing beam.longitudinal_bars beam.min_depth
      beam.min_steel beam.min_stirrups beam.minor_axis beam.redistribution beam.shear beam.skin_steel
      beam.stirrup_spacing beam.torsion beam.torsion_bar_size beam.torsion_bar_spacing beam.torsion_corner_bars
      beam.torsion_longitudinal beam.torsion_min_longitudinal beam.torsion_min_stirrups beam.torsion_section
      beam.torsion_spacing beam.torsion_wall beam.yield_strength column.aggregate column.axial_max column.bar_count
      column.biaxial_shear column.bracing column.clear_spacing column.compression_development column.compression_lap
      column.cover column.development column.frame_ends column.frame_hoop_zone column.frame_hoops
      column.frame_middle_ties column.frame_shear column.frame_steel column.hook_development column.interaction
      column.lap column.lap_class column.lap_in_tension column.lap_size column.max_steel column.min_steel
      column.min_stirrups column.shear column.slenderness column.spiral_gap column.spiral_pitch column.spiral_ratio
      column.spiral_size column.spiral_strength column.stirrup_spacing column.tie_legs column.tie_size
      column.tie_spacing column.torsion column.yield_strength footing.band footing.bar_spacing footing.bearing
      footing.clear_spacing footing.column_bearing footing.compression_development footing.compression_lap footing.cover
      footing.development footing.ductility footing.flexure footing.hook_development footing.lap footing.lap_size
      footing.min_depth footing.min_steel footing.moment_transfer footing.one_way_shear footing.punching
      footing.top_bar_spacing footing.top_flexure footing.top_min_steel footing.yield_strength pile_cap.band
      pile_cap.bar_spacing pile_cap.clear_spacing pile_cap.column_bearing pile_cap.compression_development
      pile_cap.compression_lap pile_cap.cover pile_cap.development pile_cap.ductility pile_cap.edge_distance
      pile_cap.flexure pile_cap.hook_development pile_cap.lap pile_cap.lap_size pile_cap.min_depth pile_cap.min_steel
      pile_cap.moment_transfer pile_cap.one_way_shear pile_cap.pile_punching pile_cap.pile_reaction
      pile_cap.pile_spacing pile_cap.pile_uplift pile_cap.punching pile_cap.top_bar_spacing pile_cap.top_flexure
      pile_cap.top_min_steel pile_cap.weighted_flexure pile_cap.weighted_punching pile_cap.weighted_shear
      pile_cap.yield_strength retaining_wall.bar_spacing retaining_wall.bearing retaining_wall.clear_spacing
      retaining_wall.compression_development retaining_wall.compression_lap retaining_wall.cover
      retaining_wall.crack_spacing retaining_wall.development retaining_wall.ductility retaining_wall.flexure
      retaining_wall.hook_development retaining_wall.horizontal_spacing retaining_wall.lap retaining_wall.lap_size
      retaining_wall.min_horizontal retaining_wall.min_steel retaining_wall.overturning retaining_wall.plain_concrete
      retaining_wall.shear retaining_wall.sliding retaining_wall.yield_strength slab.aggregate slab.bar_spacing
      slab.cantilever_sign slab.clear_spacing slab.compression_development slab.compression_lap slab.cover
      slab.crack_spacing slab.deflection slab.development slab.ductility slab.flexure slab.hook_development slab.lap
      slab.lap_size slab.longitudinal_bars slab.min_steel slab.min_thickness slab.one_way slab.shear
      slab.shrinkage_spacing slab.shrinkage_steel slab.yield_strength wall.aggregate wall.axial wall.bar_spacing
      wall.bearing wall.clear_spacing wall.compression_development wall.compression_lap wall.cover wall.curtains
      wall.development wall.hook_development wall.horizontal_spacing wall.interaction wall.lap wall.lap_size
      wall.min_horizontal wall.min_thickness wall.min_vertical wall.out_of_plane wall.shear wall.shear_out_of_plane
      wall.slenderness wall.tie_size wall.ties wall.torsion wall.vertical_spacing wall.yield_strength
  - editions: >-
      kds-2022+ductility
    names: >-
      beam.curvature_ductility beam.fitted_ductility column.curvature_ductility
  - editions: >-
      ksce-1969
    names: >-
      beam.deflection_trigger
  - editions: >-
      aci-318-19 aci-318m-19 kci-2012 kds-2022-building kds-2022-material kds-2022 ksce-1969 kds-2022+ductility
      kds-2022+stress-blocks
    names: >-
      beam.high_strength_bond column.high_strength_bond footing.high_strength_bond pile_cap.high_strength_bond
      retaining_wall.high_strength_bond slab.high_strength_bond wall.high_strength_bond
  - editions: >-
      aci-318-19 aci-318m-19
    names: >-
      beam.leg_spacing column.two_way_shear
  - editions: >-
      kci-1999 kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022 kim-lee-2000 ksce-1969 kds-2022+ductility
      kds-2022+stress-blocks
    names: >-
      column.lapped_steel retaining_wall.min_depth retaining_wall.min_thickness retaining_wall.tapered_min_steel
      slab.absolute_thickness wall.as_column
  - editions: >-
      kds-2022-building kds-2022-material kds-2022 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      footing.presumed_bearing pile_cap.usual_count pile_cap.usual_edge pile_cap.usual_spacing
  - editions: >-
      kci-2012 kds-2022-building kds-2022-material kds-2022 ksce-1969 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      footing.punching_anchorage pile_cap.punching_anchorage
  - editions: >-
      aci-318-14 kci-1999 kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022 kim-lee-2000 ksce-1969
      kds-2022+ductility kds-2022+stress-blocks
    names: >-
      pile_cap.strut_and_tie
  - editions: >-
      aci-318-14 aci-318-19 aci-318m-19
    names: >-
      wall.tied_steel
options:
  - editions: >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022
      kim-lee-2000 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      column_stiffness=simple column_stiffness=with_bars development_method=detailed development_method=simple
      heel_method=net heel_method=whole shear_method=detailed shear_method=simple stress_block=rectangular
      wall_method=empirical wall_method=section
  - editions: >-
      kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      crack_environment=dry crack_environment=other
  - editions: >-
      kci-1999 kim-lee-2000
    names: >-
      dead_load=dominant dead_load=ordinary
  - editions: >-
      kds-2022-building
    names: >-
      lateral_earth=permanent lateral_earth=temporary
  - editions: >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022-building kds-2022-material kds-2022
      kds-2022+ductility kds-2022+stress-blocks
    names: >-
      live_load_factor=full live_load_factor=reduced
  - editions: >-
      kci-2012 kds-2022-building kds-2022-material kds-2022 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      punching_relief=perimeter punching_relief=wide
  - editions: >-
      kds-2022-building kds-2022-material kds-2022 kds-2022+ductility kds-2022+stress-blocks
    names: >-
      stress_block=parabolic
  - editions: >-
      kds-2022+stress-blocks
    names: >-
      stress_block=trapezoid stress_block=triangle_1 stress_block=triangle_2 stress_block=triangle_3
      stress_block=triangle_4 stress_block=triangle_5 stress_block=triangle_6
  - editions: >-
      kds-2022+ductility
    names: >-
      ultimate_strain=fixed ultimate_strain=mattock ultimate_strain=printed
# Each name resolves, with all that it needs, in a check of each member type and `for` listed as TYPE.FOR.
formulas:
  - editions: &editions1 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building kds-2022-material kim-lee-2000 ksce-1969
    scopes: &scopes1 >-
      beam.bars column.bars footing.bars pile_cap.bars retaining_wall.bars slab.bars wall.bars
    names: >-
      A_across bar_gap concrete_below hook_cover l_compression l_compression_lap l_hook l_lap l_straight s_across
  - editions: &editions2 >-
      ksce-1969
    scopes: &scopes2 >-
      beam.section beam.face
    names: >-
      A_couple a_block compression_counts rho_net
  - editions: *editions1
    scopes: &scopes3 >-
      slab.section slab.face
    names: >-
      A_distribution s_distribution
  - editions: &editions3 >-
      kci-1999 kim-lee-2000
    scopes: &scopes4 >-
      beam.section beam.face beam.span column.section column.direction column.surface column.cover column.bars
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover
      retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section wall.surface wall.cover
      wall.bars
    names: >-
      A_flange
  - editions: *editions1
    scopes: &scopes5 >-
      column.section column.direction column.surface
    names: >-
      A_leg D_cage D_core Pu_greatest l_end_zone legs_least s_end
  - editions: &editions4 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building kds-2022-material kim-lee-2000
    scopes: &scopes6 >-
      beam.section beam.face beam.span beam.cover beam.bars
    names: >-
      A_overhang bf_max bf_spacing bf_span bf_thickness flange_in_torsion overhang resists_torsion
  - editions: *editions2
    scopes: &scopes7 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars
      pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face
      retaining_wall.cover retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section
      wall.surface wall.cover wall.bars
    names: >-
      A_overhang A_relief Al_available Al_min Al_required As_comp_spare As_shrinkage As_spare At At_per_s Av_min
      Av_needed Av_shear C_face C_midspan C_outer_span C_span_continuous C_support Cm_x Cm_y EI_x EI_y Ie_dead
      Ie_dead_end Ie_dead_span Ie_total Ie_total_end Ie_total_span Ktr M2_x M2_y M_least_x M_least_y M_magnified_x
      M_magnified_y M_min Mcr Mcr_end Mcx Mcy Mm P0 P_flexural Pc_x Pc_y T_design T_threshold Vc Vc_ceiling Vc_detailed
      Vc_flexure Vc_simple Vc_web Vn_wall_max Vs Vs_max Vs_provided Vs_required acts_as_column alpha_s
      averages_stiffness bar_count_min bearing_spread beta_dns bf_max bf_spacing bf_span bf_thickness buckling_x
      buckling_y c_bond coefficients_apply cover_interior cu deflection_suffices delta delta_max delta_ns_x delta_ns_y
      delta_s_x delta_s_y ds_min empirical_applies end_ratio_x end_ratio_y flange_in_torsion h_min h_wall_min is_deep
      is_shallow is_slender_x is_slender_y is_unstable k_axial k_coating k_gyration k_hook_cover k_position k_size
      k_tension k_top kbo ks l_effective lambda_delta legs_needed magnifier_x magnifier_y needs_deflection needs_section
      needs_stirrups needs_torsion_steel overhang phiMF_x phiMF_y phiMn0 phiMv_x phiMv_y phiPn_max phiPnw phiTn phiVc
      phiVc_floor phiVc_out phiVc_punching phiVn phi_compression pile_band q_presumed resists_torsion rho_b rho_h_basic
      rho_h_min rho_h_required rho_punching rho_spiral rho_spiral_min rho_v_basic rho_v_min rho_v_shear root_fck_Vc
      s_clear_min s_max s_pile_usual s_plate_max s_tie_max s_vertical shear_span_term short_limit_x short_limit_y
      slenderness_x storey_unknown sway_index_x sway_index_y sway_possible sways transfer_ratio transfer_x transfer_y
      v_combined v_limit v_torsion vc wall_in_shear well_spaced x_shear xi xi_months
  - editions: *editions4
    scopes: &scopes8 >-
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile
    names: >-
      A_relief bearing_spread
  - editions: *editions1
    scopes: *scopes2
    names: >-
      A_side Mn_axial Mn_frame Mn_joint_max Mn_opposite Mn_reverse Mn_sway Mu_minor Vu_minor c_axial corner_bars
      layer_clear layer_count s_perimeter s_side
  - editions: *editions1
    scopes: &scopes9 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars wall.section wall.surface wall.cover wall.bars
    names: >-
      A_void at_joint has_earthquake has_joint
  - editions: *editions1
    scopes: &scopes10 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.bars
      wall.section wall.surface
    names: >-
      Acp pcp
  - editions: *editions1
    scopes: &scopes11 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.bars
      footing.section footing.face footing.top footing.plan footing.service pile_cap.section pile_cap.face pile_cap.top
      pile_cap.plan pile_cap.service pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section
      retaining_wall.face slab.section slab.face slab.span wall.section wall.surface
    names: >-
      Ag
  - editions: *editions4
    scopes: *scopes2
    names: >-
      Al_available Al_min Al_required At_per_s Pn T_design phiTn v_combined v_torsion
  - editions: *editions1
    scopes: *scopes6
    names: >-
      Aoh I_web bf cc_side closed_spacing closed_stirrups flange_isolated flange_sides flange_spacing flange_span
      flange_width has_flange hf hollow_wall is_rectangle l_braced lateral_support ph redistribution stiff_columns
      torsion y_top
  - editions: *editions1
    scopes: &scopes12 >-
      beam.section beam.face beam.span column.section column.direction footing.section footing.face footing.top
      pile_cap.section pile_cap.face pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section slab.face
      slab.span
    names: >-
      As rho_w
  - editions: *editions1
    scopes: &scopes13 >-
      beam.section beam.face beam.span footing.section footing.face footing.top pile_cap.section pile_cap.face
      pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section slab.face slab.span
    names: >-
      As_comp
  - editions: *editions4
    scopes: &scopes14 >-
      beam.section beam.face footing.section footing.face footing.top pile_cap.section pile_cap.face pile_cap.top
      pile_cap.weighted_face retaining_wall.face slab.section slab.face
    names: >-
      As_comp_spare As_spare phiMn phiMn0
  - editions: &editions5 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kim-lee-2000
    scopes: *scopes2
    names: >-
      As_min
  - editions: *editions1
    scopes: *scopes14
    names: >-
      As_required Mn0 Mu c cc d_comp dt s_bar
  - editions: *editions4
    scopes: &scopes15 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service pile_cap.section pile_cap.face
      pile_cap.top pile_cap.plan pile_cap.service pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile
      retaining_wall.section retaining_wall.face slab.section slab.face slab.span wall.section wall.surface
    names: >-
      As_shrinkage
  - editions: *editions1
    scopes: &scopes16 >-
      column.section column.direction column.surface column.bars wall.section wall.surface
    names: >-
      Ast Ig_x Ig_y Ise_x Ise_y M_first_x M_first_y Mx Mx_near Mx_other Mx_other_sway Mx_sway My My_near My_other
      My_other_sway My_sway P_sustained h_x h_y is_circular k_x k_y lu rho_g sense_x sense_y x_bars y_bars
  - editions: *editions4
    scopes: &scopes17 >-
      beam.section beam.face column.section column.direction
    names: >-
      At needs_stirrups
  - editions: *editions1
    scopes: &scopes18 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction
    names: >-
      Av legs
  - editions: *editions4
    scopes: &scopes19 >-
      beam.section beam.face beam.span beam.bars column.section column.direction
    names: >-
      Av_min
  - editions: *editions4
    scopes: &scopes20 >-
      beam.section beam.face beam.span column.section column.direction
    names: >-
      Av_needed Vs_provided
  - editions: *editions4
    scopes: *scopes18
    names: >-
      Av_shear
  - editions: *editions4
    scopes: &scopes21 >-
      beam.section beam.face slab.section slab.face
    names: >-
      C_face C_midspan C_support x_shear
  - editions: *editions1
    scopes: *scopes7
    names: >-
      C_inner_span Ec Es aggregate beta1 concrete cover curve_power density e_min_fixed epoxy eps_cu eps_peak eps_squash
      eps_start eps_y exposure f_peak f_yield fck fill_depth fr fs fsp fy fy_design fy_max fy_torsion fyt fyt_shear
      fyt_spiral_max fyt_torsion k_density k_fy lam lap_class magnifier_max modular_ratio phi_bearing phi_c phi_shear
      phi_stiffness phi_tension phi_wall rho_h_shear rho_shrinkage root_fck root_fck_bond s_aggregate s_unsupported
      v_min_stirrups
  - editions: *editions1
    scopes: *scopes21
    names: >-
      C_moment C_shear M_analysis V_analysis is_determinate l_station ln_station station station_support wu
  - editions: *editions4
    scopes: &scopes22 >-
      beam.section beam.face beam.span beam.cover beam.bars slab.section slab.face slab.span slab.cover slab.bars
    names: >-
      C_outer_span delta_max h_min is_deep needs_deflection xi xi_months
  - editions: *editions4
    scopes: &scopes23 >-
      beam.section beam.face beam.span slab.section slab.face slab.span
    names: >-
      C_span C_span_continuous coefficients_apply lambda_delta
  - editions: *editions2
    scopes: *scopes22
    names: >-
      C_span
  - editions: *editions4
    scopes: *scopes16
    names: >-
      Cm_x Cm_y EI_x EI_y M2_x M2_y M_least_x M_least_y M_magnified_x M_magnified_y Mcx Mcy P0 Pc_x Pc_y beta_dns
      buckling_x buckling_y delta_ns_x delta_ns_y delta_s_x delta_s_y empirical_applies end_ratio_x end_ratio_y
      is_slender_x is_slender_y is_unstable k_gyration magnifier_x magnifier_y short_limit_x short_limit_y slenderness_x
      slenderness_y sway_index_x sway_index_y sway_possible
  - editions: &editions6 >-
      kds-2022+stress-blocks
    scopes: *scopes7
    names: >-
      E_block is_linear_block is_triangle short_triangle
  - editions: *editions1
    scopes: &scopes24 >-
      retaining_wall.section retaining_wall.face
    names: >-
      FS_overturning FS_sliding H_earth H_passive K_earth K_passive M_concrete M_earth M_passive M_soil M_surcharge
      W_concrete W_soil W_surcharge base_friction base_width batter cohesion e_bare e_base e_loaded friction_angle p_top
      poisson q_bare q_loaded soil_weight stem_loaded t_back t_bottom t_top x_stem z_crack
  - editions: *editions1
    scopes: &scopes25 >-
      beam.section beam.face beam.span slab.span
    names: >-
      Icr c_cracked
  - editions: *editions1
    scopes: &scopes26 >-
      beam.span slab.span
    names: >-
      Icr_end M_dead M_dead_analysis M_dead_end M_dead_end_analysis M_dead_net M_live M_live_analysis M_live_end
      M_live_end_analysis M_live_net M_total M_total_end c_cracked_end delta_dead delta_live delta_sustained delta_total
      only_sags
  - editions: *editions4
    scopes: *scopes26
    names: >-
      Ie_dead Ie_dead_end Ie_dead_span Ie_total Ie_total_end Ie_total_span averages_stiffness deflection_suffices delta
  - editions: *editions1
    scopes: *scopes15
    names: >-
      Ig b
  - editions: &editions7 >-
      kds-2022+ductility
    scopes: &scopes27 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface
    names: >-
      K_confinement Zm b_hoops eps_half eps_softening f_softening rho_hoops s_hoops
  - editions: *editions1
    scopes: *scopes23
    names: >-
      K_deflection top_in_tension w_dead w_live
  - editions: *editions4
    scopes: *scopes1
    names: >-
      Ktr c_bond k_coating k_position k_top well_spaced
  - editions: *editions1
    scopes: &scopes28 >-
      footing.section footing.face footing.top footing.plan footing.service pile_cap.section pile_cap.face pile_cap.top
      pile_cap.plan pile_cap.service pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile
    names: >-
      M_base_x M_base_y Mx_col My_col N_base P_col Vx_col Vy_col dead_factor e_x e_y is_heavy is_service lifts opposed_x
      opposed_y overturns shear_offset w_pad with_weight
  - editions: *editions1
    scopes: &scopes29 >-
      footing.section footing.face footing.top pile_cap.section pile_cap.face pile_cap.top pile_cap.weighted_face
    names: >-
      M_hogging c_col closed_form e_across e_along l_pad overhang_pad q_edge q_slope shear_reach
  - editions: *editions1
    scopes: &scopes30 >-
      footing.section footing.face footing.top
    names: >-
      M_light_lifted M_soil_lifted V_heavy V_light V_light_lifted V_soil_lifted
  - editions: &editions8 >-
      kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material
    scopes: *scopes14
    names: >-
      M_min
  - editions: *editions1
    scopes: &scopes31 >-
      pile_cap.section pile_cap.face pile_cap.top pile_cap.weighted_face
    names: >-
      M_piles V_piles
  - editions: *editions7
    scopes: *scopes17
    names: >-
      M_ultimate M_yield eps_s_ultimate hinge_share kappa_ultimate kappa_yield mu_curvature mu_displacement mu_rotation
  - editions: *editions4
    scopes: &scopes32 >-
      beam.section beam.face beam.span column.section column.direction column.surface column.cover column.bars
      footing.section footing.face footing.top footing.plan footing.service pile_cap.section pile_cap.face pile_cap.top
      pile_cap.plan pile_cap.service pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section
      retaining_wall.face slab.section slab.face slab.span wall.section wall.surface
    names: >-
      Mcr Mcr_end
  - editions: &editions9 >-
      kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material
      kim-lee-2000
    scopes: *scopes14
    names: >-
      Mm Vc_detailed shear_span_term
  - editions: *editions1
    scopes: &scopes33 >-
      column.section column.direction
    names: >-
      Mn_end V_across V_quake_across d_bars face_bars face_gap
  - editions: &editions10 >-
      aci-318-14 aci-318-19 aci-318m-19 ksce-1969
    scopes: *scopes6
    names: >-
      Mn_frame_min
  - editions: *editions9
    scopes: *scopes2
    names: >-
      Mn_frame_min
  - editions: *editions1
    scopes: &scopes34 >-
      column.surface wall.section wall.surface
    names: >-
      Mnx Mny Pn_ray c_ray eps_ray interaction_ratio ray_scale theta_ray
  - editions: *editions1
    scopes: &scopes35 >-
      wall.section wall.surface
    names: >-
      My_analysis V_out d_out db_v hw lw out_of_plane rho_end rho_h rho_v s_end_ties s_v
  - editions: *editions1
    scopes: &scopes36 >-
      retaining_wall.face
    names: >-
      N_factored e_factored element factor_D factor_Hh factor_Hv factor_L heel_contact q_fall q_heel q_toe toe_is_borne
      w_base w_heel
  - editions: *editions1
    scopes: &scopes37 >-
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile
    names: >-
      N_piles
  - editions: *editions7
    scopes: &scopes38 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.bars
    names: >-
      P_curve shear_length
  - editions: *editions4
    scopes: *scopes11
    names: >-
      P_flexural
  - editions: *editions2
    scopes: *scopes6
    names: >-
      Pn
  - editions: *editions1
    scopes: &scopes39 >-
      beam.section beam.face column.section column.direction column.surface column.bars footing.section footing.face
      footing.top pile_cap.section pile_cap.face pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section
      slab.face wall.section wall.surface
    names: >-
      Pu
  - editions: *editions1
    scopes: &scopes40 >-
      pile_cap.plan pile_cap.service pile_cap.weighted_plan pile_cap.pile
    names: >-
      R_max R_min V_piles_around
  - editions: *editions4
    scopes: &scopes41 >-
      beam.section beam.face column.section column.direction column.surface column.bars wall.section wall.surface
    names: >-
      T_threshold needs_torsion_steel
  - editions: *editions1
    scopes: *scopes41
    names: >-
      Tu
  - editions: *editions1
    scopes: &scopes42 >-
      beam.section beam.face column.section column.direction wall.section wall.surface
    names: >-
      V
  - editions: *editions10
    scopes: *scopes7
    names: >-
      V_doubled V_frame is_wall_steel s_hoops_beam
  - editions: *editions9
    scopes: *scopes17
    names: >-
      V_doubled V_frame s_hoops_beam s_max
  - editions: *editions10
    scopes: &scopes43 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars
    names: >-
      V_hinges l_hoops
  - editions: &editions11 >-
      kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kim-lee-2000
    scopes: *scopes17
    names: >-
      V_hinges
  - editions: *editions1
    scopes: &scopes44 >-
      footing.plan footing.service pile_cap.plan pile_cap.service pile_cap.weighted_plan pile_cap.pile
    names: >-
      V_punch as_x as_y at_pile rho_pad vu_direct
  - editions: *editions1
    scopes: *scopes17
    names: >-
      V_quake
  - editions: *editions4
    scopes: &scopes45 >-
      beam.section beam.face column.section column.direction footing.section footing.face footing.top pile_cap.section
      pile_cap.face pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section slab.face wall.section
      wall.surface
    names: >-
      Vc Vs_required phiVc rho_h_required s_vertical v_limit wall_in_shear
  - editions: *editions9
    scopes: *scopes45
    names: >-
      Vc_ceiling Vc_simple
  - editions: *editions9
    scopes: *scopes35
    names: >-
      Vc_flexure Vc_web
  - editions: &editions12 >-
      aci-318-14 kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building
      kds-2022-material kim-lee-2000
    scopes: &scopes46 >-
      beam.section beam.face beam.span column.section column.direction footing.section footing.face footing.top
      footing.plan footing.service footing.cover footing.bars pile_cap.section pile_cap.face pile_cap.top pile_cap.plan
      pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile
      retaining_wall.face slab.section slab.face slab.span wall.section wall.surface
    names: >-
      Vn_wall_max
  - editions: &editions13 >-
      aci-318-19 aci-318m-19
    scopes: *scopes35
    names: >-
      Vn_wall_max alpha_c
  - editions: *editions4
    scopes: &scopes47 >-
      beam.section beam.face beam.span column.section column.direction wall.section wall.surface
    names: >-
      Vs
  - editions: *editions4
    scopes: &scopes48 >-
      beam.section beam.face beam.span column.section column.direction footing.section footing.face footing.top
      footing.bars pile_cap.section pile_cap.face pile_cap.top pile_cap.bars pile_cap.weighted_face retaining_wall.face
      slab.section slab.face slab.span wall.section wall.surface
    names: >-
      Vs_max
  - editions: *editions1
    scopes: *scopes45
    names: >-
      Vu
  - editions: *editions4
    scopes: *scopes39
    names: >-
      acts_as_column k_axial k_tension
  - editions: *editions2
    scopes: &scopes49 >-
      beam.section beam.face beam.span
    names: >-
      acts_as_tee b_block
  - editions: *editions1
    scopes: &scopes50 >-
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      retaining_wall.section retaining_wall.face retaining_wall.cover retaining_wall.bars
    names: >-
      allowable_bearing
  - editions: *editions1
    scopes: *scopes27
    names: >-
      alpha has_stirrups s
  - editions: &editions14 >-
      kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-material ksce-1969
    scopes: *scopes7
    names: >-
      alpha_H
  - editions: *editions4
    scopes: &scopes51 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      pile_cap.plan pile_cap.service pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face
      retaining_wall.cover retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section
      wall.surface wall.cover wall.bars
    names: >-
      alpha_s
  - editions: *editions1
    scopes: &scopes52 >-
      retaining_wall.section
    names: >-
      as_horizontal
  - editions: *editions1
    scopes: *scopes32
    names: >-
      b_comp
  - editions: *editions7
    scopes: &scopes53 >-
      beam.section beam.face beam.span beam.bars column.section column.direction column.bars
    names: >-
      b_hinge
  - editions: *editions5
    scopes: *scopes49
    names: >-
      b_least
  - editions: *editions1
    scopes: &scopes54 >-
      beam.section beam.face beam.bars column.section column.direction column.surface column.bars footing.bars
      pile_cap.bars retaining_wall.bars slab.bars wall.bars
    names: >-
      bar_count
  - editions: *editions4
    scopes: &scopes55 >-
      column.section column.direction column.surface wall.section wall.surface
    names: >-
      bar_count_min
  - editions: *editions1
    scopes: &scopes56 >-
      beam.bars column.section column.direction column.surface column.cover column.bars footing.bars pile_cap.bars
      retaining_wall.bars slab.bars wall.bars
    names: >-
      bar_cover
  - editions: *editions1
    scopes: &scopes57 >-
      retaining_wall.section retaining_wall.face retaining_wall.cover retaining_wall.bars
    names: >-
      base_thickness earth_pressure h_stem heel height is_gravity passive_depth toe
  - editions: *editions1
    scopes: &scopes58 >-
      wall.section wall.surface wall.cover wall.bars
    names: >-
      basement bearing_width curtains eccentricity k load_spacing total_height
  - editions: *editions1
    scopes: &scopes59 >-
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.plan
      pile_cap.service pile_cap.weighted_plan pile_cap.pile
    names: >-
      beta_column bo
  - editions: &editions15 >-
      aci-318-19 aci-318m-19 ksce-1969
    scopes: *scopes7
    names: >-
      bond_confinement
  - editions: &editions16 >-
      kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material
    scopes: *scopes1
    names: >-
      bond_confinement
  - editions: *editions1
    scopes: &scopes60 >-
      column.section column.direction column.surface column.cover column.bars wall.section wall.surface
    names: >-
      braced stability_index storey_load_ratio sustained_share transverse_load
  - editions: *editions1
    scopes: &scopes61 >-
      beam.section beam.face beam.span beam.bars column.section column.direction column.bars footing.section
      footing.face footing.top footing.bars pile_cap.section pile_cap.face pile_cap.top pile_cap.bars
      pile_cap.weighted_face retaining_wall.face retaining_wall.bars slab.section slab.face slab.span slab.bars
      wall.section wall.surface wall.bars
    names: >-
      bw
  - editions: *editions3
    scopes: *scopes46
    names: >-
      c_balanced rho_b
  - editions: &editions17 >-
      kds-2022-material
    scopes: *scopes46
    names: >-
      c_max
  - editions: *editions1
    scopes: &scopes62 >-
      beam.cover column.cover footing.cover pile_cap.cover retaining_wall.cover slab.cover wall.cover
    names: >-
      clear_cover
  - editions: &editions18 >-
      aci-318-14 aci-318-19 aci-318m-19
    scopes: *scopes45
    names: >-
      close_stirrups s_max
  - editions: *editions4
    scopes: *scopes7
    names: >-
      column_stiffness development_method heel_method shear_method stress_block wall_method
  - editions: *editions1
    scopes: *scopes22
    names: >-
      continuous_ends deflection_limit depth_divisor end_support ln load_months longest_span nearly_fixed shear_at_face
      size_varies span span_count span_mismatch support sustained_live
  - editions: &editions19 >-
      kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material ksce-1969
    scopes: *scopes7
    names: >-
      cot_psi fte vnT
  - editions: *editions4
    scopes: &scopes63 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars
      pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face
      retaining_wall.cover retaining_wall.bars slab.section slab.face slab.cover slab.bars wall.section wall.surface
      wall.cover wall.bars
    names: >-
      cover_interior
  - editions: &editions20 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building kds-2022-material
    scopes: &scopes64 >-
      beam.section beam.face beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.cover footing.bars pile_cap.section pile_cap.face
      pile_cap.top pile_cap.cover pile_cap.bars pile_cap.weighted_face retaining_wall.face retaining_wall.cover
      retaining_wall.bars slab.section slab.face slab.cover slab.bars wall.section wall.surface wall.cover wall.bars
    names: >-
      cover_min ldc
  - editions: &editions21 >-
      kci-1999 kim-lee-2000 ksce-1969
    scopes: *scopes7
    names: >-
      cover_min lap_basic lap_compression lap_tension ld ld_formula ldc ldh redistribution_max s_crack s_skin
  - editions: &editions22 >-
      kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material
    scopes: *scopes7
    names: >-
      crack_environment
  - editions: *editions8
    scopes: *scopes7
    names: >-
      creep_modulus
  - editions: *editions16
    scopes: *scopes44
    names: >-
      cu phiMF_x phiMF_y phiMv_x phiMv_y phiVc_floor phiVc_punching rho_punching transfer_x transfer_y vc
  - editions: *editions1
    scopes: *scopes8
    names: >-
      cx cy lx ly punches
  - editions: *editions4
    scopes: *scopes46
    names: >-
      d
  - editions: *editions2
    scopes: &scopes65 >-
      beam.section beam.face beam.span column.section column.direction column.surface column.cover column.bars
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.face slab.section slab.face slab.span wall.section
      wall.surface wall.cover wall.bars
    names: >-
      d
  - editions: *editions1
    scopes: &scopes66 >-
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars
      pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile
    names: >-
      d_pile edge_x edge_y farthest_pile pile_capacity pile_count pile_kind s_pile side_pile uplift_capacity
  - editions: *editions1
    scopes: *scopes64
    names: >-
      db
  - editions: *editions1
    scopes: &scopes67 >-
      retaining_wall.section wall.section wall.surface
    names: >-
      db_h s_h
  - editions: *editions1
    scopes: &scopes68 >-
      beam.section beam.face column.section column.direction column.surface
    names: >-
      db_least
  - editions: *editions3
    scopes: *scopes7
    names: >-
      dead_load gamma_D root_kgf
  - editions: &editions23 >-
      kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material ksce-1969
    scopes: *scopes7
    names: >-
      delta_f fcm kappa_cr
  - editions: *editions1
    scopes: &scopes69 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars wall.section wall.surface
    names: >-
      ds
  - editions: *editions4
    scopes: *scopes64
    names: >-
      ds_min k_size s_clear_min
  - editions: &editions24 >-
      kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building kds-2022-material ksce-1969
    scopes: *scopes7
    names: >-
      eps_co eta n_parabola
  - editions: *editions1
    scopes: &scopes70 >-
      beam.section beam.face column.surface footing.section footing.face footing.top pile_cap.section pile_cap.face
      pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section slab.face wall.section wall.surface
    names: >-
      eps_t
  - editions: &editions25 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building ksce-1969
    scopes: *scopes7
    names: >-
      eps_t_min eps_tension_limit
  - editions: *editions7
    scopes: *scopes19
    names: >-
      eps_ultimate
  - editions: *editions1
    scopes: &scopes71 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface wall.section
      wall.surface
    names: >-
      form_width
  - editions: *editions1
    scopes: *scopes43
    names: >-
      frame
  - editions: &editions26 >-
      kds-2022-building
    scopes: *scopes7
    names: >-
      gamma_H_relief gamma_H_service lateral_earth
  - editions: &editions27 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building kds-2022-material ksce-1969
    scopes: *scopes7
    names: >-
      gamma_L
  - editions: *editions1
    scopes: &scopes72 >-
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
    names: >-
      ground
  - editions: *editions1
    scopes: &scopes73 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars
      pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face
      slab.section slab.face slab.span slab.cover slab.bars wall.section wall.surface
    names: >-
      h
  - editions: *editions4
    scopes: *scopes35
    names: >-
      h_wall_min l_effective needs_section phiPnw phiVc_out rho_h_min rho_v_basic rho_v_min rho_v_shear
  - editions: *editions18
    scopes: &scopes74 >-
      beam.section beam.face beam.span beam.bars column.section column.direction footing.section footing.face
      footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section pile_cap.face pile_cap.top
      pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face pile_cap.weighted_plan
      pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover retaining_wall.bars slab.section
      slab.face slab.span slab.cover slab.bars wall.section wall.surface wall.cover wall.bars
    names: >-
      has_least_stirrups
  - editions: *editions1
    scopes: *scopes55
    names: >-
      has_spiral
  - editions: *editions1
    scopes: &scopes75 >-
      column.section column.direction column.surface column.bars
    names: >-
      has_tension
  - editions: *editions4
    scopes: *scopes36
    names: >-
      heel_is_relieved
  - editions: *editions2
    scopes: *scopes57
    names: >-
      heel_is_relieved
  - editions: *editions1
    scopes: &scopes76 >-
      column.section column.direction column.surface column.cover column.bars
    names: >-
      is_ring lapped
  - editions: *editions4
    scopes: &scopes77 >-
      beam.section beam.face beam.span beam.bars column.section column.direction column.surface column.cover column.bars
    names: >-
      is_shallow
  - editions: *editions9
    scopes: *scopes16
    names: >-
      is_wall_steel
  - editions: *editions1
    scopes: &scopes78 >-
      column.section column.direction footing.section footing.face footing.top pile_cap.section pile_cap.face
      pile_cap.top pile_cap.weighted_face
    names: >-
      is_x
  - editions: *editions18
    scopes: *scopes7
    names: >-
      k_grade
  - editions: *editions13
    scopes: *scopes1
    names: >-
      k_hook
  - editions: *editions9
    scopes: *scopes1
    names: >-
      k_hook_cover
  - editions: *editions16
    scopes: *scopes59
    names: >-
      kbo
  - editions: *editions16
    scopes: *scopes46
    names: >-
      ks
  - editions: *editions9
    scopes: *scopes27
    names: >-
      l_hoops
  - editions: *editions13
    scopes: *scopes46
    names: >-
      lambda_s
  - editions: *editions18
    scopes: *scopes1
    names: >-
      lap_basic
  - editions: *editions22
    scopes: *scopes64
    names: >-
      lap_basic
  - editions: &editions28 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building
      kds-2022-material
    scopes: *scopes1
    names: >-
      lap_compression
  - editions: &editions29 >-
      kci-2007
    scopes: *scopes64
    names: >-
      lap_compression
  - editions: *editions20
    scopes: *scopes1
    names: >-
      lap_tension ld ld_formula
  - editions: &editions30 >-
      aci-318-14
    scopes: *scopes64
    names: >-
      ldh
  - editions: &editions31 >-
      aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks kds-2022-building
      kds-2022-material
    scopes: *scopes1
    names: >-
      ldh
  - editions: *editions4
    scopes: *scopes33
    names: >-
      legs_needed magnifier too_slender
  - editions: *editions20
    scopes: *scopes7
    names: >-
      live_load_factor
  - editions: *editions1
    scopes: &scopes79 >-
      slab.section slab.face slab.span slab.cover slab.bars
    names: >-
      long_span
  - editions: *editions2
    scopes: *scopes76
    names: >-
      magnifier too_slender
  - editions: *editions7
    scopes: *scopes49
    names: >-
      mu_curvature_fit mu_displacement_fit mu_rotation_fit within_tests x_fit
  - editions: *editions7
    scopes: *scopes7
    names: >-
      mu_target residual_share ultimate_strain
  - editions: *editions1
    scopes: *scopes51
    names: >-
      open_sides
  - editions: &editions32 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building
    scopes: *scopes70
    names: >-
      phi
  - editions: &editions33 >-
      kci-1999
    scopes: &scopes80 >-
      beam.section beam.face column.surface footing.section footing.face footing.top footing.plan footing.service
      footing.cover footing.bars pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service
      pile_cap.cover pile_cap.bars pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section
      retaining_wall.face retaining_wall.cover retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars
      wall.section wall.surface
    names: >-
      phi
  - editions: &editions34 >-
      kds-2022-material kim-lee-2000 ksce-1969
    scopes: *scopes7
    names: >-
      phi
  - editions: *editions2
    scopes: &scopes81 >-
      beam.section beam.face column.section column.direction column.surface column.cover column.bars footing.section
      footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section pile_cap.face
      pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover
      retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section wall.surface wall.cover
      wall.bars
    names: >-
      phiMn
  - editions: &editions35 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kci-2012 kds-2022 kds-2022+ductility kds-2022+stress-blocks
      kds-2022-building
    scopes: *scopes55
    names: >-
      phiPn_max
  - editions: &editions36 >-
      kds-2022-material kim-lee-2000
    scopes: *scopes16
    names: >-
      phiPn_max
  - editions: &editions37 >-
      aci-318-14 aci-318-19 aci-318m-19 kci-1999 kci-2007 kim-lee-2000
    scopes: *scopes59
    names: >-
      phiVc_punching vc
  - editions: *editions4
    scopes: *scopes42
    names: >-
      phiVn
  - editions: *editions35
    scopes: &scopes82 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover
      retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section wall.surface wall.cover
      wall.bars
    names: >-
      phi_compression
  - editions: *editions36
    scopes: *scopes7
    names: >-
      phi_s
  - editions: *editions4
    scopes: *scopes66
    names: >-
      pile_band
  - editions: *editions16
    scopes: *scopes7
    names: >-
      punching_relief
  - editions: *editions1
    scopes: &scopes83 >-
      footing.plan footing.service
    names: >-
      q_corner q_middle
  - editions: *editions1
    scopes: &scopes84 >-
      footing.plan footing.service retaining_wall.section retaining_wall.face
    names: >-
      q_max
  - editions: *editions8
    scopes: *scopes72
    names: >-
      q_presumed
  - editions: *editions20
    scopes: *scopes21
    names: >-
      redistribution_max
  - editions: *editions4
    scopes: *scopes67
    names: >-
      rho_h_basic
  - editions: *editions3
    scopes: *scopes14
    names: >-
      rho_max
  - editions: *editions5
    scopes: *scopes7
    names: >-
      rho_min
  - editions: *editions4
    scopes: *scopes5
    names: >-
      rho_spiral rho_spiral_min
  - editions: *editions4
    scopes: &scopes85 >-
      beam.section beam.face beam.span beam.bars column.section column.direction column.surface column.cover column.bars
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover
      retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section wall.surface wall.cover
      wall.bars
    names: >-
      root_fck_Vc
  - editions: *editions13
    scopes: *scopes45
    names: >-
      s_across_max
  - editions: *editions1
    scopes: &scopes86 >-
      beam.section beam.face column.section column.direction column.surface footing.section footing.face footing.top
      pile_cap.section pile_cap.face pile_cap.top pile_cap.weighted_face retaining_wall.face slab.section slab.face
      wall.section wall.surface
    names: >-
      s_clear
  - editions: *editions20
    scopes: *scopes14
    names: >-
      s_crack
  - editions: *editions10
    scopes: *scopes76
    names: >-
      s_hoops_max
  - editions: *editions9
    scopes: *scopes33
    names: >-
      s_hoops_max
  - editions: *editions8
    scopes: *scopes66
    names: >-
      s_pile_usual
  - editions: *editions4
    scopes: *scopes73
    names: >-
      s_plate_max
  - editions: *editions20
    scopes: *scopes6
    names: >-
      s_skin
  - editions: *editions4
    scopes: *scopes68
    names: >-
      s_tie_max
  - editions: *editions2
    scopes: &scopes87 >-
      beam.section beam.face beam.span beam.cover beam.bars column.section column.direction column.surface column.cover
      column.bars footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars
      pile_cap.section pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars
      pile_cap.weighted_face pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face
      retaining_wall.cover retaining_wall.bars slab.section slab.face slab.span slab.cover slab.bars wall.section
      wall.surface
    names: >-
      slenderness_y
  - editions: *editions4
    scopes: *scopes60
    names: >-
      storey_unknown sways
  - editions: *editions1
    scopes: &scopes88 >-
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face retaining_wall.cover
      retaining_wall.bars
    names: >-
      surcharge unit_weight
  - editions: *editions4
    scopes: *scopes44
    names: >-
      transfer_ratio
  - editions: *editions37
    scopes: *scopes28
    names: >-
      v_transfer_x v_transfer_y
  - editions: *editions13
    scopes: *scopes12
    names: >-
      vc_one_way
  - editions: *editions1
    scopes: &scopes89 >-
      beam.section beam.face beam.span column.section column.direction column.surface column.cover column.bars
      footing.section footing.face footing.top footing.plan footing.service footing.cover footing.bars pile_cap.section
      pile_cap.face pile_cap.top pile_cap.plan pile_cap.service pile_cap.cover pile_cap.bars pile_cap.weighted_face
      pile_cap.weighted_plan pile_cap.pile retaining_wall.section retaining_wall.face slab.section slab.face slab.span
      slab.cover slab.bars wall.section wall.surface
    names: >-
      yt
member_keys:
  beam: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy span clear_span spans support
    end_support shear_at_face deflection_limit sustained_live load_months b h top top.bars top.area top.depth bottom
    bottom.bars bottom.area bottom.depth side stirrups stirrups.size stirrups.area stirrups.legs stirrups.spacing
    stirrups.angle stirrups.closed layer_gap flange flange.thickness flange.width flange.spacing flange.sides
    flange.isolated hollow_wall lateral_support stiff_columns torsion redistribution frame
  column: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy b h diameter bars bars.size bars.count
    bars.nx bars.ny bars.edge bars.at bars.at.x bars.at.y bars.at.size bars.at.area ties ties.size ties.area ties.legs
    ties.spacing ties.angle ties.closed ties.legs_x ties.legs_y ties.end_spacing ties.end_length spiral spiral.size
    spiral.area spiral.legs spiral.spacing spiral.angle spiral.closed spiral.legs_x spiral.legs_y spiral.end_spacing
    spiral.end_length lapped length k kx ky braced transverse_load sustained_share stability_index storey_load_ratio
    frame
  footing: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy lx ly h d column column.b column.h
    column.diameter bars_x bars_y top_x top_y hooked unit_weight surcharge allowable_bearing ground wall_thickness
  pile_cap: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy lx ly h d column column.b column.h
    column.diameter bars_x bars_y top_x top_y hooked unit_weight surcharge piles piles.diameter piles.kind
    piles.capacity piles.uplift_capacity piles.positions
  retaining_wall: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy height base_thickness toe heel stem
    stem.bottom stem.top stem.batter unit_weight soil soil.unit_weight soil.friction_angle soil.base_friction
    soil.cohesion soil.poisson surcharge allowable_bearing earth_pressure passive_depth gravity hooked bars bars.stem
    bars.heel bars.toe bars.horizontal
  slab: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy span clear_span spans support
    end_support shear_at_face deflection_limit sustained_live load_months h top bottom distribution long_span
  wall: >-
    fck fy fyt cover exposure aggregate concrete density fsp fill_depth available available.straight available.hook
    available.compression available.lap available.compression_lap lap_class epoxy thickness length height total_height k
    eccentricity vertical horizontal curtains end_bars end_spacing end_ties end_ties.size end_ties.area end_ties.legs
    end_ties.spacing end_ties.angle end_ties.closed basement bearing_width load_spacing
rule_paths: >-
  common common/eccentric-shear.yaml common/least-steel-area.yaml common/rectangular-block.yaml kds-11-50-15-2021
  kds-11-50-15-2021/piles.yaml kds-14-20-01-2022 kds-14-20-01-2022/aggregate.yaml kds-14-20-01-2022/time-effects.yaml
  kds-14-20-10-2021 kds-14-20-10-2021/combinations.yaml kds-14-20-10-2021/continuous-spans.yaml
  kds-14-20-10-2021/flanges.yaml kds-14-20-10-2021/materials.yaml kds-14-20-10-2021/strength-reduction.yaml
  kds-14-20-20-2022 kds-14-20-20-2022/columns.yaml kds-14-20-20-2022/confinement.yaml
  kds-14-20-20-2022/crack-control.yaml kds-14-20-20-2022/flexure.yaml kds-14-20-20-2022/slenderness.yaml
  kds-14-20-20-2022/stress-block.yaml kds-14-20-22-2022 kds-14-20-22-2022/column-shear.yaml
  kds-14-20-22-2022/punching.yaml kds-14-20-22-2022/shear.yaml kds-14-20-22-2022/torsion.yaml
  kds-14-20-22-2022/wall-shear.yaml kds-14-20-30-2021 kds-14-20-30-2021/deflection.yaml kds-14-20-50-2022
  kds-14-20-50-2022/bar-spacing.yaml kds-14-20-50-2022/cover.yaml kds-14-20-50-2022/shrinkage-steel.yaml
  kds-14-20-50-2022/ties.yaml kds-14-20-52-2024 kds-14-20-52-2024/development.yaml kds-14-20-70-2021
  kds-14-20-70-2021/footings.yaml kds-14-20-70-2021/one-way-slabs.yaml kds-14-20-72-2021 kds-14-20-72-2021/walls.yaml
  kds-14-20-74-2021 kds-14-20-74-2021/retaining-walls.yaml kds-14-20-80-2021 kds-14-20-80-2021/intermediate-frames.yaml
  mechanics mechanics/columns.yaml mechanics/foundations.yaml mechanics/loads.yaml mechanics/retaining-walls.yaml
  mechanics/sections.yaml mechanics/spans.yaml practice practice/foundations.yaml studies studies/ductility.yaml
commands:
  check: '--edition --with --forces --force-units --member --option --format --output -o --lang --detail --templates --timestamp'
  compare: '--edition --option --with --forces --force-units --member --format --output -o --lang'
  coverage: '--with --format --lang'
  diff: '--format --output -o --lang'
  editions: '--format --lang'
  eval: '--with --units --format'
  explain: '--with --lang'
  forces: '--force-units --project --format --output -o'
  init: '--output -o --lang'
  lint: '--edition --strict'
  names: '--with --output -o --lang'
  schema: '--output -o'
  verify: ''
api: >-
  Cause Change CheckResult Comparison Edition InputError MemberResult Project RcrulesError Result RuleError Step
  __version__ check compare load_edition load_project
arguments:
  check: project edition packs forces force_units options members
  compare: project editions packs forces force_units options members
  load_project: project forces force_units
  load_edition: edition packs
attributes:
  Result: status edition units evidence warnings audit members member suggest to_dict write
  MemberResult: id type status ratio governing evidence assumptions checks to_dict
  CheckResult: >-
    id section part title clause status ratio demand capacity unit combination location evidence steps reason advisory
    suggestion to_dict
  Step: name value unit formula clause when
  Edition: id
  Comparison: results labels changes to_dict write
  Change: member check section part base label before after verdict_changed causes effects summary
  Cause: kind name before after unit clause_before clause_after
result_keys: >-
  audit audit.inputs audit.inputs.file audit.inputs.sha256 audit.options audit.packs audit.rcrules audit.rules_sha256
  edition evidence format members members.assumptions members.checks members.checks.advisory members.checks.capacity
  members.checks.clause members.checks.combination members.checks.demand members.checks.evidence members.checks.id
  members.checks.location members.checks.part members.checks.ratio members.checks.reason members.checks.section
  members.checks.status members.checks.steps members.checks.steps.clause members.checks.steps.formula
  members.checks.steps.name members.checks.steps.unit members.checks.steps.value members.checks.steps.when
  members.checks.suggestion members.checks.title members.checks.unit members.evidence members.governing members.id
  members.ratio members.status members.type project status units warnings
comparison_keys: >-
  changes changes.after changes.after.capacity changes.after.clause changes.after.combination changes.after.demand
  changes.after.label changes.after.ratio changes.after.reason changes.after.status changes.after.unit changes.before
  changes.before.capacity changes.before.clause changes.before.combination changes.before.demand changes.before.label
  changes.before.ratio changes.before.reason changes.before.status changes.before.unit changes.causes
  changes.causes.after changes.causes.before changes.causes.clause_after changes.causes.clause_before
  changes.causes.kind changes.causes.name changes.causes.unit changes.check changes.effects changes.effects.after
  changes.effects.before changes.effects.clause_after changes.effects.clause_before changes.effects.kind
  changes.effects.name changes.effects.unit changes.member changes.part changes.section changes.summary
  changes.verdict_changed format labels results
