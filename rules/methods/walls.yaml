# A wall's strength, empirical or by its section, and its steel.
options:
  wall_method:
    title: {en: Strength of a wall out of its plane, ko: 벽체의 면외 강도 계산 방법}
    note: {en: "`section` never uses the empirical method.", ko: "`section`은 실용 설계법을 쓰지 않습니다."}
    methods:
      empirical: {en: Empirical method, ko: 실용 설계법}
      section: {en: Design as a compression member, ko: 압축부재로서의 설계}

quantities:
  rho_h_required:
    title: {en: Horizontal steel ratio that the shear needs, ko: 소요 수평전단철근비}
    symbol: rho_h,req
    formula: Vs_required/(h*fyt_shear*d)
    examples: [{given: {Vs_required: 480 kN, h: 200 mm, fyt_shear: 400 MPa, d: 2400 mm}, expect: 0.0025}]
  empirical_permitted:
    title: {en: The empirical method is permitted, ko: 실용 설계법의 적용 가능 여부}
    formula: Pu > 0 and My <= Pu*h/6 and is_wall_steel
    examples:
      - {given: {Pu: 600 kN, My: 15 kN*m, h: 150 mm, is_wall_steel: true}, expect: true}
      - {given: {Pu: 600 kN, My: 15.2 kN*m, h: 150 mm, is_wall_steel: true}, expect: false}
  empirical_applies:
    title: {en: The empirical method applies, ko: 실용 설계법의 적용 여부}
    formula: wall_method == "empirical" and empirical_permitted
    examples:
      - {given: {empirical_permitted: false}, expect: false}
      - {given: {wall_method: empirical, empirical_permitted: true}, expect: true}
  section_ratio:
    title: {en: Greatest ratio as a compression member, ko: 압축부재로 설계할 때의 최대 비}
    symbol: r_sec
    note:
      en: Of the section's strength, the effective length's, and the limit on the magnifier.
      ko: 단면 강도, 유효수평길이의 축강도, 모멘트 확대 한계에 대한 비 가운데 가장 큰 값입니다.
    cases:
      - when: given(Ag_legs)
        formula: Pu/phiPnw
        note: {en: "A leg's moments are not magnified, so it has the empirical method alone.", ko: 이형 벽체는 모멘트를 확대하지 않으므로 실용 설계법만 적용합니다.}
      - {when: is_slender_y, formula: "max(interaction_ratio, Pu/phiPn_max*lw/l_effective, magnifier_y/magnifier_max)"}
      - {formula: "max(interaction_ratio, Pu/phiPn_max*lw/l_effective)"}
    examples:
      - {given: {is_slender_y: true, interaction_ratio: 0.8, Pu: 700 kN, phiPn_max: 1000 kN, lw: 3 m, l_effective: 3 m, magnifier_y: 1.54, magnifier_max: 1.4}, expect: 1.1}
  needs_section:
    title: {en: The section must be solved out of its plane, ko: 면외 단면 해석의 필요 여부}
    note: {en: The empirical method takes no account of a large moment in the plane., ko: 실용 설계법은 큰 면내 모멘트를 고려하지 못합니다.}
    formula: (not empirical_applies and (Pu > 0 or My > 0)) or (Pu > 0 and abs(Mx) > Pu*lw/6)
    examples:
      - {given: {empirical_applies: true, Pu: 1000 kN, Mx: 600 kN*m, lw: 3 m}, expect: true}
      - {given: {empirical_applies: true, Pu: 1000 kN, Mx: 490 kN*m, lw: 3 m}, expect: false}
      - {given: {empirical_applies: false, Pu: 100 kN, My: 0, Mx: 0, lw: 3 m}, expect: true}
      - {given: {empirical_applies: false, Pu: 0, My: 10 kN*m}, expect: true}
  rho_v_min:
    title: {en: Least vertical steel ratio, ko: 최소 수직철근비}
    symbol: rho_v,min
    cases:
      - {when: wall_in_shear, formula: "max(rho_v_basic, rho_v_shear)"}
      - {formula: rho_v_basic}
    examples: [{given: {wall_in_shear: true, rho_v_basic: 0.0012, rho_v_shear: 0.0025}, expect: 0.0025}]
  rho_h_min:
    title: {en: Least horizontal steel ratio, ko: 최소 수평철근비}
    symbol: rho_h,min
    cases:
      - {when: wall_in_shear, formula: "max(rho_h_basic, rho_h_shear)"}
      - {formula: rho_h_basic}
    examples: [{given: {wall_in_shear: false, rho_h_basic: 0.002}, expect: 0.002}]
  l_supported:
    title: {en: Lesser distance between supports, ko: 받침점 간 거리 중 작은 값}
    symbol: l_s
    unit: mm
    cases:
      - {when: given(lu) and given(support_spacing), formula: "min(lu, support_spacing)"}
      - {when: given(lu), formula: lu}
      - {when: given(support_spacing), formula: support_spacing, give: height, at_best: 0}
      - {unknown: {en: "`height` is not given", ko: "`height` 입력이 없습니다"}, give: height, at_best: 0}
    examples: [{given: {lu: 3600 mm, support_spacing: 3000 mm}, expect: 3000 mm}]
  may_be_basement:
    title: {en: "The wall meets the ground, and `basement` is not given", ko: 흙이나 물에 접하고 `basement` 입력이 없는지 여부}
    formula: not given(basement_given) and given(exposure) and (exposure == "earth" or exposure == "underwater")
    examples:
      - {given: {exposure: earth}, expect: true}
      - {given: {exposure: earth, basement_given: false}, expect: false}
      - {given: {exposure: underwater}, expect: true}
  end_legs_needed:
    title: {en: Tie legs that hold the end bars, ko: 단부 철근을 횡지지하는 데 필요한 가닥 수}
    symbol: n_legs,req
    cases:
      - {when: row_gap >= s_unsupported, formula: end_rows}
      - {formula: floor(end_rows/2) + 1}
    examples: [{given: {row_gap: 150 mm, end_rows: 4, s_unsupported: 150 mm}, expect: 4}]
  wall.Vs:
    title: {en: Shear strength of the horizontal bars, ko: 수평철근에 의한 전단강도}
    formula: rho_h*h*fyt_shear*d
    examples: [{given: {rho_h: 0.0025, h: 200 mm, fyt_shear: 400 MPa, d: 2400 mm}, expect: 480 kN}]
  wall.phiVn:  # Design shear strength
    formula: phi_shear*min(Vc + Vs, Vn_wall_max)
    examples: [{given: {Vc: 400 kN, Vs: 1800 kN, Vn_wall_max: 2000 kN, phi_shear: 0.75}, expect: 1500 kN}]

