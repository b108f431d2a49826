# The checks of a cantilever retaining wall.
options:
  heel_method:
    title: {en: Load on the heel, ko: 뒷굽판의 설계하중}
    note: {en: "`net` takes off the soil's reaction.", ko: "`net`은 지반 반력을 뺍니다."}
    methods:
      whole: {en: Whole load on the heel, ko: 뒷굽판 상부의 전체 하중}
      net: {en: Net of the soil's reaction, ko: 지반 반력을 뺀 순하중}

quantities:
  retaining_wall.heel_is_relieved:  # The soil's reaction relieves the heel
    formula: element == "heel" and heel_method == "net" and abs(e_factored) < base_width/2
    examples:
      - {given: {element: heel, heel_method: whole}, expect: false}
      - {given: {element: heel, heel_method: net, e_factored: 1480 mm, base_width: 3 m}, expect: true}
      - {given: {element: heel, heel_method: net, e_factored: 1520 mm, base_width: 3 m}, expect: false}
  retaining_wall.M_bars:
    title: {en: Moment that stresses these bars, ko: 이 철근에 인장을 일으키는 모멘트}
    symbol: M_u,s
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 100 kN*m}, expect: 100 kN*m}]
  retaining_wall.M_service:
    title: {en: Service moment at the root, ko: 고정단의 사용하중 모멘트}
    symbol: M_s
    note: {en: Every load factor is 1 here., ko: 하중계수는 모두 1입니다.}
    evidence: mechanics
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 100 kN*m}, expect: 100 kN*m}]

checks:
  retaining_wall.bearing:  # Soil pressure
    require: q_max <= q_allowed
    show: [e_base]
    examples:
      - {given: {q_max: 210 kPa, allowable_bearing: 200 kPa}, expect: fail}
      - {given: {q_max: 200 kPa, q_allowed: 200 kPa}, expect: pass}
  retaining_wall.flexure:  # Flexural strength
    require: Mu <= phiMn
    not_checked: &without_bars
      - {when: As == 0 and element == "stem", give: bars.stem, reason: {en: "`bars.stem` is not given", ko: "`bars.stem` 입력이 없습니다"}}
      - {when: As == 0 and element == "heel", give: bars.heel, reason: {en: "`bars.heel` is not given", ko: "`bars.heel` 입력이 없습니다"}}
      - {when: As == 0 and element == "toe", give: bars.toe, reason: {en: "`bars.toe` is not given", ko: "`bars.toe` 입력이 없습니다"}}
      - {when: As == 0 and element == "key", give: bars.key, reason: {en: "`bars.key` is not given", ko: "`bars.key` 입력이 없습니다"}}
    examples:
      - {given: {As: 1000 mm2, Mu: 139 kN*m, phiMn: 140 kN*m}, expect: pass}
      - {given: {As: 1000 mm2, Mu: 141 kN*m, phiMn: 140 kN*m}, expect: fail}
      - {given: {As: 0, Mu: 50 kN*m, phiMn: 0, element: stem}, expect: not_checked}
      - {given: {As: 0, Mu: 50 kN*m, phiMn: 0, element: heel}, expect: not_checked}
      - {given: {As: 0, Mu: 50 kN*m, phiMn: 0, element: toe}, expect: not_checked}
      - {given: {As: 0, Mu: 50 kN*m, phiMn: 0, element: key}, expect: not_checked}
  retaining_wall.shear:  # Shear strength
    require: Vu <= phiVc
    not_checked: *without_bars
    examples:
      - {given: {As: 1000 mm2, Vu: 238 kN, phiVc: 240 kN}, expect: pass}
      - {given: {As: 1000 mm2, Vu: 242 kN, phiVc: 240 kN}, expect: fail}
      - {given: {As: 0, Vu: 50 kN, phiVc: 0, element: stem}, expect: not_checked}
      - {given: {As: 0, Vu: 50 kN, phiVc: 0, element: heel}, expect: not_checked}
      - {given: {As: 0, Vu: 50 kN, phiVc: 0, element: toe}, expect: not_checked}
      - {given: {As: 0, Vu: 50 kN, phiVc: 0, element: key}, expect: not_checked}
  retaining_wall.min_steel:  # Least main steel
    only_if: As > 0
    require: As >= As_shrinkage
    examples: [{given: {As: 800 mm2, As_shrinkage: 800 mm2}, expect: pass}, {given: {As: 790 mm2, As_shrinkage: 800 mm2}, expect: fail}]
  retaining_wall.plain_concrete:  # Strength of a wall without bars
    only_if: is_gravity and toe + heel > t_bottom
    not_checked:
      - give: bars
        reason:
          en: the wall has the shape of a cantilever, and the bending of its plain concrete is not checked
          ko: 캔틸레버식 형상이지만 무근콘크리트의 휨은 검토하지 않습니다
    examples:
      - {given: {is_gravity: true, toe: 500 mm, heel: 2400 mm, t_bottom: 200 mm}, expect: not_checked}
      - {given: {is_gravity: true, toe: 500 mm, heel: 500 mm, t_bottom: 1020 mm}, expect: not_applicable}
  retaining_wall.bar_spacing:  # Spacing of the main bars
    only_if: As > 0
    require: s_bar <= s_plate_max
    examples:
      - {given: {As: 700 mm2, s_bar: 450 mm, s_plate_max: 450 mm}, expect: pass}
      - {given: {As: 700 mm2, s_bar: 460 mm, s_plate_max: 450 mm}, expect: fail}
  retaining_wall.crack_spacing:  # Bar spacing for crack control
    when: M_service > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_crack
    examples:
      - {given: {M_service: 50 kN*m, As: 1000 mm2, s_bar: 194 mm, s_crack: 193.75 mm}, expect: fail}
      - {given: {M_service: 50 kN*m, As: 1000 mm2, s_bar: 193 mm, s_crack: 193.75 mm}, expect: pass}
  retaining_wall.min_horizontal:  # Least horizontal steel of the stem
    only_if: not is_gravity
    require: as_horizontal/t_bottom >= rho_h_basic
    examples:
      - {given: {is_gravity: false, as_horizontal: 0.81 mm, t_bottom: 400 mm, rho_h_basic: 0.002}, expect: pass}
      - {given: {is_gravity: false, as_horizontal: 0.79 mm, t_bottom: 400 mm, rho_h_basic: 0.002}, expect: fail}
  retaining_wall.horizontal_spacing:  # Spacing of the horizontal bars
    only_if: given(s_h)
    require: s_h <= s_plate_max
    examples: [{given: {s_h: 450 mm, s_plate_max: 450 mm}, expect: pass}, {given: {s_h: 460 mm, s_plate_max: 450 mm}, expect: fail}]
  retaining_wall.horizontal_clear_spacing:  # Clear spacing of the horizontal bars
    only_if: given(s_h)
    require: s_clear >= s_clear_min
  retaining_wall.yield_strength:  # Yield strength of the bars
    only_if: not is_gravity
    require: fy_highest <= fy_max
    examples:
      - {given: {is_gravity: false, fy_highest: 600 MPa, fy_max: 600 MPa}, expect: pass}
      - {given: {is_gravity: false, fy_highest: 610 MPa, fy_max: 600 MPa}, expect: fail}
