# What a building adds to the intermediate frames of KDS 14 20 80.
standard: KDS 41 17 00
version: "2022"
evidence: text

quantities:
  is_amplified:
    title: {en: The combination holds the special load, ko: 특별지진하중을 포함한 조합인지 여부}
    note: {en: Its earthquake is at least doubled already., ko: 지진하중이 이미 2배 이상으로 증폭되어 있습니다.}
    clause: 8.1.2.3
    formula: special_row or (has_special_load and given(omega_x) and given(V_quake))
    examples:
      - {given: {special_row: true}, expect: true}
      - {given: {special_row: false, has_special_load: true, omega_x: 2, V_quake: 10}, expect: true}
      - {given: {special_row: false, has_special_load: true, omega_x: 2}, expect: false}
  V_frame:
    replaces: true
    clause: 8.1.2.3
    add_cases: [{when: &as_it_is frame_shear_method == "doubled" and is_amplified, formula: Vu}]
    examples:
      - {given: {is_amplified: true, Vu: 150}, expect: 150}
      - {given: {is_amplified: false, V: 150, V_quake: 50}, expect: 200}
      - {given: {is_amplified: false, has_earthquake: true, Vu: 150}, expect: 300}
  P_frame:
    replaces: true
    clause: 8.1.2.3
    add_cases: [{when: *as_it_is, formula: Pu}]
    examples:
      - {given: {is_amplified: true, Pu: 500, P_quake: -400}, expect: 500}
      - {given: {is_amplified: false, Pu: 500, P_quake: -400}, expect: 100}
      - {given: {is_amplified: false, has_earthquake: true, Pu: -200}, expect: -400}
  column.M_frame:
    replaces: true
    clause: 8.1.2.3
    add_cases: [{when: *as_it_is, formula: Mu}]
    examples:
      - {given: {is_amplified: true, Mu: 250}, expect: 250}
      - {given: {is_amplified: false, Mu: 100, Vu: 100, V_frame: 200}, expect: 200}

  column.legs_throughout:
    title: {en: Fewest tie legs along the column, ko: 기둥 전 길이의 최소 띠철근 가닥 수}
    symbol: n_legs,min
    evidence: mechanics
    cases:
      - {when: all_legs_given, formula: legs_fewest}
      - {formula: legs_fewest, give: ties.legs, at_best: "max(legs_fewest, anchor_bars)"}
    examples: [{given: {all_legs_given: true, legs_fewest: 3}, expect: 3}, {given: {all_legs_given: false, legs_fewest: 2}, expect: 2}]
  column.may_be_weak:
    title: {en: The ties let the column be weaker than the beams, ko: 약기둥에 요구되는 횡보강의 만족 여부}
    clause: 9.5.1(2)
    formula: s_greatest <= h_shear/2 and legs_throughout >= 3
    examples:
      - {given: {s_greatest: 250, h_shear: 500, legs_throughout: 3}, expect: true}
      - {given: {s_greatest: 255, h_shear: 500, legs_throughout: 3}, expect: false}
      - {given: {s_greatest: 250, h_shear: 500, legs_throughout: 2}, expect: false}
  column.V_joint:
    replaces: true
    clause: 9.5.3
    add_cases:
      - when: frame == "intermediate"
        formula: max(T_sway_1 - Mn_sway_1/H_joint, T_sway_2 - Mn_sway_2/H_joint)
        note: {en: "The method of KDS 14 20 80, 4.6.3, at nominal strength.", ko: KDS 14 20 80 4.6.3의 방법을 공칭강도로 적용합니다.}
    examples:
      - {given: {frame: intermediate, T_sway_1: 1200, Mn_sway_1: 720, T_sway_2: 800, Mn_sway_2: 500, H_joint: 3600}, expect: 1000}
      - {given: {frame: intermediate, T_sway_1: 800, Mn_sway_1: 500, T_sway_2: 1200, Mn_sway_2: 720, H_joint: 3600}, expect: 1000}
  column.ldh_joint:
    replaces: true
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.5
    add_cases:
      - {when: frame == "intermediate" and beam_epoxy, formula: "max(0.24*1.2*db_beam*fy_beam/root_fck_bond, 8*db_beam, 150*mm)"}
      - {when: frame == "intermediate", formula: "max(0.24*db_beam*fy_beam/root_fck_bond, 8*db_beam, 150*mm)"}
    examples:
      - {given: {frame: intermediate, beam_epoxy: true, db_beam: 25, fy_beam: 400, root_fck_bond: 5}, expect: 576}
      - {given: {frame: intermediate, beam_epoxy: false, db_beam: 25, fy_beam: 400, root_fck_bond: 5}, expect: 480}
      - {given: {frame: intermediate, fy_beam: 300, beam_epoxy: true, db_beam: 25, root_fck_bond: 11}, expect: 200}
      - {given: {frame: intermediate, fy_beam: 300, beam_epoxy: true, db_beam: 10, root_fck_bond: 8}, expect: 150}
      - {given: {frame: intermediate, fy_beam: 300, beam_epoxy: false, db_beam: 25, root_fck_bond: 10}, expect: 200}
      - {given: {frame: intermediate, fy_beam: 300, beam_epoxy: false, db_beam: 10, root_fck_bond: 8}, expect: 150}
  column.s_joint_plain:
    replaces: true
    cases:
      - {when: role == "piloti", formula: "min(s_joint_shear, s_tie_max, s_column_end)", clause: 9.8.4(9)}
      - {formula: "min(s_joint_shear, s_tie_max)", standard: KDS 41 20 00, version: "2024", clause: 4.3.2}
    clause: 9.5.2
    examples:
      - {given: {role: piloti, s_joint_shear: 400, s_tie_max: 300, s_column_end: 150}, expect: 150}
      - {given: {role: none, s_joint_shear: 400, s_tie_max: 300}, expect: 300}
      - {given: {role: none, s_joint_shear: 250, s_tie_max: 300}, expect: 250}

