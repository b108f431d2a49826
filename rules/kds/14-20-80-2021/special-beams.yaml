standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  beam.is_special_beam:
    title: {en: The beam is detailed as that of a special frame, ko: 특수모멘트골조 보의 상세 적용 여부}
    clause: 4.4.1(1)
    formula: frame == "special" and not given(A_diagonal)
    examples:
      - {given: {frame: special}, expect: true}
      - {given: {frame: intermediate}, expect: false}
      - {given: {frame: special, A_diagonal: 2000}, expect: false}
  beam.has_size_limits:
    title: {en: The limits on span and width apply, ko: 경간과 폭 제한의 적용 여부}
    clause: 4.4.1(2)
    formula: is_special_beam and (role != "coupling" or not given(ln) or ln >= 4*h)
    examples:
      - {given: {is_special_beam: true, role: coupling, ln: 2400, h: 600}, expect: true}
      - {given: {is_special_beam: true, role: coupling, ln: 2350, h: 600}, expect: false}
  beam.Mn_special_min:
    title: {en: Least nominal strength in a special frame, ko: 특수모멘트골조 보의 최소 휨강도}
    symbol: M_n,min
    clause: 4.4.2(2)
    unit: kN*m
    cases:
      - {when: at_joint and not top_in_tension, formula: "max(Mn_opposite/2, Mn_joint_max/4)"}
      - {formula: Mn_joint_max/4}
    examples:
      - {given: {at_joint: true, top_in_tension: false, Mn_opposite: 600, Mn_joint_max: 700}, expect: 300}
      - {given: {at_joint: true, top_in_tension: false, Mn_opposite: 300, Mn_joint_max: 700}, expect: 175}
      - {given: {at_joint: false, Mn_joint_max: 700}, expect: 175}
  beam.legs_held:
    title: {en: Legs of the hoops, ko: 후프의 가닥 수}
    symbol: n_legs
    evidence: mechanics
    cases:
      - {when: legs_given, formula: legs}
      - {formula: legs, give: stirrups.legs, at_best: "max(face_bars, legs)"}
    examples: [{given: {legs_given: true, legs: 3}, expect: 3}, {given: {legs_given: false, legs: 2}, expect: 2}]

  beam.V_probable:
    title: {en: Shear with both ends at their probable strength, ko: 양단이 예상휨강도에 도달할 때의 전단력}
    symbol: V_pr
    clause: 4.4.4(1)
    unit: kN
    formula: (Mpr_hogging + Mpr_sagging)/ln
    examples: [{given: {Mpr_hogging: 700, Mpr_sagging: 500, ln: 6 m}, expect: 200}]
  beam.V_special:
    title: {en: Design shear in a special frame, ko: 특수모멘트골조의 설계전단력}
    symbol: V_e
    clause: 4.4.4(1)
    unit: kN
    formula: max(V_probable + V_gravity, Vu)
    examples:
      - {given: {V_probable: 200, V_gravity: 120, Vu: 250}, expect: 320}
      - {given: {V_probable: 200, V_gravity: 120, Vu: 350}, expect: 350}
  beam.quake_governs_shear:
    title: {en: The earthquake causes half of the greatest shear or more, ko: 지진에 의한 전단력이 최대 소요전단강도의 1/2 이상인지 여부}
    clause: 4.4.4(2)①
    cases:
      - when: has_earthquake and not given(V_quake)
        formula: "true"
        note: {en: A ready combination is taken to meet this., ko: 입력한 하중조합은 이 조건에 해당한다고 봅니다.}
      - {formula: "V_probable >= max(V_special, V_probable + V_gravity_greatest, Vu_greatest)/2"}
    examples:
      - {given: {has_earthquake: true}, expect: true}
      - {given: {has_earthquake: false, V_probable: 200, V_special: 300, V_gravity_greatest: 200, Vu_greatest: 300}, expect: true}
      - {given: {has_earthquake: false, V_probable: 200, V_special: 300, V_gravity_greatest: 205, Vu_greatest: 300}, expect: false}
  beam.Vc_special:
    title: {en: Shear strength of the concrete in a special frame, ko: 특수모멘트골조에서 콘크리트의 전단강도}
    symbol: V_c,e
    clause: 4.4.4(2)
    unit: kN
    cases:
      - {when: at_joint and Pu <= Ag*fck/20 and quake_governs_shear, formula: 0}
      - {formula: Vc}
    examples:
      - {given: {at_joint: true, Pu: 360, Ag: 240000, fck: 30, quake_governs_shear: true, Vc: 200}, expect: 0}
      - {given: {at_joint: true, Pu: 365, Ag: 240000, fck: 30, quake_governs_shear: true, Vc: 200}, expect: 200}
  beam.Vn_special:
    title: {en: Nominal shear strength at the lesser effective depth, ko: 작은 유효깊이에서의 공칭전단강도}
    symbol: V_n
    clause: 4.4.4(2)
    unit: kN
    formula: (Vc_special + Vs)*min(d_other/d, 1)
    examples:
      - {given: {Vc_special: 100, Vs: 400, d: 500, d_other: 480}, expect: 480}
      - {given: {Vc_special: 100, Vs: 400, d: 500, d_other: 520}, expect: 500}
  beam.phiVn_special:
    title: {en: Design shear strength in a special frame, ko: 특수모멘트골조 부재의 설계전단강도}
    symbol: phi V_n
    unit: kN
    cases:
      - {when: role == "coupling", formula: "phi_shear*min(Vn_special, 5*root_fck/6*b*h)", clause: 4.7.4(5)}
      - {formula: phi_shear*Vn_special, clause: 4.4.4(2)}
    examples:
      - {given: {role: coupling, Vn_special: 900, fck: 25, b: 300, h: 600}, expect: 562.5}
      - {given: {role: none, Vn_special: 900}, expect: 675}

