# The least moment about one axis at a time. A code that says so takes `Mcx_apart` and `Mcy_apart` for `Mcx` and `Mcy`.
evidence: mechanics

quantities:
  column.least_about_both:
    title: {en: The least moment governs about both axes, ko: 두 축 모두 최소 모멘트가 지배하는지 여부}
    formula: is_slender_x and is_slender_y and not is_unstable and M2_x < M_least_x and M2_y < M_least_y
    examples:
      - {given: {is_slender_x: true, is_slender_y: true, is_unstable: false, M2_x: 29, M_least_x: 30, M2_y: 29, M_least_y: 30}, expect: true}
      - {given: {is_slender_x: true, is_slender_y: true, is_unstable: false, M2_x: 31, M_least_x: 30, M2_y: 29, M_least_y: 30}, expect: false}
  column.M_with_least_x:
    title: {en: "Magnified moment about x, with the least moment", ko: 최소 모멘트를 적용한 x축 확대휨모멘트}
    symbol: M_x,e
    unit: kN*m
    formula: sense_x*M_magnified_x
    examples: [{given: {sense_x: -1, M_magnified_x: 36}, expect: -36}]
  column.M_bare_x:
    title: {en: "Magnified moment about x, without the least moment", ko: 최소 모멘트를 적용하지 않은 x축 확대휨모멘트}
    symbol: M_x,0
    unit: kN*m
    cases:
      - {when: Mx < 0, formula: -delta_ns_x*M2_x}
      - {formula: delta_ns_x*M2_x}
    examples: [{given: {Mx: -10, delta_ns_x: 1.2, M2_x: 10}, expect: -12}, {given: {Mx: 10, delta_ns_x: 1.2, M2_x: 10}, expect: 12}]
  column.Mcx_apart:
    title: {en: "Design moment about x, with the least moment about one axis at a time", ko: 최소 모멘트를 한 축씩 적용한 x축 설계모멘트}
    symbol: M_cx,1
    unit: kN*m
    cases:
      - when: least_about_both and scale_least_y < scale_least_x
        formula: M_bare_x
        note: {en: The least moment about y governs., ko: y축의 최소 모멘트가 지배합니다.}
      - {when: is_slender_x and buckling_x < 1, formula: M_with_least_x}
      - {formula: Mx}
    examples:
      - {given: {least_about_both: true, scale_least_x: 1.6, scale_least_y: 1.5, M_bare_x: 12}, expect: 12}
      - {given: {least_about_both: false, is_slender_x: true, buckling_x: 0.2, M_with_least_x: 36}, expect: 36}
      - {given: {least_about_both: false, is_slender_x: false, Mx: 10}, expect: 10}
  column.M_with_least_y:
    title: {en: "Magnified moment about y, with the least moment", ko: 최소 모멘트를 적용한 y축 확대휨모멘트}
    symbol: M_y,e
    unit: kN*m
    formula: sense_y*M_magnified_y
    examples: [{given: {sense_y: -1, M_magnified_y: 36}, expect: -36}]
  column.M_bare_y:
    title: {en: "Magnified moment about y, without the least moment", ko: 최소 모멘트를 적용하지 않은 y축 확대휨모멘트}
    symbol: M_y,0
    unit: kN*m
    cases:
      - {when: My < 0, formula: -delta_ns_y*M2_y}
      - {formula: delta_ns_y*M2_y}
    examples: [{given: {My: -10, delta_ns_y: 1.2, M2_y: 10}, expect: -12}, {given: {My: 10, delta_ns_y: 1.2, M2_y: 10}, expect: 12}]
  column.Mcy_apart:
    title: {en: "Design moment about y, with the least moment about one axis at a time", ko: 최소 모멘트를 한 축씩 적용한 y축 설계모멘트}
    symbol: M_cy,1
    unit: kN*m
    cases:
      - when: least_about_both and scale_least_x <= scale_least_y
        formula: M_bare_y
        note: {en: The least moment about x governs., ko: x축의 최소 모멘트가 지배합니다.}
      - {when: is_slender_y and buckling_y < 1, formula: M_with_least_y}
      - {formula: My}
    examples:
      - {given: {least_about_both: true, scale_least_y: 1.6, scale_least_x: 1.5, M_bare_y: 12}, expect: 12}
      - {given: {least_about_both: false, is_slender_y: true, buckling_y: 0.2, M_with_least_y: 36}, expect: 36}
      - {given: {least_about_both: false, is_slender_y: false, My: 10}, expect: 10}
