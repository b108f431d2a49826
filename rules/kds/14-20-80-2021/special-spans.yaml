# Without `clear_span` the span stands for it, which lowers the shear that a beam's end strengths cause.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  beam.needs_clear_span:
    title: {en: The verdict would turn if the supports were as wide as the beam is deep, ko: 받침부 폭이 보 깊이만큼이면 판정이 바뀌는지 여부}
    clause: 4.4.1(2), 4.4.4(1)
    formula: >-
      (quake_row and V_special <= phiVn_special < V_probable*ln/(ln - h) + V_gravity)
      or ln - h < 4*max(d, d_other) <= ln
    examples:
      - {given: {quake_row: true, V_probable: 180, V_gravity: 100, Vu: 0, phiVn_special: 299, ln: 6 m, h: 600, d: 540, d_other: 540}, expect: true}
      - {given: {quake_row: true, V_probable: 180, V_gravity: 100, Vu: 0, phiVn_special: 300, ln: 6 m, h: 600, d: 540, d_other: 540}, expect: false}
      - {given: {quake_row: false, ln: 2750, h: 600, d: 500, d_other: 540}, expect: true}
      - {given: {quake_row: false, ln: 2760, h: 600, d: 500, d_other: 540}, expect: false}

checks:
  beam.frame_clear_span:
    title: {en: Clear span of a special frame's beam, ko: 특수모멘트골조 보의 순경간 입력}
    clause: 4.4.4(1)
    only_if: frame == "special" and role != "coupling" and given(span) and not given(clear_span) and needs_clear_span
    not_checked:
      - give: clear_span
        reason: {en: "the beam passes on its span, but may not between the faces of its supports", ko: 경간으로는 적합하지만 순경간으로는 부적합할 수 있습니다}
    examples:
      - {given: {frame: special, role: none, span: 6 m, needs_clear_span: true}, expect: not_checked}
      - {given: {frame: special, role: none, span: 6 m, clear_span: 5.4 m, needs_clear_span: true}, expect: not_applicable}
