standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  phi_tension:
    title: {en: Strength reduction factor of a tension-controlled section, ko: 인장지배단면의 강도감소계수}
    symbol: phi_t
    clause: 4.2.3(2)①
    formula: "0.85"
    examples: [{expect: 0.85}]
  phi_compression:
    title: {en: Strength reduction factor of a compression-controlled section, ko: 압축지배단면의 강도감소계수}
    symbol: phi_comp
    clause: 4.2.3(2)②
    formula: "0.65"
    examples: [{expect: 0.65}]
  column.phi_compression:
    clause: 4.2.3(2)②
    cases: [{when: has_spiral, formula: "0.70"}, {formula: "0.65"}]
    examples: [{given: {has_spiral: true}, expect: 0.70}]
  phi:
    title: {en: Strength reduction factor for moment and axial force, ko: 휨 및 축력의 강도감소계수}
    clause: 4.2.3(2)
    cases:
      - {when: eps_t >= eps_tension_limit, formula: phi_tension, clause: 4.2.3(2)①, note: {en: Tension-controlled., ko: 인장지배단면}}
      - {when: eps_t <= eps_y_tension, formula: phi_compression, clause: 4.2.3(2)②, note: {en: Compression-controlled., ko: 압축지배단면}}
      - formula: phi_compression + (phi_tension - phi_compression)*(eps_t - eps_y_tension)/(eps_tension_limit - eps_y_tension)
        clause: 4.2.3(2)②
        note: {en: In the transition., ko: 변화구간 단면}
    examples:
      - {given: {eps_t: 0.004, fy: 400}, expect: 0.78333}
      - {given: {eps_t: 0.005, fy: 500}, expect: 0.78333}
      - {given: {eps_t: 0.005, fy: 400, fy_tension_max: 500}, expect: 0.78333}
      - {given: {eps_t: 0.001, fy: 400}, expect: 0.65}
  phi_bearing:
    title: {en: Strength reduction factor for bearing, ko: 지압의 강도감소계수}
    symbol: phi_b
    clause: 4.2.3(2)④
    formula: "0.65"
    examples: [{expect: 0.65}]
  phi_shear:
    title: {en: Strength reduction factor for shear and torsion, ko: 전단 및 비틀림의 강도감소계수}
    symbol: phi_v
    clause: 4.2.3(2)③
    formula: "0.75"
    examples: [{expect: 0.75}]
