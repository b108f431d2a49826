# Whether a beam relies on its compression bars, and their ties.
quantities:
  beam.eps_t_untied:
    title: {en: Tension strain without the compression bars, ko: 압축철근을 제외한 순인장변형률}
    symbol: eps_t,0
    evidence: mechanics
    formula: eps_cu*(dt - c_untied)/c_untied
    examples: [{given: {eps_cu: 0.003, dt: 500 mm, c_untied: 200 mm}, expect: 0.0045}]
  beam.phi_untied:
    title: {en: Strength reduction factor without the compression bars, ko: 압축철근을 제외한 강도감소계수}
    symbol: phi_0
    cases:
      - {when: eps_t_untied >= eps_tension_limit, formula: phi}
      - formula: phi_compression + (phi_tension - phi_compression)*max(eps_t_untied - eps_y_tension, 0)/(eps_tension_limit - eps_y_tension)
    examples:
      - {given: {eps_t_untied: 0.004, eps_tension_limit: 0.005, phi_compression: 0.65, phi_tension: 0.85, eps_y_tension: 0.002}, expect: 0.78333}
  beam.needs_compression_bars:
    title: {en: Strength or ductility rests on the compression bars, ko: 강도 또는 연성이 압축철근에 의존하는지 여부}
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (eps_t_untied < eps_t_min or Mu > phiMn - phiMn0 + phi_untied*Mn_untied)}
    examples:
      - {given: {As: 3000 mm2, As_comp: 900 mm2, c_untied: 150 mm, d_comp: 60 mm, eps_t_untied: 0.008, phiMn: 450 kN*m, phiMn0: 450 kN*m, Mn_untied: 500 kN*m, Mu: 426 kN*m, phi_untied: 0.85}, expect: true}
      - {given: {As: 3000 mm2, As_comp: 900 mm2, c_untied: 150 mm, d_comp: 60 mm, eps_t_untied: 0.008, phiMn: 450 kN*m, phiMn0: 450 kN*m, Mn_untied: 500 kN*m, Mu: 424 kN*m, eps_t_min: 0.004, phi_untied: 0.85}, expect: false}
  beam.s_ties:
    title: {en: Spacing of the ties, ko: 스터럽 간격}
    symbol: s_tie
    evidence: mechanics
    unit: mm
    cases:
      - {when: has_stirrups, formula: s}
      - {formula: inf}
    examples: [{given: {has_stirrups: true, s: 200 mm}, expect: 200 mm}]

checks:
  beam.compression_ties:  # Ties around compression bars
    only_if: given(needs_compression_bars) and needs_compression_bars
    require: s_ties <= s_compression_max
    examples:
      - {given: {needs_compression_bars: true, s_ties: 255 mm, s_compression_max: 254 mm}, expect: fail}
      - {given: {needs_compression_bars: true, s_ties: 250 mm, s_compression_max: 254 mm}, expect: pass}
