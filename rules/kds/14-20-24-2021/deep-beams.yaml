# The truss itself is in mechanics/deep-beams.yaml.
standard: KDS 14 20 24
version: "2021"
evidence: text

quantities:
  deep_beam.phiFns_top:
    title: {en: Design strength of the strut at its top, ko: 스트럿 상단의 설계축강도}
    symbol: phi F_ns,top
    clause: 4.2.1(1)
    unit: kN
    formula: beta_strut*f_strut*A_strut_top
    examples: [{given: {beta_strut: 0.6, f_strut: 20, A_strut_top: 100000}, expect: 1200}]
  deep_beam.phiF_chord:
    title: {en: Design strength of the top chord, ko: 상현재의 설계축강도}
    symbol: phi F_ns,c
    clause: 4.2.1(1)
    unit: kN
    formula: beta_prism*f_strut*b*a_node
    examples: [{given: {f_strut: 20, b: 500, a_node: 200}, expect: 2000}]
  deep_beam.phiF_stirrups:
    title: {en: Design strength of the stirrups in one panel, ko: 한 패널 안의 스터럽의 설계인장강도}
    symbol: phi F_nt,v
    clause: 4.3.1(1)
    unit: kN
    cases:
      - {when: has_stirrups, formula: "phi_tie*Av*min(fyt, fy_max)*(shear_span/panels)/s"}
      - {formula: 0}
    examples:
      - {given: {has_stirrups: true, Av: 500, fyt: 400, shear_span: 3000, panels: 2, s: 150}, expect: 1700}
      - {given: {has_stirrups: true, Av: 500, fyt: 700, shear_span: 3000, panels: 2, s: 150}, expect: 2550}
      - {given: {has_stirrups: false}, expect: 0}
  deep_beam.ends_in_hook:
    title: {en: The tie ends in hooks, ko: 타이의 갈고리 정착 여부}
    clause: 4.3.3(1)
    cases:
      - {when: may_be_hooked, formula: "false", give: hooked, at_best: "true"}
      - {formula: hooked}
    examples: [{given: {may_be_hooked: true}, expect: false}, {given: {may_be_hooked: false, hooked: true}, expect: true}]
  deep_beam.V_deep:
    title: {en: Greater reaction, ko: 큰 쪽의 계수반력}
    symbol: V_u
    evidence: mechanics
    unit: kN
    formula: max(R_left, R_right)
    examples: [{given: {R_left: 900, R_right: 1100}, expect: 1100}]
  deep_beam.phiVn:
    title: {en: Greatest design shear strength, ko: 설계전단강도의 상한}
    symbol: phi V_n,max
    <<: &shear {standard: KDS 14 20 22, version: "2022"}
    clause: 4.7.1(3)
    unit: kN
    formula: phi_shear*5*lam*root_fck/6*b*d
    examples: [{given: {lam: 1, fck: 36, b: 400, d: 1000}, expect: 1500}]

