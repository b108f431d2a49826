standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  rho_h_shear:  # Least horizontal steel ratio for shear
    formula: 0.0025
    examples: [{expect: 0.0025}]
  rho_v_floor:  # Least ratio of the vertical shear bars at their grade
    formula: rho_h_shear
    examples: [{expect: 0.0025}]
  s_h_shear_max:
    title: {en: Largest spacing of the horizontal shear bars, ko: 수평전단철근의 최대 간격}
    symbol: s_h,max
    unit: mm
    formula: min(lw/5, 3*h, 450*mm)
    examples: [{given: {lw: 1000, h: 200}, expect: 200}]
  rho_h_basic:  # Least horizontal steel ratio of any wall
    cases:
      - {when: fyt >= 400*MPa and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 500, db_h: 9.5}, expect: 0.002}]

takes:
  - from: kds/14-20-22-2022/wall-shear.yaml
    rules: [wall.d, k_tension, Vc_web, M_wall_shear, Vc_flexure, wall.Vc, Vn_wall_max, wall_in_shear, rho_v_shear,
      phiVc_out, wall.horizontal_spacing, wall.vertical_spacing]
  - from: kds/14-20-72-2021/walls.yaml
    rules: [l_effective, is_wall_steel, wall.k_least, phiPnw, phi_wall, rho_v_basic, h_wall_min, wall.needs_end_ties,
      wall.as_column, wall.curtains, wall.tie_size, wall.tie_legs, wall.bearing]
  - from: methods/walls.yaml
    rules: [wall.Vs, wall.phiVn, rho_h_required, wall.shear, wall.shear_out_of_plane, wall_method,
      empirical_permitted, empirical_applies, section_ratio, needs_section, rho_v_min, rho_h_min, l_supported,
      may_be_basement, end_legs_needed, wall.axial, wall.interaction, wall.out_of_plane, wall.slenderness,
      wall.min_vertical, wall.min_horizontal, wall.bar_spacing, wall.ties, wall.min_thickness, wall.lap_in_tension,
      wall.development_in_tension, wall.clear_spacing]
