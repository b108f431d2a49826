standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  column.hx:
    title: {en: Greatest spacing of the bars that legs hold, ko: 연결철근으로 지지된 철근의 최대 중심 간격}
    symbol: h_x
    clause: 4.5.4(3)
    unit: mm
    formula: ceil((face_bars - 1)/(legs_anchored - 1))*face_pitch
    examples: [{given: {face_bars: 5, legs_anchored: 4, face_pitch: 140}, expect: 280}, {given: {face_bars: 4, legs_anchored: 4, face_pitch: 140}, expect: 140}]
  column.sx:
    title: {en: Spacing that the legs allow, ko: 연결철근 간격에 따른 횡철근 간격}
    symbol: s_x
    clause: Eq. 4.5-5
    unit: mm
    cases:
      - {when: is_ring, formula: 150*mm, note: {en: A circular hoop holds every bar., ko: 원형 후프는 모든 철근을 지지합니다.}}
      - {formula: "min(max(100*mm + (350*mm - hx)/3, 100*mm), 150*mm)"}
    examples:
      - {given: {is_ring: true}, expect: 150}
      - {given: {is_ring: false, hx: 290}, expect: 120}
      - {given: {is_ring: false, hx: 400}, expect: 100}
      - {given: {is_ring: false, hx: 150}, expect: 150}
  column.s_confining:
    title: {en: Largest spacing of confining hoops, ko: 구속 후프의 최대 간격}
    symbol: s_o
    clause: 4.5.4(2)
    unit: mm
    formula: min(form_width/4, 6*db_least, sx)
    examples:
      - {given: {form_width: 400, db_least: 22, sx: 150}, expect: 100}
      - {given: {form_width: 600, db_least: 22, sx: 150}, expect: 132}
      - {given: {form_width: 600, db_least: 22, sx: 110}, expect: 110}
  column.s_between_zones:
    title: {en: Largest spacing between the hoop zones, ko: 후프 구간 밖의 최대 간격}
    symbol: s_max
    unit: mm
    cases:
      - {when: detailed_as_beam, formula: d/2, clause: 4.4.3(4)}
      - {formula: "min(6*db_least, 150*mm)", clause: 4.5.4(6)}
    examples:
      - {given: {detailed_as_beam: true, d: 440}, expect: 220}
      - {given: {detailed_as_beam: false, db_least: 22}, expect: 132}
      - {given: {detailed_as_beam: false, db_least: 29}, expect: 150}
  column.is_confined_throughout:
    title: {en: "The column carries a stiff member, so its hoops run its whole height", ko: 불연속 부재를 지지하여 전 높이를 횡보강하는지 여부}
    clause: 4.5.4(5)
    formula: role == "piloti" or role == "transfer"
    examples: [{given: {role: transfer}, expect: true}, {given: {role: piloti}, expect: true}, {given: {role: soft_storey}, expect: false}]
  column.in_hoop_zone:
    title: {en: The section needs confining hoops, ko: 구속 후프가 필요한 단면인지 여부}
    clause: 4.5.4(4), (5)
    formula: at_joint or is_confined_throughout
    examples: [{given: {at_joint: false, role: piloti}, expect: true}, {given: {at_joint: false, role: none}, expect: false}]
  column.s_hinge:
    title: {en: Spacing in the hoop zone, ko: 후프 구간의 간격}
    symbol: s_h
    unit: mm
    cases:
      - {when: is_confined_throughout, formula: s, clause: 4.5.4(5)}
      - {formula: s_end, clause: 4.5.4(4)}
    examples: [{given: {role: piloti, s: 150, s_end: 100}, expect: 150}, {given: {role: none, s: 150, s_end: 100}, expect: 100}]
  column.s_special_max:
    title: {en: Largest hoop spacing in a special frame, ko: 특수모멘트골조 기둥의 최대 후프 간격}
    symbol: s_h,max
    unit: mm
    cases:
      - {when: not in_hoop_zone, formula: s_between_zones, clause: 4.5.4(6)}
      - {when: detailed_as_beam, formula: s_hoops_joint, clause: 4.5.1(1)}
      - {formula: s_confining, clause: 4.5.4(2)}
    examples:
      - {given: {in_hoop_zone: false, s_between_zones: 150}, expect: 150}
      - {given: {in_hoop_zone: true, detailed_as_beam: true, s_hoops_joint: 110}, expect: 110}
      - {given: {in_hoop_zone: true, detailed_as_beam: false, s_confining: 100}, expect: 100}

  column.hc:
    title: {en: Core across the legs between the hoop's centre lines, ko: 후프 중심선 사이의 심부 치수}
    symbol: h_c
    clause: 4.5.4(1)②
    unit: mm
    formula: bw - 2*cover - ds
    examples: [{given: {bw: 600, cover: 40, ds: 13}, expect: 507}]
  column.Ach:
    title: {en: Core to the outside of the hoop, ko: 후프 바깥면까지의 심부 단면적}
    symbol: A_ch
    clause: 4.5.4(1)②
    unit: mm2
    formula: (b - 2*cover)*(h - 2*cover)
    examples: [{given: {b: 480, h: 580, cover: 40}, expect: 200000}]
  column.rho_confining:
    title: {en: Least ratio of confining steel, ko: 최소 구속 철근비}
    symbol: rho_req
    cases:
      - {when: is_ring, formula: "max(0.12*fck/fyt, rho_spiral_min)", clause: Eq. 4.5-2}
      - {formula: "max(0.3*(Ag/Ach - 1), 0.09)*fck/fyt", clause: "Eq. 4.5-3, 4.5-4"}
    examples:
      - {given: {is_ring: true, fck: 30, fyt: 400, rho_spiral_min: 0.008}, expect: 0.009}
      - {given: {is_ring: true, fck: 30, fyt: 400, rho_spiral_min: 0.011}, expect: 0.011}
      - {given: {is_ring: false, fck: 30, fyt: 400, Ag: 280000, Ach: 200000}, expect: 0.009}
      - {given: {is_ring: false, fck: 30, fyt: 400, Ag: 240000, Ach: 200000}, expect: 0.00675}
  column.Ash:
    title: {en: Least area of the legs, ko: 최소 횡보강 철근 단면적}
    symbol: A_sh
    clause: 4.5.4(1)②
    unit: mm2
    formula: rho_confining*s_hinge*hc
    examples: [{given: {rho_confining: 0.009, s_hinge: 100, hc: 500}, expect: 450}]
  column.rho_ring_hoops:
    title: {en: Volume ratio of the circular hoops, ko: 원형 후프의 체적철근비}
    symbol: rho_s
    clause: 4.5.4(1)①
    formula: 4*A_leg/(s_hinge*D_core)
    examples: [{given: {A_leg: 125, s_hinge: 100, D_core: 500}, expect: 0.01}]
  column.s_by_confinement:
    title: {en: Spacing at which the hoops just confine the core, ko: 구속 철근량을 만족하는 최대 간격}
    symbol: s_sh
    clause: 4.5.4(1)
    unit: mm
    cases:
      - {when: is_ring, formula: 4*A_leg/(rho_confining*D_core)}
      - {formula: Av/(rho_confining*hc)}
    examples:
      - {given: {is_ring: true, A_leg: 125, rho_confining: 0.01, D_core: 500}, expect: 100}
      - {given: {is_ring: false, Av: 450, rho_confining: 0.009, hc: 500}, expect: 100}
  column.middle_needs_hoop_zone:
    title: {en: The ties of the middle would not do in a hinge, ko: 중앙부 띠철근이 소성힌지 구간의 조건에 미달하는지 여부}
    clause: 4.5.4(4)
    cases:
      - {when: Pu_least < Ag*fck/20, formula: "true", clause: 4.5.5(2)}
      - {when: detailed_as_beam, formula: s > s_hoops_joint}
      - {formula: "s > min(s_confining, s_by_confinement) or (not is_ring and hx > 350*mm)"}
    examples:
      - {given: {Pu_least: 370, Ag: 250000, fck: 30}, expect: true}
      - {given: {Pu_least: 375, Ag: 250000, fck: 30, detailed_as_beam: true, s: 110, s_hoops_joint: 110}, expect: false}
      - {given: {Pu_least: 900, Ag: 250000, fck: 30, detailed_as_beam: false, s: 110, s_confining: 120, s_by_confinement: 108, is_ring: true}, expect: true}
      - {given: {Pu_least: 900, Ag: 250000, fck: 30, detailed_as_beam: false, s: 100, s_confining: 100, s_by_confinement: 108, is_ring: false, hx: 355}, expect: true}
      - {given: {Pu_least: 900, Ag: 250000, fck: 30, detailed_as_beam: false, s: 100, s_confining: 100, s_by_confinement: 108, is_ring: false, hx: 350}, expect: false}
      - {given: {Pu_least: 375, Ag: 250000, fck: 30, detailed_as_beam: true, s: 112, s_hoops_joint: 110}, expect: true}

checks:
  column.frame_size:
    clause: 4.5.1(2)①
    part: width
    require: form_width >= 300*mm
    examples: [{given: {frame: special, form_width: 300}, expect: pass}, {given: {frame: special, form_width: 295}, expect: fail}]
  column.frame_shape:
    title: {en: Shape of a special frame's column, ko: 특수모멘트골조 기둥의 단면 치수비}
    clause: 4.5.1(2)②
    entry_of: column.frame_size
    part: shape
    only_if: frame == "special"
    require: min(b, h)/max(b, h) >= 0.4
    examples: [{given: {frame: special, b: 400, h: 1000}, expect: pass}, {given: {frame: special, b: 1010, h: 400}, expect: fail}]
  column.frame_max_steel:
    clause: 4.5.3(1)
    require: rho_g <= 0.06
    examples: [{given: {frame: special, rho_g: 0.06}, expect: pass}, {given: {frame: special, rho_g: 0.061}, expect: fail}]
  column.confinement:
    clause: 4.5.4(1)②
    only_if: frame == "special" and in_hoop_zone and not is_ring
    <<: &compressed
      when: not detailed_as_beam
      otherwise: {en: the axial force is so low that a beam's hoops apply, ko: 축력이 작아 보의 후프 규정을 따릅니다}
    require: Ash <= Av
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, detailed_as_beam: false, Ash: 450, Av: 450}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, detailed_as_beam: false, Ash: 455, Av: 450}, expect: fail}
  column.ring_confinement:
    title: {en: Confining steel of circular hoops, ko: 원형 후프의 심부 구속 철근비}
    clause: 4.5.4(1)①
    entry_of: column.confinement
    for: direction
    only_if: frame == "special" and in_hoop_zone and is_ring
    <<: *compressed
    require: rho_confining <= rho_ring_hoops
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: true, detailed_as_beam: false, rho_confining: 0.01, rho_ring_hoops: 0.01}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: true, detailed_as_beam: false, rho_confining: 0.0101, rho_ring_hoops: 0.01}, expect: fail}
  column.special_hoops:
    clause: 4.5.4(2)
    require: s_hinge <= s_special_max
    show: [l_hoops]
    examples:
      - {given: {frame: special, s_hinge: 120, s_special_max: 120}, expect: pass}
      - {given: {frame: special, s_hinge: 122, s_special_max: 120}, expect: fail}
  column.special_middle_ties:
    title: {en: Ties between the hoop zones, ko: 후프 구간 밖의 띠철근}
    clause: 4.5.4(6)
    entry_of: column.frame_middle_ties
    only_if: frame == "special"
    require: s <= s_between_zones
    examples:
      - {given: {frame: special, s: 150, s_between_zones: 150}, expect: pass}
      - {given: {frame: special, s: 152, s_between_zones: 150}, expect: fail}
  column.special_hoop_zone:
    title: {en: Length of the hoop zone, ko: 후프 배치 구간의 길이}
    clause: 4.5.4(4)
    entry_of: column.frame_hoop_zone
    only_if: frame == "special" and has_stirrups and (s > s_end or (has_joint and not at_joint))
    when: middle_needs_hoop_zone
    otherwise: {en: the ties between the zones are close enough for hoops, ko: 구간 밖의 띠철근도 후프 간격을 만족합니다}
    require: l_hoops_provided >= l_hoops
    examples:
      - {given: {frame: special, has_stirrups: true, s: 150, s_end: 100, middle_needs_hoop_zone: true, l_end_zone: 600, l_hoops: 600}, expect: pass}
      - {given: {frame: special, has_stirrups: true, s: 150, s_end: 100, middle_needs_hoop_zone: true, l_end_zone: 590, l_hoops: 600}, expect: fail}
  column.frame_legs:
    clause: 4.5.4(3)
    only_if: frame == "special" and in_hoop_zone and not is_ring
    <<: *compressed
    require: hx <= 350*mm
    examples:
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, detailed_as_beam: false, hx: 350}, expect: pass}
      - {given: {frame: special, in_hoop_zone: true, is_ring: false, detailed_as_beam: false, hx: 355}, expect: fail}

left_out:
  - {clause: "4.5.4(1)⑤, (5)②", members: [column], title: {en: "Ties in thick cover, and the run of hoops into walls and footings", ko: "두꺼운 피복의 추가 횡철근, 벽체와 기초 속으로의 후프 연장"}}