checks:
  beam.special_shear:
    clause: 4.4.4
    only_if: is_special_beam
    when: quake_row
    otherwise: {en: no earthquake acts in these combinations, ko: 지진하중을 포함하지 않는 조합입니다}
    require: V_special <= phiVn_special
    not_checked:
      - when: has_flange and not given(flange_width) and not given(bf_max)
        unless_failed: true
        give: span
        reason: {en: "the flange's width needs the span", ko: 플랜지 유효폭을 구하려면 경간이 필요합니다}
    examples:
      - {given: {is_special_beam: true, quake_row: true, has_flange: false, V_special: 400, phiVn_special: 400}, expect: pass}
      - {given: {is_special_beam: true, quake_row: true, has_flange: false, V_special: 405, phiVn_special: 400}, expect: fail}
  beam.frame_size:
    clause: 4.4.1(2)②
    part: span
    only_if: has_size_limits
    require: 4*max(d, d_other) <= ln
    examples:
      - {given: {has_size_limits: true, d: 600, d_other: 640, ln: 2560}, expect: pass}
      - {given: {has_size_limits: true, d: 600, d_other: 640, ln: 2540}, expect: fail}
  beam.frame_width:
    title: {en: Width of a special frame's beam, ko: 특수모멘트골조 보의 폭}
    clause: 4.4.1(2)③, ④
    entry_of: beam.frame_size
    part: width
    only_if: has_size_limits
    require: max(250*mm, 0.3*h) <= b
    examples:
      - {given: {has_size_limits: true, b: 250, h: 830}, expect: pass}
      - {given: {has_size_limits: true, b: 245, h: 600}, expect: fail}
      - {given: {has_size_limits: true, b: 295, h: 1000}, expect: fail}
  beam.frame_min_steel:
    clause: 4.4.2(1)
    only_if: is_special_beam
    require: 1.4*MPa*bw*d/fy <= As
    exempt:
      - {when: phiMn >= 4/3*Mu, reason: {en: the strength is a third more than the moment, ko: 휨강도가 소요 휨모멘트보다 1/3 이상 큽니다}}
    examples:
      - {given: {is_special_beam: true, bw: 400, d: 500, fy: 400, As: 700, phiMn: 119, Mu: 90}, expect: pass}
      - {given: {is_special_beam: true, bw: 400, d: 500, fy: 400, As: 690, phiMn: 119, Mu: 90}, expect: fail}
      - {given: {is_special_beam: true, bw: 400, d: 500, fy: 400, As: 690, phiMn: 120, Mu: 90}, expect: not_applicable}
  beam.frame_max_steel:
    clause: 4.4.2(1)
    only_if: is_special_beam
    require: rho_w <= 0.025
    examples:
      - {given: {is_special_beam: true, bw: 400, d: 500, As: 5000}, expect: pass}
      - {given: {is_special_beam: true, bw: 400, d: 500, As: 5050}, expect: fail}
  beam.frame_bar_count:
    clause: 4.4.2(1)
    only_if: is_special_beam
    require: bars_in_face >= 2
    examples:
      - {given: {is_special_beam: true, bars_in_face: 2}, expect: pass}
      - {given: {is_special_beam: true, bars_in_face: 1}, expect: fail}
  beam.special_strength:
    clause: 4.4.2(2)
    only_if: is_special_beam
    require: Mn_frame >= Mn_special_min
    examples:
      - {given: {is_special_beam: true, Mn_frame: 200, Mn_special_min: 200}, expect: pass}
      - {given: {is_special_beam: true, Mn_frame: 198, Mn_special_min: 200}, expect: fail}
  beam.special_hoops:
    clause: 4.4.3(2), (4)
    only_if: is_special_beam
    require: closed_spacing <= s_hoops_beam
    show: [l_hoops]
    examples:
      - {given: {is_special_beam: true, closed_spacing: 150, s_hoops_beam: 152}, expect: pass}
      - {given: {is_special_beam: true, closed_spacing: 155, s_hoops_beam: 152}, expect: fail}
  beam.special_hoop_zone:
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    clause: 4.4.3(1)
    entry_of: beam.frame_hoop_zone
    only_if: is_special_beam and has_joint and not at_joint
    when: stirrups_vary
    otherwise: {en: the hoops of the ends run through the middle, ko: 단부의 후프가 중앙부까지 이어집니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {is_special_beam: true, has_joint: true, at_joint: false, stirrups_vary: true, l_end_zone: 1200, l_hoops: 1200}, expect: pass}
      - {given: {is_special_beam: true, has_joint: true, at_joint: false, stirrups_vary: true, l_end_zone: 1190, l_hoops: 1200}, expect: fail}
  beam.frame_legs:
    clause: 4.4.3(3)
    only_if: is_special_beam and at_joint
    require: legs_held >= legs_needed
    examples:
      - {given: {is_special_beam: true, at_joint: true, legs_held: 3, face_bars: 5, face_gap: 60}, expect: pass}
      - {given: {is_special_beam: true, at_joint: true, legs_held: 3, face_bars: 6, face_gap: 50}, expect: fail}

left_out:
  - {clause: "4.1.6, 4.1.7, 4.4.2(3), 4.5.3(2)", members: [beam, column], title: {en: Where laps and couplers lie in a special frame, ko: 특수모멘트골조의 이음 위치}}
  - {clause: "4.4.1(2)⑤, 4.4.3(2), (6)", members: [beam], title: {en: "Width over the support, the first hoop and hooks in a special frame", ko: "특수모멘트골조 보의 최대 폭, 첫 번째 후프, 갈고리"}}
  - {clause: "4.2", members: [beam, column], title: {en: Drift of members that resist no earthquake, ko: 지진력에 저항하지 않는 골조 부재의 변형 능력}}
