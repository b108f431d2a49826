# The moment-curvature solver reads f_softening, eps_softening, Zm, residual_share, eps_ultimate and P_curve.
standard: Yeun and Park (2001)
evidence: secondary
source: >-
  Kyu-Won Yeun and Chan-Soo Park, "Effect of Tension, Compression and Lateral Reinforcement to Ductility Ratio
  in RC Flexural Members"

options:
  ultimate_strain:
    title: {en: Ultimate strain for ductility, ko: 연성 평가의 극한변형률}
    note:
      en: "`printed` follows the paper; `mattock` has the usual 0.02 b/z; `fixed` is the 0.003 of Kim and Lee."
      ko: "`printed`는 논문의 식, `mattock`은 통상의 0.02 b/z, `fixed`는 Kim and Lee의 0.003입니다."
    clause: ultimate strain
    choices: [printed, mattock, fixed]

quantities:
  K_confinement:
    <<: &kent_park
      standard: Park, Priestley and Gill (1982)
      clause: modified Kent-Park curve
      evidence: unconfirmed
      source: The model's usual constants; the copy of the paper at hand garbles them.
    title: {en: Gain in strength from confinement, ko: 횡구속에 의한 강도 증가 계수}
    symbol: K
    formula: 1 + rho_hoops*fyt/fck
    examples: [{given: {rho_hoops: 0.01, fyt: 400, fck: 40}, expect: 1.1}]
  f_softening:
    <<: *kent_park
    title: {en: Peak stress of the confined concrete, ko: 구속 콘크리트의 최대 응력}
    symbol: f_cc
    unit: MPa
    formula: K_confinement*fck
    examples: [{given: {K_confinement: 1.1, fck: 40}, expect: 44}]
  eps_softening:
    <<: *kent_park
    title: {en: Strain at the peak stress, ko: 최대 응력에서의 변형률}
    symbol: eps_0
    formula: 0.002*K_confinement
    examples: [{given: {K_confinement: 1.1}, expect: 0.0022}]
  eps_half:
    <<: *kent_park
    title: {en: Strain at which half the peak stress is lost, ko: 최대 응력의 절반으로 떨어지는 변형률}
    symbol: eps_50
    cases:
      - {when: rho_hoops == 0, formula: (3 + 0.29*fck/MPa)/(145*fck/MPa - 1000)}
      - {formula: (3 + 0.29*fck/MPa)/(145*fck/MPa - 1000) + 0.75*rho_hoops*sqrt(b_hoops/s_hoops)}
    examples: [{given: {fck: 30, rho_hoops: 0.01, b_hoops: 400, s_hoops: 100}, expect: 0.018493}]
  Zm:
    <<: *kent_park
    title: {en: Slope of the falling branch, ko: 하강부의 기울기}
    formula: 0.5/(eps_half - eps_softening)
    examples: [{given: {eps_half: 0.012, eps_softening: 0.002}, expect: 50}]
  residual_share:
    <<: *kent_park
    title: {en: Share of the peak stress that remains, ko: 잔류 응력의 비}
    symbol: r_res
    formula: "0.2"
    examples: [{expect: 0.2}]
  eps_ultimate:
    title: {en: Ultimate strain of the compression face, ko: 압축연단의 극한변형률}
    symbol: eps_ult
    clause: ultimate strain
    cases:
      - {when: ultimate_strain == "fixed", formula: "0.003", standard: Kim and Lee (2000), clause: curvature ductility}
      - when: not given(shear_length)
        formula: 0.003 + 0.2*rho_hoops
        note: {en: "With no length given, the term in b/z is left out.", ko: 길이 입력이 없어 b/z 항을 뺍니다.}
      - {when: ultimate_strain == "mattock", formula: 0.003 + 0.02*b_hinge/shear_length + 0.2*rho_hoops, evidence: unconfirmed}
      - {formula: 0.003 + 0.002*b_hinge/shear_length + 0.2*rho_hoops}
    examples: [{given: {b_hinge: 300, shear_length: 3 m, rho_hoops: 0.01}, expect: 0.0052}]

  mu_curvature:
    title: {en: Curvature ductility, ko: 곡률연성비}
    symbol: mu_kappa
    clause: curvature ductility
    cases:
      - when: eps_s_ultimate < eps_y
        formula: max(eps_s_ultimate, 0)/eps_y
        note: {en: The concrete fails before the bars yield., ko: 철근이 항복하기 전에 콘크리트가 파괴됩니다.}
      - {formula: kappa_ultimate/kappa_yield}
    examples: [{given: {eps_s_ultimate: 0.01, eps_y: 0.002, kappa_ultimate: 3e-5, kappa_yield: 5e-6}, expect: 6}]
  hinge_share:
    title: {en: Hinge length over the shear span, ko: 전단경간에 대한 소성힌지 길이의 비}
    symbol: r_p
    clause: hinge length
    formula: max((M_ultimate - M_yield)/M_ultimate, 0)
    examples: [{given: {M_ultimate: 100, M_yield: 90}, expect: 0.1}]
  # The area and the first moment of a cantilever's curvature diagram at failure, over those at first yield.
  mu_rotation:
    title: {en: Rotation ductility, ko: 회전연성비}
    symbol: mu_theta
    clause: rotation ductility
    formula: 1 + hinge_share*mu_curvature
    examples: [{given: {hinge_share: 0.1, mu_curvature: 6}, expect: 1.6}]
  mu_displacement:
    title: {en: Displacement ductility, ko: 변위연성비}
    symbol: mu_Delta
    clause: displacement ductility
    formula: 1 + hinge_share*(mu_curvature*(3 - hinge_share) - 1)/2
    examples: [{given: {hinge_share: 0.1, mu_curvature: 6}, expect: 1.82}]
  mu_target:
    title: {en: Curvature ductility asked for, ko: 목표 곡률연성비}
    symbol: mu_target
    note: {en: The bars yield before the concrete fails. An office edition can ask for more., ko: 콘크리트 파괴 전에 철근이 항복해야 합니다. 사내 기준에서 높일 수 있습니다.}
    evidence: mechanics
    formula: 1
    examples: [{expect: 1}]

  beam.b_hinge:
    title: {en: Width of the hinge, ko: 소성힌지의 폭}
    evidence: mechanics
    unit: mm
    formula: bw
    examples: [{given: {bw: 300}, expect: 300}]
  beam.b_hoops:
    title: {en: Width of the core to the outside of the hoops, ko: 횡철근 바깥면까지의 심부 폭}
    symbol: "b'"
    evidence: mechanics
    unit: mm
    formula: b - 2*cover
    examples: [{given: {b: 300, cover: 40}, expect: 220}]
  beam.s_hoops:
    title: {en: Spacing of the hoops, ko: 횡철근 간격}
    symbol: s_h
    evidence: mechanics
    unit: mm
    formula: s
    examples: [{given: {s: 100}, expect: 100}]
  beam.rho_hoops:
    title: {en: Volume of the hoops over that of the core, ko: 횡철근 체적비}
    symbol: rho_s
    evidence: mechanics
    cases:
      - when: closed_stirrups and not given(hollow_wall)
        formula: (Av*(h - 2*cover - ds) + 2*Av/legs*(b_hoops - ds))/(b_hoops*(h - 2*cover)*s)
      - {formula: 0}
    examples: [{given: {closed_stirrups: true, Av: 140, legs: 2, b: 290, h: 490, cover: 40, ds: 10, s: 100}, expect: 0.009756}]
  beam.shear_length:
    title: {en: Shear span, ko: 전단경간}
    symbol: z
    evidence: mechanics
    unit: mm
    cases:
      - {when: support == "cantilever", formula: ln}
      - {formula: ln/2}
    examples: [{given: {support: simple, ln: 6 m}, expect: 3 m}]
  beam.P_curve:
    title: {en: Axial force in the analysis, ko: 해석에 쓰는 축력}
    symbol: P
    evidence: mechanics
    unit: kN
    formula: 0
    examples: [{expect: 0}]

  column.b_hinge:
    title: {en: Width of the hinge, ko: 소성힌지의 폭}
    evidence: mechanics
    unit: mm
    formula: bw
    examples: [{given: {bw: 500}, expect: 500}]
  column.rho_hoops:
    title: {en: Volume of the hoops over that of the core, ko: 횡철근 체적비}
    note: {en: Both directions are taken to have the legs of the weaker., ko: 두 방향 모두 가닥 수가 적은 쪽과 같다고 봅니다.}
    symbol: rho_s
    evidence: mechanics
    cases:
      - {when: not has_stirrups, formula: 0}
      - {when: is_ring, formula: 4*A_leg*(D_core - ds)/(D_core**2*s_end)}
      - {formula: legs_least*A_leg*(b + h - 4*cover - 2*ds)/((b - 2*cover)*(h - 2*cover)*s_end)}
    examples: [{given: {has_stirrups: true, is_ring: true, A_leg: 70, D_core: 400, ds: 10, s_end: 50}, expect: 0.01365}]
  column.b_hoops:
    title: {en: Width of the core to the outside of the hoops, ko: 횡철근 바깥면까지의 심부 폭}
    symbol: "b'"
    evidence: mechanics
    unit: mm
    formula: D_core
    examples: [{given: {D_core: 420}, expect: 420}]
  column.s_hoops:
    title: {en: Spacing of the hoops, ko: 횡철근 간격}
    symbol: s_h
    evidence: mechanics
    unit: mm
    formula: s_end
    examples: [{given: {s_end: 100}, expect: 100}]
  column.shear_length:
    title: {en: Shear span, ko: 전단경간}
    symbol: z
    evidence: mechanics
    unit: mm
    formula: lu/2
    examples: [{given: {lu: 3 m}, expect: 1.5 m}]
  column.P_curve:
    title: {en: Axial force in the analysis, ko: 해석에 쓰는 축력}
    symbol: P
    evidence: mechanics
    unit: kN
    formula: Pu
    examples: [{given: {Pu: 1000}, expect: 1000}]

  beam.within_tests:
    title: {en: The steel ratios are within those tested, ko: 철근비가 실험 범위 안에 있는지 여부}
    clause: tests
    formula: >-
      0.014 <= rho_w <= 0.019 and 0.0017 <= As_comp/(bw*d) <= 0.005 and 5*cm <= s <= 15*cm and 12*cm <= bw <= 20*cm
      and abs(fck/(268*kgf/cm**2) - 1) <= 0.1 and 4000*kgf/cm**2 <= fy <= 4400*kgf/cm**2
    examples: [{given: {As: 500, As_comp: 100, bw: 150, d: 210, s: 100, fck: 26, fy: 400}, expect: true}]
  beam.x_fit:
    title: {en: Hoops and compression steel over tension steel, ko: 인장철근비에 대한 횡철근비와 압축철근비의 합}
    symbol: x
    clause: fitted formulas
    cases:
      - {when: within_tests, formula: (rho_hoops + As_comp/(bw*d))/rho_w}
      - formula: (rho_hoops + As_comp/(bw*d))/rho_w
        note: {en: "The beam is outside the range of the 14 tests, so the fits are extrapolated.", ko: 실험체 14개의 범위를 벗어나므로 회귀식을 외삽한 값입니다.}
    examples: [{given: {within_tests: false, rho_hoops: 0.005, As_comp: 100, As: 500, bw: 100, d: 200}, expect: 0.4}]
  beam.mu_curvature_fit:
    title: {en: Fitted curvature ductility, ko: 곡률연성비 회귀식}
    symbol: mu_kappa,fit
    clause: fitted formulas
    formula: 1.5 + 5.5*x_fit
    examples: [{given: {x_fit: 1}, expect: 7}]
  beam.mu_rotation_fit:
    title: {en: Fitted rotation ductility, ko: 회전연성비 회귀식}
    symbol: mu_theta,fit
    note: {en: As printed; a coefficient of x may be lost., ko: 논문에 인쇄된 대로이며 x의 계수가 빠졌을 수 있습니다.}
    clause: fitted formulas
    formula: 0.6 + x_fit
    examples: [{given: {x_fit: 1}, expect: 1.6}]
  beam.mu_displacement_fit:
    title: {en: Fitted displacement ductility, ko: 변위연성비 회귀식}
    symbol: mu_Delta,fit
    clause: fitted formulas
    formula: 0.4 + 1.4*x_fit
    examples: [{given: {x_fit: 1}, expect: 1.8}]

