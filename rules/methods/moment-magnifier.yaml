# The moment magnifier, for braced and sway storeys. Each value for x has its twin for y.
options:
  column_stiffness:
    title: {en: Flexural stiffness of a slender member, ko: 장주의 휨강성}
    methods:
      simple: {en: EI of the concrete alone, ko: 콘크리트 단면만의 EI}
      with_bars: {en: EI with the bars, ko: 철근을 고려한 EI}
  least_moment_factor:
    title: {en: Cm where the least eccentricity governs, ko: 최소 편심이 지배할 때의 Cm}
    methods:
      unity: {en: Cm of 1.0 under the least eccentricity, ko: 최소 편심에서 Cm = 1.0}
      end_moments: {en: Cm from the end moments, ko: 단부 모멘트에 의한 Cm}

quantities:
  sways:
    title: {en: The storey sways, ko: 비횡구속 골조 여부}
    formula: not given(braced) or not braced
    examples: [{given: {braced: false}, expect: true}, {given: {braced: true}, expect: false}]
  sway_possible:
    title: {en: "The storey sways, or is not known to be braced", ko: 비횡구속이거나 그 가능성이 있는지 여부}
    formula: sways
    examples: [{given: {sways: true}, expect: true}, {given: {sways: false}, expect: false}]
  beta_dns:
    title: {en: Sustained share of the axial force, ko: 계수축력에 대한 계수지속축력의 비}
    cases:
      - {when: given(sustained_share), formula: sustained_share}
      - {when: given(P_sustained) and Pu > 0, formula: "min(max(P_sustained/Pu, 0), 1.0)"}
      - {when: Pu <= 0, formula: 0}
      - formula: 1.0
        give: sustained_share
        at_best: 0.5
        note: {en: "The share is not known, so all is taken as sustained.", ko: 지속하중의 비를 알 수 없어 전부 지속하중으로 봅니다.}
    examples:
      - {given: {P_sustained: 600 kN, Pu: 1000 kN}, expect: 0.6}
      - {given: {Pu: 1000 kN}, expect: 1}
      - {given: {P_sustained: 1100 kN, Pu: 1000 kN}, expect: 1}
  index_is_lower:
    title: {en: The stability index gives the lower of the two sway magnifiers, ko: 안정성 지수에 의한 모멘트확대계수가 더 작은지 여부}
    formula: index_is_valid and stability_index < storey_load_ratio/phi_stiffness
    examples:
      - {given: {stability_index: 0.19, storey_load_ratio: 0.15, index_is_valid: true, phi_stiffness: 0.75}, expect: true}
      - {given: {stability_index: 0.21, storey_load_ratio: 0.15, phi_stiffness: 0.75}, expect: false}
  slenderness_x:
    title: {en: Slenderness about x, ko: x축에 대한 세장비}
    symbol: lambda_x
    formula: k_x*lu/(k_gyration*h_x)
    examples: [{given: {k_x: 1, lu: 6 m, h_x: 500 mm, k_gyration: 0.3}, expect: 40}]
  M_start_x:
    title: {en: "Moment about x at the first end, with sway", ko: 횡변위를 고려한 시작단의 x축 모멘트}
    symbol: M_ax
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: sways and given(Mx_near) and given(Mx_near_sway), formula: Mx_near + (delta_s_x - 1)*Mx_near_sway}
      - {when: given(Mx_near), formula: Mx_near}
      - {when: sways and given(Mx_sway), formula: Mx + (delta_s_x - 1)*Mx_sway}
      - {formula: Mx}
    examples:
      - {given: {sways: true, Mx: 100 kN*m, Mx_sway: -40 kN*m, delta_s_x: 1.25}, expect: 90 kN*m}
      - {given: {sways: true, Mx_near: 100 kN*m, Mx_near_sway: 40 kN*m, delta_s_x: 1.25}, expect: 110 kN*m}
  M_finish_x:
    title: {en: "Moment about x at the other end, with sway", ko: 횡변위를 고려한 반대쪽 단부의 x축 모멘트}
    symbol: M_bx
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: sways and given(Mx_other_sway), formula: Mx_other + (delta_s_x - 1)*Mx_other_sway}
      - {formula: Mx_other}
    examples: [{given: {sways: true, Mx_other: 100 kN*m, Mx_other_sway: 40 kN*m, delta_s_x: 1.25}, expect: 110 kN*m}]
  end_ratio_x:
    title: {en: "M1/M2 about x, positive in single curvature", ko: x축의 단부 모멘트 비 (단일 곡률이 양)}
    symbol: r_Mx
    cases:
      - when: transverse_load and not given(Mx_other)
        formula: 1
        note: &uniform_x {en: The moment is taken as uniform., ko: 모멘트가 일정하다고 봅니다.}
      - {when: not given(Mx_other), formula: 1, give: Mx_other, at_best: -0.5, note: *uniform_x}
      - {when: "given(Mx_near) and max(abs(Mx_near), abs(Mx_other)) <= abs(Mx)", formula: 1, note: *uniform_x}
      - {when: M_start_x == 0 and M_finish_x == 0, formula: 1, note: *uniform_x}
      - when: given(Mx_uniform) and Mx_uniform != 0
        formula: M_start_x*M_finish_x/max(abs(M_start_x), abs(M_finish_x))**2
        give: Mx_other
        at_best: -0.5
      - {formula: "M_start_x*M_finish_x/max(abs(M_start_x), abs(M_finish_x))**2"}
    examples:
      - {given: {Mx: -50 kN*m, Mx_other: 100 kN*m, M_start_x: -50 kN*m, M_finish_x: 100 kN*m}, expect: -0.5}
      - {given: {Mx: 100 kN*m, Mx_other: 40 kN*m, M_start_x: 100 kN*m, M_finish_x: 60 kN*m}, expect: 0.6}
      - {given: {transverse_load: true}, expect: 1}
      - {given: {transverse_load: false}, expect: 1}
      - {given: {Mx: 100 kN*m, Mx_near: 60 kN*m, Mx_other: -40 kN*m}, expect: 1}
      - {given: {Mx_other: 0, M_start_x: 0, M_finish_x: 0}, expect: 1}
      - {given: {Mx_other: 50 kN*m, Mx_uniform: 10 kN*m, M_start_x: 100 kN*m, M_finish_x: 50 kN*m}, expect: 0.5}
  is_slender_x:  # The member is slender about x
    cases:
      - {when: given(lu) and (Pu > 0 or (sway_possible and M_first_x > 0)), formula: slenderness_x > short_limit_x}
      - {formula: "false"}
    examples:
      - {given: {lu: 6 m, Pu: 100 kN, slenderness_x: 23, short_limit_x: 22}, expect: true}
      - {given: {lu: 6 m, Pu: 0, sway_possible: true, M_first_x: 10 kN*m, slenderness_x: 23, short_limit_x: 22}, expect: true}
  Pc_x:
    title: {en: Critical force about x with the ends held, ko: 횡구속 상태의 x축 임계축력}
    symbol: P_cx
    unit: kN
    cases:
      - {when: sways, formula: pi**2*EI_x/(1 + beta_dns)/(k_held*lu)**2}
      - {formula: pi**2*EI_x/(1 + beta_dns)/(k_x*lu)**2}
    examples:
      - {given: {sways: false, EI_x: 5e13 N*mm2, beta_dns: 1, k_x: 1, lu: 5 m}, expect: 9869.6 kN}
      - {given: {sways: true, EI_x: 5e13 N*mm2, beta_dns: 1, k_held: 1, lu: 5 m}, expect: 9869.6 kN}
  sway_index_x:
    title: {en: Nearness of the storey to buckling about x, ko: x축에 대한 층의 좌굴 근접도}
    symbol: Q_x
    cases:
      - {when: not sways, formula: 0}
      - {when: given(stability_index) and (not given(storey_load_ratio) or index_is_lower), formula: stability_index}
      - {when: given(storey_load_ratio), formula: storey_load_ratio/phi_stiffness}
      - formula: max(Pu, 0)/(phi_stiffness*pi**2*EI_x/(k_x*lu)**2)
        give: stability_index
        at_best: 0
        note: &member_stands {en: This member stands for its storey., ko: 이 부재가 층 전체를 대표한다고 봅니다.}
    examples:
      - {given: {sways: true, storey_load_ratio: 0.15, phi_stiffness: 0.75}, expect: 0.2}
      - {given: {sways: true, Pu: 750 kN, phi_stiffness: 0.75, EI_x: 1e14 N*mm2, k_x: 2, lu: 5 m}, expect: 0.10132}
  buckling_x:  # Nearness to buckling about x
    cases:
      - {when: is_slender_x, formula: "max(Pu/(phi_stiffness*Pc_x), sway_index_x)"}
      - {formula: 0}
    examples: [{given: {is_slender_x: true, Pu: 750 kN, Pc_x: 4000 kN, phi_stiffness: 0.75, sway_index_x: 0}, expect: 0.25}]
  delta_s_x:
    title: {en: Sway magnifier about x, ko: x축의 비횡구속 모멘트확대계수}
    symbol: delta_sx
    formula: 1/(1 - sway_index_x)
    examples: [{given: {sway_index_x: 0.2}, expect: 1.25}]
  M_first_x:
    title: {en: Larger first-order end moment about x, ko: x축의 큰 쪽 1차 단부 모멘트}
    symbol: M_2x,1
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: given(Mx_near) and given(Mx_other), formula: "max(abs(Mx), abs(Mx_near), abs(Mx_other))"}
      - {when: given(Mx_other), formula: "max(abs(Mx), abs(Mx_other))"}
      - {formula: abs(Mx)}
    examples: [{given: {Mx: 50 kN*m, Mx_other: -100 kN*m}, expect: 100 kN*m}]
  M2_x:  # Larger end moment about x
    cases:
      - {when: not sways, formula: M_first_x}
      - when: given(Mx_other_sway) and given(Mx_sway)
        formula: max(abs(Mx + (delta_s_x - 1)*Mx_sway), abs(M_start_x), abs(M_finish_x), M_first_x)
      - {when: given(Mx_sway) and not given(Mx_other), formula: "max(abs(Mx + (delta_s_x - 1)*Mx_sway), M_first_x)"}
      - formula: delta_s_x*M_first_x
        give: loads
        at_best: M_first_x
        note: &whole_moment {en: The whole moment is taken as due to sway., ko: 모멘트 전체를 횡변위에 의한 것으로 봅니다.}
    examples:
      - {given: {sways: true, Mx: 100 kN*m, Mx_sway: 60 kN*m, delta_s_x: 1.25, M_first_x: 100 kN*m}, expect: 115 kN*m}
      - {given: {sways: true, Mx: 100 kN*m, Mx_sway: 60 kN*m, Mx_other_sway: 0, M_start_x: 0, M_finish_x: 0, delta_s_x: 1.25, M_first_x: 100 kN*m}, expect: 115 kN*m}
  delta_ns_x:  # Magnifier between the ends about x
    formula: max(Cm_x/(1 - Pu/(phi_stiffness*Pc_x)), 1.0)
    examples:
      - {given: {Cm_x: 0.9, Pu: 750 kN, Pc_x: 4000 kN, phi_stiffness: 0.75}, expect: 1.2}
      - {given: {Cm_x: 0.4, Pu: 750 kN, Pc_x: 4000 kN, phi_stiffness: 0.75}, expect: 1}
  M_magnified_x:  # Magnified moment about x
    formula: delta_ns_x*max(M2_x, M_least_x)
    examples: [{given: {delta_ns_x: 1.2, M2_x: 10 kN*m, M_least_x: 30 kN*m}, expect: 36 kN*m}]
  sense_x:  # Sign of the moment about x
    note: &under_least
      en: Under the least eccentricity, the side with less steel is compressed.
      ko: 최소 편심이 지배하면 철근이 적은 쪽을 압축측으로 합니다.
    evidence: mechanics
    cases:
      - {when: y_bars > 0 and M_first_x < M_least_x, formula: -1}
      - {when: y_bars < 0 and M_first_x < M_least_x, formula: 1}
      - {when: Mx < 0, formula: -1}
      - {formula: 1}
    examples:
      - {given: {Mx: 1 kN*m, M_least_x: 30 kN*m, y_bars: 20 mm, M_first_x: 1 kN*m}, expect: -1}
      - {given: {M_least_x: 30 kN*m, Mx: -1 kN*m, y_bars: -20 mm, M_first_x: 1 kN*m}, expect: 1}
      - {given: {M_least_x: 30 kN*m, Mx: -50 kN*m, y_bars: 0, M_first_x: 50 kN*m}, expect: -1}
      - {given: {M_least_x: 30 kN*m, Mx: 50 kN*m, y_bars: 0, M_first_x: 50 kN*m}, expect: 1}
  Mcx:  # Design moment about x
    cases:
      - {when: is_slender_x and buckling_x < 1, formula: sense_x*M_magnified_x}
      - {formula: Mx}
    examples:
      - {given: {is_slender_x: true, buckling_x: 0.25, Mx: -10 kN*m, M_magnified_x: 36 kN*m, sense_x: -1}, expect: -36 kN*m}
      - {given: {is_slender_x: true, buckling_x: 1.02, Mx: 10 kN*m}, expect: 10 kN*m}
  magnifier_x:
    title: {en: Second-order over first-order moment about x, ko: x축의 1차 모멘트에 대한 2차 모멘트의 비}
    symbol: delta_x
    cases:
      - {when: buckling_x >= 1, formula: inf, note: {en: The member is unstable., ko: 부재가 불안정합니다.}}
      - {formula: "M_magnified_x/max(M_first_x, M_least_x)"}
    examples: [{given: {buckling_x: 0.25, M_magnified_x: 36 kN*m, M_first_x: 10 kN*m, M_least_x: 30 kN*m}, expect: 1.2}]
  slenderness_y:
    title: {en: Slenderness about y, ko: y축에 대한 세장비}
    symbol: lambda_y
    formula: k_y*lu/(k_gyration*h_y)
    examples: [{given: {k_y: 1, lu: 6 m, h_y: 500 mm, k_gyration: 0.3}, expect: 40}]
  M_start_y:
    title: {en: "Moment about y at the first end, with sway", ko: 횡변위를 고려한 시작단의 y축 모멘트}
    symbol: M_ay
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: sways and given(My_near) and given(My_near_sway), formula: My_near + (delta_s_y - 1)*My_near_sway}
      - {when: given(My_near), formula: My_near}
      - {when: sways and given(My_sway), formula: My + (delta_s_y - 1)*My_sway}
      - {formula: My}
    examples:
      - {given: {sways: true, My: 100 kN*m, My_sway: -40 kN*m, delta_s_y: 1.25}, expect: 90 kN*m}
      - {given: {sways: true, My_near: 100 kN*m, My_near_sway: 40 kN*m, delta_s_y: 1.25}, expect: 110 kN*m}
  M_finish_y:
    title: {en: "Moment about y at the other end, with sway", ko: 횡변위를 고려한 반대쪽 단부의 y축 모멘트}
    symbol: M_by
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: sways and given(My_other_sway), formula: My_other + (delta_s_y - 1)*My_other_sway}
      - {formula: My_other}
    examples: [{given: {sways: true, My_other: 100 kN*m, My_other_sway: 40 kN*m, delta_s_y: 1.25}, expect: 110 kN*m}]
  end_ratio_y:
    title: {en: "M1/M2 about y, positive in single curvature", ko: y축의 단부 모멘트 비 (단일 곡률이 양)}
    symbol: r_My
    cases:
      - {when: transverse_load and not given(My_other), formula: 1, note: *uniform_x}
      - {when: not given(My_other), formula: 1, give: My_other, at_best: -0.5, note: *uniform_x}
      - {when: "given(My_near) and max(abs(My_near), abs(My_other)) <= abs(My)", formula: 1, note: *uniform_x}
      - {when: M_start_y == 0 and M_finish_y == 0, formula: 1, note: *uniform_x}
      - when: given(My_uniform) and My_uniform != 0
        formula: M_start_y*M_finish_y/max(abs(M_start_y), abs(M_finish_y))**2
        give: My_other
        at_best: -0.5
      - {formula: "M_start_y*M_finish_y/max(abs(M_start_y), abs(M_finish_y))**2"}
    examples:
      - {given: {My: -50 kN*m, My_other: 100 kN*m, M_start_y: -50 kN*m, M_finish_y: 100 kN*m}, expect: -0.5}
      - {given: {My: 100 kN*m, My_other: 40 kN*m, M_start_y: 100 kN*m, M_finish_y: 60 kN*m}, expect: 0.6}
      - {given: {transverse_load: true}, expect: 1}
      - {given: {transverse_load: false}, expect: 1}
      - {given: {My: 100 kN*m, My_near: 60 kN*m, My_other: -40 kN*m}, expect: 1}
      - {given: {My_other: 0, M_start_y: 0, M_finish_y: 0}, expect: 1}
      - {given: {My_other: 50 kN*m, My_uniform: 10 kN*m, M_start_y: 100 kN*m, M_finish_y: 50 kN*m}, expect: 0.5}
  is_slender_y:  # The member is slender about y
    cases:
      - {when: given(lu) and (Pu > 0 or (sway_possible and M_first_y > 0)), formula: slenderness_y > short_limit_y}
      - {formula: "false"}
    examples:
      - {given: {lu: 6 m, Pu: 100 kN, slenderness_y: 23, short_limit_y: 22}, expect: true}
      - {given: {lu: 6 m, Pu: 0, sway_possible: true, M_first_y: 10 kN*m, slenderness_y: 23, short_limit_y: 22}, expect: true}
  Pc_y:
    title: {en: Critical force about y with the ends held, ko: 횡구속 상태의 y축 임계축력}
    symbol: P_cy
    unit: kN
    cases:
      - {when: sways, formula: pi**2*EI_y/(1 + beta_dns)/(k_held*lu)**2}
      - {formula: pi**2*EI_y/(1 + beta_dns)/(k_y*lu)**2}
    examples:
      - {given: {sways: false, EI_y: 5e13 N*mm2, beta_dns: 1, k_y: 1, lu: 5 m}, expect: 9869.6 kN}
      - {given: {sways: true, EI_y: 5e13 N*mm2, beta_dns: 1, k_held: 1, lu: 5 m}, expect: 9869.6 kN}
  sway_index_y:
    title: {en: Nearness of the storey to buckling about y, ko: y축에 대한 층의 좌굴 근접도}
    symbol: Q_y
    cases:
      - {when: not sways, formula: 0}
      - {when: given(stability_index) and (not given(storey_load_ratio) or index_is_lower), formula: stability_index}
      - {when: given(storey_load_ratio), formula: storey_load_ratio/phi_stiffness}
      - {formula: "max(Pu, 0)/(phi_stiffness*pi**2*EI_y/(k_y*lu)**2)", give: stability_index, at_best: 0, note: *member_stands}
    examples:
      - {given: {sways: true, storey_load_ratio: 0.15, phi_stiffness: 0.75}, expect: 0.2}
      - {given: {sways: true, Pu: 750 kN, phi_stiffness: 0.75, EI_y: 1e14 N*mm2, k_y: 2, lu: 5 m}, expect: 0.10132}
  buckling_y:  # Nearness to buckling about y
    cases:
      - {when: is_slender_y, formula: "max(Pu/(phi_stiffness*Pc_y), sway_index_y)"}
      - {formula: 0}
    examples: [{given: {is_slender_y: true, Pu: 750 kN, Pc_y: 4000 kN, phi_stiffness: 0.75, sway_index_y: 0}, expect: 0.25}]
  delta_s_y:
    title: {en: Sway magnifier about y, ko: y축의 비횡구속 모멘트확대계수}
    symbol: delta_sy
    formula: 1/(1 - sway_index_y)
    examples: [{given: {sway_index_y: 0.2}, expect: 1.25}]
  M_first_y:
    title: {en: Larger first-order end moment about y, ko: y축의 큰 쪽 1차 단부 모멘트}
    symbol: M_2y,1
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: given(My_near) and given(My_other), formula: "max(abs(My), abs(My_near), abs(My_other))"}
      - {when: given(My_other), formula: "max(abs(My), abs(My_other))"}
      - {formula: abs(My)}
    examples: [{given: {My: 50 kN*m, My_other: -100 kN*m}, expect: 100 kN*m}]
  M2_y:  # Larger end moment about y
    cases:
      - {when: not sways, formula: M_first_y}
      - when: given(My_other_sway) and given(My_sway)
        formula: max(abs(My + (delta_s_y - 1)*My_sway), abs(M_start_y), abs(M_finish_y), M_first_y)
      - {when: given(My_sway) and not given(My_other), formula: "max(abs(My + (delta_s_y - 1)*My_sway), M_first_y)"}
      - {formula: delta_s_y*M_first_y, give: loads, at_best: M_first_y, note: *whole_moment}
    examples:
      - {given: {sways: true, My: 100 kN*m, My_sway: 60 kN*m, delta_s_y: 1.25, M_first_y: 100 kN*m}, expect: 115 kN*m}
      - {given: {sways: true, My: 100 kN*m, My_sway: 60 kN*m, My_other_sway: 0, M_start_y: 0, M_finish_y: 0, delta_s_y: 1.25, M_first_y: 100 kN*m}, expect: 115 kN*m}
  delta_ns_y:  # Magnifier between the ends about y
    formula: max(Cm_y/(1 - Pu/(phi_stiffness*Pc_y)), 1.0)
    examples:
      - {given: {Cm_y: 0.9, Pu: 750 kN, Pc_y: 4000 kN, phi_stiffness: 0.75}, expect: 1.2}
      - {given: {Cm_y: 0.4, Pu: 750 kN, Pc_y: 4000 kN, phi_stiffness: 0.75}, expect: 1}
  M_magnified_y:  # Magnified moment about y
    formula: delta_ns_y*max(M2_y, M_least_y)
    examples: [{given: {delta_ns_y: 1.2, M2_y: 10 kN*m, M_least_y: 30 kN*m}, expect: 36 kN*m}]
  sense_y:  # Sign of the moment about y
    note: *under_least
    evidence: mechanics
    cases:
      - {when: x_bars > 0 and M_first_y < M_least_y, formula: -1}
      - {when: x_bars < 0 and M_first_y < M_least_y, formula: 1}
      - {when: My < 0, formula: -1}
      - {formula: 1}
    examples:
      - {given: {My: 1 kN*m, M_least_y: 30 kN*m, x_bars: 20 mm, M_first_y: 1 kN*m}, expect: -1}
      - {given: {M_least_y: 30 kN*m, My: -1 kN*m, x_bars: -20 mm, M_first_y: 1 kN*m}, expect: 1}
      - {given: {M_least_y: 30 kN*m, My: -50 kN*m, x_bars: 0, M_first_y: 50 kN*m}, expect: -1}
      - {given: {M_least_y: 30 kN*m, My: 50 kN*m, x_bars: 0, M_first_y: 50 kN*m}, expect: 1}
  Mcy:  # Design moment about y
    cases:
      - {when: is_slender_y and buckling_y < 1, formula: sense_y*M_magnified_y}
      - {formula: My}
    examples:
      - {given: {is_slender_y: true, buckling_y: 0.25, My: -10 kN*m, M_magnified_y: 36 kN*m, sense_y: -1}, expect: -36 kN*m}
      - {given: {is_slender_y: true, buckling_y: 1.02, My: 10 kN*m}, expect: 10 kN*m}
  magnifier_y:
    title: {en: Second-order over first-order moment about y, ko: y축의 1차 모멘트에 대한 2차 모멘트의 비}
    symbol: delta_y
    cases:
      - {when: buckling_y >= 1, formula: inf, note: {en: The member is unstable., ko: 부재가 불안정합니다.}}
      - {formula: "M_magnified_y/max(M_first_y, M_least_y)"}
    examples: [{given: {buckling_y: 0.25, M_magnified_y: 36 kN*m, M_first_y: 10 kN*m, M_least_y: 30 kN*m}, expect: 1.2}]
  is_unstable:  # The member buckles
    formula: buckling_x >= 1 or buckling_y >= 1
    examples:
      - {given: {buckling_x: 0.2, buckling_y: 1.1}, expect: true}
      - {given: {buckling_x: 1.01, buckling_y: 0.2}, expect: true}
      - {given: {buckling_x: 0.2, buckling_y: 1.01}, expect: true}
      - {given: {buckling_x: 0.99, buckling_y: 0.99}, expect: false}
  storey_unknown:
    title: {en: The sway of the storey is not known, ko: 층의 횡변위 효과를 알 수 없는지 여부}
    cases:
      - {when: (given(braced) and braced) or given(storey_load_ratio), formula: "false"}
      - {formula: not given(stability_index) or not index_is_valid}
    examples: [{given: {braced: false, stability_index: 0.1, index_is_valid: true}, expect: false}, {given: {braced: false}, expect: true}]
  column.exceeds_short_limit:
    title: {en: The slenderness about this axis is over its limit, ko: 이 축의 세장비가 한계를 넘는지 여부}
    evidence: mechanics
    cases:
      - {when: is_x, formula: slenderness_x > short_limit_x}
      - {formula: slenderness_y > short_limit_y}
    examples:
      - {given: {is_x: false, slenderness_y: 23, short_limit_y: 22}, expect: true}
      - {given: {is_x: true, slenderness_x: 23, short_limit_x: 22}, expect: true}
  column.too_slender:
    title: {en: Slenderness counts about this axis, ko: 이 축에 대한 장주효과의 고려 여부}
    cases:
      - {when: Pu <= 0 and (not sway_possible or (is_x and M_first_x == 0) or (not is_x and M_first_y == 0)), formula: "false"}
      - {when: given(braced) or has_sway_k, formula: exceeds_short_limit}
      - when: given(lu)
        unknown: {en: "the storey may sway, and then k is not known", ko: 비횡구속일 수 있으며 그때의 k를 알 수 없습니다}
        give: braced
        at_best: exceeds_short_limit and (Pu > 0 or sway_possible)
      - {unknown: {en: the length and the bracing are not given, ko: 길이와 횡구속 여부의 입력이 없습니다}, give: [length, braced]}
    examples:
      - {given: {is_x: true, Pu: 100 kN, braced: false, exceeds_short_limit: true}, expect: true}
      - {given: {is_x: true, Pu: 100 kN, slenderness_x: 20, lu: 3 m, has_sway_k: false}, expect: unknown}
      - {given: {Pu: 0, sway_possible: true, braced: false, exceeds_short_limit: true, is_x: true, M_first_x: 10 kN*m}, expect: true}
      - {given: {Pu: 0, sway_possible: true, braced: false, exceeds_short_limit: true, is_x: false, M_first_y: 10 kN*m}, expect: true}
  column.magnifier:
    title: {en: Second-order over first-order moment, ko: 1차 모멘트에 대한 2차 모멘트의 비}
    symbol: delta
    cases:
      - {when: is_x, formula: magnifier_x}
      - {formula: magnifier_y}
    examples: [{given: {is_x: false, magnifier_y: 1.2}, expect: 1.2}]

