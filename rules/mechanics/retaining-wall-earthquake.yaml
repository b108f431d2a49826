# The forces that an earthquake adds to a retaining wall.
evidence: mechanics

quantities:
  retaining_wall.quake_acts:
    title: {en: The combination has an earthquake, ko: 하중조합에 지진이 있는지 여부}
    formula: given(kh) and factor_E > 0
    examples:
      - {given: {kh: 0.1, factor_E: 1}, expect: true}
      - {given: {kh: 0.1, factor_E: 0}, expect: false}
  retaining_wall.w_increase:
    title: {en: Growth of the horizontal pressure that the earthquake adds, ko: 지진으로 늘어나는 수평토압의 기울기}
    symbol: Delta gamma
    unit: kN/m3
    formula: (K_quake - K_earth)*soil_weight/sqrt(1 + rise**2)
    examples: [{given: {K_quake: 0.45, K_earth: 0.35, soil_weight: 20, rise: 0.75}, expect: 1.6}]
  retaining_wall.H_increase:
    title: {en: Increase of the horizontal thrust, ko: 수평토압 합력의 증가분}
    symbol: Delta P
    unit: kN
    formula: b*w_increase*h_plane**2/2
    examples: [{given: {b: 1 m, w_increase: 2, h_plane: 5 m}, expect: 25}]
  retaining_wall.M_concrete_high:
    title: {en: "Moment of the concrete's weight, turned sideways", ko: 수평으로 돌린 콘크리트 무게의 모멘트}
    symbol: M_c,z
    unit: kN*m
    formula: b*unit_weight*(base_width*base_thickness**2/2 + h_stem*((t_bottom + t_top)*base_thickness/2 + (t_bottom + 2*t_top)*h_stem/6))
    examples: [{given: {b: 1 m, unit_weight: 25, base_width: 4 m, base_thickness: 500, h_stem: 3 m, t_bottom: 600, t_top: 200}, expect: 65}]
  retaining_wall.M_soil_high:
    title: {en: "Moment of the soil's weight, turned sideways", ko: 수평으로 돌린 흙 무게의 모멘트}
    symbol: M_s,z
    unit: kN*m
    formula: b*soil_weight*h_stem*(heel*(base_thickness + h_stem/2) + t_back/2*(base_thickness + 2*h_stem/3)) + W_wedge*(2*height + h_plane)/3
    examples: [{given: {b: 1 m, soil_weight: 20, h_stem: 3 m, heel: 2 m, t_back: 400, base_thickness: 500, W_wedge: 10, height: 3500, h_plane: 4100}, expect: 307}]
  retaining_wall.H_quake:
    title: {en: Horizontal force of the earthquake, ko: 지진에 의한 수평력}
    symbol: H_E
    unit: kN
    formula: H_increase + kh*(W_concrete + W_soil)
    examples: [{given: {H_increase: 20, kh: 0.1, W_concrete: 100, W_soil: 200}, expect: 50}]
  retaining_wall.M_quake:
    title: {en: Overturning moment of the earthquake, ko: 지진에 의한 전도모멘트}
    symbol: M_E
    unit: kN*m
    formula: H_increase*quake_level*h_plane + kh*(M_concrete_high + M_soil_high)
    examples: [{given: {H_increase: 20, quake_level: 0.5, h_plane: 5 m, kh: 0.1, M_concrete_high: 100, M_soil_high: 300}, expect: 90}]
  retaining_wall.V_stem_quake:
    title: {en: Factored shear of the earthquake in the stem, ko: 지진에 의한 전면벽의 계수전단력}
    symbol: V_uE
    unit: kN
    cases:
      - {when: quake_acts, formula: factor_E*b*h_stem*(w_increase*h_stem + kh*unit_weight*(t_bottom + t_top))/2}
      - {formula: 0}
    examples:
      - {given: {quake_acts: true, factor_E: 1, b: 1 m, w_increase: 2, h_stem: 3 m, kh: 0.1, unit_weight: 25, t_bottom: 600, t_top: 200}, expect: 12}
      - {expect: 0}
  retaining_wall.M_stem_quake:
    title: {en: Factored moment of the earthquake in the stem, ko: 지진에 의한 전면벽의 계수휨모멘트}
    symbol: M_uE
    unit: kN*m
    cases:
      - {when: quake_acts, formula: factor_E*b*h_stem**2*(w_increase*h_stem*quake_level/2 + kh*unit_weight*(t_bottom + 2*t_top)/6)}
      - {formula: 0}
    examples:
      - {given: {quake_acts: true, factor_E: 1, b: 1 m, w_increase: 2, h_stem: 3 m, kh: 0.1, unit_weight: 25, t_bottom: 600, t_top: 200, quake_level: 0.5}, expect: 17.25}
      - {expect: 0}
