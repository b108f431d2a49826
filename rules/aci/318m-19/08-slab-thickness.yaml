# Grades 280, 420 and 550 take the rows of Grades 40, 60 and 80.
standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fy_table:
    clause: Table 8.3.1.1
    replaces: true
    cases:
      - {when: fy_highest <= 420*MPa, formula: 60000*psi*fy_highest/(420*MPa)}
      - {formula: 60000*psi + 20000*psi*(fy_highest - 420*MPa)/(130*MPa)}
    examples:
      - {given: {fy_highest: 420}, expect: 60000 psi}
      - {given: {fy_highest: 550}, expect: 80000 psi}
  two_way_slab.h_least:
    clause: Table 8.3.1.2
    replaces: true
    cases:
      - when: m_panel < 0.5
        unknown: {en: the least thicknesses hold only for panels up to twice as long as wide, ko: 최소 두께는 장변이 단변의 2배 이하일 때만 적용합니다}
      - {when: on_walls or alpha_m > 2, formula: "max(k_edge*l_long*(0.8 + fy_highest/(1400*MPa))/(36 + 9/m_panel), 90*mm)"}
      - {when: alpha_m > 0.2, formula: "max(k_edge*l_long*(0.8 + fy_highest/(1400*MPa))/(36 + 5/m_panel*(alpha_m - 0.2)), 125*mm)"}
      - {when: ends_short + ends_long < 4, formula: "max(l_long/divisor_plate_outer, 125*mm)"}
      - {formula: "max(l_long/divisor_plate_inner, 125*mm)"}
    examples:
      - {given: {m_panel: 1, on_walls: true, l_long: 6750, fy_highest: 420}, expect: 165}
      - {given: {m_panel: 1, on_walls: true, l_long: 2500, fy_highest: 420}, expect: 90}
      - {given: {m_panel: 0.5, on_walls: false, alpha_m: 1, k_edge: 1, l_long: 7000, fy_highest: 420}, expect: 175}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 1, ends_long: 2, l_long: 6000, fy_highest: 420}, expect: 200}
      - {given: {m_panel: 1, on_walls: false, alpha_m: 0.2, ends_short: 2, ends_long: 2, l_long: 6600, fy_highest: 420}, expect: 200}
  flat_slab.h_least:
    clause: Table 8.3.1.1
    replaces: true
    cases:
      - when: max(span_x, span_y) > 2*min(span_x, span_y)
        unknown: {en: the least thicknesses hold only for panels up to twice as long as wide, ko: 최소 두께는 장변이 단변의 2배 이하일 때만 적용합니다}
      - {when: drop_counts and has_bare_edge, formula: "max(ln/divisor_drop_outer, 100*mm)"}
      - {when: drop_counts, formula: "max(ln/divisor_drop_inner, 100*mm)"}
      - {when: has_bare_edge, formula: "max(ln/divisor_plate_outer, 125*mm)"}
      - {formula: "max(ln/divisor_plate_inner, 125*mm)"}
    examples:
      - {given: {span_x: 7500, span_y: 7500, drop_counts: true, has_bare_edge: true, ln: 6600, fy_highest: 420}, expect: 200}
      - {given: {span_x: 7500, span_y: 7500, drop_counts: true, has_bare_edge: false, ln: 7200, fy_highest: 420}, expect: 200}
      - {given: {span_x: 7500, span_y: 7500, drop_counts: false, has_bare_edge: true, ln: 6000, fy_highest: 420}, expect: 200}
      - {given: {span_x: 7500, span_y: 7500, drop_counts: false, has_bare_edge: false, ln: 6600, fy_highest: 420}, expect: 200}
      - {given: {span_x: 7500, span_y: 7500, drop_counts: true, has_bare_edge: false, ln: 2500, fy_highest: 420}, expect: 100}
      - {given: {span_x: 7500, span_y: 7500, drop_counts: false, has_bare_edge: true, ln: 2500, fy_highest: 420}, expect: 125}
