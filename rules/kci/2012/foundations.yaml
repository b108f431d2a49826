standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  ks:
    title: {en: Factor for thickness, ko: 두께계수}
    formula: min(max((300*mm/d)**0.25, 0.75), 1.0)
    examples: [{given: {d: 200}, expect: 1}]
  fte:
    title: {en: Tensile strength of the compression zone, ko: 압축대 콘크리트의 인장강도}
    unit: MPa
    formula: 0.21*root_fck
    examples: [{given: {fck: 25}, expect: 1.05}]

checks:
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    for: plan
    when: farthest_pile <= 2*h
    otherwise: {en: the cap is slender enough for the sectional checks alone, ko: 단면 검토만으로 충분한 기초판입니다}
    not_checked:
      - reason:
          en: the piles are so near the column that a strut-and-tie model is needed as well
          ko: 말뚝이 기둥에 가까워 스트럿-타이 모델 검토가 추가로 필요합니다
    examples: [{given: {farthest_pile: 850, h: 900}, expect: not_checked}, {given: {farthest_pile: 2050, h: 1000}, expect: not_applicable}]
  retaining_wall.sliding:  # Sliding
    when: H_earth > 0
    otherwise: {en: the backfill does not push, ko: 수평토압이 없습니다}
    require: FS_sliding >= 1.5
    examples: [{given: {H_earth: 100, FS_sliding: 1.49}, expect: fail}, {given: {H_earth: 100, FS_sliding: 1.5}, expect: pass}]
  retaining_wall.tapered_min_steel:
    title: {en: Least flexural steel of a tapered stem, ko: 변단면 전면벽의 최소 휨철근량}
    for: face
    only_if: element == "stem" and As > 0 and t_top < t_bottom
    require: As >= min(rho_min*b*d, 4/3*As*Mu/phiMn)
    examples:
      - {given: {element: stem, t_top: 300, t_bottom: 600, As: 1000, rho_min: 0.0035, b: 1 m, d: 500, Mu: 90, phiMn: 100}, expect: fail}
      - {given: {element: stem, As: 1400, t_top: 300, t_bottom: 600, rho_min: 0.0035, b: 1000, d: 399, Mu: 200, phiMn: 210}, expect: pass}
      - {given: {element: stem, As: 1390, t_top: 300, t_bottom: 600, rho_min: 0.0035, b: 1000, d: 399, Mu: 200, phiMn: 210}, expect: fail}

takes:
  - from: kds/14-20-22-2022/punching.yaml
    rules: [punching_relief, punching_steel, punching_offset, A_relief, relief_reach,
      alpha_s, kbo, cot_psi, l_punching,
      rho_punching, cu, vc, phiVc_floor, vnT, phiMF_x, phiMv_x, transfer_x, phiMF_y, phiMv_y, transfer_y,
      transfer_ratio, footing.punching_anchorage]
  - from: kds/14-20-22-2022/punching-near-edge.yaml
    rules: [covers_edges, phiMF_edge_x, sides_x, v_face_x, phiMv_edge_x, phiMF_edge_y, sides_y, v_face_y, phiMv_edge_y,
      footing.closed_punching]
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
      retaining_wall.horizontal_spacing, retaining_wall.horizontal_clear_spacing]
  - from: methods/retaining-walls.yaml
    evidence: secondary
    source: A tunnel-lining check to KCI 2012, github.com/sjidok750-creator/Midas-tunnel
    rules: [retaining_wall.crack_spacing]
  - from: methods/retaining-walls.yaml
    evidence: secondary
    source: Introductions of papers in the journals of KCI, KSMI and KSCE
    rules: [retaining_wall.yield_strength]
