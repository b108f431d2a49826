standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  pile_band:  # Distance from a section over which a pile comes to count in full
    clause: 4.2.2.2(4)
    formula: d_pile/2
    examples: [{given: {d_pile: 500}, expect: 250}]
  bearing_spread:  # √(A2/A1), with its cap
    standard: KDS 14 20 20
    version: "2022"
    clause: 4.7(1)
    formula: min(spread_limit, 1 + 4*h/max(cx, cy), 2)
    examples:
      - {given: {lx: 900, ly: 2000, cx: 600, cy: 600, h: 500}, expect: 1.5}
      - {given: {lx: 3 m, ly: 3 m, cx: 600, cy: 600, h: 120}, expect: 1.8}
      - {given: {lx: 3 m, ly: 3 m, cx: 600, cy: 600, h: 500}, expect: 2}
  q_ground:
    <<: &presumed {standard: KDS 41 19 00, version: "2022"}
    title: {en: Tabulated bearing of the ground, ko: 지반 종류별 추정 지지력}
    clause: Table 4.2-1
    unit: kPa
    cases:
      - {when: ground == "hard_rock", formula: 580*kPa}
      - {when: ground == "soft_rock" or ground == "weak_rock", formula: 190*kPa}
      - {when: ground == "gravel" or ground == "gravel_with_sand", formula: 140*kPa}
      - {when: ground == "sand", formula: 100*kPa}
      - {formula: 70*kPa}
    examples: [{given: {ground: gravel}, expect: 140}, {given: {ground: silt}, expect: 70}, {given: {ground: soft_rock}, expect: 190}]
  q_presumed:
    <<: *presumed
    title: {en: Presumed allowable bearing, ko: 추정 허용지지력}
    clause: 4.2.2(1)
    unit: kPa
    formula: q_ground
    examples: [{given: {ground: hard_rock}, expect: 580}]
  footing.q_allowed:  # Soil pressure that is allowed
    <<: *presumed
    clause: 4.2.2(1)
    also: [combined_footing]
    cases:
      - {when: given(allowable_bearing), formula: allowable_bearing, standard: KDS 14 20 70, version: "2021", clause: 4.2.1(2)}
      - {when: given(ground), formula: q_ground, give: allowable_bearing, at_best: 20*MPa}
      - {unknown: {en: "`allowable_bearing` is not given", ko: "`allowable_bearing` 입력이 없습니다"}, give: allowable_bearing, at_best: 20*MPa}
    examples: [{given: {ground: sand}, expect: 100}, {given: {ground: sand, allowable_bearing: 250}, expect: 250}]
  footing.M_bars:  # Moment that stresses these bars
    clause: 4.2.2.3(2)
    also: [pile_cap]
    cases:
      - {when: top_in_tension, formula: "max(M_hogging, 0)"}
      - {when: b > l_pad and cy < ly, formula: Mu*2*(b/l_pad)/(b/l_pad + 1), clause: Eq. 4.2-1}
      - {formula: Mu}
    examples: [{given: {top_in_tension: false, b: 3 m, l_pad: 2 m, cy: 500, ly: 3 m, Mu: 100}, expect: 120}]
  footing.needs_development:  # The bars have a force to develop
    note: {en: A projection under d/2 bears without bending., ko: 내민 길이가 d/2 미만이면 휨 없이 지지된다고 봅니다.}
    clause: 4.2.2.3(2)
    also: [pile_cap, combined_footing]
    formula: overhang_pad >= d/2 and M_bars > 0 and not hook_would_do
    examples:
      - {given: {overhang_pad: 260, d: 500, M_bars: 10, hook_would_do: false}, expect: true}
      - {given: {overhang_pad: 240, d: 500, M_bars: 10, hook_would_do: false}, expect: false}

