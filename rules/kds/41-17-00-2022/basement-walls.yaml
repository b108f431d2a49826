standard: KDS 41 17 00
version: "2022"
evidence: text

quantities:
  basement_wall.factor_static:  # Load factor on the static pressure
    replaces: true
    cases:
      - {when: with_quake, formula: "1.0", clause: 14.4.2(1)}
      - {formula: factor_Hh, evidence: mechanics}
    examples: [{given: {with_quake: true}, expect: 1}, {given: {with_quake: false, factor_Hh: 1.6}, expect: 1.6}]

checks:
  basement_wall.seismic_pressure:
    title: {en: Seismic earth pressure, ko: 지진토압}
    clause: 14.5.2(3)
    when: base_depth > 5.0*m
    otherwise: {en: "the basement is shallow, and the site is assumed to be level", ko: 지하구조가 얕으며 평지로 가정합니다}
    require: has_seismic_pressure
    not_checked:
      - when: not has_seismic_pressure
        give: seismic_pressure
        reason: {en: a basement this deep must be checked for seismic earth pressure, ko: 이 깊이의 지하구조는 지진토압을 고려해야 합니다}
    examples:
      - {given: {base_depth: 5000}, expect: not_applicable}
      - {given: {base_depth: 5020, has_seismic_pressure: false}, expect: not_checked}
      - {given: {base_depth: 5020, has_seismic_pressure: true}, expect: pass}
