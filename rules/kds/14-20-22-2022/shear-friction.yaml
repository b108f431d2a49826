standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  mu_surface:
    title: {en: Friction coefficient in normal concrete, ko: 보통콘크리트의 마찰계수}
    symbol: mu_0
    clause: 4.6.2(3)
    cases:
      - {when: surface_assumed, formula: "0.6", give: surface, at_best: "1.4", clause: 4.6.2(3)③}
      - {when: surface == "monolithic", formula: "1.4", clause: 4.6.2(3)①}
      - {when: surface == "roughened", formula: "1.0", clause: 4.6.2(3)②}
      - {when: surface == "smooth", formula: "0.6", clause: 4.6.2(3)③}
      - {formula: "0.7", clause: 4.6.2(3)④}
    examples:
      - {given: {surface_assumed: true}, expect: 0.6}
      - {given: {surface_assumed: false, surface: monolithic}, expect: 1.4}
      - {given: {surface_assumed: false, surface: roughened}, expect: 1.0}
      - {given: {surface_assumed: false, surface: smooth}, expect: 0.6}
      - {given: {surface_assumed: false, surface: steel}, expect: 0.7}
  mu_friction:  # Friction coefficient
    clause: 4.6.2(3)
    formula: mu_surface*lam
    examples: [{given: {mu_surface: 1.4, lam: 0.75}, expect: 1.05}]
  fy_friction:  # Yield strength that counts in friction
    clause: 4.6.2(5)
    formula: min(fy, 500*MPa)
    examples: [{given: {fy: 600}, expect: 500}, {given: {fy: 400}, expect: 400}]
  is_normal_weight:
    title: {en: The concrete is of normal weight, ko: 보통중량콘크리트 여부}
    clause: 4.6.2(4)
    formula: concrete == "normal" and lam >= 1
    examples:
      - {given: {concrete: normal, lam: 1}, expect: true}
      - {given: {concrete: normal, lam: 0.95}, expect: false}
      - {given: {concrete: lightweight, lam: 1}, expect: false}
  interlocks:
    title: {en: The plane is rough and in normal concrete, ko: 일체 타설이거나 거칠게 만든 보통콘크리트 면인지 여부}
    clause: 4.6.2(4)
    cases:
      - {when: surface_assumed, formula: "false", give: surface, at_best: is_normal_weight}
      - {formula: is_normal_weight and (surface == "monolithic" or surface == "roughened")}
    examples:
      - {given: {surface_assumed: true}, expect: false}
      - {given: {surface_assumed: false, is_normal_weight: true, surface: roughened}, expect: true}
      - {given: {surface_assumed: false, is_normal_weight: true, surface: monolithic}, expect: true}
      - {given: {surface_assumed: false, is_normal_weight: true, surface: steel}, expect: false}
      - {given: {surface_assumed: false, is_normal_weight: false, surface: monolithic}, expect: false}
  v_friction_max:  # Greatest shear stress on the plane
    clause: 4.6.2(4)
    cases:
      - {when: interlocks, formula: "min(0.2*fck, 3.3*MPa + 0.08*fck, 11*MPa)"}
      - {formula: "min(0.2*fck, 5.5*MPa)"}
    examples:
      - {given: {interlocks: true, fck: 24}, expect: 4.8}
      - {given: {interlocks: true, fck: 40}, expect: 6.5}
      - {given: {interlocks: true, fck: 100}, expect: 11}
      - {given: {interlocks: false, fck: 24}, expect: 4.8}
      - {given: {interlocks: false, fck: 40}, expect: 5.5}

  shear_friction.N_plane:
    title: {en: Net tension across the plane, ko: 전단면의 계수 순인장력}
    symbol: N_u
    clause: 4.6.2(6)
    unit: kN
    formula: max(-Pu, 0)
    examples: [{given: {Pu: -80}, expect: 80}, {given: {Pu: 80}, expect: 0}]
  shear_friction.phiN_plane:
    title: {en: Design strength of the bars across the plane, ko: 전단면에 수직한 방향의 설계인장강도}
    symbol: phi N_n
    clause: 4.6.2(6)
    unit: kN
    formula: phi_shear*Avf*fy_crossing*sin(angle)
    examples: [{given: {Avf: 1000, fy_crossing: 400, angle: 30}, expect: 150}]
  shear_friction.V_bars:
    title: {en: Friction from the bars that the tension leaves, ko: 순인장력을 뺀 철근에 의한 전단마찰강도}
    symbol: V_nf
    unit: kN
    cases:
      - when: is_inclined
        formula: (Avf*fy_crossing - N_plane/(phi_shear*sin(angle)))*(mu_friction*sin(angle) + cos(angle))
        clause: 4.6.2(2)
      - {formula: (Avf*fy_crossing - N_plane/phi_shear)*mu_friction, clause: 4.6.2(1)}
    examples:
      - {given: {is_inclined: true, Avf: 1000, fy_crossing: 400, N_plane: 37.5, angle: 30, mu_friction: 1.4}, expect: 469.8}
      - {given: {is_inclined: false, Avf: 1000, fy_crossing: 400, N_plane: 75, mu_friction: 0.6}, expect: 180}
  shear_friction.Vn_friction:
    title: {en: Nominal strength in friction, ko: 전단마찰에 의한 공칭전단강도}
    symbol: V_n
    clause: 4.6.2(6)
    unit: kN
    formula: max(V_bars + mu_friction*permanent_compression, 0)
    examples:
      - {given: {V_bars: 200, mu_friction: 0.6, permanent_compression: 100}, expect: 260}
      - {given: {V_bars: -20, mu_friction: 0.6, permanent_compression: 0}, expect: 0}
  shear_friction.phiVn:
    title: {en: Design shear strength, ko: 설계전단강도}
    symbol: phi V_n
    clause: 4.6.2(4)
    unit: kN
    formula: phi_shear*min(Vn_friction, v_friction_max*b*h)
    examples:
      - {given: {Vn_friction: 400, v_friction_max: 5, b: 200, h: 500}, expect: 300}
      - {given: {Vn_friction: 600, v_friction_max: 5, b: 200, h: 500}, expect: 375}

