# Each value for x has its twin for y. Both read the same coefficients, so that an edition changes each once.
standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  k_gyration:  # Radius of gyration over the depth
    clause: 4.4.1(4)
    cases:
      - {when: is_circular, formula: 0.25}
      - {formula: 0.3}
    examples: [{given: {is_circular: false}, expect: 0.3}, {given: {is_circular: true}, expect: 0.25}]
  Q_braced_max:  # Greatest stability index of a braced storey
    clause: 4.4.5(3)
    formula: 0.05
    examples: [{expect: 0.05}]
  phi_stiffness:  # Stiffness reduction factor
    clause: Eq. 4.4-5
    formula: 0.75
    examples: [{expect: 0.75}]
  e_min_fixed:  # Fixed part of the least eccentricity
    clause: Eq. 4.4-11
    formula: 15*mm
    examples: [{expect: 15}]
  index_is_valid:  # The stability index may give the sway magnifier
    clause: 4.4.7(2)
    formula: 1.5*(1 - stability_index) >= 1
    examples: [{given: {stability_index: 0.33}, expect: true}, {given: {stability_index: 0.34}, expect: false}]
  magnifier_max:  # Greatest ratio of second-order to first-order moment
    clause: 4.4.2(2)
    formula: 1.4
    examples: [{expect: 1.4}]

  column.slenderness_stocky:  # Slenderness up to which the highest k stands in
    clause: Eq. 4.4-1
    formula: 22
    examples: [{expect: 22}]
  short_limit_x:  # Slenderness about x up to which it is neglected
    cases:
      - {when: sways, formula: 22, clause: Eq. 4.4-1}
      - {formula: "min(34 - 12*end_ratio_x, 40)", clause: Eq. 4.4-2}
    examples:
      - {given: {braced: true, end_ratio_x: -0.8}, expect: 40}
      - {given: {braced: false}, expect: 22}
      - {given: {braced: true, end_ratio_x: 0.5}, expect: 28}
  EI_x:  # Stiffness about x before creep
    cases:
      - {when: column_stiffness == "with_bars", formula: 0.2*Ec*Ig_x + Es*Ise_x, clause: Eq. 4.4-7}
      - {formula: 0.4*Ec*Ig_x, clause: Eq. 4.4-8}
    examples:
      - {given: {Ec: 25000, Ig_x: 5e9}, expect: 5e13}
      - {given: {column_stiffness: with_bars, Ec: 25000, Ig_x: 5e9, Ise_x: 1e8}, expect: 4.5e13}
  M_least_x:  # Moment of the least eccentricity about x
    clause: Eq. 4.4-10, 4.4-11
    formula: Pu*(e_min_fixed + 0.03*h_x)
    examples: [{given: {Pu: 1000, h_x: 500}, expect: 30}]
  Cm_x:  # Equivalent moment factor about x
    cases:
      - {when: transverse_load, formula: 1.0, clause: 4.4.6(6)}
      - {when: M2_x < M_least_x and least_moment_factor == "unity", formula: 1.0, clause: 4.4.6(7)}
      - {formula: 0.6 + 0.4*end_ratio_x, clause: Eq. 4.4-9}
    examples:
      - {given: {transverse_load: false, M2_x: 100, M_least_x: 30, end_ratio_x: -0.5}, expect: 0.4}
      - {given: {transverse_load: false, M2_x: 20, M_least_x: 30, end_ratio_x: -0.5}, expect: 1}
      - {given: {least_moment_factor: end_moments, transverse_load: false, M2_x: 20, M_least_x: 30, end_ratio_x: -0.5}, expect: 0.4}
      - {given: {transverse_load: true}, expect: 1}
  short_limit_y:  # Slenderness about y up to which it is neglected
    cases:
      - {when: sways, formula: 22, clause: Eq. 4.4-1}
      - {formula: "min(34 - 12*end_ratio_y, 40)", clause: Eq. 4.4-2}
    examples:
      - {given: {braced: true, end_ratio_y: -0.8}, expect: 40}
      - {given: {braced: false}, expect: 22}
      - {given: {braced: true, end_ratio_y: 0.5}, expect: 28}
  EI_y:  # Stiffness about y before creep
    cases:
      - {when: column_stiffness == "with_bars", formula: 0.2*Ec*Ig_y + Es*Ise_y, clause: Eq. 4.4-7}
      - {formula: 0.4*Ec*Ig_y, clause: Eq. 4.4-8}
    examples:
      - {given: {Ec: 25000, Ig_y: 5e9}, expect: 5e13}
      - {given: {column_stiffness: with_bars, Ec: 25000, Ig_y: 5e9, Ise_y: 1e8}, expect: 4.5e13}
  M_least_y:  # Moment of the least eccentricity about y
    clause: Eq. 4.4-10, 4.4-11
    formula: Pu*(e_min_fixed + 0.03*h_y)
    examples: [{given: {Pu: 1000, h_y: 500}, expect: 30}]
  Cm_y:  # Equivalent moment factor about y
    cases:
      - {when: transverse_load, formula: 1.0, clause: 4.4.6(6)}
      - {when: M2_y < M_least_y and least_moment_factor == "unity", formula: 1.0, clause: 4.4.6(7)}
      - {formula: 0.6 + 0.4*end_ratio_y, clause: Eq. 4.4-9}
    examples:
      - {given: {transverse_load: false, M2_y: 100, M_least_y: 30, end_ratio_y: -0.5}, expect: 0.4}
      - {given: {transverse_load: false, M2_y: 20, M_least_y: 30, end_ratio_y: -0.5}, expect: 1}
      - {given: {least_moment_factor: end_moments, transverse_load: false, M2_y: 20, M_least_y: 30, end_ratio_y: -0.5}, expect: 0.4}
      - {given: {transverse_load: true}, expect: 1}

