# Shear in slabs that span two ways. The concrete's punching stress, vc, is in punching.yaml.
standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  flat_slab.perimeter_share:
    clause: 4.11.1(3)
    formula: 1/2
    examples: [{expect: 0.5}]
  flat_slab.edge_reach:
    clause: 4.11.1(3)
    note:
      en: The clause asks only for the shortest perimeter. This distance is that of KDS 41 20 00, 4.8.1.2(3).
      ko: 이 조항은 최소 둘레만 규정하므로 KDS 41 20 00 4.8.1.2(3)의 거리를 적용합니다.
    formula: 4*h
    examples: [{given: {h: 250}, expect: 1000}]
  flat_slab.opening_reach:
    clause: 4.11.6(1)
    formula: 10*h
    examples: [{given: {h: 250}, expect: 2500}]
  flat_slab.l_punching:
    title: {en: Length that the bars need past the perimeter, ko: 위험단면 밖의 소요 철근 길이}
    symbol: l_p,req
    clause: 4.11.2(2)
    unit: mm
    formula: h_perimeter + max(ld_formula, 300*mm)
    examples: [{given: {h_perimeter: 250, ld_formula: 700}, expect: 950}, {given: {h_perimeter: 250, ld_formula: 280}, expect: 550}]
  flat_slab.rho_punching:
    title: {en: Steel ratio that counts, ko: 계산에 쓰는 철근비}
    symbol: rho_p
    clause: 4.11.2(2)
    cases:
      - {when: without_top_steel or rho_top <= 0.005, formula: 0.005}
      - {when: without_rings and not given(top_length), formula: 0.005, give: top_length, at_best: "min(rho_top, 0.03)"}
      # Without `top_length`, the check of anchorage stays open if the joint relies on these bars.
      - {when: not given(top_length) or l_past_perimeter >= l_punching, formula: "min(rho_top, 0.03)"}
      - {formula: 0.005, note: {en: The bars are too short to count., ko: 철근 길이가 부족하여 실제 철근비를 쓰지 않습니다.}}
    examples:
      - {given: {without_top_steel: false, rho_top: 0.0049}, expect: 0.005}
      - {given: {without_top_steel: true, rho_top: 0.01}, expect: 0.005}
      - {given: {without_top_steel: false, without_rings: true, rho_top: 0.01}, expect: 0.005}
      - {given: {without_top_steel: false, without_rings: false, rho_top: 0.0051}, expect: 0.0051}
      - {given: {without_top_steel: false, rho_top: 0.031, top_length: 1100, l_perimeter: 100, l_punching: 1000}, expect: 0.03}
      - {given: {without_top_steel: false, rho_top: 0.01, top_length: 1090, l_perimeter: 100, l_punching: 1000}, expect: 0.005}
  flat_slab.fyt_punching:
    title: {en: Yield strength of the shear steel that counts, ko: 계산에 쓰는 전단철근 항복강도}
    symbol: f_ytd
    clause: 4.11.3(2)
    unit: MPa
    formula: min(fyt, 400*MPa)
    examples: [{given: {fyt: 500}, expect: 400}, {given: {fyt: 300}, expect: 300}]
  flat_slab.vs:
    title: {en: Punching stress that the shear steel carries, ko: 전단철근의 공칭 뚫림전단응력강도}
    clause: Eq. 4.11-10
    unit: MPa
    cases:
      - {when: has_rings and at_column and not without_rings, formula: Av*0.5*fyt_punching/(bo*s)}
      - {formula: 0}
    examples:
      - {given: {has_rings: true, at_column: true, without_rings: false, Av: 1200, fyt: 400, bo: 3000, s: 100}, expect: 0.8}
      - {given: {has_rings: true, at_column: false}, expect: 0}
      - {given: {has_rings: true, at_column: true, without_rings: true}, expect: 0}
  flat_slab.vn_max:
    title: {en: Greatest punching stress, ko: 공칭 뚫림전단응력강도의 상한}
    symbol: v_n,max
    clause: 4.11.3(3)
    unit: MPa
    formula: 0.58*fck*cu/d
    examples: [{given: {fck: 30, cu: 50, d: 200}, expect: 4.35}]
  flat_slab.vn:
    title: {en: Nominal punching stress, ko: 공칭 뚫림전단응력강도}
    clause: Eq. 4.11-16
    unit: MPa
    formula: min(vc + vs, vn_max)
    examples: [{given: {vc: 1.5, vs: 1, vn_max: 3}, expect: 2.5}, {given: {vc: 1.5, vs: 2, vn_max: 3}, expect: 3}]
  flat_slab.phiVn_punching:
    title: {en: Design punching strength, ko: 설계 뚫림전단강도}
    symbol: phi V_n
    clause: 4.11.2(1), 4.11.6(2)
    unit: kN
    formula: phi_shear*vn*bo_effective*d
    examples: [{given: {vn: 2, bo_effective: 3000, d: 200}, expect: 900}]
  flat_slab.joint_holds:
    title: {en: The perimeter carries its shear and its moments, ko: 위험단면이 전단력과 불균형휨모멘트를 지지하는지 여부}
    clause: 4.11.2(1)
    formula: V_punch <= phiVn_punching and (not at_column or is_cut or transfer_ratio <= 1)
    examples:
      - {given: {V_punch: 900, phiVn_punching: 900, at_column: true, is_cut: false, transfer_ratio: 1}, expect: true}
      - {given: {V_punch: 900, phiVn_punching: 900, at_column: true, is_cut: false, transfer_ratio: 1.01}, expect: false}
      - {given: {V_punch: 910, phiVn_punching: 900, at_column: false}, expect: false}

