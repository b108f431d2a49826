# The model itself is in mechanics/pile-cap-trusses.yaml.
standard: KDS 14 20 24
version: "2021"
evidence: text

quantities:
  pile_cap.is_compact:
    title: {en: The piles are near enough to the column to need the model, ko: 스트럿-타이 모델이 필요할 만큼 말뚝이 기둥에 가까운지 여부}
    standard: KDS 14 20 70
    version: "2021"
    clause: 4.2.2.2(3)
    formula: farthest_pile <= 2*h
    examples:
      - {given: {farthest_pile: 1800, h: 900}, expect: true}
      - {given: {farthest_pile: 1810, h: 900}, expect: false}
  pile_cap.truss_holds:
    title: {en: The model applies to this load, ko: 이 하중에 모델을 적용할 수 있는지 여부}
    clause: 4.1.2
    formula: is_compact and R_min >= 0 and not column_pulls
    examples:
      - {given: {is_compact: true, R_min: 0, column_pulls: false}, expect: true}
      - {given: {is_compact: true, R_min: -1, column_pulls: false}, expect: false}
  pile_cap.beta_strut:
    standard: KDS 14 20 70
    version: "2021"
    clause: 4.2.2.2(3)
    formula: beta_plain
    examples: [{given: {lam: 1}, expect: 0.6}]
  pile_cap.f_chord:
    title: {en: Design stress of the top chord, ko: 상현재의 설계압축응력}
    symbol: f_c,top
    clause: 4.2.2(2)①
    unit: MPa
    formula: beta_prism*f_strut
    examples: [{given: {f_strut: 20}, expect: 20}]
  pile_cap.f_bottle:
    title: {en: Design stress of a strut, ko: 스트럿의 설계압축응력}
    symbol: f_c,s
    clause: 4.2.2(2)②
    unit: MPa
    formula: beta_strut*f_strut
    examples: [{given: {f_strut: 20, lam: 1}, expect: 12}]
  pile_cap.tie_reach:
    title: {en: Distance from a pile's centre within which bars count, ko: 타이로 보는 철근의 말뚝 중심부터의 거리}
    symbol: r_tie
    clause: 4.3.2
    note: {en: The standard gives no width; this is a reading., ko: 기준에 폭의 규정이 없어 해석으로 정한 값입니다.}
    unit: mm
    formula: 1.5*d_pile
    examples: [{given: {d_pile: 500}, expect: 750}]
  pile_cap.fy_tie:
    title: {en: Yield strength of the tie, ko: 타이의 항복강도}
    symbol: f_y,tie
    clause: 4.3.1(1)
    unit: MPa
    cases:
      - {when: is_x, formula: "min(fy_x, fy_max)"}
      - {formula: "min(fy_y, fy_max)"}
    examples:
      - {given: {is_x: true, fy_x: 700}, expect: 600}
      - {given: {is_x: false, fy_y: 400}, expect: 400}
  pile_cap.l_tie_hook:
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.5
    formula: max(ldh_full*tie_used, 8*db, 150*mm)
    examples:
      - {given: {ldh_full: 500, tie_used: 0.9, db: 25}, expect: 450}
      - {given: {ldh_full: 500, tie_used: 0.1, db: 25}, expect: 200}
      - {given: {ldh_full: 500, tie_used: 0.1, db: 16}, expect: 150}

checks:
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    note: {en: "The top nodes are made just deep enough for the chord and the struts.", ko: 상부 절점은 상현재와 스트럿에 필요한 만큼만 깊게 잡습니다.}
    standard: KDS 14 20 70
    clause: 4.2.2.2(3)
    for: truss
    when: farthest_pile <= 2*h
    otherwise: {en: the cap is slender enough for the sectional checks alone, ko: 단면 검토만으로 충분한 기초판입니다}
    require: a_needed <= 0.80*d
    not_checked:
      - when: R_min < 0
        reason: {en: "a pile is in tension, and the model has no tie at the top", ko: 말뚝이 인발을 받으나 모델에 상부 타이가 없습니다}
      - when: column_pulls
        reason: {en: "the column's resultant lies outside its section, and the model has no tie in the column", ko: 기둥의 합력이 단면 밖에 있으나 모델에 기둥 쪽 타이가 없습니다}
    examples:
      - {given: {farthest_pile: 850, h: 900, d: 800, a_needed: 640, R_min: 0, column_pulls: false}, expect: pass}
      - {given: {farthest_pile: 850, h: 900, d: 800, a_needed: 645, R_min: 0, column_pulls: false}, expect: fail}
      - {given: {farthest_pile: 850, h: 900, d: 800, a_needed: 200, R_min: -1, column_pulls: false}, expect: not_checked}
      - {given: {farthest_pile: 850, h: 900, d: 800, a_needed: 200, R_min: 10, column_pulls: true}, expect: not_checked}
      - {given: {farthest_pile: 1810, h: 900}, expect: not_applicable}
  pile_cap.tie:
    title: {en: Tie, ko: 타이의 강도}
    clause: 4.3.1, 4.3.2
    for: tie
    primary: true
    only_if: truss_holds
    require: T_tie <= phiFnt
    not_checked:
      - {when: A_tie == 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples:
      - {given: {truss_holds: true, A_tie: 3000, T_tie: 990, phiFnt: 1000}, expect: pass}
      - {given: {truss_holds: true, A_tie: 3000, T_tie: 1010, phiFnt: 1000}, expect: fail}
  pile_cap.strut:
    title: {en: Strut at its foot, ko: 스트럿 하단의 강도}
    clause: 4.2.1
    for: truss
    primary: true
    only_if: truss_holds and has_struts
    require: F_strut <= phiFns
    examples:
      - {given: {truss_holds: true, has_struts: true, F_strut: 990, phiFns: 1000}, expect: pass}
      - {given: {truss_holds: true, has_struts: true, F_strut: 1010, phiFns: 1000}, expect: fail}
  pile_cap.node:
    title: {en: Node over a pile, ko: 말뚝 위 절점영역의 강도}
    clause: 4.4.1
    for: truss
    primary: true
    only_if: is_compact
    require: R_max <= phiFnn
    examples:
      - {given: {is_compact: true, R_max: 990, phiFnn: 1000}, expect: pass}
      - {given: {is_compact: true, R_max: 1010, phiFnn: 1000}, expect: fail}
  pile_cap.anchorage:
    title: {en: Anchorage of the tie, ko: 타이의 정착}
    clause: 4.3.3(1) to (4)
    for: tie
    primary: true
    only_if: truss_holds and A_tie > 0
    require: l_tie_needed <= l_tie_available
    examples:
      - {given: {truss_holds: true, A_tie: 3000, l_tie_needed: 990, l_tie_available: 1000}, expect: pass}
      - {given: {truss_holds: true, A_tie: 3000, l_tie_needed: 1010, l_tie_available: 1000}, expect: fail}
