# Table 4-2 of the appendix, with a table for each span and case.
# At m = 0.90 the short span of case 7 has 0.035, from which Table 4-3 is derived; some copies of the text read 0.025.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  two_way_slab.Ca_dead:
    title: {en: "Sagging coefficient for dead load, short span", ko: 단변 방향 고정하중의 정모멘트계수}
    symbol: C_A,DL
    clause: App. Table 4-2
    cases:
      - {when: panel_case == 1, formula: Ca_dead_1}
      - {when: panel_case == 2, formula: Ca_dead_2}
      - {when: panel_case == 3, formula: Ca_dead_3}
      - {when: panel_case == 4, formula: Ca_dead_4}
      - {when: panel_case == 5, formula: Ca_dead_5}
      - {when: panel_case == 6, formula: Ca_dead_6}
      - {when: panel_case == 7, formula: Ca_dead_7}
      - {when: panel_case == 8, formula: Ca_dead_8}
      - {formula: Ca_dead_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.095}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.037}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.080}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.059}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.039}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.061}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.089}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.056}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.038}
  two_way_slab.Cb_dead:
    title: {en: "Sagging coefficient for dead load, long span", ko: 장변 방향 고정하중의 정모멘트계수}
    symbol: C_B,DL
    clause: App. Table 4-2
    cases:
      - {when: panel_case == 1, formula: Cb_dead_1}
      - {when: panel_case == 2, formula: Cb_dead_2}
      - {when: panel_case == 3, formula: Cb_dead_3}
      - {when: panel_case == 4, formula: Cb_dead_4}
      - {when: panel_case == 5, formula: Cb_dead_5}
      - {when: panel_case == 6, formula: Cb_dead_6}
      - {when: panel_case == 7, formula: Cb_dead_7}
      - {when: panel_case == 8, formula: Cb_dead_8}
      - {formula: Cb_dead_9}
    examples:
      - {given: {panel_case: 1, m_panel: 0.5}, expect: 0.006}
      - {given: {panel_case: 2, m_panel: 0.5}, expect: 0.002}
      - {given: {panel_case: 3, m_panel: 0.5}, expect: 0.007}
      - {given: {panel_case: 4, m_panel: 0.5}, expect: 0.004}
      - {given: {panel_case: 5, m_panel: 0.5}, expect: 0.001}
      - {given: {panel_case: 6, m_panel: 0.5}, expect: 0.003}
      - {given: {panel_case: 7, m_panel: 0.5}, expect: 0.007}
      - {given: {panel_case: 8, m_panel: 0.5}, expect: 0.004}
      - {given: {panel_case: 9, m_panel: 0.5}, expect: 0.002}
      - {given: {panel_case: 2, m_panel: 1}, expect: 0.018}

