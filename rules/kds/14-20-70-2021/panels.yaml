# Moments and shears of a panel on four supports, by the appendix.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.panel_case:
    title: {en: Case of the tables, ko: 계수표의 경우 번호}
    symbol: case
    clause: App. Table 4-1
    cases:
      - {when: ends_short == 0 and ends_long == 0, formula: 1}
      - {when: ends_short == 2 and ends_long == 2, formula: 2}
      - {when: ends_short == 0 and ends_long == 2, formula: 3}
      - {when: ends_short == 1 and ends_long == 1, formula: 4}
      - {when: ends_short == 2 and ends_long == 0, formula: 5}
      - {when: ends_short == 1 and ends_long == 0, formula: 6}
      - {when: ends_short == 0 and ends_long == 1, formula: 7}
      - {when: ends_short == 1 and ends_long == 2, formula: 8}
      - {formula: 9}
    examples:
      - {given: {ends_short: 0, ends_long: 0}, expect: 1}
      - {given: {ends_short: 2, ends_long: 2}, expect: 2}
      - {given: {ends_short: 0, ends_long: 2}, expect: 3}
      - {given: {ends_short: 1, ends_long: 1}, expect: 4}
      - {given: {ends_short: 2, ends_long: 0}, expect: 5}
      - {given: {ends_short: 1, ends_long: 0}, expect: 6}
      - {given: {ends_short: 0, ends_long: 1}, expect: 7}
      - {given: {ends_short: 1, ends_long: 2}, expect: 8}
      - {given: {ends_short: 2, ends_long: 1}, expect: 9}
  two_way_slab.M_hog_short:
    title: {en: "Hogging moment, short span", ko: 단변 방향 부모멘트}
    symbol: M_a,neg
    clause: App. Eq. 4.2-1
    unit: kN*m
    formula: Ca_neg*wu*l_short**2
    examples: [{given: {Ca_neg: 0.05, wu: 10, l_short: 4 m}, expect: 8}]
  two_way_slab.M_hog_long:
    title: {en: "Hogging moment, long span", ko: 장변 방향 부모멘트}
    symbol: M_b,neg
    clause: App. Eq. 4.2-2
    unit: kN*m
    formula: Cb_neg*wu*l_long**2
    examples: [{given: {Cb_neg: 0.05, wu: 10, l_long: 4 m}, expect: 8}]
  two_way_slab.M_sag_short:
    title: {en: "Sagging moment, short span", ko: 단변 방향 정모멘트}
    symbol: M_a,pos
    clause: App. Eq. 4.2-1
    unit: kN*m
    formula: (Ca_dead*wu_dead + Ca_live*(wu - wu_dead))*l_short**2
    examples: [{given: {Ca_dead: 0.02, Ca_live: 0.03, wu: 10, wu_dead: 6, l_short: 4 m}, expect: 3.84}]
  two_way_slab.M_sag_long:
    title: {en: "Sagging moment, long span", ko: 장변 방향 정모멘트}
    symbol: M_b,pos
    clause: App. Eq. 4.2-2
    unit: kN*m
    formula: (Cb_dead*wu_dead + Cb_live*(wu - wu_dead))*l_long**2
    examples: [{given: {Cb_dead: 0.02, Cb_live: 0.03, wu: 10, wu_dead: 6, l_long: 4 m}, expect: 3.84}]
  two_way_slab.M_panel:
    clause: App. 4.2(1)
    note: {en: A net upward load puts the other face in tension., ko: 하중의 합이 상향이면 반대쪽 면이 인장을 받습니다.}
    cases:
      - {when: along_outer and not top_in_tension, formula: "max(M_sag_short, -M_hog_short)"}
      - {when: along_outer and ends_short == 2, formula: "max(M_hog_short, -M_sag_short)"}
      - {when: along_outer, formula: "max(M_hog_short, M_sag_short/3, -M_sag_short)", clause: "App. 4.1(3), 4.2(1)"}
      - {when: not top_in_tension, formula: "max(M_sag_long, -M_hog_long)"}
      - {when: ends_long == 2, formula: "max(M_hog_long, -M_sag_long)"}
      - {formula: "max(M_hog_long, M_sag_long/3, -M_sag_long)", clause: "App. 4.1(3), 4.2(1)"}
    examples:
      - {given: {along_outer: true, top_in_tension: false, ends_short: 2, M_sag_short: 9, M_hog_short: 2}, expect: 9}
      - {given: {along_outer: true, top_in_tension: false, ends_short: 2, M_sag_short: -4, M_hog_short: -7}, expect: 7}
      - {given: {along_outer: true, top_in_tension: true, ends_short: 2, M_sag_short: 9, M_hog_short: 2}, expect: 2}
      - {given: {along_outer: true, top_in_tension: true, ends_short: 2, M_sag_short: -4, M_hog_short: -7}, expect: 4}
      - {given: {along_outer: true, top_in_tension: true, ends_short: 1, M_sag_short: 9, M_hog_short: 2}, expect: 3}
      - {given: {along_outer: true, top_in_tension: true, ends_short: 1, M_sag_short: 9, M_hog_short: 12}, expect: 12}
      - {given: {along_outer: true, top_in_tension: true, ends_short: 0, M_sag_short: -4, M_hog_short: 0}, expect: 4}
      - {given: {along_outer: false, top_in_tension: false, ends_long: 2, M_sag_long: 9, M_hog_long: 2}, expect: 9}
      - {given: {along_outer: false, top_in_tension: false, ends_long: 2, M_sag_long: -4, M_hog_long: -7}, expect: 7}
      - {given: {along_outer: false, top_in_tension: true, ends_long: 2, M_sag_long: 9, M_hog_long: 2}, expect: 2}
      - {given: {along_outer: false, top_in_tension: true, ends_long: 2, M_sag_long: -4, M_hog_long: -7}, expect: 4}
      - {given: {along_outer: false, top_in_tension: true, ends_long: 1, M_sag_long: 9, M_hog_long: 2}, expect: 3}
      - {given: {along_outer: false, top_in_tension: true, ends_long: 1, M_sag_long: 9, M_hog_long: 12}, expect: 12}
      - {given: {along_outer: false, top_in_tension: true, ends_long: 0, M_sag_long: -4, M_hog_long: 0}, expect: 4}
  two_way_slab.V_panel:
    clause: App. 4.3(1)
    cases:
      - {when: along_outer, formula: Wa*abs(wu)*l_short/2}
      - {formula: Wb*abs(wu)*l_long/2}
    examples:
      - {given: {along_outer: true, Wa: 0.7, wu: 10, l_short: 4 m}, expect: 14}
      - {given: {along_outer: false, Wb: 0.3, wu: -10, l_long: 5 m}, expect: 7.5}
  two_way_slab.M_corner:
    title: {en: Greatest sagging moment, ko: 최대 정모멘트}
    symbol: M_u
    clause: 4.1.5.3(2)
    unit: kN*m
    formula: max(abs(M_sag_short), abs(M_sag_long))
    examples: [{given: {M_sag_short: 9, M_sag_long: 4}, expect: 9}, {given: {M_sag_short: 4, M_sag_long: 5}, expect: 5}]

