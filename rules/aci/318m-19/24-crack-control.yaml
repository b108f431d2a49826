standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  s_crack:  # Largest bar spacing for crack control
    replaces: true
    clause: Table 24.3.2
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    formula: min(380*mm*(280*MPa/fs) - 2.5*cc, 300*mm*(280*MPa/fs))
    examples: [{given: {fy: 420, cc: 50}, expect: 255}]
  s_skin:  # Largest spacing of skin bars
    replaces: true
    formula: min(380*mm*(280*MPa/fs_skin) - 2.5*cc_side, 300*mm*(280*MPa/fs_skin))
    examples: [{given: {fy: 420, cc_side: 50}, expect: 255}]

checks:
  beam.skin_steel:  # Skin bars
    replaces: true
    clause: 9.7.2.3
    when: h > 900*mm
    require: s_side <= s_skin
    examples:
      - {given: {h: 901, fs_skin: 280, s_skin: 250, s_side: 250}, expect: pass}
      - {given: {h: 901, fs_skin: 280, s_skin: 250, s_side: 253}, expect: fail}
