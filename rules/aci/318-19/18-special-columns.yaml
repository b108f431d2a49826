standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  column.hx:
    title: {en: Greatest spacing of the bars that legs hold, ko: 횡지지된 철근의 최대 간격}
    symbol: h_x
    clause: 18.7.5
    unit: mm
    formula: ceil((face_bars - 1)/(legs_anchored - 1))*face_pitch
    examples: [{given: {face_bars: 5, legs_anchored: 3, face_pitch: 5}, expect: 10}]
  column.s_confining:
    title: {en: Largest spacing of confining hoops, ko: 심부 구속 후프의 최대 간격}
    symbol: s_max
    clause: 18.7.5
    unit: mm
    formula: min(form_width/4, s_special_bars, sx)
    examples: [{given: {form_width: 18, s_special_bars: 6, sx: 5}, expect: 4.5}]
  column.is_confined_throughout:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    title: {en: "The column carries a stiff member, so its hoops run its whole height", ko: 강성이 큰 부재를 지지하여 전 길이를 구속해야 하는지 여부}
    clause: 18.7.5
    formula: role == "piloti" or role == "transfer"
    examples:
      - {given: {role: transfer}, expect: true}
      - {given: {role: none}, expect: false}
  column.in_hoop_zone:
    title: {en: The section needs confining hoops, ko: 심부 구속이 필요한 단면인지 여부}
    clause: 18.7.5
    formula: at_joint or is_confined_throughout
    examples:
      - {given: {at_joint: true}, expect: true}
      - {given: {at_joint: false, role: none}, expect: false}
  column.s_hinge:
    title: {en: Spacing in the hoop zone, ko: 후프 배치 구간의 간격}
    symbol: s_h
    clause: 18.7.5
    unit: mm
    cases:
      - {when: is_confined_throughout, formula: s}
      - {formula: s_end}
    examples:
      - {given: {is_confined_throughout: true, s: 6}, expect: 6}
      - {given: {is_confined_throughout: false, s_end: 4}, expect: 4}
  column.s_special_max:
    title: {en: Largest hoop spacing in a special frame, ko: 특수모멘트골조의 최대 후프 간격}
    symbol: s_max
    clause: 18.7.5
    unit: mm
    cases:
      - {when: in_hoop_zone, formula: s_confining}
      - {formula: s_special_bars}
    examples:
      - {given: {in_hoop_zone: true, s_confining: 4}, expect: 4}
      - {given: {in_hoop_zone: false, s_special_bars: 6}, expect: 6}
  column.bc:
    title: {en: "Core across the legs, to the outside of the hoop", ko: 후프 바깥면 기준의 심부 치수}
    symbol: b_c
    clause: Table 18.7.5.4
    unit: mm
    formula: bw - 2*cover
    examples: [{given: {bw: 24, cover: 1.5}, expect: 21}]
  column.Ach:
    title: {en: Core to the outside of the hoop, ko: 후프 바깥면 기준의 심부 단면적}
    symbol: A_ch
    clause: Table 18.7.5.4
    unit: mm2
    cases:
      - {when: is_ring, formula: pi*D_core**2/4}
      - {formula: (b - 2*cover)*(h - 2*cover)}
    examples:
      - {given: {is_ring: false, b: 24, h: 23, cover: 1.5}, expect: 420}
      - {given: {is_ring: true, D_core: 20}, expect: 314.16}
  column.is_highly_loaded:
    title: {en: High compression or strong concrete calls for more confinement, ko: 축력 또는 콘크리트 강도가 높아 추가 구속이 필요한지 여부}
    clause: Table 18.7.5.4
    formula: Pu_greatest > 0.3*Ag*fck or fck > 10000*psi
    examples:
      - {given: {Pu_greatest: 601, Ag: 400, fck: 5000}, expect: true}
      - {given: {Pu_greatest: 600, Ag: 400, fck: 5000}, expect: false}
      - {given: {Pu_greatest: 0, Ag: 400, fck: 10100}, expect: true}
  column.kf:
    title: {en: Factor for the strength of the concrete, ko: 콘크리트 강도 계수}
    symbol: k_f
    clause: Table 18.7.5.4
    formula: max(fck/(25000*psi) + 0.6, 1)
    examples:
      - {given: {fck: 12500}, expect: 1.1}
      - {given: {fck: 5000}, expect: 1}
  column.rho_axial:
    title: {en: Confining steel that the compression needs, ko: 축력에 필요한 구속 철근비}
    symbol: rho_P
    clause: Table 18.7.5.4
    cases:
      - {when: not is_highly_loaded, formula: 0}
      - {when: is_ring, formula: 0.35*kf*Pu_greatest/(fyt*Ach)}
      - {formula: 0.2*kf*bar_count/(bar_count - 2)*Pu_greatest/(fyt*Ach)}
    examples:
      - {given: {is_highly_loaded: false}, expect: 0}
      - {given: {is_highly_loaded: true, is_ring: true, kf: 1, bar_count: 12, Pu_greatest: 1200, fyt: 60000, Ach: 400}, expect: 0.0175}
      - {given: {is_highly_loaded: true, is_ring: false, kf: 1, bar_count: 12, Pu_greatest: 1200, fyt: 60000, Ach: 400}, expect: 0.012}
  column.rho_confining:
    title: {en: Least ratio of confining steel, ko: 최소 심부 구속 철근비}
    symbol: rho_min
    clause: Table 18.7.5.4
    cases:
      - {when: is_ring, formula: "max(max(0.45*(Ag/Ach - 1), 0.12)*fck/fyt, rho_axial)"}
      - {formula: "max(max(0.3*(Ag/Ach - 1), 0.09)*fck/fyt, rho_axial)"}
    examples:
      - {given: {is_ring: true, Ag: 560, Ach: 400, fck: 6000, fyt: 60000, rho_axial: 0}, expect: 0.018}
      - {given: {is_ring: true, Ag: 440, Ach: 400, fck: 6000, fyt: 60000, rho_axial: 0}, expect: 0.012}
      - {given: {is_ring: false, Ag: 560, Ach: 400, fck: 6000, fyt: 60000, rho_axial: 0}, expect: 0.012}
      - {given: {is_ring: false, Ag: 440, Ach: 400, fck: 6000, fyt: 60000, rho_axial: 0}, expect: 0.009}
      - {given: {is_ring: false, Ag: 440, Ach: 400, fck: 6000, fyt: 60000, rho_axial: 0.02}, expect: 0.02}
  column.s_by_confinement:
    title: {en: Spacing at which the hoops just confine the core, ko: 심부 구속에 필요한 후프 간격}
    symbol: s_c
    clause: Table 18.7.5.4
    unit: mm
    cases:
      - {when: is_ring, formula: 4*A_leg/(rho_confining*D_core)}
      - {formula: Av/(rho_confining*bc)}
    examples:
      - {given: {is_ring: true, A_leg: 0.2, rho_confining: 0.01, D_core: 20}, expect: 4}
      - {given: {is_ring: false, Av: 0.8, rho_confining: 0.01, bc: 20}, expect: 4}
  column.hx_max:
    title: {en: Largest spacing of the bars that legs hold, ko: 횡지지된 철근의 간격 상한}
    symbol: h_x,max
    clause: 18.7.5
    unit: mm
    cases:
      - {when: is_highly_loaded, formula: "min(hx_close, face_pitch)"}
      - {formula: hx_cap}
    examples:
      - {given: {is_highly_loaded: true, face_pitch: 6}, expect: 6}
      - {given: {is_highly_loaded: true, face_pitch: 9}, expect: 8}
      - {given: {is_highly_loaded: false}, expect: 14}
  column.V_special:
    title: {en: Design shear in a special frame, ko: 특수모멘트골조의 설계전단력}
    symbol: V_e
    clause: 18.7.6
    unit: kN
    cases:
      - {when: transverse_load, formula: 2*Mpr_end/l_clear + Vu}
      - {formula: "max(2*Mpr_end/l_clear, Vu)"}
    examples:
      - {given: {transverse_load: true, Mpr_end: 500, l_clear: 120, Vu: 10}, expect: 110}
      - {given: {transverse_load: false, Mpr_end: 500, l_clear: 120, Vu: 10}, expect: 100}
  column.phiVn_special:
    title: {en: Lesser design shear strength of the ends and the middle, ko: 단부와 중앙부 중 작은 설계전단강도}
    symbol: phi V_n
    clause: 18.7.6
    unit: kN
    cases:
      - {when: in_hoop_zone and Pu < Ag*fck/20, formula: "min(phi_shear*min(Av*fyt_shear*d/s_hinge, Vs_max), phiVn)"}
      - {formula: phiVn}
    examples:
      - {given: {in_hoop_zone: true, Pu: 99, Ag: 400, fck: 5000, Av: 0.4, fyt: 60000, d: 20, s_hinge: 4, Vs_max: 200, phiVn: 110}, expect: 90}
      - {given: {in_hoop_zone: true, Pu: 100, Ag: 400, fck: 5000, Av: 0.4, fyt: 60000, d: 20, s_hinge: 4, Vs_max: 200, phiVn: 110}, expect: 110}

