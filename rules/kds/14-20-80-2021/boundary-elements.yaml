# The compressed ends of walls with `frame: special`.
standard: KDS 14 20 80
version: "2021"
evidence: text

options:
  boundary_method:
    title: {en: Test for a boundary element, ko: 특수경계요소의 판정 방법}
    note:
      en: "Unless it is set, a wall takes `displacement` if it has a `design_displacement`, and otherwise `stress`."
      ko: "지정하지 않으면 `design_displacement`가 있는 벽체는 `displacement`, 그 밖의 벽체는 `stress`로 판정합니다."
    clause: 4.7.6(1)
    methods:
      stress: {en: By stress, ko: 응력에 의한 판정}
      displacement: {en: By displacement, ko: 변위에 의한 판정}

quantities:
  stress_boundary:
    title: {en: Stress from which a boundary element is needed, ko: 특수경계요소가 필요한 응력}
    symbol: sigma_lim
    clause: 4.7.6(3)
    unit: MPa
    cases: [{when: boundary_below, formula: 0.15*fck}, {formula: 0.2*fck}]
    examples:
      - {given: {boundary_below: true, fck: 40}, expect: 6}
      - {given: {boundary_below: false, fck: 40}, expect: 8}
  c_boundary_limit:
    title: {en: Neutral-axis depth from which a boundary element is needed, ko: 특수경계요소가 필요한 중립축 깊이}
    symbol: c_lim
    clause: Eq. 4.7-2
    unit: mm
    formula: lw/(600*max(delta_u/total_height, 0.007))
    examples:
      - {given: {lw: 4200, delta_u: 400, total_height: 40 m}, expect: 700}
      - {given: {lw: 4200, delta_u: 100, total_height: 40 m}, expect: 1000}
  h_boundary:
    title: {en: "Height to be confined, from the critical section", ko: 위험단면부터 횡구속해야 하는 높이}
    symbol: h_be
    clause: 4.7.6(2)②
    unit: mm
    formula: max(lw, shear_span/4)
    examples:
      - {given: {lw: 4000, shear_span: 20 m}, expect: 5000}
      - {given: {lw: 4000, shear_span: 12 m}, expect: 4000}
  needs_boundary:
    title: {en: A special boundary element is needed, ko: 특수경계요소의 필요 여부}
    clause: 4.7.6(1)
    cases:
      - {when: boundary_method == "displacement", formula: c_boundary >= c_boundary_limit, clause: 4.7.6(2)①}
      - {formula: stress_edge_most >= stress_boundary, clause: 4.7.6(3)}
    examples:
      - {given: {boundary_method: displacement, c_boundary: 700, c_boundary_limit: 700}, expect: true}
      - {given: {boundary_method: displacement, c_boundary: 690, c_boundary_limit: 700}, expect: false}
      - {given: {boundary_method: stress, stress_edge_most: 8, stress_boundary: 8}, expect: true}
      - {given: {boundary_method: stress, stress_edge_most: 7.9, stress_boundary: 8}, expect: false}
  has_heavy_end:
    title: {en: The end bars need ties against buckling, ko: 단부 철근의 좌굴 방지용 횡방향 철근 필요 여부}
    clause: 4.7.6(5)①
    formula: not at_flange and rho_end > 2.8*MPa/fy_end
    examples:
      - {given: {at_flange: false, rho_end: 0.0071, fy_end: 400}, expect: true}
      - {given: {at_flange: false, rho_end: 0.007, fy_end: 400}, expect: false}
      - {given: {at_flange: true, rho_end: 0.02, fy_end: 400}, expect: false}
  l_boundary:
    title: {en: Length to be confined, ko: 경계요소의 소요 길이}
    symbol: l_be,req
    clause: 4.7.6(4)①
    unit: mm
    formula: max(c_boundary - 0.1*lw, c_boundary/2)
    examples:
      - {given: {c_boundary: 1200, lw: 4000}, expect: 800}
      - {given: {c_boundary: 600, lw: 4000}, expect: 300}
  hc_boundary_x:
    title: {en: Core along the wall, ko: 벽 길이 방향의 심부 치수}
    symbol: h_c,x
    clause: 4.5.4(1)②
    unit: mm
    formula: max(l_confined - cover - ds, 0)
    examples: [{given: {l_confined: 700, cover: 40, ds: 10}, expect: 650}]
  hc_boundary_y:
    title: {en: Core through the thickness, ko: 벽 두께 방향의 심부 치수}
    symbol: h_c,y
    clause: 4.5.4(1)②
    unit: mm
    formula: h - 2*cover - ds
    examples: [{given: {h: 300, cover: 40, ds: 10}, expect: 210}]
  hx_boundary:
    title: {en: Greatest distance between tie legs, ko: 횡방향 철근 가닥의 최대 간격}
    symbol: h_x
    clause: 4.5.4(3)
    unit: mm
    formula: max(hc_boundary_x/(boundary_legs_x - 1), hc_boundary_y/(boundary_legs_y - 1))
    examples:
      - {given: {hc_boundary_x: 900, boundary_legs_x: 4, hc_boundary_y: 210, boundary_legs_y: 2}, expect: 300}
      - {given: {hc_boundary_x: 600, boundary_legs_x: 4, hc_boundary_y: 420, boundary_legs_y: 3}, expect: 210}
  sx_boundary:
    title: {en: Tie spacing that the legs allow, ko: 가닥 간격에 따른 횡방향 철근 간격}
    symbol: s_x
    clause: Eq. 4.5-5
    unit: mm
    formula: min(max(100*mm + (350*mm - hx_boundary)/3, 100*mm), 150*mm)
    examples:
      - {given: {hx_boundary: 290}, expect: 120}
      - {given: {hx_boundary: 400}, expect: 100}
      - {given: {hx_boundary: 150}, expect: 150}
  s_boundary_max:
    title: {en: Largest spacing of the end ties, ko: 단부 횡방향 철근의 최대 간격}
    symbol: s_max
    unit: mm
    cases:
      - {when: needs_boundary, formula: "min(h/3, 6*db_confined, sx_boundary)", clause: 4.7.6(4)③}
      - {formula: 200*mm, clause: 4.7.6(5)①}
    examples:
      - {given: {needs_boundary: true, h: 300, db_confined: 22, sx_boundary: 150}, expect: 100}
      - {given: {needs_boundary: true, h: 450, db_confined: 22, sx_boundary: 150}, expect: 132}
      - {given: {needs_boundary: true, h: 450, db_confined: 22, sx_boundary: 110}, expect: 110}
      - {given: {needs_boundary: false}, expect: 200}
  Ash_boundary_min:
    title: {en: Least area of the tie legs, ko: 횡방향 철근의 최소 단면적}
    symbol: A_sh,min
    clause: Eq. 4.5-4
    unit: mm2
    cases:
      - {when: is_across, formula: "0.09*s_end_ties*hc_boundary_x*fck/min(fy_tie, 600*MPa)"}
      - {formula: "0.09*s_end_ties*hc_boundary_y*fck/min(fy_tie, 600*MPa)"}
    examples:
      - {given: {is_across: true, s_end_ties: 100, hc_boundary_x: 600, fck: 40, fy_tie: 400}, expect: 540}
      - {given: {is_across: true, s_end_ties: 100, hc_boundary_x: 600, fck: 40, fy_tie: 700}, expect: 360}
      - {given: {is_across: false, s_end_ties: 100, hc_boundary_y: 200, fck: 40, fy_tie: 700}, expect: 120}

