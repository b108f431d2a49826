standard: KDS 14 20 22
version: "2022"
evidence: text

options:
  punching_relief:
    title: {en: Soil pressure that is taken off the punching shear, ko: 뚫림전단력에서 빼는 지반 반력의 범위}
    note: {en: "`wide` reaches 0.75d from the column, beyond the perimeter.", ko: "`wide`는 기둥면에서 0.75d까지입니다."}
    clause: 4.11.2(6)
    methods:
      perimeter: {en: Soil pressure inside the perimeter taken off, ko: 위험단면 안의 지반 반력 공제}
      wide: {en: Soil pressure within 0.75d taken off, ko: 0.75d 이내의 지반 반력 공제}
  punching_steel:
    title: {en: Steel ratio for punching, ko: 뚫림전단강도에 쓰는 철근비}
    clause: 4.11.2(2)
    methods:
      floor: {en: Steel ratio of 0.005, ko: 철근비 0.005}
      actual: {en: Ratio of the anchored bars, ko: 정착된 철근의 실제 철근비}

quantities:
  punching_offset:  # Distance of the punching perimeter from the loaded area
    clause: 4.11.1(3)
    formula: d/2
    examples: [{given: {d: 500}, expect: 250}]
  A_relief:  # Area whose soil pressure causes no punching
    clause: 4.11.2(6)
    cases:
      - {when: punching_relief == "wide" and P_col >= 0, formula: "min(cx + 1.5*d, lx)*min(cy + 1.5*d, ly)"}
      - {formula: (cx + d)*(cy + d), clause: 4.11.1(3)}
    examples:
      - {given: {cx: 500, cy: 500, d: 500}, expect: 1 m2}
      - {given: {punching_relief: wide, P_col: 900, cx: 500, cy: 700, d: 400, lx: 3 m, ly: 3 m}, expect: 1.43 m2}
  relief_reach:
    clause: 4.11.2(6)
    cases:
      - {when: punching_relief == "wide" and P_col >= 0, formula: 0.75*d}
      - {formula: punching_offset, clause: 4.11.1(3)}
    examples:
      - {given: {punching_relief: wide, P_col: 10, d: 400}, expect: 300}
      - {given: {punching_relief: wide, P_col: -10, d: 400}, expect: 200}
  ks:
    title: {en: Factor for thickness, ko: 두께계수}
    clause: Eq. 4.11-3
    formula: min(max((300*mm/d)**0.25, 0.75), 1.1)
    examples: [{given: {d: 500}, expect: 0.8801}, {given: {d: 1500}, expect: 0.75}, {given: {d: 150}, expect: 1.1}]
  alpha_s:  # Factor for the position of the loaded area
    clause: 4.11.2(2)
    cases:
      - {when: open_sides == 0, formula: 1.0}
      - {when: open_sides == 1, formula: 1.33}
      - {formula: 2.0}
    examples: [{given: {open_sides: 1}, expect: 1.33}, {given: {open_sides: 0}, expect: 1}, {given: {open_sides: 2}, expect: 2}]
  kbo:
    title: {en: Factor for the length of the perimeter, ko: 둘레길이의 영향계수}
    clause: Eq. 4.11-4
    formula: min(4/sqrt(alpha_s*bo/d), 1.25)
    examples: [{given: {alpha_s: 1, bo: 8000, d: 500}, expect: 1}, {given: {alpha_s: 1, bo: 4000, d: 500}, expect: 1.25}]
  fte:
    title: {en: Tensile strength of the compression zone, ko: 압축대 콘크리트의 인장강도}
    clause: Eq. 4.11-5
    unit: MPa
    formula: 0.2*root_fck
    examples: [{given: {fck: 25}, expect: 1}]
  cot_psi:
    title: {en: Cotangent of the crack angle, ko: 균열각도의 코탄젠트}
    symbol: k_psi
    clause: Eq. 4.11-6, 4.11-8
    formula: sqrt(fte*(fte + 2/3*fck))/fte
    examples: [{given: {fte: 1, fck: 22.5}, expect: 4}]
  l_punching:
    title: {en: Length that the bars need past the perimeter, ko: 위험단면 밖의 소요 철근 길이}
    symbol: l_p,req
    clause: 4.11.2(2)
    unit: mm
    formula: h + max(ld_formula, 300*mm)
    examples: [{given: {h: 500, ld_formula: 700}, expect: 1200}, {given: {h: 500, ld_formula: 250}, expect: 800}]
  rho_punching:
    title: {en: Steel ratio that counts, ko: 계산에 쓰는 철근비}
    symbol: rho_p
    clause: 4.11.2(2)
    cases:
      - {when: punching_steel == "floor" or rho_pad <= 0.005, formula: 0.005}
      - when: P_col < 0
        formula: 0.005
        note: {en: "The column pulls, so the bottom bars are not the tension bars.", ko: 기둥이 인장을 받으므로 하부철근은 인장철근이 아닙니다.}
      - {when: l_past_perimeter >= l_punching, formula: "min(rho_pad, 0.03)"}
      - {formula: 0.005, note: {en: The bars are too short to count., ko: 철근 길이가 부족하여 실제 철근비를 쓰지 않습니다.}}
    examples:
      - {given: {rho_pad: 0.003}, expect: 0.005}
      - {given: {punching_steel: actual, P_col: 900, rho_pad: 0.008, l_past_perimeter: 1210, l_punching: 1200}, expect: 0.008}
      - {given: {punching_steel: actual, P_col: 900, rho_pad: 0.008, l_past_perimeter: 1190, l_punching: 1200}, expect: 0.005}
      - {given: {punching_steel: actual, P_col: -900, rho_pad: 0.008}, expect: 0.005}
      - {given: {punching_steel: actual, P_col: 900, l_past_perimeter: 1210, l_punching: 1200, rho_pad: 0.0051}, expect: 0.0051}
      - {given: {punching_steel: actual, P_col: 900, l_past_perimeter: 1210, l_punching: 1200, rho_pad: 0.04}, expect: 0.03}
  cu:
    title: {en: Mean depth of the compression zone, ko: 압축대 깊이의 평균값}
    clause: Eq. 4.11-7
    unit: mm
    formula: d*(25*sqrt(rho_punching*MPa/fck) - 300*rho_punching*MPa/fck)
    examples: [{given: {d: 500, rho_punching: 0.01, fck: 25}, expect: 190}]
  vc:  # Punching stress that the concrete carries
    clause: Eq. 4.11-2, 4.11.2(5)
    formula: min(lam*ks*kbo*fte*cot_psi, 0.58*fck)*cu/d
    examples:
      - {given: {lam: 1, ks: 1, kbo: 1.25, fte: 1, cot_psi: 4, fck: 25, cu: 150, d: 500}, expect: 1.5}
      - {given: {lam: 1, ks: 1, kbo: 1.25, fte: 1, cot_psi: 12, fck: 25, cu: 100, d: 500}, expect: 2.9}
  phiVc_floor:
    title: {en: Design punching strength at the least steel ratio, ko: 최소 철근비에서의 설계 뚫림전단강도}
    symbol: phi V_c,0
    clause: 4.11.2(2)
    unit: kN
    formula: phiVc_punching*d*(25*sqrt(0.005*MPa/fck) - 300*0.005*MPa/fck)/cu
    examples: [{given: {phiVc_punching: 1900, d: 500, fck: 25, cu: 190}, expect: 1467.8}]
  vnT:
    title: {en: Eccentric shear strength of the side faces, ko: 측면의 편심전단강도}
    symbol: v_nT
    clause: Eq. 4.11-17
    unit: MPa
    formula: min(0.63*lam*root_fck, 0.25*fck)
    examples: [{given: {lam: 1, fck: 25}, expect: 3.15}, {given: {lam: 1, fck: 4}, expect: 1}]
  phiMF_x:
    title: {en: "Flexural strength within the perimeter, about x", ko: 위험단면 안의 x축 휨강도}
    symbol: phi M_Fx
    clause: Eq. 4.11-14, 4.11-15
    unit: kN*m
    cases:
      - {when: given(open_x), formula: phiMF_edge_x}
      - formula: "0.85*(cx + d)*as_y*min(fy_y, fy_max)*(d - as_y*min(fy_y, fy_max)/(1.7*fck))"
        note: {en: Only the bottom bars count., ko: 하부철근만 고려합니다.}
    examples:
      - {given: {cx: 500, d: 500, as_y: 1.7, fy_y: 400, fck: 20}, expect: 277.44}
      - {given: {open_x: 1, phiMF_edge_x: 120}, expect: 120}
  phiMv_x:
    title: {en: Moment about x that eccentric shear can carry, ko: 편심전단에 의한 x축 설계휨강도}
    symbol: phi M_vx
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: given(open_x), formula: phiMv_edge_x}
      - {formula: "max(phi_shear*vc - vu_direct, 0)*(cx + d)*(cy + d)*d + max(phi_shear*vnT - vu_direct, 0)*(cy + d)**2*d/3"}
    examples:
      - {given: {vc: 2, vnT: 3.2, vu_direct: 1.2, cx: 500, cy: 500, d: 500}, expect: 350}
      - {given: {open_x: 1, phiMv_edge_x: 120}, expect: 120}
  transfer_x:
    title: {en: Use of eccentric shear by the moment about x, ko: x축 모멘트에 의한 편심전단 사용률}
    symbol: r_x
    clause: Eq. 4.11-18
    cases:
      - {when: abs(M_joint_x) <= phiMF_x, formula: 0}
      - {formula: (abs(M_joint_x) - phiMF_x)/phiMv_x}
    examples: [{given: {M_joint_x: -400, phiMF_x: 200, phiMv_x: 400}, expect: 0.5}]
  phiMF_y:
    title: {en: "Flexural strength within the perimeter, about y", ko: 위험단면 안의 y축 휨강도}
    symbol: phi M_Fy
    clause: Eq. 4.11-14, 4.11-15
    unit: kN*m
    cases:
      - {when: given(open_x), formula: phiMF_edge_y}
      - formula: "0.85*(cy + d)*as_x*min(fy_x, fy_max)*(d - as_x*min(fy_x, fy_max)/(1.7*fck))"
        note: {en: Only the bottom bars count., ko: 하부철근만 고려합니다.}
    examples:
      - {given: {cy: 500, d: 500, as_x: 1.7, fy_x: 400, fck: 20}, expect: 277.44}
      - {given: {open_x: 1, phiMF_edge_y: 120}, expect: 120}
  phiMv_y:
    title: {en: Moment about y that eccentric shear can carry, ko: 편심전단에 의한 y축 설계휨강도}
    symbol: phi M_vy
    clause: 4.11.7(4)
    unit: kN*m
    cases:
      - {when: given(open_x), formula: phiMv_edge_y}
      - {formula: "max(phi_shear*vc - vu_direct, 0)*(cy + d)*(cx + d)*d + max(phi_shear*vnT - vu_direct, 0)*(cx + d)**2*d/3"}
    examples:
      - {given: {vc: 2, vnT: 3.2, vu_direct: 1.2, cx: 500, cy: 500, d: 500}, expect: 350}
      - {given: {open_x: 1, phiMv_edge_y: 120}, expect: 120}
  transfer_y:
    title: {en: Use of eccentric shear by the moment about y, ko: y축 모멘트에 의한 편심전단 사용률}
    symbol: r_y
    clause: Eq. 4.11-18
    cases:
      - {when: abs(M_joint_y) <= phiMF_y, formula: 0}
      - {formula: (abs(M_joint_y) - phiMF_y)/phiMv_y}
    examples: [{given: {M_joint_y: -400, phiMF_y: 200, phiMv_y: 400}, expect: 0.5}]
  transfer_ratio:  # Use of the strength for moment transfer
    clause: Eq. 4.11-18
    formula: transfer_x + transfer_y
    examples: [{given: {transfer_x: 0.5, transfer_y: 0.2}, expect: 0.7}]

