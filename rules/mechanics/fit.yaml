# The forces of a beam or slab must describe its whole span, with the signs that its supports call for.
evidence: mechanics

checks:
  beam.support_forces:
    title: {en: Forces at the supports, ko: 받침부의 부재력}
    also: [slab]
    for: forces
    only_if: lacks_support
    not_checked:
      - give: forces
        reason:
          en: a support has no forces, or none that hogs where it is continuous; give them, or correct `support`
          ko: 받침부의 부재력이 없거나 연속단에 부모멘트가 없습니다. 부재력을 입력하거나 `support`를 고치십시오
    examples: [{given: {lacks_support: true}, expect: not_checked}, {given: {lacks_support: false}, expect: not_applicable}]
  beam.span_forces:
    title: {en: Forces at midspan, ko: 중앙부의 부재력}
    also: [slab]
    for: forces
    only_if: lacks_midspan
    not_checked:
      - give: forces
        reason:
          en: no force describes the sagging at midspan; give it, or correct `support`
          ko: 중앙부의 정모멘트가 없습니다. 부재력을 입력하거나 `support`를 고치십시오
    examples: [{given: {lacks_midspan: true}, expect: not_checked}, {given: {lacks_midspan: false}, expect: not_applicable}]
  beam.moment_sign:
    title: {en: Sign of the moments, ko: 모멘트의 부호}
    also: [slab]
    for: forces
    only_if: wrong_sign and not (given(support) and support == "cantilever")
    not_checked:
      - reason:
          en: the signs do not fit the supports; a hogging moment is negative, and a sagging one positive
          ko: 모멘트의 부호가 지지 조건과 맞지 않습니다. 부모멘트는 음수로, 정모멘트는 양수로 입력하십시오
    examples:
      - {given: {wrong_sign: true, support: simple}, expect: not_checked}
      - {given: {wrong_sign: true, support: cantilever}, expect: not_applicable}
  beam.cantilever_sign:
    title: {en: Sign of the moments of a cantilever, ko: 캔틸레버 모멘트의 부호}
    also: [slab]
    for: forces
    only_if: wrong_sign and given(support) and support == "cantilever"
    not_checked:
      - reason: {en: this cantilever sags under gravity; a hogging moment is negative, ko: 캔틸레버에 중력하중으로 정모멘트가 생깁니다. 부모멘트는 음수로 입력하십시오}
    examples:
      - {given: {support: cantilever, wrong_sign: true}, expect: not_checked}
      - {given: {support: cantilever, wrong_sign: false}, expect: not_applicable}
  beam.pushed_up:
    title: {en: Upward load, ko: 상향 하중}
    also: [slab]
    for: forces
    only_if: pushed_up
    advisory: true
    not_checked:
      - reason:
          en: the middle hogs and the ends do not, so the member is taken as pushed up, like a ground beam; if it is not, every sign is reversed
          ko: 중앙부에만 부모멘트가 작용하므로 지중보처럼 상향 하중을 받는 부재로 봅니다. 그렇지 않다면 모멘트의 부호가 모두 반대입니다
    examples: [{given: {pushed_up: true}, expect: not_checked}, {given: {pushed_up: false}, expect: not_applicable}]
  beam.load_cases:
    title: {en: Load cases of every section, ko: 단면별 하중 케이스}
    also: [slab]
    for: forces
    only_if: lacks_load_case
    not_checked:
      - give: loads
        reason:
          en: a section lacks a load case that another section has; give it, with 0 for a force that is zero
          ko: 다른 단면에 있는 하중 케이스가 빠진 단면이 있습니다. 부재력이 없으면 0을 입력하십시오
    examples: [{given: {lacks_load_case: true}, expect: not_checked}, {given: {lacks_load_case: false}, expect: not_applicable}]
  beam.shear_sign:
    title: {en: Sign of the shears, ko: 전단력의 부호}
    also: [slab]
    for: forces
    only_if: shears_cancel
    not_checked:
      - reason:
          en: the dead and live shears at a support have opposite signs, so they cancel; give them one sign
          ko: 받침부에서 고정하중과 활하중의 전단력 부호가 반대여서 서로 상쇄됩니다. 같은 부호로 입력하십시오
    examples: [{given: {shears_cancel: true}, expect: not_checked}, {given: {shears_cancel: false}, expect: not_applicable}]
  beam.support_shear:
    title: {en: Shear that the moments call for, ko: 휨모멘트에 상응하는 전단력}
    note:
      en: No load gives so little shear with this moment, so the shear at the support is missing.
      ko: 이 휨모멘트에서 전단력이 이만큼 작을 수 없으므로 받침부의 전단력이 빠진 것입니다.
    also: [slab]
    for: forces
    only_if: not lacks_support and M_greatest > 0 and given(V_greatest) and (V_greatest == 0 or (given(span) and V_greatest < M_greatest/(2*span)))
    not_checked:
      - give: V
        reason:
          en: every shear is too small for the moment; give the shear at the support
          ko: 전단력이 모두 휨모멘트에 비해 너무 작습니다. 받침부의 전단력을 입력하십시오
    examples:
      - {given: {lacks_support: false, M_greatest: 240, V_greatest: 19, span: 6 m}, expect: not_checked}
      - {given: {lacks_support: false, M_greatest: 240, V_greatest: 21, span: 6 m}, expect: not_applicable}
