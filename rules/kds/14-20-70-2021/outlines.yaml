# In a cap with skew sides, some bars are too short to count.
standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  pile_cap.ends_in_hook:
    title: {en: The bars end in hooks, ko: 갈고리 정착 여부}
    clause: 4.2.2.3(2)
    cases:
      - {when: may_be_hooked, formula: "false", give: hooked, at_best: "true"}
      - {formula: hooked}
    examples:
      - {given: {may_be_hooked: true}, expect: false}
      - {given: {may_be_hooked: false, hooked: true}, expect: true}
  pile_cap.ldh_full:
    title: {en: "Length of a hook at full stress, before its least value", ko: 최솟값 적용 전의 갈고리 정착길이}
    symbol: l_dh0
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.5
    unit: mm
    cases:
      - {when: epoxy, formula: 0.24*1.2*db*fy/root_fck_bond*k_hook_cover}
      - {formula: 0.24*db*fy/root_fck_bond*k_hook_cover}
    examples:
      - {given: {epoxy: true, db: 25, fy: 400, root_fck_bond: 5, k_hook_cover: 0.7}, expect: 403.2}
      - {given: {epoxy: false, db: 25, fy: 400, root_fck_bond: 5, k_hook_cover: 1}, expect: 480}
  pile_cap.l_developed:
    title: {en: Length that develops a bar in full, ko: 철근을 완전히 정착하는 길이}
    symbol: l_full
    standard: KDS 14 20 52
    version: "2024"
    unit: mm
    cases:
      - {when: ends_in_hook, formula: "max(ldh_full, 8*db, 150*mm)", clause: 4.1.5}
      - {formula: "max(ld_formula, 300*mm)", clause: 4.1.2(1)}
    examples:
      - {given: {ends_in_hook: true, ldh_full: 400, db: 25}, expect: 400}
      - {given: {ends_in_hook: false, ld_formula: 290}, expect: 300}
      - {given: {ends_in_hook: true, ldh_full: 140, db: 25}, expect: 200}
      - {given: {ends_in_hook: true, ldh_full: 140, db: 16}, expect: 150}
  pile_cap.l_developed_least:
    title: {en: Shortest length that counts, ko: 정착으로 인정하는 최소 길이}
    symbol: l_least
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.2(1), (4)
    unit: mm
    cases:
      - {when: length_reductions != "taken", formula: l_developed}
      - {when: ends_in_hook, formula: "max(8*db, 150*mm)", clause: 4.1.5}
      - {formula: 300*mm}
    examples:
      - {given: {l_developed: 800}, expect: 800}
      - {given: {length_reductions: taken, ends_in_hook: true, db: 25}, expect: 200}
      - {given: {length_reductions: taken, ends_in_hook: true, db: 16}, expect: 150}
      - {given: {length_reductions: taken, ends_in_hook: false}, expect: 300}
  pile_cap.M_crossing:
    title: {en: Moment on the bars that cross the section, ko: 단면을 지나는 철근이 받는 모멘트}
    symbol: M_u,c
    clause: 4.2.2.1(1)
    unit: kN*m
    cases:
      - {when: top_in_tension, formula: M_hogging}
      - {formula: Mu}
    examples:
      - {given: {top_in_tension: true, M_hogging: 30}, expect: 30}
      - {given: {top_in_tension: false, Mu: 80}, expect: 80}

checks:
  pile_cap.developed_flexure:  # Flexural strength of the bars that are developed
    clause: 4.2.2.3(2)
    only_if: given(A_outline) and M_bars > 0
    when: overhang_pad >= d/2
    otherwise: {en: a projection under d/2 bears without bending, ko: 내민 길이가 d/2 미만이면 휨 없이 지지된다고 봅니다}
    require: M_crossing <= share_developed*phiMn
    examples:
      - {given: {A_outline: 4 m2, overhang_pad: 250, d: 500, M_bars: 81, M_crossing: 81, share_developed: 0.8, phiMn: 100}, expect: fail}
      - {given: {A_outline: 4 m2, overhang_pad: 250, d: 500, M_bars: 79, M_crossing: 79, share_developed: 0.8, phiMn: 100}, expect: pass}
      - {given: {A_outline: 4 m2, overhang_pad: 245, d: 500, M_bars: 79}, expect: not_applicable}
