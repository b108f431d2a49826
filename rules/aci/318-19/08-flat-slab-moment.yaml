# The bars over the column of a flat slab. At a free edge, the slab past the column is not counted.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  flat_slab.gamma_f:
    title: {en: Share of the moment that flexure carries, ko: 휨으로 전달되는 모멘트의 비율}
    symbol: gamma_f
    clause: 8.4.2.2
    cases:
      - {when: about_x, formula: gamma_fx}
      - {formula: gamma_fy}
    examples:
      - {given: {about_x: true, gamma_fx: 0.6}, expect: 0.6}
      - {given: {about_x: false, gamma_fy: 0.5}, expect: 0.5}
  flat_slab.b_slab:
    title: {en: Width that transfers the moment, ko: 모멘트 전달 유효폭}
    symbol: b_slab
    clause: 8.4.2.2
    unit: mm
    cases:
      - {when: about_x, formula: cx + 1.5*h_perimeter*side_count_x}
      - {formula: cy + 1.5*h_perimeter*side_count_y}
    examples:
      - {given: {about_x: true, cx: 16, h_perimeter: 8, side_count_x: 2}, expect: 40}
      - {given: {about_x: false, cy: 16, h_perimeter: 8, side_count_y: 1}, expect: 28}
  flat_slab.transfer_hogs:
    title: {en: The top bars transfer the moment, ko: 상부철근이 모멘트를 전달하는지 여부}
    evidence: mechanics
    cases:
      - {when: about_x, formula: has_front_x}
      - {formula: has_front_y}
    examples:
      - {given: {about_x: true, has_front_x: false}, expect: false}
      - {given: {about_x: false, has_front_y: true}, expect: true}
  flat_slab.T_transfer:
    title: {en: Yield force of the bars in that width, ko: 유효폭 내 철근의 항복력}
    symbol: T_s
    evidence: mechanics
    unit: kN
    cases:
      - {when: about_x and transfer_hogs, formula: as_top_y*fy_top_y*b_slab}
      - {when: about_x, formula: as_bottom_y*fy_bottom_y*b_slab}
      - {when: transfer_hogs, formula: as_top_x*fy_top_x*b_slab}
      - {formula: as_bottom_x*fy_bottom_x*b_slab}
    examples:
      - {given: {about_x: true, transfer_hogs: true, as_top_y: 0.05, fy_top_y: 60000, b_slab: 40}, expect: 120}
      - {given: {about_x: true, transfer_hogs: false, as_bottom_y: 0.05, fy_bottom_y: 60000, b_slab: 40}, expect: 120}
      - {given: {about_x: false, transfer_hogs: true, as_top_x: 0.05, fy_top_x: 60000, b_slab: 40}, expect: 120}
      - {given: {about_x: false, transfer_hogs: false, as_bottom_x: 0.05, fy_bottom_x: 60000, b_slab: 40}, expect: 120}
  flat_slab.d_transfer:
    title: {en: Mean depth of those bars, ko: 그 철근의 평균 유효깊이}
    symbol: d
    evidence: mechanics
    unit: mm
    cases:
      - {when: transfer_hogs, formula: d_top + h_drop_flexure}
      - {formula: d_bottom}
    examples:
      - {given: {transfer_hogs: true, d_top: 6, h_drop_flexure: 2}, expect: 8}
      - {given: {transfer_hogs: false, d_bottom: 6}, expect: 6}
  flat_slab.a_transfer:
    title: {en: Depth of the stress block, ko: 응력블록의 깊이}
    symbol: a
    clause: "22.3"
    unit: mm
    formula: T_transfer/(0.85*fck*b_slab)
    examples: [{given: {T_transfer: 136, fck: 4000, b_slab: 40}, expect: 1}]
  flat_slab.eps_transfer:
    title: {en: Strain of those bars, ko: 그 철근의 변형률}
    symbol: eps_t
    clause: "22.3"
    formula: eps_cu*(beta1*d_transfer/a_transfer - 1)
    examples: [{given: {beta1: 0.8, d_transfer: 5, a_transfer: 1}, expect: 0.009}]
  flat_slab.phiMn_joint:
    title: {en: Design strength of that width, ko: 유효폭의 설계휨강도}
    symbol: phi M_n
    clause: 8.4.2.2
    unit: kN*m
    cases:
      - {when: T_transfer == 0, formula: 0}
      - {when: "eps_transfer >= max(fy_highest/Es + 0.003, 0.005)", formula: phi_tension*T_transfer*(d_transfer - a_transfer/2)}
      - {when: eps_transfer >= fy_highest/Es, formula: "(phi_compression + (phi_tension - phi_compression)*(eps_transfer - fy_highest/Es)/max(0.003, 0.005 - fy_highest/Es))*T_transfer*(d_transfer - a_transfer/2)"}
      - {unknown: {en: the bars over the column are too heavy to yield, ko: 기둥 위의 철근이 많아 항복하지 않습니다}}
    examples:
      - {given: {T_transfer: 120, eps_transfer: 0.006, fy_highest: 58000, d_transfer: 6.5, a_transfer: 1}, expect: 54}
      - {given: {T_transfer: 120, eps_transfer: 0.0035, fy_highest: 58000, d_transfer: 6.5, a_transfer: 1}, expect: 46.5}
      - {given: {T_transfer: 120, eps_transfer: 0.0019, fy_highest: 58000, d_transfer: 6.5, a_transfer: 1}, expect: unknown}
  flat_slab.as_punching_min:
    title: {en: Least top steel under a high punching stress, ko: 뚫림전단응력이 클 때의 최소 상부철근량}
    symbol: a_s,min
    clause: 8.6.1
    unit: mm2/mm
    formula: 5*v_uv*bo/(phi_shear*alpha_s*min(fy_top_x, fy_top_y))
    examples: [{given: {v_uv: 180, bo: 100, alpha_s: 40, fy_top_x: 60000, fy_top_y: 60000}, expect: 0.05}]

checks:
  flat_slab.unbalanced_moment:
    clause: 8.4.2.2
    not_checked:
      - when: between_edges
        reason: {en: "opposite edges are both near the column, so the slab acts as a beam there", ko: 마주 보는 두 자유단이 모두 기둥에 가까워 보처럼 거동합니다}
      - when: is_lifted
        unless_failed: true
        reason: {en: "the slab pulls the column upward, which is not covered; P is positive downward", ko: 슬래브가 기둥을 위로 당기는 경우는 검토하지 않습니다. P는 하향이 양입니다}
    require: gamma_f*M_joint <= phiMn_joint
    examples:
      - {given: {between_edges: false, is_lifted: false, gamma_f: 0.6, phiMn_joint: 60, M_joint: 100}, expect: pass}
      - {given: {between_edges: false, is_lifted: false, gamma_f: 0.6, phiMn_joint: 60, M_joint: 101}, expect: fail}
  flat_slab.punching_steel:
    clause: 8.6.1
    title: {en: Least top steel over the column, ko: 기둥 위의 최소 상부철근량}
    for: column
    when: v_uv > phi_shear*2*lambda_s*lam*root_psi
    otherwise: {en: the punching stress is low, ko: 뚫림전단응력이 작습니다}
    require: min(as_top_x, as_top_y) >= as_punching_min
    examples:
      - {given: {v_uv: 106, lambda_s: 1, lam: 1, fck: 4900, as_punching_min: 0.05, as_top_x: 0.06, as_top_y: 0.05}, expect: pass}
      - {given: {v_uv: 106, lambda_s: 1, lam: 1, fck: 4900, as_punching_min: 0.05, as_top_x: 0.06, as_top_y: 0.049}, expect: fail}
