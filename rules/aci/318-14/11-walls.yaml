standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/11-walls.yaml
    rules: [l_effective, is_wall_steel, wall.k_least, phiPnw, phi_wall, rho_v_basic, rho_h_basic, h_wall_min,
      wall.needs_end_ties, wall.curtains, wall.tie_size, wall.tie_legs, wall.bearing, wall.tied_steel]
  - from: methods/walls.yaml
    rules: [wall_method, empirical_permitted, empirical_applies, section_ratio, needs_section, rho_v_min, rho_h_min,
      l_supported, may_be_basement, end_legs_needed, wall.axial, wall.interaction, wall.out_of_plane,
      wall.slenderness, wall.min_vertical, wall.min_horizontal, wall.bar_spacing, wall.ties, wall.min_thickness,
      wall.lap_in_tension, wall.development_in_tension, wall.clear_spacing]
