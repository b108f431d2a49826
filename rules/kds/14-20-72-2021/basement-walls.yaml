standard: KDS 14 20 72
version: "2021"
evidence: text

quantities:
  basement_wall.factor_static:  # Load factor on the static pressure
    cases:
      - {when: with_quake, formula: "1.0", <<: &combined {standard: KDS 14 20 10, version: "2021", clause: Eq. 4.2-5}}
      - {formula: factor_Hh, evidence: mechanics}
    examples: [{given: {with_quake: true}, expect: 1}, {given: {with_quake: false, factor_Hh: 1.6}, expect: 1.6}]
  basement_wall.factor_quake:  # Load factor on the seismic pressure
    <<: *combined
    cases: [{when: with_quake, formula: "1.0"}, {formula: 0}]
    examples: [{given: {with_quake: true}, expect: 1}, {given: {with_quake: false}, expect: 0}]
  basement_wall.x_shear:
    <<: &shear {standard: KDS 14 20 22, version: "2022"}
    clause: 4.1.1(5)
    cases: [{when: at_base, formula: 0}, {formula: d}]
    examples: [{given: {at_base: true}, expect: 0}, {given: {at_base: false, d: 300}, expect: 300}]
  basement_wall.steel_used:
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.2(4)
    formula: Mu/phiMn
    examples: [{given: {Mu: 60, phiMn: 80}, expect: 0.75}]
  basement_wall.assumed_carbonation:
    standard: KDS 14 20 40
    version: "2022"
    clause: Table 4.1-1
    formula: 2
    examples: [{expect: 2}]

checks:
  basement_wall.flexure:  # Flexural strength
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.1.2
    require: Mu <= phiMn
    examples: [{given: {Mu: 99, phiMn: 100}, expect: pass}, {given: {Mu: 101, phiMn: 100}, expect: fail}]
  basement_wall.shear:  # Shear strength
    <<: *shear
    clause: 4.1.1
    require: Vu <= phiVn
    examples: [{given: {Vu: 198, phiVn: 200}, expect: pass}, {given: {Vu: 202, phiVn: 200}, expect: fail}]
  basement_wall.stirrup_spacing:  # Stirrup spacing
    <<: *shear
    clause: 4.3.2
    when: Vu > phiVc
    otherwise: {en: the concrete alone carries the shear, ko: 콘크리트만으로 전단력을 부담합니다}
    require: s <= s_max
    examples:
      - {given: {has_stirrups: true, Vu: 202, phiVc: 200, s: 150, s_max: 150}, expect: pass}
      - {given: {has_stirrups: true, Vu: 202, phiVc: 200, s: 152, s_max: 150}, expect: fail}
      - {given: {has_stirrups: true, Vu: 200, phiVc: 200}, expect: not_applicable}
  basement_wall.min_vertical:  # Least vertical steel
    clause: 4.2(2)
    require: rho_v >= rho_v_basic
    examples: [{given: {rho_v: 0.00151, rho_v_basic: 0.0015}, expect: pass}, {given: {rho_v: 0.00149, rho_v_basic: 0.0015}, expect: fail}]
  basement_wall.min_horizontal:  # Least horizontal steel
    clause: 4.2(3)
    require: rho_h >= rho_h_basic
    examples: [{given: {rho_h: 0.00202, rho_h_basic: 0.002}, expect: pass}, {given: {rho_h: 0.00198, rho_h_basic: 0.002}, expect: fail}]
  basement_wall.bar_spacing:  # Spacing of the bars
    clause: 4.2(5)
    require: max(s_v, s_h) <= s_plate_max
    examples:
      - {given: {s_v: 450, s_h: 300, h: 300}, expect: pass}
      - {given: {s_v: 455, s_h: 300, h: 300}, expect: fail}
      - {given: {s_v: 300, s_h: 455, h: 300}, expect: fail}
  basement_wall.min_thickness:  # Least thickness
    clause: 4.3.2(3)
    require: h >= max(height/25, 200*mm)
    examples:
      - {given: {h: 200, height: 3000}, expect: pass}
      - {given: {h: 199, height: 3000}, expect: fail}
      - {given: {h: 240, height: 6000}, expect: pass}
      - {given: {h: 238, height: 6000}, expect: fail}
