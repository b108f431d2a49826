standard: KDS 14 20 30
version: "2021"
evidence: text

tables:
  divisor_plate_outer:
    title: {en: "Span over least thickness, outer panel", ko: "최소 두께에 대한 경간의 비 (지판이 없는 외부 슬래브)"}
    <<: &by_grade {symbol: k_h, clause: Table 4.2-3, by: fy_highest, by_unit: MPa, below: hold}
    rows: [[300, 32], [350, 31], [400, 30], [500, 28], [600, 26]]
    examples: [{given: {fy_highest: 325}, expect: 31.5}, {given: {fy_highest: 450}, expect: 29}, {given: {fy_highest: 600}, expect: 26}]
  divisor_plate_inner:
    title: {en: "Span over least thickness, inner panel or edge beams", ko: "최소 두께에 대한 경간의 비 (지판이 없는 내부 또는 테두리보가 있는 슬래브)"}
    <<: *by_grade
    rows: [[300, 35], [350, 34], [400, 33], [500, 31], [600, 29]]
    examples: [{given: {fy_highest: 325}, expect: 34.5}, {given: {fy_highest: 450}, expect: 32}, {given: {fy_highest: 600}, expect: 29}]
  divisor_drop_outer:
    title: {en: "Span over least thickness, outer panel with drops", ko: "최소 두께에 대한 경간의 비 (지판이 있는 외부 슬래브)"}
    <<: *by_grade
    rows: [[300, 35], [350, 34], [400, 33], [500, 31], [600, 29]]
    examples: [{given: {fy_highest: 325}, expect: 34.5}, {given: {fy_highest: 450}, expect: 32}, {given: {fy_highest: 600}, expect: 29}]
  divisor_drop_inner:
    title: {en: "Span over least thickness, inner panel or edge beams, with drops", ko: "최소 두께에 대한 경간의 비 (지판이 있는 내부 또는 테두리보가 있는 슬래브)"}
    <<: *by_grade
    rows: [[300, 39], [350, 37.5], [400, 36], [500, 33], [600, 31]]
    examples: [{given: {fy_highest: 325}, expect: 38.25}, {given: {fy_highest: 450}, expect: 34.5}, {given: {fy_highest: 600}, expect: 31}]

