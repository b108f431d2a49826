# What a slope, a water table and a shear key add to the statics of a retaining wall.
evidence: mechanics

quantities:
  retaining_wall.is_plain:
    title: {en: The backfill is level and dry, ko: 뒤채움이 수평이고 물이 없는지 여부}
    formula: not given(slope) and not given(water_level)
    examples:
      - {expect: true}
      - {given: {slope: 10 deg}, expect: false}
      - {given: {water_level: 1 m}, expect: false}
  retaining_wall.has_more:
    title: {en: "A slope, water or an earthquake acts", ko: "배면 경사, 수압 또는 지진이 작용하는지 여부"}
    formula: not is_plain or quake_acts
    examples:
      - {expect: false}
      - {given: {quake_acts: true}, expect: true}
  retaining_wall.slope_root:
    title: {en: Root in Rankine's formula for a slope, ko: 경사 지반에 대한 랭킨 식의 제곱근 항}
    symbol: r
    formula: sqrt(cos(slope)**2 - cos(friction_angle)**2)
    examples: [{given: {slope: 30 deg, friction_angle: 45}, expect: 0.5}]
  retaining_wall.rise:
    title: {en: Gradient of the backfill, ko: 배면의 기울기}
    symbol: i
    cases:
      - {when: given(slope), formula: tan(slope)}
      - {formula: 0}
    examples:
      - {given: {slope: 45 deg}, expect: 1}
      - {expect: 0}
  retaining_wall.K_across:
    title: {en: Coefficient of horizontal pressure, ko: 수평토압계수}
    symbol: K_h
    cases:
      - {when: given(slope), formula: K_earth*cos(slope)}
      - {formula: K_earth}
    examples:
      - {given: {K_earth: 0.4, slope: 60 deg}, expect: 0.2}
      - {given: {K_earth: 0.4}, expect: 0.4}
  retaining_wall.h_plane:
    title: {en: Height of the ground at the end of the heel, ko: 뒷굽 끝 가상배면의 높이}
    symbol: H'
    unit: mm
    cases:
      - {when: given(slope), formula: height + (heel + t_back)*rise}
      - {formula: height}
    examples:
      - {given: {slope: 45 deg, height: 4 m, heel: 1800, t_back: 200}, expect: 6000}
      - {given: {height: 4 m}, expect: 4000}
  retaining_wall.h_passive:
    title: {en: Depth that passive pressure reaches, ko: 수동토압이 작용하는 깊이}
    symbol: h_p'
    unit: mm
    cases:
      - {when: given(key_depth), formula: passive_depth + key_depth}
      - {formula: passive_depth}
    examples:
      - {given: {passive_depth: 900, key_depth: 400}, expect: 1300}
      - {given: {passive_depth: 900}, expect: 900}
  retaining_wall.h_wet:
    title: {en: Depth of the water over the heel, ko: 뒷굽 위의 수심}
    symbol: h_ws
    unit: mm
    cases:
      - {when: given(water_level), formula: "max(water_level - base_thickness, 0)"}
      - {formula: 0}
    examples:
      - {given: {water_level: 1500, base_thickness: 400}, expect: 1100}
      - {expect: 0}
  retaining_wall.w_wet:
    title: {en: Growth of the lateral pressure that the water adds, ko: 수위 아래에서 더해지는 수평압의 기울기}
    symbol: gamma_w'
    unit: kN/m3
    cases:
      - {when: given(water_level), formula: "water_weight - K_across*(soil_weight - max(saturated_weight - water_weight, 0))"}
      - {formula: 0}
    examples:
      - {given: {water_level: 1 m, K_across: 0.5, soil_weight: 18, saturated_weight: 20}, expect: 5.905}
      - {expect: 0}
  retaining_wall.U_base:
    title: {en: Uplift under the base, ko: 저판 밑면의 양압력}
    symbol: U
    unit: kN
    cases:
      - {when: given(water_level), formula: b*water_weight*water_level*base_width/2}
      - {formula: 0}
    examples:
      - {given: {b: 1 m, water_level: 2 m, base_width: 3 m}, expect: 29.43}
      - {expect: 0}
  retaining_wall.V_earth:
    title: {en: Vertical part of the backfill's thrust, ko: 토압의 연직분력}
    symbol: P_v
    unit: kN
    cases:
      - {when: given(water_level), formula: rise*(H_earth - b*water_weight*water_level**2/2)}
      - {formula: rise*H_earth}
    examples:
      - {given: {b: 1 m, rise: 0.5, H_earth: 119.62, water_level: 2 m}, expect: 50}
      - {given: {rise: 0.25, H_earth: 100}, expect: 25}
  retaining_wall.W_wedge:
    title: {en: Weight of the soil above the top of the stem, ko: 전면벽 상단 위 흙쐐기의 무게}
    symbol: W_i
    unit: kN
    formula: b*soil_weight*rise*(heel + t_back)**2/2
    examples: [{given: {b: 1 m, soil_weight: 20, rise: 0.25, heel: 1800, t_back: 200}, expect: 10}]
  retaining_wall.W_soaked:
    title: {en: Weight that the water adds to the soil on the wall, ko: 포화로 늘어나는 뒤채움 흙의 무게}
    symbol: W_w
    unit: kN
    formula: b*(saturated_weight - soil_weight)*h_wet*(heel + t_back*h_wet/(2*h_stem))
    examples: [{given: {b: 1 m, saturated_weight: 20, soil_weight: 18, h_wet: 2 m, heel: 2 m, t_back: 400, h_stem: 4 m}, expect: 8.4}]
  retaining_wall.M_soaked:
    title: {en: Moment of that weight, ko: 그 무게의 모멘트}
    symbol: M_w
    unit: kN*m
    formula: b*(saturated_weight - soil_weight)*h_wet*(heel*(base_width - heel/2) + t_back*h_wet/(2*h_stem)*(toe + t_bottom - t_back*h_wet/(3*h_stem)))
    examples: [{given: {b: 1 m, saturated_weight: 20, soil_weight: 18, h_wet: 2 m, heel: 2 m, t_back: 600, h_stem: 4 m, base_width: 3 m, toe: 200, t_bottom: 800}, expect: 16.54}]
  retaining_wall.W_wall:
    title: {en: Vertical force that resists, ko: 저항하는 연직력}
    symbol: W
    unit: kN
    cases:
      - {when: is_plain, formula: W_concrete + W_soil}
      - {formula: W_concrete + W_soil + V_earth - U_base}
    examples:
      - {given: {W_concrete: 80, W_soil: 160}, expect: 240}
      - {given: {is_plain: false, W_concrete: 80, W_soil: 160, V_earth: 20, U_base: 30}, expect: 230}
  retaining_wall.M_wall:
    title: {en: Resisting moment, ko: 저항모멘트}
    symbol: M_r
    unit: kN*m
    cases:
      - {when: given(slope), formula: M_concrete + M_soil + V_earth*base_width}
      - {formula: M_concrete + M_soil}
    examples:
      - {given: {M_concrete: 100, M_soil: 300}, expect: 400}
      - {given: {slope: 10 deg, M_concrete: 100, M_soil: 300, V_earth: 20, base_width: 3 m}, expect: 460}
  retaining_wall.V_tip:
    title: {en: Factored vertical thrust at the end of the heel, ko: 뒷굽 끝의 계수 연직토압}
    symbol: P_vu
    unit: kN
    cases:
      - {when: quake_acts, formula: factor_Hh*V_earth + factor_E*rise*H_increase}
      - {formula: factor_Hh*V_earth}
    examples:
      - {given: {quake_acts: true, factor_Hh: 0.5, V_earth: 20, factor_E: 1, rise: 0.25, H_increase: 16}, expect: 14}
      - {given: {factor_Hh: 1.6, V_earth: 20}, expect: 32}
  retaining_wall.M_pushing:
    title: {en: Factored overturning moment, ko: 계수 전도모멘트}
    symbol: M_ou
    unit: kN*m
    cases:
      - {when: quake_acts, formula: factor_Hh*M_earth + factor_E*M_quake}
      - {formula: factor_Hh*M_earth}
    examples:
      - {given: {quake_acts: true, factor_Hh: 0.5, M_earth: 100, factor_E: 1, M_quake: 70}, expect: 120}
      - {given: {factor_Hh: 1.6, M_earth: 100}, expect: 160}
  retaining_wall.u_rise:
    title: {en: Growth of the factored uplift from the toe, ko: 앞굽 끝부터의 계수 양압력 기울기}
    symbol: u'
    unit: kN/m3
    cases:
      - {when: given(water_level), formula: factor_Hh*water_weight*water_level/base_width}
      - {formula: 0}
    examples:
      - {given: {water_level: 1 m, factor_Hh: 2, base_width: 4 m}, expect: 4.905}
      - {expect: 0}
  retaining_wall.q_lifting:
    title: {en: Net upward pressure at the root of the heel, ko: 뒷굽 고정단의 순 상향압}
    symbol: q_up
    unit: kPa
    formula: q_heel + u_rise*(toe + t_bottom) - w_heel
    examples: [{given: {q_heel: 110, u_rise: 10, toe: 600, t_bottom: 400, w_heel: 100}, expect: 20}]
  retaining_wall.V_heel_down:
    title: {en: Factored downward force on the heel, ko: 뒷굽판의 계수 하향력}
    symbol: V_dn
    unit: kN
    formula: V_tip + b*heel*(w_heel + factor_Hv*((saturated_weight - soil_weight)*h_wet + soil_weight*rise*(t_back + heel/2)))
    examples: [{given: {b: 1 m, V_tip: 20, heel: 3 m, w_heel: 100, factor_Hv: 1, soil_weight: 20, saturated_weight: 22, h_wet: 1 m, rise: 0.1, t_back: 500}, expect: 338}]
  retaining_wall.M_heel_down:
    title: {en: Moment of that force at the root, ko: 그 힘의 고정단 모멘트}
    symbol: M_dn
    unit: kN*m
    formula: V_tip*heel + b*heel**2*(w_heel/2 + factor_Hv*((saturated_weight - soil_weight)*h_wet/2 + soil_weight*rise*(t_back/2 + heel/3)))
    examples: [{given: {b: 1 m, V_tip: 20, heel: 3 m, w_heel: 100, factor_Hv: 1, soil_weight: 20, saturated_weight: 22, h_wet: 1 m, rise: 0.1, t_back: 500}, expect: 541.5}]
  retaining_wall.M_root:
    title: {en: "Moment at the root under a slope, water or an earthquake", ko: "경사, 수압 또는 지진을 고려한 고정단 모멘트"}
    symbol: M_u,r
    unit: kN*m
    cases:
      - {when: element == "stem", formula: "factor_Hh*b*(stem_loaded**2*(max(p_top, 0)/2 + K_across*soil_weight*stem_loaded/6) + w_wet*h_wet**3/6) + M_stem_quake"}
      - {when: element == "toe" and toe_is_borne, formula: "max(b*toe**2*((q_toe - w_base)/2 - (q_fall - u_rise)*toe/6), 0)"}
      - {when: element == "toe", formula: N_factored*(toe - base_width/2 + e_factored) + b*toe**2*(u_rise*toe/6 - w_base/2)}
      - {when: heel_is_relieved, formula: "max(M_heel_down - b*heel_contact**2*(q_heel/2 - q_fall*heel_contact/3) - b*u_rise*heel**2*(base_width/2 - heel/6), 0)"}
      - {formula: M_heel_down}
    examples:
      - {given: {element: stem, b: 1 m, factor_Hh: 2, stem_loaded: 3 m, p_top: 2, K_across: 0.25, soil_weight: 20, w_wet: 6, h_wet: 1 m, M_stem_quake: 5}, expect: 70}
      - {given: {element: toe, b: 1 m, toe: 1 m, w_base: 10, u_rise: 6, toe_is_borne: true, q_toe: 110, q_fall: 36}, expect: 45}
      - {given: {element: toe, b: 1 m, toe: 1 m, w_base: 10, u_rise: 6, toe_is_borne: false, N_factored: 100, base_width: 3 m, e_factored: 1300}, expect: 76}
      - {given: {element: heel, heel_is_relieved: true, M_heel_down: 500, b: 1 m, heel: 3 m, heel_contact: 3 m, q_heel: 100, q_fall: 20, u_rise: 2, base_width: 4 m}, expect: 203}
      - {given: {element: heel, heel_is_relieved: false, M_heel_down: 500}, expect: 500}
  retaining_wall.V_root:
    title: {en: "Shear under a slope, water or an earthquake", ko: "경사, 수압 또는 지진을 고려한 전단력"}
    symbol: V_u,r
    unit: kN
    cases:
      - {when: element == "stem", formula: "factor_Hh*b*(stem_loaded*(max(p_top, 0) + K_across*soil_weight*stem_loaded/2) + w_wet*h_wet**2/2) + V_stem_quake"}
      - {when: element == "toe" and toe_is_borne, formula: "b*max(toe - shear_distance, 0)*abs(q_toe - w_base - (q_fall - u_rise)*max(toe - shear_distance, 0)/2)"}
      - {when: element == "toe", formula: N_factored + b*u_rise*toe**2/2}
      - {when: heel_is_relieved, formula: "max(abs(V_heel_root), V_heel_inner, V_tip)"}
      - {formula: V_heel_down}
    examples:
      - {given: {element: stem, b: 1 m, factor_Hh: 2, stem_loaded: 3 m, p_top: 2, K_across: 0.25, soil_weight: 20, w_wet: 6, h_wet: 1 m, V_stem_quake: 7}, expect: 70}
      - {given: {element: toe, b: 1 m, toe: 1 m, w_base: 10, u_rise: 6, toe_is_borne: true, q_toe: 110, q_fall: 46, shear_distance: 500}, expect: 45}
      - {given: {element: toe, b: 1 m, toe: 1 m, w_base: 10, u_rise: 6, toe_is_borne: false, N_factored: 100}, expect: 103}
      - {given: {element: heel, heel_is_relieved: true, V_heel_root: -10, V_heel_inner: 5, V_tip: 30}, expect: 30}
      - {given: {element: heel, heel_is_relieved: false, V_heel_down: 300}, expect: 300}
