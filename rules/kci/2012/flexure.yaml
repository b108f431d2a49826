standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  As_min:
    title: {en: Least tension steel, ko: 최소 인장철근량}
    unit: mm2
    cases:
      - when: Pu >= 0 and As < rho_min*b_least*d and 4/3*As_required < rho_min*b_least*d
        formula: 4/3*As_required
        note: {en: A third more than the moment needs is enough., ko: 소요 철근량보다 1/3 이상 많으면 됩니다.}
      - {formula: rho_min*b_least*d}
    examples:
      - {given: {Pu: 0, As: 500 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 600 mm2}
      - {given: {Pu: 0, As: 900 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 800 mm2}
  b_least:
    title: {en: Width for the least steel, ko: 최소 철근량 계산에 쓰는 폭}
    symbol: b_w,min
    unit: mm
    cases:
      - {when: has_flange and top_in_tension and given(support) and support == "cantilever", formula: "min(bf, 2*bw)"}
      - {formula: bw}
    examples: [{given: {has_flange: false, bw: 400 mm}, expect: 400 mm}]
  rho_min:
    title: {en: Least tension steel ratio, ko: 최소 인장철근비}
    formula: max(0.25*sqrt(fck*MPa), 1.4*MPa)/fy
    examples: [{given: {fck: 25, fy: 400}, expect: 0.0035}, {given: {fck: 64, fy: 400}, expect: 0.005}]

checks:
  beam.min_steel:  # Least flexural steel
    when: Mu > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: As >= As_min
    examples:
      - {given: {Mu: 10, As: 700 mm2, As_min: 800 mm2}, expect: fail}
      - {given: {Mu: 100, As: 700, As_min: 700}, expect: pass}
      - {given: {Mu: 100, As: 690, As_min: 700}, expect: fail}

takes:
  - from: kds/14-20-10-2021/flanges.yaml
    rules: [bf_thickness, bf_span, beam.flange_thickness]
  - from: kds/14-20-20-2022/flexure.yaml
    rules: [P_flexural, eps_t_min, l_deep, beam.lateral_support]
  - from: methods/flanges.yaml
    rules: [bf_spacing, bf_max, bf, bf_widest, beam.flange_width]
  - from: methods/flexure.yaml
    rules: [acts_as_column, beam.Pn, phiMn0, phiMn, beam.phiMn, is_deep, l_braced, beam.flexure, slab.flexure,
      beam.axial_tension, beam.deep_beam]
  - from: methods/flexure.yaml
    evidence: secondary
    source: Introductions of papers in the journals of KCI, KSMI and KSCE
    rules: [beam.ductility]
