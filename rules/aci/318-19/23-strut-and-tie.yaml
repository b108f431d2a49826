# The truss itself is in mechanics/deep-beams.yaml.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  phi_strut:
    clause: Ch. 23
    formula: 0.75
    examples: [{expect: 0.75}]
  phi_tie:
    clause: Ch. 23
    formula: 0.75
    examples: [{expect: 0.75}]
  f_strut:
    clause: Ch. 23
    formula: phi_strut*0.85*fck
    examples: [{given: {fck: 4000}, expect: 2550}]
  beta_prism:
    clause: Table 23.4.3(a)
    formula: 1.0
    examples: [{expect: 1}]
  s_spread_max:
    title: {en: Largest spacing of the web steel, ko: 복부철근의 최대 간격}
    symbol: s_max
    clause: Table 23.5.1
    unit: mm
    formula: 12*inch
    examples: [{expect: 12}]
  beta_strut:
    clause: Table 23.4.3(a)
    cases:
      - {when: rho_web_v >= 0.0025 and rho_web_h >= 0.0025 and s_web <= s_spread_max, formula: 0.75}
      - {formula: 0.4}
    examples:
      - {given: {rho_web_v: 0.0025, rho_web_h: 0.0025, s_web: 12}, expect: 0.75}
      - {given: {rho_web_v: 0.0024, rho_web_h: 0.0025, s_web: 12}, expect: 0.4}
      - {given: {rho_web_v: 0.0025, rho_web_h: 0.0024, s_web: 12}, expect: 0.4}
      - {given: {rho_web_v: 0.0025, rho_web_h: 0.0025, s_web: 12.1}, expect: 0.4}
  # The factor does not depend on the strut's slope, so the search for the top nodes has no ratio or angle to meet.
  beta_plain:
    clause: Table 23.4.3(a)
    formula: beta_strut
    examples: [{given: {beta_strut: 0.4}, expect: 0.4}]
  beta_crossed:
    clause: Table 23.4.3(a)
    formula: beta_strut
    examples: [{given: {beta_strut: 0.75}, expect: 0.75}]
  crossing_power:
    clause: Table 23.5.1
    formula: 1
    examples: [{expect: 1}]
  rho_crossing_min:
    clause: Table 23.5.1
    formula: 0
    examples: [{expect: 0}]
  gamma_least:
    clause: Table 23.5.1
    formula: 0*deg
    examples: [{expect: 0}]
  beta_node:
    clause: Table 23.9.2
    cases:
      - {when: node_ties == 0, formula: 1.0}
      - {when: node_ties == 1, formula: 0.8}
      - {formula: 0.6}
    examples:
      - {given: {node_ties: 0}, expect: 1}
      - {given: {node_ties: 1}, expect: 0.8}
      - {given: {node_ties: 2}, expect: 0.6}
  phiFns:
    title: {en: Design strength of the strut, ko: 스트럿의 설계강도}
    symbol: phi F_ns
    clause: Ch. 23
    unit: kN
    formula: beta_strut*f_strut*A_strut
    examples: [{given: {beta_strut: 0.75, f_strut: 2000, A_strut: 100}, expect: 150}]
  phiFnn:
    title: {en: Design strength of the node, ko: 절점영역의 설계강도}
    symbol: phi F_nn
    clause: Ch. 23
    unit: kN
    formula: beta_node*f_strut*A_node
    examples: [{given: {beta_node: 0.8, f_strut: 2000, A_node: 100}, expect: 160}]
  phiFnt:
    title: {en: Design strength of the tie, ko: 타이의 설계강도}
    symbol: phi F_nt
    clause: Ch. 23
    unit: kN
    formula: phi_tie*A_tie*fy_tie
    examples: [{given: {A_tie: 4, fy_tie: 60000}, expect: 180}]
  deep_beam.phiF_stirrups:
    title: {en: Design strength of the stirrups in one panel, ko: 한 패널 내 스터럽의 설계강도}
    symbol: phi F_nt,v
    clause: Ch. 23
    unit: kN
    cases:
      - {when: has_stirrups, formula: phi_tie*Av*fyt_shear*(shear_span/panels)/s}
      - {formula: 0}
    examples:
      - {given: {has_stirrups: true, Av: 0.4, fyt: 60000, shear_span: 80, panels: 2, s: 8}, expect: 90}
      - {given: {has_stirrups: false}, expect: 0}
  deep_beam.ends_in_hook:
    title: {en: The tie ends in hooks, ko: 타이의 갈고리 정착 여부}
    evidence: mechanics
    cases:
      - {when: may_be_hooked, formula: "false", give: hooked, at_best: "true"}
      - {formula: hooked}
    examples:
      - {given: {may_be_hooked: false, hooked: true}, expect: true}
      - {given: {may_be_hooked: true}, expect: false}
  deep_beam.V_deep:
    title: {en: Greater reaction, ko: 큰 쪽 반력}
    symbol: V_u
    evidence: mechanics
    unit: kN
    formula: max(R_left, R_right)
    examples: [{given: {R_left: 80, R_right: 100}, expect: 100}]
  deep_beam.l_tie_needed:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: Length that anchors the tie, ko: 타이의 소요 정착길이}
    symbol: l_anc
    clause: Ch. 23
    unit: mm
    cases:
      - {when: ends_in_hook, formula: ldh}
      - {formula: ld}
    examples:
      - {given: {ends_in_hook: true, ldh: 20}, expect: 20}
      - {given: {ends_in_hook: false, ld: 40}, expect: 40}
  deep_beam.steel_used:
    <<: *recalled
    clause: 25.4.2
    cases:
      - {when: given(T_tie), formula: "min(T_tie/phiFnt, 1)"}
      - {formula: 1}
    examples: [{given: {T_tie: 60, phiFnt: 100}, expect: 0.6}]

