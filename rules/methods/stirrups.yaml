# Shear as the concrete's part plus that of stirrups in a 45° truss.
options:
  shear_method:
    title: {en: Shear strength of the concrete, ko: 콘크리트 전단강도의 계산 방법}
    methods:
      simple: {en: Simple Vc, ko: Vc 간략식}
      detailed: {en: Detailed Vc, ko: Vc 상세식}

quantities:
  root_fck_Vc:
    title: {en: √fck for the concrete's shear strength, ko: 콘크리트 전단강도에 쓰는 √fck}
    symbol: f_root,c
    unit: MPa
    formula: root_fck
    examples: [{given: {root_fck: 8.4 MPa}, expect: 8.4 MPa}]
  x_shear:  # Distance of the critical section from the support
    cases:
      - {when: shear_at_face or wu < 0, formula: 0}
      - {formula: shear_distance}
    examples:
      - {given: {shear_at_face: false, wu: 30 kN/m, shear_distance: 540 mm}, expect: 540 mm}
      - {given: {shear_at_face: false, wu: -5 kN/m}, expect: 0}
  Mu:  # Factored moment
    evidence: mechanics
    unknown: {en: the moment that acts with the shear is not known, ko: 전단력과 함께 작용하는 휨모멘트를 알 수 없습니다}
    examples: [{expect: unknown}]
  M_shear:
    title: {en: Moment that acts with the shear, ko: 전단력과 동시에 작용하는 계수휨모멘트}
    symbol: M_u,V
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 120 kN*m}, expect: 120 kN*m}]
  shear_span_term:
    title: {en: Vu·d over the moment, ko: 휨모멘트에 대한 Vu·d의 비}
    symbol: r_V
    cases:
      - {when: Pu > 0 and given(Mm), formula: Vu*d/Mm}
      - {when: not given(M_shear), formula: 0, give: M, at_best: 1}
      - {when: Vu*d >= M_shear, formula: 1.0}
      - {formula: Vu*d/M_shear}
    examples: [{given: {Pu: 0, Vu: 100 kN, d: 500 mm, M_shear: 0}, expect: 1}, {given: {Pu: 10 kN, Vu: 100 kN, d: 500 mm, Mm: 25 kN*m}, expect: 2}]
  Vc:  # Shear strength of the concrete
    cases: &either_method
      - {when: shear_method == "detailed", formula: Vc_detailed}
      - {formula: Vc_simple}
    examples: [{given: {Vc_simple: 125 kN}, expect: 125 kN}]
  Vs_provided:
    title: {en: Shear strength of the stirrups before the cap, ko: 상한 적용 전 전단철근의 전단강도}
    unit: kN
    cases:
      - {when: Av_shear == 0, formula: 0}
      - {when: alpha == 90*deg, formula: Av*fyt_shear*d/s}
      - {formula: Av*fyt_shear*(sin(alpha) + cos(alpha))*d/s}
    examples: [{given: {alpha: 60 deg, Av: 254 mm2, d: 500 mm, s: 250 mm, Av_shear: 254 mm2, fyt_shear: 400 MPa}, expect: 277.6 kN}]
  Vs:
    title: {en: Shear strength of the stirrups, ko: 전단철근에 의한 전단강도}
    unit: kN
    formula: min(Vs_provided, Vs_max)
    examples: [{given: {Vs_provided: 800 kN, Vs_max: 675 kN}, expect: 675 kN}]
  phiVn:
    title: {en: Design shear strength, ko: 설계전단강도}
    symbol: phi V_n
    unit: kN
    formula: phi_shear*(Vc + Vs)
    examples: [{given: {Vc: 125 kN, Vs: 275 kN, phi_shear: 0.75}, expect: 300 kN}]
  phiVc:
    title: {en: Design shear strength without stirrups, ko: 전단철근이 없을 때의 설계전단강도}
    symbol: phi V_c
    unit: kN
    formula: phi_shear*Vc
    examples: [{given: {Vc: 100 kN, phi_shear: 0.75}, expect: 75 kN}]
  Vs_required:
    title: {en: Shear that the stirrups must carry, ko: 전단철근의 소요 전단강도}
    unit: kN
    formula: max(Vu/phi_shear - Vc, 0)
    examples: [{given: {Vu: 300 kN, Vc: 125 kN, phi_shear: 0.75}, expect: 275 kN}]
  Av_min:
    title: {en: Least stirrup area, ko: 최소 전단철근량}
    unit: mm2
    formula: v_min_stirrups*bw*s/fyt_shear
    examples: [{given: {bw: 400 mm, s: 200 mm, v_min_stirrups: 0.35 MPa, fyt_shear: 400 MPa}, expect: 70 mm2}]
  beam.M_shear:
    also: [slab]
    cases:
      - {when: given(station) and station == "outer_support" and C_moment == 0, formula: abs(wu)*x_detailed*(l_station - x_detailed)/2}
      - {when: given(station) and station == "root", formula: "abs(wu)*max(l_station - x_shear, 0)**2/2"}
      - {formula: Mu}
    examples:
      - {given: {station: outer_support, C_moment: 0, wu: 40 kN/m, x_detailed: 500 mm, l_station: 6 m}, expect: 55 kN*m}
      - {given: {station: root, wu: 40 kN/m, x_shear: 500 mm, l_station: 2.5 m}, expect: 80 kN*m}
  beam.Vc:
    cases: *either_method
    examples: [{given: {shear_method: detailed, Vc_detailed: 133 kN}, expect: 133 kN}]

checks:
  beam.shear:  # Shear strength
    require: Vu <= phiVn
    not_checked:
      - {when: is_deep, reason: {en: "a deep beam needs a nonlinear or strut-and-tie model; enter a simple span as a `deep_beam`", ko: "깊은보는 비선형 해석 또는 스트럿-타이 모델로 검토해야 합니다. 단순보는 `deep_beam`으로 입력하십시오"}}
    examples: [{given: {Vu: 301 kN, phiVn: 300 kN, is_deep: false}, expect: fail}, {given: {Vu: 300 kN, phiVn: 300 kN, is_deep: false}, expect: pass}]
  slab.shear:  # Shear strength
    require: Vu <= phiVc
    examples: [{given: {Vu: 76 kN, phiVc: 75 kN}, expect: fail}, {given: {Vu: 75 kN, phiVc: 75 kN}, expect: pass}]
  beam.min_stirrups:  # Least stirrups
    when: needs_stirrups
    otherwise: {en: the shear does not call for stirrups, ko: 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples:
      - {given: {needs_stirrups: true, Av_needed: 70 mm2, Av_shear: 0}, expect: fail}
      - {given: {needs_stirrups: true, Av_needed: 140 mm2, Av_shear: 142 mm2}, expect: pass}
      - {given: {needs_stirrups: true, Av_needed: 144 mm2, Av_shear: 142 mm2}, expect: fail}
  beam.stirrup_spacing:  # Stirrup spacing
    when: needs_stirrups and has_stirrups
    otherwise: {en: "the shear does not call for stirrups, or there are none", ko: 전단철근이 필요하지 않거나 배치되지 않았습니다}
    require: s <= s_max
    examples:
      - {given: {needs_stirrups: true, has_stirrups: true, s: 270 mm, s_max: 270 mm}, expect: pass}
      - {given: {needs_stirrups: true, has_stirrups: true, s: 275 mm, s_max: 270 mm}, expect: fail}
