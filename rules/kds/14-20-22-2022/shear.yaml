standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  root_fck:  # √fck, with its cap
    clause: 4.1.1(4)
    formula: min(sqrt(fck*MPa), 8.4*MPa)
    examples: [{given: {fck: 25}, expect: 5}, {given: {fck: 81}, expect: 8.4}]
  beam.root_fck_Vc:  # √fck for the concrete's shear strength
    clause: 4.1.1(4)
    cases:
      - {when: root_fck == sqrt(fck*MPa), formula: root_fck}
      - when: has_stirrups and Av_shear >= Av_min
        formula: sqrt(fck*MPa)
        note: {en: The least stirrups lift the cap., ko: 최소 전단철근이 있어 상한을 적용하지 않습니다.}
      - {formula: root_fck}
    examples: [{given: {fck: 81, has_stirrups: true, Av_shear: 142, Av_min: 100}, expect: 9}, {given: {fck: 81, has_stirrups: false}, expect: 8.4}]
  shear_distance:  # Distance from a support within which the shear need not be taken
    clause: 4.1.1(5)
    formula: d
    examples: [{given: {d: 540}, expect: 540}]

  Vc_simple:  # Shear strength of the concrete, simple method
    cases:
      - {when: Pu == 0, formula: 1/6*lam*root_fck_Vc*bw*d, clause: Eq. 4.2-1}
      - {when: Pu > 0, formula: 1/6*(1 + Pu/(14*MPa*Ag))*lam*root_fck_Vc*bw*d, clause: Eq. 4.2-2}
      - {formula: "1/6*max(1 + Pu/(3.5*MPa*Ag), 0)*lam*root_fck_Vc*bw*d", clause: Eq. 4.2-6}
    examples:
      - {given: {Pu: 0, lam: 1, fck: 25, bw: 300, d: 500}, expect: 125}
      - {given: {Pu: 1400, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 187.5}
      - {given: {Pu: -350, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 62.5}
      - {given: {Pu: -900, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 0}
  x_detailed:  # Distance from a free support at which the moment is taken
    note:
      en: The critical section, or further in if the detailed Vc falls faster there than the shear.
      ko: 위험단면으로 하되, 상세식의 Vc가 전단력보다 빨리 줄어드는 구간에서는 그 끝으로 합니다.
    clause: 4.2.1(2)①
    formula: min((l_station - ln_station)/2 + max(x_shear, sqrt(phi_shear*17.6*MPa*As*d/abs(wu))), l_station/2)
    examples:
      - {given: {l_station: 6 m, ln_station: 5.6 m, x_shear: 500, As: 1000, d: 500, wu: 60}, expect: 700}
      - {given: {l_station: 6 m, ln_station: 5.6 m, x_shear: 500, As: 3000, d: 500, wu: 22}, expect: 1148.7}
      - {given: {l_station: 6 m, ln_station: 5.6 m, x_shear: 500, As: 3000, d: 500, wu: 1}, expect: 3000}
  Mm:  # Moment less the effect of compression
    clause: Eq. 4.2-4
    formula: M_shear - Pu*(4*h - d)/8
    examples: [{given: {Mu: 200, Pu: 400, h: 600, d: 540}, expect: 107}]
  Vc_ceiling:  # Upper limit of the detailed method
    clause: Eq. 4.2-5
    formula: 0.29*lam*root_fck_Vc*bw*d*sqrt(1 + Pu/(3.5*MPa*Ag))
    examples: [{given: {Pu: 2100, Ag: 200000, lam: 1, fck: 25, bw: 300, d: 500}, expect: 435}]
  Vc_detailed:  # Shear strength of the concrete, detailed method
    cases:
      - {when: Pu < 0, formula: Vc_simple, clause: 4.2.1(2)③}
      - {when: Pu > 0 and given(Mm) and Mm <= 0, formula: Vc_ceiling, clause: 4.2.1(2)②}
      - {formula: "min((0.16*lam*root_fck_Vc + 17.6*MPa*rho_w*shear_span_term)*bw*d, Vc_ceiling)", clause: Eq. 4.2-3}
    examples:
      - {given: {Pu: 0, Ag: 180000, h: 600, lam: 1, fck: 25, bw: 300, d: 500, As: 1500, Vu: 100, Mu: 100}, expect: 133.2}
      - {given: {Pu: -100, Vc_simple: 90}, expect: 90}
      - {given: {Pu: 900, Mm: -5, Vc_ceiling: 300}, expect: 300}

  fyt_shear:  # Yield strength of stirrups that counts
    clause: 4.3.1(3)
    formula: min(fyt, 500*MPa)
    examples: [{given: {fyt: 600}, expect: 500}]
  Av_shear:  # Stirrup area that counts
    clause: 4.3.1(2)①
    cases:
      - {when: has_stirrups and alpha >= 45*deg, formula: Av}
      - {formula: 0, note: {en: "There are no stirrups, or they lie too flat.", ko: 스터럽이 없거나 경사각이 너무 작습니다.}}
    examples: [{given: {has_stirrups: true, alpha: 30, Av: 142}, expect: 0}, {given: {has_stirrups: true, alpha: 45, Av: 142}, expect: 142}]
  Vs_max:  # Greatest shear strength of the stirrups
    clause: 4.3.4(9)
    formula: 0.2*(1 - fck/(250*MPa))*fck*bw*d
    examples: [{given: {fck: 25, bw: 300, d: 500}, expect: 675}]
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

  is_shallow:  # The beam is shallow enough to go without least stirrups
    clause: 4.3.3(1)③
    formula: h <= 250*mm or (has_flange and h <= max(2.5*hf, bw/2))
    examples:
      - {given: {h: 400, has_flange: true, hf: 160, bw: 300}, expect: true}
      - {given: {h: 400, has_flange: false}, expect: false}
      - {given: {h: 245, has_flange: false}, expect: true}
      - {given: {h: 255, has_flange: false}, expect: false}
      - {given: {h: 410, has_flange: true, hf: 160, bw: 300}, expect: false}
      - {given: {h: 400, has_flange: true, hf: 100, bw: 800}, expect: true}
  needs_stirrups:  # Stirrups are needed
    clause: 4.3.3(1)
    formula: V_design > phi_shear*Vc/2 and (not is_shallow or V_design > phi_shear*Vc)
    examples:
      - {given: {Vu: 50, Vc: 125, is_shallow: false}, expect: true}
      - {given: {Vu: 50, Vc: 125, is_shallow: true}, expect: false}
      - {given: {Vu: 100, Vc: 125, is_shallow: true}, expect: true}
      - {given: {Vu: 46, Vc: 125, is_shallow: false}, expect: false}
  s_vertical:  # Largest spacing of vertical stirrups
    cases:
      - {when: Vs_design > lam*root_fck/3*bw*d, formula: "min(d/4, 300*mm)", clause: 4.3.2(3)}
      - {formula: "min(d/2, 600*mm)", clause: 4.3.2(1)}
    examples:
      - {given: {d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 250}, expect: 250}
      - {given: {d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 251}, expect: 125}
      - {given: {d: 1400, bw: 300, fck: 25, lam: 1, Vs_required: 800}, expect: 300}
  s_max:  # Largest stirrup spacing
    cases:
      - {when: not has_stirrups or alpha == 90*deg, formula: s_vertical, clause: 4.3.2(1)}
      - {when: Vs_design > lam*root_fck/3*bw*d, formula: d*(1 + cot(alpha))/4, clause: 4.3.2(3)}
      - {formula: d*(1 + cot(alpha))/2, clause: 4.3.2(2)}
    examples:
      - {given: {has_stirrups: true, alpha: 45, d: 500, bw: 300, fck: 25, lam: 1, Vs_required: 100}, expect: 500}
      - {given: {has_stirrups: true, bw: 300, fck: 25, lam: 1, alpha: 45, d: 500, Vs_required: 245}, expect: 500}
      - {given: {has_stirrups: true, bw: 300, fck: 25, lam: 1, alpha: 45, d: 500, Vs_required: 255}, expect: 250}
      - {given: {has_stirrups: true, bw: 300, fck: 25, lam: 1, alpha: 90, d: 1400, Vs_required: 100}, expect: 600}
  v_min_stirrups:  # Stress that the least stirrups carry
    clause: 4.3.3(3)
    formula: max(0.0625*root_fck, 0.35*MPa)
    examples: [{given: {fck: 25}, expect: 0.35}, {given: {fck: 64}, expect: 0.5}]
  Av_needed:  # Stirrup area to provide
    clause: Eq. 4.3-1
    cases:
      - {when: has_stirrups, formula: Av_min}
      - {formula: "v_min_stirrups*bw*min(d/2, 600*mm)/fyt_shear", note: {en: At the largest spacing., ko: 최대 간격 기준}}
    examples:
      - {given: {has_stirrups: false, fck: 25, bw: 400, d: 400, fyt: 400}, expect: 70}
      - {given: {has_stirrups: false, fck: 25, bw: 400, d: 1400, fyt: 400}, expect: 210}

checks:
  beam.deep_shear:  # Greatest shear of a deep beam
    clause: 4.7.1(3)
    only_if: is_deep
    require: Vu <= phi_shear*5*lam*root_fck/6*bw*d
    examples:
      - {given: {is_deep: true, Vu: 620, lam: 1, fck: 25, bw: 400, d: 500}, expect: pass}
      - {given: {is_deep: true, Vu: 630, lam: 1, fck: 25, bw: 400, d: 500}, expect: fail}

takes:
  - from: methods/stirrups.yaml
    rules:
      shear_method: 4.2.1  # Shear strength of the concrete
      root_fck_Vc: 4.1.1(4)  # √fck for the concrete's shear strength
      x_shear: 4.1.1(5)  # Distance of the critical section from the support
      Mu: {}  # Factored moment
      M_shear: 4.2.1(2)①  # Moment that acts with the shear
      beam.M_shear: 4.2.1(2)①  # Moment that acts with the shear
      shear_span_term: {cases: [4.2.1(2)②, 4.2.1(2)①, 4.2.1(2)①, 4.2.1(2)①]}  # Vu·d over the moment
      Vc: {clause: 4.2.1(1), cases: [4.2.1(2), 4.2.1(1)]}  # Shear strength of the concrete
      beam.Vc: {clause: 4.2.1(1), cases: [4.2.1(2), 4.2.1(1)]}  # Shear strength of the concrete
      Vs_provided: {cases: [4.3.4(1), Eq. 4.3-3, Eq. 4.3-4]}  # Shear strength of the stirrups before the cap
      Vs: 4.3.4(9)  # Shear strength of the stirrups
      phiVn: Eq. 4.1-1, 4.1-2  # Design shear strength
      phiVc: Eq. 4.1-1  # Design shear strength without stirrups
      Vs_required: 4.3.4(1)  # Shear that the stirrups must carry
      Av_min: Eq. 4.3-1  # Least stirrup area
      beam.shear: 4.1.1  # Shear strength
      slab.shear: 4.1.1  # Shear strength
      beam.min_stirrups: 4.3.3  # Least stirrups
      beam.stirrup_spacing: 4.3.2  # Stirrup spacing

left_out:
  - {clause: "4.1.1(2), (3)", title: {en: Openings and haunches, ko: 개구부와 변단면의 영향}}
  - {clause: 4.3.4(5)-(8), members: [beam], title: {en: Bent-up bars, ko: 굽힘철근}}
  - {clause: "4.7", members: [beam], title: {en: Shear strength and web steel of deep beams, ko: 깊은보의 전단강도와 복부철근}}
