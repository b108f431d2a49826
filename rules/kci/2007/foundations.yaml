standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  A_relief:  # Area whose soil pressure causes no punching
    formula: (cx + d)*(cy + d)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm}, expect: 1 m2}]
  alpha_s:  # Factor for the position of the loaded area
    cases:
      - {when: open_sides == 0, formula: 40}
      - {when: open_sides == 1, formula: 30}
      - {formula: 20}
    examples: [{given: {open_sides: 1}, expect: 30}]
  vc:  # Punching stress that the concrete carries
    formula: lam*root_fck*min(1/3, (1 + 2/beta_column)/6, (alpha_s*d/(2*bo) + 1)/6)
    examples: [{given: {lam: 1, fck: 36, beta_column: 4, alpha_s: 40, d: 500, bo: 4000}, expect: 1.5}]
  transfer_ratio:  # Use of the strength for moment transfer
    formula: (vu_direct + v_transfer_x + v_transfer_y)/(phi_shear*vc)
    examples: [{given: {vu_direct: 1 MPa, v_transfer_x: 0.2 MPa, v_transfer_y: 0, phi_shear: 0.75, vc: 2 MPa}, expect: 0.8}]
  v_transfer_x:
    title: {en: Shear stress from the moment about x, ko: x축 모멘트에 의한 전단응력}
    symbol: v_Mx
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cy + d)/(cx + d))))*abs(M_joint_x)/(d*(cy + d)*((cy + d)/3 + cx + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_x: 850 kN*m}, expect: 0.48 MPa}]
  v_transfer_y:
    title: {en: Shear stress from the moment about y, ko: y축 모멘트에 의한 전단응력}
    symbol: v_My
    unit: MPa
    formula: (1 - 1/(1 + 2/3*sqrt((cx + d)/(cy + d))))*abs(M_joint_y)/(d*(cx + d)*((cx + d)/3 + cy + d) + d**3/3)
    examples: [{given: {cx: 500 mm, cy: 500 mm, d: 500 mm, M_joint_y: 850 kN*m}, expect: 0.48 MPa}]

takes:
  - from: kci/2012/foundations.yaml
    rules: [pile_cap.strut_and_tie, retaining_wall.sliding, retaining_wall.tapered_min_steel]
  - from: kds/14-20-22-2022/punching.yaml
    rules: [punching_offset]
  - from: kds/14-20-70-2021/footings.yaml
    rules: [pile_band, bearing_spread, footing.M_bars, footing.needs_development, footing.band,
      footing.column_bearing, footing.min_depth, pile_cap.min_depth]
  - from: kds/14-20-74-2021/retaining-walls.yaml
    rules: [retaining_wall.needs_development, retaining_wall.overturning, retaining_wall.min_depth, retaining_wall.min_thickness]
  - from: methods/footings.yaml
    rules: [footing.steel_used, footing.hook_would_do, footing.bars_in_tension, footing.M_shear, pile_cap.M_shear,
      pile_cap.is_stocky, footing.bearing, pile_cap.pile_reaction, pile_cap.pile_uplift, footing.flexure,
      footing.top_flexure, pile_cap.weighted_flexure, pile_cap.weighted_shear, pile_cap.weighted_punching,
      footing.min_steel, footing.bar_spacing, footing.top_min_steel, footing.top_bar_spacing,
      footing.top_clear_spacing]
  - from: methods/punching.yaml
    rules: [bo, pile_cap.bo, phiVc_punching, vu_direct, footing.one_way_shear, footing.punching,
      footing.moment_transfer, pile_cap.pile_punching]
  - from: methods/retaining-walls.yaml
    rules: [heel_method, retaining_wall.heel_is_relieved, retaining_wall.M_bars, retaining_wall.M_service,
      retaining_wall.bearing, retaining_wall.flexure, retaining_wall.shear, retaining_wall.min_steel,
      retaining_wall.plain_concrete, retaining_wall.bar_spacing, retaining_wall.min_horizontal,
      retaining_wall.horizontal_spacing, retaining_wall.horizontal_clear_spacing, retaining_wall.yield_strength]
  - from: methods/retaining-walls.yaml
    evidence: secondary
    source: A culvert program for KCI 2003 and 2007, github.com/dolljong/esc_culvert_GUI
    rules: [retaining_wall.crack_spacing]
