standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  wall.d:
    title: {en: Effective depth in the wall's plane, ko: 면내 유효깊이}
    clause: 4.9.1(3)
    unit: mm
    formula: 0.8*lw
    examples: [{given: {lw: 3000}, expect: 2400}]
  k_tension:
    title: {en: Share of the concrete's shear strength that tension leaves, ko: 축인장에 의한 전단강도 감소 계수}
    symbol: k_N
    clause: Eq. 4.2-6
    formula: max(1 + min(Pu, 0)/(3.5*MPa*Ag), 0)
    examples: [{given: {Pu: -350, Ag: 200000}, expect: 0.5}, {given: {Pu: 350, Ag: 200000}, expect: 1}]
  Vc_web:
    title: {en: Shear at which the web cracks, ko: 복부 전단균열 강도}
    clause: Eq. 4.9-1
    unit: kN
    formula: 0.28*lam*root_fck*h*d + Pu*d/(4*lw)
    examples: [{given: {lam: 1, fck: 25, h: 200, lw: 3000, d: 2400, Pu: 1000}, expect: 872}]
  M_wall_shear:
    title: {en: Moment at the section where Vc is taken, ko: Vc를 구하는 단면의 계수휨모멘트}
    symbol: M_u,V
    clause: 4.9.2(2)
    unit: kN*m
    cases:
      - when: given(at_base) and at_base and given(lu)
        formula: max(abs(Mx) - Vu*min(lw/2, hw/2, lu), 0)
        clause: 4.9.2(4)
      - {formula: abs(Mx)}
    examples: [{given: {at_base: true, Mx: -4500, Vu: 1000, lw: 3 m, hw: 9 m, lu: 3 m}, expect: 3000}, {given: {Mx: -4500}, expect: 4500}]
  Vc_flexure:
    title: {en: Shear at which flexural cracks turn inclined, ko: 휨전단균열 강도}
    clause: Eq. 4.9-2
    unit: kN
    formula: (0.05*lam*root_fck + lw*(0.10*lam*root_fck + 0.2*Pu/(lw*h))/(M_wall_shear/Vu - lw/2))*h*d
    examples: [{given: {lam: 1, fck: 25, h: 200, lw: 3000, d: 2400, Pu: 1500, Mx: 4500, Vu: 1000}, expect: 600}]
  wall.Vc:
    cases:
      - {when: shear_method == "simple", formula: 1/6*k_tension*lam*root_fck*h*d, clause: 4.9.2(1)}
      - {when: M_wall_shear > Vu*lw/2, formula: "max(min(Vc_web, Vc_flexure), 0)", clause: 4.9.2(2)}
      - {formula: "max(Vc_web, 0)", clause: 4.9.2(2)}
    clause: 4.9.2
    examples: [{given: {Pu: 1000, Ag: 600000, lam: 1, fck: 25, h: 200, lw: 3000}, expect: 400}]
  wall.fyt_shear:
    clause: 4.3.1(3)
    formula: min(fyt, 600*MPa)
    examples: [{given: {fyt: 600}, expect: 600}]
  wall.Vs:
    title: {en: Shear strength of the horizontal bars, ko: 수평철근에 의한 전단강도}
    clause: 4.9.2(5), Eq. 4.9-3
    formula: rho_h*h*fyt_shear*d
    examples: [{given: {rho_h: 0.0025, h: 200, fyt: 400, lw: 3000}, expect: 480}]
  Vn_wall_max:
    title: {en: Greatest shear strength of a wall, ko: 벽체 전단강도의 상한}
    symbol: V_n,max
    clause: 4.9.2(3)
    unit: kN
    formula: 5*lam*root_fck/6*h*d
    examples: [{given: {lam: 1, fck: 25, h: 200, d: 2400}, expect: 2000}]
  wall.phiVn:
    clause: 4.9.1(2)
    formula: phi_shear*min(Vc + Vs, Vn_wall_max)
    examples: [{given: {Vc: 400, Vs: 1800, Vn_wall_max: 2000}, expect: 1500}]
  wall_in_shear:
    title: {en: The shear calls for its own least steel, ko: 전단에 대한 최소 철근의 적용 여부}
    clause: 4.9.3(1)
    formula: Vu > phi_shear*Vc/2
    examples: [{given: {Vu: 160, Vc: 400}, expect: true}]
  rho_h_shear:
    title: {en: Least horizontal steel ratio for shear, ko: 전단에 대한 최소 수평철근비}
    symbol: rho_h,V
    clause: 4.9.3(2)
    formula: 0.0025*400*MPa/min(max(fyt, 400*MPa), 500*MPa)
    examples: [{given: {fyt: 300}, expect: 0.0025}, {given: {fyt: 600}, expect: 0.002}]
  rho_h_required:
    title: {en: Horizontal steel ratio that the shear needs, ko: 소요 수평전단철근비}
    symbol: rho_h,req
    clause: Eq. 4.9-3
    formula: Vs_required/(h*fyt_shear*d)
    examples: [{given: {Vs_required: 480, h: 200, fyt_shear: 400, d: 2400}, expect: 0.0025}]
  rho_v_floor:
    title: {en: Least ratio of the vertical shear bars at their grade, ko: 수직전단철근의 강도에 따른 최소 철근비}
    symbol: rho_l,min
    clause: 4.9.3(4)
    cases:
      - {when: given(fy_web) and fy_web < fyt, formula: "0.0025*400*MPa/min(max(fy_web, 400*MPa), 500*MPa)"}
      - {formula: rho_h_shear}
    examples: [{given: {fy_web: 400, fyt: 500}, expect: 0.0025}, {given: {fy_web: 500, fyt: 500}, expect: 0.002}]
  rho_v_shear:
    title: {en: Least vertical steel ratio for shear, ko: 전단에 대한 최소 수직철근비}
    symbol: rho_l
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
    examples: [{given: {horizontal_hooks: true, lw: 1200, h: 200}, expect: 400}, {given: {lw: 1200, h: 200}, expect: 240}]
  phiVc_out:
    title: {en: Design shear strength out of the plane, ko: 면외 설계전단강도}
    symbol: phi V_c,out
    clause: 4.9.1(1)
    unit: kN
    cases:
      - {when: given(Pu) and Pu > 0, formula: phi_shear/6*(1 + Pu/(14*MPa*Ag))*lam*root_fck*lw*d_out, clause: Eq. 4.2-2}
      - {formula: phi_shear/6*k_tension*lam*root_fck*lw*d_out}
    examples:
      - {given: {k_tension: 1, lam: 1, fck: 25, lw: 1000, d_out: 160}, expect: 100}
      - {given: {Pu: 700, Ag: 200000, lam: 1, fck: 25, lw: 1000, d_out: 160}, expect: 125}

checks:
  wall.shear:
    title: {en: Shear strength in the plane, ko: 면내 전단강도}
    clause: 4.9.2
    primary: true
    require: Vu <= phiVn
    examples: [{given: {Vu: 700, phiVn: 660}, expect: fail}]
  wall.shear_out_of_plane:
    title: {en: Shear strength out of the plane, ko: 면외 전단강도}
    clause: 4.9.1(1)
    primary: true
    only_if: V_out != 0
    require: abs(V_out) <= phiVc_out
    examples: [{given: {V_out: -110, phiVc_out: 100}, expect: fail}]
  wall.horizontal_spacing:
    title: {en: Spacing of the horizontal bars for shear, ko: 수평전단철근 간격}
    clause: 4.9.3(3)
    <<: &in_shear
      when: wall_in_shear
      otherwise: {en: the shear is small, ko: 전단력이 작습니다}
    require: s_h <= s_h_shear_max
    examples:
      - {given: {wall_in_shear: true, horizontal_hooks: false, s_h: 245, lw: 1200, h: 200}, expect: fail}
      - {given: {wall_in_shear: true, horizontal_hooks: true, s_h: 400, lw: 1200, h: 200}, expect: pass}
  wall.vertical_spacing:
    title: {en: Spacing of the vertical bars for shear, ko: 수직전단철근 간격}
    clause: 4.9.3(5)
    <<: *in_shear
    require: s_v <= min(lw/3, 3*h, 450*mm)
    examples: [{given: {wall_in_shear: true, s_v: 350, lw: 1000, h: 200}, expect: fail}]
