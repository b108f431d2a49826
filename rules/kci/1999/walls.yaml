standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  phi_wall:  # Strength reduction factor of the empirical method
    formula: "0.70"
    examples: [{expect: 0.7}]
  rho_v_basic:  # Least vertical steel ratio of any wall
    cases:
      - {when: fy_vertical >= 4000*kgf/cm**2 and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples: [{given: {fy: 4000, db_v: 1}, expect: 0.0012}]
  rho_h_basic:  # Least horizontal steel ratio of any wall
    cases:
      - {when: fyt >= 4000*kgf/cm**2 and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples: [{given: {fyt: 4000, db_h: 1}, expect: 0.002}]

takes:
  - from: kci/2012/walls.yaml
    rules: [rho_h_shear, rho_v_floor, s_h_shear_max]
  - from: kds/14-20-22-2022/wall-shear.yaml
    rules: [wall.d, k_tension, Vc_web, M_wall_shear, Vc_flexure, wall.Vc, Vn_wall_max, wall_in_shear, rho_v_shear,
      phiVc_out, wall.horizontal_spacing, wall.vertical_spacing]
  - from: kds/14-20-72-2021/walls.yaml
    rules: [l_effective, is_wall_steel, wall.k_least, phiPnw, h_wall_min, wall.needs_end_ties, wall.as_column,
      wall.curtains, wall.tie_size, wall.tie_legs, wall.bearing]
  - from: methods/walls.yaml
    rules: [wall.Vs, wall.phiVn, rho_h_required, wall.shear, wall.shear_out_of_plane, wall_method,
      empirical_permitted, empirical_applies, section_ratio, needs_section, rho_v_min, rho_h_min, l_supported,
      may_be_basement, end_legs_needed, wall.axial, wall.interaction, wall.out_of_plane, wall.slenderness,
      wall.min_vertical, wall.min_horizontal, wall.bar_spacing, wall.ties, wall.min_thickness, wall.lap_in_tension,
      wall.development_in_tension, wall.clear_spacing]
