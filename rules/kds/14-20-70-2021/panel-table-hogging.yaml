# Table 4-1 of the appendix, with a table for each span and case.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.Ca_neg:
    title: {en: "Hogging coefficient, short span", ko: 단변 방향 부모멘트계수}
    symbol: C_A,neg
    clause: App. Table 4-1
    cases:
      - {when: panel_case == 2, formula: Ca_neg_2}
      - {when: panel_case == 4, formula: Ca_neg_4}
      - {when: panel_case == 5, formula: Ca_neg_5}
      - {when: panel_case == 6, formula: Ca_neg_6}
      - {when: panel_case == 8, formula: Ca_neg_8}
      - {when: panel_case == 9, formula: Ca_neg_9}
      - {formula: 0, note: {en: The span has no continuous end., ko: 이 경간에는 연속단이 없습니다.}}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.086}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.094}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.090}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.097}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.089}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.088}
  two_way_slab.Cb_neg:
    title: {en: "Hogging coefficient, long span", ko: 장변 방향 부모멘트계수}
    symbol: C_B,neg
    clause: App. Table 4-1
    cases:
      - {when: panel_case == 2, formula: Cb_neg_2}
      - {when: panel_case == 3, formula: Cb_neg_3}
      - {when: panel_case == 4, formula: Cb_neg_4}
      - {when: panel_case == 7, formula: Cb_neg_7}
      - {when: panel_case == 8, formula: Cb_neg_8}
      - {when: panel_case == 9, formula: Cb_neg_9}
      - {formula: 0, note: {en: The span has no continuous end., ko: 이 경간에는 연속단이 없습니다.}}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.006}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.022}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.006}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.014}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.010}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.003}

