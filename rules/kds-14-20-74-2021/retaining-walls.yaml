standard: KDS 14 20 74
version: "2021"
evidence: text

options:
  heel_method:
    title: {en: Load on the heel, ko: 뒷굽판의 설계하중}
    note: {en: "`net` takes off the soil's reaction.", ko: "`net`은 지반 반력을 뺍니다."}
    clause: 4.1.2.1(1)
    methods:
      whole: {en: Whole load on the heel, ko: 뒷굽판 상부의 전체 하중}
      net: {en: Net of the soil's reaction, ko: 지반 반력을 뺀 순하중}

quantities:
  retaining_wall.heel_is_relieved:
    title: {en: The soil's reaction relieves the heel, ko: 뒷굽판에서 지반 반력의 고려 여부}
    clause: 4.1.2.1(1)
    formula: element == "heel" and heel_method == "net" and abs(e_factored) < base_width/2
    examples: [{given: {element: heel, heel_method: whole}, expect: false}]
  retaining_wall.M_bars:
    title: {en: Moment that stresses these bars, ko: 이 철근에 인장을 일으키는 모멘트}
    symbol: M_u,s
    clause: 4.1.2
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 100}, expect: 100}]
  retaining_wall.M_service:
    title: {en: Service moment at the root, ko: 고정단의 사용하중 모멘트}
    symbol: M_s
    note: {en: Every load factor is 1 here., ko: 하중계수는 모두 1입니다.}
    evidence: mechanics
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 100}, expect: 100}]
  retaining_wall.needs_development:
    clause: 4.1.1.1(4)
    note: {en: A toe or heel under d/2 bears without bending., ko: 길이가 d/2 미만인 앞굽과 뒷굽은 휨 없이 지지된다고 봅니다.}
    cases:
      - {when: (element == "toe" and toe < d/2) or (element == "heel" and heel < d/2), formula: "false"}
      - {formula: M_bars > 0 and not hook_would_do}
    examples:
      - {given: {element: toe, toe: 140, d: 300}, expect: false}
      - {given: {element: toe, toe: 160, d: 300, M_bars: 5, hook_would_do: false}, expect: true}

