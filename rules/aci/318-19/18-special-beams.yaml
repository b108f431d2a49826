standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  beam.rho_special_max:
    title: {en: Greatest steel ratio in a special frame, ko: 특수모멘트골조 보의 최대 철근비}
    symbol: rho_max
    clause: 18.6.3
    cases:
      - {when: fy_highest <= fy_grade_60, formula: 0.025}
      - {formula: 0.02}
    examples:
      - {given: {fy_highest: 60000}, expect: 0.025}
      - {given: {fy_highest: 80000}, expect: 0.02}
  beam.Mn_special_min:
    title: {en: Least nominal strength in a special frame, ko: 특수모멘트골조 보의 최소 휨강도}
    symbol: M_n,min
    clause: 18.6.3
    unit: kN*m
    cases:
      - {when: at_joint and not top_in_tension, formula: "max(Mn_opposite/2, Mn_joint_max/4)"}
      - {formula: Mn_joint_max/4}
    examples:
      - {given: {at_joint: true, top_in_tension: false, Mn_opposite: 300, Mn_joint_max: 400}, expect: 150}
      - {given: {at_joint: false, Mn_joint_max: 400}, expect: 100}
  beam.s_special_max:
    title: {en: Largest hoop spacing in a special frame, ko: 특수모멘트골조의 최대 후프 간격}
    symbol: s_max
    clause: 18.6.4
    unit: mm
    cases:
      - {when: at_joint, formula: "min(d/4, s_special_bars)"}
      - {formula: d/2}
    examples:
      - {given: {at_joint: true, d: 20, s_special_bars: 6}, expect: 5}
      - {given: {at_joint: false, d: 20}, expect: 10}
  beam.legs_held:
    title: {en: Legs of the hoops, ko: 후프의 가닥 수}
    symbol: n_legs
    evidence: mechanics
    cases:
      - {when: legs_given, formula: legs}
      - {formula: legs, give: stirrups.legs, at_best: "max(face_bars, legs)"}
    examples: [{given: {legs_given: true, legs: 3}, expect: 3}]
  beam.V_probable:
    title: {en: Shear with both ends at their probable strength, ko: 양단이 예상휨강도에 도달할 때의 전단력}
    symbol: V_pr
    clause: 18.6.5
    unit: kN
    formula: (Mpr_hogging + Mpr_sagging)/ln
    examples: [{given: {Mpr_hogging: 500, Mpr_sagging: 300, ln: 240}, expect: 40}]
  beam.V_special:
    title: {en: Design shear in a special frame, ko: 특수모멘트골조의 설계전단력}
    symbol: V_e
    clause: 18.6.5
    unit: kN
    formula: max(V_probable + V_gravity, Vu)
    examples: [{given: {V_probable: 40, V_gravity: 30, Vu: 50}, expect: 70}]
  beam.quake_governs_shear:
    title: {en: The earthquake causes half of the greatest shear or more, ko: 지진에 의한 전단력이 최대 전단력의 절반 이상인지 여부}
    clause: 18.6.5
    cases:
      - {when: has_earthquake and not given(V_quake), formula: "true"}
      - {formula: "V_probable >= max(V_special, V_probable + V_gravity_greatest, Vu_greatest)/2"}
    examples:
      - {given: {has_earthquake: true, V_quake: 9, V_probable: 40, V_special: 70, V_gravity_greatest: 40, Vu_greatest: 60}, expect: true}
      - {given: {has_earthquake: true, V_quake: 9, V_probable: 40, V_special: 70, V_gravity_greatest: 41, Vu_greatest: 60}, expect: false}
  beam.Vc_special:
    title: {en: Shear strength of the concrete in a special frame, ko: 특수모멘트골조에서 콘크리트의 전단강도}
    symbol: V_c,e
    clause: 18.6.5
    unit: kN
    cases:
      - {when: at_joint and Pu < Ag*fck/20 and quake_governs_shear, formula: 0}
      - {formula: Vc}
    examples:
      - {given: {at_joint: true, Pu: 59, Ag: 300, fck: 4000, quake_governs_shear: true, Vc: 30}, expect: 0}
      - {given: {at_joint: true, Pu: 60, Ag: 300, fck: 4000, quake_governs_shear: true, Vc: 30}, expect: 30}
  beam.phiVn_special:
    title: {en: Design shear strength at the lesser effective depth, ko: 작은 쪽 유효깊이에 대한 설계전단강도}
    symbol: phi V_n
    clause: 18.6.5
    unit: kN
    formula: phi_shear*(Vc_special + Vs)*min(d_other/d, 1)
    examples: [{given: {Vc_special: 20, Vs: 80, d_other: 18, d: 20}, expect: 67.5}]