checks:
  wall.boundary_trigger:
    clause: 4.7.6(3)
    note: {en: From the limit upward a boundary element is needed., ko: 한계값 이상이면 특수경계요소가 필요합니다.}
    require: stress_edge < stress_boundary
    show: [Pu, Mx]
    by_method:
      boundary_method.displacement:
        clause: 4.7.6(2)
        require: c_boundary < c_boundary_limit
        show: [h_boundary]
    examples:
      - {given: {boundary_method: stress, stress_edge: 7.9, stress_boundary: 8}, expect: pass}
      - {given: {boundary_method: stress, stress_edge: 8, stress_boundary: 8}, expect: fail}
      - {given: {boundary_method: displacement, c_boundary: 690, c_boundary_limit: 700}, expect: pass}
      - {given: {boundary_method: displacement, c_boundary: 700, c_boundary_limit: 700}, expect: fail}
  wall.boundary_length:
    clause: 4.7.6(4)①
    <<: &tied_end
      when: needs_boundary or has_heavy_end
      otherwise: {en: "no boundary element is needed, and the end bars are light", ko: 특수경계요소가 필요하지 않고 단부 철근비가 작습니다}
      not_checked: &at_flange
        - when: at_flange
          reason:
            en: "a flange needs a boundary element, over its effective width and 300 mm into the web (4.7.6(4)②)"
            ko: "플랜지의 유효폭 전체와 복부 쪽 300 mm에 특수경계요소가 필요합니다 (4.7.6(4)②)"
    require: l_boundary <= l_confined
    examples:
      - {given: {needs_boundary: true, at_flange: false, l_boundary: 800, l_confined: 800}, expect: pass}
      - {given: {needs_boundary: false, has_heavy_end: true, at_flange: false, l_boundary: 810, l_confined: 800}, expect: fail}
      - {given: {needs_boundary: true, at_flange: true, l_boundary: 800, l_confined: 0}, expect: not_checked}
      - {given: {needs_boundary: false, has_heavy_end: false}, expect: not_applicable}
  wall.boundary_spacing:
    clause: 4.7.6(4)③
    <<: *tied_end
    require: s_end_ties <= s_boundary_max
    examples:
      - {given: {needs_boundary: true, at_flange: false, s_end_ties: 100, s_boundary_max: 100}, expect: pass}
      - {given: {needs_boundary: false, has_heavy_end: true, at_flange: false, s_end_ties: 205}, expect: fail}
  wall.boundary_legs:
    clause: 4.5.4(3)
    <<: *tied_end
    require: hx_boundary <= 350*mm
    examples:
      - {given: {needs_boundary: true, at_flange: false, hx_boundary: 350}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, hx_boundary: 355}, expect: fail}
  wall.boundary_confinement:
    clause: 4.7.6(4)③
    when: needs_boundary
    otherwise: {en: no boundary element is needed, ko: 특수경계요소가 필요하지 않습니다}
    not_checked: *at_flange
    require: Ash_boundary >= Ash_boundary_min
    examples:
      - {given: {needs_boundary: true, at_flange: false, Ash_boundary: 540, Ash_boundary_min: 540}, expect: pass}
      - {given: {needs_boundary: true, at_flange: false, Ash_boundary: 530, Ash_boundary_min: 540}, expect: fail}

left_out:
  - clause: 4.7.6(4)④ to ⑥, (5)②
    members: [wall]
    title:
      en: "In special walls, the run of the end ties into the support, the anchorage of the horizontal bars, and splices"
      ko: "특수구조벽체 단부 횡방향 철근의 받침부 연장, 수평철근의 정착, 철근의 이음"
