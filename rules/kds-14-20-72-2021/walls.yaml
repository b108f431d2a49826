# D16 is 15.9 mm across.
standard: KDS 14 20 72
version: "2021"
evidence: text

options:
  wall_method:
    title: {en: Strength of a wall out of its plane, ko: 벽체의 면외 강도 계산 방법}
    note: {en: "`section` never uses the empirical method.", ko: "`section`은 실용 설계법을 쓰지 않습니다."}
    clause: 4.3.1(1)
    methods:
      empirical: {en: Empirical method, ko: 실용 설계법}
      section: {en: Design as a compression member, ko: 압축부재로서의 설계}

quantities:
  l_effective:
    title: {en: Length that carries the load, ko: 벽체의 유효수평길이}
    symbol: l_e
    clause: 4.1(4)
    unit: mm
    cases:
      - {when: given(load_spacing), formula: "min(bearing_width + 4*h, load_spacing, lw)"}
      - {when: given(bearing_width), formula: "min(bearing_width + 4*h, lw)"}
      - {formula: lw}
    examples: [{given: {bearing_width: 200, h: 150, lw: 3000, load_spacing: 2400}, expect: 800}]
  is_wall_steel:
    title: {en: The vertical steel is that of a wall, ko: 수직철근량이 벽체의 범위인지 여부}
    clause: 4.1(1)
    formula: rho_g <= 0.01
    examples: [{given: {rho_g: 0.011}, expect: false}]
  empirical_permitted:
    title: {en: The empirical method is permitted, ko: 실용 설계법의 적용 가능 여부}
    clause: 4.3.2(1)
    formula: Pu > 0 and My <= Pu*h/6 and is_wall_steel
    examples: [{given: {Pu: 600, My: 15, h: 150, is_wall_steel: true}, expect: true}]
  empirical_applies:
    title: {en: The empirical method applies, ko: 실용 설계법의 적용 여부}
    clause: 4.3.2(1)
    formula: wall_method == "empirical" and empirical_permitted
    examples: [{given: {Pu: 600, My: 16, h: 150, is_wall_steel: true}, expect: false}]
  section_ratio:
    title: {en: Greatest ratio as a compression member, ko: 압축부재로 설계할 때의 최대 비}
    note: {en: "Of the section's strength, the effective length's, and the limit on the magnifier.", ko: "단면 강도, 유효수평길이의 축강도, 모멘트 확대 한계에 대한 비 가운데 가장 큰 값입니다."}
    symbol: r_sec
    clause: 4.3.1(1)
    cases:
      - {when: is_slender_y, formula: "max(interaction_ratio, Pu/phiPn_max*lw/l_effective, magnifier_y/magnifier_max)"}
      - {formula: "max(interaction_ratio, Pu/phiPn_max*lw/l_effective)"}
    examples: [{given: {is_slender_y: true, interaction_ratio: 0.8, Pu: 700, phiPn_max: 1000, lw: 3 m, l_effective: 3 m, magnifier_y: 1.54}, expect: 1.1}]
  needs_section:
    title: {en: The section must be solved out of its plane, ko: 면외 단면 해석의 필요 여부}
    note: {en: The empirical method takes no account of a large moment in the plane., ko: 실용 설계법은 큰 면내 모멘트를 고려하지 못합니다.}
    clause: 4.3.1(1)
    formula: (not empirical_applies and (Pu > 0 or My > 0)) or (Pu > 0 and abs(Mx) > Pu*lw/6)
    examples: [{given: {empirical_applies: true, Pu: 1000, Mx: 600, lw: 3 m}, expect: true}]
  phiPnw:
    title: {en: Design axial strength by the empirical method, ko: 실용 설계법에 의한 설계축강도}
    symbol: phi P_nw
    clause: Eq. 4.3-1
    unit: kN
    formula: 0.55*phi_wall*fck*h*l_effective*max(1 - (max(k, 0.8)*lu/(32*h))**2, 0)
    examples: [{given: {fck: 27, h: 150, lw: 800, k: 0.8, lu: 3600}, expect: 741.31}]
  phi_wall:
    title: {en: Strength reduction factor of the empirical method, ko: 실용 설계법의 강도감소계수}
    symbol: phi_w
    clause: 4.3.2(2)
    formula: "0.65"
    examples: [{expect: 0.65}]
  rho_v_basic:
    title: {en: Least vertical steel ratio of any wall, ko: 벽체의 기본 최소 수직철근비}
    symbol: rho_v,0
    clause: 4.2(2)
    cases: [{when: fy_vertical >= 400*MPa and db_v <= 16*mm, formula: "0.0012"}, {formula: "0.0015"}]
    examples: [{given: {fy: 400, db_v: 19.1}, expect: 0.0015}]
  rho_h_basic:
    title: {en: Least horizontal steel ratio of any wall, ko: 벽체의 기본 최소 수평철근비}
    symbol: rho_h,0
    clause: 4.2(3)
    cases:
      - {when: fyt >= 400*MPa and db_h <= 16*mm, formula: "0.0020*400*MPa/min(fyt, 500*MPa)"}
      - {formula: "0.0025"}
    examples: [{given: {fyt: 600, db_h: 9.5}, expect: 0.0016}]
  rho_v_min:
    title: {en: Least vertical steel ratio, ko: 최소 수직철근비}
    symbol: rho_v,min
    clause: 4.2(1)
    cases: [{when: wall_in_shear, formula: "max(rho_v_basic, rho_v_shear)"}, {formula: rho_v_basic}]
    examples: [{given: {wall_in_shear: true, rho_v_basic: 0.0012, rho_v_shear: 0.0025}, expect: 0.0025}]
  rho_h_min:
    title: {en: Least horizontal steel ratio, ko: 최소 수평철근비}
    symbol: rho_h,min
    clause: 4.2(1)
    cases: [{when: wall_in_shear, formula: "max(rho_h_basic, rho_h_shear)"}, {formula: rho_h_basic}]
    examples: [{given: {wall_in_shear: false, rho_h_basic: 0.002}, expect: 0.002}]
  l_supported:
    title: {en: Lesser distance between supports, ko: 받침점 간 거리 중 작은 값}
    symbol: l_s
    clause: 4.3.2(3)①
    unit: mm
    cases:
      - {when: given(lu) and given(support_spacing), formula: "min(lu, support_spacing)"}
      - {when: given(lu), formula: lu}
      - {when: given(support_spacing), formula: support_spacing, give: height, at_best: 0}
      - {unknown: {en: "`height` is not given", ko: "`height` 입력이 없습니다"}, give: height, at_best: 0}
    examples: [{given: {lu: 3600, support_spacing: 3000}, expect: 3000}]
  may_be_basement:
    title: {en: "The wall meets the ground, and `basement` is not given", ko: "흙이나 물에 접하고 `basement` 입력이 없는지 여부"}
    clause: 4.2(4), 4.3.2(3)②
    formula: not given(basement_given) and given(exposure) and (exposure == "earth" or exposure == "underwater")
    examples: [{given: {exposure: earth}, expect: true}, {given: {exposure: earth, basement_given: false}, expect: false}]
  h_wall_min:
    title: {en: Least thickness, ko: 최소 두께}
    symbol: h_min
    unit: mm
    cases:
      - {when: basement, formula: "max(l_supported/25, 200*mm)", clause: 4.3.2(3)②}
      - {when: may_be_basement, formula: "max(l_supported/25, 200*mm)", give: basement, at_best: "max(l_supported/25, 100*mm)", clause: 4.3.2(3)②}
      - {formula: "max(l_supported/25, 100*mm)", clause: 4.3.2(3)①}
    examples: [{given: {basement: false, lu: 3600}, expect: 144}]
  wall.needs_end_ties:
    title: {en: Concentrated end bars are in compression, ko: 집중 배근된 단부 철근이 압축을 받는지 여부}
    clause: 4.2(6)
    formula: rho_end >= 0.01 and has_compression
    examples: [{given: {rho_end: 0.01, has_compression: true}, expect: true}, {given: {rho_end: 0.0099}, expect: false}]
  end_legs_needed:
    title: {en: Tie legs that hold the end bars, ko: 단부 철근을 횡지지하는 데 필요한 가닥 수}
    symbol: n_legs,req
    standard: KDS 14 20 50
    version: "2022"
    clause: 4.4.2(3)③
    cases: [{when: row_gap >= s_unsupported, formula: end_rows}, {formula: floor(end_rows/2) + 1}]
    examples: [{given: {row_gap: 150, end_rows: 4}, expect: 4}]

