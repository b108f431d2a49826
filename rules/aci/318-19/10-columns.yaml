standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  P0:  # Nominal strength in concentric compression
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= 80000*psi, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: "0.85*fck*(Ag - Ast) + min(fy, 80000*psi)*Ast"}
    examples: [{given: {fck: 30 MPa, Ag: 304000 mm2, Ast: 4000 mm2, fy: 400 MPa}, expect: 9250 kN}]
  phiPn_max:  # Greatest design axial strength
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    cases:
      - {when: has_spiral, formula: 0.85*phi_compression*P0}
      - {formula: 0.80*phi_compression*P0}
    examples: [{given: {has_spiral: false, P0: 10000 kN}, expect: 5200 kN}]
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
    examples: [{given: {Ag: 196350 mm2, D_core: 400 mm, fck: 28 MPa, fyt: 400 MPa}, expect: 0.017719}]
  column.d:  # Effective depth
    <<: *recalled
    cases:
      - {when: is_circular, formula: 0.8*h}
      - {when: has_spiral, formula: 0.8*form_width, note: {en: As for the circle that the spiral fits., ko: 나선철근에 외접하는 원형 단면과 같게 봅니다.}}
      - {formula: d_bars, evidence: mechanics}
    examples: [{given: {is_circular: true, h: 600 mm}, expect: 480 mm}]

checks:
  column.min_steel:  # Least longitudinal steel
    clause: 10.6.1.1
    require: rho_g >= 0.01
    examples: [{given: {rho_g: 0.009}, expect: fail}]
  column.max_steel:  # Greatest longitudinal steel
    clause: 10.6.1.1
    require: rho_g <= 0.08
    examples: [{given: {rho_g: 0.081}, expect: fail}]
  column.two_way_shear:
    <<: *recalled
    title: {en: Shear along both axes of a rectangle, ko: 직사각형 단면의 2방향 전단}
    note:
      en: The sum is limited to 1.5, which it can exceed only if one ratio is over 0.75.
      ko: 합의 한계가 1.5이므로 한 방향이 0.75를 넘을 때만 문제가 됩니다.
    only_if: not is_circular and Vu > 0.75*phiVn and abs(V_across) > 0.4*phiVc
    not_checked:
      - reason:
          en: the shear is high along both axes, and the limit on the sum of the two ratios is not checked
          ko: 두 방향의 전단력이 모두 크지만 두 검토비의 합에 대한 제한은 검토하지 않습니다
    examples: [{given: {is_circular: false, Vu: 80, phiVn: 100, V_across: 60, phiVc: 50}, expect: not_checked}]

takes:
  - from: methods/column-shear.yaml
    rules:
      - column.M_bending  # Greatest design moment in the plane of the shear
      - column.Mu  # Moment that acts with the shear
  - from: methods/column-shear.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - column.is_shallow  # The member may go without least stirrups
      - column.shear  # Shear strength
      - column.min_stirrups  # Least ties for shear
      - column.stirrup_spacing  # Tie spacing for shear
      - column.biaxial_shear  # Shear in both directions at once
      - column.torsion  # Torsion
  - from: methods/columns.yaml
    rules:
      - column.spiral_ratio: 25.7.3  # Spiral ratio
  - from: methods/columns.yaml
    evidence: unconfirmed
    source: General knowledge of the code, with no source at hand
    rules:
      - rho_spiral  # Spiral ratio
      - column.bar_count  # Least number of bars
      - column.spiral_strength  # Yield strength of the spiral
  - from: methods/columns.yaml
    source: StructurePoint's worked examples of a beam, a column and a footing, which these rules reproduce
    rules:
      - column.interaction  # Axial force with biaxial bending
      - column.axial_max  # Greatest axial force
