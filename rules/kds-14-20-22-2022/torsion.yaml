# The struts lie at 45°, as 4.5.2(2) allows without prestress.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  overhang:
    title: {en: Flange overhang that counts in torsion, ko: 비틀림 계산에 쓰는 플랜지 내민 폭}
    symbol: b_o
    clause: 4.4.1(2)
    unit: mm
    cases:
      - {when: given(flange_width), formula: "min(h - hf, 4*hf, (flange_width - b)/flange_sides)"}
      - {formula: "min(h - hf, 4*hf, (flange_spacing - b)/2)"}
    examples: [{given: {h: 600, hf: 100, flange_spacing: 3000, b: 300}, expect: 400}]
  A_overhang:
    title: {en: Area of the overhangs, ko: 내민 플랜지의 면적}
    clause: 4.4.1(2)
    unit: mm2
    cases:
      - {when: has_flange, formula: flange_sides*overhang*hf}
      - {formula: 0}
    examples: [{given: {has_flange: true, flange_sides: 2, overhang: 400, hf: 100}, expect: 80000}]
  flange_in_torsion:
    title: {en: The overhangs add to the torsional section, ko: 플랜지를 비틀림 단면에 포함하는지 여부}
    clause: 4.4.1(2)
    cases:
      - {when: has_flange, formula: (b*h + A_overhang)**2/(b + h + flange_sides*overhang) > (b*h)**2/(b + h)}
      - {formula: "false"}
    examples: [{given: {has_flange: true, flange_sides: 2, overhang: 400, hf: 100, b: 300, h: 600}, expect: true}]
  beam.Acp:
    title: {en: Area inside the outline, ko: 외부 둘레로 둘러싸인 면적}
    clause: 4.4.1(2)
    unit: mm2
    cases:
      - {when: flange_in_torsion, formula: b*h + A_overhang}
      - {formula: b*h}
    examples: [{given: {has_flange: false, b: 400, h: 600}, expect: 240000}]
  beam.pcp:
    title: {en: Length of the outline, ko: 외부 둘레길이}
    clause: 4.4.1(2)
    unit: mm
    cases:
      - {when: flange_in_torsion, formula: 2*(b + h + flange_sides*overhang)}
      - {formula: 2*(b + h)}
    examples: [{given: {has_flange: false, b: 400, h: 600}, expect: 2000}]
  k_axial:
    title: {en: Effect of axial force on torsional cracking, ko: 축력이 비틀림 균열에 미치는 영향}
    symbol: k_N
    clause: Eq. 4.4-3
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(Ag*lam*root_fck/3), 0))"}
    examples: [{given: {Pu: 900, Ag: 180000, lam: 1, fck: 25}, expect: 2}, {given: {Pu: -900, Ag: 180000, lam: 1, fck: 25}, expect: 0}]
  T_threshold:
    title: {en: Torsion that may be neglected, ko: 무시할 수 있는 비틀림모멘트}
    symbol: T_th
    clause: 4.4.1(1)
    unit: kN*m
    formula: phi_shear*lam*root_fck/12*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {Pu: 0, lam: 1, fck: 25, Acp: 240000, A_void: 0, pcp: 2000}, expect: 9}]
  needs_torsion_steel:
    title: {en: The torsion must be designed for, ko: 비틀림 설계 필요 여부}
    clause: 4.4.2(1)
    formula: Tu >= T_threshold and Tu > 0
    examples: [{given: {Tu: 9, T_threshold: 9}, expect: true}]
  T_design:
    title: {en: Torsion to design for, ko: 설계용 계수비틀림모멘트}
    symbol: T_ud
    unit: kN*m
    cases:
      - when: torsion == "compatibility" and given(support) and (support == "cantilever" or support == "simple")
        formula: Tu
        clause: 4.4.2(1)
        note: {en: A determinate member cannot shed its torque., ko: 정정 부재는 비틀림모멘트를 재분배할 수 없습니다.}
      - {when: torsion == "compatibility" and k_axial > 0, formula: "min(Tu, phi_shear*lam*root_fck/3*Acp**2/pcp*k_axial)", clause: 4.4.2(2)}
      - {formula: Tu, clause: 4.4.2(1)}
    examples: [{given: {torsion: compatibility, Tu: 60, Pu: 0, lam: 1, fck: 25, Acp: 240000, pcp: 2000}, expect: 36}]

  v_torsion:
    title: {en: Shear stress from torsion, ko: 비틀림에 의한 전단응력}
    symbol: v_t
    unit: MPa
    cases:
      - {when: given(hollow_wall) and hollow_wall < Aoh/ph, formula: T_design/(1.7*Aoh*hollow_wall), clause: 4.5.1(3)}
      - {formula: T_design*ph/(1.7*Aoh**2), clause: 4.5.1(1)}
    examples:
      - {given: {T_design: 34, ph: 1600, Aoh: 160000}, expect: 1.25}
      - {given: {T_design: 34, ph: 1600, Aoh: 160000, hollow_wall: 80}, expect: 1.5625}
  v_combined:
    title: {en: Shear stress from shear and torsion, ko: 전단과 비틀림에 의한 전단응력}
    symbol: v_u
    unit: MPa
    cases:
      - {when: given(hollow_wall), formula: Vu/(bw*d) + v_torsion, clause: Eq. 4.5-2}
      - {formula: sqrt((Vu/(bw*d))**2 + v_torsion**2), clause: Eq. 4.5-1}
    examples: [{given: {Vu: 450, bw: 300, d: 500, v_torsion: 4}, expect: 5}]
  v_limit:
    title: {en: Greatest combined shear stress, ko: 조합 전단응력의 한계}
    clause: 4.5.1(1)
    unit: MPa
    formula: phi_shear*(Vc/(bw*d) + 2*root_fck/3)
    examples: [{given: {Vc: 125, bw: 300, d: 500, fck: 25}, expect: 3.125}]

  fyt_torsion:
    title: {en: Yield strength of closed stirrups that counts, ko: 계산에 쓰는 횡방향 비틀림철근 항복강도}
    symbol: f_yt,T
    clause: 4.5.1(4)
    unit: MPa
    formula: min(fyt, 500*MPa)
    examples: [{given: {fyt: 600}, expect: 500}]
  fy_torsion:
    title: {en: Yield strength of longitudinal torsion bars that counts, ko: 계산에 쓰는 종방향 비틀림철근 항복강도}
    symbol: f_y,T
    clause: 4.5.1(4)
    unit: MPa
    formula: min(fy, 500*MPa)
    examples: [{given: {fy: 600}, expect: 500}]
  resists_torsion:
    title: {en: The stirrups are closed and square to the axis, ko: 부재축에 수직인 폐쇄스터럽 여부}
    clause: 4.5.3(1)
    formula: closed_stirrups and alpha == 90*deg
    examples: [{given: {closed_stirrups: true, alpha: 60}, expect: false}]
  At:
    title: {en: Area of one outer leg that is left for torsion, ko: 전단 소요량을 뺀 폐쇄스터럽 한 가닥의 단면적}
    clause: 4.5.2(4)
    unit: mm2
    formula: max(min(Av/legs, (Av - Vs_required*s/(fyt_shear*d))/2), 0)
    examples:
      - {given: {Av: 254, legs: 2, Vs_required: 100, s: 200, fyt: 400, d: 500}, expect: 77}
      - {given: {Av: 508, legs: 4, Vs_required: 100, s: 200, fyt: 400, d: 500}, expect: 127}
  phiTn:
    title: {en: Design torsional strength, ko: 설계비틀림강도}
    symbol: phi T_n
    clause: Eq. 4.5-4
    unit: kN*m
    cases:
      - {when: resists_torsion, formula: phi_shear*2*0.85*Aoh*At*fyt_torsion/s}
      - {formula: 0, clause: 4.5.3(1)}
    examples: [{given: {resists_torsion: true, Aoh: 160000, At: 100, fyt: 400, s: 200}, expect: 40.8}]
  At_per_s:
    title: {en: Leg area per length that the torsion needs, ko: 단위길이당 소요 횡방향 비틀림철근량}
    symbol: a_t
    clause: Eq. 4.5-4
    unit: mm2/mm
    formula: T_design/(phi_shear*2*0.85*Aoh*fyt_torsion)
    examples: [{given: {T_design: 40.8, Aoh: 160000, fyt: 400}, expect: 0.5}]
  Al_required:
    title: {en: Longitudinal steel that the torsion needs, ko: 소요 종방향 비틀림철근량}
    clause: Eq. 4.5-5
    unit: mm2
    formula: At_per_s*ph*fyt_torsion/fy_torsion
    examples: [{given: {At_per_s: 0.5, ph: 1600, fyt: 400, fy: 500}, expect: 640}]
  Al_min:
    title: {en: Least longitudinal torsion steel, ko: 최소 종방향 비틀림철근량}
    clause: Eq. 4.5-7
    unit: mm2
    formula: 0.42*root_fck*Acp/fy_torsion - max(At_per_s, 0.175*MPa*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 25, Acp: 240000, fy: 400, fyt: 400, At_per_s: 0.1, bw: 400, ph: 1600}, expect: 980}]
  As_spare:
    title: {en: Tension steel that flexure does not need, ko: 휨에 쓰이지 않는 인장철근량}
    note: {en: "The lever arm is taken as d, which errs on the safe side.", ko: 팔길이를 d로 보아 안전측으로 계산합니다.}
    clause: 4.5.2(4)
    unit: mm2
    cases:
      - {when: As == 0, formula: 0}
      - {when: Mu == 0 and Pu >= 0, formula: As}
      - {formula: "min(max(phiMn - Mu, 0)/(phi*f_yield*d), As)"}
    examples: [{given: {As: 1500, Pu: 0, phiMn: 270, Mu: 185, phi: 0.85, fy: 400, d: 500}, expect: 500}]
  As_comp_spare:
    title: {en: Steel at the other face that axial tension does not need, ko: 축인장에 쓰이지 않는 반대쪽 철근량}
    symbol: A_s',spare
    clause: 4.5.2(4)
    unit: mm2
    cases:
      - {when: Pu >= 0, formula: As_comp}
      - {formula: "max(As_comp + Pu/(2*phi_tension*f_yield_comp), 0)"}
    examples: [{given: {As_comp: 1000, Pu: -340, f_yield_comp: 400}, expect: 500}]
  k_side:
    title: {en: Side bars' strength over that of the tension bars, ko: 인장철근에 대한 측면 철근의 항복강도비}
    clause: 4.5.1(4)
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 500*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 400, fy: 600}, expect: 0.8}]
  k_comp:
    title: {en: The other face's strength over that of the tension bars, ko: 인장철근에 대한 반대쪽 철근의 항복강도비}
    clause: 4.5.1(4)
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 500*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 400, fy: 500}, expect: 0.8}]
  Al_available:
    title: {en: Longitudinal steel that is left for torsion, ko: 비틀림에 쓸 수 있는 종방향 철근량}
    note:
      en: It must lie evenly round the section, so the two faces count equally.
      ko: 단면 둘레에 고르게 분포해야 하므로 상하부를 같은 양만 인정합니다.
    clause: 4.5.2(4), (5)
    unit: mm2
    formula: k_side*A_side + 2*min(As_spare, k_comp*As_comp_spare + Mu/(0.9*d*fy))
    examples: [{given: {A_side: 250, As_spare: 900, As_comp_spare: 400, Mu: 36, d: 500, fy: 400}, expect: 1450}]

