# Beams with `role: coupling` and `frame: special`. Without diagonal bars they are beams of a special frame too.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  is_short_coupling:
    title: {en: The coupling beam is short, ko: 짧은 연결보 여부}
    clause: 4.7.7(3)
    formula: ln/h < 2
    examples: [{given: {ln: 1580, h: 800}, expect: true}, {given: {ln: 1600, h: 800}, expect: false}]
  V_straight_max:
    title: {en: Greatest shear without diagonal bars, ko: 대각선 철근 없이 허용되는 최대 전단력}
    symbol: V_u,max
    clause: 4.7.7(3)
    unit: kN
    formula: root_fck/3*bw*h
    examples: [{given: {fck: 36, bw: 300, h: 900}, expect: 540}]
  phiVn_diagonal:
    title: {en: Design shear strength of the diagonal bars, ko: 대각선 철근의 설계전단강도}
    symbol: phi V_n
    clause: Eq. 4.7-3
    unit: kN
    cases:
      - when: diagonal_count < 4
        formula: 0
        clause: 4.7.7(4)①
        note: {en: A group needs at least four bars., ko: 대각선 다발철근은 4개 이상이어야 합니다.}
      - {formula: "phi_shear*min(2*A_diagonal*min(fy_diagonal, fy_max)*sin(diagonal_angle), 5*root_fck/6*bw*h)"}
    examples:
      - {given: {diagonal_count: 3}, expect: 0}
      - {given: {diagonal_count: 4, A_diagonal: 2000, fy_diagonal: 400, diagonal_angle: 30 deg, fck: 36, bw: 300, h: 900}, expect: 600}
      - {given: {diagonal_count: 8, A_diagonal: 4000, fy_diagonal: 400, diagonal_angle: 30 deg, fck: 36, bw: 300, h: 900}, expect: 1012.5}
  needs_coupling_hoops:
    title: {en: The whole section must be confined, ko: 단면 전체의 횡구속 필요 여부}
    clause: 4.7.7(4)④
    formula: given(A_diagonal)
    examples: [{given: {A_diagonal: 2000}, expect: true}, {given: {ln: 3000, h: 800}, expect: false}]
  s_coupling_max:
    title: {en: Largest hoop spacing of a coupling beam, ko: 연결보 횡방향 철근의 최대 간격}
    symbol: s_max
    clause: 4.7.7(4)④
    unit: mm
    formula: min(150*mm, 6*db_diagonal)
    examples:
      - {given: {A_diagonal: 2000, db_diagonal: 22}, expect: 132}
      - {given: {A_diagonal: 2000, db_diagonal: 29}, expect: 150}
  hc_coupling_x:
    title: {en: Core over the depth, ko: 깊이 방향의 심부 치수}
    symbol: h_c,x
    clause: 4.5.4(1)②
    unit: mm
    formula: h - 2*cover - ds
    examples: [{given: {h: 900, cover: 40, ds: 10}, expect: 810}]
  hc_coupling_y:
    title: {en: Core across the width, ko: 폭 방향의 심부 치수}
    symbol: h_c,y
    clause: 4.5.4(1)②
    unit: mm
    formula: b - 2*cover - ds
    examples: [{given: {b: 300, cover: 40, ds: 10}, expect: 210}]
  hx_coupling:
    title: {en: Greatest distance between hoop legs, ko: 횡방향 철근 가닥의 최대 간격}
    symbol: h_x
    clause: 4.7.7(4)④
    unit: mm
    cases:
      - {when: legs < 2, formula: inf, note: {en: There are no hoops., ko: 후프철근이 없습니다.}}
      - {formula: "max(hc_coupling_x/(cross_legs - 1), hc_coupling_y/(legs - 1))"}
    examples:
      - {given: {hc_coupling_x: 810, cross_legs: 4, hc_coupling_y: 210, legs: 2}, expect: 270}
      - {given: {hc_coupling_x: 810, cross_legs: 10, hc_coupling_y: 210, legs: 3}, expect: 105}
  rho_coupling_min:
    title: {en: Least ratio of the hoop legs, ko: 횡방향 철근의 최소 철근비}
    symbol: rho_sh,min
    clause: Eq. 4.5-3, Eq. 4.5-4
    formula: max(0.3*(b*h/((b - 2*cover)*(h - 2*cover)) - 1), 0.09)*fck/fyt
    examples:
      - {given: {b: 400, h: 500, cover: 50, fck: 40, fyt: 400}, expect: 0.02}
      - {given: {b: 900, h: 1000, cover: 40, fck: 40, fyt: 400}, expect: 0.009}
  Ash_coupling_min:
    title: {en: Least area of the hoop legs, ko: 횡방향 철근의 최소 단면적}
    symbol: A_sh,min
    clause: 4.5.4(1)②
    unit: mm2
    cases:
      - {when: is_across, formula: rho_coupling_min*s*hc_coupling_x}
      - {formula: rho_coupling_min*s*hc_coupling_y}
    examples:
      - {given: {is_across: true, rho_coupling_min: 0.009, s: 100, hc_coupling_x: 800}, expect: 720}
      - {given: {is_across: false, rho_coupling_min: 0.009, s: 100, hc_coupling_y: 200}, expect: 180}

