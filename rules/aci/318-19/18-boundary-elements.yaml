# The compressed ends of walls with `frame: special`.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

options:
  boundary_method:
    title: {en: Need for a boundary element, ko: 경계요소의 필요 여부 판정 방법}
    clause: 18.10.6
    methods:
      stress: {en: By stress, ko: 응력에 의한 방법}
      displacement: {en: By displacement, ko: 변위에 의한 방법}

quantities:
  stress_boundary:
    title: {en: Stress from which a boundary element is needed, ko: 경계요소가 필요한 응력}
    symbol: sigma_lim
    clause: 18.10.6
    unit: MPa
    cases:
      - {when: boundary_below, formula: 0.15*fck}
      - {formula: 0.2*fck}
    examples:
      - {given: {boundary_below: true, fck: 5000}, expect: 750}
      - {given: {boundary_below: false, fck: 5000}, expect: 1000}
  c_boundary_limit:
    title: {en: Neutral-axis depth from which a boundary element is needed, ko: 경계요소가 필요한 중립축 깊이}
    symbol: c_lim
    clause: 18.10.6
    unit: mm
    formula: lw/(600*1.5*max(delta_u/total_height, 0.005))
    examples:
      - {given: {lw: 180, delta_u: 10, total_height: 1000}, expect: 20}
      - {given: {lw: 180, delta_u: 1, total_height: 1000}, expect: 40}
  by_displacement:
    title: {en: The displacement decides, ko: 변위에 의한 방법의 적용 여부}
    clause: 18.10.6
    formula: boundary_method == "displacement" and total_height/lw >= 2
    examples:
      - {given: {boundary_method: displacement, total_height: 400, lw: 200}, expect: true}
      - {given: {boundary_method: displacement, total_height: 399, lw: 200}, expect: false}
  needs_boundary:
    title: {en: A boundary element is needed, ko: 경계요소의 필요 여부}
    clause: 18.10.6
    cases:
      - {when: by_displacement, formula: c_boundary >= c_boundary_limit}
      - {formula: stress_edge_most > stress_boundary}
    examples:
      - {given: {by_displacement: true, c_boundary: 20, c_boundary_limit: 20}, expect: true}
      - {given: {by_displacement: false, stress_edge_most: 1000, stress_boundary: 1000}, expect: false}
  has_heavy_end:
    title: {en: The end bars are heavy enough to need ties, ko: 단부 철근에 띠철근이 필요한지 여부}
    clause: 18.10.6
    formula: not at_flange and rho_end > 400*psi/fy_end
    examples:
      - {given: {at_flange: false, rho_end: 0.0067, fy_end: 60000}, expect: true}
      - {given: {at_flange: false, rho_end: 0.0066, fy_end: 60000}, expect: false}
  l_boundary:
    title: {en: Least length of the boundary element, ko: 경계요소의 최소 길이}
    symbol: l_be,min
    clause: 18.10.6
    unit: mm
    formula: max(c_boundary - 0.1*lw, c_boundary/2)
    examples:
      - {given: {c_boundary: 60, lw: 200}, expect: 40}
      - {given: {c_boundary: 30, lw: 200}, expect: 15}
  hx_boundary:
    title: {en: Greatest spacing of the tie legs, ko: 띠철근 가닥의 최대 간격}
    symbol: h_x
    clause: 18.10.6
    unit: mm
    formula: max(max(l_confined - cover - ds, 0)/(boundary_legs_x - 1), (h - 2*cover - ds)/(boundary_legs_y - 1))
    examples: [{given: {l_confined: 32, cover: 1.5, ds: 0.5, boundary_legs_x: 4, h: 12, boundary_legs_y: 2}, expect: 10}]
  s_boundary_bars:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: Tie spacing that keeps the end bars from buckling, ko: 단부 철근의 좌굴을 막는 띠철근 간격}
    symbol: s_b
    clause: 18.10.6
    unit: mm
    cases:
      - {when: fy_end <= fy_grade_60, formula: "min(6*db_confined, s_special_cap)"}
      - {formula: "min(5*db_confined, s_special_cap)"}
    examples:
      - {given: {fy_end: 60000, db_confined: 0.75}, expect: 4.5}
      - {given: {fy_end: 80000, db_confined: 1}, expect: 5}
  s_boundary_max:
    title: {en: Largest spacing of the end ties, ko: 단부 띠철근의 최대 간격}
    symbol: s_max
    clause: 18.10.6
    unit: mm
    cases:
      - {when: needs_boundary, formula: "min(h/3, s_boundary_bars, 2/3*s_special_cap + max(hx_cap - hx_boundary, 0)/3)"}
      - {formula: s_boundary_bars}
    examples:
      - {given: {needs_boundary: true, h: 12, s_boundary_bars: 6, hx_boundary: 8}, expect: 4}
      - {given: {needs_boundary: true, h: 24, s_boundary_bars: 6, hx_boundary: 11}, expect: 5}
      - {given: {needs_boundary: false, s_boundary_bars: 6}, expect: 6}
  hx_boundary_max:
    <<: *recalled
    title: {en: Largest spacing of the tie legs, ko: 띠철근 가닥의 간격 상한}
    symbol: h_x,max
    clause: 18.10.6
    unit: mm
    cases:
      - {when: needs_boundary, formula: "min(hx_cap, 2/3*h)"}
      - {formula: hx_cap}
    examples:
      - {given: {needs_boundary: true, h: 12}, expect: 8}
      - {given: {needs_boundary: false}, expect: 14}
  rho_boundary_min:
    title: {en: Least ratio of confining steel, ko: 최소 심부 구속 철근비}
    symbol: rho_min
    clause: 18.10.6
    formula: max(0.3*(l_confined*h/((l_confined - cover)*(h - 2*cover)) - 1), 0.09)*fck/min(fy_tie, fyt_spiral_max)
    examples:
      - {given: {l_confined: 18, h: 12, cover: 2, fck: 6000, fy_tie: 60000}, expect: 0.020625}
      - {given: {l_confined: 60, h: 30, cover: 1, fck: 6000, fy_tie: 60000}, expect: 0.009}
  Ash_boundary_min:
    title: {en: Least area of the legs, ko: 띠철근 가닥의 최소 단면적}
    symbol: A_sh,min
    clause: 18.10.6
    unit: mm2
    cases:
      - {when: is_across, formula: rho_boundary_min*s_end_ties*(l_confined - cover)}
      - {formula: rho_boundary_min*s_end_ties*(h - 2*cover)}
    examples:
      - {given: {is_across: true, rho_boundary_min: 0.01, s_end_ties: 4, l_confined: 32, cover: 2}, expect: 1.2}
      - {given: {is_across: false, rho_boundary_min: 0.01, s_end_ties: 4, h: 14, cover: 2}, expect: 0.4}

