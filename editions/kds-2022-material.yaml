id: kds-2022-material
title: {en: KDS 14 20 with the material factors of the appendix to KDS 14 20 20, ko: KDS 14 20 20 부록의 재료계수를 적용한 설계}
scope:
  en: As kds-2022. Moment and axial strength use factored materials; shear and bearing keep their φ.
  ko: kds-2022와 같으며, 휨과 축력에는 재료계수를, 전단과 지압에는 강도감소계수를 씁니다.
extends: kds-2022
standard: KDS 14 20 20
version: "2022"
evidence: text
remove: [eps_t_min, eps_tension_limit, phi_compression, column.phi_compression, beam.eps_t_untied, beam.phi_untied]

quantities:
  phi_c:
    clause: App. 2.2(1)
    formula: 0.65
    examples: [{expect: 0.65}]
  phi_s:
    title: {en: Material factor of the bars, ko: 철근의 재료계수}
    clause: App. 2.2(1)
    formula: "0.90"
    examples: [{expect: 0.9}]
  phi:
    note: {en: The material factors take its place., ko: 재료계수가 이를 대신합니다.}
    clause: App. 2.1(1)
    formula: 1
    examples: [{expect: 1}]
  phi_tension:
    clause: App. 2.1(1)
    formula: 1
    examples: [{expect: 1}]
  f_yield:
    clause: App. 2.1(5)
    formula: phi_s*fy_design
    examples: [{given: {fy: 400 MPa}, expect: 360 MPa}]
  f_peak:
    clause: App. 2.1(4)
    cases:
      - {when: stress_block == "parabolic", formula: 0.85*phi_c*fck}
      - {formula: eta*0.85*phi_c*fck}
    examples: [{given: {fck: 40}, expect: 22.1}]
  eps_squash:
    clause: App. 3.1(2), (4)
    formula: eps_co
    examples: [{given: {fck: 27}, expect: 0.002}]
  c_max:
    title: {en: Greatest depth of the neutral axis, ko: 최대 허용중립축깊이}
    clause: App. Eq. 3-1
    unit: mm
    formula: eps_cu/(eps_cu + phi_s*eps_y_tension)*d
    examples: [{given: {fck: 27, fy: 400, d: 510}, expect: 330}]
  P0:
    clause: App. 3.2(1)
    title: {en: Design strength in concentric compression, ko: 편심이 없을 때의 설계축강도}
    symbol: P_do
    cases:
      - when: given(fy_mean) and fy < fy_mean and phi_s*fy_highest/Es <= eps_co
        formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy_mean*Ast
        clause: App. Eq. 3-2
      - when: given(fy_mean) and fy < fy_mean
        formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*min(fy, eps_co*Es)*Ast
        clause: App. Eq. 3-2, 3-3
      - {when: phi_s*eps_y <= eps_co, formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*fy*Ast, clause: App. Eq. 3-2}
      - {formula: phi_c*0.85*fck*(Ag - Ast) + phi_s*eps_co*Es*Ast, clause: App. Eq. 3-3}
    examples: [{given: {fck: 40, fy: 300, Ag: 104000, Ast: 4000}, expect: 3290}, {given: {fck: 40, fy: 600, Ag: 104000, Ast: 4000}, expect: 3650}]
  phiPn_max:
    clause: App. 3.2(1)
    formula: P0
    examples: [{given: {P0: 4000}, expect: 4000}]
  Mcx:
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_x and buckling_x < 1, formula: sense_x*M_magnified_x, clause: 4.1.2(8)}
      - {when: Pu > 0, formula: "sense_x*max(abs(Mx), M_least_x)", clause: App. 3.2(2)}
      - {formula: Mx, clause: App. 3.2(2)}
    examples: [{given: {Pu: 1000, h_x: 500, Mx: 10, y_bars: 0}, expect: 30}]
  Mcy:
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_y and buckling_y < 1, formula: sense_y*M_magnified_y, clause: 4.1.2(8)}
      - {when: Pu > 0, formula: "sense_y*max(abs(My), M_least_y)", clause: App. 3.2(2)}
      - {formula: My, clause: App. 3.2(2)}
    examples: [{given: {Pu: 1000, h_y: 500, My: 10, x_bars: 0}, expect: 30}]
  wall.Mcy:
    clause: App. 3.2(2)
    cases:
      - {when: is_slender_y and buckling_y < 1, formula: sense_y*M_magnified_y, clause: 4.1.2(8)}
      - {when: out_of_plane and Pu > 0, formula: "sense_y*max(abs(My), M_least_y)", clause: App. 3.2(2)}
      - {formula: My, clause: App. 3.2(2)}
    examples: [{given: {out_of_plane: true, Pu: 1000, h_y: 500, My: 10, x_bars: 0}, expect: 30}]
  beam.V_hinges: &no_hinges
    clause: 4.3.3(2)
    standard: KDS 14 20 80
    version: "2021"
    unknown: {en: this edition does not find nominal strengths, ko: 이 기준에서는 공칭강도를 구하지 않습니다}
    examples: [{expect: unknown}]
  column.V_hinges: *no_hinges
  beam.needs_compression_bars:
    clause: 4.4.1(1)
    standard: KDS 14 20 50
    version: "2022"
    cases:
      - {when: As == 0 or As_comp == 0, formula: "false"}
      - {when: c_untied <= d_comp, formula: "false"}
      - {formula: Mu > 0 and (c_untied > c_max or Mu > phiMn - phiMn0 + Mn_untied)}
    examples: [{given: {As: 5000, As_comp: 1000, c_untied: 340, c_max: 330, d_comp: 60, Mu: 100}, expect: true}]

checks:
  beam.ductility:
    title: {en: Greatest depth of the neutral axis, ko: 중립축 깊이의 한계}
    clause: App. 3.1(5)
    also: [slab, footing, pile_cap, retaining_wall]
    require: c <= c_max
    examples: [{given: {Mu: 100, As: 5000, c: 340, c_max: 330}, expect: fail}]
