standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  wall.d:  # Effective depth in the wall's plane
    clause: 4.9.1(3)
    formula: 0.8*lw
    examples: [{given: {lw: 3000}, expect: 2400}]
  k_tension:  # Share of the concrete's shear strength that tension leaves
    clause: Eq. 4.2-6
    formula: max(1 + min(Pu, 0)/(3.5*MPa*Ag), 0)
    examples: [{given: {Pu: -350, Ag: 200000}, expect: 0.5}, {given: {Pu: 350, Ag: 200000}, expect: 1}]
  Vc_web:  # Shear at which the web cracks
    clause: Eq. 4.9-1
    formula: 0.28*lam*root_fck*h*d + Pu*d/(4*lw)
    examples: [{given: {lam: 1, fck: 25, h: 200, lw: 3000, d: 2400, Pu: 1000}, expect: 872}]
  M_wall_shear:  # Moment at the section where Vc is taken
    clause: 4.9.2(2)
    cases:
      - {when: given(at_base) and at_base and given(lu), formula: "max(abs(Mx) - Vu*min(lw/2, hw/2, lu), 0)", clause: 4.9.2(4)}
      - {formula: abs(Mx)}
    examples:
      - {given: {at_base: true, Mx: -4500, Vu: 1000, lw: 3 m, hw: 9 m, lu: 3 m}, expect: 3000}
      - {given: {Mx: -4500}, expect: 4500}
      - {given: {at_base: true, Mx: 4500, Vu: 1000, lw: 6 m, hw: 4 m, lu: 3 m}, expect: 2500}
  Vc_flexure:  # Shear at which flexural cracks turn inclined
    clause: Eq. 4.9-2
    formula: (0.05*lam*root_fck + lw*(0.10*lam*root_fck + 0.2*Pu/(lw*h))/(M_wall_shear/Vu - lw/2))*h*d
    examples: [{given: {lam: 1, fck: 25, h: 200, lw: 3000, d: 2400, Pu: 1500, Mx: 4500, Vu: 1000}, expect: 600}]
  wall.Vc:  # Shear strength of the concrete
    clause: 4.9.2
    cases:
      - {when: shear_method == "simple", formula: 1/6*k_tension*lam*root_fck*h*d, clause: 4.9.2(1)}
      - {when: M_wall_shear > Vu*lw/2, formula: "max(min(Vc_web, Vc_flexure), 0)", clause: 4.9.2(2)}
      - {formula: "max(Vc_web, 0)", clause: 4.9.2(2)}
    examples:
      - {given: {Pu: 1000, Ag: 600000, lam: 1, fck: 25, h: 200, lw: 3000}, expect: 400}
      - {given: {shear_method: detailed, Vu: 1000, lw: 3 m, Vc_web: 900, Vc_flexure: 700, M_wall_shear: 1530}, expect: 700}
      - {given: {shear_method: detailed, Vu: 1000, lw: 3 m, Vc_web: 900, Vc_flexure: 700, M_wall_shear: 1470}, expect: 900}
  wall.fyt_shear:  # Yield strength of stirrups that counts
    clause: 4.3.1(3)
    formula: min(fyt, 600*MPa)
    examples: [{given: {fyt: 600}, expect: 600}, {given: {fyt: 700}, expect: 600}]
  Vn_wall_max:  # Greatest shear strength of a wall
    clause: 4.9.2(3)
    formula: 5*lam*root_fck/6*h*d
    examples: [{given: {lam: 1, fck: 25, h: 200, d: 2400}, expect: 2000}]
  wall_in_shear:  # The shear calls for its own least steel
    clause: 4.9.3(1)
    formula: Vu > phi_shear*Vc/2
    examples: [{given: {Vu: 160, Vc: 400}, expect: true}, {given: {Vu: 147, Vc: 400}, expect: false}]
  rho_h_shear:  # Least horizontal steel ratio for shear
    clause: 4.9.3(2)
    formula: 0.0025*400*MPa/min(max(fyt, 400*MPa), 500*MPa)
    examples: [{given: {fyt: 300}, expect: 0.0025}, {given: {fyt: 600}, expect: 0.002}]
  rho_v_floor:  # Least ratio of the vertical shear bars at their grade
    clause: 4.9.3(4)
    cases:
      - {when: given(fy_web) and fy_web < fyt, formula: "0.0025*400*MPa/min(max(fy_web, 400*MPa), 500*MPa)"}
      - {formula: rho_h_shear}
    examples:
      - {given: {fy_web: 400, fyt: 500}, expect: 0.0025}
      - {given: {fy_web: 500, fyt: 500}, expect: 0.002}
      - {given: {fy_web: 550, fyt: 600}, expect: 0.002}
  rho_v_shear:  # Least vertical steel ratio for shear
    clause: Eq. 4.9-4
    cases:
      - {when: rho_h_required <= rho_h_shear, formula: rho_v_floor}
      - {formula: "max(min(rho_h_shear + 0.5*(2.5 - hw/lw)*max(rho_h - rho_h_shear, 0), rho_h_required), rho_v_floor)"}
    examples: [{given: {fyt: 400, rho_h: 0.0045, rho_h_required: 0.004, hw: 4500, lw: 3000}, expect: 0.0035}]
  s_h_shear_max:
    title: {en: Largest spacing of the horizontal shear bars, ko: 수평전단철근의 최대 간격}
    symbol: s_h,max
    clause: 4.9.3(3)
    unit: mm
    cases:
      - {when: given(horizontal_hooks) and horizontal_hooks, formula: "max(min(lw/3, 3*h, 450*mm), h)"}
      - {when: given(horizontal_hooks), formula: "max(min(lw/5, 3*h, 450*mm), h)"}
      - {formula: "max(min(lw/5, 3*h, 450*mm), h)", give: horizontal_hooks, at_best: "max(min(lw/3, 3*h, 450*mm), h)"}
    examples:
      - {given: {horizontal_hooks: true, lw: 1200, h: 200}, expect: 400}
      - {given: {lw: 1200, h: 200}, expect: 240}
      - {given: {horizontal_hooks: true, lw: 3 m, h: 120}, expect: 360}
      - {given: {horizontal_hooks: true, lw: 3 m, h: 200}, expect: 450}
      - {given: {horizontal_hooks: false, lw: 1200, h: 200}, expect: 240}
      - {given: {horizontal_hooks: false, lw: 3 m, h: 120}, expect: 360}
      - {given: {horizontal_hooks: false, lw: 3 m, h: 200}, expect: 450}
      - {given: {lw: 3 m, h: 120}, expect: 360}
      - {given: {lw: 3 m, h: 200}, expect: 450}
  phiVc_out:  # Design shear strength out of the plane
    clause: 4.9.1(1)
    cases:
      - {when: given(Pu) and Pu > 0, formula: phi_shear/6*(1 + Pu/(14*MPa*Ag))*lam*root_fck*lw*d_out, clause: Eq. 4.2-2}
      - {formula: phi_shear/6*k_tension*lam*root_fck*lw*d_out}
    examples:
      - {given: {k_tension: 1, lam: 1, fck: 25, lw: 1000, d_out: 160}, expect: 100}
      - {given: {Pu: 700, Ag: 200000, lam: 1, fck: 25, lw: 1000, d_out: 160}, expect: 125}