checks:
  wall.boundary_trigger:
    clause: 18.10.6
    note: {en: Above the limit a boundary element is needed., ko: 한계를 넘으면 경계요소가 필요합니다.}
    by_method:
      boundary_method.displacement:
        require: c_boundary < c_boundary_limit
        not_checked: [{when: not by_displacement, reason: {en: the wall is too squat for this method, ko: 낮은 벽체에는 이 방법을 쓸 수 없습니다}}]
    require: stress_edge <= stress_boundary
    examples:
      - {given: {stress_boundary: 1000, stress_edge: 1000}, expect: pass}
      - {given: {stress_boundary: 1000, stress_edge: 1010}, expect: fail}
  wall.boundary_length:
    clause: 18.10.6
    when: needs_boundary or has_heavy_end
    otherwise: {en: "no boundary element is needed, and the end bars are light", ko: 경계요소가 필요 없고 단부 철근이 적습니다}
    not_checked:
      - &flange {when: at_flange, reason: {en: the boundary element of a flange is not checked, ko: 플랜지의 경계요소는 검토하지 않습니다}}
    require: l_boundary <= l_confined
    examples:
      - {given: {needs_boundary: true, at_flange: false, l_boundary: 30, l_confined: 30}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, l_boundary: 30, l_confined: 29.5}, expect: fail}
  wall.boundary_width:
    clause: 18.10.6
    title: {en: Width of the boundary element, ko: 경계요소의 폭}
    for: boundary
    when: needs_boundary
    otherwise: &not_needed {en: no boundary element is needed, ko: 경계요소가 필요하지 않습니다}
    not_checked:
      - *flange
      - when: by_displacement and h < sqrt(0.025*c_boundary*lw)
        unless_failed: true
        reason: {en: "so thin a wall needs its drift capacity shown, which is not checked", ko: "얇은 벽체는 변위 능력을 확인해야 하며, 이는 검토하지 않습니다"}
    require: h >= lu/16
    examples:
      - {given: {needs_boundary: true, by_displacement: false, at_flange: false, lu: 192, h: 12}, expect: pass}
      - {given: {needs_boundary: true, by_displacement: false, at_flange: false, lu: 192, h: 11.9}, expect: fail}
  wall.boundary_spacing:
    clause: 18.10.6
    when: needs_boundary or has_heavy_end
    otherwise: {en: "no boundary element is needed, and the end bars are light", ko: 경계요소가 필요 없고 단부 철근이 적습니다}
    not_checked:
      - *flange
      - when: not needs_boundary and s_boundary_max < s_end_ties <= 4/3*s_boundary_max
        reason: {en: this spacing may do only away from the critical section, ko: 이 간격은 위험단면에서 떨어진 곳에만 쓸 수 있습니다}
    require: s_end_ties <= s_boundary_max
    examples:
      - {given: {needs_boundary: true, at_flange: false, s_boundary_max: 4, s_end_ties: 4}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, s_boundary_max: 4, s_end_ties: 4.1}, expect: fail}
  wall.boundary_legs:
    <<: *recalled
    clause: 18.10.6
    when: needs_boundary or has_heavy_end
    otherwise: {en: "no boundary element is needed, and the end bars are light", ko: 경계요소가 필요 없고 단부 철근이 적습니다}
    not_checked: [*flange]
    require: hx_boundary <= hx_boundary_max
    examples:
      - {given: {needs_boundary: true, at_flange: false, h: 12, hx_boundary: 8}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, h: 12, hx_boundary: 8.1}, expect: fail}
  wall.boundary_confinement:
    clause: 18.10.6
    when: needs_boundary
    otherwise: *not_needed
    not_checked: [*flange]
    require: Ash_boundary >= Ash_boundary_min
    examples:
      - {given: {needs_boundary: true, at_flange: false, Ash_boundary_min: 0.8, Ash_boundary: 0.8}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, Ash_boundary_min: 0.8, Ash_boundary: 0.79}, expect: fail}

left_out:
  - {members: [wall], title: {en: "In special walls: the height of a boundary element, its laps, and the anchorage of the web bars", ko: "특수구조벽체의 경계요소 높이, 이음, 복부철근의 정착"}}
