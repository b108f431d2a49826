standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  P0:
    title: {en: Nominal strength in concentric compression, ko: 편심이 없을 때의 공칭축강도}
    symbol: P_o
    clause: 4.1.2(7)
    unit: kN
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= fy_max, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: 0.85*fck*(Ag - Ast) + fy_design*Ast}
    examples:
      - {given: {fck: 30, Ag: 304000, Ast: 4000, fy: 400}, expect: 9250}
      - {given: {fck: 30, Ag: 304000, Ast: 4000, fy: 400, fy_mean: 450, fy_highest: 500}, expect: 9450}
  phiPn_max:
    title: {en: Greatest design axial strength, ko: 최대 설계축강도}
    symbol: phi P_n,max
    unit: kN
    cases:
      - {when: has_spiral, formula: 0.85*phi_compression*P0, clause: Eq. 4.1-16}
      - {formula: 0.80*phi_compression*P0, clause: Eq. 4.1-17}
    examples: [{given: {has_spiral: false, P0: 10000}, expect: 5200}]
  bar_count_min:
    title: {en: Least number of bars, ko: 최소 철근 개수}
    symbol: n_min
    clause: 4.3.2(2)
    cases: [{when: has_spiral, formula: 6}, {formula: 4}]
    examples: [{given: {has_spiral: true}, expect: 6}]
  rho_spiral:
    title: {en: Spiral ratio, ko: 나선철근비}
    symbol: rho_s
    clause: Eq. 4.1-13
    formula: 4*A_leg/(s*D_core)
    examples: [{given: {A_leg: 70, s: 50, D_core: 400}, expect: 0.014}]
  fyt_spiral_max:
    title: {en: Highest yield strength of a spiral, ko: 나선철근 항복강도의 상한}
    symbol: f_yt,max
    clause: 4.3.2(3)
    unit: MPa
    formula: 700*MPa
    examples: [{expect: 700}]
  rho_spiral_min:
    title: {en: Least spiral ratio, ko: 최소 나선철근비}
    symbol: rho_s,min
    clause: Eq. 4.3-1
    formula: 0.45*(Ag/(pi*D_core**2/4) - 1)*fck/min(fyt, fyt_spiral_max)
    examples: [{given: {Ag: 196350, D_core: 400, fck: 28, fyt: 400}, expect: 0.017719}]

checks:
  column.interaction:
    title: {en: Axial force with biaxial bending, ko: 축력과 2축 휨}
    clause: 4.1.2, 4.5
    for: surface
    primary: true
    require: interaction_ratio <= 1
    show: [Pn_ray, Mnx, Mny, c_ray, theta_ray]
    not_checked:
      - when: (is_slender_x or is_slender_y) and storey_unknown and not given(braced)
        unless_failed: true
        give: braced
        reason: {en: "the member is slender, and the storey may sway", ko: 장주이며 비횡구속일 수 있습니다}
      - when: (is_slender_x or is_slender_y) and storey_unknown and not given(stability_index)
        unless_failed: true
        give: stability_index
        reason: {en: "the sway of the storey is not known: give `stability_index` or `storey_load_ratio`", ko: "층의 횡변위 효과를 알 수 없습니다. `stability_index` 또는 `storey_load_ratio`를 입력하십시오"}
      - when: (is_slender_x or is_slender_y) and storey_unknown
        unless_failed: true
        give: storey_load_ratio
        reason: {en: the stability index is too high to give the sway magnifier, ko: 안정성 지수가 커서 이것으로 모멘트확대계수를 구할 수 없습니다}
    examples: [{given: {interaction_ratio: 1.1}, expect: fail}]
  column.axial_max:
    title: {en: Greatest axial force, ko: 최대 축력}
    clause: 4.1.2(7)
    for: surface
    primary: true
    require: max(Pu, 0) <= phiPn_max
    examples: [{given: {Pu: 5300, phiPn_max: 5200}, expect: fail}]
  column.min_steel:
    title: {en: Least longitudinal steel, ko: 최소 축방향 철근비}
    clause: 4.3.2(1)
    require: rho_g >= 0.01
    examples: [{given: {rho_g: 0.009}, expect: fail}]
  column.max_steel:
    title: {en: Greatest longitudinal steel, ko: 최대 축방향 철근비}
    clause: 4.3.2(1)
    require: rho_g <= 0.08
    examples: [{given: {rho_g: 0.081}, expect: fail}]
  column.lapped_steel:
    title: {en: Greatest steel where the bars are lapped, ko: 겹침이음 시의 최대 철근비}
    clause: 4.3.2(1)
    when: rho_g <= 0.04 or lapped
    otherwise: {en: the bars are not lapped, ko: 겹침이음을 하지 않습니다}
    require: rho_g <= 0.04
    examples:
      - {given: {rho_g: 0.05, lapped: true}, expect: fail}
      - {given: {rho_g: 0.05}, expect: not_checked}
  column.bar_count:
    title: {en: Least number of bars, ko: 최소 철근 개수}
    clause: 4.3.2(2)
    require: bar_count >= bar_count_min
    examples: [{given: {bar_count: 5, has_spiral: true}, expect: fail}]
  column.spiral_ratio:
    title: {en: Spiral ratio, ko: 나선철근비}
    clause: 4.3.2(3)
    only_if: has_spiral
    always_listed: true
    otherwise: {en: the column has no spiral, ko: 나선철근 기둥이 아닙니다}
    require: rho_spiral >= rho_spiral_min
    examples: [{given: {has_spiral: true, rho_spiral: 0.014, rho_spiral_min: 0.0177}, expect: fail}]
  column.spiral_strength:
    title: {en: Yield strength of the spiral, ko: 나선철근의 항복강도}
    clause: 4.3.2(3)
    only_if: has_spiral
    require: fyt <= fyt_spiral_max
    examples: [{given: {has_spiral: true, fyt: 800}, expect: fail}]

left_out:
  - {clause: 4.3.1(4), members: [column], title: {en: "A reduced effective area: not taken", ko: "감소된 유효단면적: 적용하지 않음"}}
  - {clause: "4.6", members: [column], title: {en: Load through a floor of weaker concrete, ko: 바닥판을 통한 기둥 하중의 전달}}