checks:
  beam.coupling_diagonals:
    clause: 4.7.7(3)
    when: not given(A_diagonal) and is_short_coupling
    otherwise: {en: "the beam has diagonal bars, or is not short", ko: 대각선 철근이 있거나 짧은 연결보가 아닙니다}
    require: Vu <= V_straight_max
    examples:
      - {given: {is_special_coupling: true, quake_row: true, is_short_coupling: true, Vu: 540, V_straight_max: 540}, expect: pass}
      - {given: {is_special_coupling: true, quake_row: true, is_short_coupling: true, Vu: 550, V_straight_max: 540}, expect: fail}
      - {given: {is_special_coupling: true, quake_row: true, A_diagonal: 2000}, expect: not_applicable}
  beam.coupling_shear:
    clause: 4.7.7(4)②
    require: Vu <= phiVn_diagonal
    not_checked:
      - when: not diagonal_fits
        unless_failed: true
        give: diagonal.angle
        reason:
          en: "the diagonal bars do not suit the clear span: it is too long, or they leave the concrete"
          ko: "대각선 철근이 순경간에 맞지 않습니다. 경간이 너무 길거나 철근이 콘크리트를 벗어납니다"
    examples:
      - {given: {A_diagonal: 2000, diagonal_fits: true, Vu: 600, phiVn_diagonal: 600}, expect: pass}
      - {given: {A_diagonal: 2000, diagonal_fits: true, Vu: 610, phiVn_diagonal: 600}, expect: fail}
      - {given: {A_diagonal: 2000, diagonal_fits: false, Vu: 600, phiVn_diagonal: 600}, expect: not_checked}
  beam.coupling_hoops:
    clause: 4.7.7(4)④
    <<: &confined
      when: needs_coupling_hoops
      otherwise: {en: the hoops of a special frame are enough, ko: 특수모멘트골조의 후프철근 규정으로 충분합니다}
    require: s_coupling <= s_coupling_max
    examples:
      - {given: {is_special_coupling: true, needs_coupling_hoops: true, s_coupling: 132, s_coupling_max: 132}, expect: pass}
      - {given: {is_special_coupling: true, needs_coupling_hoops: true, s_coupling: 135, s_coupling_max: 132}, expect: fail}
  beam.coupling_legs:
    clause: 4.7.7(4)④
    <<: *confined
    require: hx_coupling <= 200*mm
    examples:
      - {given: {is_special_coupling: true, needs_coupling_hoops: true, hx_coupling: 200}, expect: pass}
      - {given: {is_special_coupling: true, needs_coupling_hoops: true, hx_coupling: 203}, expect: fail}
      - {given: {is_special_coupling: true, needs_coupling_hoops: true, legs: 1}, expect: fail}
  beam.coupling_confinement:
    clause: 4.7.7(4)④
    require: Ash_coupling >= Ash_coupling_min
    examples:
      - {given: {Ash_coupling: 720, Ash_coupling_min: 720}, expect: pass}
      - {given: {Ash_coupling: 710, Ash_coupling_min: 720}, expect: fail}

left_out:
  - clause: 4.7.7(4)①, ③
    members: [beam]
    title:
      en: "In coupling beams, the anchorage of the diagonal bars, and ties round each group in place of hoops"
      ko: "연결보 대각선 철근의 정착, 단면 전체의 후프철근을 대신하는 다발별 횡철근"