checks:
  column.slenderness:  # Slenderness and moment magnification
    when: too_slender
    otherwise: {en: slenderness may be neglected, ko: 장주효과를 무시할 수 있습니다}
    require: magnifier <= magnifier_max
    not_checked:
      - when: storey_unknown and not given(braced)
        unless_failed: true
        give: braced
        reason: {en: "the member is slender, and the storey may sway", ko: 장주이며 비횡구속일 수 있습니다}
      - when: storey_unknown and not given(stability_index)
        unless_failed: true
        give: stability_index
        reason:
          en: "the sway of the storey is not known: give `stability_index` or `storey_load_ratio`"
          ko: 층의 횡변위 효과를 알 수 없습니다. `stability_index` 또는 `storey_load_ratio`를 입력하십시오
      - when: storey_unknown
        unless_failed: true
        give: storey_load_ratio
        reason: {en: the stability index is too high to give the sway magnifier, ko: 안정성 지수가 커서 이것으로 모멘트확대계수를 구할 수 없습니다}
    examples:
      - {given: {too_slender: true, magnifier: 1.39, storey_unknown: false, magnifier_max: 1.4}, expect: pass}
      - {given: {too_slender: true, magnifier: 1.41, storey_unknown: false, magnifier_max: 1.4}, expect: fail}
  column.bracing:  # The storey may count as braced
    only_if: given(braced) and braced and given(stability_index)
    require: stability_index <= Q_braced_max
    examples:
      - {given: {braced: true, stability_index: 0.05, Q_braced_max: 0.05}, expect: pass}
      - {given: {braced: true, stability_index: 0.051, Q_braced_max: 0.05}, expect: fail}
