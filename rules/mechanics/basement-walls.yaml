# The pressure on a basement wall, and its steel ratios.
evidence: mechanics

quantities:
  basement_wall.K_rest:
    title: {en: Coefficient of earth pressure at rest, ko: 정지토압계수}
    symbol: K_0
    cases: [{when: given(k0_given), formula: k0_given}, {formula: 1 - sin(friction_angle)}]
    examples: [{given: {k0_given: 0.6}, expect: 0.6}, {given: {friction_angle: 30 deg}, expect: 0.5}]
  basement_wall.water_weight:
    title: {en: Unit weight of water, ko: 물의 단위중량}
    symbol: gamma_w
    unit: kN/m3
    formula: 9.81*kN/m**3
    examples: [{expect: 9.81}]
  basement_wall.Mu:
    formula: M_strip
    examples: [{given: {M_strip: 80}, expect: 80}]
  basement_wall.rho_w:
    formula: As_stretched/(b*d)
    examples: [{given: {As_stretched: 1500, b: 1000, d: 300}, expect: 0.005}]
  basement_wall.rho_v:
    title: {en: Vertical steel ratio, ko: 수직철근비}
    formula: as_vertical/h
    examples: [{given: {as_vertical: 1.2, h: 400}, expect: 0.003}]
  basement_wall.rho_h:
    title: {en: Horizontal steel ratio, ko: 수평철근비}
    formula: as_horizontal/h
    examples: [{given: {as_horizontal: 0.8, h: 400}, expect: 0.002}]
  basement_wall.fy_vertical:
    title: {en: Yield strength of the vertical bars, ko: 수직철근의 설계기준항복강도}
    symbol: f_y,v
    unit: MPa
    formula: fy
    examples: [{given: {fy: 500}, expect: 500}]
  basement_wall.bars_in_tension:
    formula: Mu > 0
    examples: [{given: {Mu: 0}, expect: false}, {given: {Mu: 1}, expect: true}]

checks:
  basement_wall.ground:
    title: {en: Level of the ground, ko: 지표면의 높이}
    only_if: base_depth <= 0
    not_checked:
      - give: fill_above
        reason:
          en: "the ground is no higher than the wall's base, so no soil presses on it; `fill_above` is the ground's height over the top floor"
          ko: "지표면이 벽체 하단보다 높지 않아 토압이 작용하지 않습니다. `fill_above`는 최상층 바닥 위의 지표면 높이입니다"
    examples: [{given: {base_depth: 0}, expect: not_checked}, {given: {base_depth: 10 mm}, expect: not_applicable}]
