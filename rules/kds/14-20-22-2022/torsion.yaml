# The struts lie at 45°, as 4.5.2(2) allows without prestress.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  overhang:  # Flange overhang that counts in torsion
    clause: 4.4.1(2)
    cases:
      - {when: given(flange_width), formula: "min(h - hf, 4*hf, (flange_width - b)/flange_sides)"}
      - {formula: "min(h - hf, 4*hf, (flange_spacing - b)/2)"}
    examples:
      - {given: {h: 600, hf: 100, flange_spacing: 3000, b: 300}, expect: 400}
      - {given: {h: 600, hf: 100, b: 300, flange_spacing: 900}, expect: 300}
      - {given: {h: 600, hf: 100, b: 300, flange_width: 1500, flange_sides: 2}, expect: 400}
  k_axial:  # Effect of axial force on torsional cracking
    clause: Eq. 4.4-3
    cases:
      - {when: Pu == 0, formula: 1}
      - {formula: "sqrt(max(1 + Pu/(Ag*lam*root_fck/3), 0))"}
    examples: [{given: {Pu: 900, Ag: 180000, lam: 1, fck: 25}, expect: 2}, {given: {Pu: -900, Ag: 180000, lam: 1, fck: 25}, expect: 0}]
  T_threshold:  # Torsion that may be neglected
    clause: 4.4.1(1)
    formula: phi_shear*lam*root_fck/12*(Acp - A_void)**2/pcp*k_axial
    examples: [{given: {Pu: 0, lam: 1, fck: 25, Acp: 240000, A_void: 0, pcp: 2000}, expect: 9}]
  T_design:  # Torsion to design for
    cases:
      - when: torsion == "compatibility" and given(support) and (support == "cantilever" or support == "simple")
        formula: Tu
        clause: 4.4.2(1)
        note: {en: A determinate member cannot shed its torque., ko: 정정 부재는 비틀림모멘트를 재분배할 수 없습니다.}
      - when: torsion == "compatibility" and k_axial > 0
        formula: min(Tu, phi_shear*lam*root_fck/3*Acp**2/pcp*k_axial)
        clause: 4.4.2(2)
      - {formula: Tu, clause: 4.4.2(1)}
    examples:
      - {given: {torsion: compatibility, Tu: 60, Pu: 0, lam: 1, fck: 25, Acp: 240000, pcp: 2000}, expect: 36}
      - {given: {torsion: compatibility, Tu: 60, Pu: 0, lam: 1, fck: 25, Acp: 240000, pcp: 2000, support: simple}, expect: 60}
      - {given: {torsion: compatibility, Tu: 60, Pu: 0, lam: 1, fck: 25, Acp: 240000, pcp: 2000, support: both_ends_continuous}, expect: 36}

  v_torsion:  # Shear stress from torsion
    cases:
      - {when: given(hollow_wall) and hollow_wall < Aoh/ph, formula: T_design/(1.7*Aoh*hollow_wall), clause: 4.5.1(3)}
      - {formula: T_design*ph/(1.7*Aoh**2), clause: 4.5.1(1)}
    examples:
      - {given: {T_design: 34, ph: 1600, Aoh: 160000}, expect: 1.25}
      - {given: {T_design: 34, ph: 1600, Aoh: 160000, hollow_wall: 80}, expect: 1.5625}
  v_limit:  # Greatest combined shear stress
    clause: 4.5.1(1)
    formula: phi_shear*(Vc/(bw*d) + 2*root_fck/3)
    examples: [{given: {Vc: 125, bw: 300, d: 500, fck: 25}, expect: 3.125}]

  fyt_torsion:  # Yield strength of closed stirrups that counts
    clause: 4.5.1(4)
    formula: min(fyt, 500*MPa)
    examples: [{given: {fyt: 600}, expect: 500}]
  fy_torsion:  # Yield strength of longitudinal torsion bars that counts
    clause: 4.5.1(4)
    formula: min(fy, 500*MPa)
    examples: [{given: {fy: 600}, expect: 500}]
  Ao:  # Area inside the shear flow
    clause: 4.5.2(2)
    formula: 0.85*Aoh
    examples: [{given: {Aoh: 100000}, expect: 85000}]
  Al_min:  # Least longitudinal torsion steel
    clause: Eq. 4.5-7
    formula: 0.42*root_fck*Acp/fy_torsion - max(At_per_s, 0.175*MPa*bw/fyt_torsion)*ph*fyt_torsion/fy_torsion
    examples: [{given: {fck: 25, Acp: 240000, fy: 400, fyt: 400, At_per_s: 0.1, bw: 400, ph: 1600}, expect: 980}]
  k_side:  # Side bars' strength over that of the tension bars
    clause: 4.5.1(4)
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 500*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 400, fy: 600}, expect: 0.8}, {given: {fy_side: 600, fy: 400}, expect: 1.25}]
  k_comp:  # The other face's strength over that of the tension bars
    clause: 4.5.1(4)
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 500*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 400, fy: 500}, expect: 0.8}, {given: {fy_comp: 600, fy: 400}, expect: 1.25}]
  Al_available:  # Longitudinal steel that is left for torsion
    note: {en: "It must lie evenly round the section, so the two faces count equally.", ko: 단면 둘레에 고르게 분포해야 하므로 상하부를 같은 양만 인정합니다.}
    clause: 4.5.2(4), (5)
    formula: k_side*A_side + 2*min(As_spare, k_comp*As_comp_spare + Mu/(0.9*d*fy))
    examples: [{given: {A_side: 250, As_spare: 900, As_comp_spare: 400, Mu: 36, d: 500, fy: 400}, expect: 1450}]

