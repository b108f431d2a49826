standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  root_fck:
    title: {en: "√f'c, with its cap", ko: 상한을 적용한 √f'c}
    formula: min(sqrt(fck*psi), 100*psi)
    examples: [{given: {fck: 12100}, expect: 100}]
  beam.root_fck_Vc:
    title: &root_for_shear {en: √f'c for the concrete's shear strength, ko: 콘크리트 전단강도에 쓰는 √f'c}
    cases:
      - {when: root_fck < sqrt(fck*psi) and has_least_stirrups, formula: sqrt(fck*psi)}
      - {formula: root_fck}
    examples: [{given: {fck: 12100, has_least_stirrups: true}, expect: 110}]
  shear_distance:  # Distance from a support within which the shear need not be taken
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    formula: d
    examples: [{given: {d: 21}, expect: 21}]
  Vc:  # Shear strength of the concrete
    clause: Table 22.5.5.1
    cases:
      - {when: Pu == 0, formula: "min(vc_one_way, 5*lam*root_fck_Vc)*bw*d"}
      - {formula: "min(max(vc_one_way + min(Pu/(6*Ag), 0.05*fck), 0), 5*lam*root_fck_Vc)*bw*d"}
    examples: [{given: {Pu: 0, vc_one_way: 140, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 28}]
  fyt_shear:  # Yield strength of stirrups that counts
    clause: Table 20.2.2.4(a)
    formula: min(fyt, 60000*psi)
    examples: [{given: {fyt: 80000}, expect: 60000}]
  Av_shear:  # Stirrup area that counts
    clause: 9.6.3.1
    cases:
      - {when: has_stirrups and alpha >= 45*deg, formula: Av}
      - {formula: 0, note: {en: "There are no stirrups, or they lie too flat.", ko: 스터럽이 없거나 경사각이 너무 작습니다.}}
    examples:
      - {given: {has_stirrups: true, alpha: 44, Av: 0.22}, expect: 0}
      - {given: {has_stirrups: true, alpha: 45, Av: 0.22}, expect: 0.22}
  Vs_max:  # Greatest shear strength of the stirrups
    clause: 22.5.1.2
    formula: 8*root_fck*bw*d
    examples: [{given: {fck: 4900, bw: 10, d: 20}, expect: 112}]
  is_shallow:  # The beam is shallow enough to go without least stirrups
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    formula: h <= 10*inch or (has_flange and h <= min(max(2.5*hf, bw/2), 24*inch))
    examples:
      - {given: {h: 10}, expect: true}
      - {given: {h: 10.1, has_flange: false}, expect: false}
  needs_stirrups:  # Stirrups are needed
    clause: 9.6.3.1
    formula: Vu > phi_shear*Vc or (not is_shallow and Vu > phi_shear*lam*root_fck*bw*d)
    examples: [{given: {Vu: 11.2, Vc: 1000, is_shallow: false, lam: 1, fck: 4900, bw: 10, d: 20}, expect: true}]
  s_vertical:  # Largest spacing of vertical stirrups
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/4, 12*inch)"}
      - {formula: "min(d/2, 24*inch)"}
    examples:
      - {given: {close_stirrups: false, d: 60}, expect: 24}
      - {given: {close_stirrups: true, d: 60}, expect: 12}
      - {given: {close_stirrups: true, d: 20}, expect: 5}
  s_max:  # Largest stirrup spacing
    note: {en: Inclined stirrups get no wider spacing., ko: 경사스터럽에도 같은 간격을 적용합니다.}
    clause: Table 9.7.6.2.2
    formula: s_vertical
    examples: [{given: {s_vertical: 10}, expect: 10}]
  v_min_stirrups:  # Stress that the least stirrups carry
    clause: Table 9.6.3.4
    formula: max(0.75*sqrt(fck*psi), 50*psi)
    examples: [{given: {fck: 10000}, expect: 75}]
  Av_needed:  # Stirrup area to provide
    clause: 9.6.3.1
    cases:
      - {when: has_stirrups, formula: Av_min}
      - {formula: "v_min_stirrups*bw*min(d/2, 24*inch)/fyt_shear", note: {en: At the largest spacing., ko: 최대 간격 기준}}
    examples: [{given: {has_stirrups: false, bw: 12, d: 60, v_min_stirrups: 50, fyt_shear: 60000}, expect: 0.24}]
  has_least_stirrups:
    title: {en: The least stirrups are provided, ko: 최소 전단철근의 배치 여부}
    clause: Table 22.5.5.1
    formula: "false"
    examples: [{expect: false}]
  lambda_s:
    title: {en: Size factor, ko: 크기효과 계수}
    clause: 22.5.5.1.3
    formula: min(sqrt(2/(1 + d/(10*inch))), 1)
    examples: [{given: {d: 70}, expect: 0.5}]
  vc_one_way:
    title: {en: "Shear stress that the concrete carries, before axial force", ko: 축력 고려 전 콘크리트의 전단응력강도}
    symbol: v_c0
    clause: Table 22.5.5.1
    unit: MPa
    cases:
      - {when: not has_least_stirrups, formula: 8*lambda_s*lam*cbrt(rho_w)*root_fck_Vc}
      - {when: shear_method == "detailed", formula: "max(2, 8*cbrt(rho_w))*lam*root_fck_Vc"}
      - {formula: 2*lam*root_fck_Vc}
    examples: [{given: {has_least_stirrups: false, lambda_s: 1, lam: 1, rho_w: 0.008, fck: 4900}, expect: 112}]
  close_stirrups:
    title: {en: The shear halves the spacing, ko: 전단철근 간격을 절반으로 줄이는지 여부}
    clause: Table 9.7.6.2.2
    formula: Vs_required > 4*root_fck*bw*d
    examples: [{given: {Vs_required: 56.56, fck: 4900, bw: 10, d: 20}, expect: true}]
  s_across_max:
    title: {en: Largest spacing of legs across the width, ko: 폭 방향 가닥의 최대 간격}
    symbol: s_w,max
    clause: Table 9.7.6.2.2
    unit: mm
    cases:
      - {when: close_stirrups, formula: "min(d/2, 12*inch)"}
      - {formula: "min(d, 24*inch)"}
    examples:
      - {given: {close_stirrups: false, d: 60}, expect: 24}
      - {given: {close_stirrups: true, d: 60}, expect: 12}
      - {given: {close_stirrups: true, d: 20}, expect: 10}
  beam.has_least_stirrups:
    clause: Table 22.5.5.1
    also: [column]
    formula: has_stirrups and Av_shear >= Av_min
    examples: [{given: {has_stirrups: true, Av_shear: 0.22, Av_min: 0.1}, expect: true}]
  column.needs_stirrups:
    <<: *recalled
    formula: Vu > phi_shear*Vc/2
    examples: [{given: {Vu: 40, Vc: 100}, expect: true}]

checks:
  beam.deep_shear:  # Greatest shear of a deep beam
    clause: 9.9.2
    require: Vu <= phi_shear*10*root_psi*bw*d
    examples:
      - {given: {is_deep: true, Vu: 105, fck: 4900, bw: 10, d: 20}, expect: pass}
      - {given: {is_deep: true, Vu: 106, fck: 4900, bw: 10, d: 20}, expect: fail}
  beam.leg_spacing:
    title: {en: Spacing of stirrup legs across the width, ko: 폭 방향의 스터럽 가닥 간격}
    clause: Table 9.7.6.2.2
    when: needs_stirrups and has_stirrups
    otherwise: {en: "the shear does not call for stirrups, or there are none", ko: 전단철근이 필요하지 않거나 배치되지 않았습니다}
    require: (b - 2*cover - ds)/max(legs - 1, 1) <= s_across_max
    examples:
      - {given: {needs_stirrups: true, has_stirrups: true, cover: 1.5, ds: 0.5, legs: 2, s_across_max: 24, b: 27.5}, expect: pass}
      - {given: {needs_stirrups: true, has_stirrups: true, cover: 1.5, ds: 0.5, legs: 2, s_across_max: 24, b: 27.8}, expect: fail}

takes:
  - from: methods/stirrups.yaml
    rules:
      - Mu  # Factored moment
      - Vs: 22.5.1.2  # Shear strength of the stirrups
      - Av_min: Table 9.6.3.4  # Least stirrup area
      - beam.shear: 22.5.1.2  # Shear strength
      - beam.min_stirrups: 9.6.3.1  # Least stirrups
      - beam.stirrup_spacing: Table 9.7.6.2.2  # Stirrup spacing
      - slab.shear: "7.5, 22.5"  # Shear strength
  - from: methods/stirrups.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - shear_method  # Shear strength of the concrete
  - from: methods/stirrups.yaml
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    rules:
      - root_fck_Vc: {title: *root_for_shear}
      - x_shear  # Distance of the critical section from the support
      - Vs_provided  # Shear strength of the stirrups before the cap
      - phiVn  # Design shear strength
      - phiVc  # Design shear strength without stirrups
      - Vs_required  # Shear that the stirrups must carry
