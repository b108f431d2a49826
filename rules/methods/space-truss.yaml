# Torsion in a space truss with struts at 45°.
quantities:
  A_overhang:
    title: {en: Area of the overhangs, ko: 내민 플랜지의 면적}
    unit: mm2
    cases:
      - {when: has_flange, formula: flange_sides*overhang*hf}
      - {formula: 0}
    examples: [{given: {has_flange: true, flange_sides: 2, overhang: 400 mm, hf: 100 mm}, expect: 80000 mm2}]
  flange_in_torsion:
    title: {en: The overhangs add to the torsional section, ko: 플랜지를 비틀림 단면에 포함하는지 여부}
    cases:
      - {when: has_flange, formula: (b*h + A_overhang)**2/(b + h + flange_sides*overhang) > (b*h)**2/(b + h)}
      - {formula: "false"}
    examples: [{given: {has_flange: true, flange_sides: 2, overhang: 400 mm, b: 300 mm, h: 600 mm, A_overhang: 80000 mm2}, expect: true}]
  needs_torsion_steel:
    title: {en: The torsion must be designed for, ko: 비틀림 설계 필요 여부}
    formula: Tu >= T_threshold and Tu > 0
    examples: [{given: {Tu: 9 kN*m, T_threshold: 9 kN*m}, expect: true}]
  v_combined:
    title: {en: Shear stress from shear and torsion, ko: 전단과 비틀림에 의한 전단응력}
    symbol: v_u
    unit: MPa
    cases:
      - {when: given(hollow_wall), formula: Vu/(bw*d) + v_torsion}
      - {formula: sqrt((Vu/(bw*d))**2 + v_torsion**2)}
    examples: [{given: {Vu: 450 kN, bw: 300 mm, d: 500 mm, v_torsion: 4 MPa}, expect: 5 MPa}]
  resists_torsion:
    title: {en: The stirrups are closed and square to the axis, ko: 부재축에 수직인 폐쇄스터럽 여부}
    formula: closed_stirrups and alpha == 90*deg
    examples:
      - {given: {closed_stirrups: true, alpha: 60 deg}, expect: false}
      - {given: {closed_stirrups: true, alpha: 90 deg}, expect: true}
  At:
    title: {en: Area of one outer leg that is left for torsion, ko: 전단 소요량을 뺀 폐쇄스터럽 한 가닥의 단면적}
    unit: mm2
    formula: max(min(Av/legs, (Av - Vs_required*s/(fyt_shear*d))/2), 0)
    examples:
      - {given: {Av: 254 mm2, legs: 2, Vs_required: 100 kN, s: 200 mm, d: 500 mm, fyt_shear: 400 MPa}, expect: 77 mm2}
      - {given: {Av: 508 mm2, legs: 4, Vs_required: 100 kN, s: 200 mm, d: 500 mm, fyt_shear: 400 MPa}, expect: 127 mm2}
  phiTn:
    title: {en: Design torsional strength, ko: 설계비틀림강도}
    symbol: phi T_n
    unit: kN*m
    cases:
      - {when: resists_torsion, formula: phi_shear*2*Ao*At*fyt_torsion/s}
      - {formula: 0}
    examples: [{given: {resists_torsion: true, At: 100 mm2, s: 200 mm, phi_shear: 0.75, Ao: 136000 mm2, fyt_torsion: 400 MPa}, expect: 40.8 kN*m}]
  At_per_s:
    title: {en: Leg area per length that the torsion needs, ko: 단위길이당 소요 횡방향 비틀림철근량}
    symbol: a_t
    unit: mm2/mm
    formula: T_design/(phi_shear*2*Ao*fyt_torsion)
    examples: [{given: {T_design: 40.8 kN*m, phi_shear: 0.75, Ao: 136000 mm2, fyt_torsion: 400 MPa}, expect: 0.5 mm}]
  Al_required:
    title: {en: Longitudinal steel that the torsion needs, ko: 소요 종방향 비틀림철근량}
    unit: mm2
    formula: At_per_s*ph*fyt_torsion/fy_torsion
    examples: [{given: {At_per_s: 0.5 mm, ph: 1600 mm, fyt_torsion: 400 MPa, fy_torsion: 500 MPa}, expect: 640 mm2}]
  As_spare:
    title: {en: Tension steel that flexure does not need, ko: 휨에 쓰이지 않는 인장철근량}
    note: {en: "The lever arm is taken as d, which errs on the safe side.", ko: 팔길이를 d로 보아 안전측으로 계산합니다.}
    unit: mm2
    cases:
      - {when: As == 0, formula: 0}
      - {when: Mu == 0 and Pu >= 0, formula: As}
      - {formula: "min(max(phiMn - Mu, 0)/(phi*f_yield*d), As)"}
    examples:
      - {given: {As: 1500 mm2, Pu: 0, phiMn: 270 kN*m, Mu: 185 kN*m, phi: 0.85, d: 500 mm, f_yield: 400 MPa}, expect: 500 mm2}
      - {given: {As: 1500 mm2, Mu: 0, Pu: 100 kN}, expect: 1500 mm2}
  As_comp_spare:
    title: {en: Steel at the other face that axial tension does not need, ko: 축인장에 쓰이지 않는 반대쪽 철근량}
    symbol: A_s',spare
    unit: mm2
    cases:
      - {when: Pu >= 0, formula: As_comp}
      - {formula: "max(As_comp + Pu/(2*phi_tension*f_yield_comp), 0)"}
    examples: [{given: {As_comp: 1000 mm2, Pu: -340 kN, f_yield_comp: 400 MPa, phi_tension: 0.85}, expect: 500 mm2}]
  beam.Acp:
    title: {en: Area inside the outline, ko: 외부 둘레로 둘러싸인 면적}
    unit: mm2
    cases:
      - {when: flange_in_torsion, formula: b*h + A_overhang}
      - {formula: b*h}
    examples: [{given: {b: 400 mm, h: 600 mm, flange_in_torsion: false}, expect: 240000 mm2}]
  beam.pcp:
    title: {en: Length of the outline, ko: 외부 둘레길이}
    unit: mm
    cases:
      - {when: flange_in_torsion, formula: 2*(b + h + flange_sides*overhang)}
      - {formula: 2*(b + h)}
    examples:
      - {given: {b: 400 mm, h: 600 mm, flange_in_torsion: false}, expect: 2000 mm}
      - {given: {b: 400 mm, h: 600 mm, flange_in_torsion: true, flange_sides: 2, overhang: 300 mm}, expect: 3200 mm}

