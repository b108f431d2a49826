standard: KDS 14 20 70
version: "2021"
evidence: text

quantities:
  pile_band:
    title: {en: Distance from a section over which a pile comes to count in full, ko: 말뚝 반력이 전부 전단력으로 작용하는 거리}
    symbol: x_p
    clause: 4.2.2.2(4)
    unit: mm
    formula: d_pile/2
    examples: [{given: {d_pile: 500}, expect: 250}]
  bearing_spread:
    title: {en: "√(A2/A1), with its cap", ko: 상한을 적용한 √(A2/A1)}
    symbol: k_A
    clause: 4.7(1)
    standard: KDS 14 20 20
    version: "2022"
    formula: min(lx/cx, ly/cy, 1 + 4*h/max(cx, cy), 2)
    examples: [{given: {lx: 900, ly: 2000, cx: 600, cy: 600, h: 500}, expect: 1.5}]
  q_ground:
    title: {en: Tabulated bearing of the ground, ko: 지반 종류별 추정 지지력}
    <<: &presumed {standard: KDS 41 19 00, version: "2022"}
    clause: Table 4.2-1
    unit: kPa
    cases:
      - {when: ground == "hard_rock", formula: 580*kPa}
      - {when: ground == "soft_rock" or ground == "weak_rock", formula: 190*kPa}
      - {when: ground == "gravel" or ground == "gravel_with_sand", formula: 140*kPa}
      - {when: ground == "sand", formula: 100*kPa}
      - {formula: 70*kPa}
    examples: [{given: {ground: gravel}, expect: 140}, {given: {ground: silt}, expect: 70}]
  q_presumed:
    title: {en: Presumed allowable bearing, ko: 추정 허용지지력}
    <<: *presumed
    clause: 4.2.2(1)
    unit: kPa
    formula: q_ground
    examples: [{given: {ground: hard_rock}, expect: 580}]
  footing.q_allowed:
    <<: *presumed
    clause: 4.2.2(1)
    cases:
      - {when: given(allowable_bearing), formula: allowable_bearing, standard: KDS 14 20 70, version: "2021", clause: 4.2.1(2)}
      - {when: given(ground), formula: q_ground, give: allowable_bearing, at_best: 20*MPa}
      - {unknown: {en: "`allowable_bearing` is not given", ko: "`allowable_bearing` 입력이 없습니다"}, give: allowable_bearing, at_best: 20*MPa}
    examples: [{given: {ground: sand}, expect: 100}, {given: {ground: sand, allowable_bearing: 250}, expect: 250}]
  footing.M_bars:
    title: {en: Moment that stresses these bars, ko: 이 철근에 인장을 일으키는 모멘트}
    symbol: M_u,s
    clause: 4.2.2.3(2)
    also: [pile_cap]
    unit: kN*m
    cases:
      - {when: top_in_tension, formula: "max(M_hogging, 0)"}
      - {when: b > l_pad and cy < ly, formula: Mu*2*(b/l_pad)/(b/l_pad + 1), clause: Eq. 4.2-1}
      - {formula: Mu}
    examples: [{given: {top_in_tension: false, b: 3 m, l_pad: 2 m, cy: 500, ly: 3 m, Mu: 100}, expect: 120}]
  footing.steel_used:
    clause: 4.1.2(4)
    standard: KDS 14 20 52
    version: "2024"
    also: [pile_cap, retaining_wall]
    note: {en: "The ratio of the moments stands for that of the areas, which is never larger.", ko: 철근량의 비 대신 그보다 작지 않은 모멘트의 비를 씁니다.}
    formula: min(M_bars/phiMn, 1)
    examples: [{given: {M_bars: 60, phiMn: 100}, expect: 0.6}]
  footing.hook_would_do:
    title: {en: Hooks that are not stated anchor the bars, ko: 입력되지 않은 갈고리에 의한 정착 여부}
    clause: 4.2.2.3(2)
    also: [pile_cap, retaining_wall]
    cases:
      - {when: not may_be_hooked, formula: "false"}
      - {formula: "false", give: hooked, at_best: ldh <= embedded}
    examples: [{given: {may_be_hooked: false}, expect: false}]
  footing.bars_in_tension:
    clause: 4.2.2.3(2)
    also: [pile_cap, retaining_wall]
    formula: M_bars > 0
    examples: [{given: {M_bars: 0}, expect: false}]
  footing.M_shear:
    <<: &detailed_shear {standard: KDS 14 20 22, version: "2022", clause: 4.2.1(2)}
    cases:
      - when: M_hogging > 0 and V_light > V_heavy
        formula: inf
        note: &top_pulled {en: "The top face is in tension, so the bottom bars add nothing to the shear strength.", ko: 윗면이 인장을 받으므로 하부철근은 전단강도에 기여하지 않습니다.}
      - {formula: Mu}
    examples: [{given: {M_hogging: -5, V_light: 10, V_heavy: 90, Mu: 100}, expect: 100}]
  pile_cap.M_shear:
    <<: *detailed_shear
    cases: [{when: M_piles <= 0, formula: inf, note: *top_pulled}, {formula: Mu}]
    examples: [{given: {M_piles: 120, Mu: 100}, expect: 100}]
  footing.needs_development:
    clause: 4.2.2.3(2)
    also: [pile_cap]
    note: {en: A projection under d/2 bears without bending., ko: 내민 길이가 d/2 미만이면 휨 없이 지지된다고 봅니다.}
    formula: overhang_pad >= d/2 and M_bars > 0 and not hook_would_do
    examples:
      - {given: {overhang_pad: 260, d: 500, M_bars: 10, hook_would_do: false}, expect: true}
      - {given: {overhang_pad: 240, d: 500, M_bars: 10, hook_would_do: false}, expect: false}

