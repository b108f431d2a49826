# The bars and hoops of an intermediate moment frame.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  s_hoops_joint:
    title: {en: Largest spacing in the hoop zone of a beam, ko: 보의 후프 배치 구간의 최대 간격}
    symbol: s_h,end
    clause: 18.4.2
    unit: mm
    formula: min(d/4, 8*db_least, 24*ds, 12*inch)
    examples:
      - {given: {d: 20, db_least: 1, ds: 0.375}, expect: 5}
      - {given: {d: 40, db_least: 0.75, ds: 0.375}, expect: 6}
      - {given: {d: 40, db_least: 1.27, ds: 0.375}, expect: 9}
      - {given: {d: 60, db_least: 1.693, ds: 0.625}, expect: 12}
  s_hoops_beam:  # Largest hoop spacing of a flexural frame member
    clause: 18.4.2
    cases: [{when: at_joint, formula: s_hoops_joint}, {formula: d/2}]
    examples: [{given: {at_joint: true, s_hoops_joint: 5}, expect: 5}, {given: {at_joint: false, d: 20}, expect: 10}]
  beam.l_hoops:  # Length of the hoop zone at each end
    clause: 18.4.2
    formula: 2*h
    examples: [{given: {h: 24}, expect: 48}]
  beam.l_hoops_provided:
    title: &provided {en: Length over which the end's hoops run, ko: 단부 후프가 배치된 길이}
    symbol: l_o,prov
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(l_end_zone), formula: l_end_zone}
      - formula: ln/4
        give: end_length
        at_best: max(ln/2, l_hoops)
        note: {en: An end section is taken to cover a quarter of the clear span., ko: 단부 단면은 순경간의 1/4 구간으로 봅니다.}
    examples: [{given: {ln: 240}, expect: 60}, {given: {l_end_zone: 50}, expect: 50}]
  beam.closed_spacing:  # Spacing of the hoops
    clause: 18.4.2
    cases:
      - {when: (closed_stirrups and alpha == 90*deg) or (has_stirrups and not at_joint), formula: s}
      - {formula: inf, note: {en: There are no closed upright hoops., ko: 수직 폐쇄형 후프가 없습니다.}}
    examples: [{given: {closed_stirrups: true, alpha: 90, s: 5}, expect: 5}]
  beam.Mn_frame_min:  # Least nominal strength in a frame
    clause: 18.4.2
    cases:
      - {when: at_joint and not top_in_tension, formula: "max(Mn_opposite/3, Mn_joint_max/5)"}
      - {formula: Mn_joint_max/5}
    examples:
      - {given: {at_joint: true, top_in_tension: false, Mn_opposite: 300, Mn_joint_max: 350}, expect: 100}
      - {given: {at_joint: false, Mn_joint_max: 350}, expect: 70}
  column.s_hoops_end:
    title: {en: Largest spacing in the hoop zone, ko: 후프 배치 구간의 최대 간격}
    symbol: s_o
    clause: 18.4.3.3
    unit: mm
    cases:
      - {when: fy_highest <= 60000*psi, formula: "min(8*db_least, 8*inch, form_width/2)"}
      - {formula: "min(6*db_least, 6*inch, form_width/2)"}
    examples:
      - {given: {fy_highest: 60000, db_least: 1.27, form_width: 24}, expect: 8}
      - {given: {fy_highest: 60000, db_least: 0.75, form_width: 24}, expect: 6}
      - {given: {fy_highest: 60000, db_least: 1, form_width: 14}, expect: 7}
      - {given: {fy_highest: 80000, db_least: 1.27, form_width: 24}, expect: 6}
      - {given: {fy_highest: 80000, db_least: 0.75, form_width: 24}, expect: 4.5}
  column.s_hoops_middle:
    title: {en: Largest spacing between the hoop zones, ko: 후프 구간 밖의 최대 간격}
    symbol: s_max
    clause: Table 10.7.6.5.2
    unit: mm
    formula: min(d/2, 24*inch)
    examples: [{given: {d: 20}, expect: 10}, {given: {d: 60}, expect: 24}]
  column.s_hoops_max:  # Largest hoop spacing
    clause: 18.4.3.3
    cases: [{when: at_joint and not has_spiral, formula: s_hoops_end}, {formula: s_hoops_middle}]
    examples:
      - {given: {at_joint: true, has_spiral: false, s_hoops_end: 8}, expect: 8}
      - {given: {at_joint: false, d: 20}, expect: 10}
  column.l_hoops:  # Length of the hoop zone at each end
    clause: 18.4.3.3
    formula: max(l_clear/6, b, h, 18*inch)
    examples: [{given: {l_clear: 144, b: 16, h: 20}, expect: 24}, {given: {l_clear: 96, b: 14, h: 14}, expect: 18}]
  column.l_hoops_provided:
    title: *provided
    symbol: l_o,prov
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(l_end_zone) or at_joint, formula: l_end_zone}
      - formula: l_clear/4
        give: ties.end_length
        at_best: max(l_clear/2, l_hoops)
        note: {en: An end section is taken to cover a quarter of the length., ko: 단부 단면은 길이의 1/4 구간으로 봅니다.}
    examples: [{given: {at_joint: false, l_clear: 120}, expect: 30}]