checks:
  beam.torsion_min_stirrups:  # Least closed stirrups
    clause: 4.5.4(2)
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: &torsion_small {en: the torsion is small enough to neglect, ko: 비틀림을 무시할 수 있습니다}
    require: Av >= max(0.0625*root_fck, 0.35*MPa)*bw*s/fyt_torsion
    examples:
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, bw: 800, s: 200, fyt: 400, fck: 25, Av: 142}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, bw: 800, s: 200, fyt: 400, fck: 25, Av: 138}, expect: fail}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, bw: 800, s: 200, fyt: 400, fck: 64, Av: 202}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, bw: 800, s: 200, fyt: 400, fck: 64, Av: 198}, expect: fail}
  beam.torsion_spacing:  # Spacing of closed stirrups
    clause: 4.5.4(4)
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: s <= min(ph/8, 300*mm)
    examples:
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, s: 198, ph: 1600}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, s: 202, ph: 1600}, expect: fail}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, s: 298, ph: 3000}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, s: 302, ph: 3000}, expect: fail}
  beam.torsion_bar_spacing:  # Spacing of longitudinal torsion bars
    clause: 4.5.4(5)
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: s_perimeter <= 300*mm
    examples:
      - {given: {Tu: 20, T_threshold: 9, s_perimeter: 300}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, s_perimeter: 305}, expect: fail}
  beam.torsion_corner_bars:  # A bar in each corner of the stirrup
    clause: 4.5.4(5)
    only_if: Tu > 0
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: corner_bars >= 4
    examples:
      - {given: {Tu: 20, T_threshold: 9, corner_bars: 4}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, corner_bars: 3}, expect: fail}
  beam.torsion_bar_size:  # Size of longitudinal torsion bars
    note: {en: D10 is 9.5 mm across., ko: D10의 지름은 9.5 mm입니다.}
    clause: 4.5.4(5)
    only_if: Tu > 0 and has_stirrups
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: db_least >= max(s/24, 9.5*mm)
    examples:
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, db_least: 12.7, s: 300}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, db_least: 12.7, s: 310}, expect: fail}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, db_least: 9.53, s: 200}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, has_stirrups: true, db_least: 9.4, s: 200}, expect: fail}
  beam.torsion_wall:  # Wall of a hollow section inside the stirrup
    clause: 4.5.3(4)
    only_if: Tu > 0 and given(hollow_wall)
    when: needs_torsion_steel
    otherwise: *torsion_small
    require: hollow_wall - cover - ds/2 >= 0.5*Aoh/ph
    examples:
      - {given: {Tu: 20, T_threshold: 9, hollow_wall: 95, cover: 40, ds: 10, Aoh: 160000, ph: 1600}, expect: pass}
      - {given: {Tu: 20, T_threshold: 9, hollow_wall: 94.9, cover: 40, ds: 10, Aoh: 160000, ph: 1600}, expect: fail}

takes:
  - from: methods/space-truss.yaml
    rules:
      A_overhang: 4.4.1(2)  # Area of the overhangs
      flange_in_torsion: 4.4.1(2)  # The overhangs add to the torsional section
      beam.Acp: 4.4.1(2)  # Area inside the outline
      beam.pcp: 4.4.1(2)  # Length of the outline
      needs_torsion_steel: 4.4.2(1)  # The torsion must be designed for
      v_combined: {cases: [Eq. 4.5-2, Eq. 4.5-1]}  # Shear stress from shear and torsion
      resists_torsion: 4.5.3(1)  # The stirrups are closed and square to the axis
      At: 4.5.2(4)  # Area of one outer leg that is left for torsion
      phiTn: {clause: Eq. 4.5-4, cases: [Eq. 4.5-4, 4.5.3(1)]}  # Design torsional strength
      At_per_s: Eq. 4.5-4  # Leg area per length that the torsion needs
      Al_required: Eq. 4.5-5  # Longitudinal steel that the torsion needs
      As_spare: 4.5.2(4)  # Tension steel that flexure does not need
      As_comp_spare: 4.5.2(4)  # Steel at the other face that axial tension does not need
      beam.torsion: 4.5.2  # Torsional strength together with shear
      beam.torsion_section: 4.5.1  # Section size for shear and torsion
      beam.torsion_longitudinal: 4.5.2(3)  # Longitudinal torsion steel
      beam.torsion_min_longitudinal: 4.5.4(3)  # Least longitudinal torsion steel

left_out:
  - {clause: "4.5.3(2), (3)", members: [beam], title: {en: Anchorage of torsion steel, ko: 비틀림철근의 정착}}
  - {clause: 4.5.4(6), members: [beam], title: {en: How far torsion steel extends, ko: 비틀림철근의 연장}}