checks:
  beam.special_shear:
    clause: 18.6.5
    when: quake_row
    otherwise: {en: no earthquake acts in these combinations, ko: 지진하중을 포함하지 않는 조합입니다}
    not_checked:
      - when: has_flange and not given(flange_width) and not given(bf_max)
        unless_failed: true
        give: span
        reason: {en: "the flange's width needs the span", ko: 플랜지 유효폭을 구하려면 경간이 필요합니다}
    require: V_special <= phiVn_special
    examples:
      - {given: {frame: special, quake_row: true, has_flange: false, phiVn_special: 70, V_special: 70}, expect: pass}
      - {given: {frame: special, quake_row: true, has_flange: false, phiVn_special: 70, V_special: 71}, expect: fail}
  beam.frame_size:
    clause: 18.6.2
    part: span
    require: 4*max(d, d_other) <= ln
    examples:
      - {given: {frame: special, d: 20, d_other: 21, ln: 84}, expect: pass}
      - {given: {frame: special, d: 20, d_other: 21, ln: 83}, expect: fail}
  beam.frame_width:
    clause: 18.6.2
    title: {en: Width of a special frame's beam, ko: 특수모멘트골조 보의 폭}
    entry_of: beam.frame_size
    part: width
    only_if: frame == "special"
    require: b_special_min <= b
    examples:
      - {given: {frame: special, h: 40, b: 10}, expect: pass}
      - {given: {frame: special, h: 40, b: 9.9}, expect: fail}
  beam.frame_min_steel:
    clause: 18.6.3
    require: rho_min*bw*d <= As
    examples:
      - {given: {frame: special, rho_min: 0.004, bw: 10, d: 20, As: 0.8}, expect: pass}
      - {given: {frame: special, rho_min: 0.004, bw: 10, d: 20, As: 0.79}, expect: fail}
  beam.frame_max_steel:
    clause: 18.6.3
    require: rho_w <= rho_special_max
    examples:
      - {given: {frame: special, fy_highest: 60000, rho_w: 0.025}, expect: pass}
      - {given: {frame: special, fy_highest: 60000, rho_w: 0.0253}, expect: fail}
  beam.special_strength:
    clause: 18.6.3
    require: Mn_frame >= Mn_special_min
    examples:
      - {given: {frame: special, Mn_special_min: 100, Mn_frame: 100}, expect: pass}
      - {given: {frame: special, Mn_special_min: 100, Mn_frame: 99}, expect: fail}
  beam.special_hoops:
    clause: 18.6.4
    show: [l_hoops]
    require: closed_spacing <= s_special_max
    examples:
      - {given: {frame: special, s_special_max: 5, closed_spacing: 5}, expect: pass}
      - {given: {frame: special, s_special_max: 5, closed_spacing: 5.1}, expect: fail}
  beam.special_hoop_zone:
    clause: 18.6.4
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    entry_of: beam.frame_hoop_zone
    only_if: frame == "special" and has_joint and not at_joint
    when: stirrups_vary
    otherwise: {en: the hoops of the ends run through the middle, ko: 단부의 후프가 중앙부까지 이어집니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: special, has_joint: true, at_joint: false, stirrups_vary: true, h: 24, l_end_zone: 48}, expect: pass}
      - {given: {frame: special, has_joint: true, at_joint: false, stirrups_vary: true, h: 24, l_end_zone: 47}, expect: fail}
  beam.frame_legs:
    clause: 18.6.4
    require: legs_held >= max(legs_needed, ceil((b - 2*cover - 2*ds - db_least)/hx_cap) + 1)
    examples:
      - {given: {frame: special, at_joint: true, legs_held: 2, legs_needed: 2, cover: 1.5, ds: 0.5, db_least: 1, b: 18.9}, expect: pass}
      - {given: {frame: special, at_joint: true, legs_held: 2, legs_needed: 2, cover: 1.5, ds: 0.5, db_least: 1, b: 19.1}, expect: fail}
