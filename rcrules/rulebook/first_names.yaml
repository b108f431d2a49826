# The names that were built in before `replaces` existed. A user's rule replaces these without it.
# Never add to this file: a later name must stay free for users.
quantities: >-
  A_flange A_overhang A_relief Ag Al_available Al_min Al_required As_comp_spare As_min As_required As_shrinkage
  As_spare At At_per_s Av_min Av_needed Av_shear C_face C_inner_span C_midspan C_moment C_outer_span C_shear C_span
  C_span_continuous C_support Cm_x Cm_y EI_x EI_y E_block Ec Eci_at_age Es Ie_dead Ie_dead_end Ie_dead_span Ie_total
  Ie_total_end Ie_total_span Ig Ig_x Ig_y K_confinement K_deflection Ktr M2_x M2_y M_base_x M_base_y M_dead M_dead_end
  M_dead_net M_first_x M_first_y M_least_x M_least_y M_live M_live_end M_live_net M_magnified_x M_magnified_y M_min
  M_total M_total_end Mcr Mcr_end Mcx Mcy Mm N_base P0 P_flexural Pc_x Pc_y T_design T_threshold V_doubled V_frame Vc
  Vc_ceiling Vc_detailed Vc_flexure Vc_simple Vc_web Vn_wall_max Vs Vs_max Vs_provided Vs_required Zm acts_as_column
  alpha_H alpha_c alpha_s averages_stiffness b_comp b_least bar_count_min beam.A_couple beam.A_flange beam.A_void
  beam.Acp beam.Ag beam.Aoh beam.I_web beam.Ig beam.Mn_frame beam.Mn_frame_min beam.Mu beam.P_curve beam.Pn
  beam.V_hinges beam.Vc beam.Vu beam.a_block beam.acts_as_tee beam.b_block beam.b_comp beam.b_hinge beam.b_hoops
  beam.cc_side beam.closed_spacing beam.compression_counts beam.depth_divisor beam.has_least_stirrups
  beam.is_rectangle beam.l_hoops beam.mu_curvature_fit beam.mu_displacement_fit beam.mu_rotation_fit beam.nearly_fixed
  beam.pcp beam.ph beam.phi beam.phiMn beam.rho_hoops beam.rho_net beam.root_fck_Vc beam.s_hoops beam.shear_length
  beam.within_tests beam.x_fit beam.y_top beam.yt bearing_spread beta1 beta_column beta_dns bf bf_max bf_spacing
  bf_span bf_thickness bo bond_confinement buckling_x buckling_y c_balanced c_bond c_max close_stirrups closed_form
  coefficients_apply column.A_void column.Acp column.Ag column.D_core column.P_curve column.V_doubled column.V_hinges
  column.Vu column.b_hinge column.b_hoops column.d column.eps_t column.has_least_stirrups column.has_tension
  column.is_shallow column.l_hoops column.magnifier column.needs_stirrups column.pcp column.phi column.phi_compression
  column.rho_hoops column.s_clear_min column.s_hoops column.s_hoops_max column.shear_length column.too_slender
  confined_peak_strain confined_strength confined_stress confined_ultimate_strain confining_stress continuous_ends
  cot_psi cover_interior cover_min creep_age creep_coefficient creep_heat creep_humidity creep_maturity creep_modulus
  creep_nonlinearity creep_notional creep_progress creep_strain creep_time creep_time_basic cu curve_power
  deflection_suffices delta delta_dead delta_f delta_live delta_max delta_ns_x delta_ns_y delta_s_x delta_s_y
  delta_sustained delta_total ds_min e_across e_along e_min_fixed e_x e_y empirical_applies end_ratio_x end_ratio_y
  eps_co eps_cu eps_half eps_peak eps_softening eps_squash eps_start eps_t eps_t_min eps_tension_limit eps_ultimate
  eps_y eta f_peak f_softening f_yield fcm fcm_at_age flange_in_torsion footing.M_hogging footing.Mu footing.V_heavy
  footing.V_light footing.V_punch footing.Vu footing.lambda_s footing.q_max fr fs fte fy_design fy_max fy_torsion
  fyt_shear fyt_spiral_max fyt_torsion gain_at_age gain_at_loading gain_rate gamma_D gamma_H_relief gamma_H_service
  gamma_L h_min h_wall_min has_least_stirrups hinge_share interaction_ratio is_deep is_determinate is_linear_block
  is_shallow is_slender_x is_slender_y is_triangle is_unstable is_wall_steel k_axial k_coating k_density k_fy k_grade
  k_gyration k_hook k_hook_cover k_position k_size k_tension k_top kappa_cr kbo ks l_braced l_effective lam
  lambda_delta lambda_s lap_basic lap_compression lap_tension ld ld_formula ldc ldh legs_needed lifts magnifier_max
  magnifier_x magnifier_y modular_ratio mu_curvature mu_displacement mu_rotation mu_target n_parabola needs_deflection
  needs_section needs_stirrups needs_torsion_steel open_sides overhang overhang_pad overturns phi phiMF_x phiMF_y
  phiMn phiMn0 phiMv_x phiMv_y phiPn_max phiPnw phiTn phiVc phiVc_floor phiVc_out phiVc_punching phiVn phi_bearing
  phi_c phi_compression phi_s phi_shear phi_stiffness phi_tension phi_wall pile_band pile_cap.M_hogging pile_cap.Mu
  pile_cap.N_piles pile_cap.V_punch pile_cap.Vu pile_cap.beta_column pile_cap.bo pile_cap.open_sides
  pile_cap.side_pile punches q_edge q_presumed q_slope redistribution_max residual_share resists_torsion
  retaining_wall.FS_overturning retaining_wall.FS_sliding retaining_wall.H_earth retaining_wall.H_passive
  retaining_wall.K_earth retaining_wall.K_passive retaining_wall.M_concrete retaining_wall.M_earth
  retaining_wall.M_passive retaining_wall.M_soil retaining_wall.M_surcharge retaining_wall.Mu
  retaining_wall.N_factored retaining_wall.Vu retaining_wall.W_concrete retaining_wall.W_soil
  retaining_wall.W_surcharge retaining_wall.base_width retaining_wall.e_bare retaining_wall.e_base
  retaining_wall.e_factored retaining_wall.e_loaded retaining_wall.h_stem retaining_wall.heel_contact
  retaining_wall.heel_is_relieved retaining_wall.p_top retaining_wall.q_bare retaining_wall.q_fall
  retaining_wall.q_heel retaining_wall.q_loaded retaining_wall.q_max retaining_wall.q_toe retaining_wall.stem_loaded
  retaining_wall.t_back retaining_wall.toe_is_borne retaining_wall.w_base retaining_wall.w_heel retaining_wall.x_stem
  retaining_wall.z_crack rho_b rho_g rho_h_basic rho_h_min rho_h_required rho_h_shear rho_max rho_min rho_pad
  rho_punching rho_shrinkage rho_spiral rho_spiral_min rho_v_basic rho_v_min rho_v_shear rho_w root_fck root_fck_Vc
  root_fck_bond root_kgf s_across_max s_aggregate s_clear_min s_crack s_hoops_beam s_max s_pile_usual s_plate_max
  s_skin s_tie_max s_unsupported s_vertical sense_x sense_y shear_offset shear_reach shear_span_term short_limit_x
  short_limit_y short_triangle shrinkage_cement shrinkage_humidity shrinkage_notional shrinkage_strain shrinkage_time
  slab.Mu slab.Vu slab.cover_interior slab.depth_divisor slab.nearly_fixed slenderness_x slenderness_y storey_unknown
  sway_index_x sway_index_y sway_possible sways transfer_ratio transfer_x transfer_y v_combined v_limit v_min_stirrups
  v_torsion v_transfer_x v_transfer_y vc vc_one_way vnT vu_direct w_pad wall.A_void wall.Acp wall.Mcy wall.My wall.Vc
  wall.Vs wall.Vu wall.cover_interior wall.d wall.eps_t wall.fyt_shear wall.pcp wall.phi wall.phiVn wall.slenderness_y
  wall_in_shear well_spaced x_shear xi xi_months yt
