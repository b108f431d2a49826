standard: KDS 41 17 00
version: "2022"
evidence: text

quantities:
  lacks_shear_factor:
    replaces: true
    clause: 9.6.2
    formula: not given(shear_factor)
    examples: [{expect: true}, {given: {shear_factor: 1}, expect: false}]
  is_short_coupling:
    replaces: true
    clause: 9.6.3
    formula: ln/h <= 2
    examples: [{given: {ln: 1600, h: 800}, expect: true}, {given: {ln: 1620, h: 800}, expect: false}]
