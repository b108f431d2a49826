# Table 4-3 of the appendix, with a table for each span and case.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.Ca_live:
    title: {en: "Sagging coefficient for live load, short span", ko: 단변 방향 활하중의 정모멘트계수}
    symbol: C_A,LL
    clause: App. Table 4-3
    cases:
      - {when: panel_case == 1, formula: Ca_live_1}
      - {when: panel_case == 2, formula: Ca_live_2}
      - {when: panel_case == 3, formula: Ca_live_3}
      - {when: panel_case == 4, formula: Ca_live_4}
      - {when: panel_case == 5, formula: Ca_live_5}
      - {when: panel_case == 6, formula: Ca_live_6}
      - {when: panel_case == 7, formula: Ca_live_7}
      - {when: panel_case == 8, formula: Ca_live_8}
      - {formula: Ca_live_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.095}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.066}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.088}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.077}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.067}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.078}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.092}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.076}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.067}
      - {given: {panel_case: 5, m_panel: 1}, expect: 0.032}
  two_way_slab.Cb_live:
    title: {en: "Sagging coefficient for live load, long span", ko: 장변 방향 활하중의 정모멘트계수}
    symbol: C_B,LL
    clause: App. Table 4-3
    cases:
      - {when: panel_case == 1, formula: Cb_live_1}
      - {when: panel_case == 2, formula: Cb_live_2}
      - {when: panel_case == 3, formula: Cb_live_3}
      - {when: panel_case == 4, formula: Cb_live_4}
      - {when: panel_case == 5, formula: Cb_live_5}
      - {when: panel_case == 6, formula: Cb_live_6}
      - {when: panel_case == 7, formula: Cb_live_7}
      - {when: panel_case == 8, formula: Cb_live_8}
      - {formula: Cb_live_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.005}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.004}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.007}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.005}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.004}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.005}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.007}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.005}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.004}
      - {given: {m_panel: 1, panel_case: 2}, expect: 0.027}
      - {given: {m_panel: 1, panel_case: 5}, expect: 0.027}