checks:
  wall.shear:  # Shear strength in the plane
    require: Vu <= phiVn
    examples: [{given: {Vu: 655 kN, phiVn: 660 kN}, expect: pass}, {given: {Vu: 665 kN, phiVn: 660 kN}, expect: fail}]
  wall.shear_out_of_plane:  # Shear strength out of the plane
    only_if: V_out != 0
    require: abs(V_out) <= phiVc_out
    examples: [{given: {V_out: -99 kN, phiVc_out: 100 kN}, expect: pass}, {given: {V_out: -101 kN, phiVc_out: 100 kN}, expect: fail}]
  wall.axial:  # Axial strength
    when: empirical_permitted
    otherwise:
      en: there is no compression, or the empirical method does not apply and the section is checked instead
      ko: 압축력이 없거나, 실용 설계법을 적용할 수 없어 단면 해석으로 검토합니다
    require: Pu <= phiPnw
    by_method:
      wall_method.section:
        require: section_ratio <= 1
        not_checked: &load_concentrated
          - when: l_effective < lw
            unless_failed: true
            give: length
            reason: {en: the load is concentrated; give the effective length as `length`, ko: 집중하중입니다. 유효수평길이를 `length`로 입력하십시오}
          - when: Pu > 0 and not given(lu)
            unless_failed: true
            give: height
            reason: {en: "`height` is not given", ko: "`height` 입력이 없습니다"}
    examples:
      - {given: {wall_method: empirical, empirical_permitted: true, Pu: 750 kN, phiPnw: 741 kN}, expect: fail}
      - {given: {wall_method: empirical, empirical_permitted: true, Pu: 740 kN, phiPnw: 741 kN}, expect: pass}
      - {given: {wall_method: section, empirical_permitted: true, section_ratio: 0.99, l_effective: 3 m, lw: 3 m, Pu: 700 kN, lu: 3 m}, expect: pass}
      - {given: {wall_method: section, empirical_permitted: true, section_ratio: 1.01, l_effective: 3 m, lw: 3 m, Pu: 700 kN, lu: 3 m}, expect: fail}
  wall.interaction:  # Axial force with bending in the plane
    require: interaction_ratio <= 1
    show: [Pn_ray, Mnx, Mny, c_ray, theta_ray]
    examples: [{given: {interaction_ratio: 0.99}, expect: pass}, {given: {interaction_ratio: 1.01}, expect: fail}]
  wall.out_of_plane:  # Axial force with bending out of the plane
    when: needs_section
    otherwise: {en: "the axial check covers this load, or nothing acts out of the plane", ko: 축강도 검토에 포함되거나 면외 하중이 없습니다}
    require: interaction_ratio <= 1
    not_checked: *load_concentrated
    show: [Pn_ray, Mnx, Mny, c_ray, theta_ray]
    examples:
      - {given: {needs_section: true, lw: 3 m, Pu: 700 kN, interaction_ratio: 0.99, l_effective: 3 m, lu: 3 m}, expect: pass}
      - {given: {needs_section: true, lw: 3 m, Pu: 700 kN, interaction_ratio: 1.01, l_effective: 3 m, lu: 3 m}, expect: fail}
      - {given: {needs_section: true, lw: 3 m, Pu: 700 kN, interaction_ratio: 0.99, l_effective: 2 m, lu: 3 m}, expect: not_checked}
      - {given: {needs_section: true, lw: 3 m, Pu: 700 kN, interaction_ratio: 0.99, l_effective: 3 m}, expect: not_checked}
  wall.slenderness:  # Moment magnification out of the plane
    when: not empirical_applies and is_slender_y
    otherwise: {en: "the axial check covers this load, or slenderness may be neglected", ko: 축강도 검토에 포함되거나 장주효과를 무시할 수 있습니다}
    require: magnifier_y <= magnifier_max
    examples:
      - {given: {empirical_applies: false, is_slender_y: true, magnifier_y: 1.39, magnifier_max: 1.4}, expect: pass}
      - {given: {empirical_applies: false, is_slender_y: true, magnifier_y: 1.41, magnifier_max: 1.4}, expect: fail}
      - {given: {empirical_applies: false, is_slender_y: true, buckling_y: 1.01, magnifier_max: 1.4}, expect: fail}
  wall.min_vertical:  # Least vertical steel
    require: rho_v >= rho_v_min
    examples: [{given: {rho_v: 0.0012, rho_v_min: 0.0012}, expect: pass}, {given: {rho_v: 0.00118, rho_v_min: 0.0012}, expect: fail}]
  wall.min_horizontal:  # Least horizontal steel
    require: rho_h >= rho_h_min
    examples: [{given: {rho_h: 0.0019, rho_h_min: 0.002}, expect: fail}, {given: {rho_h: 0.002, rho_h_min: 0.002}, expect: pass}]
  wall.bar_spacing:  # Spacing of the bars
    require: max(s_v, s_h) <= s_plate_max
    examples:
      - {given: {s_v: 300 mm, s_h: 360 mm, s_plate_max: 360 mm}, expect: pass}
      - {given: {s_v: 300 mm, s_h: 365 mm, s_plate_max: 360 mm}, expect: fail}
  wall.ties:  # Ties round the end bars
    when: needs_end_ties
    otherwise: {en: no concentrated bars are in compression, ko: 압축을 받는 집중 배근이 없습니다}
    require: s_end_ties <= min(h, s_tie_max)
    examples:
      - {given: {needs_end_ties: true, s_end_ties: 260 mm, h: 300 mm, s_tie_max: 256 mm}, expect: fail}
      - {given: {needs_end_ties: true, s_end_ties: 200 mm, h: 200 mm, s_tie_max: 200 mm}, expect: pass}
  wall.min_thickness:  # Least thickness
    note:
      en: It binds both methods. A detailed analysis of strength and stability may set it aside.
      ko: 두 설계법에 모두 적용합니다. 정밀한 해석으로 강도와 안정성을 확인하면 따르지 않을 수 있습니다.
    require: h >= h_wall_min
    examples: [{given: {h: 140 mm, h_wall_min: 144 mm}, expect: fail}, {given: {h: 144 mm, h_wall_min: 144 mm}, expect: pass}]
  wall.lap_in_tension:  # Lap of wall bars that come into tension
    only_if: given(l_compression_lap) and not given(l_lap)
    when: has_tension
    otherwise: &whole_section {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    require: lap_tension <= l_compression_lap
    not_checked:
      - when: given(lap_class) and lap_class == "A"
        unless_failed: true
        give: available.lap
        reason: {en: class A is not assumed for a lap given as one in compression, ko: 압축 겹침이음으로 입력한 길이에는 A급 이음을 가정하지 않습니다}
    examples:
      - {given: {l_compression_lap: 750 mm, has_tension: true, lap_tension: 760 mm}, expect: fail}
      - {given: {l_compression_lap: 750 mm, has_tension: true, lap_tension: 750 mm}, expect: pass}
      - {given: {l_compression_lap: 750 mm, has_tension: true, lap_tension: 750 mm, lap_class: A}, expect: not_checked}
  wall.development_in_tension:  # Anchorage of wall bars that come into tension
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
    when: has_tension
    otherwise: *whole_section
    require: ld <= l_compression
    not_checked:
      - when: ld > l_compression and ldh <= l_compression
        give: [available.hook, available.straight]
        reason: {en: the length suits a hook but not a straight bar, ko: 갈고리 정착에는 충분하나 직선 정착에는 부족합니다}
    examples:
      - {given: {l_compression: 300 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: fail}
      - {given: {l_compression: 590 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: not_checked}
      - {given: {l_compression: 600 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: pass}
  wall.clear_spacing:  # Clear spacing of the bars
    require: s_clear >= s_clear_min
    examples: [{given: {s_clear: 34 mm, s_clear_min: 33.3 mm}, expect: pass}, {given: {s_clear: 33 mm, s_clear_min: 33.3 mm}, expect: fail}]