checks:
  footing.punching_anchorage:
    title: {en: Anchorage of the bars that punching relies on, ko: 뚫림전단에 고려한 철근의 정착}
    clause: 4.11.2(2)
    also: [pile_cap, combined_footing]
    for: plan
    only_if: punches and rho_pad > 0.005 and phiVc_floor < V_punch
    require: l_punching <= l_past_perimeter
    examples:
      - {given: {punches: true, rho_pad: 0.008, V_punch: 1600, phiVc_floor: 1500, l_punching: 1200, l_past_perimeter: 1210}, expect: pass}
      - {given: {punches: true, rho_pad: 0.008, V_punch: 1600, phiVc_floor: 1500, l_punching: 1200, l_past_perimeter: 1190}, expect: fail}
      - {given: {punches: true, rho_pad: 0.0051, V_punch: 1600, phiVc_floor: 1500, l_punching: 1200, l_past_perimeter: 1190}, expect: fail}

takes:
  - from: methods/punching.yaml
    rules:
      bo: {}  # Length of the punching perimeter
      pile_cap.bo: {}  # Length of the punching perimeter
      phiVc_punching: Eq. 4.11-1  # Design punching strength
      vu_direct: {}  # Mean factored punching stress
      footing.one_way_shear: 4.11.1(2)  # One-way shear
      footing.punching: 4.11.2  # Punching at the column
      footing.moment_transfer: 4.11.7  # Moment transfer at the column
      pile_cap.pile_punching: 4.11.2  # Punching at a pile

left_out:
  - {clause: 4.11.1(3), members: [pile_cap], title: {en: Perimeters of neighbouring piles that overlap, ko: 인접 말뚝의 위험단면이 겹치는 경우}}
  - {clause: 4.11.3, members: [footing, pile_cap], title: {en: Shear reinforcement, ko: 전단보강}}
