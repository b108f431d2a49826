standard: KDS 14 20 74
version: "2021"
evidence: text

quantities:
  retaining_wall.needs_development:  # The bars have a force to develop
    note: {en: "A toe, heel or key under d/2 bears without bending.", ko: 길이가 d/2 미만인 앞굽과 뒷굽과 활동방지벽은 휨 없이 지지된다고 봅니다.}
    clause: 4.1.1.1(4)
    cases:
      - {when: (element == "toe" and toe < d/2) or (element == "heel" and heel < d/2) or (element == "key" and key_depth < d/2), formula: "false"}
      - {formula: M_bars > 0 and not hook_would_do}
    examples:
      - {given: {element: toe, toe: 140, d: 300}, expect: false}
      - {given: {element: toe, toe: 160, d: 300, M_bars: 5, hook_would_do: false}, expect: true}
      - {given: {d: 300, M_bars: 5, hook_would_do: false, element: toe, toe: 148}, expect: false}
      - {given: {d: 300, M_bars: 5, hook_would_do: false, element: heel, heel: 148}, expect: false}
      - {given: {d: 300, M_bars: 5, hook_would_do: false, element: key, key_depth: 148}, expect: false}

checks:
  retaining_wall.overturning:  # Overturning
    clause: 4.1.1.2(3)
    when: M_earth > 0
    otherwise: {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_overturning >= 2.0
    examples: [{given: {M_earth: 100, FS_overturning: 2}, expect: pass}, {given: {M_earth: 100, FS_overturning: 1.98}, expect: fail}]
  retaining_wall.sliding:  # Sliding
    clause: 4.1.1.2(1)
    when: H_earth > 0
    otherwise: {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_sliding_used >= FS_sliding_min
    examples:
      - {given: {H_earth: 100, passive_depth: 0, FS_friction: 1.49}, expect: fail}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.51, FS_sliding: 1.8}, expect: pass}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.4, FS_sliding: 1.99}, expect: fail}
      - {given: {H_earth: 100, passive_depth: 1 m, FS_friction: 1.4, FS_sliding: 2.01}, expect: pass}
  retaining_wall.tapered_min_steel:
    title: {en: Least flexural steel of a tapered stem, ko: 변단면 전면벽의 최소 휨철근량}
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.2.2
    for: face
    only_if: element == "stem" and As > 0 and t_top < t_bottom
    require: phiMn >= M_min
    examples:
      - {given: {element: stem, As: 1000, t_top: 300, t_bottom: 600, phiMn: 240, M_min: 237}, expect: pass}
      - {given: {element: stem, As: 1000, t_top: 300, t_bottom: 600, phiMn: 235, M_min: 237}, expect: fail}
  retaining_wall.min_depth:
    title: {en: Least depth to the bars of the base, ko: 저판 철근까지의 최소 깊이}
    standard: KDS 14 20 70
    version: "2021"
    clause: 4.2.1(5)
    for: face
    only_if: (element == "toe" or element == "heel") and As > 0
    require: d >= 150*mm
    examples:
      - {given: {As: 500, element: toe, d: 150}, expect: pass}
      - {given: {As: 500, element: toe, d: 148}, expect: fail}
      - {given: {As: 500, element: heel, d: 148}, expect: fail}
  retaining_wall.min_thickness:
    title: {en: Least thickness of the stem, ko: 전면벽의 최소 두께}
    clause: 4.1.2.2(3)
    require: t_top >= max(h_stem/25, 100*mm)
    examples:
      - {given: {t_top: 180, h_stem: 4500}, expect: pass}
      - {given: {t_top: 178, h_stem: 4500}, expect: fail}
      - {given: {t_top: 100, h_stem: 2000}, expect: pass}
      - {given: {t_top: 99, h_stem: 2000}, expect: fail}

takes:
  - from: methods/retaining-walls.yaml
    rules:
      heel_method: 4.1.2.1(1)  # Load on the heel
      retaining_wall.heel_is_relieved: 4.1.2.1(1)  # The soil's reaction relieves the heel
      retaining_wall.M_bars: 4.1.2  # Moment that stresses these bars
      retaining_wall.M_service: {}  # Service moment at the root
      retaining_wall.bearing: 4.1.1.2(4)  # Soil pressure
      retaining_wall.flexure: 4.1.2  # Flexural strength
      retaining_wall.shear: 4.1.2  # Shear strength
      retaining_wall.min_steel: 4.1.1.1(4), 4.1.2.2(4)  # Least main steel
      retaining_wall.plain_concrete: 4.1.1.1(2)  # Strength of a wall without bars
      retaining_wall.bar_spacing: {standard: KDS 14 20 50, version: "2022", clause: 4.2.2(5)}  # Spacing of the main bars
      retaining_wall.crack_spacing: {standard: KDS 14 20 20, version: "2022", clause: 4.2.3(4)}  # Bar spacing for crack control
      retaining_wall.min_horizontal: 4.1.2.2(4)  # Least horizontal steel of the stem
      retaining_wall.horizontal_spacing: 4.1.2.2(4)  # Spacing of the horizontal bars
      retaining_wall.horizontal_clear_spacing:  # Clear spacing of the horizontal bars
        standard: KDS 14 20 50
        version: "2022"
        clause: 4.2.2(1)
        examples:
          - {given: {s_h: 46, s_clear: 33, db: 13, aggregate: 25}, expect: fail}
          - {given: {s_h: 47, s_clear: 34, db: 13, aggregate: 25}, expect: pass}
      retaining_wall.yield_strength: {standard: KDS 14 20 10, version: "2021", clause: 4.2.4(1)}  # Yield strength of the bars

left_out:
  - {clause: 4.1.2.2(4), members: [retaining_wall], title: {en: Vertical bars on the stem's front face, ko: 전면벽 앞면의 수직철근}}
  - {clause: 4.1.1.1(2), members: [retaining_wall], title: {en: Stresses in the plain concrete of a gravity wall, ko: 중력식 옹벽의 무근콘크리트 응력}}
  - {clause: 4.1.2.3, members: [retaining_wall], title: {en: Counterforts, ko: 부벽}}
  - {members: [retaining_wall], title: {en: Overall stability of the slope, ko: 사면의 전체 안정}}
