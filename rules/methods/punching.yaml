# Punching on a perimeter with square corners.
quantities:
  bo:
    title: {en: Length of the punching perimeter, ko: 뚫림전단 위험단면의 둘레}
    evidence: mechanics
    unit: mm
    cases:
      - {when: given(l_perimeter), formula: l_perimeter}
      - {formula: 2*(cx + cy + 4*punching_offset)}
    examples:
      - {given: {cx: 500 mm, cy: 500 mm, punching_offset: 250 mm}, expect: 4000 mm}
      - {given: {l_perimeter: 3400 mm}, expect: 3400 mm}
  phiVc_punching:
    title: {en: Design punching strength, ko: 설계 뚫림전단강도}
    symbol: phi V_c
    unit: kN
    formula: phi_shear*vc*bo*d
    examples: [{given: {vc: 1.5 MPa, bo: 4000 mm, d: 500 mm, phi_shear: 0.75}, expect: 2250 kN}]
  vu_direct:
    title: {en: Mean factored punching stress, ko: 평균 계수 뚫림전단응력}
    symbol: v_u
    evidence: mechanics
    unit: MPa
    formula: V_punch/(bo*d)
    examples: [{given: {V_punch: 2000 kN, bo: 4000 mm, d: 500 mm}, expect: 1 MPa}]
  pile_cap.bo:
    evidence: mechanics
    cases:
      - {when: given(l_round_pile), formula: l_round_pile}
      - {when: given(l_perimeter), formula: l_perimeter}
      - {when: at_pile, formula: "min(edge_x + edge_y + side_pile, 2*side_pile + 2*min(edge_x, edge_y), 4*side_pile)"}
      - {formula: 2*(cx + cy + 4*punching_offset)}
    examples:
      - {given: {at_pile: true, edge_x: 650 mm, edge_y: 650 mm, side_pile: 1200 mm}, expect: 2500 mm}
      - {given: {l_round_pile: 2100 mm}, expect: 2100 mm}
      - {given: {l_perimeter: 3400 mm}, expect: 3400 mm}
      - {given: {at_pile: true, edge_x: 650 mm, edge_y: 3 m, side_pile: 1200 mm}, expect: 3700 mm}
      - {given: {at_pile: true, edge_x: 3 m, edge_y: 3 m, side_pile: 1200 mm}, expect: 4800 mm}
      - {given: {at_pile: false, cx: 500 mm, cy: 700 mm, punching_offset: 300 mm}, expect: 4800 mm}

checks:
  footing.one_way_shear:  # One-way shear
    also: [pile_cap, combined_footing]
    when: overhang_pad > 0
    otherwise: {en: the pad does not project in this direction, ko: 이 방향으로는 내민 부분이 없습니다}
    require: Vu <= phiVc
    examples:
      - {given: {overhang_pad: 1000 mm, Vu: 800 kN, phiVc: 796 kN}, expect: fail}
      - {given: {overhang_pad: 1000 mm, Vu: 790 kN, phiVc: 796 kN}, expect: pass}
  footing.punching:  # Punching at the column
    also: [pile_cap, combined_footing]
    when: punches
    otherwise: &perimeter_reaches
      en: the perimeter reaches an edge, so one-way shear governs
      ko: 위험단면이 기초판 끝에 닿아 1방향 전단이 지배합니다
    require: V_punch <= phiVc_punching
    examples:
      - {given: {punches: true, V_punch: 2300 kN, phiVc_punching: 2250 kN}, expect: fail}
      - {given: {punches: true, V_punch: 2240 kN, phiVc_punching: 2250 kN}, expect: pass}
  footing.moment_transfer:  # Moment transfer at the column
    also: [pile_cap, combined_footing]
    only_if: M_joint_x != 0 or M_joint_y != 0
    when: punches
    otherwise: *perimeter_reaches
    require: transfer_ratio <= 1
    examples:
      - {given: {punches: true, M_joint_x: 100 kN*m, transfer_ratio: 0.99}, expect: pass}
      - {given: {punches: true, M_joint_x: 100 kN*m, transfer_ratio: 1.01}, expect: fail}
      - {given: {punches: true, M_joint_x: 0, M_joint_y: 100 kN*m, transfer_ratio: 1.01}, expect: fail}
  pile_cap.pile_punching:  # Punching at a pile
    require: V_punch <= phiVc_punching
    examples:
      - {given: {V_punch: 2300 kN, phiVc_punching: 2250 kN}, expect: fail}
      - {given: {V_punch: 2240 kN, phiVc_punching: 2250 kN}, expect: pass}
