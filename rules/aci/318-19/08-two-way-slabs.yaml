# Strips and bars of slabs that span two ways.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  two_way_slab.M_panel:  # Moment from the coefficients
    clause: Ch. 8
    unknown: &no_table {en: this code has no table of moments for a panel; give `strips` from an analysis, ko: 이 기준에는 휨모멘트계수 표가 없습니다. 해석 결과를 `strips`로 입력하십시오}
    give: strips
    examples: [{expect: unknown}]
  two_way_slab.V_panel:  # Shear from the coefficients
    clause: Ch. 8
    unknown: *no_table
    give: strips
    examples: [{expect: unknown}]
  flat_slab.column_strip_reach:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    clause: Ch. 8
    cases:
      - {when: given(span_x) and given(span_y), formula: "0.25*min(span_x, span_y)"}
      - {formula: 1000*inch, give: [span_x, span_y], at_best: 0, note: {en: Every opening counts., ko: 모든 개구부를 고려합니다.}}
    examples: [{given: {span_x: 240, span_y: 200}, expect: 50}]
  flat_slab.h_drop_most:
    <<: *recalled
    title: {en: Depth of the drop that its reach allows, ko: 지판의 크기로 제한한 유효 두께}
    symbol: h_dp,max
    clause: Ch. 8
    unit: mm
    formula: min(h_drop, (drop_x - width_x)/2/4, (drop_y - width_y)/2/4)
    examples: [{given: {h_drop: 9, drop_x: 84, drop_y: 100, width_x: 20, width_y: 20}, expect: 8}]
  flat_slab.h_drop_flexure:
    <<: *recalled
    clause: Ch. 8
    cases:
      - {when: not given(drop_counts), formula: 0, give: [span_x, span_y], at_best: h_drop_most}
      - {when: drop_counts, formula: h_drop_most}
      - {formula: 0}
    examples:
      - {given: {drop_counts: true, h_drop_most: 4}, expect: 4}
      - {given: {drop_counts: false}, expect: 0}
  s_two_way_max:
    title: {en: Largest spacing of the bars of a two-way slab, ko: 2방향 슬래브 철근의 최대 간격}
    symbol: s_max
    clause: 8.7.2
    unit: mm
    formula: min(2*h, 18*inch)
    examples:
      - {given: {h: 7}, expect: 14}
      - {given: {h: 10}, expect: 18}

checks:
  two_way_slab.flexure:
    clause: "Ch. 8, 22.3"
    also: [flat_slab]
    not_checked:
      - when: lacks_forces
        give: strips
        reason:
          en: no strip puts this face in tension; each direction needs its sagging moment, and its hogging moment at a continuous support
          ko: 이 면에 인장을 일으키는 설계대가 없습니다. 방향마다 정모멘트와 연속단의 부모멘트가 필요합니다
    require: Mu <= phiMn
    examples:
      - {given: {has_forces: true, lacks_forces: false, phiMn: 10, Mu: 10}, expect: pass}
      - {given: {has_forces: true, lacks_forces: false, phiMn: 10, Mu: 10.1}, expect: fail}
  two_way_slab.shear:
    clause: "22.5"
    also: [flat_slab]
    not_checked: [{when: lacks_forces, give: strips, reason: {en: no strip gives the shear in this direction, ko: 이 방향의 전단력을 주는 설계대가 없습니다}}]
    require: Vu <= phiVc
    examples:
      - {given: {lacks_forces: false, phiVc: 10, Vu: 10}, expect: pass}
      - {given: {lacks_forces: false, phiVc: 10, Vu: 10.1}, expect: fail}
  two_way_slab.min_steel:
    clause: 8.6.1
    also: [flat_slab]
    require: As >= As_shrinkage
    examples:
      - {given: {has_own_bars: true, in_tension: true, As_shrinkage: 0.2, As: 0.2}, expect: pass}
      - {given: {has_own_bars: true, in_tension: true, As_shrinkage: 0.2, As: 0.196}, expect: fail}
  two_way_slab.bar_spacing:
    clause: 8.7.2
    also: [flat_slab]
    require: s_bar <= s_two_way_max
    examples:
      - {given: {has_own_bars: true, in_tension: true, As: 0.2, h: 7, s_bar: 14}, expect: pass}
      - {given: {has_own_bars: true, in_tension: true, As: 0.2, h: 7, s_bar: 14.2}, expect: fail}
  flat_slab.integrity:
    <<: *recalled
    clause: Ch. 8
    require: 2 <= n_through
    examples:
      - {given: {n_through: 2}, expect: pass}
      - {given: {n_through: 1}, expect: fail}
  two_way_slab.method:  # Conditions for the moment coefficients
    clause: Ch. 8
    not_checked: [{reason: *no_table, give: strips}]
    examples: [{given: {has_uniform: true}, expect: not_checked}, {given: {has_uniform: false}, expect: not_applicable}]
