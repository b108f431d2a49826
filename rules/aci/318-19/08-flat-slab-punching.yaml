# Shear round the column of a flat slab. A moment adds a stress that grows with the distance from the centroid.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  flat_slab.perimeter_share:
    clause: 8.4.4.2
    formula: 1/2
    examples: [{expect: 0.5}]
  flat_slab.edge_reach:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    clause: "22.6"
    formula: 4*h
    examples: [{given: {h: 8}, expect: 32}]
  flat_slab.opening_reach:
    <<: *recalled
    clause: "22.6"
    formula: 4*h
    examples: [{given: {h: 8}, expect: 32}]
  flat_slab.vc_slab:
    title: {en: Punching stress that the concrete carries at this perimeter, ko: 이 위험단면에서 콘크리트의 뚫림전단응력강도}
    symbol: v_c
    clause: 22.6.6
    unit: MPa
    cases:
      - {when: at_last_ring or (has_stirrups and at_column), formula: 2*lambda_s*lam*root_psi}
      - {when: has_rings and at_column, formula: "min(3*lambda_s*lam*root_psi, vc)"}
      - {formula: vc}
    examples:
      - {given: {at_last_ring: true, lambda_s: 1, lam: 1, fck: 4900}, expect: 140}
      - {given: {at_last_ring: false, has_stirrups: true, at_column: true, lambda_s: 1, lam: 1, fck: 4900}, expect: 140}
      - {given: {at_last_ring: false, has_stirrups: false, has_rings: true, at_column: true, lambda_s: 1, lam: 1, fck: 4900, vc: 280}, expect: 210}
      - {given: {at_last_ring: false, has_stirrups: false, has_rings: false, vc: 280}, expect: 280}
  flat_slab.vs:
    title: {en: Punching stress that the shear steel carries, ko: 전단철근의 뚫림전단응력강도}
    symbol: v_s
    clause: "22.6.7, 22.6.8"
    unit: MPa
    cases:
      - {when: has_rings and at_column, formula: Av*fyt_shear/(bo*s)}
      - {formula: 0}
    examples:
      - {given: {has_rings: true, at_column: true, Av: 1, fyt: 60000, bo: 100, s: 3}, expect: 200}
      - {given: {has_rings: false}, expect: 0}
  flat_slab.vn:
    title: {en: Nominal punching stress, ko: 공칭 뚫림전단응력강도}
    symbol: v_n
    clause: 22.6.6
    unit: MPa
    cases:
      - {when: not has_rings or not at_column, formula: vc_slab}
      - {when: has_stirrups, formula: "min(vc_slab + vs, 6*root_psi)"}
      - {formula: "min(vc_slab + vs, 8*root_psi)"}
    examples:
      - {given: {has_rings: false, vc_slab: 280}, expect: 280}
      - {given: {has_rings: true, at_column: true, has_stirrups: true, vc_slab: 140, vs: 200, fck: 4900}, expect: 340}
      - {given: {has_rings: true, at_column: true, has_stirrups: true, vc_slab: 140, vs: 500, fck: 4900}, expect: 420}
      - {given: {has_rings: true, at_column: true, has_stirrups: false, vc_slab: 140, vs: 500, fck: 4900}, expect: 560}
  flat_slab.phiVn_punching:
    title: {en: Design punching strength, ko: 설계 뚫림전단강도}
    symbol: phi V_n
    clause: "22.6"
    unit: kN
    formula: phi_shear*vn*bo_effective*d
    examples: [{given: {vn: 280, bo_effective: 100, d: 6}, expect: 126}]
  flat_slab.gamma_fx:
    title: {en: Share of the moment about x that flexure carries, ko: x축 모멘트 중 휨으로 전달되는 비율}
    symbol: gamma_fx
    clause: 8.4.2.2
    formula: 1/(1 + 2/3*sqrt(bo_y/bo_x))
    examples: [{given: {bo_y: 36, bo_x: 16}, expect: 0.5}]
  flat_slab.M_centroid_x:
    title: {en: Moment about x at the perimeter's centroid, ko: 위험단면 도심에 대한 x축 모멘트}
    symbol: M_sc,x
    evidence: mechanics
    unit: kN*m
    formula: Mx_slab - V_punch*y_centroid
    examples: [{given: {Mx_slab: 50, V_punch: 24, y_centroid: 5}, expect: 40}]
  flat_slab.v_moment_x:
    title: {en: Shear stress from the moment about x, ko: x축 모멘트에 의한 전단응력}
    symbol: v_Mx
    clause: 8.4.4.2
    unit: MPa
    cases:
      - {when: M_centroid_x >= 0, formula: (1 - gamma_fx)*M_centroid_x*c_plus_y/Jc_x}
      - {formula: (1 - gamma_fx)*abs(M_centroid_x)*c_minus_y/Jc_x}
    examples:
      - {given: {M_centroid_x: 50, gamma_fx: 0.6, c_plus_y: 6, Jc_x: 14400}, expect: 100}
      - {given: {M_centroid_x: -50, gamma_fx: 0.6, c_minus_y: 12, Jc_x: 14400}, expect: 200}
  flat_slab.gamma_fy:
    title: {en: Share of the moment about y that flexure carries, ko: y축 모멘트 중 휨으로 전달되는 비율}
    symbol: gamma_fy
    clause: 8.4.2.2
    formula: 1/(1 + 2/3*sqrt(bo_x/bo_y))
    examples: [{given: {bo_x: 36, bo_y: 16}, expect: 0.5}]
  flat_slab.M_centroid_y:
    title: {en: Moment about y at the perimeter's centroid, ko: 위험단면 도심에 대한 y축 모멘트}
    symbol: M_sc,y
    evidence: mechanics
    unit: kN*m
    formula: My_slab - V_punch*x_centroid
    examples: [{given: {My_slab: 50, V_punch: 24, x_centroid: 5}, expect: 40}]
  flat_slab.v_moment_y:
    title: {en: Shear stress from the moment about y, ko: y축 모멘트에 의한 전단응력}
    symbol: v_My
    clause: 8.4.4.2
    unit: MPa
    cases:
      - {when: M_centroid_y >= 0, formula: (1 - gamma_fy)*M_centroid_y*c_plus_x/Jc_y}
      - {formula: (1 - gamma_fy)*abs(M_centroid_y)*c_minus_x/Jc_y}
    examples:
      - {given: {M_centroid_y: 50, gamma_fy: 0.6, c_plus_x: 6, Jc_y: 14400}, expect: 100}
      - {given: {M_centroid_y: -50, gamma_fy: 0.6, c_minus_x: 12, Jc_y: 14400}, expect: 200}
  flat_slab.v_uv:
    title: {en: Mean factored punching stress, ko: 평균 계수 뚫림전단응력}
    symbol: v_uv
    evidence: mechanics
    unit: MPa
    formula: V_punch/(bo_effective*d)
    examples: [{given: {V_punch: 60, bo_effective: 100, d: 6}, expect: 100}]
  flat_slab.vu:
    title: {en: Greatest factored punching stress, ko: 최대 계수 뚫림전단응력}
    symbol: v_u
    clause: 8.4.4.2
    unit: MPa
    formula: v_uv + v_moment_x + v_moment_y
    examples: [{given: {v_uv: 100, v_moment_x: 30, v_moment_y: 10}, expect: 140}]
  flat_slab.s_rings_max:
    title: {en: Largest spacing of the lines of shear steel, ko: 전단철근 열의 최대 간격}
    symbol: s_max
    clause: "8.7.6, 8.7.7"
    unit: mm
    cases:
      - {when: has_stirrups or vu > phi_shear*6*root_psi, formula: d/2}
      - {formula: 3*d/4}
    examples:
      - {given: {has_stirrups: true, d: 8}, expect: 4}
      - {given: {has_stirrups: false, vu: 316, fck: 4900, d: 8}, expect: 4}
      - {given: {has_stirrups: false, vu: 315, fck: 4900, d: 8}, expect: 6}
  flat_slab.d_stirrups_min:
    title: {en: Least depth for stirrups, ko: 스터럽을 쓸 수 있는 최소 유효깊이}
    symbol: d_min
    clause: 22.6.7
    unit: mm
    formula: max(6*inch, 16*ds)
    examples:
      - {given: {ds: 0.25}, expect: 6}
      - {given: {ds: 0.5}, expect: 8}

checks:
  flat_slab.punching:
    clause: Table 22.6.5.2
    not_checked:
      - when: at_last_ring and not given(reinforced_length)
        give: reinforced_length
        reason: {en: "`reinforced_length` is not given", ko: "`reinforced_length` 입력이 없습니다"}
      - &between
        when: between_edges
        reason: {en: "opposite edges are both near the column, so the slab acts as a beam there", ko: 마주 보는 두 자유단이 모두 기둥에 가까워 보처럼 거동합니다}
      - &lifted
        when: is_lifted
        unless_failed: true
        reason: {en: "the slab pulls the column upward, which is not covered; P is positive downward", ko: 슬래브가 기둥을 위로 당기는 경우는 검토하지 않습니다. P는 하향이 양입니다}
    require: V_punch <= phiVn_punching
    examples:
      - {given: {between_edges: false, is_lifted: false, at_last_ring: false, phiVn_punching: 100, V_punch: 100}, expect: pass}
      - {given: {between_edges: false, is_lifted: false, at_last_ring: false, phiVn_punching: 100, V_punch: 101}, expect: fail}
  flat_slab.moment_transfer:
    clause: 8.4.4.2
    only_if: Mx_slab != 0 or My_slab != 0 or edges_near > 0 or is_cut
    not_checked: [*between, *lifted]
    require: vu <= phi_shear*vn
    examples:
      - {given: {between_edges: false, is_lifted: false, Mx_slab: 10, vn: 280, vu: 210}, expect: pass}
      - {given: {between_edges: false, is_lifted: false, Mx_slab: 10, vn: 280, vu: 212}, expect: fail}
  flat_slab.outer_transfer:
    clause: 8.4.4.2
    title: {en: Moment transfer past a drop or the shear steel, ko: 지판 또는 전단철근 바깥 위험단면의 모멘트 전달}
    for: perimeter
    primary: true
    only_if: not at_column and (not at_last_ring or given(reinforced_length)) and (Mx_slab != 0 or My_slab != 0 or edges_near > 0 or is_cut)
    not_checked: [*between, *lifted]
    require: vu <= phi_shear*vn
    examples:
      - {given: {between_edges: false, is_lifted: false, at_column: false, at_last_ring: false, Mx_slab: 10, vn: 140, vu: 105}, expect: pass}
      - {given: {between_edges: false, is_lifted: false, at_column: false, at_last_ring: false, Mx_slab: 10, vn: 140, vu: 106}, expect: fail}
  flat_slab.stirrup_spacing:
    clause: "8.7.6, 8.7.7"
    require: s <= s_rings_max
    examples:
      - {given: {has_rings: true, s_rings_max: 4, s: 4}, expect: pass}
      - {given: {has_rings: true, s_rings_max: 4, s: 4.1}, expect: fail}
  flat_slab.stirrup_depth:
    clause: 22.6.7
    require: d_stirrups_min <= d
    examples:
      - {given: {has_stirrups: true, ds: 0.375, d: 6}, expect: pass}
      - {given: {has_stirrups: true, ds: 0.375, d: 5.9}, expect: fail}
  flat_slab.min_studs:
    clause: 22.6.8
    title: {en: Least studs, ko: 최소 스터드량}
    for: column
    only_if: has_rings and not has_stirrups
    require: vs >= 2*root_psi
    examples:
      - {given: {has_rings: true, has_stirrups: false, fck: 4900, vs: 140}, expect: pass}
      - {given: {has_rings: true, has_stirrups: false, fck: 4900, vs: 138}, expect: fail}