checks:
  two_way_slab.method:  # Conditions for the moment coefficients
    clause: App. 1.2, 4.1(2)
    not_checked:
      - when: m_panel < 0.5
        reason: {en: "the panel is so long that it spans one way; enter it as a `slab`", ko: 1방향 슬래브에 해당하므로 `slab`으로 입력하십시오}
      - when: not has_stiff_supports
        give: strips
        reason: {en: the beams deflect too much for the tables to hold, ko: 보의 처짐이 커서 계수표를 적용할 수 없습니다}
    require: m_panel >= 0.5 and has_stiff_supports
    examples:
      - {given: {has_uniform: true, m_panel: 0.5, has_stiff_supports: true}, expect: pass}
      - {given: {has_uniform: true, m_panel: 0.49, has_stiff_supports: true}, expect: not_checked}
      - {given: {has_uniform: true, m_panel: 0.8, has_stiff_supports: false}, expect: not_checked}
      - {given: {has_uniform: true, m_panel: 0.8, has_stiff_supports: true}, expect: pass}
  two_way_slab.corner_steel:  # Steel at an outer corner
    clause: 4.1.5.3
    when: on_walls or max(alpha_edge_short, alpha_edge_long) > 1.0
    otherwise: {en: the edge beams are too flexible to hold the corner down, ko: 테두리보의 강성이 작아 모퉁이 보강이 필요하지 않습니다}
    require: M_corner <= phiMn
    examples:
      - {given: {ends_short: 1, ends_long: 1, on_walls: true, M_corner: 12, phiMn: 12.1}, expect: pass}
      - {given: {ends_short: 0, ends_long: 1, on_walls: false, alpha_edge_short: 1.02, alpha_edge_long: 0.9, M_corner: 12.2, phiMn: 12.1}, expect: fail}
      - {given: {ends_short: 0, ends_long: 1, on_walls: false, alpha_edge_short: 0.9, alpha_edge_long: 1.0}, expect: not_applicable}