checks:
  deep_beam.strut_and_tie:  # The model fits in the beam
    clause: 4.1.2
    require: a_needed <= a_last
    not_checked:
      - when: is_lifted
        reason: {en: "a load acts upward, and the model has no tie at the top", ko: 상향 하중이 있으나 모델에 상부 타이가 없습니다}
      - when: V_between > V_deep/4
        reason:
          en: the shear between the two loads is too large for a model with no strut between them
          ko: 두 하중 사이의 전단력이 커서 그 사이에 스트럿이 없는 모델을 쓸 수 없습니다
    examples:
      - {given: {a_needed: 800, d: 1000, is_lifted: false, V_between: 250, V_deep: 1000}, expect: pass}
      - {given: {a_needed: 810, d: 1000, is_lifted: false, V_between: 0, V_deep: 1000}, expect: fail}
      - {given: {a_needed: 300, d: 1000, is_lifted: false, V_between: 253, V_deep: 1000}, expect: not_checked}
      - {given: {a_needed: 300, d: 1000, is_lifted: true, V_between: 0, V_deep: 1000}, expect: not_checked}
  deep_beam.tie:  # Tie
    clause: 4.3.1, 4.3.2
    require: T_tie <= phiFnt
    not_checked:
      - when: M_spread/z_truss > phiFnt
        unless_failed: true
        reason: &spread
          en: it holds only because the model moves the uniform load to the points
          ko: 등분포하중을 하중점으로 옮긴 모델에서만 강도를 만족합니다
    examples:
      - {given: {T_tie: 990, phiFnt: 1000, M_spread: 995, z_truss: 1000}, expect: pass}
      - {given: {T_tie: 990, phiFnt: 1000, M_spread: 1005, z_truss: 1000}, expect: not_checked}
      - {given: {T_tie: 1010, phiFnt: 1000, M_spread: 1010, z_truss: 1000}, expect: fail}
  deep_beam.strut:  # Strut at its foot
    clause: 4.2.1
    require: F_strut <= phiFns
    examples: [{given: {F_strut: 990, phiFns: 1000}, expect: pass}, {given: {F_strut: 1010, phiFns: 1000}, expect: fail}]
  deep_beam.strut_top:  # Strut at its top
    note: &sized {en: "The top nodes are made just deep enough, so this ratio shows no reserve.", ko: 상부 절점을 필요한 만큼만 깊게 잡으므로 이 비는 여유를 나타내지 않습니다.}
    clause: 4.2.1
    require: F_strut <= phiFns_top
    examples: [{given: {F_strut: 990, phiFns_top: 1000}, expect: pass}, {given: {F_strut: 1010, phiFns_top: 1000}, expect: fail}]
  deep_beam.top_chord:  # Top chord
    note: *sized
    clause: 4.2.1
    require: T_tie <= phiF_chord
    examples: [{given: {T_tie: 990, phiF_chord: 1000}, expect: pass}, {given: {T_tie: 1010, phiF_chord: 1000}, expect: fail}]
  deep_beam.node:  # Node
    clause: 4.4.1
    require: F_node <= phiFnn
    examples: [{given: {F_node: 990, phiFnn: 1000}, expect: pass}, {given: {F_node: 1010, phiFnn: 1000}, expect: fail}]
  deep_beam.stirrup_tie:  # Stirrups as a vertical tie
    clause: 4.3.1
    when: panels > 1
    otherwise: {en: one strut reaches from the load to the bearing, ko: 하중점과 받침부가 하나의 스트럿으로 이어집니다}
    require: R_u <= phiF_stirrups
    not_checked: [{when: R_spread > phiF_stirrups, unless_failed: true, reason: *spread}]
    examples:
      - {given: {panels: 2, R_u: 990, R_spread: 995, phiF_stirrups: 1000}, expect: pass}
      - {given: {panels: 2, R_u: 990, R_spread: 1005, phiF_stirrups: 1000}, expect: not_checked}
      - {given: {panels: 2, R_u: 1010, R_spread: 1010, phiF_stirrups: 1000}, expect: fail}
      - {given: {panels: 1}, expect: not_applicable}
  deep_beam.anchorage:  # Anchorage of the tie
    clause: 4.3.3(1) to (3)
    require: l_tie_needed <= l_tie_available
    examples:
      - {given: {l_tie_needed: 695, l_tie_available: 700}, expect: pass}
      - {given: {l_tie_needed: 705, l_tie_available: 700}, expect: fail}
  deep_beam.anchorage_bond:
    title: {en: Confinement of a straight tie of high-strength bars, ko: 직선 정착하는 고강도 타이 철근의 구속}
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.2(5)
    for: bars
    only_if: fy > 550*MPa
    when: not ends_in_hook
    otherwise: {en: the bars end in hooks, ko: 갈고리로 정착합니다}
    require: bond_confinement >= 1
    examples:
      - {given: {fy: 551, ends_in_hook: false, bond_confinement: 1}, expect: pass}
      - {given: {fy: 551, ends_in_hook: false, bond_confinement: 0.99}, expect: fail}
      - {given: {fy: 550}, expect: not_applicable}

  deep_beam.shear:  # Greatest shear
    <<: *shear
    clause: 4.7.1(3)
    require: V_deep <= phiVn
    examples: [{given: {V_deep: 990, phiVn: 1000}, expect: pass}, {given: {V_deep: 1010, phiVn: 1000}, expect: fail}]
  deep_beam.min_vertical:  # Least vertical web steel
    <<: &web
      <<: *shear
      when: not is_crossed
      otherwise: {en: enough steel crosses both struts, ko: 두 스트럿 모두 구속철근 규정을 만족합니다}
    clause: 4.7.2(1), (3)
    require: rho_web_v >= 0.0025
    examples:
      - {given: {is_crossed: false, rho_web_v: 0.0025}, expect: pass}
      - {given: {is_crossed: false, rho_web_v: 0.00248}, expect: fail}
      - {given: {is_crossed: true}, expect: not_applicable}
  deep_beam.min_horizontal:  # Least horizontal web steel
    <<: *web
    clause: 4.7.2(2), (3)
    require: rho_web_h >= 0.0015
    examples:
      - {given: {is_crossed: false, rho_web_h: 0.0015}, expect: pass}
      - {given: {is_crossed: false, rho_web_h: 0.00149}, expect: fail}
  deep_beam.web_spacing:  # Spacing of the web steel
    <<: *web
    clause: 4.7.2(1), (2)
    require: s_web <= min(d/5, 300*mm)
    examples:
      - {given: {is_crossed: false, s_web: 200, d: 1000}, expect: pass}
      - {given: {is_crossed: false, s_web: 202, d: 1000}, expect: fail}
      - {given: {is_crossed: false, s_web: 300, d: 2000}, expect: pass}
      - {given: {is_crossed: false, s_web: 302, d: 2000}, expect: fail}
  deep_beam.min_steel:  # Least flexural steel
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.2.4(3)
    require: phiMn >= M_min
    examples: [{given: {phiMn: 505, M_min: 500}, expect: pass}, {given: {phiMn: 495, M_min: 500}, expect: fail}]
  deep_beam.deflection:
    title: {en: Deflection, ko: 처짐}
    standard: KDS 14 20 30
    version: "2021"
    clause: Table 4.2-1
    only_if: h < span/16*k_fy
    not_checked:
      - reason: {en: the member is slender enough for deflection to matter; check it as a `beam`, ko: 처짐을 검토해야 할 만큼 얕은 부재이므로 `beam`으로 검토하십시오}
    examples: [{given: {h: 495, span: 8000, fy: 400}, expect: not_checked}, {given: {h: 500, span: 8000, fy: 400}, expect: not_applicable}]

left_out:
  - {<<: *shear, clause: 4.7.1(2), members: [deep_beam], title: {en: Continuous deep beams, ko: 연속 깊은보}}
