# Table 4-4 of the appendix, with a table for each span and case.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.Wa:
    title: {en: "Share of the load, short span", ko: 단변 방향 하중의 분포비}
    symbol: W_A
    clause: App. Table 4-4
    cases:
      - {when: panel_case == 1, formula: Wa_1}
      - {when: panel_case == 2, formula: Wa_2}
      - {when: panel_case == 3, formula: Wa_3}
      - {when: panel_case == 4, formula: Wa_4}
      - {when: panel_case == 5, formula: Wa_5}
      - {when: panel_case == 6, formula: Wa_6}
      - {when: panel_case == 7, formula: Wa_7}
      - {when: panel_case == 8, formula: Wa_8}
      - {formula: Wa_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.94}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.94}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.76}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.94}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.99}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.97}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.86}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.89}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.97}
      - {given: {panel_case: 6, m_panel: 1}, expect: 0.71}
  two_way_slab.Wb:
    title: {en: "Share of the load, long span", ko: 장변 방향 하중의 분포비}
    symbol: W_B
    clause: App. Table 4-4
    cases:
      - {when: panel_case == 1, formula: Wb_1}
      - {when: panel_case == 2, formula: Wb_2}
      - {when: panel_case == 3, formula: Wb_3}
      - {when: panel_case == 4, formula: Wb_4}
      - {when: panel_case == 5, formula: Wb_5}
      - {when: panel_case == 6, formula: Wb_6}
      - {when: panel_case == 7, formula: Wb_7}
      - {when: panel_case == 8, formula: Wb_8}
      - {formula: Wb_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.06}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.06}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.24}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.06}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.01}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.03}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.14}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.11}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.03}
      - {given: {panel_case: 6, m_panel: 1}, expect: 0.29}

