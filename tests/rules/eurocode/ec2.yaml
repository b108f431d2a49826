# A few rules of Eurocode 2 with its recommended values, to show that a code of another family needs YAML alone.
# They are written from general knowledge, for tests only.
id: ec2
title: Eurocode 2, in part
standard: EN 1992-1-1
evidence: unconfirmed
source: General knowledge of the code, with no source at hand
rules: [interface, mechanics, methods/service-loads.yaml]
case_names: {G: D, Q: L}

combinations:
  ULS: {standard: EN 1990, clause: Eq. 6.10, formula: "either(1.35, 1.0)*G + 1.5*Q"}

takes:
  - from: methods/flexure.yaml
    rules: [phiMn0, phiMn, slab.flexure]
  - from: methods/punching.yaml
    rules: [footing.punching]

quantities:
  fcd: {title: Design strength of the concrete, unit: MPa, formula: fck/1.5}
  f_yield: fy/1.15
  Es: 200000*MPa
  phi: 1
  eps_cu:
    cases: [{when: fck <= 50*MPa, formula: 0.0035}, {unknown: the block is for strengths up to 50 MPa}]
  f_peak: fcd
  eps_start: (1 - 0.8)*eps_cu
  eps_peak: eps_start
  curve_power: 1
  eps_squash: 0.00175
  bf:
    cases: [{when: not has_flange, formula: b}, {unknown: flanges are not covered}]
  x_shear: d

  z: {title: Lever arm, unit: mm, formula: 0.9*d}
  cot_theta: {title: Slope of the struts, formula: 2.5}
  VRd:
    title: Resistance of the stirrups or the struts
    unit: kN
    formula: min(Av/s*z*fyt/1.15*cot_theta, bw*z*0.6*(1 - fck/(250*MPa))*fcd/(cot_theta + 1/cot_theta))

  punching_offset: 2*d
  bo: {title: Control perimeter, unit: mm, formula: 2*(cx + cy) + 2*pi*punching_offset}
  A_relief: cx*cy + 2*(cx + cy)*punching_offset + pi*punching_offset**2
  k_depth: {title: Size factor, formula: "min(1 + sqrt(200*mm/d), 2)"}
  vc: max(0.18/1.5*k_depth*cbrt(100*min(rho_pad, 0.02)*fck/MPa), 0.035*k_depth**1.5*sqrt(fck/MPa))*MPa
  phiVc_punching: {title: Punching resistance, unit: kN, formula: vc*bo*d}

checks:
  beam.flexure:
    require: Mu <= phiMn
    not_checked: [{when: Pu != 0, reason: axial force is not covered}]
  beam.shear:
    require: Vu <= VRd
