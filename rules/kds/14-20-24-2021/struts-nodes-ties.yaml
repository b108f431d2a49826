# The strengths of struts, nodes and ties, for any member type. A type that lays out a model supplies:
#   for a strut  `A_strut`; and `theta_strut`, `rho_web_v` and `rho_web_h`, or else its own `beta_strut: beta_plain`
#   for a node   `A_node` and `node_ties`
#   for a tie    `A_tie` and `fy_tie`; to anchor it, `T_tie` and `ends_in_hook` in a scope of bars
standard: KDS 14 20 24
version: "2021"
evidence: text

quantities:
  phi_strut:  # Strength reduction factor of struts and nodes
    clause: 4.1.3(1)
    formula: "0.75"
    examples: [{expect: 0.75}]
  phi_tie:  # Strength reduction factor of ties
    clause: 4.1.3(1)
    formula: "0.85"
    examples: [{expect: 0.85}]
  f_strut:  # Design stress of a strut or node before its factor β
    clause: 4.2.2(1), 4.4.3(1)
    formula: phi_strut*0.85*fck
    examples: [{given: {fck: 40}, expect: 25.5}]

  beta_prism:  # Factor of a strut of even section
    clause: 4.2.2(2)①
    formula: "1.0"
    examples: [{expect: 1}]
  beta_plain:  # Factor of a bottle-shaped strut without enough crossing steel
    clause: 4.2.2(2)②
    formula: 0.60*lam
    examples: [{given: {lam: 0.85}, expect: 0.51}]
  takes_crossing_rule:
    title: {en: The ratio of crossing steel may be used, ko: 구속철근비 규정의 적용 가능 여부}
    clause: 4.2.3(2)
    formula: fck <= 40*MPa
    examples: [{given: {fck: 40}, expect: true}, {given: {fck: 41}, expect: false}]
  beta_crossed:  # Factor of a bottle-shaped strut with enough crossing steel
    clause: 4.2.2(2)②
    cases: [{when: takes_crossing_rule, formula: "0.75"}, {formula: beta_plain}]
    examples: [{given: {fck: 40}, expect: 0.75}, {given: {fck: 41, lam: 1}, expect: 0.6}]
  crossing_power:  # Power of the sine in the ratio of crossing steel
    clause: 4.2.3(2)
    formula: 2
    examples: [{expect: 2}]
  rho_crossing:
    title: {en: Ratio of the steel that crosses the strut, ko: 스트럿과 교차하는 구속철근비}
    symbol: rho_x
    clause: 4.2.3(2)
    formula: rho_web_v*cos(theta_strut)**crossing_power + rho_web_h*sin(theta_strut)**crossing_power
    examples: [{given: {rho_web_v: 0.004, rho_web_h: 0.002, theta_strut: 30 deg}, expect: 0.0035}]
  rho_crossing_min:  # Least ratio of crossing steel
    clause: 4.2.3(2)
    formula: "0.003"
    examples: [{expect: 0.003}]
  gamma_least:  # Least angle to the strut of bars in one direction
    clause: 4.2.3(3)
    formula: 40*deg
    examples: [{expect: 40 deg}]
  is_crossed:
    title: {en: Enough steel crosses the strut, ko: 스트럿의 구속철근 규정 만족 여부}
    clause: 4.2.3(2), (3)
    cases:
      - {when: not takes_crossing_rule or rho_crossing < rho_crossing_min, formula: "false"}
      - {when: rho_web_h == 0, formula: 90*deg - theta_strut >= gamma_least}
      - {when: rho_web_v == 0, formula: theta_strut >= gamma_least}
      - {formula: "true"}
    examples:
      - {given: {fck: 41, rho_crossing: 0.004}, expect: false}
      - {given: {fck: 30, rho_crossing: 0.00297}, expect: false}
      - {given: {fck: 30, rho_crossing: 0.003, rho_web_v: 0.003, rho_web_h: 0.003}, expect: true}
      - {given: {fck: 30, rho_crossing: 0.004, rho_web_h: 0, theta_strut: 49 deg}, expect: true}
      - {given: {fck: 30, rho_crossing: 0.004, rho_web_h: 0, theta_strut: 51 deg}, expect: false}
      - {given: {fck: 30, rho_crossing: 0.004, rho_web_h: 0.01, rho_web_v: 0, theta_strut: 41 deg}, expect: true}
      - {given: {fck: 30, rho_crossing: 0.004, rho_web_h: 0.01, rho_web_v: 0, theta_strut: 39 deg}, expect: false}
  beta_strut:  # Factor on the strength of the strut
    clause: 4.2.2(2)②
    cases: [{when: is_crossed, formula: beta_crossed}, {formula: beta_plain}]
    examples: [{given: {is_crossed: true, fck: 30}, expect: 0.75}, {given: {is_crossed: false, lam: 1}, expect: 0.6}]
  phiFns:
    title: {en: Design strength of the strut, ko: 스트럿의 설계축강도}
    symbol: phi F_ns
    clause: 4.2.1(1)
    unit: kN
    formula: beta_strut*f_strut*A_strut
    examples: [{given: {beta_strut: 0.6, f_strut: 20, A_strut: 100000 mm2}, expect: 1200}]

  beta_node:  # Factor on the strength of the node
    clause: 4.4.3(2)
    cases:
      - {when: node_ties == 0, formula: "1.0", clause: 4.4.3(2)①}
      - {when: node_ties == 1, formula: "0.80", clause: 4.4.3(2)②}
      - {formula: "0.60", clause: 4.4.3(2)③}
    examples: [{given: {node_ties: 0}, expect: 1}, {given: {node_ties: 1}, expect: 0.8}, {given: {node_ties: 2}, expect: 0.6}]
  phiFnn:
    title: {en: Design strength of the node, ko: 절점영역의 설계강도}
    symbol: phi F_nn
    clause: 4.4.1, 4.4.2
    unit: kN
    formula: beta_node*f_strut*A_node
    examples: [{given: {beta_node: 0.8, f_strut: 20, A_node: 100000 mm2}, expect: 1600}]

  phiFnt:
    title: {en: Design strength of the tie, ko: 타이의 설계인장강도}
    symbol: phi F_nt
    clause: 4.3.1(1)
    unit: kN
    formula: phi_tie*A_tie*fy_tie
    examples: [{given: {A_tie: 5000 mm2, fy_tie: 400}, expect: 1700}]
  tie_used:
    title: {en: Share of the tie's strength that is used, ko: 타이의 소요철근량과 배근량의 비}
    symbol: k_tie
    <<: &lengths {standard: KDS 14 20 52, version: "2024"}
    clause: 4.1.2(4), 4.1.5(3)④
    formula: min(T_tie/phiFnt, 1)
    examples: [{given: {T_tie: 800 kN, phiFnt: 1000}, expect: 0.8}, {given: {T_tie: 1200 kN, phiFnt: 1000}, expect: 1}]
  l_tie_hook:
    title: {en: Length that anchors the tie with a hook, ko: 타이의 갈고리 정착길이}
    symbol: l_dh,tie
    <<: *lengths
    clause: 4.1.5
    unit: mm
    # ldh may hold a reduction for spare steel already, which must not count twice.
    formula: max(ldh/k_spare*tie_used, 8*db, 150*mm)
    examples:
      - {given: {ldh: 400, k_spare: 0.8, tie_used: 0.9, db: 25}, expect: 450}
      - {given: {ldh: 400, k_spare: 1, tie_used: 0.1, db: 25}, expect: 200}
      - {given: {ldh: 400, k_spare: 1, tie_used: 0.1, db: 16}, expect: 150}
  l_tie_needed:
    title: {en: Length that anchors the tie, ko: 타이의 소요 정착길이}
    symbol: l_req
    <<: *lengths
    unit: mm
    cases:
      - {when: ends_in_hook, formula: l_tie_hook, clause: 4.1.5}
      - {formula: "max(ld_formula*tie_used, 300*mm)", clause: 4.1.2(1)}
    examples:
      - {given: {ends_in_hook: true, l_tie_hook: 420}, expect: 420}
      - {given: {ends_in_hook: false, ld_formula: 1000, tie_used: 0.9}, expect: 900}
      - {given: {ends_in_hook: false, ld_formula: 1000, tie_used: 0.2}, expect: 300}

left_out:
  - {clause: 4.2.4, members: [deep_beam], title: {en: "Compression steel in struts: not counted", ko: "스트럿의 압축철근: 고려하지 않음"}}
  - {clause: 4.3.3(5), members: [deep_beam], title: {en: Anchorage of the web steel, ko: 복부철근의 정착}}