options: >-
  column_stiffness crack_environment dead_load development_method heel_method lateral_earth live_load_factor
  punching_relief shear_method stress_block ultimate_strain wall_method
checks: >-
  beam.aggregate beam.axial_tension beam.cantilever_sign beam.clear_spacing beam.compression_development
  beam.compression_lap beam.cover beam.crack_spacing beam.crushing beam.curvature_ductility beam.deep_beam
  beam.deep_shear beam.deflection beam.deflection_trigger beam.development beam.ductility beam.fitted_ductility
  beam.flange_thickness beam.flange_width beam.flexure beam.frame_axial beam.frame_ends beam.frame_hoops
  beam.frame_shear beam.frame_steel beam.frame_strength beam.high_strength_bond beam.hook_development beam.lap
  beam.lap_size beam.lateral_support beam.layer_spacing beam.leg_spacing beam.longitudinal_bars beam.min_depth
  beam.min_steel beam.min_stirrups beam.minor_axis beam.redistribution beam.shear beam.skin_steel beam.stirrup_spacing
  beam.torsion beam.torsion_bar_size beam.torsion_bar_spacing beam.torsion_corner_bars beam.torsion_longitudinal
  beam.torsion_min_longitudinal beam.torsion_min_stirrups beam.torsion_section beam.torsion_spacing beam.torsion_wall
  beam.yield_strength column.aggregate column.axial_max column.bar_count column.biaxial_shear column.bracing
  column.clear_spacing column.compression_development column.compression_lap column.cover column.curvature_ductility
  column.development column.frame_ends column.frame_hoop_zone column.frame_hoops column.frame_middle_ties
  column.frame_shear column.frame_steel column.high_strength_bond column.hook_development column.interaction
  column.lap column.lap_class column.lap_in_tension column.lap_size column.lapped_steel column.max_steel
  column.min_steel column.min_stirrups column.shear column.slenderness column.spiral_gap column.spiral_pitch
  column.spiral_ratio column.spiral_size column.spiral_strength column.stirrup_spacing column.tie_legs column.tie_size
  column.tie_spacing column.torsion column.two_way_shear column.yield_strength footing.band footing.bar_spacing
  footing.bearing footing.clear_spacing footing.column_bearing footing.compression_development footing.compression_lap
  footing.cover footing.development footing.ductility footing.flexure footing.high_strength_bond
  footing.hook_development footing.lap footing.lap_size footing.min_depth footing.min_steel footing.moment_transfer
  footing.one_way_shear footing.presumed_bearing footing.punching footing.punching_anchorage footing.top_bar_spacing
  footing.top_flexure footing.top_min_steel footing.yield_strength pile_cap.band pile_cap.bar_spacing
  pile_cap.clear_spacing pile_cap.column_bearing pile_cap.compression_development pile_cap.compression_lap
  pile_cap.cover pile_cap.development pile_cap.ductility pile_cap.edge_distance pile_cap.flexure
  pile_cap.high_strength_bond pile_cap.hook_development pile_cap.lap pile_cap.lap_size pile_cap.min_depth
  pile_cap.min_steel pile_cap.moment_transfer pile_cap.one_way_shear pile_cap.pile_punching pile_cap.pile_reaction
  pile_cap.pile_spacing pile_cap.pile_uplift pile_cap.punching pile_cap.punching_anchorage pile_cap.strut_and_tie
  pile_cap.top_bar_spacing pile_cap.top_flexure pile_cap.top_min_steel pile_cap.usual_count pile_cap.usual_edge
  pile_cap.usual_spacing pile_cap.weighted_flexure pile_cap.weighted_punching pile_cap.weighted_shear
  pile_cap.yield_strength retaining_wall.bar_spacing retaining_wall.bearing retaining_wall.clear_spacing
  retaining_wall.compression_development retaining_wall.compression_lap retaining_wall.cover
  retaining_wall.crack_spacing retaining_wall.development retaining_wall.ductility retaining_wall.flexure
  retaining_wall.high_strength_bond retaining_wall.hook_development retaining_wall.horizontal_spacing
  retaining_wall.lap retaining_wall.lap_size retaining_wall.min_depth retaining_wall.min_horizontal
  retaining_wall.min_steel retaining_wall.min_thickness retaining_wall.overturning retaining_wall.plain_concrete
  retaining_wall.shear retaining_wall.sliding retaining_wall.tapered_min_steel retaining_wall.yield_strength
  slab.absolute_thickness slab.aggregate slab.bar_spacing slab.cantilever_sign slab.clear_spacing
  slab.compression_development slab.compression_lap slab.cover slab.crack_spacing slab.deflection slab.development
  slab.ductility slab.flexure slab.high_strength_bond slab.hook_development slab.lap slab.lap_size
  slab.longitudinal_bars slab.min_steel slab.min_thickness slab.one_way slab.shear slab.shrinkage_spacing
  slab.shrinkage_steel slab.yield_strength wall.aggregate wall.as_column wall.axial wall.bar_spacing wall.bearing
  wall.clear_spacing wall.compression_development wall.compression_lap wall.cover wall.curtains wall.development
  wall.high_strength_bond wall.hook_development wall.horizontal_spacing wall.interaction wall.lap wall.lap_size
  wall.min_horizontal wall.min_thickness wall.min_vertical wall.out_of_plane wall.shear wall.shear_out_of_plane
  wall.slenderness wall.tie_size wall.tied_steel wall.ties wall.torsion wall.vertical_spacing wall.yield_strength
