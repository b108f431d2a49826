# The effective width of a flange.
quantities:
  bf_spacing:
    title: {en: Flange width that the spacing of the beams allows, ko: 보 간격에 의한 유효폭}
    unit: mm
    cases:
      - {when: flange_sides == 2, formula: flange_spacing}
      - {formula: (flange_spacing - b)/2 + b}
    examples:
      - {given: {flange_sides: 1, flange_spacing: 2300 mm, b: 300 mm}, expect: 1300 mm}
      - {given: {flange_sides: 2, flange_spacing: 2300 mm, b: 300 mm}, expect: 2300 mm}
  bf_max:
    title: {en: Greatest effective flange width, ko: 플랜지 유효폭의 한계}
    unit: mm
    cases:
      - {when: flange_isolated, formula: bf_thickness}
      - {when: given(flange_spacing), formula: "max(min(bf_thickness, bf_spacing, bf_span), b)"}
      - {formula: "max(min(bf_thickness, bf_span), b)"}
    examples:
      - {given: {flange_isolated: false, b: 360 mm, flange_spacing: 1900 mm, bf_thickness: 3240 mm, bf_spacing: 1900 mm, bf_span: 760 mm}, expect: 760 mm}
  bf:  # Effective flange width
    evidence: mechanics
    cases:
      - {when: not has_flange, formula: b}
      - {when: given(flange_width), formula: flange_width}
      - {when: given(bf_max), formula: bf_max}
      - {formula: b, give: span, at_best: bf_widest}
    examples: [{given: {has_flange: true, flange_width: 1500 mm}, expect: 1500 mm}]
  bf_widest:
    title: {en: Flange width that any span would allow, ko: 경간에 관계없는 유효폭의 상한}
    unit: mm
    formula: max(min(bf_thickness, bf_spacing), b)
    examples: [{given: {bf_thickness: 2800 mm, bf_spacing: 2400 mm, b: 400 mm}, expect: 2400 mm}]

checks:
  beam.flange_width:  # Effective flange width
    only_if: given(flange_width)
    require: flange_width <= bf_max
    examples:
      - {given: {flange_width: 1200 mm, bf_max: 1200 mm}, expect: pass}
      - {given: {flange_width: 1210 mm, bf_max: 1200 mm}, expect: fail}
