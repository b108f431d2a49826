# No clause text of this code was at hand, so its rules cite no clause.
id: my-kci-2012
title: {en: KCI 2012 (recast as KDS 14 20 in 2016), ko: 콘크리트구조기준 2012 (KDS 14 20 2016)}
scope: {en: Structures designed from 2012 to early 2021., ko: 2012년부터 2021년 초까지 설계된 구조물.}
extends: kds-2022
new_code: true
standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

adopts:
  - rules: ["*"]
  - evidence: secondary
    source: A tunnel-lining check to KCI 2012, github.com/sjidok750-creator/Midas-tunnel
    rules: [phi, Vc_simple, Vc, beam.Vc, s_crack, "*.crack_spacing"]
  - evidence: secondary
    source: Introductions of papers in the journals of KCI, KSMI and KSCE
    rules: [fy_max, fyt_shear, "*.yield_strength", "*.ductility"]
  - evidence: secondary
    source: Answers to Korean licence examinations of 2020, as quoted online
    rules: [phi_tension, P0, phi_compression, column.axial_max]
unknown: [pile_cap.pile_spacing, pile_cap.edge_distance]
remove: [gain_*, "*_at_age", creep_*, shrinkage_*, confin*,
  eta, eps_co, n_parabola, M_min, wall.fyt_shear, "*.usual_*", s_pile_usual, q_presumed,
  footing.presumed_bearing]
rules: [common/rectangular-block.yaml, common/least-steel-area.yaml]

quantities:
  beta1:
    evidence: secondary
    source: A tunnel-lining check to KCI 2012, github.com/sjidok750-creator/Midas-tunnel
    formula: min(max(0.85 - 0.007*(fck/MPa - 28), 0.65), 0.85)
    examples: [{given: {fck: 38}, expect: 0.78}, {given: {fck: 70}, expect: 0.65}]
  rho_min:
    title: {en: Least tension steel ratio, ko: 최소 인장철근비}
    formula: max(0.25*sqrt(fck*MPa), 1.4*MPa)/fy
    examples: [{given: {fck: 25, fy: 400}, expect: 0.0035}, {given: {fck: 64, fy: 400}, expect: 0.005}]
  Vs_max:
    formula: 2/3*root_fck*bw*d
    examples: [{given: {fck: 25, bw: 300, d: 500}, expect: 500}]
  ks:
    formula: min(max((300*mm/d)**0.25, 0.75), 1.0)
    examples: [{given: {d: 200}, expect: 1}]
  fte:
    formula: 0.21*root_fck
    examples: [{given: {fck: 25}, expect: 1.05}]
  cover_min:
    cases:
      - {when: exposure == "underwater", formula: 100*mm}
      - {when: exposure == "earth", formula: 80*mm}
      - {when: exposure == "weather" and given(db) and db <= 16*mm, formula: 40*mm}
      - {when: exposure == "weather" and given(db) and db <= 26*mm, formula: 50*mm}
      - {when: exposure == "weather", formula: 60*mm}
      - {formula: cover_interior}
    examples: [{given: {exposure: weather, db: 28.6}, expect: 60}]
  rho_h_basic:
    cases:
      - {when: fyt >= 400*MPa and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 500, db_h: 9.5}, expect: 0.002}]
  rho_h_shear:
    formula: 0.0025
    examples: [{expect: 0.0025}]

checks:
  retaining_wall.tapered_min_steel:
    require: As >= min(rho_min*b*d, 4/3*As*Mu/phiMn)
    examples: [{given: {element: stem, t_top: 300, t_bottom: 600, As: 1000, rho_min: 0.0035, b: 1 m, d: 500, Mu: 90, phiMn: 100}, expect: fail}]
  beam.min_steel:
    require: As >= As_min
    examples: [{given: {Mu: 10, As: 700 mm2, As_min: 800 mm2}, expect: fail}]
