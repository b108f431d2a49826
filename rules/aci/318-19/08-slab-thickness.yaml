# The least thickness of slabs that span two ways.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

tables:
  divisor_plate_outer:
    title: {en: "Span over least thickness, outer panel", ko: "최소 두께에 대한 경간의 비 (외부 슬래브)"}
    symbol: k_h
    clause: Table 8.3.1.1
    by: fy_table
    by_unit: psi
    rows: [[40000, 33], [60000, 30], [80000, 27]]
    below: hold
    examples: [{given: {fy_table: 50000 psi}, expect: 31.5}, {given: {fy_table: 70000 psi}, expect: 28.5}]
  divisor_plate_inner:
    title: {en: "Span over least thickness, inner panel or edge beams", ko: "최소 두께에 대한 경간의 비 (내부 슬래브 또는 테두리보)"}
    symbol: k_h
    clause: Table 8.3.1.1
    by: fy_table
    by_unit: psi
    rows: [[40000, 36], [60000, 33], [80000, 30]]
    below: hold
    examples: [{given: {fy_table: 50000 psi}, expect: 34.5}, {given: {fy_table: 70000 psi}, expect: 31.5}]
  divisor_drop_outer:
    title: {en: "Span over least thickness, outer panel with drops", ko: "최소 두께에 대한 경간의 비 (지판, 외부 슬래브)"}
    symbol: k_h
    clause: Table 8.3.1.1
    by: fy_table
    by_unit: psi
    rows: [[40000, 36], [60000, 33], [80000, 30]]
    below: hold
    examples: [{given: {fy_table: 50000 psi}, expect: 34.5}, {given: {fy_table: 70000 psi}, expect: 31.5}]
  divisor_drop_inner:
    title: {en: "Span over least thickness, inner panel or edge beams, with drops", ko: "최소 두께에 대한 경간의 비 (지판, 내부 슬래브 또는 테두리보)"}
    symbol: k_h
    clause: Table 8.3.1.1
    by: fy_table
    by_unit: psi
    rows: [[40000, 40], [60000, 36], [80000, 33]]
    below: hold
    examples: [{given: {fy_table: 50000 psi}, expect: 38}, {given: {fy_table: 70000 psi}, expect: 34.5}]

