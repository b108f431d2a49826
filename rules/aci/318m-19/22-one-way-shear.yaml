standard: ACI 318M-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  root_fck:  # √fck, with its cap
    replaces: true
    formula: min(sqrt(fck*MPa), 8.3*MPa)
    examples: [{given: {fck: 81}, expect: 8.3}]
  beam.root_fck_Vc:  # √fck for the concrete's shear strength
    replaces: true
    cases:
      - {when: root_fck < sqrt(fck*MPa) and has_least_stirrups, formula: sqrt(fck*MPa)}
      - {formula: root_fck}
    examples: [{given: {fck: 81, has_least_stirrups: true}, expect: 9}]
  Vc:  # Shear strength of the concrete
    replaces: true
    clause: Table 22.5.5.1
    cases:
      - {when: Pu == 0, formula: "min(vc_one_way, 0.42*lam*root_fck_Vc)*bw*d"}
      - {formula: "min(max(vc_one_way + min(Pu/(6*Ag), 0.05*fck), 0), 0.42*lam*root_fck_Vc)*bw*d"}
    examples: [{given: {Pu: 0, vc_one_way: 1, lam: 1, fck: 25, bw: 250, d: 400}, expect: 100}]
  fyt_shear:  # Yield strength of stirrups that counts
    replaces: true
    clause: Table 20.2.2.4(a)
    formula: min(fyt, 420*MPa)
    examples: [{given: {fyt: 550}, expect: 420}]
  Vs_max:  # Greatest shear strength of the stirrups
    replaces: true
    clause: 22.5.1.2
    formula: 0.66*root_fck*bw*d
    examples: [{given: {fck: 25, bw: 250, d: 400}, expect: 330}]
  is_shallow:  # The beam is shallow enough to go without least stirrups
    replaces: true
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    formula: h <= 250*mm or (has_flange and h <= min(max(2.5*hf, bw/2), 600*mm))
    examples: [{given: {h: 240 mm}, expect: true}]
  needs_stirrups:  # Stirrups are needed
    replaces: true
    clause: 9.6.3.1
    formula: Vu > phi_shear*Vc or (not is_shallow and Vu > phi_shear*0.083*lam*root_fck*bw*d)
    examples: [{given: {Vu: 33.2, Vc: 1000, is_shallow: false, lam: 1, fck: 25, bw: 250, d: 400}, expect: true}]
  s_vertical:  # Largest spacing of vertical stirrups
    replaces: true
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/4, 300*mm)"}
      - {formula: "min(d/2, 600*mm)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 600}]
  v_min_stirrups:  # Stress that the least stirrups carry
    replaces: true
    clause: Table 9.6.3.4
    formula: max(0.062*sqrt(fck*MPa), 0.35*MPa)
    examples: [{given: {fck: 64}, expect: 0.496}]
  Av_needed:  # Stirrup area to provide
    replaces: true
    clause: 9.6.3.1
    cases:
      - {when: has_stirrups, formula: Av_min}
      - {formula: "v_min_stirrups*bw*min(d/2, 600*mm)/fyt_shear", note: {en: At the largest spacing., ko: 최대 간격 기준}}
    examples: [{given: {has_stirrups: false, bw: 400, d: 1500, v_min_stirrups: 0.35, fyt_shear: 420}, expect: 200}]
  lambda_s:  # Size factor
    replaces: true
    clause: 22.5.5.1.3
    formula: min(sqrt(2/(1 + 0.004*d/mm)), 1)
    examples: [{given: {d: 1750}, expect: 0.5}]
  vc_one_way:  # Shear stress that the concrete carries, before axial force
    replaces: true
    clause: Table 22.5.5.1
    cases:
      - {when: not has_least_stirrups, formula: 0.66*lambda_s*lam*cbrt(rho_w)*root_fck_Vc}
      - {when: shear_method == "detailed", formula: "max(0.17, 0.66*cbrt(rho_w))*lam*root_fck_Vc"}
      - {formula: 0.17*lam*root_fck_Vc}
    examples: [{given: {has_least_stirrups: false, lambda_s: 1, lam: 1, rho_w: 0.008, fck: 25}, expect: 0.66}]
  close_stirrups:  # The shear halves the spacing
    replaces: true
    clause: Table 9.7.6.2.2
    formula: Vs_required > 0.33*root_fck*bw*d
    examples: [{given: {Vs_required: 166.65, fck: 25, bw: 250, d: 400}, expect: true}]
  s_across_max:  # Largest spacing of legs across the width
    replaces: true
    clause: Table 9.7.6.2.2
    cases:
      - {when: close_stirrups, formula: "min(d/2, 300*mm)"}
      - {formula: "min(d, 600*mm)"}
    examples: [{given: {close_stirrups: false, d: 2 m}, expect: 600}]