checks:
  beam.torsion:
    title: {en: Torsional strength together with shear, ko: 전단과 함께 작용하는 비틀림강도}
    clause: 4.5.2
    primary: true
    always_listed: true
    <<: &above_threshold
      only_if: Tu > 0
      when: needs_torsion_steel
      otherwise: {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    require: T_design <= phiTn
    examples:
      - {given: {Tu: 8, T_threshold: 9}, expect: not_applicable}
      - {given: {Tu: 20, T_threshold: 9, torsion: equilibrium, closed_stirrups: false}, expect: fail}
  beam.torsion_section:
    title: {en: Section size for shear and torsion, ko: 전단과 비틀림에 대한 단면 치수}
    clause: 4.5.1
    primary: true
    <<: *above_threshold
    require: v_combined <= v_limit
    examples: [{given: {Tu: 20, T_threshold: 9, v_combined: 5, v_limit: 3.1}, expect: fail}]
  beam.torsion_longitudinal:
    title: {en: Longitudinal torsion steel, ko: 종방향 비틀림철근}
    clause: 4.5.2(3)
    primary: true
    <<: *above_threshold
    require: Al_required <= Al_available
    examples: [{given: {Tu: 20, T_threshold: 9, Al_required: 640, Al_available: 600}, expect: fail}]
  beam.torsion_min_longitudinal:
    title: {en: Least longitudinal torsion steel, ko: 최소 종방향 비틀림철근}
    clause: 4.5.4(3)
    <<: *above_threshold
    require: Al_min <= k_side*A_side + As_spare + k_comp*As_comp_spare
    examples: [{given: {Tu: 20, T_threshold: 9, Al_min: 980, A_side: 0, As_spare: 500, As_comp_spare: 400}, expect: fail}]
  beam.torsion_min_stirrups:
    title: {en: Least closed stirrups, ko: 최소 폐쇄스터럽}
    clause: 4.5.4(2)
    <<: *above_threshold
    only_if: Tu > 0 and has_stirrups
    require: Av >= max(0.0625*root_fck, 0.35*MPa)*bw*s/fyt_torsion
    examples: [{given: {Tu: 20, T_threshold: 9, has_stirrups: true, Av: 142, fck: 25, bw: 900, s: 200, fyt: 400}, expect: fail}]
  beam.torsion_spacing:
    title: {en: Spacing of closed stirrups, ko: 횡방향 비틀림철근 간격}
    clause: 4.5.4(4)
    <<: *above_threshold
    only_if: Tu > 0 and has_stirrups
    require: s <= min(ph/8, 300*mm)
    examples: [{given: {Tu: 20, T_threshold: 9, has_stirrups: true, s: 225, ph: 1600}, expect: fail}]
  beam.torsion_bar_spacing:
    title: {en: Spacing of longitudinal torsion bars, ko: 종방향 비틀림철근 간격}
    clause: 4.5.4(5)
    <<: *above_threshold
    require: s_perimeter <= 300*mm
    examples: [{given: {Tu: 20, T_threshold: 9, s_perimeter: 480}, expect: fail}]
  beam.torsion_corner_bars:
    title: {en: A bar in each corner of the stirrup, ko: 스터럽 모서리의 종방향 철근}
    clause: 4.5.4(5)
    <<: *above_threshold
    require: corner_bars >= 4
    examples: [{given: {Tu: 20, T_threshold: 9, corner_bars: 2}, expect: fail}]
  beam.torsion_bar_size:
    title: {en: Size of longitudinal torsion bars, ko: 종방향 비틀림철근 지름}
    note: {en: D10 is 9.5 mm across., ko: D10의 지름은 9.5 mm입니다.}
    clause: 4.5.4(5)
    <<: *above_threshold
    only_if: Tu > 0 and has_stirrups
    require: db_least >= max(s/24, 9.5*mm)
    examples: [{given: {Tu: 20, T_threshold: 9, has_stirrups: true, db_least: 9.53, s: 250}, expect: fail}]
  beam.torsion_wall:
    title: {en: Wall of a hollow section inside the stirrup, ko: 속빈 단면의 스터럽 안쪽 벽 두께}
    clause: 4.5.3(4)
    <<: *above_threshold
    only_if: Tu > 0 and given(hollow_wall)
    require: hollow_wall - cover - ds/2 >= 0.5*Aoh/ph
    examples: [{given: {Tu: 20, T_threshold: 9, hollow_wall: 90, cover: 40, ds: 10, Aoh: 160000, ph: 1600}, expect: fail}]

left_out:
  - {clause: "4.5.3(2), (3)", members: [beam], title: {en: Anchorage of torsion steel, ko: 비틀림철근의 정착}}
  - {clause: 4.5.4(6), members: [beam], title: {en: How far torsion steel extends, ko: 비틀림철근의 연장}}
