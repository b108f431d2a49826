standard: KDS 14 20 50
version: "2022"
evidence: text

quantities:
  beam.eps_t_untied:
    title: {en: Tension strain without the compression bars, ko: 압축철근을 제외한 순인장변형률}
    symbol: eps_t,0
    evidence: mechanics
    formula: eps_cu*(dt - c_untied)/c_untied
    examples: [{given: {eps_cu: 0.003, dt: 500, c_untied: 200}, expect: 0.0045}]
  beam.phi_untied:
    title: {en: Strength reduction factor without the compression bars, ko: 압축철근을 제외한 강도감소계수}
    symbol: phi_0
    standard: KDS 14 20 10
    version: "2021"
    clause: 4.2.3(2)
    cases:
      - {when: eps_t_untied >= eps_tension_limit, formula: phi}
      - formula: phi_compression + (phi_tension - phi_compression)*max(eps_t_untied - eps_y_tension, 0)/(eps_tension_limit - eps_y_tension)
    examples: [{given: {eps_t_untied: 0.004, fy: 400}, expect: 0.78333}]
  beam.needs_compression_bars:
    title: {en: Strength or ductility rests on the compression bars, ko: 강도 또는 연성이 압축철근에 의존하는지 여부}
    clause: 4.4.1(1)
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (eps_t_untied < eps_t_min or Mu > phiMn - phiMn0 + phi_untied*Mn_untied)}
    examples:
      - {given: {As: 3000, As_comp: 900, c_untied: 150, d_comp: 60, eps_t_untied: 0.008, fy: 400, phi: 0.85, phiMn: 450, phiMn0: 450, Mn_untied: 500, Mu: 426}, expect: true}
      - {given: {As: 3000, As_comp: 900, c_untied: 150, d_comp: 60, eps_t_untied: 0.008, fy: 400, phi: 0.85, phiMn: 450, phiMn0: 450, Mn_untied: 500, Mu: 424}, expect: false}
  beam.s_compression_max:
    title: {en: Largest spacing of ties around compression bars, ko: 압축철근을 둘러싸는 스터럽의 최대 간격}
    symbol: s_tie,max
    clause: 4.4.1(1), 4.4.2(3)②
    unit: mm
    cases:
      - {when: has_stirrups, formula: "min(16*db_comp_least, 48*ds, b, h)"}
      - {formula: 0, note: {en: There are no stirrups., ko: 스터럽이 없습니다.}}
    examples: [{given: {has_stirrups: true, db_comp_least: 15.9, ds: 12.7, b: 400, h: 800}, expect: 254.4}]
  beam.s_ties:
    title: {en: Spacing of the ties, ko: 스터럽 간격}
    symbol: s_tie
    evidence: mechanics
    unit: mm
    cases: [{when: has_stirrups, formula: s}, {formula: inf}]
    examples: [{given: {has_stirrups: true, s: 200}, expect: 200}]

checks:
  beam.compression_ties:
    title: {en: Ties around compression bars, ko: 압축철근의 횡철근 간격}
    clause: 4.4.1(1)
    for: face
    only_if: given(needs_compression_bars) and needs_compression_bars
    require: s_ties <= s_compression_max
    examples:
      - {given: {needs_compression_bars: true, s_ties: 255, s_compression_max: 254}, expect: fail}
      - {given: {needs_compression_bars: true, s_ties: 250, s_compression_max: 254}, expect: pass}
  beam.compression_tie_size:
    title: {en: Size of ties around compression bars, ko: 압축철근의 횡철근 크기}
    note: {en: "D10 is 9.5 mm across, D13 12.7 mm and D32 31.8 mm.", ko: "D10의 지름은 9.5 mm, D13은 12.7 mm, D32는 31.8 mm입니다."}
    clause: 4.4.1(1), 4.4.2(3)①
    for: face
    only_if: has_stirrups and given(needs_compression_bars) and needs_compression_bars
    require: ds >= 12.7*mm or (ds >= 9.5*mm and db_comp <= 33*mm)
    examples:
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 9.53, db_comp: 34.9}, expect: fail}
      - {given: {has_stirrups: true, needs_compression_bars: true, ds: 9.53, db_comp: 31.8}, expect: pass}
  beam.closed_at_support:
    title: {en: Closed stirrups where a support's moment reverses, ko: 응력이 반전되는 받침부의 폐쇄스터럽}
    clause: 4.4.1(2)
    only_if: has_stirrups and not closed_stirrups and reverses_at_support
    require: closed_stirrups
    examples:
      - {given: {has_stirrups: true, closed_stirrups: false, reverses_at_support: true}, expect: fail}
      - {given: {has_stirrups: true, closed_stirrups: false, reverses_at_support: false}, expect: not_applicable}

left_out:
  - {clause: 4.4.1(3), members: [beam], title: {en: How a stirrup is closed, ko: 폐쇄스터럽의 제작 방법}}
