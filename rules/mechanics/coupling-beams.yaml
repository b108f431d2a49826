# Which beams couple walls, and their hoops.
evidence: mechanics

quantities:
  is_coupling:
    title: {en: It is a coupling beam, ko: 연결보 여부}
    formula: given(role) and role == "coupling"
    examples: [{given: {role: coupling}, expect: true}, {expect: false}]
  is_special_coupling:
    title: {en: It couples special walls, ko: 특수구조벽체의 연결보 여부}
    formula: is_coupling and frame == "special"
    examples:
      - {given: {role: coupling, frame: special}, expect: true}
      - {given: {role: coupling, frame: ordinary}, expect: false}
  Ash_coupling:
    title: {en: Area of the hoop legs, ko: 횡방향 철근의 단면적}
    symbol: A_sh
    unit: mm2
    cases: [{when: is_across, formula: cross_legs*Av/legs}, {formula: Av}]
    examples:
      - {given: {is_across: true, cross_legs: 5, Av: 380, legs: 3}, expect: 633.33}
      - {given: {is_across: false, Av: 380}, expect: 380}
  s_coupling:
    title: {en: Spacing of the hoops, ko: 후프 간격}
    symbol: s
    unit: mm
    cases:
      - {when: closed_stirrups and alpha == 90*deg, formula: s}
      - {formula: inf, note: {en: There are no closed upright hoops., ko: 수직 폐쇄형 후프가 없습니다.}}
    examples: [{given: {closed_stirrups: true, alpha: 90 deg, s: 100}, expect: 100}]
