standard: ACI 318M-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fck_least:  # Least strength of structural concrete
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    replaces: true
    clause: Table 19.2.1.1
    formula: 17*MPa
    examples: [{expect: 17}]
  fck_for_class:  # Least strength of the given exposure classes
    replaces: true
    clause: Table 19.3.2.1
    cases:
      - {when: class_F >= 3 or class_C >= 2 or (class_S >= 3 and sulfate_mix == "plain"), formula: 35*MPa}
      - {when: class_F >= 2 or class_S >= 2, formula: 31*MPa}
      - {when: class_S >= 1 or class_W >= 2, formula: 28*MPa}
      - {when: class_F >= 1, formula: 24*MPa}
      - {formula: fck_least}
    examples:
      - {given: {class_F: 3, class_S: 0, class_W: 0, class_C: 0}, expect: 35}
      - {given: {class_F: 0, class_S: 0, class_W: 0, class_C: 2}, expect: 35}
      - {given: {class_F: 0, class_S: 3, class_W: 0, class_C: 0}, expect: 35}
      - {given: {class_F: 0, class_S: 3, class_W: 0, class_C: 0, sulfate_mix: pozzolan}, expect: 31}
      - {given: {class_F: 2, class_S: 0, class_W: 0, class_C: 0}, expect: 31}
      - {given: {class_F: 0, class_S: 2, class_W: 0, class_C: 0}, expect: 31}
      - {given: {class_F: 0, class_S: 1, class_W: 0, class_C: 0}, expect: 28}
      - {given: {class_F: 0, class_S: 0, class_W: 2, class_C: 0}, expect: 28}
      - {given: {class_F: 1, class_S: 0, class_W: 0, class_C: 0}, expect: 24}
      - {given: {class_F: 0, class_S: 0, class_W: 1, class_C: 1}, expect: 17}
