# In a joint's scope, `s`, `ds` and the legs are those of the ties inside it. D13 is 12.7 mm, and D35 is 34.9 mm.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  column.H_joint:
    title: {en: Height between the columns' points of inflection, ko: 상하 기둥의 변곡점 사이 높이}
    symbol: H
    evidence: mechanics
    unit: mm
    cases:
      - when: not given(has_above)
        formula: inf
        give: above
        at_best: l_clear + h_beam
        note: &no_relief {en: No shear of a column above relieves the joint., ko: 상부 기둥의 전단력에 의한 감소를 고려하지 않습니다.}
      - {when: not has_above, formula: inf, note: *no_relief}
      - {when: given(l_clear) and given(l_above), formula: (l_clear + l_above)/2 + h_beam}
      - {formula: inf, give: length, at_best: 2*m + h_beam, note: *no_relief}
    examples: [{given: {has_above: true, l_clear: 3400, l_above: 2600, h_beam: 600}, expect: 3600}]
  column.V_joint:
    title: {en: Shear in the joint, ko: 접합부의 전단력}
    symbol: V_j
    clause: 4.6.1(1)
    unit: kN
    formula: max(k_probable*T_sway_1 - Mpr_sway_1/H_joint, k_probable*T_sway_2 - Mpr_sway_2/H_joint)
    examples:
      - {given: {T_sway_1: 1200, Mpr_sway_1: 720, T_sway_2: 800, Mpr_sway_2: 500, H_joint: 3600}, expect: 1300}
      - {given: {T_sway_1: 800, Mpr_sway_1: 500, T_sway_2: 1200, Mpr_sway_2: 720, has_above: false}, expect: 1500}
  column.gamma_joint:
    title: {en: Factor for the faces that beams confine, ko: 접합면의 구속에 따른 계수}
    symbol: gamma
    cases:
      - {when: covered_along >= 3/4 and covered_across >= 3/4, formula: 1.7, clause: 4.6.3(1)①}
      - {when: covered_along >= 3/4 or covered_across >= 3/4, formula: 1.25, clause: 4.6.3(1)②}
      - {formula: 1.0, clause: 4.6.3(1)③}
    examples:
      - {given: {covered_along: 0.75, covered_across: 0.75}, expect: 1.7}
      - {given: {covered_along: 0.75, covered_across: 0.74}, expect: 1.25}
      - {given: {covered_along: 0.74, covered_across: 0.75}, expect: 1.25}
      - {given: {covered_along: 0.74, covered_across: 0.74}, expect: 1}
  column.Aj:
    title: {en: Effective area of the joint, ko: 접합부의 유효단면적}
    symbol: A_j
    clause: 4.6.3(1)
    unit: mm2
    formula: joint_depth*max(min(joint_width - 2*beam_offset, b_beam + joint_depth), 0)
    examples:
      - {given: {joint_depth: 500, joint_width: 600, beam_offset: 50, b_beam: 400}, expect: 250000}
      - {given: {joint_depth: 400, joint_width: 900, beam_offset: 0, b_beam: 300}, expect: 280000}
  column.phiVn_joint:
    title: {en: Design shear strength of the joint, ko: 접합부의 설계전단강도}
    symbol: phi V_n
    unit: kN
    cases:
      - {when: is_lightweight, formula: 3/4*phi_shear*gamma_joint*root_fck*Aj, clause: 4.6.3(2)}
      - {formula: phi_shear*gamma_joint*root_fck*Aj, clause: 4.6.3(1)}
    examples:
      - {given: {is_lightweight: true, gamma_joint: 1, fck: 25, Aj: 320000}, expect: 900}
      - {given: {is_lightweight: false, gamma_joint: 1.25, fck: 25, Aj: 320000}, expect: 1500}
  column.joint_depth_min:
    title: {en: Least depth for bars that pass through, ko: 관통 철근에 대한 최소 기둥 깊이}
    symbol: h_min
    unit: mm
    cases:
      - {when: is_lightweight, formula: "26*max(fy_beam/(400*MPa), 1)*db_beam", clause: Eq. 4.6-2}
      - {when: fy_beam <= 400*MPa, formula: 20*db_beam, clause: Eq. 4.6-1}
      - {formula: 25*db_beam, clause: Eq. 4.6-1}
    examples:
      - {given: {is_lightweight: true, fy_beam: 500, db_beam: 20}, expect: 650}
      - {given: {is_lightweight: true, fy_beam: 300, db_beam: 20}, expect: 520}
      - {given: {is_lightweight: false, fy_beam: 400, db_beam: 20}, expect: 400}
      - {given: {is_lightweight: false, fy_beam: 410, db_beam: 20}, expect: 500}

  column.k_joint_epoxy:
    title: {en: Factor for coated bars, ko: 도막계수}
    symbol: beta
    clause: 4.6.4(4)
    cases: [{when: beam_epoxy, formula: 1.5}, {formula: 1}]
    examples: [{given: {beam_epoxy: true}, expect: 1.5}, {given: {beam_epoxy: false}, expect: 1}]
  column.ldh_joint:
    title: {en: Development length of the beam's hooks, ko: 보 철근 갈고리의 정착길이}
    symbol: l_dh
    clause: 4.6.4(1)
    unit: mm
    cases:
      - {when: db_beam > 35*mm, unknown: {en: the clause stops at D35, ko: 이 조항은 D35까지만 적용됩니다}}
      - {when: is_lightweight, formula: "k_joint_epoxy*max(1.25*fy_beam*db_beam/(5.4*root_fck), 10*db_beam, 190*mm)"}
      - {formula: "k_joint_epoxy*max(fy_beam*db_beam/(5.4*root_fck), 8*db_beam, 150*mm)", clause: Eq. 4.6-3}
    examples:
      - {given: {db_beam: 38.1}, expect: unknown}
      - {given: {is_lightweight: true, beam_epoxy: false, fy_beam: 432, db_beam: 25, fck: 25}, expect: 500}
      - {given: {is_lightweight: true, beam_epoxy: false, fy_beam: 300, db_beam: 10, fck: 25}, expect: 190}
      - {given: {is_lightweight: false, beam_epoxy: false, fy_beam: 432, db_beam: 25, fck: 25}, expect: 400}
      - {given: {is_lightweight: false, beam_epoxy: false, fy_beam: 300, db_beam: 25, fck: 64}, expect: 200}
      - {given: {is_lightweight: false, beam_epoxy: true, fy_beam: 300, db_beam: 10, fck: 25}, expect: 225}
      - {given: {beam_epoxy: false, fy_beam: 300, fck: 64, is_lightweight: true, db_beam: 25}, expect: 250}
      - {given: {beam_epoxy: false, fy_beam: 300, fck: 64, is_lightweight: false, db_beam: 36}, expect: unknown}
  column.k_joint_ties:
    title: {en: Relief for close ties, ko: 띠철근에 의한 보정계수}
    <<: &of_anchorage {standard: KDS 14 20 52, version: "2024"}
    symbol: k_tie
    clause: 4.1.3(3)②
    cases: [{when: has_stirrups and ds >= 12.7*mm and s <= 100*mm, formula: 0.75}, {formula: 1}]
    examples:
      - {given: {has_stirrups: true, ds: 12.7, s: 100}, expect: 0.75}
      - {given: {has_stirrups: true, ds: 12.7, s: 105}, expect: 1}
      - {given: {has_stirrups: true, ds: 9.53, s: 100}, expect: 1}
  column.ldc_joint:
    title: {en: Development length of the beam's bars in compression, ko: 보 철근의 압축 정착길이}
    <<: *of_anchorage
    symbol: l_dc
    clause: 4.1.3
    unit: mm
    formula: max(k_joint_ties*max(0.25*fy_beam/root_fck_bond, 0.043*fy_beam/MPa)*db_beam, 200*mm)
    examples:
      - {given: {k_joint_ties: 0.75, fy_beam: 400, root_fck_bond: 5, db_beam: 25}, expect: 375}
      - {given: {k_joint_ties: 1, fy_beam: 400, root_fck_bond: 7, db_beam: 25}, expect: 430}
      - {given: {k_joint_ties: 0.75, fy_beam: 400, root_fck_bond: 5, db_beam: 10}, expect: 200}
  column.r_bend:
    title: {en: Inside radius of the hook, ko: 갈고리의 구부림 내면 반지름}
    standard: KDS 14 20 50
    version: "2022"
    symbol: r
    clause: 4.1.2(1)
    unit: mm
    cases:
      - {when: db_beam <= 26*mm, formula: 3*db_beam}
      - {when: db_beam <= 36*mm, formula: 4*db_beam}
      - {formula: 5*db_beam}
    examples:
      - {given: {db_beam: 25.4}, expect: 76.2}
      - {given: {db_beam: 34.9}, expect: 139.6}
      - {given: {db_beam: 38.1}, expect: 190.5}
      - {given: {db_beam: 27}, expect: 108}
      - {given: {db_beam: 37}, expect: 185}
  column.l_anchorage:
    title: {en: Length that the hooked bars need, ko: 갈고리 철근의 소요 길이}
    symbol: l_req
    clause: 4.6.1(3)
    unit: mm
    formula: max(ldh_joint, ldc_joint + r_bend + db_beam)
    examples:
      - {given: {ldh_joint: 400, ldc_joint: 400, db_beam: 25}, expect: 500}
      - {given: {ldh_joint: 520, ldc_joint: 400, db_beam: 25}, expect: 520}

  column.s_joint_shear:
    title: {en: Spacing at which the ties are just the least shear steel, ko: 최소 전단철근량을 만족하는 최대 간격}
    symbol: s_v
    clause: 4.3.5(5)
    unit: mm
    formula: Av*fyt_shear/(v_min_stirrups*bw)
    examples: [{given: {Av: 140, fyt: 400, v_min_stirrups: 0.35, bw: 800}, expect: 200}]
  column.s_joint_plain:
    title: {en: Largest spacing in any joint, ko: 접합부 띠철근의 기본 최대 간격}
    symbol: s_j
    clause: 4.3.5(5)
    unit: mm
    formula: s_joint_shear
    examples: [{given: {s_joint_shear: 200}, expect: 200}]
  column.s_joint_max:
    title: {en: Largest spacing in the joint, ko: 접합부 띠철근의 최대 간격}
    symbol: s_j,max
    unit: mm
    cases:
      - {when: frame != "special", formula: s_joint_plain, clause: 4.3.5(5)}
      - {when: narrowest_of_four >= 3/4, formula: "min(s_joint_plain, 2*s_by_confinement, 150*mm)", clause: 4.6.2(2)}
      - {formula: "min(s_joint_plain, s_by_confinement, s_confining)", clause: 4.6.2(1)}
    examples:
      - {given: {frame: intermediate, s_joint_plain: 300}, expect: 300}
      - {given: {frame: special, narrowest_of_four: 0.75, s_joint_plain: 300, s_by_confinement: 70}, expect: 140}
      - {given: {frame: special, narrowest_of_four: 0.75, s_joint_plain: 300, s_by_confinement: 90}, expect: 150}
      - {given: {frame: special, narrowest_of_four: 0.74, s_joint_plain: 300, s_by_confinement: 90, s_confining: 120}, expect: 90}
      - {given: {frame: special, narrowest_of_four: 0, s_joint_plain: 300, s_by_confinement: 130, s_confining: 120}, expect: 120}
  column.lacks_joint_beams:
    title: {en: The beams of a frame's joint are not all named, ko: 골조 접합부의 보가 모두 입력되지 않았는지 여부}
    evidence: mechanics
    formula: frame != "ordinary" and not (given(beam_count) and given(cross_beam_count))
    examples: [{given: {frame: special, beam_count: 2}, expect: true}, {given: {frame: special, beam_count: 2, cross_beam_count: 0}, expect: false}]

checks:
  column.joint_shear:
    clause: 4.6.1, 4.6.3
    when: beams_here > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 연결된 보가 없습니다}
    require: V_joint <= phiVn_joint
    not_checked:
      - &unnamed
        when: lacks_joint_beams
        give: [beams_x, beams_y]
        reason: {en: the beams at the joint are not named, ko: 접합부의 보가 입력되지 않았습니다}
    examples:
      - {given: {frame: special, beam_count: 2, cross_beam_count: 1, V_joint: 1500, phiVn_joint: 1500}, expect: pass}
      - {given: {frame: special, beam_count: 2, cross_beam_count: 1, V_joint: 1515, phiVn_joint: 1500}, expect: fail}
  column.joint_depth:
    clause: 4.6.1(4)
    when: beams_here == 2
    otherwise: {en: no bars pass through along this axis, ko: 이 방향으로 관통하는 철근이 없습니다}
    require: joint_depth_min <= joint_depth
    examples:
      - {given: {frame: special, beam_count: 2, joint_depth_min: 500, joint_depth: 500}, expect: pass}
      - {given: {frame: special, beam_count: 2, joint_depth_min: 508, joint_depth: 500}, expect: fail}
  column.joint_anchorage:
    clause: 4.6.1(3), 4.6.4(1)
    when: beams_here == 1
    otherwise: {en: no single beam ends here along this axis, ko: 이 방향으로 접합부에서 끝나는 보가 없습니다}
    require: l_anchorage <= joint_depth - cover - ds
    examples:
      - {given: {frame: special, beam_count: 1, l_anchorage: 550, joint_depth: 600, cover: 40, ds: 10}, expect: pass}
      - {given: {frame: special, beam_count: 1, l_anchorage: 555, joint_depth: 600, cover: 40, ds: 10}, expect: fail}
  column.joint_ties:
    clause: 4.3.5(5), 4.6.2
    only_if: frame != "ordinary"
    advisory_if_open: is_earlier_frame
    require: s <= s_joint_max
    not_checked:
      # Ties that are only assumed cannot fail a joint that is not described, nor can those that four beams may relieve.
      - {<<: *unnamed, when: lacks_joint_beams and (frame == "special" or not (has_joint_ties or role == "piloti"))}
      - {<<: *unnamed, unless_failed: true}
    examples:
      - {given: {frame: intermediate, lacks_joint_beams: false, s: 200, s_joint_max: 200}, expect: pass}
      - {given: {frame: intermediate, lacks_joint_beams: false, s: 205, s_joint_max: 200}, expect: fail}
      - {given: {frame: intermediate, lacks_joint_beams: true, has_joint_ties: false, role: none, s: 205, s_joint_max: 200}, expect: not_checked}
  column.joint_legs:
    title: {en: Spacing of hoop legs in the joint, ko: 접합부 연결철근의 단면 내 간격}
    clause: 4.6.2(1)
    entry_of: column.frame_legs
    part: joint
    for: joint
    only_if: frame == "special" and has_joint_ties and not is_ring
    require: hx <= 350*mm
    examples:
      - {given: {frame: special, has_joint_ties: true, is_ring: false, hx: 350}, expect: pass}
      - {given: {frame: special, has_joint_ties: true, is_ring: false, hx: 355}, expect: fail}
  column.joint_steel:
    title: {en: Yield strength of the joint's ties, ko: 접합부 띠철근의 항복강도}
    clause: 4.1.5(1)
    entry_of: column.frame_steel
    part: joint
    for: joint
    only_if: frame != "ordinary" and has_joint_ties
    require: fyt <= 500*MPa
    examples:
      - {given: {frame: special, has_joint_ties: true, fyt: 500}, expect: pass}
      - {given: {frame: intermediate, has_joint_ties: true, fyt: 505}, expect: fail}

left_out:
  - {clause: "4.6.2(3), 4.6.4(2), (3)", members: [column], title: {en: "Beam bars outside the core, and straight bars that end in a joint", ko: "심부 바깥의 보 철근, 접합부에서 끝나는 직선철근"}}