checks:
  two_way_slab.shear:  # Shear strength
    also: [flat_slab]
    clause: 4.11.1(2)
    not_checked:
      - {when: lacks_forces, give: strips, reason: {en: no strip gives the shear in this direction, ko: 이 방향의 전단력을 주는 설계대가 없습니다}}
    require: Vu <= phiVc
    examples:
      - {given: {lacks_forces: false, Vu: 75, Vc: 100}, expect: pass}
      - {given: {lacks_forces: false, Vu: 76, Vc: 100}, expect: fail}
      - {given: {lacks_forces: true}, expect: not_checked}
  flat_slab.punching:  # Punching
    clause: 4.11.2
    not_checked:
      - when: at_last_ring and not given(reinforced_length)
        give: reinforced_length
        reason: {en: "`reinforced_length` is not given", ko: "`reinforced_length` 입력이 없습니다"}
      - when: between_edges
        reason: {en: "opposite edges are both near the column, so the slab acts as a beam there", ko: 마주보는 두 자유단이 모두 기둥에 가까워 보로 거동합니다}
      - when: is_lifted
        unless_failed: true
        reason: {en: "the slab pulls the column upward, which is not covered; P is positive downward", ko: 슬래브가 기둥을 위로 당기는 경우는 검토 범위 밖입니다. P는 하향이 양입니다}
    require: V_punch <= phiVn_punching
    examples:
      - {given: {at_last_ring: false, between_edges: false, is_lifted: false, V_punch: 900, phiVn_punching: 900}, expect: pass}
      - {given: {at_last_ring: false, between_edges: false, is_lifted: true, V_punch: 910, phiVn_punching: 900}, expect: fail}
      - {given: {at_last_ring: false, between_edges: false, is_lifted: true, V_punch: 90, phiVn_punching: 900}, expect: not_checked}
      - {given: {at_last_ring: false, between_edges: true}, expect: not_checked}
      - {given: {at_last_ring: true}, expect: not_checked}
  flat_slab.punching_anchorage:
    title: {en: Anchorage of the bars that punching relies on, ko: 뚫림전단에 고려한 철근의 정착}
    clause: 4.11.2(2)
    for: perimeter_without_top_steel
    when: rho_top > 0.005 and not joint_holds
    otherwise: {en: no result rests on more than the least steel ratio, ko: 최소 철근비를 넘는 철근에 의존하는 결과가 없습니다}
    require: l_punching <= l_past_perimeter
    examples:
      - {given: {rho_top: 0.0051, joint_holds: false, l_punching: 1000, l_past_perimeter: 1000}, expect: pass}
      - {given: {rho_top: 0.008, joint_holds: false, l_punching: 1000, l_past_perimeter: 990}, expect: fail}
      - {given: {rho_top: 0.008, joint_holds: true}, expect: not_applicable}
      - {given: {rho_top: 0.005, joint_holds: false}, expect: not_applicable}
  flat_slab.top_anchorage:
    title: {en: Anchorage of the top bars at the column, ko: 기둥면에서 상부철근의 정착}
    standard: KDS 14 20 52
    version: "2024"
    clause: 4.1.1(1)
    for: column
    only_if: given(top_length) and top_length < max(ld_formula, 300*mm)
    not_checked:
      - give: top_length
        reason:
          en: the shortest top bars end within their development length, but flexure and moment transfer count them in full
          ko: 가장 짧은 상부철근이 정착길이보다 짧으나 휨강도와 불균형휨강도에는 전부 고려되어 있습니다
    examples:
      - {given: {top_length: 690, ld_formula: 700}, expect: not_checked}
      - {given: {top_length: 700, ld_formula: 700}, expect: not_applicable}
      - {given: {top_length: 295, ld_formula: 250}, expect: not_checked}
      - {given: {top_length: 300, ld_formula: 250}, expect: not_applicable}
  flat_slab.stirrup_spacing:  # Spacing of the shear steel
    clause: 4.11.3(4), 4.11.5(3)
    require: s <= d/2
    examples: [{given: {has_rings: true, s: 100, d: 200}, expect: pass}, {given: {has_rings: true, s: 102, d: 200}, expect: fail}]
  flat_slab.stirrup_depth:  # Least depth for stirrups
    clause: 4.11.3(1)
    require: max(150*mm, 16*ds) <= d
    examples:
      - {given: {has_stirrups: true, ds: 9, d: 150}, expect: pass}
      - {given: {has_stirrups: true, ds: 9, d: 148}, expect: fail}
      - {given: {has_stirrups: true, ds: 13, d: 208}, expect: pass}
      - {given: {has_stirrups: true, ds: 13, d: 205}, expect: fail}

left_out:
  - {clause: "4.11.3(4), (5)", members: [flat_slab], title: {en: "The first ring of shear steel, the spacing of its legs and their anchorage", ko: "전단철근 첫 열의 위치, 다리 간격과 정착"}}
  - {clause: 4.11.4, members: [flat_slab], title: {en: Shearheads, ko: 전단머리}}
  - {clause: 4.11.7, members: [flat_slab], title: {en: Unbalanced moment on the perimeters past a drop or the shear steel, ko: 지판과 전단보강 구간 밖 위험단면의 불균형휨모멘트}}