checks:
  beam.curvature_ductility:
    title: {en: Ductility by moment-curvature analysis, ko: 모멘트-곡률 해석에 의한 연성}
    clause: curvature ductility
    for: face
    advisory: true
    only_if: As > 0
    require: mu_curvature >= mu_target
    show: [mu_rotation, mu_displacement]
    examples: [{given: {As: 1000, mu_curvature: 0.8}, expect: fail}]
  column.curvature_ductility:
    title: {en: Ductility by moment-curvature analysis, ko: 모멘트-곡률 해석에 의한 연성}
    clause: curvature ductility
    for: direction
    advisory: true
    require: mu_curvature >= mu_target
    show: [mu_rotation, mu_displacement]
    examples: [{given: {mu_curvature: 0.8}, expect: fail}]
  beam.fitted_ductility:
    title: {en: Ductility by the fitted formulas, ko: 회귀식에 의한 연성}
    clause: fitted formulas
    for: face
    advisory: true
    only_if: As > 0
    when: rho_hoops > 0 and As_comp > 0
    otherwise: {en: the fits need closed stirrups and compression steel, ko: 회귀식은 폐쇄스터럽과 압축철근이 있어야 적용됩니다}
    require: mu_displacement_fit >= 1
    show: [mu_curvature_fit, mu_rotation_fit]
    examples: [{given: {As: 1000, As_comp: 200, rho_hoops: 0.002, x_fit: 0.3}, expect: fail}]
