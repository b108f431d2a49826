standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  bf_thickness:  # Flange width that its thickness allows
    cases:
      - {when: flange_isolated, formula: 4*b}
      - {when: flange_sides == 2, formula: 2*8*hf + b}
      - {formula: 6*hf + b}
    examples:
      - {given: {flange_isolated: false, flange_sides: 2, hf: 6, b: 14}, expect: 110}
      - {given: {flange_isolated: false, flange_sides: 1, hf: 6, b: 14}, expect: 50}
      - {given: {flange_isolated: true, b: 14}, expect: 56}
  bf_span:  # Flange width that the span allows
    cases:
      - {when: flange_sides == 2, formula: 2*ln/8 + b}
      - {formula: ln/12 + b}
    examples: [{given: {flange_sides: 2, ln: 240, b: 12}, expect: 72}]

checks:
  beam.flange_thickness:  # Flange thickness of an isolated T-beam
    clause: 6.3.2
    only_if: flange_isolated
    require: hf >= b/2
    examples:
      - {given: {flange_isolated: true, b: 12, hf: 6}, expect: pass}
      - {given: {flange_isolated: true, b: 12, hf: 5.9}, expect: fail}

takes:
  - from: methods/flanges.yaml
    rules:
      - bf_spacing  # Flange width that the spacing of the beams allows
      - bf_max  # Greatest effective flange width
      - bf  # Effective flange width
      - bf_widest  # Flange width that any span would allow
  - from: methods/flanges.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - beam.flange_width: Table 6.3.2.1  # Effective flange width