checks:
  wall.horizontal_spacing:  # Spacing of the horizontal bars for shear
    clause: 4.9.3(3)
    when: wall_in_shear
    otherwise: {en: the shear is small, ko: 전단력이 작습니다}
    require: s_h <= s_h_shear_max
    examples:
      - {given: {wall_in_shear: true, horizontal_hooks: false, s_h: 245, lw: 1200, h: 200}, expect: fail}
      - {given: {wall_in_shear: true, horizontal_hooks: true, s_h: 400, lw: 1200, h: 200}, expect: pass}
  wall.vertical_spacing:  # Spacing of the vertical bars for shear
    clause: 4.9.3(5)
    when: wall_in_shear
    otherwise: {en: the shear is small, ko: 전단력이 작습니다}
    require: s_v <= min(lw/3, 3*h, 450*mm)
    examples:
      - {given: {wall_in_shear: true, s_v: 400, lw: 1200, h: 200}, expect: pass}
      - {given: {wall_in_shear: true, s_v: 405, lw: 1200, h: 200}, expect: fail}
      - {given: {wall_in_shear: true, s_v: 360, lw: 3 m, h: 120}, expect: pass}
      - {given: {wall_in_shear: true, s_v: 365, lw: 3 m, h: 120}, expect: fail}
      - {given: {wall_in_shear: true, s_v: 450, lw: 3 m, h: 200}, expect: pass}
      - {given: {wall_in_shear: true, s_v: 455, lw: 3 m, h: 200}, expect: fail}

takes:
  - from: methods/walls.yaml
    rules:
      wall.Vs: 4.9.2(5), Eq. 4.9-3  # Shear strength of the horizontal bars
      wall.phiVn: 4.9.1(2)  # Design shear strength
      rho_h_required: Eq. 4.9-3  # Horizontal steel ratio that the shear needs
      wall.shear: 4.9.2  # Shear strength in the plane
      wall.shear_out_of_plane: 4.9.1(1)  # Shear strength out of the plane
