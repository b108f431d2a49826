# What the section solver reads, and φ from the strain of the tension bars.
quantities:
  fy_design:  # Yield strength that counts
    formula: min(fy, fy_max)
    examples: [{given: {fy: 700 MPa, fy_max: 600 MPa}, expect: 600 MPa}]
  phi:  # Strength reduction factor for moment and axial force
    cases:
      - {when: eps_t >= eps_tension_limit, formula: phi_tension, note: {en: Tension-controlled., ko: 인장지배단면}}
      - {when: eps_t <= eps_y_tension, formula: phi_compression, note: {en: Compression-controlled., ko: 압축지배단면}}
      - formula: phi_compression + (phi_tension - phi_compression)*(eps_t - eps_y_tension)/(eps_tension_limit - eps_y_tension)
        note: {en: In the transition., ko: 변화구간 단면}
    examples:
      - {given: {eps_t: 0.004, eps_tension_limit: 0.005, phi_tension: 0.85, eps_y_tension: 0.002, phi_compression: 0.65}, expect: 0.78333}
      - {given: {eps_t: 0.005, eps_tension_limit: 0.00625, phi_tension: 0.85, eps_y_tension: 0.0025, phi_compression: 0.65}, expect: 0.78333}
      - {given: {eps_t: 0.005, eps_tension_limit: 0.00625, phi_tension: 0.85, eps_y_tension: 0.0025, phi_compression: 0.65}, expect: 0.78333}
      - {given: {eps_t: 0.001, eps_tension_limit: 0.005, eps_y_tension: 0.002, phi_compression: 0.65}, expect: 0.65}
  eps_squash:  # Strain at failure in uniform compression
    formula: eps_cu
    examples: [{given: {eps_cu: 0.0033}, expect: 0.0033}]
  f_yield:  # Greatest stress of the bars
    formula: fy_design
    examples: [{given: {fy_design: 500 MPa}, expect: 500 MPa}]

checks:
  beam.yield_strength:  # Yield strength of the bars
    also: [column, slab, wall, footing, pile_cap, combined_footing, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    require: fy_highest <= fy_max
    examples: [{given: {fy_highest: 600 MPa, fy_max: 600 MPa}, expect: pass}, {given: {fy_highest: 610 MPa, fy_max: 600 MPa}, expect: fail}]