tables:
  two_way_slab.Ca_live_1: &short
    title: {en: "Sagging coefficient for live load, short span", ko: 단변 방향 활하중의 정모멘트계수}
    symbol: C_A,LL
    clause: App. Table 4-3
    by: m_panel
    rows: [[0.5, 0.095], [0.55, 0.088], [0.6, 0.081], [0.65, 0.074], [0.7, 0.068], [0.75, 0.061], [0.8, 0.056], [0.85, 0.050], [0.9, 0.045], [0.95, 0.040], [1, 0.036]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0845}, {given: {m_panel: 0.675}, expect: 0.071}, {given: {m_panel: 0.775}, expect: 0.0585},
      {given: {m_panel: 0.875}, expect: 0.0475}, {given: {m_panel: 0.975}, expect: 0.038}]
  two_way_slab.Ca_live_2:
    <<: *short
    rows: [[0.5, 0.066], [0.55, 0.062], [0.6, 0.058], [0.65, 0.053], [0.7, 0.049], [0.75, 0.045], [0.8, 0.041], [0.85, 0.037], [0.9, 0.034], [0.95, 0.030], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.06}, {given: {m_panel: 0.675}, expect: 0.051}, {given: {m_panel: 0.775}, expect: 0.043},
      {given: {m_panel: 0.875}, expect: 0.0355}, {given: {m_panel: 0.975}, expect: 0.0285}]
  two_way_slab.Ca_live_3:
    <<: *short
    rows: [[0.5, 0.088], [0.55, 0.080], [0.6, 0.071], [0.65, 0.064], [0.7, 0.057], [0.75, 0.051], [0.8, 0.045], [0.85, 0.040], [0.9, 0.035], [0.95, 0.031], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0755}, {given: {m_panel: 0.675}, expect: 0.0605}, {given: {m_panel: 0.775}, expect: 0.048},
      {given: {m_panel: 0.875}, expect: 0.0375}, {given: {m_panel: 0.975}, expect: 0.029}]
  two_way_slab.Ca_live_4:
    <<: *short
    rows: [[0.5, 0.077], [0.55, 0.072], [0.6, 0.067], [0.65, 0.062], [0.7, 0.057], [0.75, 0.052], [0.8, 0.048], [0.85, 0.043], [0.9, 0.039], [0.95, 0.035], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0695}, {given: {m_panel: 0.675}, expect: 0.0595}, {given: {m_panel: 0.775}, expect: 0.05},
      {given: {m_panel: 0.875}, expect: 0.041}, {given: {m_panel: 0.975}, expect: 0.0335}]
  two_way_slab.Ca_live_5:
    <<: *short
    rows: [[0.5, 0.067], [0.55, 0.063], [0.6, 0.059], [0.65, 0.055], [0.7, 0.051], [0.75, 0.047], [0.8, 0.044], [0.85, 0.041], [0.9, 0.037], [0.95, 0.034], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.061}, {given: {m_panel: 0.675}, expect: 0.053}, {given: {m_panel: 0.775}, expect: 0.0455},
      {given: {m_panel: 0.875}, expect: 0.039}, {given: {m_panel: 0.975}, expect: 0.033}]
  two_way_slab.Ca_live_6:
    <<: *short
    rows: [[0.5, 0.078], [0.55, 0.073], [0.6, 0.068], [0.65, 0.064], [0.7, 0.060], [0.75, 0.055], [0.8, 0.051], [0.85, 0.046], [0.9, 0.042], [0.95, 0.038], [1, 0.035]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0705}, {given: {m_panel: 0.675}, expect: 0.062}, {given: {m_panel: 0.775}, expect: 0.053},
      {given: {m_panel: 0.875}, expect: 0.044}, {given: {m_panel: 0.975}, expect: 0.0365}]
  two_way_slab.Ca_live_7:
    <<: *short
    rows: [[0.5, 0.092], [0.55, 0.085], [0.6, 0.077], [0.65, 0.070], [0.7, 0.063], [0.75, 0.056], [0.8, 0.051], [0.85, 0.045], [0.9, 0.040], [0.95, 0.036], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.081}, {given: {m_panel: 0.675}, expect: 0.0665}, {given: {m_panel: 0.775}, expect: 0.0535},
      {given: {m_panel: 0.875}, expect: 0.0425}, {given: {m_panel: 0.975}, expect: 0.034}]
  two_way_slab.Ca_live_8:
    <<: *short
    rows: [[0.5, 0.076], [0.55, 0.070], [0.6, 0.065], [0.65, 0.059], [0.7, 0.054], [0.75, 0.049], [0.8, 0.044], [0.85, 0.040], [0.9, 0.035], [0.95, 0.031], [1, 0.028]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0675}, {given: {m_panel: 0.675}, expect: 0.0565}, {given: {m_panel: 0.775}, expect: 0.0465},
      {given: {m_panel: 0.875}, expect: 0.0375}, {given: {m_panel: 0.975}, expect: 0.0295}]
  two_way_slab.Ca_live_9:
    <<: *short
    rows: [[0.5, 0.067], [0.55, 0.063], [0.6, 0.059], [0.65, 0.054], [0.7, 0.050], [0.75, 0.046], [0.8, 0.042], [0.85, 0.039], [0.9, 0.036], [0.95, 0.032], [1, 0.030]]
    examples: [{given: {m_panel: 0.575}, expect: 0.061}, {given: {m_panel: 0.675}, expect: 0.052}, {given: {m_panel: 0.775}, expect: 0.044},
      {given: {m_panel: 0.875}, expect: 0.0375}, {given: {m_panel: 0.975}, expect: 0.031}]
  two_way_slab.Cb_live_1: &long
    title: {en: "Sagging coefficient for live load, long span", ko: 장변 방향 활하중의 정모멘트계수}
    symbol: C_B,LL
    clause: App. Table 4-3
    by: m_panel
    rows: [[0.5, 0.005], [0.55, 0.008], [0.6, 0.010], [0.65, 0.013], [0.7, 0.016], [0.75, 0.019], [0.8, 0.023], [0.85, 0.026], [0.9, 0.029], [0.95, 0.033], [1, 0.036]]
    examples: [{given: {m_panel: 0.575}, expect: 0.009}, {given: {m_panel: 0.675}, expect: 0.0145}, {given: {m_panel: 0.775}, expect: 0.021},
      {given: {m_panel: 0.875}, expect: 0.0275}, {given: {m_panel: 0.975}, expect: 0.0345}]
  two_way_slab.Cb_live_2:
    <<: *long
    rows: [[0.5, 0.004], [0.55, 0.006], [0.6, 0.007], [0.65, 0.010], [0.7, 0.012], [0.75, 0.014], [0.8, 0.017], [0.85, 0.019], [0.9, 0.022], [0.95, 0.025], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0065}, {given: {m_panel: 0.675}, expect: 0.011}, {given: {m_panel: 0.775}, expect: 0.0155},
      {given: {m_panel: 0.875}, expect: 0.0205}, {given: {m_panel: 0.975}, expect: 0.026}]
  two_way_slab.Cb_live_3:
    <<: *long
    rows: [[0.5, 0.007], [0.55, 0.009], [0.6, 0.011], [0.65, 0.014], [0.7, 0.016], [0.75, 0.019], [0.8, 0.022], [0.85, 0.024], [0.9, 0.027], [0.95, 0.029], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.01}, {given: {m_panel: 0.675}, expect: 0.015}, {given: {m_panel: 0.775}, expect: 0.0205},
      {given: {m_panel: 0.875}, expect: 0.0255}, {given: {m_panel: 0.975}, expect: 0.0305}]
  two_way_slab.Cb_live_4:
    <<: *long
    rows: [[0.5, 0.005], [0.55, 0.007], [0.6, 0.009], [0.65, 0.011], [0.7, 0.014], [0.75, 0.016], [0.8, 0.020], [0.85, 0.023], [0.9, 0.026], [0.95, 0.029], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.008}, {given: {m_panel: 0.675}, expect: 0.0125}, {given: {m_panel: 0.775}, expect: 0.018},
      {given: {m_panel: 0.875}, expect: 0.0245}, {given: {m_panel: 0.975}, expect: 0.0305}]
  two_way_slab.Cb_live_5:
    <<: *long
    rows: [[0.5, 0.004], [0.55, 0.005], [0.6, 0.007], [0.65, 0.009], [0.7, 0.011], [0.75, 0.013], [0.8, 0.016], [0.85, 0.019], [0.9, 0.021], [0.95, 0.024], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.006}, {given: {m_panel: 0.675}, expect: 0.01}, {given: {m_panel: 0.775}, expect: 0.0145},
      {given: {m_panel: 0.875}, expect: 0.02}, {given: {m_panel: 0.975}, expect: 0.0255}]
  two_way_slab.Cb_live_6:
    <<: *long
    rows: [[0.5, 0.005], [0.55, 0.006], [0.6, 0.008], [0.65, 0.010], [0.7, 0.013], [0.75, 0.016], [0.8, 0.019], [0.85, 0.022], [0.9, 0.025], [0.95, 0.029], [1, 0.032]]
    examples: [{given: {m_panel: 0.575}, expect: 0.007}, {given: {m_panel: 0.675}, expect: 0.0115}, {given: {m_panel: 0.775}, expect: 0.0175},
      {given: {m_panel: 0.875}, expect: 0.0235}, {given: {m_panel: 0.975}, expect: 0.0305}]
  two_way_slab.Cb_live_7:
    <<: *long
    rows: [[0.5, 0.007], [0.55, 0.009], [0.6, 0.011], [0.65, 0.014], [0.7, 0.017], [0.75, 0.020], [0.8, 0.023], [0.85, 0.026], [0.9, 0.029], [0.95, 0.032], [1, 0.035]]
    examples: [{given: {m_panel: 0.575}, expect: 0.01}, {given: {m_panel: 0.675}, expect: 0.0155}, {given: {m_panel: 0.775}, expect: 0.0215},
      {given: {m_panel: 0.875}, expect: 0.0275}, {given: {m_panel: 0.975}, expect: 0.0335}]
  two_way_slab.Cb_live_8:
    <<: *long
    rows: [[0.5, 0.005], [0.55, 0.007], [0.6, 0.009], [0.65, 0.011], [0.7, 0.014], [0.75, 0.016], [0.8, 0.019], [0.85, 0.022], [0.9, 0.024], [0.95, 0.027], [1, 0.030]]
    examples: [{given: {m_panel: 0.575}, expect: 0.008}, {given: {m_panel: 0.675}, expect: 0.0125}, {given: {m_panel: 0.775}, expect: 0.0175},
      {given: {m_panel: 0.875}, expect: 0.023}, {given: {m_panel: 0.975}, expect: 0.0285}]
  two_way_slab.Cb_live_9:
    <<: *long
    rows: [[0.5, 0.004], [0.55, 0.006], [0.6, 0.007], [0.65, 0.009], [0.7, 0.011], [0.75, 0.013], [0.8, 0.017], [0.85, 0.020], [0.9, 0.022], [0.95, 0.025], [1, 0.028]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0065}, {given: {m_panel: 0.675}, expect: 0.01}, {given: {m_panel: 0.775}, expect: 0.015},
      {given: {m_panel: 0.875}, expect: 0.021}, {given: {m_panel: 0.975}, expect: 0.0265}]
