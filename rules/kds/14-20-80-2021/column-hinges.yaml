# The shear of a column whose two ends reach their strength.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  column.M_hinge:
    title: {en: Moment at the ends under that shear, ko: 그 전단력과 함께 작용하는 단부 모멘트}
    symbol: M_e
    evidence: mechanics
    unit: kN*m
    cases:
      - {when: frame == "special", formula: "max(Mpr_end, Vu*l_clear/2)"}
      - {formula: "max(Mn_end, Vu*l_clear/2)"}
    examples:
      - {given: {frame: special, Mpr_end: 600, Vu: 100, l_clear: 3 m}, expect: 600}
      - {given: {frame: ordinary, Mn_end: 500, Vu: 400, l_clear: 3 m}, expect: 600}
      - {given: {frame: special, Mpr_end: 500, Vu: 400, l_clear: 3 m}, expect: 600}
  column.Mm_hinge:
    title: {en: That moment less the effect of compression, ko: 그 휨모멘트의 수정값}
    <<: &of_shear {standard: KDS 14 20 22, version: "2022"}
    symbol: M_m,e
    clause: Eq. 4.2-4
    unit: kN*m
    formula: M_hinge - Pu*(4*h_shear - d)/8
    examples: [{given: {M_hinge: 200, Pu: 400, h_shear: 600, d: 540}, expect: 107}]
  column.Vc_hinge:
    title: {en: Shear strength of the concrete with the ends at their strength, ko: 양단이 휨강도에 도달할 때 콘크리트의 전단강도}
    <<: *of_shear
    symbol: V_c,e
    unit: kN
    cases:
      - {when: shear_method != "detailed" or Pu <= 0, formula: Vc_simple, clause: 4.2.1(1)}
      - {when: Mm_hinge <= 0, formula: Vc_ceiling, clause: 4.2.1(2)②}
      - {formula: "min((0.16*lam*root_fck_Vc + 17.6*MPa*rho_w*2*M_hinge/l_clear*d/Mm_hinge)*bw*d, Vc_ceiling)", clause: Eq. 4.2-3}
    examples:
      - {given: {shear_method: simple, Pu: 400, Vc_simple: 140}, expect: 140}
      - {given: {shear_method: detailed, Pu: 400, Mm_hinge: -1, Vc_ceiling: 280}, expect: 280}
      - {given: {shear_method: detailed, Pu: 400, M_hinge: 150, l_clear: 3 m, Mm_hinge: 100, Vc_ceiling: 280, lam: 1, fck: 25, bw: 300, d: 500, As: 1500}, expect: 133.2}
  column.phiVn_hinge:
    title: {en: Design shear strength at the greatest spacing, ko: 최대 간격에서의 설계전단강도}
    <<: *of_shear
    symbol: phi V_n
    clause: Eq. 4.1-1, 4.1-2
    unit: kN
    formula: phi_shear*(Vc_hinge + Vs)
    examples: [{given: {Vc_hinge: 125, Vs: 275}, expect: 300}]
  column.Vs_end:
    title: {en: Shear strength of the hoops at the ends, ko: 단부 후프의 전단강도}
    <<: *of_shear
    symbol: V_s,end
    clause: Eq. 4.3-3
    unit: kN
    formula: min(Av*fyt_shear*d/s_end, Vs_max)
    examples:
      - {given: {Av: 400, fyt: 400, d: 500, s_end: 100, Vs_max: 900}, expect: 800}
      - {given: {Av: 400, fyt: 400, d: 500, s_end: 100, Vs_max: 700}, expect: 700}
  column.V_special:
    title: {en: Design shear in a special frame, ko: 특수모멘트골조의 설계전단력}
    symbol: V_e
    clause: 4.5.5(1)
    unit: kN
    cases:
      - {when: transverse_load, formula: 2*Mpr_end/l_clear + Vu}
      - {formula: "max(2*Mpr_end/l_clear, Vu)"}
    examples:
      - {given: {transverse_load: true, Mpr_end: 600, l_clear: 3 m, Vu: 50}, expect: 450}
      - {given: {transverse_load: false, Mpr_end: 600, l_clear: 3 m, Vu: 50}, expect: 400}
      - {given: {transverse_load: false, Mpr_end: 600, l_clear: 3 m, Vu: 420}, expect: 420}
  column.phiVn_special:
    title: {en: Lesser design shear strength of the ends and the middle, ko: 단부와 중앙부 중 작은 설계전단강도}
    symbol: phi V_n
    clause: 4.5.5(2)
    unit: kN
    cases:
      - {when: in_hoop_zone and Pu < Ag*fck/20, formula: "min(phi_shear*Vs_end, phiVn_hinge)", note: {en: The concrete of the hinge carries no shear., ko: 소성힌지 구간의 Vc는 0으로 봅니다.}}
      - {formula: phiVn_hinge}
    examples:
      - {given: {in_hoop_zone: true, Pu: 370, Ag: 250000, fck: 30, Vs_end: 400, phiVn_hinge: 380}, expect: 300}
      - {given: {in_hoop_zone: true, Pu: 375, Ag: 250000, fck: 30, Vs_end: 400, phiVn_hinge: 380}, expect: 380}

checks:
  column.special_shear:
    clause: 4.5.5
    when: quake_row
    otherwise: {en: no earthquake acts in these combinations, ko: 지진하중을 포함하지 않는 조합입니다}
    require: V_special <= phiVn_special
    not_checked: [{when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}]
    examples:
      - {given: {frame: special, quake_row: true, has_stirrups: true, V_special: 400, phiVn_special: 400}, expect: pass}
      - {given: {frame: special, quake_row: true, has_stirrups: true, V_special: 405, phiVn_special: 400}, expect: fail}