checks:
  deep_beam.strut_and_tie:
    clause: Ch. 23
    not_checked:
      - {when: is_lifted, reason: {en: "a load acts upward, and the model has no tie at the top", ko: 상향 하중이 있으나 모델의 상부에 타이가 없습니다}}
      - when: V_between > V_deep/4
        reason: {en: the shear between the two loads is too large for a model with no strut between them, ko: 두 하중 사이의 전단력이 커서 그 사이에 스트럿이 없는 모델을 쓸 수 없습니다}
    require: a_needed <= a_last
    examples:
      - {given: {is_lifted: false, V_between: 0, V_deep: 100, a_last: 40, a_needed: 40}, expect: pass}
      - {given: {is_lifted: false, V_between: 0, V_deep: 100, a_last: 40, a_needed: 40.5}, expect: fail}
  deep_beam.tie:
    clause: Ch. 23
    not_checked:
      - when: M_spread/z_truss > phiFnt
        unless_failed: true
        reason: &spread {en: it holds only because the model moves the uniform load to the points, ko: 등분포하중을 집중하중 위치로 옮긴 모델에서만 만족합니다}
    require: T_tie <= phiFnt
    examples:
      - {given: {M_spread: 0, z_truss: 40, phiFnt: 100, T_tie: 100}, expect: pass}
      - {given: {M_spread: 0, z_truss: 40, phiFnt: 100, T_tie: 101}, expect: fail}
  deep_beam.strut:
    clause: Table 23.4.3(a)
    require: F_strut <= phiFns
    examples:
      - {given: {phiFns: 100, F_strut: 100}, expect: pass}
      - {given: {phiFns: 100, F_strut: 101}, expect: fail}
  deep_beam.strut_top:
    clause: Table 23.4.3(a)
    note: &sized {en: "The top nodes are made just deep enough, so this ratio shows no reserve.", ko: 상부 절점의 깊이를 필요한 만큼만 잡으므로 이 비는 여유를 나타내지 않습니다.}
    require: F_strut <= beta_strut*f_strut*A_strut_top
    examples:
      - {given: {beta_strut: 0.75, f_strut: 2000, A_strut_top: 100, F_strut: 150}, expect: pass}
      - {given: {beta_strut: 0.75, f_strut: 2000, A_strut_top: 100, F_strut: 151}, expect: fail}
  deep_beam.top_chord:
    clause: Table 23.4.3(a)
    note: *sized
    require: T_tie <= beta_prism*f_strut*b*a_node
    examples:
      - {given: {f_strut: 2000, b: 10, a_node: 5, T_tie: 100}, expect: pass}
      - {given: {f_strut: 2000, b: 10, a_node: 5, T_tie: 101}, expect: fail}
  deep_beam.node:
    clause: Table 23.9.2
    require: F_node <= phiFnn
    examples:
      - {given: {phiFnn: 100, F_node: 100}, expect: pass}
      - {given: {phiFnn: 100, F_node: 101}, expect: fail}
  deep_beam.stirrup_tie:
    clause: Ch. 23
    when: panels > 1
    otherwise: {en: one strut reaches from the load to the bearing, ko: 하중점과 받침부를 하나의 스트럿이 잇습니다}
    not_checked: [{when: R_spread > phiF_stirrups, unless_failed: true, reason: *spread}]
    require: R_u <= phiF_stirrups
    examples:
      - {given: {panels: 2, R_spread: 0, phiF_stirrups: 100, R_u: 100}, expect: pass}
      - {given: {panels: 2, R_spread: 0, phiF_stirrups: 100, R_u: 101}, expect: fail}
  deep_beam.anchorage:
    <<: *recalled
    clause: Ch. 23
    require: l_tie_needed <= l_tie_available
    examples:
      - {given: {l_tie_available: 20, l_tie_needed: 20}, expect: pass}
      - {given: {l_tie_available: 20, l_tie_needed: 20.2}, expect: fail}
  deep_beam.anchorage_bond:
    clause: 25.4.2
    title: {en: Confinement of a straight tie of high-strength bars, ko: 직선 정착한 고강도 타이의 구속}
    for: bars
    only_if: fy >= 550*MPa
    when: not ends_in_hook
    otherwise: {en: the bars end in hooks, ko: 갈고리로 정착합니다}
    require: Ktr >= 0.5*db
    examples:
      - {given: {fy: 80000, ends_in_hook: false, db: 1, Ktr: 0.5}, expect: pass}
      - {given: {fy: 80000, ends_in_hook: false, db: 1, Ktr: 0.49}, expect: fail}
  deep_beam.shear:
    clause: 9.9.2
    require: V_deep <= phi_shear*10*root_psi*b*d
    examples:
      - {given: {fck: 4900, b: 10, d: 20, V_deep: 105}, expect: pass}
      - {given: {fck: 4900, b: 10, d: 20, V_deep: 106}, expect: fail}
  deep_beam.min_vertical:
    clause: "9.9"
    require: rho_web_v >= 0.0025
    examples:
      - {given: {rho_web_v: 0.0025}, expect: pass}
      - {given: {rho_web_v: 0.00246}, expect: fail}
  deep_beam.min_horizontal:
    clause: "9.9"
    require: rho_web_h >= 0.0025
    examples:
      - {given: {rho_web_h: 0.0025}, expect: pass}
      - {given: {rho_web_h: 0.00246}, expect: fail}
  deep_beam.web_spacing:
    clause: "9.9"
    require: s_web <= min(d/5, s_spread_max)
    examples:
      - {given: {d: 50, s_web: 10}, expect: pass}
      - {given: {d: 50, s_web: 10.1}, expect: fail}
  deep_beam.min_steel:
    clause: 9.6.1.2
    require: As >= rho_min*b*d
    examples:
      - {given: {rho_min: 0.004, b: 10, d: 50, As: 2}, expect: pass}
      - {given: {rho_min: 0.004, b: 10, d: 50, As: 1.97}, expect: fail}
  deep_beam.lateral_support:
    <<: *recalled
    clause: 9.2.3
    require: l_braced <= 50*b
    examples:
      - {given: {b: 10, l_braced: 500}, expect: pass}
      - {given: {b: 10, l_braced: 505}, expect: fail}
  deep_beam.deflection:
    <<: *recalled
    title: {en: Deflection, ko: 처짐}
    clause: Table 9.3.1.1
    only_if: h < span/16*k_fy
    not_checked: [{reason: {en: the member is slender enough for deflection to matter; check it as a `beam`, ko: 처짐 검토가 필요한 부재입니다. `beam`으로 검토하십시오}}]
    examples: [{given: {h: 19.9, span: 320, fy: 60000}, expect: not_checked}, {given: {h: 20, span: 320, fy: 60000}, expect: not_applicable}]

left_out:
  - {members: [deep_beam], title: {en: "Confinement at a bearing, and compression steel in struts: not counted", ko: "지압면의 구속 효과와 스트럿의 압축철근: 고려하지 않음"}}
  - {members: [deep_beam], title: {en: Continuous deep beams, ko: 연속 깊은보}}
