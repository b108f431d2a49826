standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  bf_thickness:  # Flange width that its thickness allows
    cases:
      - {when: flange_isolated, formula: 4*b, clause: 4.3.10(2)}
      - {when: flange_sides == 2, formula: 2*8*hf + b, clause: 4.3.10(1)①}
      - {formula: 6*hf + b, clause: 4.3.10(1)②}
    examples:
      - {given: {flange_isolated: false, flange_sides: 2, hf: 180, b: 360}, expect: 3240}
      - {given: {flange_isolated: true, b: 300}, expect: 1200}
      - {given: {flange_isolated: false, flange_sides: 1, hf: 150, b: 300}, expect: 1200}
  bf_span:  # Flange width that the span allows
    cases:
      - {when: flange_sides == 2, formula: flange_span/4, clause: 4.3.10(1)①}
      - {formula: flange_span/12 + b, clause: 4.3.10(1)②}
    examples:
      - {given: {flange_sides: 1, flange_span: 6 m, b: 300}, expect: 800}
      - {given: {flange_sides: 2, flange_span: 6 m}, expect: 1500}

checks:
  beam.flange_thickness:  # Flange thickness of an isolated T-beam
    clause: 4.3.10(2)
    only_if: flange_isolated
    require: hf >= b/2
    examples:
      - {given: {flange_isolated: true, hf: 150, b: 300}, expect: pass}
      - {given: {flange_isolated: true, hf: 148, b: 300}, expect: fail}

takes:
  - from: methods/flanges.yaml
    rules:
      bf_spacing: {cases: [4.3.10(1)①, 4.3.10(1)②]}  # Flange width that the spacing of the beams allows
      bf_max: {clause: 4.3.10(1), cases: [4.3.10(2), 4.3.10(1), 4.3.10(1)]}  # Greatest effective flange width
      bf: {}  # Effective flange width
      bf_widest: 4.3.10(1)  # Flange width that any span would allow
      beam.flange_width: 4.3.10  # Effective flange width

left_out:
  - {clause: 4.3.10(3), members: [beam], title: {en: Transverse bars in a flange, ko: 플랜지의 횡방향 철근}}
  - {clause: 4.3.11, members: [beam], title: {en: "Joist construction: its reliefs are not taken", ko: "장선구조: 완화 규정을 적용하지 않음"}}
