standard: KDS 14 20 20
version: "2022"
evidence: text

quantities:
  phi_c:  # Material factor of the concrete
    replaces: true
    clause: App. 2.2(1)
    formula: 0.65
    examples: [{expect: 0.65}]
  phi_tension:  # Strength reduction factor of a tension-controlled section
    replaces: true
    clause: App. 2.1(1)
    formula: 1
    examples: [{expect: 1}]
  phi:  # Strength reduction factor for moment and axial force
    replaces: true
    note: {en: The material factors take its place., ko: 재료계수가 이를 대신합니다.}
    clause: App. 2.1(1)
    formula: 1
    examples: [{expect: 1}]
  P0:
    replaces: true
    title: {en: Design strength in concentric compression, ko: 편심이 없을 때의 설계축강도}
    symbol: P_do
    clause: App. 3.2(1)
    cases:
      - when: given(fy_mean) and fy < fy_mean and phi_s*fy_highest/Es <= eps_co
        formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy_mean*Ast
        clause: App. Eq. 3-2
      - when: given(fy_mean) and fy < fy_mean
        formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*min(fy, eps_co*Es)*Ast
        clause: App. Eq. 3-2, 3-3
      - {when: phi_s*eps_y <= eps_co, formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy*Ast, clause: App. Eq. 3-2}
      - {formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*eps_co*Es*Ast, clause: App. Eq. 3-3}
    examples:
      - {given: {fck: 40, fy: 300, Ag: 104000, Ast: 4000}, expect: 3290}
      - {given: {fck: 40, fy: 600, Ag: 104000, Ast: 4000}, expect: 3650}
      - {given: {fck: 40, Ag: 104000, Ast: 4000, fy: 300, fy_mean: 350, fy_highest: 400}, expect: 3470}
      - {given: {fck: 40, Ag: 104000, Ast: 4000, fy: 300, fy_mean: 400, fy_highest: 600}, expect: 3290}
  phiPn_max:  # Greatest design axial strength
    replaces: true
    clause: App. 3.2(1)
    formula: P0
    examples: [{given: {P0: 4000}, expect: 4000}]
  Mcx:  # Design moment about x
    replaces: true
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_x and buckling_x < 1, formula: sense_x*M_magnified_x, clause: 4.1.2(8)}
      - {when: Pu > 0, formula: "sense_x*max(abs(Mx), M_least_x)"}
      - {formula: Mx}
    examples:
      - {given: {Pu: 1000, h_x: 500, Mx: 10, y_bars: 0}, expect: 30}
      - {given: {is_slender_x: true, sense_x: 1, M_magnified_x: 80, buckling_x: 0.98}, expect: 80}
      - {given: {is_slender_x: true, sense_x: 1, M_magnified_x: 80, buckling_x: 1.02, Pu: 0, Mx: 10}, expect: 10}
  Mcy:  # Design moment about y
    replaces: true
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_y and buckling_y < 1, formula: sense_y*M_magnified_y, clause: 4.1.2(8)}
      - {when: Pu > 0, formula: "sense_y*max(abs(My), M_least_y)"}
      - {formula: My}
    examples:
      - {given: {Pu: 1000, h_y: 500, My: 10, x_bars: 0}, expect: 30}
      - {given: {is_slender_y: true, sense_y: 1, M_magnified_y: 80, buckling_y: 0.98}, expect: 80}
      - {given: {is_slender_y: true, sense_y: 1, M_magnified_y: 80, buckling_y: 1.02, Pu: 0, My: 10}, expect: 10}
  f_peak:  # Greatest concrete stress
    replaces: true
    clause: App. 2.1(4)
    cases:
      - {when: stress_block == "parabolic", formula: 0.85*phi_c*fck}
      - {formula: eta*0.85*phi_c*fck}
    examples: [{given: {fck: 40}, expect: 22.1}, {given: {fck: 60, stress_block: parabolic}, expect: 33.15}]
  eps_squash:  # Strain at failure in uniform compression
    replaces: true
    clause: App. 3.1(2), (4)
    formula: eps_co
    examples: [{given: {fck: 27}, expect: 0.002}]
  f_yield:  # Greatest stress of the bars
    replaces: true
    clause: App. 2.1(5)
    formula: phi_s*fy_design
    examples: [{given: {fy: 400 MPa}, expect: 360 MPa}]
  beam.V_hinges:  # Shear with both ends at their nominal strength
    replaces: true
    standard: KDS 14 20 80
    version: "2021"
    clause: 4.3.3(2)
    also: [column]
    unknown: {en: this edition does not find nominal strengths, ko: 이 기준에서는 공칭강도를 구하지 않습니다}
    examples: [{expect: unknown}]
  beam.needs_compression_bars:  # Strength or ductility rests on the compression bars
    replaces: true
    standard: KDS 14 20 50
    version: "2022"
    clause: 4.4.1(1)
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (c_untied > c_max or Mu > phiMn - phiMn0 + Mn_untied)}
    examples: [{given: {As: 5000, As_comp: 1000, c_untied: 340, c_max: 330, d_comp: 60, Mu: 100}, expect: true}]
  phi_s:
    title: {en: Material factor of the bars, ko: 철근의 재료계수}
    clause: App. 2.2(1)
    formula: "0.90"
    examples: [{expect: 0.9}]
  c_max:
    title: {en: Greatest depth of the neutral axis, ko: 최대 허용중립축깊이}
    clause: App. Eq. 3-1
    unit: mm
    formula: eps_cu/(eps_cu + phi_s*eps_y_tension)*d
    examples: [{given: {fck: 27, fy: 400, d: 510}, expect: 330}]
  wall.Mcy:
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_y and buckling_y < 1, formula: sense_y*M_magnified_y, clause: 4.1.2(8)}
      - {when: out_of_plane and Pu > 0, formula: "sense_y*max(abs(My), M_least_y)"}
      - {formula: My}
    examples:
      - {given: {out_of_plane: true, Pu: 1000, h_y: 500, My: 10, x_bars: 0}, expect: 30}
      - {given: {is_slender_y: true, sense_y: 1, M_magnified_y: 80, buckling_y: 0.98}, expect: 80}
      - {given: {is_slender_y: true, sense_y: 1, M_magnified_y: 80, buckling_y: 1.02, out_of_plane: false, My: 10}, expect: 10}

checks:
  beam.ductility:
    replaces: true
    title: {en: Greatest depth of the neutral axis, ko: 중립축 깊이의 한계}
    clause: App. 3.1(5)
    also: [slab, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall]
    require: c <= c_max
    examples:
      - {given: {Mu: 100, As: 5000, c: 340, c_max: 330}, expect: fail}
      - {given: {Mu: 100, As: 5000, c: 330, c_max: 330}, expect: pass}
