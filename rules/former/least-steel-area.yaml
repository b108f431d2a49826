# Least flexural steel as an area. The edition that takes this file gives rho_min and the check, and is cited for them.

quantities:
  As_min:
    title: {en: Least tension steel, ko: 최소 인장철근량}
    unit: mm2
    cases:
      - {when: Pu >= 0 and As < rho_min*b_least*d and 4/3*As_required < rho_min*b_least*d, formula: 4/3*As_required, note: {en: A third more than the moment needs is enough., ko: 소요 철근량보다 1/3 이상 많으면 됩니다.}}
      - {formula: rho_min*b_least*d}
    examples: [{given: {Pu: 0, As: 500 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 600 mm2}, {given: {Pu: 0, As: 900 mm2, rho_min: 0.004, b_least: 400 mm, d: 500 mm, As_required: 450 mm2}, expect: 800 mm2}]
  b_least:
    title: {en: Width for the least steel, ko: 최소 철근량 계산에 쓰는 폭}
    symbol: b_w,min
    unit: mm
    cases:
      - {when: has_flange and top_in_tension and given(support) and support == "cantilever", formula: "min(bf, 2*bw)", evidence: unconfirmed}
      - {formula: bw}
    examples: [{given: {has_flange: false, bw: 400 mm}, expect: 400 mm}]
