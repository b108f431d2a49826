standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  P0:  # Nominal strength in concentric compression
    clause: 4.1.2(7)
    cases:
      - {when: given(fy_mean) and fy < fy_mean and fy_highest <= fy_max, formula: 0.85*fck*(Ag - Ast) + fy_mean*Ast}
      - {formula: 0.85*fck*(Ag - Ast) + fy_design*Ast}
    examples:
      - {given: {fck: 30, Ag: 304000, Ast: 4000, fy: 400}, expect: 9250}
      - {given: {fck: 30, Ag: 304000, Ast: 4000, fy: 400, fy_mean: 450, fy_highest: 500}, expect: 9450}
  phiPn_max:  # Greatest design axial strength
    cases:
      - {when: has_spiral, formula: 0.85*phi_compression*P0, clause: Eq. 4.1-16}
      - {formula: 0.80*phi_compression*P0, clause: Eq. 4.1-17}
    examples:
      - {given: {has_spiral: false, P0: 10000}, expect: 5200}
      - {given: {has_spiral: true, P0: 10000, phi_compression: 0.7}, expect: 5950}
  bar_count_min:  # Least number of bars
    clause: 4.3.2(2)
    cases:
      - {when: has_spiral, formula: 6}
      - {formula: 4}
    examples: [{given: {has_spiral: true}, expect: 6}, {given: {has_spiral: false}, expect: 4}]
  fyt_spiral_max:  # Highest yield strength of a spiral
    clause: 4.3.2(3)
    formula: 700*MPa
    examples: [{expect: 700}]
  rho_spiral_min:  # Least spiral ratio
    clause: Eq. 4.3-1
    formula: 0.45*(Ag/(pi*D_core**2/4) - 1)*fck/min(fyt, fyt_spiral_max)
    examples: [{given: {Ag: 196350, D_core: 400, fck: 28, fyt: 400}, expect: 0.017719}]

checks:
  column.min_steel:  # Least longitudinal steel
    clause: 4.3.2(1)
    require: rho_g >= 0.01
    examples: [{given: {rho_g: 0.01}, expect: pass}, {given: {rho_g: 0.0099}, expect: fail}]
  column.max_steel:  # Greatest longitudinal steel
    clause: 4.3.2(1)
    require: rho_g <= 0.08
    examples: [{given: {rho_g: 0.08}, expect: pass}, {given: {rho_g: 0.081}, expect: fail}]
  column.lapped_steel:
    title: {en: Greatest steel where the bars are lapped, ko: 겹침이음 시의 최대 철근비}
    clause: 4.3.2(1)
    when: rho_g <= 0.04 or lapped
    otherwise: {en: the bars are not lapped, ko: 겹침이음을 하지 않습니다}
    require: rho_g <= 0.04
    examples:
      - {given: {rho_g: 0.04, lapped: true}, expect: pass}
      - {given: {rho_g: 0.041, lapped: true}, expect: fail}
      - {given: {rho_g: 0.041}, expect: not_checked}
      - {given: {rho_g: 0.041, lapped: false}, expect: not_applicable}

takes:
  - from: methods/columns.yaml
    rules:
      rho_spiral: Eq. 4.1-13  # Spiral ratio
      column.interaction: 4.1.2, 4.5  # Axial force with biaxial bending
      column.axial_max: 4.1.2(7)  # Greatest axial force
      column.bar_count: 4.3.2(2)  # Least number of bars
      column.spiral_ratio: 4.3.2(3)  # Spiral ratio
      column.spiral_strength: 4.3.2(3)  # Yield strength of the spiral

left_out:
  - {clause: 4.3.1(4), members: [column], title: {en: "A reduced effective area: not taken", ko: "감소된 유효단면적: 적용하지 않음"}}
  - {clause: "4.6", members: [column], title: {en: Load through a floor of weaker concrete, ko: 바닥판을 통한 기둥 하중의 전달}}
