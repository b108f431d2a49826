# Statics and geometry of slabs that span two ways.
evidence: mechanics

quantities:
  two_way_slab.m_panel:
    title: {en: Short span over long span, ko: 장변경간에 대한 단변경간의 비}
    symbol: m
    formula: l_short/l_long
    examples: [{given: {l_short: 4 m, l_long: 5 m}, expect: 0.8}]
  two_way_slab.Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    unit: kN*m
    cases: [{when: from_strip, formula: M_strip}, {formula: M_panel}]
    examples: [{given: {from_strip: true, M_strip: 20 kN*m}, expect: 20 kN*m}, {given: {from_strip: false, M_panel: 9 kN*m}, expect: 9 kN*m}]
  two_way_slab.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    cases: [{when: from_strip, formula: V_strip}, {formula: V_panel}]
    examples: [{given: {from_strip: true, V_strip: 20 kN}, expect: 20 kN}, {given: {from_strip: false, V_panel: 9 kN}, expect: 9 kN}]

  flat_slab.Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    unit: kN*m
    formula: M_strip
    examples: [{given: {M_strip: 20 kN*m}, expect: 20 kN*m}]
  flat_slab.Vu:
    title: {en: Factored shear, ko: 계수전단력}
    unit: kN
    formula: V_strip
    examples: [{given: {V_strip: 20 kN}, expect: 20 kN}]
  flat_slab.h_drop_strip:
    title: {en: Depth that the drop adds to the strip, ko: 지판에 의한 설계대의 추가 깊이}
    symbol: h_dp,s
    unit: mm
    cases: [{when: at_drop, formula: h_drop_flexure}, {formula: 0}]
    examples: [{given: {at_drop: true, h_drop_flexure: 90 mm}, expect: 90 mm}, {given: {at_drop: false}, expect: 0}]
  flat_slab.bo:
    title: {en: Length of the perimeter, ko: 위험단면의 둘레길이}
    unit: mm
    formula: bo_whole
    examples: [{given: {bo_whole: 3 m}, expect: 3 m}]
  flat_slab.open_sides:
    title: {en: Free edges near the column, ko: 기둥에 가까운 자유단의 수}
    symbol: n_edge
    formula: edges_near
    examples: [{given: {edges_near: 2}, expect: 2}]
  flat_slab.V_punch:
    title: {en: Factored punching shear, ko: 계수 뚫림전단력}
    symbol: V_u
    unit: kN
    formula: abs(P_slab - qu_slab*A_inside)
    examples: [{given: {P_slab: 700 kN, qu_slab: 20 kPa, A_inside: 1.5 m2}, expect: 670 kN}]
  flat_slab.is_lifted:
    title: {en: The slab pulls the column upward, ko: 슬래브가 기둥을 위로 당기는지 여부}
    formula: P_slab < qu_slab*A_inside
    examples:
      - {given: {P_slab: 29 kN, qu_slab: 20 kPa, A_inside: 1.5 m2}, expect: true}
      - {given: {P_slab: 0, qu_slab: 0, A_inside: 1.5 m2}, expect: false}
  flat_slab.M_joint:
    title: {en: Factored unbalanced moment, ko: 계수불균형휨모멘트}
    symbol: M_u
    unit: kN*m
    cases: [{when: about_x, formula: abs(Mx_slab)}, {formula: abs(My_slab)}]
    examples: [{given: {about_x: true, Mx_slab: -50 kN*m}, expect: 50 kN*m}, {given: {about_x: false, My_slab: -9 kN*m}, expect: 9 kN*m}]
  flat_slab.is_cut:
    title: {en: An opening cuts the perimeter, ko: 개구부가 위험단면을 자르는지 여부}
    formula: bo_effective < bo
    examples: [{given: {bo_effective: 2990 mm, bo: 3 m}, expect: true}, {given: {bo_effective: 3 m, bo: 3 m}, expect: false}]
  flat_slab.rho_top:
    title: {en: Mean ratio of the top steel, ko: 상부철근의 평균 철근비}
    symbol: rho
    formula: (as_top_x + as_top_y)/(2*d)
    examples: [{given: {as_top_x: 2.5 mm2/mm, as_top_y: 1.5 mm2/mm, d: 200 mm}, expect: 0.01}]
  flat_slab.l_past_perimeter:
    title: {en: Length of the top bars past the perimeter, ko: 위험단면 밖의 상부철근 길이}
    symbol: l_p
    unit: mm
    formula: top_length - l_perimeter
    examples: [{given: {top_length: 1800 mm, l_perimeter: 110 mm}, expect: 1690 mm}]
  flat_slab.ln:
    title: {en: Longer clear span, ko: 장변 순경간}
    unit: mm
    formula: max(span_x - cx, span_y - cy)
    examples:
      - {given: {span_x: 7 m, span_y: 6 m, cx: 500 mm, cy: 600 mm}, expect: 6500 mm}
      - {given: {span_x: 6 m, span_y: 7 m, cx: 500 mm, cy: 600 mm}, expect: 6400 mm}
  flat_slab.n_through:
    title: {en: Bottom bars over the column, ko: 기둥 위를 지나는 하부철근 수}
    symbol: n_thru
    cases:
      - {when: given(through_bars), formula: through_bars}
      - {formula: bars_in_width}
    examples: [{given: {through_bars: 3}, expect: 3}, {given: {bars_in_width: 2}, expect: 2}]

checks:
  two_way_slab.load_cases:
    title: {en: Load cases of every part, ko: 위치별 하중 케이스}
    also: [flat_slab]
    only_if: lacks_load_case
    not_checked:
      - give: loads
        reason:
          en: the member or a strip lacks a dead or live load case that is given elsewhere in it; give it, with 0 for a force that is zero
          ko: 다른 위치에 있는 고정하중 또는 활하중 케이스가 부재나 설계대에 빠져 있습니다. 부재력이 없으면 0을 입력하십시오
    examples: [{given: {lacks_load_case: true}, expect: not_checked}, {given: {lacks_load_case: false}, expect: not_applicable}]