quantities:
  fy_table:
    title: {en: Yield strength for the table of thicknesses, ko: 두께 표에 쓰는 항복강도}
    symbol: f_y
    clause: Table 8.3.1.1
    unit: MPa
    formula: fy_highest
    examples: [{given: {fy_highest: 60000}, expect: 60000}]
  two_way_slab.b_overhang:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: Slab that belongs to a beam on each side, ko: 보에 포함되는 한쪽 슬래브의 폭}
    symbol: b_f
    clause: Ch. 8
    unit: mm
    formula: min(h_beam - h, 4*h)
    examples:
      - {given: {h_beam: 20, h: 6}, expect: 14}
      - {given: {h_beam: 36, h: 6}, expect: 24}
  two_way_slab.I_inner:
    title: {en: Second moment of a beam with slab on both sides, ko: 양쪽에 슬래브가 있는 보의 단면2차모멘트}
    symbol: I_b,i
    evidence: mechanics
    unit: mm4
    formula: (b_beam*h_beam**3 + 2*b_overhang*h**3)/12 + b_beam*h_beam*2*b_overhang*h/(b_beam*h_beam + 2*b_overhang*h)*((h_beam - h)/2)**2
    examples: [{given: {b_beam: 8, h_beam: 18, h: 6, b_overhang: 12}, expect: 6912}]
  two_way_slab.I_edge:
    title: {en: Second moment of an edge beam, ko: 테두리보의 단면2차모멘트}
    symbol: I_b,e
    evidence: mechanics
    unit: mm4
    formula: (b_beam*h_beam**3 + b_overhang*h**3)/12 + b_beam*h_beam*b_overhang*h/(b_beam*h_beam + b_overhang*h)*((h_beam - h)/2)**2
    examples: [{given: {b_beam: 8, h_beam: 18, h: 6, b_overhang: 12}, expect: 5832}]
  two_way_slab.alpha_inner_short:
    title: {en: Stiffness ratio at a continuous end of the short span, ko: 단변 방향 연속단 보의 강성비}
    symbol: alpha_f,is
    evidence: mechanics
    formula: I_inner/((b_beam + l_short)*h**3/12)
    examples: [{given: {I_inner: 7200, b_beam: 12, l_short: 188, h: 6}, expect: 2}]
  two_way_slab.alpha_edge_short:
    title: {en: Stiffness ratio at a discontinuous end of the short span, ko: 단변 방향 불연속단 보의 강성비}
    symbol: alpha_f,es
    evidence: mechanics
    formula: I_edge/((b_beam + l_short/2)*h**3/12)
    examples: [{given: {I_edge: 7200, b_beam: 12, l_short: 376, h: 6}, expect: 2}]
  two_way_slab.alpha_inner_long:
    title: {en: Stiffness ratio at a continuous end of the long span, ko: 장변 방향 연속단 보의 강성비}
    symbol: alpha_f,il
    evidence: mechanics
    formula: I_inner/((b_beam + l_long)*h**3/12)
    examples: [{given: {I_inner: 7200, b_beam: 12, l_long: 188, h: 6}, expect: 2}]
  two_way_slab.alpha_edge_long:
    title: {en: Stiffness ratio at a discontinuous end of the long span, ko: 장변 방향 불연속단 보의 강성비}
    symbol: alpha_f,el
    evidence: mechanics
    formula: I_edge/((b_beam + l_long/2)*h**3/12)
    examples: [{given: {I_edge: 7200, b_beam: 12, l_long: 376, h: 6}, expect: 2}]
  two_way_slab.alpha_m:
    title: {en: Mean stiffness ratio of the four beams, ko: 네 변 보의 평균 강성비}
    symbol: alpha_fm
    evidence: mechanics
    formula: (ends_short*alpha_inner_short + (2 - ends_short)*alpha_edge_short + ends_long*alpha_inner_long + (2 - ends_long)*alpha_edge_long)/4
    examples: [{given: {ends_short: 1, ends_long: 2, alpha_inner_short: 2, alpha_edge_short: 4, alpha_inner_long: 1, alpha_edge_long: 9}, expect: 2}]
  two_way_slab.k_edge:
    <<: *recalled
    title: {en: Increase for a flexible edge beam, ko: 유연한 테두리보에 대한 할증}
    symbol: k_e
    clause: Table 8.3.1.2
    cases:
      - {when: on_walls, formula: 1}
      - {when: (ends_short < 2 and alpha_edge_short < 0.8) or (ends_long < 2 and alpha_edge_long < 0.8), formula: 1.1}
      - {formula: 1}
    examples:
      - {given: {on_walls: false, ends_short: 1, alpha_edge_short: 0.79}, expect: 1.1}
      - {given: {on_walls: false, ends_short: 1, alpha_edge_short: 0.8, ends_long: 2}, expect: 1}
  flat_slab.drop_counts:
    <<: *recalled
    title: {en: The drop is large enough for thickness and flexure, ko: 지판이 두께와 휨에 유효한지 여부}
    clause: Ch. 8
    formula: has_drop and h_drop >= h/4 and drop_x/2 >= span_x/6 and drop_y/2 >= span_y/6
    examples:
      - {given: {has_drop: true, h_drop: 2, h: 8, drop_x: 80, drop_y: 80, span_x: 240, span_y: 240}, expect: true}
      - {given: {has_drop: true, h_drop: 1.9, h: 8, drop_x: 80, drop_y: 80, span_x: 240, span_y: 240}, expect: false}
      - {given: {has_drop: true, h_drop: 2, h: 8, drop_x: 79, drop_y: 80, span_x: 240, span_y: 240}, expect: false}
  flat_slab.has_bare_edge:
    title: {en: A panel has a free edge without a beam, ko: 테두리보가 없는 자유단의 유무}
    clause: Table 8.3.1.1
    formula: panel == "exterior" or (panel == "interior" and given(edge_distance) and edge_distance <= edge_reach)
    examples:
      - {given: {panel: exterior}, expect: true}
      - {given: {panel: interior, edge_distance: 0, h: 8}, expect: true}
      - {given: {panel: edge_beam}, expect: false}
  two_way_slab.h_least:
    title: {en: Least thickness without a deflection calculation, ko: 처짐을 계산하지 않는 경우의 최소 두께}
    symbol: h_min
    clause: Table 8.3.1.2
    unit: mm
    cases:
      - when: m_panel < 0.5
        unknown: {en: the least thicknesses hold only for panels up to twice as long as wide, ko: 최소 두께는 장변이 단변의 2배 이하일 때만 적용합니다}
      - {when: on_walls or alpha_m > 2, formula: "max(k_edge*l_long*(0.8 + fy_highest/(200000*psi))/(36 + 9/m_panel), 3.5*inch)"}
      - {when: alpha_m > 0.2, formula: "max(k_edge*l_long*(0.8 + fy_highest/(200000*psi))/(36 + 5/m_panel*(alpha_m - 0.2)), 5*inch)"}
      - {when: ends_short + ends_long < 4, formula: "max(l_long/divisor_plate_outer, 5*inch)"}
      - {formula: "max(l_long/divisor_plate_inner, 5*inch)"}
    examples:
      - {given: {m_panel: 1, on_walls: true, l_long: 270, fy_highest: 60000}, expect: 6.6}
      - {given: {m_panel: 1, on_walls: true, l_long: 100, fy_highest: 60000}, expect: 3.5}
      - {given: {m_panel: 0.5, on_walls: false, alpha_m: 1, k_edge: 1, l_long: 280, fy_highest: 60000}, expect: 7}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 1, ends_long: 2, l_long: 240, fy_highest: 60000}, expect: 8}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 2, ends_long: 2, l_long: 264, fy_highest: 60000}, expect: 8}
  flat_slab.h_least:
    title: {en: Least thickness without a deflection calculation, ko: 처짐을 계산하지 않는 경우의 최소 두께}
    symbol: h_min
    clause: Table 8.3.1.1
    unit: mm
    cases:
      - when: max(span_x, span_y) > 2*min(span_x, span_y)
        unknown: {en: the least thicknesses hold only for panels up to twice as long as wide, ko: 최소 두께는 장변이 단변의 2배 이하일 때만 적용합니다}
      - {when: drop_counts and has_bare_edge, formula: "max(ln/divisor_drop_outer, 4*inch)"}
      - {when: drop_counts, formula: "max(ln/divisor_drop_inner, 4*inch)"}
      - {when: has_bare_edge, formula: "max(ln/divisor_plate_outer, 5*inch)"}
      - {formula: "max(ln/divisor_plate_inner, 5*inch)"}
    examples:
      - {given: {span_x: 300, span_y: 300, drop_counts: true, has_bare_edge: true, ln: 264, fy_highest: 60000}, expect: 8}
      - {given: {span_x: 300, span_y: 300, drop_counts: true, has_bare_edge: false, ln: 288, fy_highest: 60000}, expect: 8}
      - {given: {span_x: 300, span_y: 300, drop_counts: false, has_bare_edge: true, ln: 240, fy_highest: 60000}, expect: 8}
      - {given: {span_x: 300, span_y: 300, drop_counts: false, has_bare_edge: false, ln: 264, fy_highest: 60000}, expect: 8}
      - {given: {span_x: 300, span_y: 300, drop_counts: true, has_bare_edge: false, ln: 100, fy_highest: 60000}, expect: 4}
      - {given: {span_x: 300, span_y: 300, drop_counts: false, has_bare_edge: true, ln: 100, fy_highest: 60000}, expect: 5}

checks:
  two_way_slab.min_thickness:
    clause: 8.3.1
    also: [flat_slab]
    not_checked:
      - when: h < h_least
        reason:
          en: a thinner slab is permitted only on a calculated deflection, which is not made for two-way slabs
          ko: 더 얇은 슬래브는 처짐을 계산해야 하며, 2방향 슬래브의 처짐은 계산하지 않습니다
    require: h_least <= h
    examples:
      - {given: {h_least: 7, h: 7}, expect: pass}
      - {given: {h_least: 7, h: 6.9}, expect: not_checked}
