# The checks of footings and pile caps.
quantities:
  footing.steel_used:  # Steel required over steel provided
    note:
      en: The ratio of the moments stands for that of the areas, which is never larger.
      ko: 철근량의 비 대신 그보다 작지 않은 모멘트의 비를 씁니다.
    also: [pile_cap, retaining_wall, combined_footing]
    formula: min(M_bars/phiMn, 1)
    examples: [{given: {M_bars: 60 kN*m, phiMn: 100 kN*m}, expect: 0.6}, {given: {M_bars: 110 kN*m, phiMn: 100 kN*m}, expect: 1}]
  footing.hook_would_do:
    title: {en: Hooks that are not stated anchor the bars, ko: 입력되지 않은 갈고리에 의한 정착 여부}
    also: [pile_cap, retaining_wall, combined_footing]
    cases:
      - {when: not may_be_hooked, formula: "false"}
      - {formula: "false", give: hooked, at_best: ldh <= embedded}
    examples: [{given: {may_be_hooked: false}, expect: false}]
  footing.bars_in_tension:  # The bars come into tension
    also: [pile_cap, retaining_wall, combined_footing]
    formula: M_bars > 0
    examples: [{given: {M_bars: 0}, expect: false}, {given: {M_bars: 5 kN*m}, expect: true}]
  footing.M_shear:  # Moment that acts with the shear
    cases:
      - {when: given(col_shift) and M_side <= 0, formula: inf}
      - {when: given(col_shift), formula: Mu}
      - when: M_hogging > 0 and V_light > V_heavy
        formula: inf
        note: &top_pulled
          en: The top face is in tension, so the bottom bars add nothing to the shear strength.
          ko: 윗면이 인장을 받으므로 하부철근은 전단강도에 기여하지 않습니다.
      - {formula: Mu}
    examples:
      - {given: {M_hogging: -5 kN*m, V_light: 10 kN, V_heavy: 90 kN, Mu: 100 kN*m}, expect: 100 kN*m}
      - {given: {col_shift: 200 mm, M_side: 90 kN*m, Mu: 90 kN*m}, expect: 90 kN*m}
  pile_cap.M_shear:  # Moment that acts with the shear
    cases:
      - {when: M_piles <= 0, formula: inf, note: *top_pulled}
      - {formula: Mu}
    examples: [{given: {M_piles: 120 kN*m, Mu: 100 kN*m}, expect: 100 kN*m}]
  pile_cap.is_stocky:  # The projection is short enough to act as a strut
    evidence: mechanics
    formula: overhang_pad <= 2*h
    examples: [{given: {overhang_pad: 1800 mm, h: 900 mm}, expect: true}, {given: {overhang_pad: 1810 mm, h: 900 mm}, expect: false}]

