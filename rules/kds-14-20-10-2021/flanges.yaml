standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  bf_thickness:
    title: {en: Flange width that its thickness allows, ko: 플랜지 두께에 의한 유효폭}
    unit: mm
    cases:
      - {when: flange_isolated, formula: 4*b, clause: 4.3.10(2)}
      - {when: flange_sides == 2, formula: 2*8*hf + b, clause: 4.3.10(1)①}
      - {formula: 6*hf + b, clause: 4.3.10(1)②}
    examples: [{given: {flange_isolated: false, flange_sides: 2, hf: 180, b: 360}, expect: 3240}]
  bf_span:
    title: {en: Flange width that the span allows, ko: 경간에 의한 유효폭}
    unit: mm
    cases:
      - {when: flange_sides == 2, formula: flange_span/4, clause: 4.3.10(1)①}
      - {formula: flange_span/12 + b, clause: 4.3.10(1)②}
    examples: [{given: {flange_sides: 1, flange_span: 6 m, b: 300}, expect: 800}]
  bf_spacing:
    title: {en: Flange width that the spacing of the beams allows, ko: 보 간격에 의한 유효폭}
    unit: mm
    cases:
      - {when: flange_sides == 2, formula: flange_spacing, clause: 4.3.10(1)①}
      - {formula: (flange_spacing - b)/2 + b, clause: 4.3.10(1)②}
    examples: [{given: {flange_sides: 1, flange_spacing: 2300, b: 300}, expect: 1300}]
  bf_max:
    title: {en: Greatest effective flange width, ko: 플랜지 유효폭의 한계}
    clause: 4.3.10(1)
    unit: mm
    cases:
      - {when: flange_isolated, formula: bf_thickness, clause: 4.3.10(2)}
      - {when: given(flange_spacing), formula: "max(min(bf_thickness, bf_spacing, bf_span), b)"}
      - {formula: "max(min(bf_thickness, bf_span), b)"}
    examples: [{given: {flange_isolated: false, flange_sides: 2, hf: 180, b: 360, flange_spacing: 1900, flange_span: 3040}, expect: 760}]
  bf:
    title: {en: Effective flange width, ko: 플랜지 유효폭}
    evidence: mechanics
    unit: mm
    cases:
      - {when: not has_flange, formula: b}
      - {when: given(flange_width), formula: flange_width}
      - {when: given(bf_max), formula: bf_max}
      - {formula: b, give: span, at_best: bf_widest}
    examples: [{given: {has_flange: true, flange_width: 1500}, expect: 1500}]
  bf_widest:
    title: {en: Flange width that any span would allow, ko: 경간에 관계없는 유효폭의 상한}
    clause: 4.3.10(1)
    unit: mm
    formula: max(min(bf_thickness, bf_spacing), b)
    examples: [{given: {bf_thickness: 2800, bf_spacing: 2400, b: 400}, expect: 2400}]

checks:
  beam.flange_width:
    title: {en: Effective flange width, ko: 플랜지 유효폭}
    clause: 4.3.10
    only_if: given(flange_width)
    require: flange_width <= bf_max
    examples: [{given: {flange_width: 1500, flange_isolated: true, b: 300}, expect: fail}]
  beam.flange_thickness:
    title: {en: Flange thickness of an isolated T-beam, ko: 독립 T형보의 플랜지 두께}
    clause: 4.3.10(2)
    only_if: flange_isolated
    require: hf >= b/2
    examples: [{given: {flange_isolated: true, hf: 140, b: 300}, expect: fail}]

left_out:
  - {clause: 4.3.10(3), members: [beam], title: {en: Transverse bars in a flange, ko: 플랜지의 횡방향 철근}}
  - {clause: 4.3.11, members: [beam], title: {en: "Joist construction: its reliefs are not taken", ko: "장선구조: 완화 규정을 적용하지 않음"}}
