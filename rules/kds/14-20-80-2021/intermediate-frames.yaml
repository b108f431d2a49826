standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  s_hoops_joint:
    title: {en: Largest spacing in the hoop zone of a flexural member, ko: 휨부재 후프 배치 구간의 최대 간격}
    symbol: s_h,end
    clause: 4.3.4(2), 4.4.3(2)
    unit: mm
    formula: min(d/4, 8*db_least, 24*ds, 300*mm)
    examples:
      - {given: {d: 640, db_least: 22, ds: 10}, expect: 160}
      - {given: {d: 1400, db_least: 32, ds: 10}, expect: 240}
      - {given: {d: 1400, db_least: 41, ds: 13}, expect: 300}
  s_hoops_beam:  # Largest hoop spacing of a flexural frame member
    cases:
      - {when: at_joint, formula: s_hoops_joint, clause: 4.3.4(2)}
      - {formula: d/2, clause: 4.3.4(3)}
    examples: [{given: {at_joint: true, d: 640, db_least: 19, ds: 10}, expect: 152}, {given: {at_joint: false, d: 640}, expect: 320}]
  column.detailed_as_beam:
    title: {en: The axial force is so low that a beam's details apply, ko: 축력이 작아 보의 상세를 따르는지 여부}
    clause: 4.3.2(1)
    formula: Pu_greatest <= Ag*fck/10
    examples: [{given: {Pu_greatest: 750, Ag: 250000, fck: 30}, expect: true}, {given: {Pu_greatest: 751, Ag: 250000, fck: 30}, expect: false}]
  column.s_hoops_end:
    title: {en: Largest spacing in the hoop zone, ko: 후프 배치 구간의 최대 간격}
    symbol: s_o
    unit: mm
    cases:
      - {when: detailed_as_beam, formula: s_hoops_joint, clause: 4.3.2(1)}
      - {when: has_spiral, formula: "min(d/2, 600*mm)", clause: 4.3.5(1)}
      - {formula: "min(8*db_least, 24*ds, form_width/2, 300*mm)", clause: 4.3.5(2)}
    examples:
      - {given: {detailed_as_beam: false, has_spiral: false, db_least: 25, ds: 10, form_width: 380}, expect: 190}
      - {given: {detailed_as_beam: false, has_spiral: true, d: 480}, expect: 240}
      - {given: {detailed_as_beam: false, has_spiral: true, d: 1400}, expect: 600}
      - {given: {detailed_as_beam: false, has_spiral: false, db_least: 32, ds: 10, form_width: 800}, expect: 240}
      - {given: {detailed_as_beam: false, has_spiral: false, db_least: 41, ds: 13, form_width: 800}, expect: 300}
  column.s_hoops_max:  # Largest hoop spacing
    cases:
      - {when: at_joint, formula: s_hoops_end, clause: 4.3.5(2)}
      - {when: detailed_as_beam, formula: s_hoops_beam, clause: 4.3.2(1)}
      - {formula: "min(d/2, 600*mm)", clause: 4.3.5(4)}
    examples:
      - {given: {Pu_greatest: 2000, Ag: 250000, fck: 30, at_joint: true, has_spiral: false, db_least: 25, ds: 10, form_width: 500}, expect: 200}
      - {given: {at_joint: false, detailed_as_beam: false, d: 480}, expect: 240}
      - {given: {at_joint: false, detailed_as_beam: false, d: 1400}, expect: 600}
  beam.l_hoops:  # Length of the hoop zone at each end
    clause: 4.3.4(2), 4.4.3(1)
    formula: 2*h
    examples: [{given: {h: 600}, expect: 1200}]
  column.l_hoops:  # Length of the hoop zone at each end
    clause: 4.3.5(2), 4.5.4(4)
    cases:
      - {when: detailed_as_beam, formula: "2*max(b, h)", clause: 4.3.4(2)}
      - {formula: "max(l_clear/6, b, h, 450*mm)"}
    examples:
      - {given: {Pu_greatest: 2000, Ag: 250000, fck: 30, l_clear: 3600, b: 500, h: 500}, expect: 600}
      - {given: {detailed_as_beam: true, b: 400, h: 500}, expect: 1000}
      - {given: {detailed_as_beam: false, l_clear: 2400, b: 400, h: 400}, expect: 450}
  beam.l_hoops_provided:
    title: {en: Length over which the end's hoops run, ko: 단부 후프가 배치된 길이}
    symbol: l_o,prov
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(l_end_zone), formula: l_end_zone}
      - formula: ln/4
        give: end_length
        at_best: max(ln/2, l_hoops)
        note: {en: An end section is taken to cover a quarter of the clear span., ko: 단부 단면은 순경간의 1/4 구간으로 봅니다.}
    examples: [{given: {ln: 6 m}, expect: 1500}]
  column.l_hoops_provided:
    title: {en: Length over which the end's hoops run, ko: 단부 후프가 배치된 길이}
    symbol: l_o,prov
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(l_end_zone) or at_joint, formula: l_end_zone}
      - formula: l_clear/4
        give: ties.end_length
        at_best: max(l_clear/2, l_hoops)
        note: {en: An end section is taken to cover a quarter of the length., ko: 단부 단면은 길이의 1/4 구간으로 봅니다.}
    examples: [{given: {at_joint: false, l_clear: 3 m}, expect: 750}]
  beam.closed_spacing:  # Spacing of the hoops
    clause: 4.3.4(2)
    cases:
      - {when: (closed_stirrups and alpha == 90*deg) or (has_stirrups and not at_joint), formula: s}
      - {formula: inf, note: {en: There are no closed upright hoops., ko: 수직 폐쇄형 후프가 없습니다.}}
    examples: [{given: {closed_stirrups: true, alpha: 90, s: 150}, expect: 150}]
  beam.Mn_frame_min:  # Least nominal strength in a frame
    clause: 4.3.4(1)
    cases:
      - {when: at_joint and not top_in_tension, formula: "max(Mn_opposite/3, Mn_joint_max/5)"}
      - {formula: Mn_joint_max/5}
    examples:
      - {given: {at_joint: true, top_in_tension: false, Mn_opposite: 600, Mn_joint_max: 700}, expect: 200}
      - {given: {Mn_joint_max: 700, at_joint: true, top_in_tension: false, Mn_opposite: 300}, expect: 140}
      - {given: {Mn_joint_max: 700, at_joint: false}, expect: 140}

checks:
  beam.frame_strength:  # Flexural strength along a frame beam
    clause: 4.3.4(1)
    only_if: frame == "intermediate"
    require: Mn_frame >= Mn_frame_min
    examples:
      - {given: {frame: intermediate, Mn_frame: 200, Mn_frame_min: 200}, expect: pass}
      - {given: {frame: intermediate, Mn_frame: 198, Mn_frame_min: 200}, expect: fail}
  beam.frame_hoops:  # Hoops of a frame beam
    clause: 4.3.4(2), (3)
    only_if: frame == "intermediate"
    require: closed_spacing <= s_hoops_beam
    show: [l_hoops]
    examples:
      - {given: {frame: intermediate, closed_spacing: 150, s_hoops_beam: 150}, expect: pass}
      - {given: {frame: intermediate, closed_spacing: 153, s_hoops_beam: 150}, expect: fail}
  beam.frame_hoop_zone:  # Length of the hoop zone
    clause: 4.3.4(2)
    only_if: frame == "intermediate" and has_stirrups and has_joint and not at_joint
    when: s > s_hoops_joint or not closed_stirrups or alpha != 90*deg
    otherwise: {en: the stirrups in the middle would do as hoops, ko: 중앙부 스터럽도 후프 조건을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: intermediate, has_stirrups: true, has_joint: true, at_joint: false, s: 250, s_hoops_joint: 150, l_end_zone: 1200, h: 600}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, has_joint: true, at_joint: false, s: 250, s_hoops_joint: 150, l_end_zone: 1190, h: 600}, expect: fail}
      - {given: {frame: intermediate, has_stirrups: true, has_joint: true, at_joint: false, s: 150, s_hoops_joint: 150, closed_stirrups: true, alpha: 90}, expect: not_applicable}
  column.frame_hoops:  # Hoops of a frame column
    clause: 4.3.5
    only_if: frame == "intermediate"
    require: s_end <= s_hoops_max
    show: [l_hoops]
    examples:
      - {given: {frame: intermediate, s_end: 200, s_hoops_max: 200}, expect: pass}
      - {given: {frame: intermediate, s_end: 205, s_hoops_max: 200}, expect: fail}
  column.frame_middle_ties:  # Ties between the hoop zones
    clause: 4.3.5(4)
    only_if: frame == "intermediate"
    require: s <= min(d/2, 600*mm)
    examples:
      - {given: {frame: intermediate, s: 220, d: 440}, expect: pass}
      - {given: {frame: intermediate, s: 225, d: 440}, expect: fail}
      - {given: {frame: intermediate, s: 600, d: 1400}, expect: pass}
      - {given: {frame: intermediate, s: 610, d: 1400}, expect: fail}
  column.frame_hoop_zone:  # Length of the hoop zone
    clause: 4.3.5(2)
    only_if: frame == "intermediate" and has_stirrups and (s > s_end or (has_joint and not at_joint))
    when: s > s_hoops_end
    otherwise: {en: the ties between the zones are close enough for hoops, ko: 구간 밖의 띠철근도 후프 간격을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: intermediate, has_stirrups: true, s: 250, s_end: 150, s_hoops_end: 200, l_end_zone: 600, l_hoops: 600}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, s: 250, s_end: 150, s_hoops_end: 200, l_end_zone: 590, l_hoops: 600}, expect: fail}
  beam.frame_steel:  # Yield strength of hoops in a frame
    clause: 4.1.5(1)
    also: [column]
    only_if: frame != "ordinary"
    require: fyt <= 500*MPa
    examples: [{given: {frame: intermediate, fyt: 500}, expect: pass}, {given: {frame: intermediate, fyt: 510}, expect: fail}]
  beam.frame_ends:  # End sections of a frame member
    clause: 4.3.4(2), 4.3.5(2)
    also: [column]
    only_if: frame != "ordinary" and not has_joint
    not_checked:
      - {give: sections, reason: {en: only the middle is given; add a section at the ends, ko: 중앙부만 입력되었습니다. 단부 단면을 추가하십시오}}
    examples:
      - {given: {frame: intermediate, has_joint: false}, expect: not_checked}
      - {given: {frame: intermediate, has_joint: true}, expect: not_applicable}
  beam.frame_axial:  # Axial force of a frame beam
    clause: 4.3.2
    only_if: frame != "ordinary" and Pu > Ag*fck/10
    not_checked:
      - {reason: {en: with this compression the member must be detailed as a column, ko: 압축력이 커서 기둥의 상세를 따라야 합니다}}
    examples:
      - {given: {frame: intermediate, Ag: 240000, fck: 27, Pu: 640}, expect: not_applicable}
      - {given: {frame: intermediate, Ag: 240000, fck: 27, Pu: 655}, expect: not_checked}

takes:
  - from: methods/frames.yaml
    rules:
      beam.Mn_frame: {}  # Nominal strength of the face

left_out:
  - {clause: "4.3.4(2), 4.3.5(3)", members: [beam, column], title: {en: The first hoop, ko: 첫 번째 후프의 위치}}
