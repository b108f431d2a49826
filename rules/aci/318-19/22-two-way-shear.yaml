standard: ACI 318-19
evidence: unconfirmed
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  punching_offset:  # Distance of the punching perimeter from the loaded area
    evidence: secondary
    formula: d/2
    examples: [{given: {d: 20}, expect: 10}]
  A_relief:  # Area whose soil pressure causes no punching
    formula: (cx + d)*(cy + d)
    examples: [{given: {cx: 20, cy: 20, d: 20}, expect: 1600}]
  alpha_s:  # Factor for the position of the loaded area
    cases:
      - {when: open_sides == 0, formula: 40}
      - {when: open_sides == 1, formula: 30}
      - {formula: 20}
    examples: [{given: {open_sides: 1}, expect: 30}]
  vc:  # Punching stress that the concrete carries
    clause: Table 22.6.5.2
    evidence: secondary
    formula: lambda_s*lam*root_fck*min(4, 2 + 4/beta_column, 2 + alpha_s*d/bo)
    examples:
      - {given: {lambda_s: 1, lam: 1, fck: 4900, beta_column: 4, alpha_s: 40, d: 20, bo: 160}, expect: 210}
      - {given: {lambda_s: 1, lam: 1, fck: 4900, beta_column: 1, alpha_s: 20, d: 10, bo: 200}, expect: 210}
  transfer_ratio:  # Use of the strength for moment transfer
    formula: (vu_direct + v_transfer_x + v_transfer_y)/(phi_shear*vc)
    examples: [{given: {vu_direct: 100, v_transfer_x: 20, v_transfer_y: 0, vc: 200}, expect: 0.8}]
  v_transfer_x:
    title: {en: Shear stress from the moment about x, ko: x축 모멘트에 의한 전단응력}
    symbol: v_Mx
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cy + d)/(cx + d))))*abs(M_joint_x)/(d*(cy + d)*((cy + d)/3 + cx + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_x: 850 kN*m}, expect: 0.48 MPa}]
  v_transfer_y:
    title: {en: Shear stress from the moment about y, ko: y축 모멘트에 의한 전단응력}
    symbol: v_My
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cx + d)/(cy + d))))*abs(M_joint_y)/(d*(cx + d)*((cx + d)/3 + cy + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_y: 850 kN*m}, expect: 0.48 MPa}]

takes:
  - from: methods/punching.yaml
    rules:
      - bo  # Length of the punching perimeter
      - pile_cap.bo  # Length of the punching perimeter
      - vu_direct  # Mean factored punching stress
  - from: methods/punching.yaml
    evidence: secondary
    rules:
      - phiVc_punching: Table 22.6.5.2  # Design punching strength
      - footing.punching: Table 22.6.5.2  # Punching at the column
      - pile_cap.pile_punching: Table 22.6.5.2  # Punching at a pile
      - footing.one_way_shear: {also: [], clause: '13.2.7, 22.5'}  # One-way shear
      - pile_cap.one_way_shear: "13.2.7, 22.5"  # One-way shear
      - footing.moment_transfer: 8.4.4.2  # Moment transfer at the column