checks:
  beam.frame_strength:  # Flexural strength along a frame beam
    clause: 18.4.2
    require: Mn_frame >= Mn_frame_min
    examples:
      - {given: {frame: intermediate, Mn_frame_min: 100, Mn_frame: 100}, expect: pass}
      - {given: {frame: intermediate, Mn_frame_min: 100, Mn_frame: 99}, expect: fail}
  beam.frame_bar_count:
    title: {en: Continuous bars of a frame beam, ko: 모멘트골조 보의 연속 철근 개수}
    clause: 18.4.2
    only_if: frame != "ordinary"
    require: bars_in_face >= 2
    examples:
      - {given: {frame: intermediate, bars_in_face: 2}, expect: pass}
      - {given: {frame: intermediate, bars_in_face: 1}, expect: fail}
  beam.frame_hoops:  # Hoops of a frame beam
    clause: 18.4.2
    require: closed_spacing <= s_hoops_beam
    show: [l_hoops]
    examples:
      - {given: {frame: intermediate, s_hoops_beam: 5, closed_spacing: 5}, expect: pass}
      - {given: {frame: intermediate, s_hoops_beam: 5, closed_spacing: 5.1}, expect: fail}
  beam.frame_hoop_zone:  # Length of the hoop zone
    clause: 18.4.2
    when: s > s_hoops_joint or not closed_stirrups or alpha != 90*deg
    otherwise: {en: the stirrups in the middle would do as hoops, ko: 중앙부 스터럽도 후프 조건을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: intermediate, has_stirrups: true, has_joint: true, at_joint: false, s: 10, s_hoops_joint: 5, h: 24, l_end_zone: 48}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, has_joint: true, at_joint: false, s: 10, s_hoops_joint: 5, h: 24, l_end_zone: 47}, expect: fail}
  column.frame_hoops:  # Hoops of a frame column
    clause: 18.4.3.3
    require: s_end <= s_hoops_max
    show: [l_hoops]
    examples:
      - {given: {frame: intermediate, s_hoops_max: 8, s_end: 8}, expect: pass}
      - {given: {frame: intermediate, s_hoops_max: 8, s_end: 8.1}, expect: fail}
  column.frame_middle_ties:  # Ties between the hoop zones
    clause: Table 10.7.6.5.2
    require: s <= s_hoops_middle
    examples:
      - {given: {frame: intermediate, d: 20, s: 10}, expect: pass}
      - {given: {frame: intermediate, d: 20, s: 10.1}, expect: fail}
  column.frame_hoop_zone:  # Length of the hoop zone
    clause: 18.4.3.3
    when: s > s_hoops_end
    otherwise: {en: the ties between the zones are close enough for hoops, ko: 구간 밖의 띠철근도 후프 간격을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: intermediate, has_stirrups: true, s: 10, s_end: 6, s_hoops_end: 8, l_hoops: 24, l_end_zone: 24}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, s: 10, s_end: 6, s_hoops_end: 8, l_hoops: 24, l_end_zone: 23.5}, expect: fail}
  beam.frame_steel:  # Yield strength of hoops in a frame
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    note: {en: In shear it counts only up to the limit for stirrups., ko: 전단강도에는 스터럽의 상한까지만 고려합니다.}
    clause: Table 20.2.2.4(a)
    also: [column]
    only_if: frame != "ordinary"
    require: fyt <= fyt_spiral_max
    examples:
      - {given: {frame: intermediate, fyt: 100000}, expect: pass}
      - {given: {frame: intermediate, fyt: 101000}, expect: fail}
  beam.frame_ends:  # End sections of a frame member
    clause: "18.4"
    also: [column]
    only_if: frame != "ordinary" and not has_joint
    not_checked:
      - {give: sections, reason: {en: only the middle is given; add a section at the ends, ko: 중앙부만 입력되었습니다. 단부 단면을 추가하십시오}}
    examples:
      - {given: {frame: intermediate, has_joint: false}, expect: not_checked}
      - {given: {frame: intermediate, has_joint: true}, expect: not_applicable}
  beam.frame_axial:  # Axial force of a frame beam
    clause: 18.4.2
    only_if: frame != "ordinary" and Pu > P_flexural
    not_checked:
      - {reason: {en: with this compression the beam needs a column's ties; check it as a column, ko: 압축력이 커서 기둥의 띠철근이 필요합니다. 기둥으로 검토하십시오}}
    examples:
      - {given: {frame: intermediate, Pu: 121, Ag: 300, fck: 4000}, expect: not_checked}
      - {given: {frame: intermediate, Pu: 119, Ag: 300, fck: 4000}, expect: not_applicable}

takes:
  - from: methods/frames.yaml
    rules:
      - beam.Mn_frame  # Nominal strength of the face