checks:
  footing.bearing:
    title: {en: Soil pressure, ko: 지반 반력}
    clause: 4.2.1(2)
    for: service
    primary: true
    require: q_max <= q_allowed
    examples: [{given: {q_max: 310, allowable_bearing: 300}, expect: fail}]
  footing.presumed_bearing:
    title: {en: Soil pressure against the presumed bearing, ko: 추정 허용지지력에 대한 지반 반력}
    <<: *presumed
    clause: 4.2.2(1)
    advisory: true
    for: service
    only_if: given(ground)
    require: q_max <= q_presumed
    examples: [{given: {ground: gravel, q_max: 141}, expect: fail}, {given: {ground: gravel, q_max: 139}, expect: pass}]
  pile_cap.pile_reaction:
    title: {en: Pile reaction, ko: 말뚝 반력}
    clause: 4.2.1(2)
    for: service
    primary: true
    require: R_max <= pile_capacity
    examples: [{given: {R_max: 1010, pile_capacity: 1000}, expect: fail}]
  pile_cap.pile_uplift:
    title: {en: Uplift of a pile, ko: 말뚝의 인발}
    clause: 4.2.1(2)
    for: service
    primary: true
    when: R_min < 0
    otherwise: {en: every pile is in compression, ko: 모든 말뚝이 압축을 받습니다}
    require: -R_min <= R_pull
    examples: [{given: {R_min: -101, R_pull: 100}, expect: fail}, {given: {R_min: -99, R_pull: 100}, expect: pass}]
  footing.flexure:
    title: {en: Flexural strength, ko: 휨강도}
    clause: 4.2.2.1
    also: [pile_cap]
    for: face
    primary: true
    when: overhang_pad > 0
    otherwise: {en: the pad does not project in this direction, ko: 이 방향으로는 내민 부분이 없습니다}
    require: Mu <= phiMn
    not_checked: &bent_without_bars
      - when: As == 0 and Mu > 0
        <<: &no_bars {give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples: [{given: {As: 2000, overhang_pad: 1000, Mu: 400, phiMn: 390}, expect: fail}]
  footing.top_flexure:
    title: {en: Flexural strength of the top bars, ko: 상부철근의 휨강도}
    clause: 4.2.2.1
    also: [pile_cap]
    for: top
    primary: true
    only_if: M_hogging > 0
    require: M_hogging <= phiMn
    not_checked:
      - when: As == 0 and is_x
        give: top_x
        reason: {en: the top face is in tension and has no bars; give `top_x`, ko: "윗면에 인장이 생기지만 철근이 없습니다. `top_x`를 입력하십시오"}
      - when: As == 0 and not is_x
        give: top_y
        reason: {en: the top face is in tension and has no bars; give `top_y`, ko: "윗면에 인장이 생기지만 철근이 없습니다. `top_y`를 입력하십시오"}
    examples: [{given: {M_hogging: 20, As: 0, is_x: true}, expect: not_checked}, {given: {M_hogging: 20, As: 500, phiMn: 15}, expect: fail}]
  pile_cap.weighted_flexure:
    title: {en: "Flexural strength, with the cap's weight", ko: 자중을 포함한 휨강도}
    clause: 4.2.2.1(1)
    for: weighted_face
    primary: true
    only_if: overhang_pad > 0
    require: Mu <= phiMn
    not_checked: *bent_without_bars
    examples: [{given: {As: 2000, overhang_pad: 1000, Mu: 400, phiMn: 390}, expect: fail}]
  pile_cap.weighted_shear:
    title: {en: "One-way shear, with the cap's weight", ko: 자중을 포함한 1방향 전단}
    clause: 4.2.2.2
    for: weighted_face
    primary: true
    only_if: overhang_pad > 0
    require: Vu <= phiVc
    examples: [{given: {overhang_pad: 1000, Vu: 800, phiVc: 796}, expect: fail}]
  pile_cap.weighted_punching:
    title: {en: "Punching at the column, with the cap's weight", ko: 자중을 포함한 기둥 주위의 뚫림전단}
    clause: 4.2.2.2
    for: weighted_plan
    primary: true
    only_if: punches
    require: V_punch <= phiVc_punching
    examples: [{given: {punches: true, V_punch: 2300, phiVc_punching: 2250}, expect: fail}]
  footing.band:
    title: {en: Steel in the central band, ko: 유효폭 내의 철근}
    clause: Eq. 4.2-1
    note: {en: "The bars are evenly spread, so all must be as dense as the band needs.", ko: 철근이 균등하게 배치되므로 전체가 유효폭 내의 소요량을 만족해야 합니다.}
    also: [pile_cap]
    for: face
    primary: true
    only_if: b > l_pad and overhang_pad > 0 and cy < ly
    require: Mu*2*(b/l_pad)/(b/l_pad + 1) <= phiMn
    not_checked: *bent_without_bars
    examples: [{given: {As: 2000, b: 3 m, l_pad: 2 m, overhang_pad: 700, cy: 500, ly: 3 m, Mu: 100, phiMn: 110}, expect: fail}]
  footing.column_bearing:
    title: {en: Bearing under the column, ko: 기둥 밑면의 지압}
    clause: 4.2.3.1(2)
    note: {en: "This is the pad's side. Dowels must carry what the column's own concrete cannot.", ko: 기초판 쪽의 지압입니다. 기둥 콘크리트의 지압강도를 넘는 힘은 다월철근이 전달해야 합니다.}
    also: [pile_cap]
    for: plan
    primary: true
    require: max(P_col, 0) <= phi_bearing*0.85*fck*cx*cy*bearing_spread
    examples: [{given: {P_col: 7000, fck: 24, cx: 500, cy: 500, bearing_spread: 2}, expect: fail}]
  footing.min_depth:
    title: {en: Least depth to the bars, ko: 하부철근까지의 최소 깊이}
    clause: 4.2.1(5)
    require: d >= 150*mm
    examples: [{given: {d: 140}, expect: fail}]
  pile_cap.min_depth:
    title: {en: Least depth to the bars, ko: 하부철근까지의 최소 깊이}
    clause: 4.2.1(5)
    require: d >= 300*mm
    examples: [{given: {d: 290}, expect: fail}]
  footing.min_steel:
    title: {en: Least steel, ko: 최소 철근량}
    clause: 4.2.2(3)
    standard: KDS 14 20 20
    version: "2022"
    also: [pile_cap]
    for: face
    require: As >= As_shrinkage
    not_checked: [{when: As == 0, <<: *no_bars}]
    examples: [{given: {As: 2000, As_shrinkage: 3120}, expect: fail}]
  footing.bar_spacing:
    title: {en: Spacing of the bars, ko: 철근 간격}
    clause: 4.2.2(3)
    standard: KDS 14 20 20
    version: "2022"
    also: [pile_cap]
    for: face
    only_if: As > 0
    require: s_bar <= s_plate_max
    examples: [{given: {As: 1000, s_bar: 460, h: 600}, expect: fail}]
  footing.top_min_steel:
    title: {en: Least top steel, ko: 상부철근의 최소 철근량}
    clause: 4.2.2(3)
    standard: KDS 14 20 20
    version: "2022"
    also: [pile_cap]
    for: top
    only_if: M_hogging > 0 and As > 0
    require: As >= As_shrinkage
    examples: [{given: {M_hogging: 10, As: 2000, As_shrinkage: 3120}, expect: fail}]
  footing.top_bar_spacing:
    title: {en: Spacing of the top bars, ko: 상부철근 간격}
    clause: 4.2.2(3)
    standard: KDS 14 20 20
    version: "2022"
    also: [pile_cap]
    for: top
    only_if: M_hogging > 0 and As > 0
    require: s_bar <= s_plate_max
    examples: [{given: {M_hogging: 10, As: 1000, s_bar: 460, h: 600}, expect: fail}]
  footing.top_clear_spacing:
    title: {en: Clear spacing of the top bars, ko: 상부철근의 순간격}
    clause: 4.2.2(1)
    standard: KDS 14 20 50
    version: "2022"
    also: [pile_cap]
    for: top
    only_if: As > 0
    require: s_clear >= s_clear_min
    examples:
      - {given: {As: 2000, s_clear: 33, db: 22.2, aggregate: 25}, expect: fail}
      - {given: {As: 2000, s_clear: 34, db: 22.2, aggregate: 25}, expect: pass}
  pile_cap.strut_and_tie:
    title: {en: Strut-and-tie model, ko: 스트럿-타이 모델}
    clause: 4.2.2.2(3)
    for: plan
    when: farthest_pile <= 2*h
    otherwise: {en: the cap is slender enough for the sectional checks alone, ko: 단면 검토만으로 충분한 기초판입니다}
    not_checked:
      - when: "true"
        reason: {en: the piles are so near the column that a strut-and-tie model is needed as well, ko: 말뚝이 기둥에 가까워 스트럿-타이 모델 검토가 추가로 필요합니다}
    examples: [{given: {farthest_pile: 850, h: 900}, expect: not_checked}]

left_out:
  - {clause: "4.2.2.1(2)②, ③", members: [footing, pile_cap], title: {en: Critical sections under masonry walls and base plates, ko: 조적벽과 베이스플레이트 아래의 위험단면}}
  - {clause: "4.2.3", members: [footing, pile_cap], title: {en: "Dowels, and the transfer of moment and shear at the joint", ko: 다월철근과 접합면의 모멘트 및 횡력 전달}}
  - {clause: "4.2.4", members: [footing, pile_cap], title: {en: "Sloped, combined and mat footings", ko: "경사 기초, 복합기초, 전면기초"}}
  - {members: [footing, pile_cap], title: {en: "Sliding, settlement and lateral load on piles", ko: "활동, 침하, 말뚝의 수평지지력"}}
