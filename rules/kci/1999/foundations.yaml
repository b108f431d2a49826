standard: KCI 1999
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  vc:  # Punching stress that the concrete carries
    formula: lam*root_kgf*min(1.06, 0.53*(1 + 2/beta_column), 0.53*(alpha_s*d/(2*bo) + 1))
    examples: [{given: {lam: 1, fck: 225, beta_column: 1, alpha_s: 40, d: 50, bo: 400}, expect: 15.9}]

takes:
  - from: kci/2007/foundations.yaml
    rules: [A_relief, alpha_s, transfer_ratio, v_transfer_x, v_transfer_y]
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
      retaining_wall.plain_concrete, retaining_wall.bar_spacing, retaining_wall.crack_spacing,
      retaining_wall.min_horizontal, retaining_wall.horizontal_spacing, retaining_wall.horizontal_clear_spacing,
      retaining_wall.yield_strength]
