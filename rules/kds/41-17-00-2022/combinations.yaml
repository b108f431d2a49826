# What stands for E in the combinations of KDS 41 12 00. The weight of soil counts as dead load.
standard: KDS 41 17 00
version: "2022"
evidence: text

combinations:
  E_strength:
    title: {en: Earthquake in the strength combinations, ko: 강도설계 하중조합의 지진하중}
    clause: 8.1.2.3, 8.1.3, 8.1.4
    stands_for: E
    formula: >-
      either(Omega_other*E, Omega_x*Ex + k_orthogonal*Omega_y*Ey, k_orthogonal*Omega_x*Ex + Omega_y*Ey)
      + k_vertical*either(D + Hv, -D - Hv)
  E_service:
    title: {en: Earthquake in the service combinations, ko: 사용하중 조합의 지진하중}
    clause: 8.1.3
    kind: service
    stands_for: E
    formula: either(E, Ex + k_orthogonal*Ey, k_orthogonal*Ex + Ey)

quantities:
  Omega_x:
    title: {en: Factor on the earthquake along x, ko: x 방향 지진하중의 증폭계수}
    clause: 8.1.2.3, 8.3.3
    cases: [{when: has_special_load and given(omega_x), formula: omega_x}, {formula: 1}]
    examples: [{given: {has_special_load: true, omega_x: 2.5}, expect: 2.5}, {given: {has_special_load: false, omega_x: 2.5}, expect: 1}]
  Omega_y:
    title: {en: Factor on the earthquake along y, ko: y 방향 지진하중의 증폭계수}
    clause: 8.1.2.3, 8.3.3
    cases: [{when: has_special_load and given(omega_y), formula: omega_y}, {formula: 1}]
    examples: [{given: {has_special_load: true, omega_y: 3}, expect: 3}, {given: {has_special_load: false, omega_y: 3}, expect: 1}]
  Omega_other:
    title: {en: Factor on an earthquake of no stated direction, ko: 방향을 밝히지 않은 지진하중의 증폭계수}
    clause: 8.1.2.3
    formula: max(Omega_x, Omega_y)
    examples: [{given: {Omega_x: 2.5, Omega_y: 3}, expect: 3}, {given: {Omega_x: 2.5, Omega_y: 2}, expect: 2.5}]
  k_orthogonal:
    title: {en: Share of the other direction, ko: 직교 방향 지진하중의 비율}
    clause: 8.1.3
    cases: [{when: is_orthogonal, formula: 0.3}, {formula: 0}]
    examples: [{given: {is_orthogonal: true}, expect: 0.3}, {given: {is_orthogonal: false}, expect: 0}]
  k_overhang:
    title: {en: Vertical earthquake on a cantilever, ko: 내민보의 수직지진력 계수}
    clause: 8.1.4
    cases: [{when: overhangs and given(seismic_category) and seismic_category == "D", formula: 0.2}, {formula: 0}]
    examples:
      - {given: {overhangs: true, seismic_category: D}, expect: 0.2}
      - {given: {overhangs: true, seismic_category: C}, expect: 0}
      - {given: {overhangs: false, seismic_category: D}, expect: 0}
  k_vertical:
    title: {en: Vertical earthquake as a share of the dead load, ko: 고정하중에 대한 수직지진력의 비}
    cases:
      - {when: has_special_load and given(SDS), formula: "max(0.2*SDS, k_overhang)", clause: 8.1.2.3}
      - {formula: k_overhang, clause: 8.1.4}
    examples:
      - {given: {has_special_load: true, SDS: 0.5, k_overhang: 0}, expect: 0.1}
      - {given: {has_special_load: true, SDS: 0.5, k_overhang: 0.2}, expect: 0.2}
      - {given: {has_special_load: false, SDS: 0.5, k_overhang: 0}, expect: 0}

checks:
  beam.special_load:
    title: {en: Special seismic load, ko: 특별지진하중}
    clause: 8.1.2.3, 8.3.3, 9.8.4(5)
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, corbel, deep_beam, shear_friction]
    only_if: has_special_load
    require: has_quake_case or has_special_row
    not_checked:
      - when: not has_quake_case and not has_special_row
        give: loads.E
        reason:
          en: "give an earthquake load case, or mark the combinations that hold the special load as `special`"
          ko: 지진하중 케이스를 입력하거나, 특별지진하중을 포함한 하중조합에 `special`을 표시하십시오
      - when: has_quake_case and not (given(SDS) and given(omega_x))
        give: [seismic.SDS, seismic.omega]
        reason: {en: the special load needs SDS and the overstrength factor, ko: 특별지진하중에는 SDS와 시스템초과강도계수가 필요합니다}
    examples:
      - {given: {has_special_load: true, has_quake_case: true, has_special_row: false, SDS: 0.5, omega_x: 2.5}, expect: pass}
      - {given: {has_special_load: true, has_quake_case: false, has_special_row: true}, expect: pass}
      - {given: {has_special_load: true, has_quake_case: true, has_special_row: true, SDS: 0.5}, expect: not_checked}
      - {given: {has_special_load: true, has_quake_case: false, has_special_row: false}, expect: not_checked}

left_out:
  - {clause: "8.2", title: {en: Storey drift and separation, ko: 층간변위와 건물 간 거리}}