checks:
  footing.bearing:  # Soil pressure
    also: [combined_footing]
    require: q_max <= q_allowed
    examples: [{given: {q_max: 310 kPa, q_allowed: 300 kPa}, expect: fail}, {given: {q_max: 300 kPa, q_allowed: 300 kPa}, expect: pass}]
  pile_cap.pile_reaction:  # Pile reaction
    require: R_max <= pile_capacity
    examples:
      - {given: {R_max: 1010 kN, pile_capacity: 1000 kN}, expect: fail}
      - {given: {R_max: 1000 kN, pile_capacity: 1000 kN}, expect: pass}
  pile_cap.pile_uplift:  # Uplift of a pile
    when: R_min < 0
    otherwise: {en: every pile is in compression, ko: 모든 말뚝이 압축을 받습니다}
    require: -R_min <= R_pull
    examples: [{given: {R_min: -101 kN, R_pull: 100 kN}, expect: fail}, {given: {R_min: -99 kN, R_pull: 100 kN}, expect: pass}]
  footing.flexure:  # Flexural strength
    also: [pile_cap, combined_footing]
    when: overhang_pad > 0
    otherwise: {en: the pad does not project in this direction, ko: 이 방향으로는 내민 부분이 없습니다}
    require: Mu <= phiMn
    not_checked: &bent_without_bars
      - {when: As == 0 and Mu > 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples:
      - {given: {As: 2000 mm2, overhang_pad: 1000 mm, Mu: 400 kN*m, phiMn: 390 kN*m}, expect: fail}
      - {given: {overhang_pad: 1000 mm, Mu: 390 kN*m, As: 2000 mm2, phiMn: 390 kN*m}, expect: pass}
      - {given: {overhang_pad: 1000 mm, Mu: 390 kN*m, As: 0, phiMn: 0}, expect: not_checked}
  footing.top_flexure:  # Flexural strength of the top bars
    also: [pile_cap, combined_footing]
    only_if: M_hogging > 0
    require: M_hogging <= phiMn
    not_checked:
      - when: As == 0 and is_x
        give: top_x
        reason: {en: the top face is in tension and has no bars; give `top_x`, ko: 윗면에 인장이 생기지만 철근이 없습니다. `top_x`를 입력하십시오}
      - when: As == 0 and not is_x
        give: top_y
        reason: {en: the top face is in tension and has no bars; give `top_y`, ko: 윗면에 인장이 생기지만 철근이 없습니다. `top_y`를 입력하십시오}
    examples:
      - {given: {M_hogging: 20 kN*m, As: 0, is_x: true}, expect: not_checked}
      - {given: {M_hogging: 20 kN*m, As: 500 mm2, phiMn: 15 kN*m}, expect: fail}
      - {given: {M_hogging: 200 kN*m, As: 2000 mm2, phiMn: 202 kN*m}, expect: pass}
      - {given: {M_hogging: 200 kN*m, As: 2000 mm2, phiMn: 198 kN*m}, expect: fail}
  pile_cap.weighted_flexure:  # Flexural strength, with the cap's weight
    only_if: overhang_pad > 0
    require: Mu <= phiMn
    not_checked: *bent_without_bars
    examples:
      - {given: {As: 2000 mm2, overhang_pad: 1000 mm, Mu: 400 kN*m, phiMn: 390 kN*m}, expect: fail}
      - {given: {overhang_pad: 1000 mm, Mu: 390 kN*m, As: 2000 mm2, phiMn: 390 kN*m}, expect: pass}
      - {given: {overhang_pad: 1000 mm, Mu: 390 kN*m, As: 0, phiMn: 0}, expect: not_checked}
  pile_cap.weighted_shear:  # One-way shear, with the cap's weight
    only_if: overhang_pad > 0
    require: Vu <= phiVc
    examples:
      - {given: {overhang_pad: 1000 mm, Vu: 800 kN, phiVc: 796 kN}, expect: fail}
      - {given: {overhang_pad: 1000 mm, Vu: 790 kN, phiVc: 796 kN}, expect: pass}
  pile_cap.weighted_punching:  # Punching at the column, with the cap's weight
    only_if: punches
    require: V_punch <= phiVc_punching
    examples:
      - {given: {punches: true, V_punch: 2300 kN, phiVc_punching: 2250 kN}, expect: fail}
      - {given: {punches: true, V_punch: 2240 kN, phiVc_punching: 2250 kN}, expect: pass}
  footing.min_steel:  # Least steel
    also: [pile_cap, combined_footing]
    require: As >= As_shrinkage
    not_checked:
      - {when: As == 0, give: bars_y, reason: {en: "`bars_y` is not given", ko: "`bars_y` 입력이 없습니다"}}
    examples: [{given: {As: 3150 mm2, As_shrinkage: 3120 mm2}, expect: pass}, {given: {As: 3100 mm2, As_shrinkage: 3120 mm2}, expect: fail}]
  footing.bar_spacing:  # Spacing of the bars
    also: [pile_cap, combined_footing]
    only_if: As > 0
    require: s_bar <= s_plate_max
    examples:
      - {given: {As: 1000 mm2, s_bar: 460 mm, s_plate_max: 450 mm}, expect: fail}
      - {given: {As: 1000 mm2, s_bar: 450 mm, s_plate_max: 450 mm}, expect: pass}
  footing.top_min_steel:  # Least top steel
    also: [pile_cap, combined_footing]
    only_if: M_hogging > 0 and As > 0
    require: As >= As_shrinkage
    examples:
      - {given: {M_hogging: 10 kN*m, As: 3150 mm2, As_shrinkage: 3120 mm2}, expect: pass}
      - {given: {M_hogging: 10 kN*m, As: 3100 mm2, As_shrinkage: 3120 mm2}, expect: fail}
  footing.top_bar_spacing:  # Spacing of the top bars
    also: [pile_cap, combined_footing]
    only_if: M_hogging > 0 and As > 0
    require: s_bar <= s_plate_max
    examples:
      - {given: {M_hogging: 10 kN*m, As: 1000 mm2, s_bar: 460 mm, s_plate_max: 450 mm}, expect: fail}
      - {given: {M_hogging: 10 kN*m, As: 1000 mm2, s_bar: 450 mm, s_plate_max: 450 mm}, expect: pass}
  footing.top_clear_spacing:  # Clear spacing of the top bars
    also: [pile_cap, combined_footing]
    only_if: As > 0
    require: s_clear >= s_clear_min
