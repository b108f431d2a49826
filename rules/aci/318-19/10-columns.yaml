standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  P0:  # Nominal strength in concentric compression
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= 80000*psi, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: "0.85*fck*(Ag - Ast) + min(fy, 80000*psi)*Ast"}
    examples:
      - {given: {fck: 4000, Ag: 404, Ast: 4, fy: 60000}, expect: 1600}
      - {given: {fck: 4000, Ag: 404, Ast: 4, fy: 100000}, expect: 1680}
  phiPn_max:  # Greatest design axial strength
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    cases:
      - {when: has_spiral, formula: 0.85*phi_compression*P0}
      - {formula: 0.80*phi_compression*P0}
    examples:
      - {given: {has_spiral: false, P0: 1000}, expect: 520}
      - {given: {has_spiral: true, phi_compression: 0.75, P0: 1000}, expect: 637.5}
  bar_count_min:  # Least number of bars
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    cases:
      - {when: has_spiral, formula: 6}
      - {formula: 4}
    examples: [{given: {has_spiral: true}, expect: 6}]
  fyt_spiral_max:  # Highest yield strength of a spiral
    clause: Table 20.2.2.4(a)
    formula: 100000*psi
    examples: [{expect: 100000}]
  rho_spiral_min:  # Least spiral ratio
    clause: 25.7.3
    formula: 0.45*(Ag/(pi*D_core**2/4) - 1)*fck/min(fyt, fyt_spiral_max)
    examples: [{given: {Ag: 490.87, D_core: 20, fck: 4000, fyt: 60000}, expect: 0.016875}]
  column.d:  # Effective depth
    <<: *recalled
    cases:
      - {when: is_circular, formula: 0.8*h}
      - {when: has_spiral, formula: 0.8*form_width, note: {en: As for the circle that the spiral fits., ko: 나선철근에 외접하는 원형 단면과 같게 봅니다.}}
      - {formula: d_bars, evidence: mechanics}
    examples: [{given: {is_circular: true, h: 25}, expect: 20}]
  column.Av_cross:
    title: {en: Area of the tie legs in the other direction, ko: 다른 방향의 띠철근 단면적}
    symbol: A_v,o
    evidence: mechanics
    unit: mm2
    cases:
      - {when: not given(anchor_bars_cross), formula: legs_cross*A_leg}
      - {when: legs_cross_given, formula: "min(legs_cross, anchor_bars_cross)*A_leg"}
      - {formula: legs_cross*A_leg, give: ties.legs, at_best: anchor_bars_cross*A_leg}
    examples: [{given: {legs_cross: 4, legs_cross_given: true, anchor_bars_cross: 3, A_leg: 0.2}, expect: 0.6}]
  column.vs_cross:
    title: {en: Shear stress that the ties carry in the other direction, ko: 다른 방향의 띠철근 전단응력강도}
    symbol: v_s,o
    clause: "22.5"
    unit: MPa
    cases: [{when: has_stirrups, formula: Av_cross*fyt_shear/(h_shear*s)}, {formula: 0}]
    examples: [{given: {has_stirrups: true, Av_cross: 0.4, fyt: 60000, h_shear: 20, s: 10}, expect: 120}]
  column.vc_cross:
    title: {en: Shear stress that the concrete carries in the other direction, ko: 다른 방향의 콘크리트 전단응력강도}
    symbol: v_c,o
    unit: MPa
    clause: Table 22.5.5.1
    cases:
      - when: not has_stirrups or Av_cross < v_min_stirrups*h_shear*s/fyt_shear
        formula: 8*min(sqrt(2/(1 + d_cross/(10*inch))), 1)*lam*cbrt(As_cross/(h_shear*d_cross))*root_fck
      - {when: shear_method == "detailed", formula: "max(2, 8*cbrt(As_cross/(h_shear*d_cross)))*lam*root_fck"}
      - {formula: 2*lam*root_fck}
    examples:
      - {given: {has_stirrups: true, Av_cross: 0.4, h_shear: 20, s: 10, fyt: 60000, lam: 1, fck: 4900}, expect: 140}
      - {given: {has_stirrups: false, As_cross: 1.6, h_shear: 20, d_cross: 10, lam: 1, fck: 4900}, expect: 112}
  column.phiVn_cross:
    title: {en: Design shear strength in the other direction, ko: 다른 방향의 설계전단강도}
    symbol: phi V_n,o
    unit: kN
    clause: Table 22.5.5.1
    formula: phi_shear*(min(max(vc_cross + min(Pu/(6*Ag), 0.05*fck), 0), 5*lam*root_fck) + min(vs_cross, 8*root_fck))*h_shear*d_cross
    examples: [{given: {vc_cross: 140, vs_cross: 120, Pu: 96, Ag: 400, lam: 1, fck: 4900, h_shear: 20, d_cross: 20}, expect: 90}]

checks:
  column.min_steel:  # Least longitudinal steel
    clause: 10.6.1.1
    require: rho_g >= 0.01
    examples:
      - {given: {rho_g: 0.01}, expect: pass}
      - {given: {rho_g: 0.0098}, expect: fail}
  column.max_steel:  # Greatest longitudinal steel
    clause: 10.6.1.1
    require: rho_g <= 0.08
    examples:
      - {given: {rho_g: 0.08}, expect: pass}
      - {given: {rho_g: 0.081}, expect: fail}
  column.two_way_shear:
    title: {en: Shear along both axes of a rectangle, ko: 직사각형 단면의 2방향 전단}
    clause: 22.5.1
    for: direction
    only_if: is_x and not is_circular and V_across != 0 and Vu > 0.5*phiVn
    when: abs(V_across) > 0.5*phiVn_cross
    otherwise: {en: the shear along one axis is at most half its strength, ko: 한 방향의 전단력이 설계강도의 절반 이하입니다}
    require: Vu/phiVn + abs(V_across)/phiVn_cross <= 1.5
    not_checked: [{when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}]
    examples:
      - {given: {is_x: true, is_circular: false, has_stirrups: true, Vu: 80, phiVn: 100, V_across: 70, phiVn_cross: 100}, expect: pass}
      - {given: {is_x: true, is_circular: false, has_stirrups: true, Vu: 80, phiVn: 100, V_across: -71, phiVn_cross: 100}, expect: fail}
      - {given: {is_x: true, is_circular: false, has_stirrups: true, Vu: 99, phiVn: 100, V_across: 50, phiVn_cross: 100}, expect: not_applicable}

takes:
  - from: methods/column-shear.yaml
    rules:
      - column.M_bending  # Greatest design moment in the plane of the shear
      - column.Mu  # Moment that acts with the shear
      - column.shear: "10.5, 22.5"  # Shear strength
      - column.min_stirrups: 10.6.2  # Least ties for shear
      - column.stirrup_spacing: Table 10.7.6.5.2  # Tie spacing for shear
      - column.biaxial_shear: "10.5, 22.5"  # Shear in both directions at once
  - from: methods/column-shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - column.is_shallow  # The member may go without least stirrups
      - column.torsion: Table 22.7.4.1(a)  # Torsion
  - from: methods/columns.yaml
    rules:
      - column.spiral_ratio: 25.7.3  # Spiral ratio
      - column.bar_count: 10.7.3  # Least number of bars
      - column.spiral_strength: Table 20.2.2.4(a)  # Yield strength of the spiral
      - column.interaction: "10.5, 22.4"  # Axial force with biaxial bending
      - column.axial_max: Table 22.4.2.1  # Greatest axial force
  - from: methods/columns.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - rho_spiral  # Spiral ratio