checks:
  column.stronger_than_beams:
    title: {en: Columns stronger than the beams, ko: 강기둥-약보}
    clause: 9.5.1
    entry_of: column.strong_column
    primary: true
    for: joint_direction
    only_if: frame == "intermediate" or (frame == "special" and detailed_as_beam)
    advisory_if_open: is_earlier_frame
    when: not given(beam_count) or beam_count > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 연결된 보가 없습니다}
    require: Mn_beams <= Mn_columns
    exempt:
      - when: may_be_weak and not (given(has_above) and given(Mn_beams) and given(Mn_columns) and Mn_beams <= Mn_columns)
        reason: {en: close ties with cross ties run the whole height, ko: 전 길이에 걸쳐 촘촘한 횡보강근과 크로스타이가 있습니다}
    not_checked:
      - {when: is_x and not given(beam_count), give: beams_x, reason: &unnamed {en: the beams at the joint are not named, ko: 접합부의 보가 입력되지 않았습니다}}
      - {when: not given(beam_count), give: beams_y, reason: *unnamed}
      - {when: not has_stirrups and Mn_beams > Mn_columns, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}
      - {when: not given(has_above), unless_failed: true, give: above, reason: {en: the column above is not named, ko: 상부 기둥이 입력되지 않았습니다}}
      - when: frame == "special" and lacks_slab_steel and not may_be_weak
        unless_failed: true
        give: slab_steel
        reason: {en: "a beam has a flange, whose bars add to its strength", ko: 플랜지가 있는 보의 슬래브 철근량이 입력되지 않았습니다}
    examples:
      - {given: {frame: intermediate, beam_count: 2, has_stirrups: true, has_above: true, may_be_weak: true, Mn_beams: 600, Mn_columns: 600}, expect: pass}
      - {given: {frame: intermediate, beam_count: 2, has_stirrups: true, has_above: true, may_be_weak: false, Mn_beams: 605, Mn_columns: 600}, expect: fail}
      - {given: {frame: intermediate, beam_count: 2, has_stirrups: true, has_above: true, may_be_weak: true, Mn_beams: 605, Mn_columns: 600}, expect: not_applicable}
  column.intermediate_joint_shear:
    title: {en: Shear strength of the joint, ko: 접합부의 전단강도}
    clause: 9.5.3
    entry_of: column.joint_shear
    primary: true
    <<: &intermediate {for: joint_direction, only_if: frame == "intermediate", advisory_if_open: is_earlier_frame}
    when: beams_here > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 연결된 보가 없습니다}
    require: V_joint <= phiVn_joint
    not_checked: [{when: lacks_joint_beams, give: [beams_x, beams_y], reason: *unnamed}]
    examples:
      - {given: {frame: intermediate, beam_count: 2, cross_beam_count: 1, V_joint: 1500, phiVn_joint: 1500}, expect: pass}
      - {given: {frame: intermediate, beam_count: 2, cross_beam_count: 1, V_joint: 1515, phiVn_joint: 1500}, expect: fail}
  column.intermediate_joint_anchorage:
    title: {en: Anchorage of a beam that ends in the joint, ko: 접합부에서 끝나는 보 철근의 정착}
    clause: 9.5.4
    entry_of: column.joint_anchorage
    <<: *intermediate
    when: beams_here == 1
    otherwise: {en: no single beam ends here along this axis, ko: 이 방향으로 접합부에서 끝나는 보가 없습니다}
    require: l_anchorage <= joint_depth - cover - ds
    examples:
      - {given: {frame: intermediate, beam_count: 1, l_anchorage: 550, joint_depth: 600, cover: 40, ds: 10}, expect: pass}
      - {given: {frame: intermediate, beam_count: 1, l_anchorage: 555, joint_depth: 600, cover: 40, ds: 10}, expect: fail}
  column.joint_ties:
    replaces: true
    clause: 9.5.2, 9.8.4(9)
    only_if: frame != "ordinary" or role == "piloti"
    examples:
      - {given: {frame: ordinary, role: piloti, s: 150, s_joint_max: 150}, expect: pass}
      - {given: {frame: ordinary, role: piloti, s: 155, s_joint_max: 150}, expect: fail}
      - {given: {frame: intermediate, role: none, lacks_joint_beams: false, s: 155, s_joint_max: 150}, expect: fail}
  beam.frame_bars:
    replaces: true
    clause: 9.3.1
    also: [column, wall]
    note: {en: "Write the grade as SD400S, or give `seismic_bars`.", ko: 강종을 SD400S처럼 쓰거나 `seismic_bars`를 입력합니다.}
    examples:
      - {given: {bars_must_be_seismic: true, seismic_bars: true}, expect: pass}
      - {given: {bars_must_be_seismic: true, seismic_bars: false}, expect: fail}

left_out:
  - {clause: 9.3.2, members: [beam, column], title: {en: Where laps and couplers lie in a frame, ko: 골조 부재의 이음 위치}}
