standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  basement_wall.factor_static:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    clause: Ch. 5
    formula: factor_Hh
    examples: [{given: {factor_Hh: 1.6}, expect: 1.6}]
  basement_wall.factor_quake:
    clause: Table 5.3.1
    cases:
      - {when: with_quake, formula: 1}
      - {formula: 0}
    examples:
      - {given: {with_quake: true}, expect: 1}
      - {given: {with_quake: false}, expect: 0}
  basement_wall.x_shear:
    <<: *recalled
    clause: 11.5.5
    cases:
      - {when: at_base, formula: 0}
      - {formula: d}
    examples:
      - {given: {at_base: true}, expect: 0}
      - {given: {at_base: false, d: 9}, expect: 9}

checks:
  basement_wall.flexure:
    clause: "11.5.2, 22.3"
    require: Mu <= phiMn
    examples:
      - {given: {phiMn: 10, Mu: 10}, expect: pass}
      - {given: {phiMn: 10, Mu: 10.1}, expect: fail}
  basement_wall.shear:
    clause: 11.5.5
    require: Vu <= phiVn
    examples:
      - {given: {phiVn: 10, Vu: 10}, expect: pass}
      - {given: {phiVn: 10, Vu: 10.1}, expect: fail}
  basement_wall.stirrup_spacing:
    <<: *recalled
    clause: Table 9.7.6.2.2
    when: Vu > phiVc
    otherwise: {en: the concrete alone carries the shear, ko: 콘크리트만으로 전단력을 지지합니다}
    require: s <= s_max
    examples:
      - {given: {has_stirrups: true, Vu: 11, phiVc: 10, s_max: 5, s: 5}, expect: pass}
      - {given: {has_stirrups: true, Vu: 11, phiVc: 10, s_max: 5, s: 5.1}, expect: fail}
  basement_wall.min_vertical:
    clause: Table 11.6.1
    require: rho_v >= rho_v_basic
    examples:
      - {given: {rho_v_basic: 0.0012, rho_v: 0.0012}, expect: pass}
      - {given: {rho_v_basic: 0.0012, rho_v: 0.00118}, expect: fail}
  basement_wall.min_horizontal:
    clause: Table 11.6.1
    require: rho_h >= rho_h_basic
    examples:
      - {given: {rho_h_basic: 0.002, rho_h: 0.002}, expect: pass}
      - {given: {rho_h_basic: 0.002, rho_h: 0.00197}, expect: fail}
  basement_wall.bar_spacing:
    clause: "11.7.2, 11.7.3"
    require: max(s_v, s_h) <= s_plate_max
    examples:
      - {given: {h: 10, s_v: 12, s_h: 18}, expect: pass}
      - {given: {h: 10, s_v: 12, s_h: 18.2}, expect: fail}
  basement_wall.min_thickness:
    clause: Table 11.3.1.1
    exempt:
      - when: h < max(height/25, 7.5*inch)
        reason: {en: "it binds only the simplified method, and this wall is checked by its section", ko: 실용 설계법에만 적용하며 이 벽체는 단면 해석으로 검토합니다}
    require: h >= max(height/25, 7.5*inch)
    examples:
      - {given: {height: 120, h: 7.5}, expect: pass}
      - {given: {height: 120, h: 7.4}, expect: not_applicable}
