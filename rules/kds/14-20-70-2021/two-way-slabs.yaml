# Beams, drops, strips and bars of slabs that span two ways.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.b_overhang:
    title: {en: Slab that belongs to a beam on each side, ko: 보에 포함하는 한쪽 슬래브의 폭}
    symbol: b_f
    clause: 4.1.2.1(4)
    unit: mm
    formula: min(h_beam - h, 4*h)
    examples: [{given: {h_beam: 600, h: 150}, expect: 450}, {given: {h_beam: 800, h: 150}, expect: 600}]
  two_way_slab.I_inner:
    title: {en: Second moment of a beam with slab on both sides, ko: T형 보의 단면2차모멘트}
    symbol: I_b,T
    evidence: mechanics
    unit: mm4
    formula: (b_beam*h_beam**3 + 2*b_overhang*h**3)/12 + b_beam*h_beam*2*b_overhang*h/(b_beam*h_beam + 2*b_overhang*h)*((h_beam - h)/2)**2
    examples: [{given: {b_beam: 300, h_beam: 600, h: 100, b_overhang: 300}, expect: 8.2625e9}]
  two_way_slab.I_edge:
    title: {en: Second moment of an edge beam, ko: 테두리보의 단면2차모멘트}
    symbol: I_b,L
    evidence: mechanics
    unit: mm4
    formula: (b_beam*h_beam**3 + b_overhang*h**3)/12 + b_beam*h_beam*b_overhang*h/(b_beam*h_beam + b_overhang*h)*((h_beam - h)/2)**2
    examples: [{given: {b_beam: 300, h_beam: 600, h: 100, b_overhang: 600}, expect: 8.2625e9}]
  two_way_slab.alpha_inner_short:
    title: {en: Stiffness ratio at a continuous end of the short span, ko: 단변 경간 연속단 보의 강성비}
    symbol: alpha_1i
    clause: 4.1.2.1(4)
    formula: I_inner/((b_beam + l_short)*h**3/12)
    examples: [{given: {I_inner: 8e8, b_beam: 300, l_short: 4500, h: 100}, expect: 2}]
  two_way_slab.alpha_edge_short:
    title: {en: Stiffness ratio at a discontinuous end of the short span, ko: 단변 경간 불연속단 보의 강성비}
    symbol: alpha_1e
    clause: 4.1.2.1(4)
    formula: I_edge/((b_beam + l_short/2)*h**3/12)
    examples: [{given: {I_edge: 8e8, b_beam: 300, l_short: 4200, h: 100}, expect: 4}]
  two_way_slab.alpha_inner_long:
    title: {en: Stiffness ratio at a continuous end of the long span, ko: 장변 경간 연속단 보의 강성비}
    symbol: alpha_2i
    clause: 4.1.2.1(4)
    formula: I_inner/((b_beam + l_long)*h**3/12)
    examples: [{given: {I_inner: 8e8, b_beam: 300, l_long: 4500, h: 100}, expect: 2}]
  two_way_slab.alpha_edge_long:
    title: {en: Stiffness ratio at a discontinuous end of the long span, ko: 장변 경간 불연속단 보의 강성비}
    symbol: alpha_2e
    clause: 4.1.2.1(4)
    formula: I_edge/((b_beam + l_long/2)*h**3/12)
    examples: [{given: {I_edge: 8e8, b_beam: 300, l_long: 4200, h: 100}, expect: 4}]
  two_way_slab.alpha_m:
    title: {en: Mean stiffness ratio of the four beams, ko: 네 변 보의 평균 강성비}
    evidence: mechanics
    formula: (ends_short*alpha_inner_short + (2 - ends_short)*alpha_edge_short + ends_long*alpha_inner_long + (2 - ends_long)*alpha_edge_long)/4
    examples:
      - {given: {ends_short: 1, ends_long: 1, alpha_inner_short: 1, alpha_edge_short: 2, alpha_inner_long: 4, alpha_edge_long: 9}, expect: 4}
  two_way_slab.has_stiff_supports:
    title: {en: The supports are stiff enough for the tables, ko: 계수표를 적용할 수 있는 지지 강성인지 여부}
    note:
      en: The text sets no limit. That of a stiff beam in KDS 14 20 30, 4.2.2(3) is taken.
      ko: 기준에 한계값이 없어 KDS 14 20 30 4.2.2(3)의 강성비 2.0을 적용합니다.
    clause: App. 1.2(2)
    formula: on_walls or alpha_m >= 2.0
    examples: [{given: {on_walls: false, alpha_m: 2}, expect: true}, {given: {on_walls: false, alpha_m: 1.98}, expect: false}, {given: {on_walls: true}, expect: true}]

  flat_slab.column_strip_reach:
    clause: 4.1.2.1(2)
    cases:
      - {when: given(span_x) and given(span_y), formula: "0.25*min(span_x, span_y)"}
      - {formula: 25*m, give: [span_x, span_y], at_best: 0, note: {en: Every opening counts., ko: 모든 개구부를 고려합니다.}}
    examples: [{given: {span_x: 8 m, span_y: 6 m}, expect: 1500}, {expect: 25 m}]
  flat_slab.drop_counts:
    title: {en: The drop is large enough for thickness and flexure, ko: 두께와 휨에 고려할 수 있는 지판인지 여부}
    clause: 4.1.2.4(2), (3)
    formula: has_drop and h_drop >= h/4 and drop_x/2 >= span_x/6 and drop_y/2 >= span_y/6
    examples:
      - {given: {has_drop: true, h: 200, h_drop: 50, drop_x: 2000, drop_y: 2500, span_x: 6 m, span_y: 7.5 m}, expect: true}
      - {given: {has_drop: true, h: 200, h_drop: 49, drop_x: 2000, drop_y: 2500, span_x: 6 m, span_y: 7.5 m}, expect: false}
      - {given: {has_drop: true, h: 200, h_drop: 50, drop_x: 1980, drop_y: 2500, span_x: 6 m, span_y: 7.5 m}, expect: false}
      - {given: {has_drop: true, h: 200, h_drop: 50, drop_x: 2000, drop_y: 2480, span_x: 6 m, span_y: 7.5 m}, expect: false}
  flat_slab.h_drop_most:
    title: {en: Depth of the drop that its reach allows, ko: 지판의 내민 길이로 제한한 두께}
    symbol: h_dp,max
    clause: 4.1.2.4(4)
    unit: mm
    formula: min(h_drop, (drop_x - width_x)/2/4, (drop_y - width_y)/2/4)
    examples:
      - {given: {h_drop: 150, drop_x: 2200, drop_y: 2400, width_x: 600, width_y: 400}, expect: 150}
      - {given: {h_drop: 300, drop_x: 2200, drop_y: 2400, width_x: 600, width_y: 400}, expect: 200}
      - {given: {h_drop: 300, drop_x: 2800, drop_y: 2400, width_x: 600, width_y: 400}, expect: 250}
  flat_slab.h_drop_flexure:
    clause: 4.1.2.4
    cases:
      - {when: not given(drop_counts), formula: 0, give: [span_x, span_y], at_best: h_drop_most}
      - {when: drop_counts, formula: h_drop_most}
      - {formula: 0}
    examples: [{given: {drop_counts: true, h_drop_most: 150}, expect: 150}, {given: {drop_counts: false}, expect: 0}, {expect: 0}]