checks:
  shear_friction.shear:  # Shear friction
    clause: 4.6.1
    require: Vu <= phiVn
    not_checked:
      - when: N_plane > 0 and permanent_compression > 0 and Vu > phi_shear*V_bars
        unless_failed: true
        reason:
          en: the strength rests on a permanent compression, but this load puts the plane in net tension
          ko: 강도가 영구 압축력에 의존하지만, 이 하중에서는 전단면에 순인장력이 작용합니다
      - when: is_inclined and shear_reverses
        unless_failed: true
        reason:
          en: the shear acts both ways, and so compresses the inclined bars in one of them
          ko: 전단력의 방향이 바뀌므로 한쪽 방향에서는 경사철근이 압축을 받습니다
    examples:
      - {given: {Vu: 99, phiVn: 100, N_plane: 0, is_inclined: false}, expect: pass}
      - {given: {Vu: 101, phiVn: 100, N_plane: 0, is_inclined: false}, expect: fail}
      - {given: {Vu: 99, phiVn: 100, N_plane: 1, permanent_compression: 9, V_bars: 130, is_inclined: false}, expect: not_checked}
      - {given: {Vu: 97, phiVn: 100, N_plane: 1, permanent_compression: 9, V_bars: 130, is_inclined: false}, expect: pass}
      - {given: {Vu: 99, phiVn: 100, N_plane: 0, is_inclined: true, shear_reverses: true}, expect: not_checked}
  shear_friction.tension:  # Tension across the plane
    clause: 4.6.2(6)
    require: N_plane <= phiN_plane
    examples: [{given: {Pu: -99, phiN_plane: 100}, expect: pass}, {given: {Pu: -101, phiN_plane: 100}, expect: fail}]

left_out:
  - {clause: 4.6.2(7), members: [shear_friction, corbel], title: {en: Anchorage of the bars across a joint, ko: 전단마찰철근의 정착}}