tables:
  two_way_slab.Wa_1: &short
    title: {en: "Share of the load, short span", ko: 단변 방향 하중의 분포비}
    symbol: W_A
    clause: App. Table 4-4
    by: m_panel
    rows: [[0.5, 0.94], [0.55, 0.92], [0.6, 0.89], [0.65, 0.85], [0.7, 0.81], [0.75, 0.76], [0.8, 0.71], [0.85, 0.66], [0.9, 0.60], [0.95, 0.55], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.905}, {given: {m_panel: 0.675}, expect: 0.83}, {given: {m_panel: 0.775}, expect: 0.735},
      {given: {m_panel: 0.875}, expect: 0.63}, {given: {m_panel: 0.975}, expect: 0.525}]
  two_way_slab.Wa_2:
    <<: *short
    rows: [[0.5, 0.94], [0.55, 0.92], [0.6, 0.89], [0.65, 0.85], [0.7, 0.81], [0.75, 0.76], [0.8, 0.71], [0.85, 0.66], [0.9, 0.60], [0.95, 0.55], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.905}, {given: {m_panel: 0.675}, expect: 0.83}, {given: {m_panel: 0.775}, expect: 0.735},
      {given: {m_panel: 0.875}, expect: 0.63}, {given: {m_panel: 0.975}, expect: 0.525}]
  two_way_slab.Wa_3:
    <<: *short
    rows: [[0.5, 0.76], [0.55, 0.69], [0.6, 0.61], [0.65, 0.53], [0.7, 0.45], [0.75, 0.39], [0.8, 0.33], [0.85, 0.28], [0.9, 0.23], [0.95, 0.20], [1, 0.17]]
    examples: [{given: {m_panel: 0.575}, expect: 0.65}, {given: {m_panel: 0.675}, expect: 0.49}, {given: {m_panel: 0.775}, expect: 0.36},
      {given: {m_panel: 0.875}, expect: 0.255}, {given: {m_panel: 0.975}, expect: 0.185}]
  two_way_slab.Wa_4:
    <<: *short
    rows: [[0.5, 0.94], [0.55, 0.92], [0.6, 0.89], [0.65, 0.85], [0.7, 0.81], [0.75, 0.76], [0.8, 0.71], [0.85, 0.66], [0.9, 0.60], [0.95, 0.55], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.905}, {given: {m_panel: 0.675}, expect: 0.83}, {given: {m_panel: 0.775}, expect: 0.735},
      {given: {m_panel: 0.875}, expect: 0.63}, {given: {m_panel: 0.975}, expect: 0.525}]
  two_way_slab.Wa_5:
    <<: *short
    rows: [[0.5, 0.99], [0.55, 0.98], [0.6, 0.97], [0.65, 0.96], [0.7, 0.95], [0.75, 0.94], [0.8, 0.92], [0.85, 0.90], [0.9, 0.88], [0.95, 0.86], [1, 0.83]]
    examples: [{given: {m_panel: 0.575}, expect: 0.975}, {given: {m_panel: 0.675}, expect: 0.955}, {given: {m_panel: 0.775}, expect: 0.93},
      {given: {m_panel: 0.875}, expect: 0.89}, {given: {m_panel: 0.975}, expect: 0.845}]
  two_way_slab.Wa_6:
    <<: *short
    rows: [[0.5, 0.97], [0.55, 0.96], [0.6, 0.95], [0.65, 0.93], [0.7, 0.91], [0.75, 0.88], [0.8, 0.86], [0.85, 0.83], [0.9, 0.79], [0.95, 0.75], [1, 0.71]]
    examples: [{given: {m_panel: 0.575}, expect: 0.955}, {given: {m_panel: 0.675}, expect: 0.92}, {given: {m_panel: 0.775}, expect: 0.87},
      {given: {m_panel: 0.875}, expect: 0.81}, {given: {m_panel: 0.975}, expect: 0.73}]
  two_way_slab.Wa_7:
    <<: *short
    rows: [[0.5, 0.86], [0.55, 0.81], [0.6, 0.76], [0.65, 0.69], [0.7, 0.62], [0.75, 0.56], [0.8, 0.49], [0.85, 0.43], [0.9, 0.38], [0.95, 0.33], [1, 0.29]]
    examples: [{given: {m_panel: 0.575}, expect: 0.785}, {given: {m_panel: 0.675}, expect: 0.655}, {given: {m_panel: 0.775}, expect: 0.525},
      {given: {m_panel: 0.875}, expect: 0.405}, {given: {m_panel: 0.975}, expect: 0.31}]
  two_way_slab.Wa_8:
    <<: *short
    rows: [[0.5, 0.89], [0.55, 0.85], [0.6, 0.80], [0.65, 0.74], [0.7, 0.68], [0.75, 0.61], [0.8, 0.55], [0.85, 0.49], [0.9, 0.43], [0.95, 0.38], [1, 0.33]]
    examples: [{given: {m_panel: 0.575}, expect: 0.825}, {given: {m_panel: 0.675}, expect: 0.71}, {given: {m_panel: 0.775}, expect: 0.58},
      {given: {m_panel: 0.875}, expect: 0.46}, {given: {m_panel: 0.975}, expect: 0.355}]
  two_way_slab.Wa_9:
    <<: *short
    rows: [[0.5, 0.97], [0.55, 0.95], [0.6, 0.94], [0.65, 0.92], [0.7, 0.89], [0.75, 0.86], [0.8, 0.83], [0.85, 0.79], [0.9, 0.75], [0.95, 0.71], [1, 0.67]]
    examples: [{given: {m_panel: 0.575}, expect: 0.945}, {given: {m_panel: 0.675}, expect: 0.905}, {given: {m_panel: 0.775}, expect: 0.845},
      {given: {m_panel: 0.875}, expect: 0.77}, {given: {m_panel: 0.975}, expect: 0.69}]
  two_way_slab.Wb_1: &long
    title: {en: "Share of the load, long span", ko: 장변 방향 하중의 분포비}
    symbol: W_B
    clause: App. Table 4-4
    by: m_panel
    rows: [[0.5, 0.06], [0.55, 0.08], [0.6, 0.11], [0.65, 0.15], [0.7, 0.19], [0.75, 0.24], [0.8, 0.29], [0.85, 0.34], [0.9, 0.40], [0.95, 0.45], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.095}, {given: {m_panel: 0.675}, expect: 0.17}, {given: {m_panel: 0.775}, expect: 0.265},
      {given: {m_panel: 0.875}, expect: 0.37}, {given: {m_panel: 0.975}, expect: 0.475}]
  two_way_slab.Wb_2:
    <<: *long
    rows: [[0.5, 0.06], [0.55, 0.08], [0.6, 0.11], [0.65, 0.15], [0.7, 0.19], [0.75, 0.24], [0.8, 0.29], [0.85, 0.34], [0.9, 0.40], [0.95, 0.45], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.095}, {given: {m_panel: 0.675}, expect: 0.17}, {given: {m_panel: 0.775}, expect: 0.265},
      {given: {m_panel: 0.875}, expect: 0.37}, {given: {m_panel: 0.975}, expect: 0.475}]
  two_way_slab.Wb_3:
    <<: *long
    rows: [[0.5, 0.24], [0.55, 0.31], [0.6, 0.39], [0.65, 0.47], [0.7, 0.55], [0.75, 0.61], [0.8, 0.67], [0.85, 0.72], [0.9, 0.77], [0.95, 0.80], [1, 0.83]]
    examples: [{given: {m_panel: 0.575}, expect: 0.35}, {given: {m_panel: 0.675}, expect: 0.51}, {given: {m_panel: 0.775}, expect: 0.64},
      {given: {m_panel: 0.875}, expect: 0.745}, {given: {m_panel: 0.975}, expect: 0.815}]
  two_way_slab.Wb_4:
    <<: *long
    rows: [[0.5, 0.06], [0.55, 0.08], [0.6, 0.11], [0.65, 0.15], [0.7, 0.19], [0.75, 0.24], [0.8, 0.29], [0.85, 0.34], [0.9, 0.40], [0.95, 0.45], [1, 0.50]]
    examples: [{given: {m_panel: 0.575}, expect: 0.095}, {given: {m_panel: 0.675}, expect: 0.17}, {given: {m_panel: 0.775}, expect: 0.265},
      {given: {m_panel: 0.875}, expect: 0.37}, {given: {m_panel: 0.975}, expect: 0.475}]
  two_way_slab.Wb_5:
    <<: *long
    rows: [[0.5, 0.01], [0.55, 0.02], [0.6, 0.03], [0.65, 0.04], [0.7, 0.05], [0.75, 0.06], [0.8, 0.08], [0.85, 0.10], [0.9, 0.12], [0.95, 0.14], [1, 0.17]]
    examples: [{given: {m_panel: 0.575}, expect: 0.025}, {given: {m_panel: 0.675}, expect: 0.045}, {given: {m_panel: 0.775}, expect: 0.07},
      {given: {m_panel: 0.875}, expect: 0.11}, {given: {m_panel: 0.975}, expect: 0.155}]
  two_way_slab.Wb_6:
    <<: *long
    rows: [[0.5, 0.03], [0.55, 0.04], [0.6, 0.05], [0.65, 0.07], [0.7, 0.09], [0.75, 0.12], [0.8, 0.14], [0.85, 0.17], [0.9, 0.21], [0.95, 0.25], [1, 0.29]]
    examples: [{given: {m_panel: 0.575}, expect: 0.045}, {given: {m_panel: 0.675}, expect: 0.08}, {given: {m_panel: 0.775}, expect: 0.13},
      {given: {m_panel: 0.875}, expect: 0.19}, {given: {m_panel: 0.975}, expect: 0.27}]
  two_way_slab.Wb_7:
    <<: *long
    rows: [[0.5, 0.14], [0.55, 0.19], [0.6, 0.24], [0.65, 0.31], [0.7, 0.38], [0.75, 0.44], [0.8, 0.51], [0.85, 0.57], [0.9, 0.62], [0.95, 0.67], [1, 0.71]]
    examples: [{given: {m_panel: 0.575}, expect: 0.215}, {given: {m_panel: 0.675}, expect: 0.345}, {given: {m_panel: 0.775}, expect: 0.475},
      {given: {m_panel: 0.875}, expect: 0.595}, {given: {m_panel: 0.975}, expect: 0.69}]
  two_way_slab.Wb_8:
    <<: *long
    rows: [[0.5, 0.11], [0.55, 0.15], [0.6, 0.20], [0.65, 0.26], [0.7, 0.32], [0.75, 0.39], [0.8, 0.45], [0.85, 0.51], [0.9, 0.57], [0.95, 0.62], [1, 0.67]]
    examples: [{given: {m_panel: 0.575}, expect: 0.175}, {given: {m_panel: 0.675}, expect: 0.29}, {given: {m_panel: 0.775}, expect: 0.42},
      {given: {m_panel: 0.875}, expect: 0.54}, {given: {m_panel: 0.975}, expect: 0.645}]
  two_way_slab.Wb_9:
    <<: *long
    rows: [[0.5, 0.03], [0.55, 0.05], [0.6, 0.06], [0.65, 0.08], [0.7, 0.11], [0.75, 0.14], [0.8, 0.17], [0.85, 0.21], [0.9, 0.25], [0.95, 0.29], [1, 0.33]]
    examples: [{given: {m_panel: 0.575}, expect: 0.055}, {given: {m_panel: 0.675}, expect: 0.095}, {given: {m_panel: 0.775}, expect: 0.155},
      {given: {m_panel: 0.875}, expect: 0.23}, {given: {m_panel: 0.975}, expect: 0.31}]