takes:
  - from: methods/moment-magnifier.yaml
    rules:
      column_stiffness: 4.4.6(3)  # Flexural stiffness of a slender member
      least_moment_factor: 4.4.6(7)  # Cm where the least eccentricity governs
      sways: 4.4.5(1)  # The storey sways
      sway_possible: 4.4.5(1)  # The storey sways, or is not known to be braced
      beta_dns: 4.4.6(4)  # Sustained share of the axial force
      index_is_lower: 4.4.7(1)  # The stability index gives the lower of the two sway magnifiers
      slenderness_x: 4.4.1(1)  # Slenderness about x
      M_start_x: {}  # Moment about x at the first end, with sway
      M_finish_x: {}  # Moment about x at the other end, with sway
      end_ratio_x: 4.4.1(1)②  # M1/M2 about x, positive in single curvature
      is_slender_x: 4.4.1(1)  # The member is slender about x
      Pc_x: Eq. 4.4-6  # Critical force about x with the ends held
      sway_index_x: {cases: [4.4.5(1), Eq. 4.4-13, Eq. 4.4-14, Eq. 4.4-14]}  # Nearness of the storey to buckling about x
      buckling_x: Eq. 4.4-5  # Nearness to buckling about x
      delta_s_x: 4.4.7(2), (3)  # Sway magnifier about x
      M_first_x: {}  # Larger first-order end moment about x
      M2_x: {clause: Eq. 4.4-12, cases: [Eq. 4.4-4, Eq. 4.4-12, Eq. 4.4-12, Eq. 4.4-12]}  # Larger end moment about x
      delta_ns_x: Eq. 4.4-5  # Magnifier between the ends about x
      M_magnified_x: Eq. 4.4-4  # Magnified moment about x
      sense_x: {}  # Sign of the moment about x
      Mcx: 4.1.2(8)  # Design moment about x
      magnifier_x: 4.4.2(2)  # Second-order over first-order moment about x
      slenderness_y: 4.4.1(1)  # Slenderness about y
      M_start_y: {}  # Moment about y at the first end, with sway
      M_finish_y: {}  # Moment about y at the other end, with sway
      end_ratio_y: 4.4.1(1)②  # M1/M2 about y, positive in single curvature
      is_slender_y: 4.4.1(1)  # The member is slender about y
      Pc_y: Eq. 4.4-6  # Critical force about y with the ends held
      sway_index_y: {cases: [4.4.5(1), Eq. 4.4-13, Eq. 4.4-14, Eq. 4.4-14]}  # Nearness of the storey to buckling about y
      buckling_y: Eq. 4.4-5  # Nearness to buckling about y
      delta_s_y: 4.4.7(2), (3)  # Sway magnifier about y
      M_first_y: {}  # Larger first-order end moment about y
      M2_y: {clause: Eq. 4.4-12, cases: [Eq. 4.4-4, Eq. 4.4-12, Eq. 4.4-12, Eq. 4.4-12]}  # Larger end moment about y
      delta_ns_y: Eq. 4.4-5  # Magnifier between the ends about y
      M_magnified_y: Eq. 4.4-4  # Magnified moment about y
      sense_y: {}  # Sign of the moment about y
      Mcy: 4.1.2(8)  # Design moment about y
      magnifier_y: 4.4.2(2)  # Second-order over first-order moment about y
      is_unstable: Eq. 4.4-5  # The member buckles
      column.exceeds_short_limit: {}  # The slenderness about this axis is over its limit
      column.too_slender: 4.4.1(1)  # Slenderness counts about this axis
      column.magnifier: 4.4.2(2)  # Second-order over first-order moment
      storey_unknown: {clause: 4.4.7, cases: [4.4.7, 4.4.7(2)]}  # The sway of the storey is not known
      column.slenderness: 4.4.2(2)  # Slenderness and moment magnification
      column.bracing: 4.4.5(3)  # The storey may count as braced

left_out:
  - {clause: 4.4.4(3), members: [column], title: {en: Sustained lateral load, ko: 횡방향 지속하중}}
  - {clause: 4.4.7(5), members: [column], title: {en: Magnified moments in the beams, ko: 접합된 보의 확대모멘트}}
  - {clause: 4.5(2), members: [column], title: {en: "Eccentricity from the plastic centroid: moments are about the section's centre", ko: "소성중심 기준의 편심: 모멘트는 단면 중심을 기준으로 함"}}
  - {clause: 4.3.2(3), members: [column], title: {en: Splices of spirals, ko: 나선철근의 이음}}
