# Statics of footings and pile caps. Moments and shears are totals over the width.
evidence: mechanics

quantities:
  weight_factor:
    title: {en: Factor on the pad's weight, ko: 기초판 자중의 하중계수}
    symbol: gamma_w
    cases:
      - {when: given(dead_factor), formula: dead_factor}
      - {when: is_service and (is_heavy or not given(dead_least) or dead_least >= 1), formula: 1}
      - when: is_service
        formula: dead_least
        give: loads
        at_best: 1
        note: &light {en: "The combination is ready-made, so the edition's least factor is tried.", ko: 입력된 조합이므로 기준의 최소 하중계수를 씁니다.}
      - when: is_heavy
        formula: dead_most
        give: loads
        at_best: dead_least
        note: {en: "The combination is ready-made, so the edition's greatest factor is tried.", ko: 입력된 조합이므로 기준의 최대 하중계수를 씁니다.}
      - {formula: dead_least, give: loads, at_best: dead_most, note: *light}
    examples:
      - {given: {dead_factor: 1.2}, expect: 1.2}
      - {given: {is_service: true, is_heavy: false, dead_least: 0.6, dead_most: 1}, expect: 0.6}
      - {given: {is_service: false, is_heavy: true, dead_least: 0.9, dead_most: 1.4}, expect: 1.4}
  w_pad:
    title: {en: "Weight of the pad and what lies on it, for each unit of area", ko: 기초판과 상재하중의 단위 면적당 무게}
    symbol: w
    unit: kPa
    cases:
      - {when: given(water_height) and is_wet, formula: weight_factor*(unit_weight*h + surcharge) - water_factor*water_weight*water_height}
      - {formula: weight_factor*(unit_weight*h + surcharge)}
    examples:
      - {given: {weight_factor: 1, unit_weight: 24, h: 500, surcharge: 10}, expect: 22}
      - {given: {weight_factor: 1, unit_weight: 24, h: 500, surcharge: 10, water_height: 1 m, is_wet: true, water_factor: 2}, expect: 2.38}
  q_allowed:
    title: {en: Soil pressure that is allowed, ko: 적용하는 허용지지력}
    symbol: q_all
    unit: kPa
    cases:
      - {when: given(allowable_bearing), formula: allowable_bearing}
      - {unknown: {en: "`allowable_bearing` is not given", ko: "`allowable_bearing` 입력이 없습니다"}, give: allowable_bearing, at_best: 20*MPa}
    examples: [{given: {allowable_bearing: 200}, expect: 200}]
  pile_cap.R_pull:
    title: {en: Pull that a pile may take, ko: 적용하는 말뚝의 허용인발력}
    symbol: R_t
    unit: kN
    cases:
      - {when: uplift_is_given, formula: uplift_capacity}
      - {formula: 0, give: piles.uplift_capacity, at_best: pile_capacity}
    examples: [{given: {uplift_is_given: true, uplift_capacity: 150}, expect: 150}, {given: {uplift_is_given: false}, expect: 0}]
  N_base:
    title: {en: Vertical force at the base, ko: 기초 밑면의 연직력}
    symbol: N
    unit: kN
    formula: P_col + w_pad*A_plan
    examples: [{given: {P_col: 1000, w_pad: 20, lx: 2 m, ly: 3 m}, expect: 1120}]
  M_base_x:
    title: {en: Moment about x at the base, ko: 기초 밑면의 x축 모멘트}
    symbol: M_bx
    unit: kN*m
    cases:
      - {when: given(x_col) and not on_piles, formula: M_foot_x + P_col*y_col}
      - {when: given(x_col) and with_weight, formula: M_foot_x - w_pad*A_plan*y_col}
      - {when: (Mx_col < 0 and not opposed_x) or (Mx_col >= 0 and opposed_x), formula: Mx_col - abs(Vy_col)*h}
      - {formula: Mx_col + abs(Vy_col)*h}
    examples:
      - {given: {opposed_x: false, Mx_col: -100, Vy_col: 40, h: 500}, expect: -120}
      - {given: {on_piles: false, x_col: 200, y_col: 200, M_foot_x: -50, P_col: 1000}, expect: 150}
      - {given: {on_piles: true, with_weight: true, x_col: 200, y_col: 200, M_foot_x: 50, w_pad: 20, A_plan: 5 m2}, expect: 30}
  M_base_y:
    title: {en: Moment about y at the base, ko: 기초 밑면의 y축 모멘트}
    symbol: M_by
    unit: kN*m
    cases:
      - {when: given(x_col) and not on_piles, formula: M_foot_y + P_col*x_col}
      - {when: given(x_col) and with_weight, formula: M_foot_y - w_pad*A_plan*x_col}
      - {when: (My_col < 0 and not opposed_y) or (My_col >= 0 and opposed_y), formula: My_col - abs(Vx_col)*h}
      - {formula: My_col + abs(Vx_col)*h}
    examples:
      - {given: {opposed_y: false, My_col: -100, Vx_col: 40, h: 500}, expect: -120}
      - {given: {on_piles: false, x_col: 200, y_col: 200, M_foot_y: -50, P_col: 1000}, expect: 150}
      - {given: {on_piles: true, with_weight: true, x_col: 200, y_col: 200, M_foot_y: 50, w_pad: 20, A_plan: 5 m2}, expect: 30}
  M_joint_x:
    title: {en: Moment about x that passes from the column into the pad, ko: 기둥에서 기초판으로 전달되는 x축 모멘트}
    symbol: M_jx
    unit: kN*m
    cases:
      - {when: given(x_col), formula: M_foot_x - P_col*y_perimeter - M_inside_x}
      - {formula: M_base_x}
    examples:
      - {given: {M_base_x: 100}, expect: 100}
      - {given: {x_col: 500, M_foot_x: 10, P_col: 1000, y_perimeter: -200, M_inside_x: 30}, expect: 180}
  pile_cap.M_joint_x:
    cases:
      - {when: given(x_col), formula: M_held_x - N_piles*y_perimeter - M_inside_x}
      - {formula: M_held_x}
    examples:
      - {given: {M_held_x: 80}, expect: 80}
      - {given: {x_col: 500, M_held_x: 10, N_piles: 1000, y_perimeter: -200, M_inside_x: 30}, expect: 180}
  M_joint_y:
    title: {en: Moment about y that passes from the column into the pad, ko: 기둥에서 기초판으로 전달되는 y축 모멘트}
    symbol: M_jy
    unit: kN*m
    cases:
      - {when: given(x_col), formula: M_foot_y - P_col*x_perimeter - M_inside_y}
      - {formula: M_base_y}
    examples:
      - {given: {M_base_y: 100}, expect: 100}
      - {given: {x_col: 500, M_foot_y: 10, P_col: 1000, x_perimeter: -200, M_inside_y: 30}, expect: 180}
  pile_cap.M_joint_y:
    cases:
      - {when: given(x_col), formula: M_held_y - N_piles*x_perimeter - M_inside_y}
      - {formula: M_held_y}
    examples:
      - {given: {M_held_y: 80}, expect: 80}
      - {given: {x_col: 500, M_held_y: 10, N_piles: 1000, x_perimeter: -200, M_inside_y: 30}, expect: 180}
  e_x:
    title: {en: Eccentricity along x, ko: x 방향 편심}
    unit: mm
    cases:
      - {when: N_base > 0, formula: abs(M_base_y)/N_base}
      - {formula: inf}
    examples: [{given: {M_base_y: -100, N_base: 500}, expect: 200}]
  e_y:
    title: {en: Eccentricity along y, ko: y 방향 편심}
    unit: mm
    cases:
      - {when: N_base > 0, formula: abs(M_base_x)/N_base}
      - {formula: inf}
    examples: [{given: {M_base_x: -100, N_base: 500}, expect: 200}]
  overturns:
    title: {en: The resultant is outside the base, ko: 합력이 기초 밑면을 벗어나는지 여부}
    formula: e_x >= lx/2 or e_y >= ly/2
    examples: [{given: {e_x: 1000, e_y: 0, lx: 2 m, ly: 2 m}, expect: true}]
  lifts:
    title: {en: Part of the base lifts off, ko: 기초 밑면의 들뜸 여부}
    formula: e_x/lx + e_y/ly > 1/6
    examples: [{given: {e_x: 200, e_y: 200, lx: 2 m, ly: 2 m}, expect: true}]
  footing.q_max:
    title: {en: Greatest soil pressure, ko: 최대 지반 반력}
    unit: kPa
    also: [combined_footing]
    cases:
      - {when: overturns, formula: inf, note: {en: The footing overturns or is pulled up., ko: 기초가 전도하거나 들립니다.}}
      - {when: not lifts, formula: N_base/(lx*ly)*(1 + 6*e_x/lx + 6*e_y/ly)}
      - {when: e_y == 0, formula: 2*N_base/(3*ly*(lx/2 - e_x))}
      - {when: e_x == 0, formula: 2*N_base/(3*lx*(ly/2 - e_y))}
      - {formula: q_corner}
    examples: [{given: {N_base: 400, lx: 2 m, ly: 2 m, e_x: 100, e_y: 100}, expect: 160}, {given: {N_base: 300, lx: 2 m, ly: 2 m, e_x: 500, e_y: 0}, expect: 200}]
  overhang_pad:
    title: {en: Projection beyond the column, ko: 기둥면에서의 내민 길이}
    symbol: l_a
    unit: mm
    cases:
      - {when: given(col_shift), formula: (l_pad - c_col)/2 - col_shift}
      - {formula: (l_pad - c_col)/2}
    examples:
      - {given: {l_pad: 2600, c_col: 500}, expect: 1050}
      - {given: {l_pad: 2600, c_col: 500, col_shift: -300}, expect: 1350}
  e_along:
    title: {en: Eccentricity in this direction, ko: 이 방향의 편심}
    symbol: e
    unit: mm
    cases:
      - {when: is_x, formula: e_x}
      - {formula: e_y}
    examples: [{given: {is_x: true, e_x: 100}, expect: 100}]
  e_across:
    title: {en: Eccentricity across this direction, ko: 직각 방향의 편심}
    symbol: e_t
    unit: mm
    cases:
      - {when: is_x, formula: e_y}
      - {formula: e_x}
    examples: [{given: {is_x: true, e_y: 100}, expect: 100}]
  q_edge:
    title: {en: Mean soil pressure along the heavier edge, ko: 반력이 큰 쪽 끝의 평균 지반 반력}
    unit: kPa
    cases:
      - {when: not lifts, formula: N_base/(l_pad*b)*(1 + 6*e_along/l_pad)}
      - {formula: 2*N_base/(3*b*(l_pad/2 - e_along))}
    examples: [{given: {lifts: false, N_base: 400, l_pad: 2 m, b: 2 m, e_along: 100}, expect: 130}]
  q_slope:
    title: {en: Fall of the pressure from that edge, ko: 지반 반력의 기울기}
    symbol: q'
    unit: kN/m3
    cases:
      - {when: not lifts, formula: 12*N_base*e_along/(b*l_pad**3)}
      - {formula: q_edge/(3*(l_pad/2 - e_along))}
    examples: [{given: {lifts: false, N_base: 400, l_pad: 2 m, b: 2 m, e_along: 100}, expect: 30}]
  closed_form:
    title: {en: The pressure has a closed form over the whole projection, ko: 내민 부분의 반력을 공식으로 구할 수 있는지 여부}
    formula: not lifts or (e_across == 0 and 3*(l_pad/2 - e_along) >= overhang_pad)
    examples: [{given: {lifts: true, e_across: 0, l_pad: 2 m, e_along: 900, overhang_pad: 800}, expect: false}]
  footing.Mu:
    title: {en: Factored moment at the column's face, ko: 기둥면의 계수휨모멘트}
    unit: kN*m
    cases:
      - {when: overturns, formula: inf}
      - {when: given(col_shift), formula: "max(M_side, 0)"}
      - {when: closed_form, formula: "max(b*overhang_pad**2*((q_edge - w_pad)/2 - q_slope*overhang_pad/6), 0)"}
      - {formula: "max(M_soil_lifted - w_pad*b*overhang_pad**2/2, 0)"}
    examples:
      - {given: {overturns: false, closed_form: true, b: 2 m, overhang_pad: 1 m, q_edge: 130, w_pad: 10, q_slope: 30}, expect: 110}
      - {given: {overturns: false, col_shift: 200, M_side: -5}, expect: 0}
  shear_offset:
    title: {en: Distance from the column's face to the section for shear, ko: 기둥면에서 전단 위험단면까지의 거리}
    symbol: x_V
    unit: mm
    cases:
      - {when: P_col < 0, formula: 0, note: {en: "The column pulls, so the section is at its face.", ko: 기둥이 인장을 받으므로 기둥면에서 검토합니다.}}
      - {formula: shear_distance}
    examples: [{given: {P_col: 100, d: 500}, expect: 500}]
  shear_reach:
    title: {en: Projection beyond the section for shear, ko: 전단 위험단면 밖의 길이}
    symbol: a_V
    unit: mm
    formula: max(overhang_pad - shear_offset, 0)
    examples: [{given: {overhang_pad: 1050, shear_offset: 500}, expect: 550}]
  footing.V_heavy:
    title: {en: Factored shear on the heavier side, ko: 반력이 큰 쪽의 계수전단력}
    symbol: V_u,1
    unit: kN
    cases:
      - {when: closed_form, formula: b*shear_reach*abs(q_edge - w_pad - q_slope*shear_reach/2)}
      - {formula: abs(V_soil_lifted - w_pad*b*shear_reach)}
    examples: [{given: {closed_form: true, b: 2 m, shear_reach: 1 m, q_edge: 130, w_pad: 10, q_slope: 30}, expect: 210}]
  footing.V_light:
    title: {en: Factored shear on the lighter side, ko: 반력이 작은 쪽의 계수전단력}
    symbol: V_u,2
    unit: kN
    cases:
      - {when: lifts, formula: abs(V_light_lifted - w_pad*b*shear_reach)}
      - {formula: b*shear_reach*abs(q_edge - w_pad - q_slope*(l_pad - shear_reach/2))}
    examples: [{given: {lifts: false, b: 2 m, shear_reach: 1 m, l_pad: 3 m, q_edge: 80, w_pad: 50, q_slope: 20}, expect: 40}]
  footing.Vu:
    title: {en: Factored one-way shear, ko: 1방향 계수전단력}
    unit: kN
    cases:
      - {when: overturns, formula: inf}
      - {when: given(col_shift) and is_heavier_side, formula: V_heavy}
      - {when: given(col_shift), formula: V_light}
      - {when: P_col >= 0 and not lifts, formula: V_heavy}
      - {formula: "max(V_heavy, V_light)"}
    examples:
      - {given: {overturns: false, P_col: -10, V_heavy: 80, V_light: 180}, expect: 180}
      - {given: {overturns: false, col_shift: 200, is_heavier_side: false, V_light: 70}, expect: 70}
  footing.M_hogging:
    title: {en: Hogging moment on the lighter side, ko: 반력이 작은 쪽의 부모멘트}
    symbol: M_u,top
    unit: kN*m
    cases:
      - {when: overturns, formula: w_pad*b*overhang_pad**2/2}
      - {when: given(col_shift), formula: -M_side}
      - {when: lifts, formula: w_pad*b*overhang_pad**2/2 - M_light_lifted}
      - {formula: b*overhang_pad**2*((w_pad - q_edge + q_slope*l_pad)/2 - q_slope*overhang_pad/6)}
    examples:
      - {given: {overturns: false, lifts: true, w_pad: 20, b: 2 m, overhang_pad: 1 m, M_light_lifted: 5}, expect: 15}
      - {given: {overturns: false, col_shift: 200, M_side: -5}, expect: 5}
  open_sides:
    title: {en: Sides of the perimeter that are free edges, ko: 자유단에 접한 위험단면 변의 수}
    symbol: n_open
    cases:
      - {when: given(free_sides), formula: free_sides}
      - {formula: 0}
    examples:
      - {expect: 0}
      - {given: {free_sides: 1}, expect: 1}
  beta_column:
    title: {en: Long over short side of the loaded area, ko: 재하면의 장단변비}
    symbol: beta_c
    formula: max(cx, cy)/min(cx, cy)
    examples: [{given: {cx: 400, cy: 800}, expect: 2}]
  punches:
    title: {en: The punching perimeter lies inside the pad, ko: 뚫림전단 위험단면이 기초판 안에 있는지 여부}
    cases:
      - {when: given(perimeter_fits), formula: perimeter_holds}
      - {formula: cx + 2*punching_offset < lx and cy + 2*punching_offset < ly}
    examples:
      - {given: {cx: 500, cy: 1000, d: 500, lx: 2 m, ly: 1 m}, expect: false}
      - {given: {perimeter_fits: true, perimeter_holds: true}, expect: true}
  rho_pad:
    title: {en: Mean ratio of the bottom bars, ko: 하부철근의 평균 철근비}
    symbol: rho
    formula: (as_x + as_y)/(2*d)
    examples: [{given: {as_x: 2, as_y: 3, d: 500}, expect: 0.005}]
  footing.V_punch:
    title: {en: Factored punching shear, ko: 계수 뚫림전단력}
    symbol: V_u
    unit: kN
    also: [combined_footing]
    cases:
      - {when: given(x_col), formula: abs(P_col - V_relief)}
      - {when: overturns, formula: abs(P_col) + w_pad*A_relief}
      - {when: lifts, formula: abs(P_col - (q_middle - w_pad)*A_relief)}
      - {formula: abs(P_col)*(1 - A_relief/(lx*ly))}
    examples:
      - {given: {overturns: false, lifts: false, P_col: 1000, A_relief: 1 m2, lx: 2 m, ly: 2 m}, expect: 750}
      - {given: {x_col: 500, P_col: 1000, V_relief: 240}, expect: 760}
  pile_cap.N_piles:
    title: {en: Vertical force on the piles, ko: 말뚝에 작용하는 연직력}
    symbol: N_p
    unit: kN
    cases:
      - {when: with_weight, formula: N_base}
      - {formula: P_col, note: {en: The cap's own weight is added in a separate check., ko: 기초판의 자중은 별도 항목에서 고려합니다.}}
    examples: [{given: {with_weight: false, P_col: 4000}, expect: 4000}]
  pile_cap.Mu:
    title: {en: Factored moment at the column's face, ko: 기둥면의 계수휨모멘트}
    unit: kN*m
    cases:
      - {when: with_weight, formula: "max(M_piles - M_weight, 0)"}
      - {formula: "max(M_piles, 0)"}
    examples: [{given: {with_weight: false, M_piles: 600}, expect: 600}]
  pile_cap.M_hogging:
    title: {en: Hogging moment from piles in tension, ko: 인발 말뚝에 의한 부모멘트}
    symbol: M_u,top
    unit: kN*m
    cases:
      - when: M_pulled > 0
        formula: max(M_weight - M_piles, w_pad*b*l_pulled**2/2 + M_pulled)
        note: {en: "Outer piles pull, so the sections over the inner piles are tried as well as the face.", ko: 바깥 말뚝이 인발을 받으므로 기둥면과 함께 안쪽 말뚝 위치의 단면도 검토합니다.}
      - when: is_stocky and (M_piles == 0 or (M_piles > 0 and R_beyond >= w_pad*A_overhang))
        formula: 0
        note: {en: "The projection is stocky, and no pile pulls on it or lets it hang.", ko: 내민 부분이 짧고 이를 끌어내리는 말뚝이 없습니다.}
      - {formula: M_weight - M_piles}
    examples:
      - {given: {M_pulled: 0, M_piles: -60, R_beyond: -100, h: 800, w_pad: 20, b: 2 m, overhang_pad: 1 m}, expect: 80}
      - {given: {M_pulled: 50, l_pulled: 1 m, M_piles: 90, w_pad: 20, b: 2 m, overhang_pad: 2 m}, expect: 70}
  pile_cap.Vu:
    title: {en: Factored one-way shear, ko: 1방향 계수전단력}
    unit: kN
    cases:
      - {when: with_weight, formula: abs(V_piles - w_pad*A_sheared)}
      - {formula: abs(V_piles)}
    examples: [{given: {with_weight: true, V_piles: -60, w_pad: 20, b: 2 m, shear_reach: 500}, expect: 80}]
  pile_cap.V_punch:
    title: {en: Factored punching shear, ko: 계수 뚫림전단력}
    symbol: V_u
    unit: kN
    cases:
      - when: at_pile
        formula: max(R_max - column_share*max(P_col, 0), column_share*min(P_col, 0) - R_min, 0)
        note: {en: The column's load inside the perimeter does not cross it., ko: 위험단면 안에 작용하는 기둥 하중은 뺍니다.}
      - {when: with_weight and given(A_enclosed), formula: abs(V_piles_around - w_pad*(A_plan - A_enclosed))}
      - {when: with_weight, formula: abs(V_piles_around - w_pad*(lx*ly - (cx + 2*punching_offset)*(cy + 2*punching_offset)))}
      - {formula: abs(V_piles_around)}
    examples:
      - {given: {at_pile: true, R_max: 900, R_min: 100, column_share: 0.1, P_col: 2000}, expect: 700}
      - {given: {at_pile: false, with_weight: true, V_piles_around: 900, w_pad: 20, A_plan: 5 m2, A_enclosed: 2 m2}, expect: 840}
  pile_cap.side_pile:
    title: {en: A quarter of the circular perimeter round a pile, ko: 말뚝 주위 원형 위험단면 둘레의 1/4}
    symbol: b_p
    unit: mm
    formula: pi*(d_pile + 2*punching_offset)/4
    examples: [{given: {d_pile: 500, d: 800}, expect: 1021.0}]
  pile_cap.open_sides:
    cases:
      - {when: given(pile_edges), formula: pile_edges}
      - {when: given(free_sides), formula: free_sides}
      - {when: not at_pile, formula: 0}
      - {when: "edge_x + edge_y + side_pile <= min(2*side_pile + 2*min(edge_x, edge_y), 4*side_pile)", formula: 2}
      - {when: "min(edge_x, edge_y) < side_pile", formula: 1}
      - {formula: 0}
    examples:
      - {given: {at_pile: true, edge_x: 650, edge_y: 650, side_pile: 1200}, expect: 2}
      - {given: {pile_edges: 2}, expect: 2}
      - {given: {free_sides: 1}, expect: 1}
  pile_cap.beta_column:
    cases:
      - {when: at_pile, formula: 1}
      - {formula: "max(cx, cy)/min(cx, cy)"}
    examples: [{given: {at_pile: true}, expect: 1}]

checks:
  pile_cap.cross_moment:
    title: {en: Moment that the piles cannot hold, ko: 말뚝이 저항하지 못하는 모멘트}
    for: all_loads
    only_if: M_cross > 0 and M_cross >= M_cross_max
    require: M_cross <= 0
    exempt:
      - {when: tie_beams, reason: {en: tie beams hold this moment; design them for it, ko: 이 모멘트는 지중보가 부담하므로 지중보 설계에 반영하십시오}}
    not_checked:
      - when: not tie_beams
        give: tie_beams
        reason: {en: "one pile, or one line of piles, cannot hold this moment; give `tie_beams: true` if beams do", ko: "말뚝이 하나이거나 일렬이어서 이 모멘트에 저항할 수 없습니다. 지중보가 부담하면 `tie_beams: true`를 입력하십시오"}
    examples:
      - {given: {M_cross: 1, M_cross_max: 1, tie_beams: false}, expect: not_checked}
      - {given: {M_cross: 1, M_cross_max: 1, tie_beams: true}, expect: not_applicable}