tables:
  two_way_slab.Ca_neg_2: &short
    title: {en: "Hogging coefficient, short span", ko: 단변 방향 부모멘트계수}
    symbol: C_A,neg
    clause: App. Table 4-1
    by: m_panel
    rows: [[0.5, 0.086], [0.55, 0.084], [0.6, 0.081], [0.65, 0.077], [0.7, 0.074], [0.75, 0.069], [0.8, 0.065], [0.85, 0.060], [0.9, 0.055], [0.95, 0.050], [1, 0.045]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0825}, {given: {m_panel: 0.675}, expect: 0.0755}, {given: {m_panel: 0.775}, expect: 0.067},
      {given: {m_panel: 0.875}, expect: 0.0575}, {given: {m_panel: 0.975}, expect: 0.0475}]
  two_way_slab.Ca_neg_4:
    <<: *short
    rows: [[0.5, 0.094], [0.55, 0.092], [0.6, 0.089], [0.65, 0.085], [0.7, 0.081], [0.75, 0.076], [0.8, 0.071], [0.85, 0.066], [0.9, 0.060], [0.95, 0.055], [1, 0.050]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0905}, {given: {m_panel: 0.675}, expect: 0.083}, {given: {m_panel: 0.775}, expect: 0.0735},
      {given: {m_panel: 0.875}, expect: 0.063}, {given: {m_panel: 0.975}, expect: 0.0525}]
  two_way_slab.Ca_neg_5:
    <<: *short
    rows: [[0.5, 0.090], [0.55, 0.089], [0.6, 0.088], [0.65, 0.087], [0.7, 0.086], [0.75, 0.085], [0.8, 0.083], [0.85, 0.082], [0.9, 0.080], [0.95, 0.079], [1, 0.075]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0885}, {given: {m_panel: 0.675}, expect: 0.0865}, {given: {m_panel: 0.775}, expect: 0.084},
      {given: {m_panel: 0.875}, expect: 0.081}, {given: {m_panel: 0.975}, expect: 0.077}]
  two_way_slab.Ca_neg_6:
    <<: *short
    rows: [[0.5, 0.097], [0.55, 0.096], [0.6, 0.096], [0.65, 0.093], [0.7, 0.091], [0.75, 0.088], [0.8, 0.086], [0.85, 0.083], [0.9, 0.079], [0.95, 0.075], [1, 0.071]]
    examples: [{given: {m_panel: 0.575}, expect: 0.096}, {given: {m_panel: 0.675}, expect: 0.092}, {given: {m_panel: 0.775}, expect: 0.087},
      {given: {m_panel: 0.875}, expect: 0.081}, {given: {m_panel: 0.975}, expect: 0.073}]
  two_way_slab.Ca_neg_8:
    <<: *short
    rows: [[0.5, 0.089], [0.55, 0.085], [0.6, 0.080], [0.65, 0.074], [0.7, 0.068], [0.75, 0.061], [0.8, 0.055], [0.85, 0.049], [0.9, 0.043], [0.95, 0.038], [1, 0.033]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0825}, {given: {m_panel: 0.675}, expect: 0.071}, {given: {m_panel: 0.775}, expect: 0.058},
      {given: {m_panel: 0.875}, expect: 0.046}, {given: {m_panel: 0.975}, expect: 0.0355}]
  two_way_slab.Ca_neg_9:
    <<: *short
    rows: [[0.5, 0.088], [0.55, 0.086], [0.6, 0.085], [0.65, 0.083], [0.7, 0.081], [0.75, 0.078], [0.8, 0.075], [0.85, 0.072], [0.9, 0.068], [0.95, 0.065], [1, 0.061]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0855}, {given: {m_panel: 0.675}, expect: 0.082}, {given: {m_panel: 0.775}, expect: 0.0765},
      {given: {m_panel: 0.875}, expect: 0.07}, {given: {m_panel: 0.975}, expect: 0.063}]
  two_way_slab.Cb_neg_2: &long
    title: {en: "Hogging coefficient, long span", ko: 장변 방향 부모멘트계수}
    symbol: C_B,neg
    clause: App. Table 4-1
    by: m_panel
    rows: [[0.5, 0.006], [0.55, 0.007], [0.6, 0.010], [0.65, 0.014], [0.7, 0.017], [0.75, 0.022], [0.8, 0.027], [0.85, 0.031], [0.9, 0.037], [0.95, 0.041], [1, 0.045]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0085}, {given: {m_panel: 0.675}, expect: 0.0155}, {given: {m_panel: 0.775}, expect: 0.0245},
      {given: {m_panel: 0.875}, expect: 0.034}, {given: {m_panel: 0.975}, expect: 0.043}]
  two_way_slab.Cb_neg_3:
    <<: *long
    rows: [[0.5, 0.022], [0.55, 0.028], [0.6, 0.035], [0.65, 0.043], [0.7, 0.050], [0.75, 0.056], [0.8, 0.061], [0.85, 0.065], [0.9, 0.070], [0.95, 0.072], [1, 0.076]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0315}, {given: {m_panel: 0.675}, expect: 0.0465}, {given: {m_panel: 0.775}, expect: 0.0585},
      {given: {m_panel: 0.875}, expect: 0.0675}, {given: {m_panel: 0.975}, expect: 0.074}]
  two_way_slab.Cb_neg_4:
    <<: *long
    rows: [[0.5, 0.006], [0.55, 0.008], [0.6, 0.011], [0.65, 0.015], [0.7, 0.019], [0.75, 0.024], [0.8, 0.029], [0.85, 0.034], [0.9, 0.040], [0.95, 0.045], [1, 0.050]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0095}, {given: {m_panel: 0.675}, expect: 0.017}, {given: {m_panel: 0.775}, expect: 0.0265},
      {given: {m_panel: 0.875}, expect: 0.037}, {given: {m_panel: 0.975}, expect: 0.0475}]
  two_way_slab.Cb_neg_7:
    <<: *long
    rows: [[0.5, 0.014], [0.55, 0.019], [0.6, 0.024], [0.65, 0.031], [0.7, 0.038], [0.75, 0.044], [0.8, 0.051], [0.85, 0.057], [0.9, 0.062], [0.95, 0.067], [1, 0.071]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0215}, {given: {m_panel: 0.675}, expect: 0.0345}, {given: {m_panel: 0.775}, expect: 0.0475},
      {given: {m_panel: 0.875}, expect: 0.0595}, {given: {m_panel: 0.975}, expect: 0.069}]
  two_way_slab.Cb_neg_8:
    <<: *long
    rows: [[0.5, 0.010], [0.55, 0.014], [0.6, 0.018], [0.65, 0.024], [0.7, 0.029], [0.75, 0.036], [0.8, 0.041], [0.85, 0.046], [0.9, 0.052], [0.95, 0.056], [1, 0.061]]
    examples: [{given: {m_panel: 0.575}, expect: 0.016}, {given: {m_panel: 0.675}, expect: 0.0265}, {given: {m_panel: 0.775}, expect: 0.0385},
      {given: {m_panel: 0.875}, expect: 0.049}, {given: {m_panel: 0.975}, expect: 0.0585}]
  two_way_slab.Cb_neg_9:
    <<: *long
    rows: [[0.5, 0.003], [0.55, 0.005], [0.6, 0.006], [0.65, 0.008], [0.7, 0.011], [0.75, 0.014], [0.8, 0.017], [0.85, 0.021], [0.9, 0.025], [0.95, 0.029], [1, 0.033]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0055}, {given: {m_panel: 0.675}, expect: 0.0095}, {given: {m_panel: 0.775}, expect: 0.0155},
      {given: {m_panel: 0.875}, expect: 0.023}, {given: {m_panel: 0.975}, expect: 0.031}]