checks:
  column.special_shear:
    clause: 18.7.6
    when: quake_row
    otherwise: {en: no earthquake acts in these combinations, ko: 지진하중을 포함하지 않는 조합입니다}
    not_checked: [{when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}]
    require: V_special <= phiVn_special
    examples:
      - {given: {frame: special, quake_row: true, has_stirrups: true, phiVn_special: 100, V_special: 100}, expect: pass}
      - {given: {frame: special, quake_row: true, has_stirrups: true, phiVn_special: 100, V_special: 101}, expect: fail}
  column.frame_size:
    clause: 18.7.2
    part: width
    require: form_width >= b_special_min
    examples:
      - {given: {frame: special, form_width: 12}, expect: pass}
      - {given: {frame: special, form_width: 11.9}, expect: fail}
  column.frame_shape:
    clause: 18.7.2
    title: {en: Shape of a special frame's column, ko: 특수모멘트골조 기둥의 단면 형상비}
    entry_of: column.frame_size
    part: shape
    only_if: frame == "special"
    require: min(b, h)/max(b, h) >= 0.4
    examples:
      - {given: {frame: special, h: 40, b: 16}, expect: pass}
      - {given: {frame: special, h: 40, b: 15.8}, expect: fail}
  column.frame_max_steel:
    clause: 18.7.4
    require: rho_g <= 0.06
    examples:
      - {given: {frame: special, rho_g: 0.06}, expect: pass}
      - {given: {frame: special, rho_g: 0.061}, expect: fail}
  column.frame_bond:
    clause: 18.7.4
    title: {en: Bond of the bars over the clear height, ko: 순높이에 대한 주철근의 부착}
    for: bars
    only_if: frame == "special"
    require: 1.25*ld <= l_clear/2
    examples:
      - {given: {frame: special, l_clear: 120, ld: 48}, expect: pass}
      - {given: {frame: special, l_clear: 120, ld: 48.5}, expect: fail}
  column.confinement:
    clause: Table 18.7.5.4
    only_if: frame == "special" and in_hoop_zone and not is_ring
    require: rho_confining*s_hinge*bc <= Av
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, rho_confining: 0.01, s_hinge: 4, bc: 20, Av: 0.8}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, rho_confining: 0.01, s_hinge: 4, bc: 20, Av: 0.79}, expect: fail}
  column.ring_confinement:
    clause: Table 18.7.5.4
    title: {en: Confining steel of circular hoops, ko: 원형 후프의 심부 구속 철근비}
    entry_of: column.confinement
    for: direction
    only_if: frame == "special" and in_hoop_zone and is_ring
    require: rho_confining <= 4*A_leg/(s_hinge*D_core)
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: true, rho_confining: 0.01, A_leg: 0.2, D_core: 20, s_hinge: 4}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: true, rho_confining: 0.01, A_leg: 0.2, D_core: 20, s_hinge: 4.05}, expect: fail}
  column.special_hoops:
    clause: 18.7.5
    show: [l_hoops]
    require: s_hinge <= s_special_max
    examples:
      - {given: {frame: special, s_special_max: 4, s_hinge: 4}, expect: pass}
      - {given: {frame: special, s_special_max: 4, s_hinge: 4.1}, expect: fail}
  column.special_middle_ties:
    clause: 18.7.5
    title: {en: Ties between the hoop zones, ko: 후프 구간 밖의 띠철근}
    entry_of: column.frame_middle_ties
    only_if: frame == "special"
    require: s <= s_special_bars
    examples:
      - {given: {frame: special, s_special_bars: 6, s: 6}, expect: pass}
      - {given: {frame: special, s_special_bars: 6, s: 6.1}, expect: fail}
  column.special_hoop_zone:
    clause: 18.7.5
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    entry_of: column.frame_hoop_zone
    only_if: frame == "special" and has_stirrups and (s > s_end or (has_joint and not at_joint))
    when: Pu_least < Ag*fck/20 or s > min(s_confining, s_by_confinement) or (not is_ring and hx > hx_max)
    otherwise: {en: the ties between the zones are close enough for hoops, ko: 구간 밖의 띠철근도 후프 간격을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: special, has_stirrups: true, s: 6, s_end: 4, Pu_least: 0, Ag: 400, fck: 5000, l_hoops: 24, l_end_zone: 24}, expect: pass}
      - {given: {frame: special, has_stirrups: true, s: 6, s_end: 4, Pu_least: 0, Ag: 400, fck: 5000, l_hoops: 24, l_end_zone: 23.5}, expect: fail}
  column.frame_legs:
    clause: 18.7.5
    only_if: frame == "special" and in_hoop_zone and not is_ring
    require: hx <= hx_max
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, hx_max: 14, hx: 14}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, hx_max: 14, hx: 14.1}, expect: fail}
