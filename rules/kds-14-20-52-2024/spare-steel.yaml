# How hard the bars of a beam or slab work. These read the loads of `face_development_scope`.
standard: KDS 14 20 52
version: "2024"
evidence: text

quantities:
  beam.bars_in_tension:
    evidence: mechanics
    also: [slab]
    cases:
      - {when: is_idle, formula: "false"}
      - {when: given(Mu), formula: Mu > 0 or Pu < 0}
      - {formula: "true"}
    examples: [{given: {is_idle: false, Mu: 0, Pu: 0}, expect: false}, {given: {is_idle: false}, expect: true}]
  beam.needs_full_fy:
    title: {en: The bars must develop their yield strength, ko: 항복강도를 발휘하도록 정착해야 하는지 여부}
    clause: 4.1.2(4), 4.4.2(2)
    note:
      en: So it is taken for a moment frame, under torsion, and for bottom bars unless the span is simple.
      ko: 모멘트골조, 비틀림을 받는 보, 단순지지가 아닌 보의 하부 철근이 이에 해당한다고 봅니다.
    formula: frame != "ordinary" or Tu != 0 or not (top_in_tension or (given(support) and support == "simple"))
    examples:
      - {given: {frame: ordinary, Tu: 0, top_in_tension: true}, expect: false}
      - {given: {frame: ordinary, Tu: 0, top_in_tension: false}, expect: true}
  slab.needs_full_fy:
    title: {en: The bars must develop their yield strength, ko: 항복강도를 발휘하도록 정착해야 하는지 여부}
    clause: 4.1.2(4)
    formula: "false"
    examples: [{expect: false}]
  beam.steel_used:
    clause: 4.1.2(4)
    also: [slab]
    cases:
      - when: given(Mu) and given(phiMn) and phiMn > 0 and Pu == 0 and not needs_full_fy
        formula: Mu/phiMn
        note: {en: "The ratio of the moments stands for that of the areas, which is never larger.", ko: 철근량의 비 대신 그보다 작지 않은 모멘트의 비를 씁니다.}
      - {formula: 1}
    examples:
      - {given: {Mu: 60, phiMn: 100, Pu: 0, needs_full_fy: false}, expect: 0.6}
      - {given: {Mu: 60, phiMn: 100, Pu: 0, needs_full_fy: true}, expect: 1}