quantities:
  two_way_slab.k_edge:
    title: {en: Increase for a flexible edge beam, ko: 테두리보의 강성이 작을 때의 할증}
    symbol: k_e
    clause: 4.2.2(3)③
    cases:
      - {when: on_walls, formula: "1.0"}
      - {when: (ends_short < 2 and alpha_edge_short < 0.8) or (ends_long < 2 and alpha_edge_long < 0.8), formula: "1.1"}
      - {formula: "1.0"}
    examples:
      - {given: {on_walls: true}, expect: 1}
      - {given: {on_walls: false, ends_short: 1, ends_long: 2, alpha_edge_short: 0.79, alpha_edge_long: 0.9}, expect: 1.1}
      - {given: {on_walls: false, ends_short: 2, ends_long: 1, alpha_edge_short: 0.9, alpha_edge_long: 0.79}, expect: 1.1}
      - {given: {on_walls: false, ends_short: 1, ends_long: 1, alpha_edge_short: 0.8, alpha_edge_long: 0.8}, expect: 1}
      - {given: {on_walls: false, ends_short: 2, ends_long: 2, alpha_edge_short: 0.5, alpha_edge_long: 0.5}, expect: 1}
  two_way_slab.h_least:
    title: &least {en: Least thickness without a deflection calculation, ko: 처짐을 계산하지 않는 경우의 최소 두께}
    symbol: h_min
    unit: mm
    cases:
      - when: m_panel < 0.5
        unknown: &too_long {en: the least thicknesses hold only for panels up to twice as long as wide, ko: 최소 두께 규정은 변장비가 2 이하인 슬래브에만 적용됩니다}
        clause: 4.2.2(1)
      - when: on_walls or alpha_m >= 2.0
        formula: max(k_edge*l_long*(800 + fy_highest/(1.4*MPa))/(36000 + 9000/m_panel), 90*mm)
        clause: Eq. 4.2-6
      - when: alpha_m > 0.2
        formula: max(k_edge*l_long*(800 + fy_highest/(1.4*MPa))/(36000 + 5000/m_panel*(alpha_m - 0.2)), 120*mm)
        clause: Eq. 4.2-5
      - {when: ends_short + ends_long < 4, formula: "max(l_long/divisor_plate_outer, 120*mm)", clause: 4.2.2(2)}
      - {formula: "max(l_long/divisor_plate_inner, 120*mm)", clause: 4.2.2(2)}
    examples:
      - {given: {m_panel: 0.49}, expect: unknown}
      - {given: {m_panel: 0.5, on_walls: true, l_long: 5400, fy_highest: 420}, expect: 110}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 2, k_edge: 1, l_long: 3000, fy_highest: 420}, expect: 90}
      - {given: {m_panel: 0.5, on_walls: false, alpha_m: 1.2, k_edge: 1.1, l_long: 6900, fy_highest: 420}, expect: 181.5}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 1.98, k_edge: 1, l_long: 3000, fy_highest: 420}, expect: 120}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 2, ends_long: 1, l_long: 6000, fy_highest: 400}, expect: 200}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 2, ends_long: 2, l_long: 6600, fy_highest: 400}, expect: 200}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.1, ends_short: 0, ends_long: 0, l_long: 3000, fy_highest: 400}, expect: 120}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.1, ends_short: 2, ends_long: 2, l_long: 3000, fy_highest: 400}, expect: 120}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.205, k_edge: 1, l_long: 6000, fy_highest: 420}, expect: 183.21}
  flat_slab.has_bare_edge:
    title: {en: A panel has a free edge without a beam, ko: 테두리보가 없는 외부 슬래브 여부}
    note: {en: A column beside a free edge has an outer panel., ko: 자유단에 접한 기둥의 패널은 외부 슬래브로 봅니다.}
    clause: Table 4.2-3
    formula: panel == "exterior" or (panel == "interior" and given(edge_distance) and edge_distance <= edge_reach)
    examples:
      - {given: {panel: exterior}, expect: true}
      - {given: {panel: interior}, expect: false}
      - {given: {panel: interior, edge_distance: 800, h: 200}, expect: true}
      - {given: {panel: edge_beam, edge_distance: 0, h: 200}, expect: false}
      - {given: {panel: interior, edge_distance: 900, h: 200}, expect: false}
  flat_slab.h_least:
    title: *least
    symbol: h_min
    clause: 4.2.2(2)
    unit: mm
    cases:
      - {when: "max(span_x, span_y) > 2*min(span_x, span_y)", unknown: *too_long, clause: 4.2.2(1)}
      - {when: drop_counts and has_bare_edge, formula: "max(ln/divisor_drop_outer, 100*mm)"}
      - {when: drop_counts, formula: "max(ln/divisor_drop_inner, 100*mm)"}
      - {when: has_bare_edge, formula: "max(ln/divisor_plate_outer, 120*mm)"}
      - {formula: "max(ln/divisor_plate_inner, 120*mm)"}
    examples:
      - {given: {span_x: 8100, span_y: 4000}, expect: unknown}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: true, has_bare_edge: true, ln: 6600, fy_highest: 400}, expect: 200}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: true, has_bare_edge: true, ln: 3000, fy_highest: 400}, expect: 100}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: true, has_bare_edge: false, ln: 7200, fy_highest: 400}, expect: 200}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: true, has_bare_edge: false, ln: 3000, fy_highest: 400}, expect: 100}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: false, has_bare_edge: true, ln: 6000, fy_highest: 400}, expect: 200}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: false, has_bare_edge: true, ln: 3000, fy_highest: 400}, expect: 120}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: false, has_bare_edge: false, ln: 6600, fy_highest: 400}, expect: 200}
      - {given: {span_x: 8000, span_y: 4000, drop_counts: false, has_bare_edge: false, ln: 3000, fy_highest: 400}, expect: 120}
      - {given: {span_x: 8100, span_y: 4000, drop_counts: true, has_bare_edge: true, ln: 6600, fy_highest: 400}, expect: unknown}

checks:
  two_way_slab.min_thickness:  # Least thickness
    also: [flat_slab]
    clause: 4.2.2
    not_checked:
      - when: h < h_least
        reason:
          en: a thinner slab is permitted only on a calculated deflection, which is not made for two-way slabs
          ko: 더 얇은 슬래브는 처짐 계산으로 확인해야 하며, 2방향 슬래브의 처짐은 계산하지 않습니다
    require: h_least <= h
    examples:
      - {given: {h: 150, h_least: 150}, expect: pass}
      - {given: {h: 148, h_least: 150}, expect: not_checked}
      - {given: {h: 152, h_least: 150}, expect: pass}

left_out:
  - {clause: 4.2.2(4), members: [two_way_slab, flat_slab], title: {en: Calculated deflection of two-way slabs, ko: 2방향 슬래브의 처짐 계산}}
