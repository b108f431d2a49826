# D16 is 15.9 mm across.
standard: KDS 14 20 72
version: "2021"
evidence: text

quantities:
  l_effective:  # Length that carries the load
    clause: 4.1(4)
    cases:
      - {when: given(load_spacing), formula: "min(bearing_width + 4*h, load_spacing, lw)"}
      - {when: given(bearing_width), formula: "min(bearing_width + 4*h, lw)"}
      - {formula: lw}
    examples:
      - {given: {bearing_width: 200, h: 150, lw: 3000, load_spacing: 2400}, expect: 800}
      - {given: {bearing_width: 200, h: 150, lw: 3000}, expect: 800}
  is_wall_steel:  # The vertical steel is that of a wall
    clause: 4.1(1)
    formula: rho_g <= 0.01
    examples: [{given: {rho_g: 0.01}, expect: true}, {given: {rho_g: 0.0102}, expect: false}]
  wall.k_least:  # Least effective length factor
    clause: 4.3.2(2)
    formula: 0.8
    examples: [{expect: 0.8}]
  phiPnw:  # Design axial strength by the empirical method
    clause: Eq. 4.3-1
    formula: 0.55*phi_wall*fck*h*l_effective*max(1 - (max(k, 0.8)*lu/(32*h))**2, 0)
    examples: [{given: {fck: 27, h: 150, lw: 800, k: 0.8, lu: 3600}, expect: 741.31}]
  phi_wall:  # Strength reduction factor of the empirical method
    clause: 4.3.2(2)
    formula: 0.65
    examples: [{expect: 0.65}]
  rho_v_basic:  # Least vertical steel ratio of any wall
    clause: 4.2(2)
    cases:
      - {when: fy_vertical >= 400*MPa and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples:
      - {given: {fy: 400, db_v: 19.1}, expect: 0.0015}
      - {given: {fy: 400, db_v: 15.9}, expect: 0.0012}
      - {given: {fy: 500, db_v: 15.9}, expect: 0.0012}
      - {given: {fy: 400, db_v: 16.5}, expect: 0.0015}
  rho_h_basic:  # Least horizontal steel ratio of any wall
    clause: 4.2(3)
    cases:
      - {when: fyt >= 400*MPa and db_h <= 16*mm, formula: "0.0020*400*MPa/min(fyt, 500*MPa)"}
      - {formula: 0.0025}
    examples:
      - {given: {fyt: 600, db_h: 9.5}, expect: 0.0016}
      - {given: {fyt: 400, db_h: 15.9}, expect: 0.002}
      - {given: {fyt: 400, db_h: 16.5}, expect: 0.0025}
  h_wall_min:  # Least thickness
    cases:
      - {when: basement, formula: "max(l_supported/25, 200*mm)", clause: 4.3.2(3)②}
      - when: may_be_basement
        formula: max(l_supported/25, 200*mm)
        give: basement
        at_best: max(l_supported/25, 100*mm)
        clause: 4.3.2(3)②
      - {formula: "max(l_supported/25, 100*mm)", clause: 4.3.2(3)①}
    examples:
      - {given: {basement: false, lu: 3600}, expect: 144}
      - {given: {basement: false, lu: 2400}, expect: 100}
      - {given: {basement: true, lu: 3600}, expect: 200}
      - {given: {basement: true, lu: 6 m}, expect: 240}
      - {given: {basement: false, may_be_basement: true, lu: 3600}, expect: 200}
      - {given: {basement: false, may_be_basement: true, lu: 6 m}, expect: 240}
  wall.needs_end_ties:  # Concentrated end bars are in compression
    clause: 4.2(6)
    formula: rho_end >= 0.01 and has_compression
    examples: [{given: {rho_end: 0.01, has_compression: true}, expect: true}, {given: {rho_end: 0.0099}, expect: false}]

checks:
  wall.as_column:
    title: {en: A wall that must be a column, ko: 압축부재로 설계해야 하는 벽체}
    clause: 4.1(1)
    for: surface
    when: Pu > 0.4*Ag*fck or not is_wall_steel
    otherwise: {en: the axial force and the steel are those of a wall, ko: 축력과 철근량이 벽체의 범위 안에 있습니다}
    require: rho_g >= 0.01
    not_checked:
      - unless_failed: true
        give: type
        reason: {en: the member needs a column's ties; check it as a column, ko: 기둥의 띠철근이 필요합니다. 기둥으로 검토하십시오}
    examples:
      - {given: {Ag: 400000, fck: 25, Pu: 4040, rho_g: 0.0099}, expect: fail}
      - {given: {Ag: 400000, fck: 25, Pu: 3960, rho_g: 0.0099}, expect: not_applicable}
      - {given: {Ag: 400000, fck: 25, Pu: 100, rho_g: 0.0102}, expect: not_checked}
  wall.curtains:  # Two curtains
    clause: 4.2(4)
    when: h >= 250*mm and not basement
    otherwise: {en: one curtain is enough, ko: 양면 배근 대상이 아닙니다}
    require: curtains >= 2
    not_checked:
      - when: may_be_basement and curtains < 2
        give: basement
        reason:
          en: a basement wall may have one curtain, and `basement` is not given
          ko: 지하실 벽체는 양면 배근을 하지 않을 수 있으나 `basement` 입력이 없습니다
    examples:
      - {given: {h: 250, basement: false, curtains: 1}, expect: fail}
      - {given: {h: 260, basement: false, curtains: 2, may_be_basement: true}, expect: pass}
      - {given: {h: 260, basement: false, curtains: 1, may_be_basement: true}, expect: not_checked}
  wall.curtain_depth:
    title: {en: Each curtain within the outer third, ko: 각 면 철근의 위치}
    clause: 4.2(4)①, ②
    only_if: h >= 250*mm and not basement and not may_be_basement and curtains > 1
    require: cover + db_h + db_v/2 <= h/3
    examples:
      - {given: {h: 270, basement: false, curtains: 2, cover: 74, db_h: 10, db_v: 13}, expect: fail}
      - {given: {h: 270, basement: false, curtains: 2, cover: 73, db_h: 10, db_v: 13}, expect: pass}
      - {given: {h: 250, basement: false, curtains: 2, cover: 67, db_h: 10, db_v: 13}, expect: fail}
  wall.outer_curtain:
    title: {en: Distance of the outer curtain from its face, ko: 외측 면 철근의 이격 거리}
    clause: 4.2(4)①
    only_if: h >= 250*mm and not basement and exposure == "weather"
    require: cover >= 50*mm
    examples:
      - {given: {h: 250, basement: false, exposure: weather, cover: 49}, expect: fail}
      - {given: {h: 250, basement: false, exposure: weather, cover: 50}, expect: pass}
      - {given: {h: 300, basement: false, exposure: weather, cover: 49}, expect: fail}
  wall.tie_size:  # Size of the ties round the end bars
    clause: 4.2(6)
    only_if: rho_end >= 0.01 and given(ds)
    when: needs_end_ties
    otherwise: &end_bars {en: the end bars are never in compression, ko: 단부 철근이 압축을 받지 않습니다}
    require: ds >= ds_min
    examples:
      - {given: {rho_end: 0.02, has_compression: true, ds: 9.53, db: 34.9}, expect: fail}
      - {given: {rho_end: 0.01, has_compression: true, ds: 12.7, db: 34.9}, expect: pass}
      - {given: {rho_end: 0.01, has_compression: true, ds: 12.5, db: 34.9}, expect: fail}
  wall.tie_legs:  # Lateral support of the end bars
    clause: 4.2(6)
    only_if: rho_end >= 0.01 and given(tie_legs) and end_rows > 2
    when: needs_end_ties
    otherwise: *end_bars
    require: tie_legs >= end_legs_needed
    examples:
      - {given: {rho_end: 0.02, has_compression: true, tie_legs: 2, end_rows: 4, row_gap: 80}, expect: fail}
      - {given: {rho_end: 0.02, has_compression: true, tie_legs: 3, end_rows: 4, row_gap: 80}, expect: pass}
      - {given: {rho_end: 0.01, has_compression: true, tie_legs: 2, end_rows: 4, row_gap: 80}, expect: fail}
  wall.end_clear_spacing:
    title: {en: Clear spacing of tied end bars, ko: 띠철근으로 둘러싼 단부 철근의 순간격}
    standard: KDS 14 20 50
    version: "2022"
    clause: 4.2.2(3)
    only_if: rho_end >= 0.01 and given(ds)
    when: needs_end_ties
    otherwise: *end_bars
    require: end_gap >= max(40*mm, 1.5*db)
    examples:
      - {given: {rho_end: 0.02, has_compression: true, ds: 10, end_gap: 39, db: 22}, expect: fail}
      - {given: {rho_end: 0.02, has_compression: true, ds: 10, end_gap: 40, db: 22}, expect: pass}
      - {given: {rho_end: 0.01, has_compression: true, ds: 10, end_gap: 48, db: 32}, expect: pass}
      - {given: {rho_end: 0.01, has_compression: true, ds: 10, end_gap: 47, db: 32}, expect: fail}
  wall.bearing:  # Bearing under a concentrated load
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.7(1)
    only_if: given(bearing_width)
    require: max(Pu, 0) <= phi_bearing*0.85*fck*h*bearing_width
    examples:
      - {given: {Pu: 445, fck: 27, h: 150, bearing_width: 200}, expect: pass}
      - {given: {Pu: 450, fck: 27, h: 150, bearing_width: 200}, expect: fail}

takes:
  - from: methods/walls.yaml
    rules:
      wall_method: 4.3.1(1)  # Strength of a wall out of its plane
      empirical_permitted: 4.3.2(1)  # The empirical method is permitted
      empirical_applies: 4.3.2(1)  # The empirical method applies
      section_ratio: 4.3.1(1)  # Greatest ratio as a compression member
      needs_section: 4.3.1(1)  # The section must be solved out of its plane
      rho_v_min: 4.2(1)  # Least vertical steel ratio
      rho_h_min: 4.2(1)  # Least horizontal steel ratio
      l_supported: 4.3.2(3)①  # Lesser distance between supports
      may_be_basement: 4.2(4), 4.3.2(3)②  # The wall meets the ground, and `basement` is not given
      end_legs_needed: {standard: KDS 14 20 50, version: "2022", clause: 4.4.2(3)③}  # Tie legs that hold the end bars
      wall.axial: {clause: 4.3.2, by_method: {wall_method.section: 4.3.1}}  # Axial strength
      wall.interaction: 4.3.1  # Axial force with bending in the plane
      wall.out_of_plane: 4.3.1  # Axial force with bending out of the plane
      wall.slenderness: {standard: KDS 14 20 20, version: "2022", clause: 4.4.2(2)}  # Moment magnification out of the plane
      wall.min_vertical: 4.2(2)  # Least vertical steel
      wall.min_horizontal: 4.2(3)  # Least horizontal steel
      wall.bar_spacing: 4.2(5)  # Spacing of the bars
      wall.ties: 4.2(6)  # Ties round the end bars
      wall.min_thickness: 4.3.2(3), 4.1(8)  # Least thickness
      wall.lap_in_tension: {standard: KDS 14 20 52, version: "2024", clause: 4.5.2(1)}  # Lap of wall bars that come into tension
      wall.development_in_tension: 4.1(7)  # Anchorage of wall bars that come into tension
      wall.clear_spacing:  # Clear spacing of the bars
        standard: KDS 14 20 50
        version: "2022"
        clause: 4.2.2(1)
        examples: [{given: {s_clear: 30, db: 19, aggregate: 25}, expect: fail}]

left_out:
  - {clause: 4.2(4)①, members: [wall], title: {en: "The outer curtain 50 mm from its face, unless the wall is exposed to weather", ko: 옥외에 노출되지 않은 벽체의 외측 면 철근 50 mm 이격}}
  - {clause: "4.1(7), (9)", members: [wall], title: {en: "Anchorage of horizontal bars, and dowels into the footing", ko: "수평철근의 정착, 기초판의 다월철근"}}
  - {clause: 4.2(6), members: [wall], title: {en: "Cross ties for the end bars, unless the legs are given", ko: 가닥 수 입력이 없을 때 단부 철근의 보조 띠철근}}
  - {clause: "4.4", members: [wall], title: {en: "Non-bearing walls: the rules of bearing walls are applied", ko: "비내력벽: 내력벽의 규정을 적용"}}
  - {clause: 4.2(7), members: [wall], title: {en: Bars round openings, ko: 개구부 보강철근}}
  - {clause: 4.3.3, members: [wall], title: {en: The alternative method for slender walls, ko: 세장한 벽체의 대체설계법}}