checks:
  beam.torsion:  # Torsional strength together with shear
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: &torsion_small {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    require: T_design <= phiTn
    examples:
      - {given: {Tu: 8 kN*m, needs_torsion_steel: false}, expect: not_applicable}
      - {given: {Tu: 20 kN*m, needs_torsion_steel: true, T_design: 20 kN*m, phiTn: 0}, expect: fail}
      - {given: {Tu: 20 kN*m, needs_torsion_steel: true, T_design: 20 kN*m, phiTn: 20.2 kN*m}, expect: pass}
      - {given: {Tu: 20 kN*m, needs_torsion_steel: true, T_design: 20 kN*m, phiTn: 19.8 kN*m}, expect: fail}
  beam.torsion_section:  # Section size for shear and torsion
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: v_combined <= v_limit
    examples:
      - {given: {Tu: 20 kN*m, v_combined: 3.05 MPa, v_limit: 3.1 MPa, needs_torsion_steel: true}, expect: pass}
      - {given: {Tu: 20 kN*m, v_combined: 3.15 MPa, v_limit: 3.1 MPa, needs_torsion_steel: true}, expect: fail}
  beam.torsion_longitudinal:  # Longitudinal torsion steel
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: Al_required <= Al_available
    examples:
      - {given: {Tu: 20 kN*m, Al_required: 600 mm2, Al_available: 600 mm2, needs_torsion_steel: true}, expect: pass}
      - {given: {Tu: 20 kN*m, Al_required: 610 mm2, Al_available: 600 mm2, needs_torsion_steel: true}, expect: fail}
  beam.torsion_min_longitudinal:  # Least longitudinal torsion steel
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: Al_min <= k_side*A_side + As_spare + k_comp*As_comp_spare
    examples:
      - {given: {Tu: 20 kN*m, Al_min: 890 mm2, A_side: 0, As_spare: 500 mm2, As_comp_spare: 400 mm2, needs_torsion_steel: true, k_side: 1, k_comp: 1}, expect: pass}
      - {given: {Tu: 20 kN*m, Al_min: 910 mm2, A_side: 0, As_spare: 500 mm2, As_comp_spare: 400 mm2, needs_torsion_steel: true, k_side: 1, k_comp: 1}, expect: fail}