tables:
  two_way_slab.Ca_dead_1: &short
    title: {en: "Sagging coefficient for dead load, short span", ko: 단변 방향 고정하중의 정모멘트계수}
    symbol: C_A,DL
    clause: App. Table 4-2
    by: m_panel
    rows: [[0.5, 0.095], [0.55, 0.088], [0.6, 0.081], [0.65, 0.074], [0.7, 0.068], [0.75, 0.061], [0.8, 0.056], [0.85, 0.050], [0.9, 0.045], [0.95, 0.040], [1, 0.036]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0845}, {given: {m_panel: 0.675}, expect: 0.071}, {given: {m_panel: 0.775}, expect: 0.0585},
      {given: {m_panel: 0.875}, expect: 0.0475}, {given: {m_panel: 0.975}, expect: 0.038}]
  two_way_slab.Ca_dead_2:
    <<: *short
    rows: [[0.5, 0.037], [0.55, 0.035], [0.6, 0.034], [0.65, 0.032], [0.7, 0.030], [0.75, 0.028], [0.8, 0.026], [0.85, 0.024], [0.9, 0.022], [0.95, 0.020], [1, 0.018]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0345}, {given: {m_panel: 0.675}, expect: 0.031}, {given: {m_panel: 0.775}, expect: 0.027},
      {given: {m_panel: 0.875}, expect: 0.023}, {given: {m_panel: 0.975}, expect: 0.019}]
  two_way_slab.Ca_dead_3:
    <<: *short
    rows: [[0.5, 0.080], [0.55, 0.071], [0.6, 0.062], [0.65, 0.054], [0.7, 0.046], [0.75, 0.040], [0.8, 0.034], [0.85, 0.029], [0.9, 0.025], [0.95, 0.021], [1, 0.018]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0665}, {given: {m_panel: 0.675}, expect: 0.05}, {given: {m_panel: 0.775}, expect: 0.037},
      {given: {m_panel: 0.875}, expect: 0.027}, {given: {m_panel: 0.975}, expect: 0.0195}]
  two_way_slab.Ca_dead_4:
    <<: *short
    rows: [[0.5, 0.059], [0.55, 0.056], [0.6, 0.053], [0.65, 0.050], [0.7, 0.046], [0.75, 0.043], [0.8, 0.039], [0.85, 0.036], [0.9, 0.033], [0.95, 0.030], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0545}, {given: {m_panel: 0.675}, expect: 0.048}, {given: {m_panel: 0.775}, expect: 0.041},
      {given: {m_panel: 0.875}, expect: 0.0345}, {given: {m_panel: 0.975}, expect: 0.0285}]
  two_way_slab.Ca_dead_5:
    <<: *short
    rows: [[0.5, 0.039], [0.55, 0.038], [0.6, 0.037], [0.65, 0.036], [0.7, 0.035], [0.75, 0.033], [0.8, 0.032], [0.85, 0.031], [0.9, 0.029], [0.95, 0.028], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0375}, {given: {m_panel: 0.675}, expect: 0.0355}, {given: {m_panel: 0.775}, expect: 0.0325},
      {given: {m_panel: 0.875}, expect: 0.03}, {given: {m_panel: 0.975}, expect: 0.0275}]
  two_way_slab.Ca_dead_6:
    <<: *short
    rows: [[0.5, 0.061], [0.55, 0.058], [0.6, 0.056], [0.65, 0.054], [0.7, 0.051], [0.75, 0.048], [0.8, 0.045], [0.85, 0.042], [0.9, 0.039], [0.95, 0.036], [1, 0.033]]
    examples: [{given: {m_panel: 0.575}, expect: 0.057}, {given: {m_panel: 0.675}, expect: 0.0525}, {given: {m_panel: 0.775}, expect: 0.0465},
      {given: {m_panel: 0.875}, expect: 0.0405}, {given: {m_panel: 0.975}, expect: 0.0345}]
  two_way_slab.Ca_dead_7:
    <<: *short
    rows: [[0.5, 0.089], [0.55, 0.081], [0.6, 0.073], [0.65, 0.065], [0.7, 0.058], [0.75, 0.051], [0.8, 0.045], [0.85, 0.040], [0.9, 0.035], [0.95, 0.031], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.077}, {given: {m_panel: 0.675}, expect: 0.0615}, {given: {m_panel: 0.775}, expect: 0.048},
      {given: {m_panel: 0.875}, expect: 0.0375}, {given: {m_panel: 0.975}, expect: 0.029}]
  two_way_slab.Ca_dead_8:
    <<: *short
    rows: [[0.5, 0.056], [0.55, 0.052], [0.6, 0.048], [0.65, 0.044], [0.7, 0.040], [0.75, 0.036], [0.8, 0.032], [0.85, 0.029], [0.9, 0.025], [0.95, 0.022], [1, 0.020]]
    examples: [{given: {m_panel: 0.575}, expect: 0.05}, {given: {m_panel: 0.675}, expect: 0.042}, {given: {m_panel: 0.775}, expect: 0.034},
      {given: {m_panel: 0.875}, expect: 0.027}, {given: {m_panel: 0.975}, expect: 0.021}]
  two_way_slab.Ca_dead_9:
    <<: *short
    rows: [[0.5, 0.038], [0.55, 0.037], [0.6, 0.036], [0.65, 0.034], [0.7, 0.033], [0.75, 0.031], [0.8, 0.029], [0.85, 0.028], [0.9, 0.026], [0.95, 0.024], [1, 0.023]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0365}, {given: {m_panel: 0.675}, expect: 0.0335}, {given: {m_panel: 0.775}, expect: 0.03},
      {given: {m_panel: 0.875}, expect: 0.027}, {given: {m_panel: 0.975}, expect: 0.0235}]
  two_way_slab.Cb_dead_1: &long
    title: {en: "Sagging coefficient for dead load, long span", ko: 장변 방향 고정하중의 정모멘트계수}
    symbol: C_B,DL
    clause: App. Table 4-2
    by: m_panel
    rows: [[0.5, 0.006], [0.55, 0.008], [0.6, 0.010], [0.65, 0.013], [0.7, 0.016], [0.75, 0.019], [0.8, 0.023], [0.85, 0.026], [0.9, 0.029], [0.95, 0.033], [1, 0.036]]
    examples: [{given: {m_panel: 0.575}, expect: 0.009}, {given: {m_panel: 0.675}, expect: 0.0145}, {given: {m_panel: 0.775}, expect: 0.021},
      {given: {m_panel: 0.875}, expect: 0.0275}, {given: {m_panel: 0.975}, expect: 0.0345}]
  two_way_slab.Cb_dead_2:
    <<: *long
    rows: [[0.5, 0.002], [0.55, 0.003], [0.6, 0.004], [0.65, 0.006], [0.7, 0.007], [0.75, 0.009], [0.8, 0.011], [0.85, 0.012], [0.9, 0.014], [0.95, 0.016], [1, 0.018]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0035}, {given: {m_panel: 0.675}, expect: 0.0065}, {given: {m_panel: 0.775}, expect: 0.01},
      {given: {m_panel: 0.875}, expect: 0.013}, {given: {m_panel: 0.975}, expect: 0.017}]
  two_way_slab.Cb_dead_3:
    <<: *long
    rows: [[0.5, 0.007], [0.55, 0.009], [0.6, 0.011], [0.65, 0.014], [0.7, 0.016], [0.75, 0.018], [0.8, 0.020], [0.85, 0.022], [0.9, 0.024], [0.95, 0.025], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.01}, {given: {m_panel: 0.675}, expect: 0.015}, {given: {m_panel: 0.775}, expect: 0.019},
      {given: {m_panel: 0.875}, expect: 0.023}, {given: {m_panel: 0.975}, expect: 0.026}]
  two_way_slab.Cb_dead_4:
    <<: *long
    rows: [[0.5, 0.004], [0.55, 0.005], [0.6, 0.007], [0.65, 0.009], [0.7, 0.011], [0.75, 0.013], [0.8, 0.016], [0.85, 0.019], [0.9, 0.022], [0.95, 0.024], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.006}, {given: {m_panel: 0.675}, expect: 0.01}, {given: {m_panel: 0.775}, expect: 0.0145},
      {given: {m_panel: 0.875}, expect: 0.0205}, {given: {m_panel: 0.975}, expect: 0.0255}]
  two_way_slab.Cb_dead_5:
    <<: *long
    rows: [[0.5, 0.001], [0.55, 0.002], [0.6, 0.003], [0.65, 0.004], [0.7, 0.005], [0.75, 0.007], [0.8, 0.009], [0.85, 0.011], [0.9, 0.013], [0.95, 0.015], [1, 0.018]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0025}, {given: {m_panel: 0.675}, expect: 0.0045}, {given: {m_panel: 0.775}, expect: 0.008},
      {given: {m_panel: 0.875}, expect: 0.012}, {given: {m_panel: 0.975}, expect: 0.0165}]
  two_way_slab.Cb_dead_6:
    <<: *long
    rows: [[0.5, 0.003], [0.55, 0.004], [0.6, 0.006], [0.65, 0.007], [0.7, 0.009], [0.75, 0.012], [0.8, 0.015], [0.85, 0.017], [0.9, 0.021], [0.95, 0.024], [1, 0.027]]
    examples: [{given: {m_panel: 0.575}, expect: 0.005}, {given: {m_panel: 0.675}, expect: 0.008}, {given: {m_panel: 0.775}, expect: 0.0135},
      {given: {m_panel: 0.875}, expect: 0.019}, {given: {m_panel: 0.975}, expect: 0.0255}]
  two_way_slab.Cb_dead_7:
    <<: *long
    rows: [[0.5, 0.007], [0.55, 0.009], [0.6, 0.012], [0.65, 0.014], [0.7, 0.017], [0.75, 0.020], [0.8, 0.022], [0.85, 0.025], [0.9, 0.028], [0.95, 0.031], [1, 0.033]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0105}, {given: {m_panel: 0.675}, expect: 0.0155}, {given: {m_panel: 0.775}, expect: 0.021},
      {given: {m_panel: 0.875}, expect: 0.0265}, {given: {m_panel: 0.975}, expect: 0.032}]
  two_way_slab.Cb_dead_8:
    <<: *long
    rows: [[0.5, 0.004], [0.55, 0.005], [0.6, 0.007], [0.65, 0.009], [0.7, 0.011], [0.75, 0.013], [0.8, 0.015], [0.85, 0.017], [0.9, 0.019], [0.95, 0.021], [1, 0.023]]
    examples: [{given: {m_panel: 0.575}, expect: 0.006}, {given: {m_panel: 0.675}, expect: 0.01}, {given: {m_panel: 0.775}, expect: 0.014},
      {given: {m_panel: 0.875}, expect: 0.018}, {given: {m_panel: 0.975}, expect: 0.022}]
  two_way_slab.Cb_dead_9:
    <<: *long
    rows: [[0.5, 0.002], [0.55, 0.003], [0.6, 0.004], [0.65, 0.005], [0.7, 0.006], [0.75, 0.007], [0.8, 0.010], [0.85, 0.013], [0.9, 0.015], [0.95, 0.017], [1, 0.020]]
    examples: [{given: {m_panel: 0.575}, expect: 0.0035}, {given: {m_panel: 0.675}, expect: 0.0055}, {given: {m_panel: 0.775}, expect: 0.0085},
      {given: {m_panel: 0.875}, expect: 0.014}, {given: {m_panel: 0.975}, expect: 0.0185}]
