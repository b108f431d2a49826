# A wall's steel, the stand-ins for what its keys leave open, and where its loads put it in tension.
evidence: mechanics

quantities:
  wall.k:
    title: {en: Effective length factor, ko: 유효길이계수}
    cases:
      - {when: given(k_given), formula: k_given}
      - formula: "1.0"
        give: k
        at_best: k_least
        note: {en: The ends are taken as held but free to turn., ko: 상·하단이 횡구속되고 회전은 자유롭다고 봅니다.}
    examples: [{given: {k_given: 2}, expect: 2}, {expect: 1}]
  wall.k_x:
    title: {en: Effective length factor in the plane, ko: 면내 유효길이계수}
    formula: k
    examples: [{given: {k: 0.8}, expect: 0.8}]
  wall.k_y:
    title: {en: Effective length factor out of the plane, ko: 면외 유효길이계수}
    formula: k
    examples: [{given: {k: 0.8}, expect: 0.8}]
  wall.curtains:
    title: {en: Curtains of bars, ko: 배근 열 수}
    symbol: n_c
    cases:
      - {when: given(curtains_given), formula: curtains_given}
      - {formula: 1, give: curtains, at_best: curtains_most}
    examples: [{given: {curtains_given: 2}, expect: 2}, {expect: 1}]
  wall.hw:
    title: {en: Whole height, ko: 벽체 전체 높이}
    unit: mm
    cases:
      - {when: given(total_height), formula: total_height}
      - {when: given(lu), formula: lu, give: total_height, at_best: lu + 10*lw}
      - {formula: 0, give: total_height, at_best: 10*lw}
    examples: [{given: {total_height: 9 m, lu: 3 m}, expect: 9000}, {given: {lu: 3 m}, expect: 3000}]
  wall.rho_v:
    title: {en: Ratio of the spread vertical bars, ko: 수직철근비}
    formula: curtains*A_bar_v/(s_v*h)
    examples: [{given: {curtains: 2, A_bar_v: 75, s_v: 250, h: 200}, expect: 0.003}]
  wall.rho_h:
    title: {en: Ratio of the horizontal bars, ko: 수평철근비}
    formula: curtains*A_bar_h/(s_h*h)
    examples: [{given: {curtains: 1, A_bar_h: 75, s_h: 250, h: 150}, expect: 0.002}]
  wall.Ast:
    title: {en: Area of the vertical bars, ko: 수직철근의 전체 단면적}
    unit: mm2
    cases: [{when: given(Ag_legs), formula: Ast_legs}, {formula: curtains*A_bar_v*web_length/s_v + 2*A_end}]
    examples:
      - {given: {curtains: 2, A_bar_v: 75, s_v: 250, web_length: 2500, A_end: 800}, expect: 3100}
      - {given: {Ag_legs: 9e5, Ast_legs: 4500}, expect: 4500}
  wall.d_out:
    title: {en: Effective depth through the thickness, ko: 면외 방향 유효깊이}
    unit: mm
    cases: [{when: curtains > 1, formula: h - edge}, {formula: h/2}]
    examples: [{given: {curtains: 2, h: 200, edge: 45}, expect: 155}, {given: {curtains: 1, h: 200}, expect: 100}]
  wall.Ise_y:
    title: {en: Second moment of the bars out of the plane, ko: 면외 방향 철근의 단면2차모멘트}
    symbol: I_se,y
    unit: mm4
    formula: Ast*(d_out - h/2)**2
    examples: [{given: {Ast: 2000, d_out: 150, h: 200}, expect: 5e6}]
  fy_vertical:
    title: {en: Yield strength of a wall's vertical bars, ko: 벽체 수직철근의 설계기준항복강도}
    symbol: f_y,v
    unit: MPa
    cases: [{when: given(fy_web), formula: fy_web}, {formula: fy}]
    examples: [{given: {fy_web: 500, fy: 400}, expect: 500}]
  wall.P_kern:
    title: {en: Axial force that puts these moments on the kern, ko: 하중이 단면의 핵 경계에 놓이는 축력}
    symbol: P_kern
    unit: kN
    formula: 6*(abs(Mx)/lw + My/h)
    examples: [{given: {Mx: -500, lw: 3 m, My: 10, h: 200}, expect: 1300}]
  wall.has_tension:
    title: {en: Part of the gross section is in tension, ko: 전체 단면의 일부가 인장을 받는지 여부}
    cases: [{when: given(stress_least), formula: stress_least < 0}, {formula: P_kern > Pu}]
    examples:
      - {given: {P_kern: 1000, Pu: 990}, expect: true}
      - {given: {P_kern: 1000, Pu: 1010}, expect: false}
      - {given: {stress_least: -0.1}, expect: true}
      - {given: {stress_least: 0}, expect: false}
  wall.bars_in_tension:
    title: {en: The bars come into tension, ko: 철근이 인장을 받는지 여부}
    formula: has_tension
    examples: [{given: {has_tension: false}, expect: false}]
  wall.has_compression:
    title: {en: Part of the gross section is in compression, ko: 전체 단면의 일부가 압축을 받는지 여부}
    cases: [{when: given(stress_most), formula: stress_most > 0}, {formula: P_kern > -Pu}]
    examples:
      - {given: {P_kern: 1000, Pu: -990}, expect: true}
      - {given: {P_kern: 1000, Pu: -1010}, expect: false}
      - {given: {stress_most: 0.1}, expect: true}
      - {given: {stress_most: 0}, expect: false}