checks:
  retaining_wall.overturning:
    title: {en: Overturning, ko: 전도}
    clause: 4.1.1.2(3)
    primary: true
    when: M_earth > 0
    otherwise: {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_overturning >= 2.0
    examples: [{given: {M_earth: 100, FS_overturning: 1.9}, expect: fail}]
  retaining_wall.sliding:
    title: {en: Sliding, ko: 활동}
    clause: 4.1.1.2(1)
    primary: true
    when: H_earth > 0
    otherwise: {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_sliding_used >= FS_sliding_min
    examples:
      - {given: {H_earth: 100, passive_depth: 0, FS_friction: 1.49}, expect: fail}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.51, FS_sliding: 1.8}, expect: pass}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.4, FS_sliding: 1.99}, expect: fail}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.4, FS_sliding: 2.01}, expect: pass}
  retaining_wall.bearing:
    title: {en: Soil pressure, ko: 지반 반력}
    clause: 4.1.1.2(4)
    show: [e_base]
    primary: true
    require: q_max <= q_allowed
    examples: [{given: {q_max: 210, allowable_bearing: 200}, expect: fail}]
  retaining_wall.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    clause: 4.1.2
    for: face
    primary: true
    require: Mu <= phiMn
    not_checked: &without_bars
      - when: As == 0 and element == "stem"
        give: bars.stem
        reason: {en: "`bars.stem` is not given", ko: "`bars.stem` 입력이 없습니다"}
      - when: As == 0 and element == "heel"
        give: bars.heel
        reason: {en: "`bars.heel` is not given", ko: "`bars.heel` 입력이 없습니다"}
      - when: As == 0 and element == "toe"
        give: bars.toe
        reason: {en: "`bars.toe` is not given", ko: "`bars.toe` 입력이 없습니다"}
    examples: [{given: {As: 1000, Mu: 150, phiMn: 140}, expect: fail}]
  retaining_wall.shear:
    title: {en: Shear strength, ko: 전단강도}
    clause: 4.1.2
    for: face
    primary: true
    require: Vu <= phiVc
    not_checked: *without_bars
    examples: [{given: {As: 1000, Vu: 250, phiVc: 240}, expect: fail}]
  retaining_wall.min_steel:
    title: {en: Least main steel, ko: 최소 주철근량}
    clause: 4.1.1.1(4), 4.1.2.2(4)
    for: face
    only_if: As > 0
    require: As >= As_shrinkage
    examples: [{given: {As: 700, As_shrinkage: 800}, expect: fail}]
  retaining_wall.tapered_min_steel:
    title: {en: Least flexural steel of a tapered stem, ko: 변단면 전면벽의 최소 휨철근량}
    clause: 4.2.2
    standard: KDS 14 20 20
    version: "2022"
    for: face
    only_if: element == "stem" and As > 0 and t_top < t_bottom
    require: phiMn >= M_min
    examples: [{given: {element: stem, As: 1000, t_top: 300, t_bottom: 600, phiMn: 220, M_min: 237}, expect: fail}]
  retaining_wall.min_depth:
    title: {en: Least depth to the bars of the base, ko: 저판 철근까지의 최소 깊이}
    clause: 4.2.1(5)
    standard: KDS 14 20 70
    version: "2021"
    for: face
    only_if: element != "stem" and As > 0
    require: d >= 150*mm
    examples: [{given: {element: toe, As: 500, d: 140}, expect: fail}]
  retaining_wall.plain_concrete:
    title: {en: Strength of a wall without bars, ko: 무근 옹벽의 강도}
    clause: 4.1.1.1(2)
    only_if: is_gravity and toe + heel > t_bottom
    not_checked:
      - when: "true"
        give: bars
        reason: {en: "the wall has the shape of a cantilever, and the bending of its plain concrete is not checked", ko: 캔틸레버식 형상이지만 무근콘크리트의 휨은 검토하지 않습니다}
    examples: [{given: {is_gravity: true, toe: 500, heel: 2400, t_bottom: 200}, expect: not_checked}]
  retaining_wall.bar_spacing:
    title: {en: Spacing of the main bars, ko: 주철근 간격}
    clause: 4.2.2(5)
    standard: KDS 14 20 50
    version: "2022"
    for: face
    only_if: As > 0
    require: s_bar <= s_plate_max
    examples: [{given: {As: 700, s_bar: 500, h: 400}, expect: fail}]
  retaining_wall.crack_spacing:
    title: {en: Bar spacing for crack control, ko: 균열 제어를 위한 철근 간격}
    clause: 4.2.3(4)
    standard: KDS 14 20 20
    version: "2022"
    for: service
    when: M_service > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_crack
    examples:
      - {given: {M_service: 50, As: 1000, s_bar: 194, exposure: earth, fs: 200, cc: 80}, expect: fail}
      - {given: {M_service: 50, As: 1000, s_bar: 193, exposure: earth, fs: 200, cc: 80}, expect: pass}
  retaining_wall.min_horizontal:
    title: {en: Least horizontal steel of the stem, ko: 전면벽의 최소 수평철근비}
    clause: 4.1.2.2(4)
    only_if: not is_gravity
    require: as_horizontal/t_bottom >= rho_h_basic
    examples: [{given: {is_gravity: false, as_horizontal: 0.7, t_bottom: 400, rho_h_basic: 0.002}, expect: fail}]
  retaining_wall.horizontal_spacing:
    title: {en: Spacing of the horizontal bars, ko: 수평철근 간격}
    clause: 4.1.2.2(4)
    only_if: given(s_h)
    require: s_h <= s_plate_max
    examples: [{given: {is_gravity: false, s_h: 500, h: 400}, expect: fail}]
  retaining_wall.horizontal_clear_spacing:
    title: {en: Clear spacing of the horizontal bars, ko: 수평철근의 순간격}
    clause: 4.2.2(1)
    standard: KDS 14 20 50
    version: "2022"
    only_if: given(s_h)
    require: s_clear >= s_clear_min
    examples:
      - {given: {s_h: 46, s_clear: 33, db: 13, aggregate: 25}, expect: fail}
      - {given: {s_h: 47, s_clear: 34, db: 13, aggregate: 25}, expect: pass}
  retaining_wall.min_thickness:
    title: {en: Least thickness of the stem, ko: 전면벽의 최소 두께}
    clause: 4.1.2.2(3)
    require: t_top >= max(h_stem/25, 100*mm)
    examples: [{given: {t_top: 150, h_stem: 4500}, expect: fail}]
  retaining_wall.yield_strength:
    title: {en: Yield strength of the bars, ko: 철근의 설계기준항복강도}
    clause: 4.2.4(1)
    standard: KDS 14 20 10
    version: "2021"
    only_if: not is_gravity
    require: fy_highest <= fy_max
    examples: [{given: {is_gravity: false, fy_highest: 700}, expect: fail}]

left_out:
  - {clause: "4.1.2.2(4)", members: [retaining_wall], title: {en: Vertical bars on the stem's front face, ko: 전면벽 앞면의 수직철근}}
  - {clause: "4.1.1.1", members: [retaining_wall], title: {en: "Water pressure, sloping backfill and earthquake", ko: "수압, 경사진 뒤채움, 지진 시 토압"}}
  - {clause: "4.1.1.1(2)", members: [retaining_wall], title: {en: Stresses in the plain concrete of a gravity wall, ko: 중력식 옹벽의 무근콘크리트 응력}}
  - {clause: "4.1.2.3", members: [retaining_wall], title: {en: Counterforts and shear keys, ko: 부벽과 활동방지벽}}
  - {members: [retaining_wall], title: {en: Overall stability of the slope, ko: 사면의 전체 안정}}
