# The strength and the ties of a column.
quantities:
  rho_spiral:
    title: {en: Spiral ratio, ko: 나선철근비}
    symbol: rho_s
    formula: 4*A_leg/(s*D_core)
    examples: [{given: {A_leg: 70 mm2, s: 50 mm, D_core: 400 mm}, expect: 0.014}]
  legs_needed:
    title: {en: Tie legs that hold the bars of a face, ko: 한 면의 철근을 횡지지하는 데 필요한 가닥 수}
    symbol: n_legs,req
    cases:
      - {when: face_gap >= s_unsupported, formula: face_bars}
      - {formula: floor(face_bars/2) + 1}
    examples:
      - {given: {face_gap: 100 mm, face_bars: 5, s_unsupported: 150 mm}, expect: 3}
      - {given: {face_gap: 150 mm, face_bars: 5, s_unsupported: 150 mm}, expect: 5}

checks:
  column.interaction:  # Axial force with biaxial bending
    require: interaction_ratio <= 1
    not_checked:
      - when: (is_slender_x or is_slender_y) and storey_unknown and not given(braced)
        unless_failed: true
        give: braced
        reason: {en: "the member is slender, and the storey may sway", ko: 장주이며 비횡구속일 수 있습니다}
      - when: (is_slender_x or is_slender_y) and storey_unknown and not given(stability_index)
        unless_failed: true
        give: stability_index
        reason:
          en: "the sway of the storey is not known: give `stability_index` or `storey_load_ratio`"
          ko: 층의 횡변위 효과를 알 수 없습니다. `stability_index` 또는 `storey_load_ratio`를 입력하십시오
      - when: (is_slender_x or is_slender_y) and storey_unknown
        unless_failed: true
        give: storey_load_ratio
        reason: {en: the stability index is too high to give the sway magnifier, ko: 안정성 지수가 커서 이것으로 모멘트확대계수를 구할 수 없습니다}
    show: [Pn_ray, Mnx, Mny, c_ray, theta_ray]
    examples:
      - {given: {interaction_ratio: 0.99, storey_unknown: false}, expect: pass}
      - {given: {interaction_ratio: 1.01, storey_unknown: false}, expect: fail}
  column.axial_max:  # Greatest axial force
    require: max(Pu, 0) <= phiPn_max
    examples: [{given: {Pu: 5300 kN, phiPn_max: 5200 kN}, expect: fail}, {given: {Pu: 5200 kN, phiPn_max: 5200 kN}, expect: pass}]
  column.bar_count:  # Least number of bars
    require: bar_count >= bar_count_min
    examples: [{given: {bar_count: 5, bar_count_min: 6}, expect: fail}, {given: {bar_count: 6, bar_count_min: 6}, expect: pass}]
  column.spiral_ratio:  # Spiral ratio
    only_if: has_spiral
    otherwise: {en: the column has no spiral, ko: 나선철근 기둥이 아닙니다}
    require: rho_spiral >= rho_spiral_min
    examples:
      - {given: {has_spiral: true, rho_spiral: 0.018, rho_spiral_min: 0.0177}, expect: pass}
      - {given: {has_spiral: true, rho_spiral: 0.0175, rho_spiral_min: 0.0177}, expect: fail}
  column.spiral_strength:  # Yield strength of the spiral
    only_if: has_spiral
    require: fyt <= fyt_spiral_max
    examples:
      - {given: {has_spiral: true, fyt: 700 MPa, fyt_spiral_max: 700 MPa}, expect: pass}
      - {given: {has_spiral: true, fyt: 710 MPa, fyt_spiral_max: 700 MPa}, expect: fail}
  column.clear_spacing:  # Clear spacing of the bars
    require: s_clear >= s_clear_min
    examples: [{given: {s_clear: 39 mm, s_clear_min: 40 mm}, expect: fail}, {given: {s_clear: 40 mm, s_clear_min: 40 mm}, expect: pass}]
  column.tie_size:  # Tie size
    only_if: not has_spiral
    require: ds >= ds_min
    examples:
      - {given: {has_spiral: false, ds: 12.7 mm, ds_min: 12.7 mm}, expect: pass}
      - {given: {has_spiral: false, ds: 12.5 mm, ds_min: 12.7 mm}, expect: fail}
  column.tie_spacing:  # Tie spacing
    only_if: not has_spiral
    otherwise: {en: the column has a spiral, ko: 나선철근 기둥입니다}
    require: s <= s_tie_max
    examples: [{given: {has_spiral: false, s: 460 mm, s_tie_max: 456 mm}, expect: fail}]
  column.tie_legs:  # Lateral support of the bars
    only_if: not is_ring
    require: legs_used >= legs_needed
    examples:
      - {given: {is_ring: false, legs_used: 2, legs_needed: 3}, expect: fail}
      - {given: {is_ring: false, legs_used: 3, legs_needed: 3}, expect: pass}
