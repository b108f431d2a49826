standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  overhang:  # Flange overhang that counts in torsion
    cases:
      - {when: given(flange_width), formula: "min(h - hf, 4*hf, (flange_width - b)/flange_sides)"}
      - {formula: "min(h - hf, 4*hf, (flange_spacing - b)/2)"}
    examples: [{given: {h: 24, hf: 4, flange_spacing: 120, b: 12}, expect: 16}]
  k_axial:  # Effect of axial force on torsional cracking
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(4*Ag*lam*root_fck), 0))"}
    examples: [{given: {Pu: 0}, expect: 1}]
  T_threshold:  # Torsion that may be neglected
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    clause: Table 22.7.4.1(a)
    formula: phi_shear*lam*root_fck*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {lam: 1, fck: 4900, k_axial: 1, A_void: 0, Acp: 400, pcp: 80}, expect: 8.75}]
  T_design:  # Torsion to design for
    cases:
      - {when: torsion == "compatibility" and k_axial > 0, formula: "min(Tu, phi_shear*4*lam*root_fck*Acp**2/pcp*k_axial)"}
      - {formula: Tu}
    examples: [{given: {torsion: equilibrium, Tu: 30}, expect: 30}]
  v_torsion:  # Shear stress from torsion
    cases:
      - {when: given(hollow_wall) and hollow_wall < Aoh/ph, formula: T_design/(1.7*Aoh*hollow_wall)}
      - {formula: T_design*ph/(1.7*Aoh**2)}
    examples:
      - {given: {T_design: 34 kN*m, ph: 1600 mm, Aoh: 160000 mm2}, expect: 1.25 MPa}
      - {given: {T_design: 34 kN*m, ph: 1600 mm, Aoh: 160000 mm2, hollow_wall: 80 mm}, expect: 1.5625 MPa}
  v_limit:  # Greatest combined shear stress
    formula: phi_shear*(Vc/(bw*d) + 8*root_fck)
    examples: [{given: {Vc: 0, fck: 4900, bw: 10, d: 20}, expect: 420}]
  fyt_torsion:  # Yield strength of closed stirrups that counts
    <<: *secondary
    clause: Table 20.2.2.4(a)
    formula: fyt_shear
    examples: [{given: {fyt: 80000}, expect: 60000}]
  fy_torsion:  # Yield strength of longitudinal torsion bars that counts
    <<: *secondary
    clause: Table 20.2.2.4(a)
    formula: min(fy, 60000*psi)
    examples: [{given: {fy: 80000}, expect: 60000}]
  Ao:  # Area inside the shear flow
    formula: 0.85*Aoh
    examples: [{given: {Aoh: 100}, expect: 85}]
  Al_min:  # Least longitudinal torsion steel
    formula: 5*root_fck*Acp/fy_torsion - max(At_per_s, 25*psi*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 4900, fy: 60000, fyt: 60000, At_per_s: 0, Acp: 400, bw: 20, ph: 70}, expect: 1.75}]
  k_side:  # Side bars' strength over that of the tension bars
    <<: *secondary
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 60000*psi)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 80000, fy: 40000}, expect: 1.5}]
  k_comp:  # The other face's strength over that of the tension bars
    <<: *secondary
    clause: Table 20.2.2.4(a)
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 60000*psi)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 80000, fy: 40000}, expect: 1.5}]
  Al_available:  # Longitudinal steel that is left for torsion
    note: {en: "It must lie evenly round the section, so the two faces count equally.", ko: 단면 둘레에 고르게 분포해야 하므로 상하부를 같은 양만 인정합니다.}
    formula: k_side*A_side + 2*min(As_spare, k_comp*As_comp_spare + Mu/(0.9*d*fy))
    examples: [{given: {A_side: 250 mm2, As_spare: 900 mm2, As_comp_spare: 400 mm2, Mu: 36 kN*m, d: 500 mm, fy: 400 MPa}, expect: 1450 mm2}]

checks:
  beam.torsion_min_stirrups:  # Least closed stirrups
    clause: 9.6.4
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: &torsion_small {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    require: Av >= v_min_stirrups*bw*s/fyt_torsion
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, v_min_stirrups: 50, bw: 12, s: 12, fyt: 60000, Av: 0.12}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, v_min_stirrups: 50, bw: 12, s: 12, fyt: 60000, Av: 0.118}, expect: fail}
  beam.torsion_spacing:  # Spacing of closed stirrups
    clause: 9.7.6.3
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: s <= min(ph/8, 12*inch)
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 200, s: 12}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 200, s: 12.1}, expect: fail}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 64, s: 8}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, ph: 64, s: 8.1}, expect: fail}
  beam.torsion_bar_spacing:  # Spacing of longitudinal torsion bars
    clause: 9.7.5
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: s_perimeter <= 12*inch
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 12}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, s_perimeter: 12.1}, expect: fail}
  beam.torsion_corner_bars:  # A bar in each corner of the stirrup
    clause: 9.7.5
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: corner_bars >= 4
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, corner_bars: 4}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, corner_bars: 3}, expect: fail}
  beam.torsion_bar_size:  # Size of longitudinal torsion bars
    clause: 9.7.5
    note: {en: "The least size is #3.", ko: "최소 크기는 #3입니다."}
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: db_least >= max(s/24, 9.5*mm)
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, db_least: 0.5, s: 12}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, db_least: 0.5, s: 12.2}, expect: fail}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, s: 6, db_least: 0.375}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, has_stirrups: true, s: 6, db_least: 0.37}, expect: fail}
  beam.torsion_wall:  # Wall of a hollow section inside the stirrup
    clause: 9.7.6.3
    only_if: Tu > 0 and given(hollow_wall)
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: hollow_wall - cover - ds/2 >= 0.5*Aoh/ph
    examples:
      - {given: {Tu: 9, needs_torsion_steel: true, cover: 1.5, ds: 0.5, Aoh: 256, ph: 64, hollow_wall: 3.75}, expect: pass}
      - {given: {Tu: 9, needs_torsion_steel: true, cover: 1.5, ds: 0.5, Aoh: 256, ph: 64, hollow_wall: 3.7}, expect: fail}

takes:
  - from: methods/space-truss.yaml
    rules:
      - A_overhang  # Area of the overhangs
      - flange_in_torsion  # The overhangs add to the torsional section
      - beam.Acp  # Area inside the outline
      - beam.pcp  # Length of the outline
      - v_combined  # Shear stress from shear and torsion
      - resists_torsion  # The stirrups are closed and square to the axis
      - At  # Area of one outer leg that is left for torsion
      - phiTn  # Design torsional strength
      - At_per_s  # Leg area per length that the torsion needs
      - Al_required  # Longitudinal steel that the torsion needs
      - As_spare  # Tension steel that flexure does not need
      - As_comp_spare  # Steel at the other face that axial tension does not need
  - from: methods/space-truss.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - needs_torsion_steel: Table 22.7.4.1(a)  # The torsion must be designed for
      - beam.torsion: 22.7.6  # Torsional strength together with shear
      - beam.torsion_section: 22.7.7  # Section size for shear and torsion
      - beam.torsion_longitudinal: 22.7.6  # Longitudinal torsion steel
      - beam.torsion_min_longitudinal: 9.6.4  # Least longitudinal torsion steel
