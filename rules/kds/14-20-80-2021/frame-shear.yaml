# The design shear of an intermediate frame, and the strength at the forces that come with it.
standard: KDS 14 20 80
version: "2021"
evidence: text

options:
  frame_shear_method:
    title: {en: Design shear of an intermediate frame, ko: 중간모멘트골조의 설계전단력}
    clause: 4.3.3(1)
    methods:
      doubled: {en: Twice the earthquake, ko: 지진하중의 2배}
      hinges: {en: Both ends at their nominal strength, ko: 양단의 공칭휨강도}

quantities:
  V_doubled:  # Shear with the earthquake counted twice
    clause: 4.3.3(3)
    formula: abs(V + V_quake)
    examples: [{given: {V: -150, V_quake: -50}, expect: 200}]
  column.V_doubled:
    clause: 4.3.3(3)
    cases:
      - {when: is_circular, formula: sqrt((V + V_quake)**2 + (V_across + V_quake_across)**2)}
      - {formula: abs(V + V_quake)}
    examples: [{given: {is_circular: true, V: 20, V_quake: 10, V_across: 30, V_quake_across: 10}, expect: 50}]
  V_frame:  # Design shear of a frame member
    cases:
      - {when: frame_shear_method == "hinges", formula: "max(V_hinges, Vu)", clause: 4.3.3(2)}
      - {when: given(V_quake), formula: V_doubled, clause: 4.3.3(3)}
      - when: has_earthquake
        formula: 2*Vu
        give: loads.E
        at_best: Vu
        clause: 4.3.3(3)
        note: {en: "The earthquake's part is not known, so the whole shear counts twice.", ko: 지진하중 성분을 알 수 없어 전단력 전체를 2배로 합니다.}
      - {unknown: {en: no earthquake load is given, ko: 지진하중 입력이 없습니다}, give: loads.E, at_best: Vu, clause: 4.3.3(3)}
    examples:
      - {given: {V: -150, V_quake: -50}, expect: 200}
      - {given: {has_earthquake: true, Vu: 100}, expect: 200}
      - {given: {has_earthquake: false, Vu: 100}, expect: unknown}
      - {given: {frame_shear_method: hinges, Vu: 100, V_hinges: 260}, expect: 260}
  beam.V_gravity:
    title: {en: Shear from the factored gravity loads, ko: 계수 중력하중에 의한 전단력}
    symbol: V_g
    clause: 4.3.3(2)
    unit: kN
    cases:
      - {when: given(V_quake), formula: abs(V - V_quake)}
      - {when: not has_earthquake, formula: Vu}
      - {formula: Vu, give: loads.E, at_best: 0, note: {en: The whole shear is taken as due to gravity., ko: 전단력 전체를 중력하중에 의한 것으로 봅니다.}}
    examples: [{given: {V: -150, V_quake: -50}, expect: 100}, {given: {has_earthquake: true, Vu: 150}, expect: 150}]
  beam.V_hinges:  # Shear with both ends at their nominal strength
    clause: 4.3.3(2)
    formula: Mn_sway/ln + V_gravity
    examples: [{given: {Mn_sway: 600, ln: 6 m, V_gravity: 150}, expect: 250}]
  column.V_hinges:  # Shear with both ends at their nominal strength
    clause: 4.3.3(2)
    cases:
      - {when: transverse_load, formula: 2*Mn_end/l_clear + Vu}
      - {formula: 2*Mn_end/l_clear}
    examples:
      - {given: {transverse_load: false, Mn_end: 600, l_clear: 3 m}, expect: 400}
      - {given: {transverse_load: true, Mn_end: 600, l_clear: 3 m, Vu: 50}, expect: 450}

  P_frame:
    title: {en: Axial force that acts with the design shear, ko: 설계전단력과 동시에 작용하는 축력}
    symbol: N_e
    clause: 4.3.3(3)
    unit: kN
    cases:
      - {when: frame_shear_method == "doubled" and given(P_quake), formula: Pu + P_quake}
      - when: frame_shear_method == "doubled" and not given(V_quake) and has_earthquake and Pu < 0
        formula: 2*Pu
        give: loads.E
        at_best: Pu
        note: {en: "The earthquake's part is not known, so the whole tension counts twice.", ko: 지진하중 성분을 알 수 없어 인장력 전체를 2배로 합니다.}
      - {formula: Pu, clause: 4.3.3(1)}
    examples:
      - {given: {Pu: 500, P_quake: -400}, expect: 100}
      - {given: {frame_shear_method: hinges, Pu: 500, P_quake: -400}, expect: 500}
      - {given: {has_earthquake: true, Pu: -200}, expect: -400}
  column.M_frame:
    title: {en: Moment that acts with the design shear, ko: 설계전단력과 동시에 작용하는 휨모멘트}
    symbol: M_e
    unit: kN*m
    cases:
      - {when: frame_shear_method == "hinges", formula: "max(Mn_end, Mu)", clause: 4.3.3(2)}
      - {when: not given(V_quake) and Vu > 0, formula: Mu*V_frame/Vu, clause: 4.3.3(3)}
      - {when: not given(V_quake), formula: Mu, clause: 4.3.3(3)}
      - {when: is_circular, formula: "max(sqrt((Mx + Mx_quake)**2 + (My + My_quake)**2), Mu, V_frame*l_clear/2)", clause: 4.3.3(3)}
      - {when: is_x, formula: "max(abs(My + My_quake), Mu, V_frame*l_clear/2)", clause: 4.3.3(3)}
      - {formula: "max(abs(Mx + Mx_quake), Mu, V_frame*l_clear/2)", clause: 4.3.3(3)}
    examples:
      - {given: {is_circular: false, is_x: false, Mx: 250, Mx_quake: 200, Mu: 250, V: 120, V_quake: 100, l_clear: 3 m}, expect: 450}
      - {given: {V_quake: 100, Mu: 100, l_clear: 3 m, is_circular: true, V_frame: 100, Mx: 200, Mx_quake: 100, My: 250, My_quake: 150}, expect: 500}
      - {given: {V_quake: 100, Mu: 100, l_clear: 3 m, is_circular: true, V_frame: 400, Mx: 100, Mx_quake: 50, My: 0, My_quake: 0}, expect: 600}
      - {given: {V_quake: 100, Mu: 100, l_clear: 3 m, is_circular: false, is_x: true, V_frame: 400, My: 100, My_quake: 50}, expect: 600}
      - {given: {V_quake: 100, Mu: 100, l_clear: 3 m, is_circular: false, is_x: false, V_frame: 400, Mx: 100, Mx_quake: 50}, expect: 600}
      - {given: {Mu: 100, Vu: 100, V_frame: 200}, expect: 200}
  Vc_frame_simple:
    <<: &of_shear {standard: KDS 14 20 22, version: "2022"}
    title: {en: "Shear strength of the concrete at that axial force, simple method", ko: 그 축력에서의 콘크리트 전단강도 (간략식)}
    symbol: V_c,e
    unit: kN
    cases:
      - {when: P_frame >= 0, formula: 1/6*(1 + P_frame/(14*MPa*Ag))*lam*root_fck_Vc*bw*d, clause: Eq. 4.2-2}
      - {formula: "1/6*max(1 + P_frame/(3.5*MPa*Ag), 0)*lam*root_fck_Vc*bw*d", clause: Eq. 4.2-6}
    examples:
      - {given: {P_frame: 1400, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 187.5}
      - {given: {P_frame: -350, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 62.5}
  column.Mm_frame:
    <<: *of_shear
    title: {en: That moment less the effect of compression, ko: 그 휨모멘트의 수정값}
    symbol: M_m,e
    clause: Eq. 4.2-4
    unit: kN*m
    formula: M_frame - P_frame*(4*h_shear - d)/8
    examples: [{given: {M_frame: 200, P_frame: 400, h_shear: 600, d: 540}, expect: 107}]
  column.Vc_frame_ceiling:
    <<: *of_shear
    title: {en: Upper limit of the detailed method at that axial force, ko: 그 축력에서의 상세식 상한}
    symbol: V_c,e,max
    clause: Eq. 4.2-5
    unit: kN
    formula: 0.29*lam*root_fck_Vc*bw*d*sqrt(1 + P_frame/(3.5*MPa*Ag))
    examples: [{given: {P_frame: 2100, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 435}]
  Vc_frame:
    title: {en: Shear strength of the concrete under the design shear, ko: 설계전단력에 대한 콘크리트의 전단강도}
    symbol: V_c,e
    clause: 4.3.3(1)
    unit: kN
    cases:
      - {when: P_frame == Pu, formula: Vc}
      - {formula: Vc_frame_simple}
    examples: [{given: {P_frame: 0, Pu: 0, Vc: 125}, expect: 125}]
  column.Vc_frame:
    <<: *of_shear
    clause: 4.2.1(1)
    cases:
      - {when: shear_method != "detailed" and P_frame == Pu, formula: Vc}
      - {when: shear_method != "detailed" or P_frame <= 0 or not given(M_frame) or M_frame == 0, formula: Vc_frame_simple}
      - {when: Mm_frame <= 0, formula: Vc_frame_ceiling, clause: 4.2.1(2)②}
      - {formula: "min((0.16*lam*root_fck_Vc + 17.6*MPa*rho_w*V_frame*d/Mm_frame)*bw*d, Vc_frame_ceiling)", clause: Eq. 4.2-3}
    examples:
      - {given: {shear_method: detailed, P_frame: 400, M_frame: 200, Mm_frame: 100, V_frame: 100, Ag: 180000, lam: 1, fck: 25, bw: 300, d: 500, As: 1500}, expect: 133.2}
      - {given: {shear_method: simple, P_frame: 400, Pu: 400, Vc: 150}, expect: 150}
  phiVn_frame:
    title: {en: Design shear strength of a frame member, ko: 골조 부재의 설계전단강도}
    symbol: phi V_n
    clause: 4.3.3(1)
    unit: kN
    formula: phi_shear*(Vc_frame + Vs)
    examples: [{given: {Vc_frame: 125, Vs: 275}, expect: 300}]
  frame_needs_stirrups:
    <<: *of_shear
    title: {en: The design shear calls for stirrups, ko: 설계전단력에 대한 전단철근 필요 여부}
    clause: 4.3.3(1)
    formula: V_frame > phi_shear*Vc_frame/2 and (not is_shallow or V_frame > phi_shear*Vc_frame)
    examples:
      - {given: {V_frame: 47, Vc_frame: 125, is_shallow: false}, expect: true}
      - {given: {V_frame: 46, Vc_frame: 125}, expect: false}
      - {given: {V_frame: 95, Vc_frame: 125, is_shallow: true}, expect: true}
  frame_halves_spacing:
    <<: *of_shear
    title: {en: The design shear halves the spacing, ko: 설계전단력에 의한 간격의 감소 여부}
    clause: 4.3.2(3)
    formula: V_frame/phi_shear - Vc_frame > lam*root_fck/3*bw*d
    examples:
      - {given: {V_frame: 282, Vc_frame: 125, lam: 1, fck: 25, bw: 300, d: 500}, expect: true}
      - {given: {V_frame: 281, Vc_frame: 125, lam: 1, fck: 25, bw: 300, d: 500}, expect: false}
  s_halved:
    <<: *of_shear
    title: {en: Halved largest spacing, ko: 절반으로 줄인 최대 간격}
    symbol: s_max
    clause: 4.3.2(3)
    unit: mm
    cases:
      - {when: alpha == 90*deg, formula: "min(d/4, 300*mm)"}
      - {formula: d*(1 + cot(alpha))/4}
    examples: [{given: {alpha: 45, d: 500}, expect: 250}, {given: {alpha: 90, d: 1400}, expect: 300}]

checks:
  beam.frame_shear:  # Shear strength of a frame member
    clause: 4.3.3
    only_if: frame == "intermediate"
    require: V_frame <= phiVn_frame
    examples:
      - {given: {frame: intermediate, V_frame: 300, Vc_frame: 125, Vs: 275}, expect: pass}
      - {given: {frame: intermediate, V_frame: 301, Vc_frame: 125, Vs: 275}, expect: fail}
  beam.frame_min_stirrups:
    title: {en: Least stirrups under the frame's shear, ko: 골조 설계전단력에 대한 최소 전단철근}
    note: &kds_under {en: "KDS 14 20 22, 4.3.3, under the design shear of the frame.", ko: 골조의 설계전단력에 KDS 14 20 22의 4.3.3을 적용합니다.}
    clause: 4.3.3
    only_if: frame == "intermediate"
    when: frame_needs_stirrups
    otherwise: &frame_s {en: the frame's shear does not call for stirrups, ko: 골조의 설계전단력에 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples:
      - {given: {frame: intermediate, has_stirrups: true, frame_needs_stirrups: true, Av_shear: 142, Av_needed: 141}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, frame_needs_stirrups: true, Av_shear: 142, Av_needed: 143}, expect: fail}
  beam.frame_stirrup_spacing:
    title: {en: Halved spacing under the frame's shear, ko: 골조 설계전단력에 대한 전단철근 간격의 감소}
    note: &kds_under_2
      en: KDS 14 20 22, 4.3.2(3), under the design shear of the frame.
      ko: 골조의 설계전단력에 KDS 14 20 22의 4.3.2(3)을 적용합니다.
    clause: 4.3.3
    only_if: frame == "intermediate" and has_stirrups
    when: frame_halves_spacing
    otherwise: &frame_s_2 {en: the frame's shear does not halve the spacing, ko: 골조의 설계전단력이 간격을 절반으로 줄일 만큼 크지 않습니다}
    require: s <= s_halved
    examples:
      - {given: {frame: intermediate, has_stirrups: true, frame_halves_spacing: true, alpha: 90, d: 440, s: 110}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, frame_halves_spacing: true, alpha: 90, d: 440, s: 111}, expect: fail}
  column.frame_shear:  # Shear strength of a frame member
    clause: 4.3.3
    only_if: frame == "intermediate"
    require: V_frame <= phiVn_frame
    not_checked:
      - {when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}
    examples:
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 300, Vc_frame: 125, Vs: 275}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 301, Vc_frame: 125, Vs: 275}, expect: fail}
  column.frame_min_stirrups:
    title: {en: Least stirrups under the frame's shear, ko: 골조 설계전단력에 대한 최소 전단철근}
    note: *kds_under
    clause: 4.3.3
    for: direction
    only_if: frame == "intermediate" and has_stirrups
    when: frame_needs_stirrups
    otherwise: *frame_s
    require: Av_shear >= Av_needed
    examples:
      - {given: {frame: intermediate, has_stirrups: true, frame_needs_stirrups: true, Av_shear: 142, Av_needed: 141}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, frame_needs_stirrups: true, Av_shear: 142, Av_needed: 143}, expect: fail}
  column.frame_stirrup_spacing:
    title: {en: Halved spacing under the frame's shear, ko: 골조 설계전단력에 대한 전단철근 간격의 감소}
    note: *kds_under_2
    clause: 4.3.3
    for: direction
    only_if: frame == "intermediate" and has_stirrups
    when: frame_halves_spacing
    otherwise: *frame_s_2
    require: s <= s_halved
    examples:
      - {given: {frame: intermediate, has_stirrups: true, frame_halves_spacing: true, alpha: 90, d: 440, s: 110}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, frame_halves_spacing: true, alpha: 90, d: 440, s: 111}, expect: fail}