combinations: >-
  S1 S2 S3 S4 S5 U1 U2 U3 U4 U5 U6 U7 U8 dead live
inputs: >-
  A_long A_short RH age age_drying age_loaded cement core_diameter core_long core_short curing curing_temperature
  gaps_squared h_notional strain stress temperature
terms: >-
  beam.A_across beam.A_side beam.As beam.As_comp beam.Av beam.Icr beam.Icr_end beam.M_analysis beam.M_dead_analysis
  beam.M_dead_end_analysis beam.M_live_analysis beam.M_live_end_analysis beam.M_ultimate beam.M_yield beam.Mn0
  beam.Mn_axial beam.Mn_joint_max beam.Mn_opposite beam.Mn_reverse beam.Mn_sway beam.Mu_minor beam.Pu beam.Tu beam.V
  beam.V_analysis beam.V_quake beam.Vu_minor beam.aggregate beam.alpha beam.at_joint beam.b beam.bar_count
  beam.bar_cover beam.bar_gap beam.bw beam.c beam.c_axial beam.c_cracked beam.c_cracked_end beam.cc beam.clear_cover
  beam.closed_stirrups beam.concrete beam.concrete_below beam.corner_bars beam.cover beam.d beam.d_comp beam.db
  beam.db_least beam.deflection_limit beam.density beam.ds beam.dt beam.end_support beam.epoxy beam.eps_s_ultimate
  beam.exposure beam.fck beam.fill_depth beam.flange_isolated beam.flange_sides beam.flange_spacing beam.flange_span
  beam.flange_width beam.form_width beam.frame beam.fsp beam.fy beam.fyt beam.h beam.has_earthquake beam.has_flange
  beam.has_joint beam.has_stirrups beam.hf beam.hollow_wall beam.hook_cover beam.kappa_ultimate beam.kappa_yield
  beam.l_compression beam.l_compression_lap beam.l_hook beam.l_lap beam.l_station beam.l_straight beam.lap_class
  beam.lateral_support beam.layer_clear beam.layer_count beam.legs beam.ln beam.ln_station beam.load_months
  beam.longest_span beam.only_sags beam.redistribution beam.s beam.s_across beam.s_bar beam.s_clear beam.s_perimeter
  beam.s_side beam.shear_at_face beam.size_varies beam.span beam.span_count beam.span_mismatch beam.station
  beam.station_support beam.stiff_columns beam.support beam.sustained_live beam.top_in_tension beam.torsion
  beam.w_dead beam.w_live beam.wu column.A_across column.A_leg column.As column.Ast column.Av column.D_cage
  column.Ise_x column.Ise_y column.M_ultimate column.M_yield column.Mn_end column.Mnx column.Mny column.Mx
  column.Mx_near column.Mx_other column.Mx_other_sway column.Mx_sway column.My column.My_near column.My_other
  column.My_other_sway column.My_sway column.P_sustained column.Pn_ray column.Pu column.Pu_greatest column.Tu column.V
  column.V_across column.V_quake column.V_quake_across column.aggregate column.alpha column.at_joint column.b
  column.bar_count column.bar_cover column.bar_gap column.braced column.bw column.c_ray column.clear_cover
  column.concrete column.concrete_below column.cover column.d column.d_bars column.db column.db_least column.density
  column.ds column.epoxy column.eps_ray column.eps_s_ultimate column.exposure column.face_bars column.face_gap
  column.fck column.fill_depth column.form_width column.frame column.fsp column.fy column.fyt column.h column.h_x
  column.h_y column.has_earthquake column.has_joint column.has_spiral column.has_stirrups column.hook_cover
  column.is_circular column.is_ring column.is_x column.k_x column.k_y column.kappa_ultimate column.kappa_yield
  column.l_compression column.l_compression_lap column.l_end_zone column.l_hook column.l_lap column.l_straight
  column.lap_class column.lapped column.legs column.legs_least column.lu column.ray_scale column.s column.s_across
  column.s_clear column.s_end column.stability_index column.storey_load_ratio column.sustained_share column.theta_ray
  column.transverse_load column.x_bars column.y_bars footing.A_across footing.As footing.As_comp footing.Icr
  footing.M_light_lifted footing.M_soil_lifted footing.Mn0 footing.Mn_axial footing.Mn_reverse footing.Mx_col
  footing.My_col footing.P_col footing.Pu footing.V_light_lifted footing.V_soil_lifted footing.Vx_col footing.Vy_col
  footing.aggregate footing.allowable_bearing footing.as_x footing.as_y footing.at_pile footing.b footing.bar_count
  footing.bar_cover footing.bar_gap footing.bw footing.c footing.c_axial footing.c_col footing.c_cracked footing.cc
  footing.clear_cover footing.concrete footing.concrete_below footing.cover footing.cx footing.cy footing.d
  footing.d_comp footing.db footing.dead_factor footing.density footing.dt footing.epoxy footing.exposure footing.fck
  footing.fill_depth footing.form_width footing.fsp footing.fy footing.fyt footing.ground footing.h footing.hook_cover
  footing.is_heavy footing.is_service footing.is_x footing.l_compression footing.l_compression_lap footing.l_hook
  footing.l_lap footing.l_pad footing.l_straight footing.lap_class footing.lx footing.ly footing.opposed_x
  footing.opposed_y footing.q_corner footing.q_middle footing.s_across footing.s_bar footing.s_clear footing.surcharge
  footing.top_in_tension footing.unit_weight footing.with_weight pile_cap.A_across pile_cap.As pile_cap.As_comp
  pile_cap.Icr pile_cap.M_piles pile_cap.Mn0 pile_cap.Mn_axial pile_cap.Mn_reverse pile_cap.Mx_col pile_cap.My_col
  pile_cap.P_col pile_cap.Pu pile_cap.R_max pile_cap.R_min pile_cap.V_piles pile_cap.V_piles_around pile_cap.Vx_col
  pile_cap.Vy_col pile_cap.aggregate pile_cap.as_x pile_cap.as_y pile_cap.at_pile pile_cap.b pile_cap.bar_count
  pile_cap.bar_cover pile_cap.bar_gap pile_cap.bw pile_cap.c pile_cap.c_axial pile_cap.c_col pile_cap.c_cracked
  pile_cap.cc pile_cap.clear_cover pile_cap.concrete pile_cap.concrete_below pile_cap.cover pile_cap.cx pile_cap.cy
  pile_cap.d pile_cap.d_comp pile_cap.d_pile pile_cap.db pile_cap.dead_factor pile_cap.density pile_cap.dt
  pile_cap.edge_x pile_cap.edge_y pile_cap.epoxy pile_cap.exposure pile_cap.farthest_pile pile_cap.fck
  pile_cap.fill_depth pile_cap.form_width pile_cap.fsp pile_cap.fy pile_cap.fyt pile_cap.h pile_cap.hook_cover
  pile_cap.is_heavy pile_cap.is_service pile_cap.is_x pile_cap.l_compression pile_cap.l_compression_lap
  pile_cap.l_hook pile_cap.l_lap pile_cap.l_pad pile_cap.l_straight pile_cap.lap_class pile_cap.lx pile_cap.ly
  pile_cap.opposed_x pile_cap.opposed_y pile_cap.pile_capacity pile_cap.pile_count pile_cap.pile_kind
  pile_cap.s_across pile_cap.s_bar pile_cap.s_clear pile_cap.s_pile pile_cap.surcharge pile_cap.top_in_tension
  pile_cap.unit_weight pile_cap.uplift_capacity pile_cap.with_weight retaining_wall.A_across retaining_wall.As
  retaining_wall.As_comp retaining_wall.Icr retaining_wall.Mn0 retaining_wall.Mn_axial retaining_wall.Mn_reverse
  retaining_wall.Pu retaining_wall.aggregate retaining_wall.allowable_bearing retaining_wall.as_horizontal
  retaining_wall.b retaining_wall.bar_count retaining_wall.bar_cover retaining_wall.bar_gap
  retaining_wall.base_friction retaining_wall.base_thickness retaining_wall.batter retaining_wall.bw retaining_wall.c
  retaining_wall.c_axial retaining_wall.c_cracked retaining_wall.cc retaining_wall.clear_cover retaining_wall.cohesion
  retaining_wall.concrete retaining_wall.concrete_below retaining_wall.cover retaining_wall.d retaining_wall.d_comp
  retaining_wall.db retaining_wall.db_h retaining_wall.density retaining_wall.dt retaining_wall.earth_pressure
  retaining_wall.element retaining_wall.epoxy retaining_wall.exposure retaining_wall.factor_D retaining_wall.factor_Hh
  retaining_wall.factor_Hv retaining_wall.factor_L retaining_wall.fck retaining_wall.fill_depth
  retaining_wall.form_width retaining_wall.friction_angle retaining_wall.fsp retaining_wall.fy retaining_wall.fyt
  retaining_wall.h retaining_wall.heel retaining_wall.height retaining_wall.hook_cover retaining_wall.is_gravity
  retaining_wall.l_compression retaining_wall.l_compression_lap retaining_wall.l_hook retaining_wall.l_lap
  retaining_wall.l_straight retaining_wall.lap_class retaining_wall.passive_depth retaining_wall.poisson
  retaining_wall.s_across retaining_wall.s_bar retaining_wall.s_clear retaining_wall.s_h retaining_wall.soil_weight
  retaining_wall.surcharge retaining_wall.t_bottom retaining_wall.t_top retaining_wall.toe
  retaining_wall.top_in_tension retaining_wall.unit_weight slab.A_across slab.A_distribution slab.As slab.As_comp
  slab.Icr slab.Icr_end slab.M_analysis slab.M_dead_analysis slab.M_dead_end_analysis slab.M_live_analysis
  slab.M_live_end_analysis slab.Mn0 slab.Mn_axial slab.Mn_reverse slab.Pu slab.V_analysis slab.aggregate slab.b
  slab.bar_count slab.bar_cover slab.bar_gap slab.bw slab.c slab.c_axial slab.c_cracked slab.c_cracked_end slab.cc
  slab.clear_cover slab.concrete slab.concrete_below slab.cover slab.d slab.d_comp slab.db slab.deflection_limit
  slab.density slab.dt slab.end_support slab.epoxy slab.exposure slab.fck slab.fill_depth slab.form_width slab.fsp
  slab.fy slab.fyt slab.h slab.hook_cover slab.l_compression slab.l_compression_lap slab.l_hook slab.l_lap
  slab.l_station slab.l_straight slab.lap_class slab.ln slab.ln_station slab.load_months slab.long_span
  slab.longest_span slab.only_sags slab.s_across slab.s_bar slab.s_clear slab.s_distribution slab.shear_at_face
  slab.size_varies slab.span slab.span_count slab.span_mismatch slab.station slab.station_support slab.support
  slab.sustained_live slab.top_in_tension slab.w_dead slab.w_live slab.wu wall.A_across wall.Ast wall.Av wall.Ise_x
  wall.Ise_y wall.Mnx wall.Mny wall.Mx wall.Mx_near wall.Mx_other wall.Mx_other_sway wall.Mx_sway wall.My
  wall.My_analysis wall.My_near wall.My_other wall.My_other_sway wall.My_sway wall.P_sustained wall.Pn_ray wall.Pu
  wall.Tu wall.V wall.V_out wall.V_quake wall.aggregate wall.alpha wall.at_joint wall.b wall.bar_count wall.bar_cover
  wall.bar_gap wall.basement wall.bearing_width wall.braced wall.bw wall.c_ray wall.clear_cover wall.concrete
  wall.concrete_below wall.cover wall.curtains wall.d wall.d_out wall.db wall.db_h wall.db_least wall.db_v
  wall.density wall.ds wall.eccentricity wall.epoxy wall.eps_ray wall.exposure wall.fck wall.fill_depth
  wall.form_width wall.frame wall.fsp wall.fy wall.fyt wall.h wall.h_x wall.h_y wall.has_earthquake wall.has_joint
  wall.has_spiral wall.has_stirrups wall.hook_cover wall.hw wall.is_circular wall.k wall.k_x wall.k_y
  wall.l_compression wall.l_compression_lap wall.l_hook wall.l_lap wall.l_straight wall.lap_class wall.load_spacing
  wall.lu wall.lw wall.out_of_plane wall.ray_scale wall.rho_end wall.rho_h wall.rho_v wall.s wall.s_across
  wall.s_clear wall.s_end_ties wall.s_h wall.s_v wall.stability_index wall.storey_load_ratio wall.sustained_share
  wall.theta_ray wall.total_height wall.transverse_load wall.x_bars wall.y_bars
