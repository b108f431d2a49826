standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  k_gyration:  # Radius of gyration over the depth
    cases:
      - {when: is_circular, formula: 0.25}
      - {formula: 0.3}
    examples: [{given: {is_circular: false}, expect: 0.3}]
  Q_braced_max:  # Greatest stability index of a braced storey
    formula: 0.05
    examples: [{expect: 0.05}]
  phi_stiffness:  # Stiffness reduction factor
    formula: 0.75
    examples: [{expect: 0.75}]
  e_min_fixed:  # Fixed part of the least eccentricity
    formula: 0.6*inch
    examples: [{expect: 0.6}]
  index_is_valid:  # The stability index may give the sway magnifier
    formula: 1.5*(1 - stability_index) >= 1
    examples: [{given: {stability_index: 0.33}, expect: true}, {given: {stability_index: 0.34}, expect: false}]
  magnifier_max:  # Greatest ratio of second-order to first-order moment
    formula: 1.4
    examples: [{expect: 1.4}]
  column.slenderness_stocky:  # Slenderness up to which the highest k stands in
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    clause: Ch. 6
    formula: 22
    examples: [{expect: 22}]
  short_limit_x:  # Slenderness about x up to which it is neglected
    <<: *secondary
    clause: Ch. 6
    cases:
      - {when: sways, formula: 22}
      - {formula: "min(34 - 12*end_ratio_x, 40)"}
    examples: [{given: {braced: true, end_ratio_x: -0.8}, expect: 40}, {given: {braced: false}, expect: 22}]
  EI_x:  # Stiffness about x before creep
    cases:
      - {when: column_stiffness == "with_bars", formula: 0.2*Ec*Ig_x + Es*Ise_x}
      - {formula: 0.4*Ec*Ig_x}
    examples: [{given: {Ec: 25000 MPa, Ig_x: 5e9 mm4}, expect: 5e13 N*mm2}]
  M_least_x:  # Moment of the least eccentricity about x
    formula: Pu*(e_min_fixed + 0.03*h_x)
    examples: [{given: {Pu: 240, h_x: 20}, expect: 24}]
  Cm_x:  # Equivalent moment factor about x
    cases:
      - {when: transverse_load, formula: 1.0}
      - {when: M2_x < M_least_x and least_moment_factor == "unity", formula: 1.0}
      - {formula: 0.6 + 0.4*end_ratio_x}
    examples:
      - {given: {transverse_load: false, M2_x: 100 kN*m, M_least_x: 30 kN*m, end_ratio_x: -0.5}, expect: 0.4}
      - {given: {transverse_load: false, M2_x: 20 kN*m, M_least_x: 30 kN*m, end_ratio_x: -0.5}, expect: 1}
      - {given: {least_moment_factor: end_moments, transverse_load: false, M2_x: 20 kN*m, M_least_x: 30 kN*m, end_ratio_x: -0.5}, expect: 0.4}
  short_limit_y:  # Slenderness about y up to which it is neglected
    <<: *secondary
    clause: Ch. 6
    cases:
      - {when: sways, formula: 22}
      - {formula: "min(34 - 12*end_ratio_y, 40)"}
    examples: [{given: {braced: true, end_ratio_y: -0.8}, expect: 40}, {given: {braced: false}, expect: 22}]
  EI_y:  # Stiffness about y before creep
    cases:
      - {when: column_stiffness == "with_bars", formula: 0.2*Ec*Ig_y + Es*Ise_y}
      - {formula: 0.4*Ec*Ig_y}
    examples: [{given: {Ec: 25000 MPa, Ig_y: 5e9 mm4}, expect: 5e13 N*mm2}]
  M_least_y:  # Moment of the least eccentricity about y
    formula: Pu*(e_min_fixed + 0.03*h_y)
    examples: [{given: {Pu: 240, h_y: 20}, expect: 24}]
  Cm_y:  # Equivalent moment factor about y
    cases:
      - {when: transverse_load, formula: 1.0}
      - {when: M2_y < M_least_y and least_moment_factor == "unity", formula: 1.0}
      - {formula: 0.6 + 0.4*end_ratio_y}
    examples:
      - {given: {transverse_load: false, M2_y: 100 kN*m, M_least_y: 30 kN*m, end_ratio_y: -0.5}, expect: 0.4}
      - {given: {transverse_load: false, M2_y: 20 kN*m, M_least_y: 30 kN*m, end_ratio_y: -0.5}, expect: 1}
      - {given: {least_moment_factor: end_moments, transverse_load: false, M2_y: 20 kN*m, M_least_y: 30 kN*m, end_ratio_y: -0.5}, expect: 0.4}
  column.Mcx:  # Design moment about x
    clause: 6.6.4.5.4
    formula: Mcx_apart
    examples: [{given: {Mcx_apart: 36}, expect: 36}]
  column.Mcy:  # Design moment about y
    clause: 6.6.4.5.4
    formula: Mcy_apart
    examples: [{given: {Mcy_apart: 36}, expect: 36}]

takes:
  - from: methods/moment-magnifier.yaml
    rules:
      - column_stiffness  # Flexural stiffness of a slender member
      - least_moment_factor  # Cm where the least eccentricity governs
      - sways  # The storey sways
      - sway_possible  # The storey sways, or is not known to be braced
      - beta_dns  # Sustained share of the axial force
      - index_is_lower  # The stability index gives the lower of the two sway magnifiers
      - M_start_x  # Moment about x at the first end, with sway
      - M_finish_x  # Moment about x at the other end, with sway
      - is_slender_x  # The member is slender about x
      - Pc_x  # Critical force about x with the ends held
      - sway_index_x  # Nearness of the storey to buckling about x
      - buckling_x  # Nearness to buckling about x
      - delta_s_x  # Sway magnifier about x
      - M_first_x  # Larger first-order end moment about x
      - M2_x  # Larger end moment about x
      - delta_ns_x  # Magnifier between the ends about x
      - M_magnified_x  # Magnified moment about x
      - sense_x  # Sign of the moment about x
      - Mcx  # Design moment about x
      - magnifier_x  # Second-order over first-order moment about x
      - M_start_y  # Moment about y at the first end, with sway
      - M_finish_y  # Moment about y at the other end, with sway
      - is_slender_y  # The member is slender about y
      - Pc_y  # Critical force about y with the ends held
      - sway_index_y  # Nearness of the storey to buckling about y
      - buckling_y  # Nearness to buckling about y
      - delta_s_y  # Sway magnifier about y
      - M_first_y  # Larger first-order end moment about y
      - M2_y  # Larger end moment about y
      - delta_ns_y  # Magnifier between the ends about y
      - M_magnified_y  # Magnified moment about y
      - sense_y  # Sign of the moment about y
      - Mcy  # Design moment about y
      - magnifier_y  # Second-order over first-order moment about y
      - is_unstable  # The member buckles
      - column.exceeds_short_limit  # The slenderness about this axis is over its limit
      - column.too_slender  # Slenderness counts about this axis
      - column.magnifier  # Second-order over first-order moment
      - storey_unknown  # The sway of the storey is not known
  - from: methods/moment-magnifier.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - slenderness_x: Ch. 6  # Slenderness about x
      - end_ratio_x: Ch. 6  # M1/M2 about x, positive in single curvature
      - slenderness_y: Ch. 6  # Slenderness about y
      - end_ratio_y: Ch. 6  # M1/M2 about y, positive in single curvature
      - column.slenderness: 6.2.5.3  # Slenderness and moment magnification
      - column.bracing: 6.6.4.3  # The storey may count as braced
