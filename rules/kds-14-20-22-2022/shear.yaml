standard: KDS 14 20 22
version: "2022"
evidence: text

options:
  shear_method:
    title: {en: Shear strength of the concrete, ko: 콘크리트 전단강도의 계산 방법}
    clause: 4.2.1
    methods:
      simple: {en: Simple Vc, ko: Vc 간략식}
      detailed: {en: Detailed Vc, ko: Vc 상세식}

quantities:
  root_fck:
    title: {en: "√fck, with its cap", ko: 상한을 적용한 √fck}
    symbol: f_root
    clause: 4.1.1(4)
    unit: MPa
    formula: min(sqrt(fck*MPa), 8.4*MPa)
    examples: [{given: {fck: 25}, expect: 5}, {given: {fck: 81}, expect: 8.4}]
  root_fck_Vc:
    title: {en: √fck for the concrete's shear strength, ko: 콘크리트 전단강도에 쓰는 √fck}
    symbol: f_root,c
    clause: 4.1.1(4)
    unit: MPa
    formula: root_fck
    examples: [{given: {fck: 81}, expect: 8.4}]
  beam.root_fck_Vc:
    clause: 4.1.1(4)
    cases:
      - {when: root_fck == sqrt(fck*MPa), formula: root_fck}
      - when: has_stirrups and Av_shear >= Av_min
        formula: sqrt(fck*MPa)
        note: {en: The least stirrups lift the cap., ko: 최소 전단철근이 있어 상한을 적용하지 않습니다.}
      - {formula: root_fck}
    examples:
      - {given: {fck: 81, has_stirrups: true, Av_shear: 142, Av_min: 100}, expect: 9}
      - {given: {fck: 81, has_stirrups: false}, expect: 8.4}
  x_shear:
    title: {en: Distance of the critical section from the support, ko: 받침부 내면에서 전단 위험단면까지 거리}
    symbol: x_V
    clause: 4.1.1(5)
    unit: mm
    cases:
      - {when: shear_at_face or wu < 0, formula: 0}
      - {formula: d}
    examples: [{given: {shear_at_face: false, wu: 30, d: 540}, expect: 540}, {given: {shear_at_face: false, wu: -5}, expect: 0}]

  Vc_simple:
    title: {en: "Shear strength of the concrete, simple method", ko: 콘크리트의 전단강도 (간략식)}
    unit: kN
    cases:
      - {when: Pu == 0, formula: 1/6*lam*root_fck_Vc*bw*d, clause: Eq. 4.2-1}
      - {when: Pu > 0, formula: 1/6*(1 + Pu/(14*MPa*Ag))*lam*root_fck_Vc*bw*d, clause: Eq. 4.2-2}
      - {formula: "1/6*max(1 + Pu/(3.5*MPa*Ag), 0)*lam*root_fck_Vc*bw*d", clause: Eq. 4.2-6}
    examples:
      - {given: {Pu: 0, lam: 1, fck: 25, bw: 300, d: 500}, expect: 125}
      - {given: {Pu: 1400, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 187.5}
      - {given: {Pu: -350, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 62.5}
      - {given: {Pu: -900, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 0}
  Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    evidence: mechanics
    unit: kN*m
    unknown: {en: the moment that acts with the shear is not known, ko: 전단력과 함께 작용하는 휨모멘트를 알 수 없습니다}
    examples: [{expect: unknown}]
  M_shear:
    title: {en: Moment that acts with the shear, ko: 전단력과 동시에 작용하는 계수휨모멘트}
    symbol: M_u,V
    clause: 4.2.1(2)①
    unit: kN*m
    formula: Mu
    examples: [{given: {Mu: 120}, expect: 120}]
  beam.M_shear:
    clause: 4.2.1(2)①
    also: [slab]
    cases:
      - when: given(station) and station == "outer_support" and C_moment == 0
        formula: abs(wu)*x_detailed*(l_station - x_detailed)/2
      - when: given(station) and station == "root"
        formula: abs(wu)*max(l_station - x_shear, 0)**2/2
      - {formula: Mu}
    examples:
      - {given: {station: outer_support, C_moment: 0, wu: 40, x_detailed: 500, l_station: 6 m}, expect: 55}
      - {given: {station: root, wu: 40, x_shear: 500, l_station: 2.5 m}, expect: 80}
  x_detailed:
    title: {en: Distance from a free support at which the moment is taken, ko: 단순받침부에서 휨모멘트를 구하는 위치까지 거리}
    note:
      en: The critical section, or further in if the detailed Vc falls faster there than the shear.
      ko: 위험단면으로 하되, 상세식의 Vc가 전단력보다 빨리 줄어드는 구간에서는 그 끝으로 합니다.
    symbol: x_M
    clause: 4.2.1(2)①
    unit: mm
    formula: min((l_station - ln_station)/2 + max(x_shear, sqrt(phi_shear*17.6*MPa*As*d/abs(wu))), l_station/2)
    examples: [{given: {l_station: 6 m, ln_station: 5.6 m, x_shear: 500, As: 1000, d: 500, wu: 60}, expect: 700}]
  Mm:
    title: {en: Moment less the effect of compression, ko: 수정 휨모멘트}
    clause: Eq. 4.2-4
    unit: kN*m
    formula: M_shear - Pu*(4*h - d)/8
    examples: [{given: {Mu: 200, Pu: 400, h: 600, d: 540}, expect: 107}]
  Vc_ceiling:
    title: {en: Upper limit of the detailed method, ko: 상세식의 상한}
    symbol: V_c,max
    clause: Eq. 4.2-5
    unit: kN
    formula: 0.29*lam*root_fck_Vc*bw*d*sqrt(1 + Pu/(3.5*MPa*Ag))
    examples: [{given: {Pu: 2100, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 435}]
  shear_span_term:
    title: {en: Vu·d over the moment, ko: 휨모멘트에 대한 Vu·d의 비}
    symbol: r_V
    cases:
      - {when: Pu > 0 and given(Mm), formula: Vu*d/Mm, clause: 4.2.1(2)②}
      - {when: not given(M_shear), formula: 0, give: M, at_best: 1, clause: 4.2.1(2)①}
      - {when: Vu*d >= M_shear, formula: "1.0", clause: 4.2.1(2)①}
      - {formula: Vu*d/M_shear, clause: 4.2.1(2)①}
    examples: [{given: {Pu: 0, Vu: 100, d: 500, Mu: 0}, expect: 1}, {given: {Pu: 10, Vu: 100, d: 500, Mm: 25}, expect: 2}]
  Vc_detailed:
    title: {en: "Shear strength of the concrete, detailed method", ko: 콘크리트의 전단강도 (상세식)}
    unit: kN
    cases:
      - {when: Pu < 0, formula: Vc_simple, clause: 4.2.1(2)③}
      - {when: Pu > 0 and given(Mm) and Mm <= 0, formula: Vc_ceiling, clause: 4.2.1(2)②}
      - {formula: "min((0.16*lam*root_fck_Vc + 17.6*MPa*rho_w*shear_span_term)*bw*d, Vc_ceiling)", clause: Eq. 4.2-3}
    examples: [{given: {Pu: 0, Ag: 180000, h: 600, lam: 1, fck: 25, bw: 300, d: 500, As: 1500, Vu: 100, Mu: 100}, expect: 133.2}]
  Vc:
    title: {en: Shear strength of the concrete, ko: 콘크리트에 의한 전단강도}
    clause: 4.2.1(1)
    unit: kN
    cases: &either_method
      - {when: shear_method == "detailed", formula: Vc_detailed, clause: 4.2.1(2)}
      - {formula: Vc_simple}
    examples: [{given: {Vc_simple: 125}, expect: 125}]
  beam.Vc:
    clause: 4.2.1(1)
    cases: *either_method
    examples: [{given: {shear_method: detailed, Vc_detailed: 133}, expect: 133}]

  fyt_shear:
    title: {en: Yield strength of stirrups that counts, ko: 계산에 쓰는 전단철근 항복강도}
    symbol: f_ytd
    clause: 4.3.1(3)
    unit: MPa
    formula: min(fyt, 500*MPa)
    examples: [{given: {fyt: 600}, expect: 500}]
  Av_shear:
    title: {en: Stirrup area that counts, ko: 유효한 전단철근 단면적}
    symbol: A_v,eff
    clause: 4.3.1(2)①
    unit: mm2
    cases:
      - {when: has_stirrups and alpha >= 45*deg, formula: Av}
      - {formula: 0, note: {en: "There are no stirrups, or they lie too flat.", ko: 스터럽이 없거나 경사각이 너무 작습니다.}}
    examples: [{given: {has_stirrups: true, alpha: 30, Av: 142}, expect: 0}]
  Vs_max:
    title: {en: Greatest shear strength of the stirrups, ko: 전단철근에 의한 전단강도의 상한}
    clause: 4.3.4(9)
    unit: kN
    formula: 0.2*(1 - fck/(250*MPa))*fck*bw*d
    examples: [{given: {fck: 25, bw: 300, d: 500}, expect: 675}]
  Vs_provided:
    title: {en: Shear strength of the stirrups before the cap, ko: 상한 적용 전 전단철근의 전단강도}
    unit: kN
    cases:
      - {when: Av_shear == 0, formula: 0, clause: 4.3.4(1)}
      - {when: alpha == 90*deg, formula: Av*fyt_shear*d/s, clause: Eq. 4.3-3}
      - {formula: Av*fyt_shear*(sin(alpha) + cos(alpha))*d/s, clause: Eq. 4.3-4}
    examples: [{given: {has_stirrups: true, alpha: 60, Av: 254, fyt: 400, d: 500, s: 250}, expect: 277.6}]
  Vs:
    title: {en: Shear strength of the stirrups, ko: 전단철근에 의한 전단강도}
    clause: 4.3.4(9)
    unit: kN
    formula: min(Vs_provided, Vs_max)
    examples: [{given: {Vs_provided: 800, Vs_max: 675}, expect: 675}]
  phiVn:
    title: {en: Design shear strength, ko: 설계전단강도}
    symbol: phi V_n
    clause: Eq. 4.1-1, 4.1-2
    unit: kN
    formula: phi_shear*(Vc + Vs)
    examples: [{given: {Vc: 125, Vs: 275}, expect: 300}]
  phiVc:
    title: {en: Design shear strength without stirrups, ko: 전단철근이 없을 때의 설계전단강도}
    symbol: phi V_c
    clause: Eq. 4.1-1
    unit: kN
    formula: phi_shear*Vc
    examples: [{given: {Vc: 100}, expect: 75}]
  Vs_required:
    title: {en: Shear that the stirrups must carry, ko: 전단철근의 소요 전단강도}
    clause: 4.3.4(1)
    unit: kN
    formula: max(Vu/phi_shear - Vc, 0)
    examples: [{given: {Vu: 300, Vc: 125}, expect: 275}]
  V_design:
    title: {en: Shear that the stirrups are detailed for, ko: 전단철근 상세를 정하는 설계전단력}
    symbol: V_u,d
    clause: 4.3.3(1)
    unit: kN
    formula: Vu
    examples: [{given: {Vu: 300}, expect: 300}]
  Vs_design:
    title: {en: The stirrups' share of the design shear, ko: 설계전단력 중 전단철근의 부담분}
    symbol: V_s,d
    clause: 4.3.2(3)
    unit: kN
    cases:
      - {when: given(Vu) and V_design > Vu, formula: "max(V_design/phi_shear - Vc, 0)"}
      - {formula: Vs_required}
    examples: [{given: {Vu: 200, V_design: 300, Vc: 125}, expect: 275}]

  is_shallow:
    title: {en: The beam is shallow enough to go without least stirrups, ko: 최소 전단철근이 면제되는 얕은 보 여부}
    clause: 4.3.3(1)③
    formula: h <= 250*mm or (has_flange and h <= max(2.5*hf, bw/2))
    examples: [{given: {h: 400, has_flange: true, hf: 160, bw: 300}, expect: true}, {given: {h: 400, has_flange: false}, expect: false}]
  needs_stirrups:
    title: {en: Stirrups are needed, ko: 전단철근 필요 여부}
    clause: 4.3.3(1)
    formula: V_design > phi_shear*Vc/2 and (not is_shallow or V_design > phi_shear*Vc)
    examples:
      - {given: {Vu: 50, Vc: 125, is_shallow: false}, expect: true}
      - {given: {Vu: 50, Vc: 125, is_shallow: true}, expect: false}
      - {given: {Vu: 100, Vc: 125, is_shallow: true}, expect: true}
  s_vertical:
    title: {en: Largest spacing of vertical stirrups, ko: 수직 전단철근의 최대 간격}
    unit: mm
    cases:
      - {when: Vs_design > lam*root_fck/3*bw*d, formula: "min(d/4, 300*mm)", clause: 4.3.2(3)}
      - {formula: "min(d/2, 600*mm)", clause: 4.3.2(1)}
    examples:
      - {given: {d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 250}, expect: 250}
      - {given: {d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 251}, expect: 125}
  s_max:
    title: {en: Largest stirrup spacing, ko: 전단철근의 최대 간격}
    unit: mm
    cases:
      - {when: not has_stirrups or alpha == 90*deg, formula: s_vertical, clause: 4.3.2(1)}
      - {when: Vs_design > lam*root_fck/3*bw*d, formula: d*(1 + cot(alpha))/4, clause: 4.3.2(3)}
      - {formula: d*(1 + cot(alpha))/2, clause: 4.3.2(2)}
    examples: [{given: {has_stirrups: true, alpha: 45, d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 100}, expect: 500}]
  v_min_stirrups:
    title: {en: Stress that the least stirrups carry, ko: 최소 전단철근이 부담하는 응력}
    symbol: v_min
    clause: 4.3.3(3)
    unit: MPa
    formula: max(0.0625*root_fck, 0.35*MPa)
    examples: [{given: {fck: 25}, expect: 0.35}, {given: {fck: 64}, expect: 0.5}]
  Av_min:
    title: {en: Least stirrup area, ko: 최소 전단철근량}
    clause: Eq. 4.3-1
    unit: mm2
    formula: v_min_stirrups*bw*s/fyt_shear
    examples: [{given: {fck: 25, bw: 400, s: 200, fyt: 400}, expect: 70}]
  Av_needed:
    title: {en: Stirrup area to provide, ko: 필요한 전단철근량}
    clause: Eq. 4.3-1
    unit: mm2
    cases:
      - {when: has_stirrups, formula: Av_min}
      - {formula: "v_min_stirrups*bw*min(d/2, 600*mm)/fyt_shear", note: {en: At the largest spacing., ko: 최대 간격 기준}}
    examples: [{given: {has_stirrups: false, fck: 25, bw: 400, d: 400, fyt: 400}, expect: 70}]

checks:
  beam.shear:
    title: {en: Shear strength, ko: 전단강도}
    clause: 4.1.1
    primary: true
    require: Vu <= phiVn
    not_checked:
      - when: is_deep
        reason: {en: a deep beam needs a nonlinear or strut-and-tie model, ko: 깊은보는 비선형 해석 또는 스트럿-타이 모델로 검토해야 합니다}
    examples: [{given: {Vu: 301, Vc: 125, Vs: 275, h: 600}, expect: fail}, {given: {Vu: 300, Vc: 125, Vs: 275, h: 600}, expect: pass}]
  beam.deep_shear:
    title: {en: Greatest shear of a deep beam, ko: 깊은보의 최대 전단강도}
    clause: 4.7.1(3)
    only_if: is_deep
    require: Vu <= phi_shear*5*lam*root_fck/6*bw*d
    examples: [{given: {is_deep: true, Vu: 700, lam: 1, fck: 25, bw: 400, d: 500}, expect: fail}]
  slab.shear:
    title: {en: Shear strength, ko: 전단강도}
    clause: 4.1.1
    primary: true
    require: Vu <= phiVc
    examples: [{given: {Vu: 76, Vc: 100}, expect: fail}]
  beam.min_stirrups:
    title: {en: Least stirrups, ko: 최소 전단철근}
    clause: 4.3.3
    when: needs_stirrups
    otherwise: {en: the shear does not call for stirrups, ko: 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples: [{given: {needs_stirrups: true, has_stirrups: false, Av_needed: 70}, expect: fail}]
  beam.stirrup_spacing:
    title: {en: Stirrup spacing, ko: 전단철근 간격}
    clause: 4.3.2
    when: needs_stirrups and has_stirrups
    otherwise: {en: "the shear does not call for stirrups, or there are none", ko: 전단철근이 필요하지 않거나 배치되지 않았습니다}
    require: s <= s_max
    examples: [{given: {needs_stirrups: true, has_stirrups: true, s: 300, s_max: 270}, expect: fail}]

left_out:
  - {clause: "4.1.1(2), (3)", title: {en: Openings and haunches, ko: 개구부와 변단면의 영향}}
  - {clause: 4.3.4(5)-(8), members: [beam], title: {en: Bent-up bars, ko: 굽힘철근}}
  - {clause: "4.6", title: {en: Shear friction, ko: 전단마찰}}
  - {clause: "4.7", members: [beam], title: {en: Shear strength and web steel of deep beams, ko: 깊은보의 전단강도와 복부철근}}
  - {clause: "4.8", title: {en: Brackets and corbels, ko: 브래킷과 내민받침}}