checks:
  wall.axial:
    title: {en: Axial strength, ko: 축강도}
    clause: 4.3.2
    primary: true
    when: empirical_permitted
    otherwise:
      en: there is no compression, or the empirical method does not apply and the section is checked instead
      ko: 압축력이 없거나, 실용 설계법을 적용할 수 없어 단면 해석으로 검토합니다
    require: Pu <= phiPnw
    by_method:
      wall_method.section:
        clause: 4.3.1
        require: section_ratio <= 1
        not_checked: &section_provisos
          - when: l_effective < lw
            unless_failed: true
            reason: {en: "the load is concentrated; give the effective length as `length`", ko: 집중하중입니다. 유효수평길이를 `length`로 입력하십시오}
            give: length
          - when: Pu > 0 and not given(lu)
            unless_failed: true
            reason: {en: "`height` is not given", ko: "`height` 입력이 없습니다"}
            give: height
    examples:
      - {given: {wall_method: empirical, empirical_permitted: true, Pu: 750, phiPnw: 741}, expect: fail}
      - {given: {wall_method: empirical, empirical_permitted: true, Pu: 740, phiPnw: 741}, expect: pass}
  wall.interaction:
    title: {en: Axial force with bending in the plane, ko: 축력과 면내 휨}
    clause: 4.3.1
    for: surface
    primary: true
    require: interaction_ratio <= 1
    show: [Pn_ray, Mnx, c_ray]
    examples: [{given: {interaction_ratio: 1.1}, expect: fail}]
  wall.out_of_plane:
    title: {en: Axial force with bending out of the plane, ko: 축력과 면외 휨}
    clause: 4.3.1
    primary: true
    when: needs_section
    otherwise: {en: "the axial check covers this load, or nothing acts out of the plane", ko: 축강도 검토에 포함되거나 면외 하중이 없습니다}
    require: interaction_ratio <= 1
    show: [Pn_ray, Mnx, Mny, c_ray, theta_ray]
    not_checked: *section_provisos
    examples: [{given: {needs_section: true, interaction_ratio: 1.1}, expect: fail}]
  wall.slenderness:
    title: {en: Moment magnification out of the plane, ko: 면외 모멘트 확대}
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.4.2(2)
    when: not empirical_applies and is_slender_y
    otherwise: {en: "the axial check covers this load, or slenderness may be neglected", ko: 축강도 검토에 포함되거나 장주효과를 무시할 수 있습니다}
    require: magnifier_y <= magnifier_max
    examples: [{given: {empirical_applies: false, is_slender_y: true, magnifier_y: 1.5}, expect: fail}]
  wall.as_column:
    title: {en: A wall that must be a column, ko: 압축부재로 설계해야 하는 벽체}
    clause: 4.1(1)
    when: Pu > 0.4*Ag*fck or not is_wall_steel
    otherwise: {en: the axial force and the steel are those of a wall, ko: 축력과 철근량이 벽체의 범위 안에 있습니다}
    require: rho_g >= 0.01
    not_checked:
      - unless_failed: true
        reason: {en: the member needs a column's ties; check it as a column, ko: 기둥의 띠철근이 필요합니다. 기둥으로 검토하십시오}
        give: type
    examples: [{given: {Pu: 5000, Ag: 400000, fck: 27, rho_g: 0.004}, expect: fail}, {given: {Pu: 100, Ag: 400000, fck: 27, rho_g: 0.02}, expect: not_checked}]
  wall.min_vertical:
    title: {en: Least vertical steel, ko: 최소 수직철근비}
    clause: 4.2(2)
    require: rho_v >= rho_v_min
    examples: [{given: {rho_v: 0.0011, rho_v_min: 0.0012}, expect: fail}]
  wall.min_horizontal:
    title: {en: Least horizontal steel, ko: 최소 수평철근비}
    clause: 4.2(3)
    require: rho_h >= rho_h_min
    examples: [{given: {rho_h: 0.0019, rho_h_min: 0.002}, expect: fail}]
  wall.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
    clause: 4.2(5)
    require: max(s_v, s_h) <= s_plate_max
    examples: [{given: {s_v: 300, s_h: 400, h: 120}, expect: fail}]
  wall.curtains:
    title: {en: Two curtains, ko: 양면 배근}
    clause: 4.2(4)
    when: h >= 250*mm and not basement
    otherwise: {en: one curtain is enough, ko: 양면 배근 대상이 아닙니다}
    require: curtains >= 2
    not_checked:
      - when: may_be_basement and curtains < 2
        reason: {en: "a basement wall may have one curtain, and `basement` is not given", ko: "지하실 벽체는 양면 배근을 하지 않을 수 있으나 `basement` 입력이 없습니다"}
        give: basement
    examples: [{given: {h: 250, basement: false, curtains: 1}, expect: fail}]
  wall.curtain_depth:
    title: {en: Each curtain within the outer third, ko: 각 면 철근의 위치}
    clause: 4.2(4)①, ②
    only_if: h >= 250*mm and not basement and not may_be_basement and curtains > 1
    require: cover + db_h + db_v/2 <= h/3
    examples:
      - {given: {h: 270, basement: false, curtains: 2, cover: 74, db_h: 10, db_v: 13}, expect: fail}
      - {given: {h: 270, basement: false, curtains: 2, cover: 73, db_h: 10, db_v: 13}, expect: pass}
  wall.outer_curtain:
    title: {en: Distance of the outer curtain from its face, ko: 외측 면 철근의 이격 거리}
    clause: 4.2(4)①
    only_if: h >= 250*mm and not basement and exposure == "weather"
    require: cover >= 50*mm
    examples:
      - {given: {h: 250, basement: false, exposure: weather, cover: 49}, expect: fail}
      - {given: {h: 250, basement: false, exposure: weather, cover: 50}, expect: pass}
  wall.ties:
    title: {en: Ties round the end bars, ko: 단부 띠철근}
    clause: 4.2(6)
    when: needs_end_ties
    otherwise: {en: no concentrated bars are in compression, ko: 압축을 받는 집중 배근이 없습니다}
    require: s_end_ties <= min(h, s_tie_max)
    examples:
      - {given: {needs_end_ties: true, s_end_ties: 260, h: 300, form_width: 300, db_least: 16, ds: 10}, expect: fail}
      - {given: {needs_end_ties: true, s_end_ties: 200, h: 200, form_width: 200, db_least: 16, ds: 10}, expect: pass}
  wall.tie_size:
    title: {en: Size of the ties round the end bars, ko: 단부 띠철근의 크기}
    clause: 4.2(6)
    only_if: rho_end >= 0.01 and given(ds)
    <<: &tied
      when: needs_end_ties
      otherwise: {en: the end bars are never in compression, ko: 단부 철근이 압축을 받지 않습니다}
    require: ds >= ds_min
    examples: [{given: {rho_end: 0.02, has_compression: true, ds: 9.53, db: 34.9}, expect: fail}]
  wall.tie_legs:
    title: {en: Lateral support of the end bars, ko: 단부 철근의 횡지지}
    clause: 4.2(6)
    only_if: rho_end >= 0.01 and given(tie_legs) and end_rows > 2
    <<: *tied
    require: tie_legs >= end_legs_needed
    examples:
      - {given: {rho_end: 0.02, has_compression: true, tie_legs: 2, end_rows: 4, row_gap: 80}, expect: fail}
      - {given: {rho_end: 0.02, has_compression: true, tie_legs: 3, end_rows: 4, row_gap: 80}, expect: pass}
  wall.end_clear_spacing:
    title: {en: Clear spacing of tied end bars, ko: 띠철근으로 둘러싼 단부 철근의 순간격}
    standard: KDS 14 20 50
    version: "2022"
    clause: 4.2.2(3)
    only_if: rho_end >= 0.01 and given(ds)
    <<: *tied
    require: end_gap >= max(40*mm, 1.5*db)
    examples:
      - {given: {rho_end: 0.02, has_compression: true, ds: 10, end_gap: 39, db: 22}, expect: fail}
      - {given: {rho_end: 0.02, has_compression: true, ds: 10, end_gap: 40, db: 22}, expect: pass}
  wall.min_thickness:
    title: {en: Least thickness, ko: 최소 두께}
    note: {en: It binds both methods. A detailed analysis of strength and stability may set it aside., ko: 두 설계법에 모두 적용합니다. 정밀한 해석으로 강도와 안정성을 확인하면 따르지 않을 수 있습니다.}
    clause: 4.3.2(3), 4.1(8)
    require: h >= h_wall_min
    examples: [{given: {h: 140, h_wall_min: 144}, expect: fail}]
  wall.lap_in_tension:
    title: {en: Lap of wall bars that come into tension, ko: 인장을 받는 벽체 철근의 겹침이음}
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.5.2(1)
    for: bars
    only_if: given(l_compression_lap) and not given(l_lap)
    <<: &in_tension
      when: has_tension
      otherwise: {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    require: lap_tension <= l_compression_lap
    not_checked:
      - when: given(lap_class) and lap_class == "A"
        unless_failed: true
        reason: {en: class A is not assumed for a lap given as one in compression, ko: 압축 겹침이음으로 입력한 길이에는 A급 이음을 가정하지 않습니다}
        give: available.lap
    examples:
      - {given: {l_compression_lap: 750, has_tension: true, lap_tension: 760}, expect: fail}
      - {given: {l_compression_lap: 750, has_tension: true, lap_tension: 750}, expect: pass}
  wall.development_in_tension:
    title: {en: Anchorage of wall bars that come into tension, ko: 인장을 받는 벽체 철근의 정착}
    clause: 4.1(7)
    for: bars
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
    <<: *in_tension
    require: ld <= l_compression
    not_checked:
      - when: ld > l_compression and ldh <= l_compression
        reason: {en: the length suits a hook but not a straight bar, ko: 갈고리 정착에는 충분하나 직선 정착에는 부족합니다}
        give: [available.hook, available.straight]
    examples:
      - {given: {l_compression: 300, has_tension: true, ld: 600, ldh: 310}, expect: fail}
      - {given: {l_compression: 590, has_tension: true, ld: 600, ldh: 310}, expect: not_checked}
      - {given: {l_compression: 600, has_tension: true, ld: 600, ldh: 310}, expect: pass}
  wall.clear_spacing:
    title: {en: Clear spacing of the bars, ko: 철근의 순간격}
    standard: KDS 14 20 50
    version: "2022"
    clause: 4.2.2(1)
    require: s_clear >= s_clear_min
    examples: [{given: {s_clear: 30, db: 19, aggregate: 25}, expect: fail}]
  wall.bearing:
    title: {en: Bearing under a concentrated load, ko: 집중하중의 지압}
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.7(1)
    primary: true
    only_if: given(bearing_width)
    require: max(Pu, 0) <= phi_bearing*0.85*fck*h*bearing_width
    examples: [{given: {Pu: 500, fck: 27, h: 150, bearing_width: 200}, expect: fail}]

left_out:
  - {clause: "4.2(4)①", members: [wall], title: {en: "The outer curtain 50 mm from its face, unless the wall is exposed to weather", ko: "옥외에 노출되지 않은 벽체의 외측 면 철근 50 mm 이격"}}
  - {clause: "4.1(7), (9)", members: [wall], title: {en: "Anchorage of horizontal bars, and dowels into the footing", ko: "수평철근의 정착, 기초판의 다월철근"}}
  - {clause: 4.2(6), members: [wall], title: {en: "Cross ties for the end bars, unless the legs are given", ko: 가닥 수 입력이 없을 때 단부 철근의 보조 띠철근}}
  - {clause: "4.4", members: [wall], title: {en: "Non-bearing walls: the rules of bearing walls are applied", ko: "비내력벽: 내력벽의 규정을 적용"}}
  - {clause: 4.2(7), members: [wall], title: {en: Bars round openings, ko: 개구부 보강철근}}
  - {clause: 4.3.3, members: [wall], title: {en: The alternative method for slender walls, ko: 세장한 벽체의 대체설계법}}
