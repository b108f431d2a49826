# The joint at the top of a special frame's column. In its scope, `s`, `ds` and the legs are those of the ties inside it.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  column.beams_here:
    title: {en: Beams along the sway, ko: 횡변위 방향의 보 개수}
    symbol: n_beams
    evidence: mechanics
    cases:
      - {when: given(beam_count), formula: beam_count}
      - {when: is_x, unknown: &unnamed {en: the beams at the joint are not named, ko: 접합부의 보가 입력되지 않았습니다}, give: beams_x}
      - {unknown: *unnamed, give: beams_y}
    examples:
      - {given: {beam_count: 2}, expect: 2}
      - {given: {is_x: true}, expect: unknown}
  column.Mn_columns:
    title: {en: Sum of the columns' nominal strengths, ko: 기둥 공칭휨강도의 합}
    symbol: Sigma M_nc
    clause: 18.7.3
    unit: kN*m
    cases:
      - {when: given(has_above), formula: Mn_below + Mn_above}
      - {formula: 2*Mn_below, note: {en: "At best, the column above is like this one.", ko: 위 기둥이 이 기둥과 같다고 봅니다.}}
    examples:
      - {given: {has_above: true, Mn_below: 300, Mn_above: 250}, expect: 550}
      - {given: {Mn_below: 300}, expect: 600}
  column.H_joint:
    title: {en: Height between the columns' points of inflection, ko: 기둥 변곡점 사이의 높이}
    symbol: H
    evidence: mechanics
    unit: mm
    cases:
      - {when: not given(has_above), formula: inf, give: above, at_best: l_clear + h_beam}
      - {when: not has_above, formula: inf}
      - {when: given(l_clear) and given(l_above), formula: (l_clear + l_above)/2 + h_beam}
      - {formula: inf, give: length, at_best: 80*inch + h_beam}
    examples: [{given: {has_above: true, l_clear: 120, l_above: 100, h_beam: 24}, expect: 134}]
  column.V_joint:
    title: {en: Shear in the joint, ko: 접합부의 전단력}
    symbol: V_j
    clause: "18.8"
    unit: kN
    formula: max(k_probable*T_sway_1 - Mpr_sway_1/H_joint, k_probable*T_sway_2 - Mpr_sway_2/H_joint)
    examples: [{given: {T_sway_1: 320, T_sway_2: 200, Mpr_sway_1: 600, Mpr_sway_2: 400, H_joint: 144}, expect: 350}]
  column.column_continues:
    title: {en: The column continues above the joint, ko: 기둥이 접합부 위로 연속되는지 여부}
    clause: "18.8"
    cases:
      - {when: given(has_above), formula: has_above}
      - {formula: "false", give: above, at_best: "true"}
    examples:
      - {given: {has_above: true}, expect: true}
      - {expect: false}
  column.gamma_joint:
    title: {en: Factor for the members round the joint, ko: 접합부 주변 부재에 따른 계수}
    symbol: gamma
    clause: 18.8.4.3
    cases:
      - {when: column_continues and beams_here == 2 and covered_across >= 3/4, formula: 20}
      - {when: (column_continues and beams_here == 2) or ((column_continues or beams_here == 2) and covered_across >= 3/4), formula: 15}
      - {when: column_continues or beams_here == 2 or covered_across >= 3/4, formula: 12}
      - {formula: 8}
    examples:
      - {given: {column_continues: true, beams_here: 2, covered_across: 0.75}, expect: 20}
      - {given: {column_continues: true, beams_here: 2, covered_across: 0.74}, expect: 15}
      - {given: {column_continues: false, beams_here: 2, covered_across: 0.75}, expect: 15}
      - {given: {column_continues: true, beams_here: 1, covered_across: 0.74}, expect: 12}
      - {given: {column_continues: false, beams_here: 1, covered_across: 0.75}, expect: 12}
      - {given: {column_continues: false, beams_here: 1, covered_across: 0}, expect: 8}
  column.lam_joint:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: Lightweight factor of a joint, ko: 접합부의 경량콘크리트계수}
    symbol: lambda
    clause: "18.8"
    cases:
      - {when: is_lightweight, formula: 0.75}
      - {formula: 1}
    examples:
      - {given: {is_lightweight: true}, expect: 0.75}
      - {given: {is_lightweight: false}, expect: 1}
  column.Aj:
    <<: *recalled
    title: {en: Effective area of the joint, ko: 접합부의 유효단면적}
    symbol: A_j
    clause: "18.8"
    unit: mm2
    formula: joint_depth*max(min(joint_width - 2*beam_offset, b_beam + joint_depth), 0)
    examples:
      - {given: {joint_depth: 20, joint_width: 24, beam_offset: 2, b_beam: 14}, expect: 400}
      - {given: {joint_depth: 20, joint_width: 40, beam_offset: 0, b_beam: 14}, expect: 680}
  column.phiVn_joint:
    title: {en: Design shear strength of the joint, ko: 접합부의 설계전단강도}
    symbol: phi V_n
    clause: 18.8.4.3
    unit: kN
    formula: 0.85*gamma_joint*lam_joint*root_psi*Aj
    examples: [{given: {gamma_joint: 20, lam_joint: 1, fck: 4900, Aj: 400}, expect: 476}]
  column.joint_depth_min:
    title: {en: Least depth for bars that pass through, ko: 관통 철근에 대한 최소 접합부 깊이}
    symbol: h_j,min
    clause: "18.8"
    unit: mm
    cases:
      - {when: fy_beam <= fy_grade_60, formula: "max(20*db_beam/lam_joint, h_beam/2)"}
      - {formula: "max(26*db_beam, 20*db_beam/lam_joint, h_beam/2)"}
    examples:
      - {given: {fy_beam: 60000, db_beam: 1, lam_joint: 1, h_beam: 24}, expect: 20}
      - {given: {fy_beam: 80000, db_beam: 1, lam_joint: 1, h_beam: 24}, expect: 26}
      - {given: {fy_beam: 60000, db_beam: 1, lam_joint: 1, h_beam: 48}, expect: 24}
  column.k_joint_epoxy:
    <<: *recalled
    title: {en: Factor for coated bars, ko: 도막 철근 계수}
    symbol: psi_e
    clause: "18.8"
    cases:
      - {when: beam_epoxy, formula: 1.2}
      - {formula: 1}
    examples:
      - {given: {beam_epoxy: true}, expect: 1.2}
      - {given: {beam_epoxy: false}, expect: 1}
  column.ldh_joint:
    title: {en: Development length of the beam's hooks, ko: 보 철근 갈고리의 정착길이}
    symbol: l_dh
    clause: "18.8"
    unit: mm
    cases:
      - {when: db_beam > 36*mm or is_lightweight, unknown: {en: "the rule is known only up to #11 in normalweight concrete", ko: "이 규정은 보통중량 콘크리트의 #11 이하 철근에 대해서만 확인되었습니다"}}
      - {formula: "k_joint_epoxy*max(fy_beam*db_beam/(65*root_psi), 8*db_beam, s_special_cap)"}
    examples:
      - {given: {is_lightweight: false, beam_epoxy: false, fy_beam: 65000, db_beam: 1, fck: 10000}, expect: 10}
      - {given: {is_lightweight: false, beam_epoxy: false, fy_beam: 40000, db_beam: 1, fck: 10000}, expect: 8}
      - {given: {is_lightweight: false, beam_epoxy: false, fy_beam: 40000, db_beam: 0.5, fck: 10000}, expect: 6}
      - {given: {db_beam: 1.693}, expect: unknown}
  column.s_joint_max:
    <<: *recalled
    title: {en: Largest spacing in the joint, ko: 접합부의 최대 후프 간격}
    symbol: s_max
    clause: "18.8"
    unit: mm
    cases:
      - {when: narrowest_of_four >= 3/4, formula: "min(2*s_by_confinement, s_special_cap)"}
      - {formula: "min(s_by_confinement, s_confining)"}
    examples:
      - {given: {narrowest_of_four: 0.75, s_by_confinement: 2.5}, expect: 5}
      - {given: {narrowest_of_four: 0.74, s_by_confinement: 5, s_confining: 4}, expect: 4}
  column.lacks_joint_beams:
    title: {en: The beams of the joint are not all named, ko: 접합부의 보 입력이 빠졌는지 여부}
    evidence: mechanics
    formula: not (given(beam_count) and given(cross_beam_count))
    examples:
      - {given: {beam_count: 2}, expect: true}
      - {given: {beam_count: 2, cross_beam_count: 0}, expect: false}

checks:
  column.strong_column:
    <<: *recalled
    clause: 18.7.3
    when: beams_here > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 접합된 보가 없습니다}
    exempt:
      - when: given(has_above) and not has_above and Pu_greatest < Ag*fck/10
        reason: {en: the column ends here and is lightly loaded, ko: 기둥이 여기서 끝나며 축력이 작습니다}
    not_checked:
      - {when: not given(has_above), unless_failed: true, give: above, reason: {en: the column above is not named, ko: 위 기둥이 입력되지 않았습니다}}
      - when: lacks_slab_steel
        unless_failed: true
        give: slab_steel
        reason: {en: "a beam has a flange, whose bars add to its strength", ko: 플랜지의 철근이 보의 강도를 높입니다}
    require: 1.2*Mn_beams <= Mn_columns
    examples:
      - {given: {frame: special, beams_here: 2, has_above: true, lacks_slab_steel: false, Mn_beams: 500, Mn_columns: 600}, expect: pass}
      - {given: {frame: special, beams_here: 2, has_above: true, lacks_slab_steel: false, Mn_beams: 500, Mn_columns: 595}, expect: fail}
  column.joint_shear:
    clause: 18.8.4.3
    when: beams_here > 0
    otherwise: {en: no beam frames in along this axis, ko: 이 방향으로 접합된 보가 없습니다}
    not_checked: &beams_unnamed [{when: lacks_joint_beams, give: [beams_x, beams_y], reason: *unnamed}]
    require: V_joint <= phiVn_joint
    examples:
      - {given: {frame: special, beams_here: 2, lacks_joint_beams: false, phiVn_joint: 400, V_joint: 400}, expect: pass}
      - {given: {frame: special, beams_here: 2, lacks_joint_beams: false, phiVn_joint: 400, V_joint: 404}, expect: fail}
  column.joint_depth:
    clause: "18.8"
    when: beams_here == 2
    otherwise: {en: no bars pass through along this axis, ko: 이 방향으로 관통하는 철근이 없습니다}
    require: joint_depth_min <= joint_depth
    examples:
      - {given: {frame: special, beams_here: 2, joint_depth_min: 20, joint_depth: 20}, expect: pass}
      - {given: {frame: special, beams_here: 2, joint_depth_min: 20, joint_depth: 19.8}, expect: fail}
  column.joint_anchorage:
    clause: "18.8"
    when: beams_here == 1
    otherwise: {en: no single beam ends here along this axis, ko: 이 방향으로 접합부에서 끝나는 보가 없습니다}
    require: max(ldh_joint, h_beam/2 - cover - ds) <= joint_depth - cover - ds
    examples:
      - {given: {frame: special, beams_here: 1, h_beam: 24, joint_depth: 20, cover: 1.5, ds: 0.5, ldh_joint: 18}, expect: pass}
      - {given: {frame: special, beams_here: 1, h_beam: 24, joint_depth: 20, cover: 1.5, ds: 0.5, ldh_joint: 18.2}, expect: fail}
  column.joint_ties:
    <<: *recalled
    clause: "18.8"
    only_if: frame == "special"
    not_checked: *beams_unnamed
    require: s <= s_joint_max
    examples:
      - {given: {frame: special, lacks_joint_beams: false, s_joint_max: 4, s: 4}, expect: pass}
      - {given: {frame: special, lacks_joint_beams: false, s_joint_max: 4, s: 4.1}, expect: fail}
  column.joint_legs:
    <<: *recalled
    clause: "18.8"
    title: {en: Spacing of hoop legs in the joint, ko: 접합부 후프의 가닥 간격}
    entry_of: column.frame_legs
    part: joint
    for: joint
    only_if: frame == "special" and has_joint_ties and not is_ring
    require: hx <= hx_max
    examples:
      - {given: {frame: special, has_joint_ties: true, is_ring: false, hx_max: 14, hx: 14}, expect: pass}
      - {given: {frame: special, has_joint_ties: true, is_ring: false, hx_max: 14, hx: 14.1}, expect: fail}

left_out:
  - {members: [column], title: {en: "Beam bars outside a joint's core, and their development in compression", ko: 접합부 심부 밖의 보 철근과 보 철근의 압축 정착}}
