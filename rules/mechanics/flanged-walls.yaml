# The geometry of walls with legs, and of the ties at a wall's ends.
evidence: mechanics

quantities:
  wall.Ag:
    title: {en: Gross area, ko: 전체 단면적}
    unit: mm2
    cases: [{when: given(Ag_legs) and not is_leg, formula: Ag_legs}, {formula: b*h}]
    examples:
      - {given: {Ag_legs: 9e5, is_leg: false}, expect: 9e5}
      - {given: {Ag_legs: 9e5, is_leg: true, b: 3000, h: 200}, expect: 6e5}
  wall.rho_g:
    title: {en: Longitudinal steel ratio, ko: 축방향 철근비}
    cases: [{when: given(Ag_legs), formula: Ast_legs/Ag_legs}, {formula: Ast/Ag}]
    examples: [{given: {Ast_legs: 4500, Ag_legs: 9e5}, expect: 0.005}, {given: {Ast: 2400, Ag: 6e5}, expect: 0.004}]
  wall.pcp:
    title: {en: Perimeter, ko: 외부 둘레}
    unit: mm
    cases: [{when: given(pcp_legs), formula: pcp_legs}, {formula: 2*(b + h)}]
    examples: [{given: {pcp_legs: 9400}, expect: 9400}, {given: {b: 3000, h: 200}, expect: 6400}]
  overhang_wall:
    title: {en: Greatest overhang of a flange, ko: 플랜지의 최대 내민 길이}
    symbol: b_o
    unit: mm
    cases:
      - {when: My_analysis == 0, formula: overhang_x}
      - {when: Mx == 0, formula: overhang_y}
      - {formula: "max(overhang_x, overhang_y)"}
    examples:
      - {given: {Mx: 90, My_analysis: 0, overhang_x: 900, overhang_y: 2000}, expect: 900}
      - {given: {Mx: 0, My_analysis: 90, overhang_x: 2000, overhang_y: 900}, expect: 900}
      - {given: {Mx: 90, My_analysis: -5, overhang_x: 900, overhang_y: 2000}, expect: 2000}
  rho_web:
    title: {en: Steel ratio of the web, ko: 복부의 철근비}
    symbol: rho
    cases: [{when: is_vertical, formula: rho_v}, {formula: rho_h}]
    examples:
      - {given: {is_vertical: true, rho_v: 0.003, rho_h: 0.002}, expect: 0.003}
      - {given: {is_vertical: false, rho_v: 0.003, rho_h: 0.002}, expect: 0.002}
  boundary_legs_x:
    title: {en: Legs of the end ties through the thickness, ko: 두께 방향의 단부 띠철근 가닥 수}
    symbol: n_x
    cases:
      - {when: given(tie_legs), formula: tie_legs}
      - {formula: 2, give: end_ties.legs_x, at_best: floor(l_confined/(100*mm)) + 2}
    examples: [{given: {tie_legs: 5}, expect: 5}, {expect: 2}]
  boundary_legs_y:
    title: {en: Legs of the end ties along the wall, ko: 길이 방향의 단부 띠철근 가닥 수}
    symbol: n_y
    cases:
      - {when: given(tie_legs_along), formula: tie_legs_along}
      - {formula: 2, give: end_ties.legs_y, at_best: "max(floor(h/(150*mm)) + 1, 2)"}
    examples: [{given: {tie_legs_along: 3}, expect: 3}, {expect: 2}]
  Ash_boundary:
    title: {en: Area of the tie legs, ko: 횡방향 철근의 단면적}
    symbol: A_sh
    unit: mm2
    cases: [{when: is_across, formula: boundary_legs_x*A_tie_leg}, {formula: boundary_legs_y*A_tie_leg}]
    examples:
      - {given: {is_across: true, tie_legs: 5, A_tie_leg: 70}, expect: 350}
      - {given: {is_across: false, tie_legs_along: 3, A_tie_leg: 70}, expect: 210}
