# Rankine's earth pressure and the statics of a retaining wall. Moments of weights are about the tip of the toe.
evidence: mechanics

quantities:
  retaining_wall.K_earth:
    title: {en: Coefficient of earth pressure, ko: 토압계수}
    symbol: K
    cases:
      - {when: given(slope) and earth_pressure == "active", formula: cos(slope)*(cos(slope) - slope_root)/(cos(slope) + slope_root)}
      - {when: given(slope), unknown: {en: there is no rule for pressure at rest under a slope, ko: 경사진 뒤채움의 정지토압에 대한 규정이 없습니다}}
      - {when: earth_pressure == "active", formula: tan(45*deg - friction_angle/2)**2}
      - {when: given(poisson), formula: "max(poisson/(1 - poisson), tan(45*deg - friction_angle/2)**2)", note: {en: Never less than the active pressure., ko: 주동토압 이상으로 합니다.}}
      - {formula: 1 - sin(friction_angle), note: {en: Jaky's formula., ko: Jaky의 식}}
    examples:
      - {given: {earth_pressure: active, friction_angle: 30}, expect: 0.33333}
      - {given: {earth_pressure: at_rest, poisson: 0.3, friction_angle: 30}, expect: 0.42857}
      - {given: {earth_pressure: active, friction_angle: 30, slope: 20 deg}, expect: 0.4142}
      - {given: {earth_pressure: at_rest, slope: 20 deg}, expect: unknown}
  retaining_wall.K_passive:
    title: {en: Coefficient of passive pressure, ko: 수동토압계수}
    symbol: K_p
    formula: tan(45*deg + friction_angle/2)**2
    examples: [{given: {friction_angle: 30}, expect: 3}]
  retaining_wall.p_top:
    title: {en: Lateral pressure at the top, ko: 지표면의 수평토압}
    symbol: p_0
    unit: kPa
    cases:
      - {when: given(slope), formula: K_across*surcharge}
      - {when: earth_pressure == "active", formula: K_earth*surcharge - 2*cohesion*sqrt(K_earth)}
      - {formula: K_earth*surcharge}
    examples:
      - {given: {earth_pressure: active, K_earth: 0.25, surcharge: 20, cohesion: 10}, expect: -5}
      - {given: {slope: 20 deg, K_across: 0.4, surcharge: 10}, expect: 4}
  retaining_wall.z_crack:
    title: {en: Depth of the tension crack, ko: 인장균열 깊이}
    symbol: z_c
    unit: mm
    formula: min(max(-p_top, 0)/(K_earth*soil_weight), height)
    examples: [{given: {p_top: -5, K_earth: 0.25, soil_weight: 20, height: 5 m}, expect: 1000}]
  retaining_wall.H_earth:
    title: {en: Lateral force of the backfill, ko: 수평토압의 합력}
    symbol: P_h
    unit: kN
    cases:
      - {when: given(water_level), formula: b*(h_plane*(p_top + K_across*soil_weight*h_plane/2) + w_wet*water_level**2/2)}
      - {when: given(slope), formula: b*h_plane*(p_top + K_across*soil_weight*h_plane/2)}
      - {formula: "b*(height - z_crack)*(max(p_top, 0) + K_earth*soil_weight*(height - z_crack)/2)"}
    examples:
      - {given: {b: 1 m, height: 5 m, p_top: 0, K_earth: 0.25, soil_weight: 20}, expect: 62.5}
      - {given: {b: 1 m, h_plane: 6 m, p_top: 2, K_across: 0.25, soil_weight: 20, water_level: 3 m, w_wet: 8}, expect: 138}
      - {given: {b: 1 m, h_plane: 6 m, p_top: 2, K_across: 0.25, soil_weight: 20, slope: 10 deg}, expect: 102}
  retaining_wall.M_earth:
    title: {en: Overturning moment, ko: 전도모멘트}
    symbol: M_o
    unit: kN*m
    cases:
      - {when: given(water_level), formula: b*(h_plane**2*(p_top/2 + K_across*soil_weight*h_plane/6) + w_wet*water_level**3/6) + U_base*2*base_width/3}
      - {when: given(slope), formula: b*h_plane**2*(p_top/2 + K_across*soil_weight*h_plane/6)}
      - {formula: "b*(height - z_crack)**2*(max(p_top, 0)/2 + K_earth*soil_weight*(height - z_crack)/6)"}
    examples:
      - {given: {b: 1 m, height: 6 m, p_top: 0, K_earth: 0.25, soil_weight: 20}, expect: 180}
      - {given: {b: 1 m, h_plane: 6 m, p_top: 2, K_across: 0.25, soil_weight: 20, water_level: 3 m, w_wet: 8, U_base: 10, base_width: 3 m}, expect: 272}
      - {given: {b: 1 m, h_plane: 6 m, p_top: 2, K_across: 0.25, soil_weight: 20, slope: 10 deg}, expect: 216}
  retaining_wall.H_passive:
    title: {en: Passive force in front, ko: 수동토압의 합력}
    symbol: P_p
    unit: kN
    cases:
      - {when: given(key_depth), formula: b*h_passive*(K_passive*soil_weight*h_passive/2 + 2*cohesion*sqrt(K_passive))}
      - {when: passive_depth == 0, formula: 0}
      - {formula: b*passive_depth*(K_passive*soil_weight*passive_depth/2 + 2*cohesion*sqrt(K_passive))}
    examples:
      - {given: {b: 1 m, passive_depth: 1 m, K_passive: 4, soil_weight: 20, cohesion: 5}, expect: 60}
      - {given: {b: 1 m, passive_depth: 500, key_depth: 500, K_passive: 4, soil_weight: 20, cohesion: 5}, expect: 60}
  retaining_wall.M_passive:
    title: {en: Moment of the passive force, ko: 수동토압의 모멘트}
    symbol: M_p
    unit: kN*m
    cases:
      - {when: passive_depth == 0, formula: 0}
      - {formula: b*passive_depth**2*(K_passive*soil_weight*passive_depth/6 + cohesion*sqrt(K_passive))}
    examples: [{given: {b: 1 m, passive_depth: 1 m, K_passive: 3, soil_weight: 20, cohesion: 0}, expect: 10}]
  retaining_wall.base_width:
    title: {en: Width of the base, ko: 저판 폭}
    symbol: B
    unit: mm
    formula: toe + t_bottom + heel
    examples: [{given: {toe: 800, t_bottom: 400, heel: 2000}, expect: 3200}]
  retaining_wall.h_stem:
    title: {en: Height of the stem, ko: 전면벽 높이}
    symbol: h_s
    unit: mm
    formula: height - base_thickness
    examples: [{given: {height: 5000, base_thickness: 500}, expect: 4500}]
  retaining_wall.t_back:
    title: {en: Run of the back face, ko: 뒷면 경사의 수평 길이}
    symbol: t_b
    unit: mm
    cases:
      - {when: batter == "back", formula: t_bottom - t_top}
      - {formula: 0}
    examples: [{given: {batter: back, t_bottom: 500, t_top: 300}, expect: 200}]
  retaining_wall.x_stem:
    title: {en: Distance to the centroid of the stem, ko: 전면벽 도심까지 거리}
    symbol: x_s
    unit: mm
    cases:
      - {when: batter == "back", formula: toe + (t_bottom**2 + t_bottom*t_top + t_top**2)/(3*(t_bottom + t_top))}
      - {formula: toe + t_bottom - (t_bottom**2 + t_bottom*t_top + t_top**2)/(3*(t_bottom + t_top))}
    examples: [{given: {batter: front, toe: 0, t_bottom: 900, t_top: 0}, expect: 600}]
  retaining_wall.W_concrete:
    title: {en: Weight of the concrete, ko: 콘크리트의 무게}
    symbol: W_c
    unit: kN
    formula: b*unit_weight*(base_width*base_thickness + h_stem*(t_bottom + t_top)/2)
    examples: [{given: {b: 1 m, unit_weight: 24, base_width: 3200, base_thickness: 500, h_stem: 4500, t_bottom: 400, t_top: 400}, expect: 81.6}]
  retaining_wall.M_concrete:
    title: {en: Moment of the concrete's weight, ko: 콘크리트 무게의 모멘트}
    symbol: M_c
    unit: kN*m
    formula: b*unit_weight*(base_width**2*base_thickness/2 + h_stem*(t_bottom + t_top)/2*x_stem)
    examples: [{given: {b: 1 m, unit_weight: 24, base_width: 3200, base_thickness: 500, h_stem: 4500, t_bottom: 400, t_top: 400, x_stem: 1000}, expect: 104.64}]
  retaining_wall.W_soil:
    title: {en: Weight of the soil on the wall, ko: 뒤채움 흙의 무게}
    symbol: W_s
    unit: kN
    cases:
      - {when: not is_plain, formula: b*soil_weight*h_stem*(heel + t_back/2) + W_wedge + W_soaked}
      - {formula: b*soil_weight*h_stem*(heel + t_back/2)}
    examples:
      - {given: {b: 1 m, soil_weight: 18, h_stem: 4500, heel: 2000, t_back: 0}, expect: 162}
      - {given: {is_plain: false, b: 1 m, soil_weight: 18, h_stem: 4500, heel: 2000, t_back: 0, W_wedge: 10, W_soaked: 4}, expect: 176}
  retaining_wall.M_soil:
    title: {en: Moment of the soil's weight, ko: 뒤채움 흙 무게의 모멘트}
    symbol: M_s
    unit: kN*m
    cases:
      - {when: not is_plain, formula: b*soil_weight*h_stem*(heel*(base_width - heel/2) + t_back/2*(toe + t_bottom - t_back/3)) + W_wedge*(base_width - (heel + t_back)/3) + M_soaked}
      - {formula: b*soil_weight*h_stem*(heel*(base_width - heel/2) + t_back/2*(toe + t_bottom - t_back/3))}
    examples:
      - {given: {b: 1 m, soil_weight: 18, h_stem: 4500, heel: 2000, t_back: 0, base_width: 3200, toe: 800, t_bottom: 400}, expect: 356.4}
      - {given: {is_plain: false, b: 1 m, soil_weight: 20, h_stem: 4 m, heel: 1500, t_back: 0, base_width: 3 m, toe: 1100, t_bottom: 400, W_wedge: 10, M_soaked: 4}, expect: 299}
  retaining_wall.W_surcharge:
    title: {en: Weight of the surcharge on the wall, ko: 옹벽 위 상재하중의 무게}
    symbol: W_q
    unit: kN
    formula: b*surcharge*(heel + t_back)
    examples: [{given: {b: 1 m, surcharge: 10, heel: 2000, t_back: 0}, expect: 20}]
  retaining_wall.M_surcharge:
    title: {en: Moment of the surcharge's weight, ko: 상재하중 무게의 모멘트}
    symbol: M_q
    unit: kN*m
    formula: W_surcharge*(base_width - (heel + t_back)/2)
    examples: [{given: {W_surcharge: 20, base_width: 3200, heel: 2000, t_back: 0}, expect: 44}]
  retaining_wall.FS_overturning:
    title: {en: Factor of safety against overturning, ko: 전도 안전율}
    symbol: FS_o
    note: {en: "The surcharge pushes, but neither its weight nor the soil in front is relied on.", ko: 상재하중은 수평력에만 넣으며 그 무게와 전면 흙은 저항에 넣지 않습니다.}
    formula: M_wall/M_earth
    examples: [{given: {M_concrete: 100, M_soil: 350, M_earth: 150}, expect: 3}]
  retaining_wall.FS_sliding:
    title: {en: Factor of safety against sliding, ko: 활동 안전율}
    symbol: FS_s
    formula: (base_friction*W_wall + H_passive)/H_earth
    examples: [{given: {base_friction: 0.5, W_concrete: 80, W_soil: 160, H_passive: 0, H_earth: 75}, expect: 1.6}]
  retaining_wall.FS_friction:
    title: {en: Factor of safety against sliding on friction alone, ko: 마찰만 고려한 활동 안전율}
    symbol: FS_f
    formula: base_friction*W_wall/H_earth
    examples: [{given: {base_friction: 0.5, W_concrete: 80, W_soil: 160, H_earth: 75}, expect: 1.6}]
  retaining_wall.h_front:
    title: {en: Depth of the soil over the toe, ko: 앞굽 위 흙의 높이}
    symbol: h_f
    unit: mm
    formula: max(passive_depth - base_thickness, 0)
    examples: [{given: {passive_depth: 1200, base_thickness: 500}, expect: 700}]
  retaining_wall.t_front:
    title: {en: Run of the front face under that soil, ko: 흙에 묻힌 앞면 경사의 수평 길이}
    symbol: t_f
    unit: mm
    formula: (t_bottom - t_top - t_back)*h_front/h_stem
    examples: [{given: {t_bottom: 700, t_top: 300, t_back: 0, h_front: 1 m, h_stem: 4 m}, expect: 100}]
  retaining_wall.W_front:
    title: {en: Weight of the soil over the toe, ko: 앞굽 위 흙의 무게}
    symbol: W_f
    unit: kN
    formula: b*soil_weight*h_front*(toe + t_front/2)
    examples: [{given: {b: 1 m, soil_weight: 20, h_front: 500, toe: 1000, t_front: 200}, expect: 11}]
  retaining_wall.M_front:
    title: {en: Moment of the soil over the toe, ko: 앞굽 위 흙 무게의 모멘트}
    symbol: M_f
    unit: kN*m
    formula: b*soil_weight*h_front*(toe**2/2 + t_front/2*(toe + t_front/3))
    examples: [{given: {b: 1 m, soil_weight: 20, h_front: 500, toe: 1000, t_front: 300}, expect: 6.65}]
  retaining_wall.e_bare:
    title: {en: Eccentricity towards the toe without the surcharge on the heel, ko: 앞굽 쪽 편심 (뒷굽 위 상재하중 제외)}
    symbol: e_0
    unit: mm
    formula: base_width/2 - (M_wall - M_earth)/W_wall
    examples: [{given: {base_width: 3 m, M_concrete: 100, M_soil: 300, M_earth: 100, W_concrete: 80, W_soil: 160}, expect: 250}]
  retaining_wall.q_bare:
    title: {en: Greatest soil pressure without the surcharge on the heel, ko: 최대 지반 반력 (뒷굽 위 상재하중 제외)}
    symbol: q_0
    unit: kPa
    cases:
      - {when: abs(e_bare) >= base_width/2, formula: inf, note: {en: The wall overturns., ko: 옹벽이 전도합니다.}}
      - {when: abs(e_bare) <= base_width/6, formula: W_wall/(b*base_width)*(1 + 6*abs(e_bare)/base_width)}
      - {formula: 2*W_wall/(3*b*(base_width/2 - abs(e_bare)))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_bare: 250, W_concrete: 80, W_soil: 160}, expect: 120}]
  retaining_wall.e_loaded:
    title: {en: Eccentricity towards the toe with the surcharge on the heel, ko: 앞굽 쪽 편심 (뒷굽 위 상재하중 포함)}
    symbol: e_q
    unit: mm
    formula: base_width/2 - (M_wall + M_surcharge - M_earth)/(W_wall + W_surcharge)
    examples: [{given: {base_width: 3 m, M_concrete: 100, M_soil: 300, M_earth: 100, W_concrete: 80, W_soil: 160, W_surcharge: 0, M_surcharge: 0}, expect: 250}]
  retaining_wall.q_loaded:
    title: {en: Greatest soil pressure with the surcharge on the heel, ko: 최대 지반 반력 (뒷굽 위 상재하중 포함)}
    symbol: q_q
    unit: kPa
    cases:
      - {when: abs(e_loaded) >= base_width/2, formula: inf, note: {en: The wall overturns., ko: 옹벽이 전도합니다.}}
      - {when: abs(e_loaded) <= base_width/6, formula: (W_wall + W_surcharge)/(b*base_width)*(1 + 6*abs(e_loaded)/base_width)}
      - {formula: 2*(W_wall + W_surcharge)/(3*b*(base_width/2 - abs(e_loaded)))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_loaded: 250, W_concrete: 80, W_soil: 160, W_surcharge: 0}, expect: 120}]
  retaining_wall.e_front:
    title: {en: Eccentricity towards the toe with the soil over the toe, ko: 앞굽 쪽 편심 (앞굽 위 흙 포함)}
    symbol: e_f
    unit: mm
    formula: base_width/2 - (M_wall + M_front - M_earth)/N_front
    examples: [{given: {base_width: 3 m, M_concrete: 100, M_soil: 290, M_front: 10, M_surcharge: 0, M_earth: 100, N_front: 240}, expect: 250}]
  retaining_wall.N_front:
    title: {en: Vertical force with the soil over the toe, ko: 연직력 (앞굽 위 흙 포함)}
    symbol: N_f
    unit: kN
    formula: W_wall + W_front
    examples: [{given: {W_concrete: 80, W_soil: 150, W_front: 10, W_surcharge: 0}, expect: 240}]
  retaining_wall.q_front:
    title: {en: Greatest soil pressure with the soil over the toe, ko: 최대 지반 반력 (앞굽 위 흙 포함)}
    symbol: q_f
    unit: kPa
    cases:
      - {when: abs(e_front) >= base_width/2, formula: inf, note: {en: The wall overturns., ko: 옹벽이 전도합니다.}}
      - {when: abs(e_front) <= base_width/6, formula: N_front/(b*base_width)*(1 + 6*abs(e_front)/base_width)}
      - {formula: 2*N_front/(3*b*(base_width/2 - abs(e_front)))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_front: 250, N_front: 240}, expect: 120}]
  retaining_wall.e_full:
    title: {en: Eccentricity towards the toe with that soil and the surcharge, ko: 앞굽 쪽 편심 (앞굽 위 흙과 상재하중 포함)}
    symbol: e_fq
    unit: mm
    formula: base_width/2 - (M_wall + M_front + M_surcharge - M_earth)/N_full
    examples: [{given: {base_width: 3 m, M_concrete: 100, M_soil: 290, M_front: 10, M_surcharge: 0, M_earth: 100, N_full: 240}, expect: 250}]
  retaining_wall.N_full:
    title: {en: Vertical force with that soil and the surcharge, ko: 연직력 (앞굽 위 흙과 상재하중 포함)}
    symbol: N_fq
    unit: kN
    formula: W_wall + W_front + W_surcharge
    examples: [{given: {W_concrete: 80, W_soil: 150, W_front: 10, W_surcharge: 0}, expect: 240}]
  retaining_wall.q_full:
    title: {en: Greatest soil pressure with that soil and the surcharge, ko: 최대 지반 반력 (앞굽 위 흙과 상재하중 포함)}
    symbol: q_fq
    unit: kPa
    cases:
      - {when: abs(e_full) >= base_width/2, formula: inf, note: {en: The wall overturns., ko: 옹벽이 전도합니다.}}
      - {when: abs(e_full) <= base_width/6, formula: N_full/(b*base_width)*(1 + 6*abs(e_full)/base_width)}
      - {formula: 2*N_full/(3*b*(base_width/2 - abs(e_full)))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_full: 250, N_full: 240}, expect: 120}]
  retaining_wall.e_base:
    title: {en: Eccentricity that governs the soil pressure, ko: 지반 반력을 지배하는 편심}
    symbol: e
    unit: mm
    cases:
      - {when: q_bare >= q_max, formula: e_bare}
      - {when: q_loaded >= q_max, formula: e_loaded}
      - {when: q_front >= q_max, formula: e_front}
      - {formula: e_full}
    examples: [{given: {q_bare: 120, q_max: 120, e_bare: 250}, expect: 250}]
  retaining_wall.q_max:
    title: {en: Greatest soil pressure, ko: 최대 지반 반력}
    unit: kPa
    cases:
      - {when: passive_depth > base_thickness, formula: "max(q_bare, q_loaded, q_front, q_full)"}
      - {when: surcharge > 0, formula: "max(q_bare, q_loaded)"}
      - {formula: q_bare}
    examples: [{given: {passive_depth: 0, base_thickness: 400, surcharge: 10, q_bare: 120, q_loaded: 125}, expect: 125}]
  retaining_wall.N_factored:
    title: {en: Factored vertical force, ko: 계수 연직력}
    symbol: N_u
    unit: kN
    cases:
      - {when: has_more, formula: factor_D*W_concrete + factor_Hv*W_soil + factor_L*W_surcharge + V_tip - factor_Hh*U_base}
      - {formula: factor_D*W_concrete + factor_Hv*W_soil + factor_L*W_surcharge}
    examples:
      - {given: {factor_D: 1.2, W_concrete: 100, factor_Hv: 1.6, W_soil: 100, factor_L: 0, W_surcharge: 10}, expect: 280}
      - {given: {has_more: true, factor_D: 1.2, W_concrete: 100, factor_Hv: 1.6, W_soil: 100, factor_L: 1, W_surcharge: 10, V_tip: 30, factor_Hh: 2, U_base: 20}, expect: 280}
  retaining_wall.e_factored:
    title: {en: Factored eccentricity towards the toe, ko: 계수하중의 앞굽 쪽 편심}
    symbol: e_u
    unit: mm
    cases:
      - {when: has_more and N_factored <= 0, formula: inf}
      - {when: has_more, formula: base_width/2 - (factor_D*M_concrete + factor_Hv*M_soil + factor_L*M_surcharge + V_tip*base_width - M_pushing)/N_factored}
      - {formula: base_width/2 - (factor_D*M_concrete + factor_Hv*M_soil + factor_L*M_surcharge - factor_Hh*M_earth)/N_factored}
    examples:
      - {given: {base_width: 3 m, factor_D: 1, M_concrete: 400, factor_Hv: 0, M_soil: 0, factor_L: 0, M_surcharge: 0, factor_Hh: 1, M_earth: 100, N_factored: 240}, expect: 250}
      - {given: {has_more: true, base_width: 3 m, factor_D: 1, M_concrete: 300, factor_Hv: 1, M_soil: 60, factor_L: 1, M_surcharge: 10, V_tip: 10, M_pushing: 100, N_factored: 240}, expect: 250}
  retaining_wall.q_toe:
    title: {en: Factored soil pressure at the tip of the toe, ko: 앞굽 끝의 계수 지반 반력}
    symbol: q_u
    unit: kPa
    cases:
      - {when: e_factored >= base_width/2, formula: inf}
      - {when: e_factored <= base_width/6, formula: N_factored/(b*base_width)*(1 + 6*e_factored/base_width)}
      - {formula: 2*N_factored/(3*b*(base_width/2 - e_factored))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_factored: 1000, N_factored: 150}, expect: 200}]
  retaining_wall.q_fall:
    title: {en: Fall of the factored pressure from the toe, ko: 계수 지반 반력의 기울기}
    symbol: q_u'
    unit: kN/m3
    cases:
      - {when: e_factored <= base_width/6, formula: 12*N_factored*e_factored/(b*base_width**3)}
      - {formula: q_toe/(3*(base_width/2 - e_factored))}
    examples: [{given: {b: 1 m, base_width: 3 m, e_factored: 1000, q_toe: 150}, expect: 100}]
  retaining_wall.w_base:
    title: {en: "Factored weight of the base, for each unit of area", ko: 저판의 계수 자중}
    symbol: w_b
    unit: kPa
    formula: factor_D*unit_weight*base_thickness
    examples: [{given: {factor_D: 1.2, unit_weight: 24, base_thickness: 500}, expect: 14.4}]
  retaining_wall.w_heel:
    title: {en: Factored load on the heel, ko: 뒷굽판의 계수하중}
    symbol: w_h
    unit: kPa
    formula: w_base + factor_Hv*soil_weight*h_stem + factor_L*surcharge
    examples: [{given: {w_base: 14, factor_Hv: 1.6, soil_weight: 20, h_stem: 4 m, factor_L: 1.6, surcharge: 10}, expect: 158}]
  retaining_wall.heel_contact:
    title: {en: Length of the heel that bears on the soil, ko: 지반에 닿는 뒷굽 길이}
    symbol: l_c
    unit: mm
    formula: min(max(3*(base_width/2 - e_factored) - toe - t_bottom, 0), heel)
    examples: [{given: {base_width: 3 m, e_factored: 1000, toe: 600, t_bottom: 400, heel: 2 m}, expect: 500}]
  retaining_wall.q_heel:
    title: {en: Factored soil pressure at the root of the heel, ko: 뒷굽 고정단의 계수 지반 반력}
    symbol: q_h
    unit: kPa
    formula: q_toe - q_fall*(toe + t_bottom)
    examples: [{given: {q_toe: 150, q_fall: 100, toe: 600, t_bottom: 400}, expect: 50}]
  retaining_wall.V_heel_root:
    title: {en: Net downward force on the heel, ko: 뒷굽판의 순 하향력}
    symbol: V_h
    unit: kN
    cases:
      - {when: has_more, formula: V_heel_down - b*heel_contact*(q_heel - q_fall*heel_contact/2) - b*u_rise*heel*(base_width - heel/2)}
      - {formula: b*(w_heel*heel - heel_contact*(q_heel - q_fall*heel_contact/2))}
    examples:
      - {given: {b: 1 m, w_heel: 100, heel: 2 m, heel_contact: 2 m, q_heel: 120, q_fall: 50}, expect: 60}
      - {given: {has_more: true, b: 1 m, V_heel_down: 240, heel: 2 m, heel_contact: 2 m, q_heel: 120, q_fall: 50, u_rise: 5, base_width: 3 m}, expect: 80}
  retaining_wall.heel_pushed:
    title: {en: Length from the root over which the soil pushes the heel up, ko: 고정단에서 순 상향력을 받는 뒷굽 길이}
    symbol: l_up
    unit: mm
    cases:
      - {when: given(water_level) and q_lifting > 0 and q_fall > u_rise, formula: "min(q_lifting/(q_fall - u_rise), heel)"}
      - {when: q_heel > w_heel and q_fall > 0, formula: "min((q_heel - w_heel)/q_fall, heel)"}
      - {formula: 0}
    examples:
      - {given: {w_heel: 100, heel: 2 m, q_heel: 120, q_fall: 50}, expect: 400}
      - {given: {water_level: 1 m, q_lifting: 20, q_fall: 55, u_rise: 5, heel: 2 m}, expect: 400}
  retaining_wall.V_heel_inner:
    title: {en: Shear in the heel at the end of that length, ko: 그 길이 끝에서의 뒷굽판 전단력}
    symbol: V_h,in
    unit: kN
    cases:
      - {when: given(water_level), formula: V_heel_root + b*heel_pushed*(q_lifting - (q_fall - u_rise)*heel_pushed/2)}
      - {formula: V_heel_root + b*heel_pushed*(q_heel - w_heel - q_fall*heel_pushed/2)}
    examples:
      - {given: {b: 1 m, V_heel_root: 60, heel_pushed: 400, w_heel: 100, q_heel: 120, q_fall: 50}, expect: 64}
      - {given: {water_level: 1 m, b: 1 m, V_heel_root: 60, heel_pushed: 400, q_lifting: 20, q_fall: 55, u_rise: 5}, expect: 64}
  retaining_wall.stem_loaded:
    title: {en: Height of the stem under pressure, ko: 토압을 받는 전면벽 높이}
    symbol: h_e
    unit: mm
    formula: max(h_stem - z_crack, 0)
    examples: [{given: {h_stem: 4500, z_crack: 500}, expect: 4000}]
  retaining_wall.toe_is_borne:
    title: {en: The soil bears under the whole toe, ko: 앞굽 전체가 지반에 닿는지 여부}
    formula: 3*(base_width/2 - e_factored) >= toe
    examples: [{given: {base_width: 3 m, e_factored: 1400, toe: 600}, expect: false}]
  retaining_wall.Mu:
    title: {en: Factored moment at the root, ko: 고정단의 계수휨모멘트}
    unit: kN*m
    cases:
      - {when: element == "key", formula: factor_Hh*b*key_depth**2*(K_passive*soil_weight*(passive_depth/2 + key_depth/3) + cohesion*sqrt(K_passive))}
      - {when: has_more, formula: M_root}
      - {when: element == "stem", formula: "factor_Hh*b*stem_loaded**2*(max(p_top, 0)/2 + K_earth*soil_weight*stem_loaded/6)"}
      - {when: element == "toe" and toe_is_borne, formula: "max(b*toe**2*((q_toe - w_base)/2 - q_fall*toe/6), 0)"}
      - {when: element == "toe", formula: N_factored*(toe - base_width/2 + e_factored) - b*w_base*toe**2/2}
      - {when: heel_is_relieved, formula: "max(b*(w_heel*heel**2/2 - heel_contact**2*(q_heel/2 - q_fall*heel_contact/3)), 0)"}
      - {formula: b*w_heel*heel**2/2}
    examples:
      - {given: {b: 1 m, element: stem, factor_Hh: 1.6, stem_loaded: 3 m, p_top: 0, K_earth: 0.25, soil_weight: 20}, expect: 36}
      - {given: {b: 1 m, element: key, factor_Hh: 1.5, key_depth: 600, passive_depth: 1 m, K_passive: 4, soil_weight: 20, cohesion: 5}, expect: 35.64}
      - {given: {element: toe, has_more: true, M_root: 50}, expect: 50}
  retaining_wall.Vu:
    title: {en: Factored shear at the critical section, ko: 위험단면의 계수전단력}
    unit: kN
    cases:
      - {when: element == "key", formula: factor_Hh*b*key_depth*(K_passive*soil_weight*(passive_depth + key_depth/2) + 2*cohesion*sqrt(K_passive))}
      - {when: has_more, formula: V_root}
      - {when: element == "stem", formula: "factor_Hh*b*stem_loaded*(max(p_top, 0) + K_earth*soil_weight*stem_loaded/2)"}
      - {when: element == "toe" and toe_is_borne, formula: "b*max(toe - shear_distance, 0)*abs(q_toe - w_base - q_fall*max(toe - shear_distance, 0)/2)"}
      - {when: element == "toe", formula: N_factored}
      - {when: heel_is_relieved, formula: "max(abs(V_heel_root), V_heel_inner)"}
      - {formula: b*w_heel*heel}
    examples:
      - {given: {b: 1 m, element: heel, heel_is_relieved: false, w_heel: 150, heel: 2 m}, expect: 300}
      - {given: {b: 1 m, element: key, factor_Hh: 1.5, key_depth: 600, passive_depth: 1 m, K_passive: 4, soil_weight: 20, cohesion: 5}, expect: 111.6}
      - {given: {element: toe, has_more: true, V_root: 50}, expect: 50}
