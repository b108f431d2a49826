standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  pile_band:  # Distance from a section over which a pile comes to count in full
    formula: d_pile/2
    examples: [{given: {d_pile: 16}, expect: 8}]
  bearing_spread:  # √(A2/A1), with its cap
    formula: min(spread_limit, 1 + 4*h/max(cx, cy), 2)
    examples:
      - {given: {lx: 36, ly: 80, cx: 24, cy: 24, h: 20}, expect: 1.5}
      - {given: {lx: 80, ly: 80, cx: 24, cy: 24, h: 20}, expect: 2}
  footing.M_bars:  # Moment that stresses these bars
    also: [pile_cap]
    cases:
      - {when: top_in_tension, formula: "max(M_hogging, 0)"}
      - {when: b > l_pad and cy < ly, formula: Mu*2*(b/l_pad)/(b/l_pad + 1)}
      - {formula: Mu}
    examples: [{given: {top_in_tension: false, b: 120, l_pad: 80, cy: 20, ly: 120, Mu: 100}, expect: 120}]
  footing.needs_development:  # The bars have a force to develop
    note: {en: A projection under d/2 bears without bending., ko: 내민 길이가 d/2 미만이면 휨 없이 지지된다고 봅니다.}
    also: [pile_cap]
    formula: overhang_pad >= d/2 and M_bars > 0 and not hook_would_do
    examples:
      - {given: {overhang_pad: 260 mm, d: 500 mm, M_bars: 10 kN*m, hook_would_do: false}, expect: true}
      - {given: {overhang_pad: 240 mm, d: 500 mm, M_bars: 10 kN*m, hook_would_do: false}, expect: false}
  footing.lambda_s:  # Size factor
    clause: 13.2.6.2
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    formula: 1
    examples: [{expect: 1}]

checks:
  footing.band:  # Steel in the central band
    clause: 13.3.3.3
    note:
      en: The bars are evenly spread, so all must be as dense as the band needs.
      ko: 철근이 균등하게 배치되므로 전체가 유효폭 내의 소요량을 만족해야 합니다.
    also: [pile_cap]
    only_if: b > l_pad and overhang_pad > 0 and cy < ly
    require: Mu*2*(b/l_pad)/(b/l_pad + 1) <= phiMn
    not_checked:
      - {when: As == 0 and Mu > 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples:
      - {given: {As: 3, b: 120, l_pad: 80, overhang_pad: 30, cy: 20, ly: 120, Mu: 100, phiMn: 121}, expect: pass}
      - {given: {As: 3, b: 120, l_pad: 80, overhang_pad: 30, cy: 20, ly: 120, Mu: 100, phiMn: 119}, expect: fail}
  footing.column_bearing:  # Bearing under the column
    clause: Table 22.8.3.2
    note:
      en: This is the pad's side. Dowels must carry what the column's own concrete cannot.
      ko: 기초판 쪽의 지압입니다. 기둥 콘크리트의 지압강도를 넘는 힘은 다월철근이 전달해야 합니다.
    also: [pile_cap]
    require: max(P_col, 0) <= phi_bearing*0.85*fck*cx*cy*bearing_spread
    examples:
      - {given: {fck: 4000, cx: 20, cy: 20, bearing_spread: 2, P_col: 1760}, expect: pass}
      - {given: {fck: 4000, cx: 20, cy: 20, bearing_spread: 2, P_col: 1780}, expect: fail}
  footing.min_depth:  # Least depth to the bars
    clause: 13.3.1
    require: d >= 6*inch
    examples:
      - {given: {d: 6}, expect: pass}
      - {given: {d: 5.9}, expect: fail}
  pile_cap.min_depth:  # Least depth to the bars
    clause: 13.4.6
    require: d >= 12*inch
    examples:
      - {given: {d: 12}, expect: pass}
      - {given: {d: 11.9}, expect: fail}

takes:
  - from: methods/footings.yaml
    rules:
      - footing.steel_used  # Steel required over steel provided
      - footing.hook_would_do  # Hooks that are not stated anchor the bars
      - footing.bars_in_tension  # The bars come into tension
      - pile_cap.is_stocky  # The projection is short enough to act as a strut
  - from: methods/footings.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - footing.bearing: 13.3.1  # Soil pressure
      - pile_cap.pile_reaction: 13.4.1  # Pile reaction
      - pile_cap.pile_uplift: 13.4.1  # Uplift of a pile
      - pile_cap.flexure: "Table 13.2.7.1, 22.3"  # Flexural strength
      - footing.top_flexure: "Table 13.2.7.1, 22.3"  # Flexural strength of the top bars
      - pile_cap.weighted_flexure: "Table 13.2.7.1, 22.3"  # Flexural strength, with the cap's weight
      - pile_cap.weighted_shear: "13.2.7, 22.5"  # One-way shear, with the cap's weight
      - pile_cap.weighted_punching: Table 22.6.5.2  # Punching at the column, with the cap's weight
      - footing.min_steel: "7.6.1, 8.6.1.1"  # Least steel
      - footing.bar_spacing: "7.7.2, 8.7.2"  # Spacing of the bars
      - footing.top_min_steel: "7.6.1, 8.6.1.1"  # Least top steel
      - footing.top_bar_spacing: "7.7.2, 8.7.2"  # Spacing of the top bars
      - footing.top_clear_spacing: "25.2"  # Clear spacing of the top bars
      - footing.flexure: {also: [], clause: 'Table 13.2.7.1, 22.3'}  # Flexural strength
