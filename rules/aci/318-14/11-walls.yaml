standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/11-walls.yaml
    rules: [l_effective, is_wall_steel, wall.k_least, phiPnw, phi_wall, rho_v_basic, rho_h_basic, h_wall_min,
      empirical_permitted, wall.needs_end_ties]
  - from: methods/walls.yaml
    rules: [wall_method, empirical_applies, section_ratio, needs_section, rho_v_min, rho_h_min, l_supported,
      may_be_basement, end_legs_needed]
  - from: aci/318-19/11-walls.yaml
    rules:
      - wall.min_thickness: Table 11.3.1.1  # Least thickness
      - wall.curtains: 11.7.2.3  # Two curtains
      - wall.tie_size: 11.7.4.1  # Size of the ties round the end bars
      - wall.tie_legs: 11.7.4.1  # Lateral support of the end bars
      - wall.bearing: Table 22.8.3.2  # Bearing under a concentrated load
      - wall.tied_steel: 11.7.4.1  # Ties for heavy vertical steel
  - from: methods/walls.yaml
    rules:
      - wall.axial: 11.5.3.1  # Axial strength
      - wall.interaction: 11.5.2  # Axial force with bending in the plane
      - wall.out_of_plane: 11.5.2  # Axial force with bending out of the plane
      - wall.slenderness: 6.2.6  # Moment magnification out of the plane
      - wall.min_vertical: Table 11.6.1  # Least vertical steel
      - wall.min_horizontal: Table 11.6.1  # Least horizontal steel
      - wall.bar_spacing: "11.7.2, 11.7.3"  # Spacing of the bars
      - wall.ties: 11.7.4.1  # Ties round the end bars
      - wall.lap_in_tension: Table 25.5.2.1  # Lap of wall bars that come into tension
      - wall.development_in_tension: 25.4.2.3  # Anchorage of wall bars that come into tension
      - wall.clear_spacing: "25.2"  # Clear spacing of the bars
