standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  slab.s_main_max:
    title: {en: Largest spacing of the main bars, ko: 주철근의 최대 간격}
    symbol: s_max
    clause: 4.1.1.3(2)
    unit: mm
    cases:
      - when: given(station) and (station == "quarter" or station == "inner_quarter" or station == "root_quarter" or station == "tip_quarter")
        formula: min(3*h, 450*mm)
        note: {en: A quarter point is not a critical section., ko: 1/4 지점은 위험단면이 아닙니다.}
      - {formula: "min(2*h, 300*mm)"}
    examples:
      - {given: {h: 120, station: inner_quarter}, expect: 360}
      - {given: {h: 120, station: midspan}, expect: 240}
      - {given: {h: 200, station: inner_quarter}, expect: 450}
      - {given: {h: 200, station: midspan}, expect: 300}

checks:
  slab.one_way:  # The slab spans one way
    clause: 4.1.1.1(2)
    only_if: given(long_span) and not (given(support) and support == "cantilever")
    require: long_span > 2*longest_span
    not_checked:
      - when: long_span <= 2*longest_span
        reason: {en: "the slab spans two ways; enter it as a `two_way_slab`", ko: 2방향 슬래브이므로 `two_way_slab`으로 입력하십시오}
    examples:
      - {given: {longest_span: 4 m, long_span: 8.1 m}, expect: pass}
      - {given: {longest_span: 4 m, long_span: 7.9 m}, expect: not_checked}
      - {given: {longest_span: 4 m, long_span: 6 m, support: cantilever}, expect: not_applicable}
  slab.absolute_thickness:
    title: {en: Least thickness of any slab, ko: 슬래브의 절대 최소 두께}
    clause: 4.1.1.3(1)
    require: h >= 100*mm
    examples: [{given: {h: 100}, expect: pass}, {given: {h: 99}, expect: fail}]
  slab.bar_spacing:  # Spacing of the main bars
    note: {en: Every section with given forces counts as critical., ko: 부재력을 입력한 단면은 모두 위험단면으로 봅니다.}
    clause: 4.1.1.3(2)
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: s_bar <= s_main_max
    examples:
      - {given: {Mu: 10, As: 500, s_bar: 300, s_main_max: 300}, expect: pass}
      - {given: {Mu: 10, As: 500, s_bar: 305, s_main_max: 300}, expect: fail}

left_out:
  - {clause: 4.1.1.2, members: [slab], title: {en: Corrections to the moments of an elastic analysis, ko: 탄성해석 모멘트의 수정}}
  - {clause: "4.1.1.3(4), (5)", members: [slab], title: {en: Top bars at simple ends and over the short beams, ko: 단순받침부와 단변 보 상부의 보강철근}}
