standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  wall.d:  # Effective depth in the wall's plane
    formula: 0.8*lw
    examples: [{given: {lw: 100}, expect: 80}]
  Vc_web:  # Shear at which the web cracks
    formula: 3.3*lam*root_fck*h*d + Pu*d/(4*lw)
    examples: [{given: {lam: 1, fck: 4900, h: 10, d: 20, lw: 25, Pu: 100}, expect: 66.2}]
  M_wall_shear:  # Moment at the section where Vc is taken
    cases:
      - {when: given(at_base) and at_base and given(lu), formula: "max(abs(Mx) - Vu*min(lw/2, hw/2, lu), 0)"}
      - {formula: abs(Mx)}
    examples: [{given: {at_base: true, Mx: 1500, Vu: 100, lw: 120, hw: 600, lu: 144}, expect: 1000}]
  Vc_flexure:  # Shear at which flexural cracks turn inclined
    formula: (0.6*lam*root_fck + lw*(1.25*lam*root_fck + 0.2*Pu/(lw*h))/(M_wall_shear/Vu - lw/2))*h*d
    examples: [{given: {lam: 1, fck: 4900, h: 10, d: 96, lw: 120, Pu: 0, M_wall_shear: 1500, Vu: 100}, expect: 124.32}]
  wall.Vc:  # Shear strength of the concrete
    cases:
      - {when: shear_method == "simple", formula: 2*k_tension*lam*root_fck*h*d}
      - {when: M_wall_shear > Vu*lw/2, formula: "max(min(Vc_web, Vc_flexure), 0)"}
      - {formula: "max(Vc_web, 0)"}
    examples: [{given: {k_tension: 1, lam: 1, fck: 4900, h: 10, lw: 25}, expect: 28}]
  Vn_wall_max:  # Greatest shear strength of a wall
    <<: &secondary {evidence: secondary, source: "An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design"}
    formula: 10*root_fck*h*d
    examples: [{given: {fck: 4900, h: 10, d: 20}, expect: 140}]
  phiVc_out:  # Design shear strength out of the plane
    <<: *secondary
    clause: 22.5.5.1
    formula: phi_shear*2*k_tension*lam*root_fck*lw*d_out
    examples: [{given: {k_tension: 1, lam: 1, fck: 4900, lw: 20, d_out: 10}, expect: 21}]

takes:
  - from: aci/318-19/11-wall-shear.yaml
    rules: [k_tension, wall_in_shear, rho_h_shear, rho_v_floor, rho_v_shear]
  - from: methods/walls.yaml
    rules: [wall.Vs, wall.phiVn, rho_h_required]
  - from: aci/318-19/11-wall-shear.yaml
    rules:
      - wall.horizontal_spacing: 11.7.3.1  # Spacing of the horizontal bars for shear
      - wall.vertical_spacing: 11.7.2.1  # Spacing of the vertical bars for shear
  - from: methods/walls.yaml
    rules:
      - wall.shear: 11.5.4  # Shear strength in the plane
      - wall.shear_out_of_plane: 11.5.5  # Shear strength out of the plane