checks:
  footing.presumed_bearing:
    <<: *presumed
    title: {en: Soil pressure against the presumed bearing, ko: 추정 허용지지력에 대한 지반 반력}
    clause: 4.2.2(1)
    also: [combined_footing]
    for: service
    advisory: true
    only_if: given(ground)
    require: q_max <= q_presumed
    examples: [{given: {ground: gravel, q_max: 141}, expect: fail}, {given: {ground: gravel, q_max: 139}, expect: pass}]
  footing.band:  # Steel in the central band
    note:
      en: The bars are evenly spread, so all must be as dense as the band needs.
      ko: 철근이 균등하게 배치되므로 전체가 유효폭 내의 소요량을 만족해야 합니다.
    clause: Eq. 4.2-1
    also: [pile_cap]
    only_if: b > l_pad and overhang_pad > 0 and cy < ly
    require: Mu*2*(b/l_pad)/(b/l_pad + 1) <= phiMn
    not_checked:
      - {when: As == 0 and Mu > 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples:
      - {given: {b: 3 m, l_pad: 2 m, overhang_pad: 700, cy: 500, ly: 3 m, Mu: 100, As: 2000, phiMn: 121}, expect: pass}
      - {given: {b: 3 m, l_pad: 2 m, overhang_pad: 700, cy: 500, ly: 3 m, Mu: 100, As: 2000, phiMn: 119}, expect: fail}
      - {given: {b: 3 m, l_pad: 2 m, overhang_pad: 700, cy: 500, ly: 3 m, Mu: 100, As: 0, phiMn: 0}, expect: not_checked}
  footing.column_bearing:  # Bearing under the column
    note:
      en: This is the pad's side. Dowels must carry what the column's own concrete cannot.
      ko: 기초판 쪽의 지압입니다. 기둥 콘크리트의 지압강도를 넘는 힘은 다월철근이 전달해야 합니다.
    clause: 4.2.3.1(2)
    also: [pile_cap, combined_footing]
    require: max(P_col, 0) <= phi_bearing*0.85*fck*cx*cy*bearing_spread
    examples:
      - {given: {P_col: 6600, fck: 24, cx: 500, cy: 500, bearing_spread: 2}, expect: pass}
      - {given: {P_col: 6660, fck: 24, cx: 500, cy: 500, bearing_spread: 2}, expect: fail}
  footing.min_depth:  # Least depth to the bars
    clause: 4.2.1(5)
    also: [combined_footing]
    require: d >= 150*mm
    examples: [{given: {d: 150}, expect: pass}, {given: {d: 148}, expect: fail}]
  pile_cap.min_depth:  # Least depth to the bars
    clause: 4.2.1(5)
    require: d >= 300*mm
    examples: [{given: {d: 300}, expect: pass}, {given: {d: 295}, expect: fail}]

takes:
  - from: methods/footings.yaml
    rules:
      footing.steel_used: {standard: KDS 14 20 52, version: "2024", clause: 4.1.2(4)}  # Steel required over steel provided
      footing.hook_would_do: 4.2.2.3(2)  # Hooks that are not stated anchor the bars
      footing.bars_in_tension: 4.2.2.3(2)  # The bars come into tension
      footing.M_shear: {standard: KDS 14 20 22, version: "2022", clause: 4.2.1(2)}  # Moment that acts with the shear
      pile_cap.M_shear: {standard: KDS 14 20 22, version: "2022", clause: 4.2.1(2)}  # Moment that acts with the shear
      pile_cap.is_stocky: {}  # The projection is short enough to act as a strut
      footing.bearing: 4.2.1(2)  # Soil pressure
      pile_cap.pile_reaction: 4.2.1(2)  # Pile reaction
      pile_cap.pile_uplift: 4.2.1(2)  # Uplift of a pile
      footing.flexure: 4.2.2.1  # Flexural strength
      footing.top_flexure: 4.2.2.1  # Flexural strength of the top bars
      pile_cap.weighted_flexure: 4.2.2.1(1)  # Flexural strength, with the cap's weight
      pile_cap.weighted_shear: 4.2.2.2  # One-way shear, with the cap's weight
      pile_cap.weighted_punching: 4.2.2.2  # Punching at the column, with the cap's weight
      footing.min_steel: {standard: KDS 14 20 20, version: "2022", clause: 4.2.2(3)}  # Least steel
      footing.bar_spacing: {standard: KDS 14 20 20, version: "2022", clause: 4.2.2(3)}  # Spacing of the bars
      footing.top_min_steel: {standard: KDS 14 20 20, version: "2022", clause: 4.2.2(3)}  # Least top steel
      footing.top_bar_spacing: {standard: KDS 14 20 20, version: "2022", clause: 4.2.2(3)}  # Spacing of the top bars
      footing.top_clear_spacing:  # Clear spacing of the top bars
        standard: KDS 14 20 50
        version: "2022"
        clause: 4.2.2(1)
        examples:
          - {given: {As: 2000, s_clear: 33, db: 22.2, aggregate: 25}, expect: fail}
          - {given: {As: 2000, s_clear: 34, db: 22.2, aggregate: 25}, expect: pass}

left_out:
  - {clause: "4.2.2.1(2)②, ③", members: [footing, pile_cap, combined_footing], title: {en: Critical sections under masonry walls and base plates, ko: 조적벽과 베이스플레이트 아래의 위험단면}}
  - {clause: 4.2.3, members: [footing, pile_cap, combined_footing], title: {en: "Dowels, and the transfer of moment and shear at the joint", ko: 다월철근과 접합면의 모멘트 및 횡력 전달}}
  - {clause: 4.2.4, members: [footing, pile_cap, combined_footing], title: {en: "Sloped footings, mats, and more than two columns", ko: "경사 기초, 전면기초, 기둥이 셋 이상인 기초"}}
  - {members: [footing, pile_cap, combined_footing], title: {en: "Sliding, settlement and lateral load on piles", ko: "활동, 침하, 말뚝의 수평지지력"}}