checks:
  two_way_slab.flexure:  # Flexural strength
    also: [flat_slab]
    clause: 4.1.2.2(1)
    not_checked:
      - when: lacks_forces
        give: strips
        reason:
          en: no strip puts this face in tension without wind or earthquake; each direction needs its sagging moment, and its hogging moment at a continuous support
          ko: 풍하중이나 지진하중 없이 이 면에 인장을 일으키는 설계대가 없습니다. 방향마다 정모멘트와 연속 받침부의 부모멘트가 필요합니다
    require: Mu <= phiMn
    examples:
      - {given: {has_forces: true, lacks_forces: false, Mu: 20, phiMn: 20.2}, expect: pass}
      - {given: {has_forces: true, lacks_forces: false, Mu: 20, phiMn: 19.8}, expect: fail}
      - {given: {has_forces: false, lacks_forces: true}, expect: not_checked}
  two_way_slab.min_steel:  # Least flexural steel
    also: [flat_slab]
    clause: 4.1.5.1(1)
    require: As >= As_shrinkage
    examples:
      - {given: {has_own_bars: true, in_tension: true, As: 300, As_shrinkage: 300}, expect: pass}
      - {given: {has_own_bars: true, in_tension: true, As: 295, As_shrinkage: 300}, expect: fail}
  two_way_slab.bar_spacing:  # Spacing of the main bars
    also: [flat_slab]
    clause: 4.1.5.1(2)
    require: s_bar <= min(2*h, 300*mm)
    examples:
      - {given: {has_own_bars: true, in_tension: true, As: 300, s_bar: 240, h: 120}, expect: pass}
      - {given: {has_own_bars: true, in_tension: true, As: 300, s_bar: 245, h: 120}, expect: fail}
      - {given: {has_own_bars: true, in_tension: true, As: 300, s_bar: 300, h: 200}, expect: pass}
      - {given: {has_own_bars: true, in_tension: true, As: 300, s_bar: 305, h: 200}, expect: fail}
  flat_slab.integrity:  # Bottom bars over the column
    clause: 4.1.5.4(5)
    require: 2 <= n_through
    examples: [{given: {n_through: 2}, expect: pass}, {given: {n_through: 1}, expect: fail}]

left_out:
  - {clause: 4.1.5.2, members: [two_way_slab, flat_slab], title: {en: Anchorage of the bars at a discontinuous edge, ko: 불연속 단부에서 철근의 정착}}
  - {clause: 4.1.5.3(4), members: [two_way_slab], title: {en: Reach of the corner bars, ko: 모퉁이 보강철근의 배치 길이}}
  - {clause: 4.1.5.4(1) to (4), members: [flat_slab], title: {en: Least lengths of the bars and the places of laps, ko: 철근의 최소 연장길이와 이음 위치}}
  - {clause: 4.1.6, members: [two_way_slab, flat_slab], title: {en: Bars that openings cut, ko: 개구부로 절단되는 철근}}
  - standard: KDS 14 20 80
    version: "2021"
    clause: 4.3.6
    members: [flat_slab]
    title: {en: Details of a flat slab that resists earthquakes as part of a frame, ko: 골조의 일부로 지진에 저항하는 무량판의 상세}
