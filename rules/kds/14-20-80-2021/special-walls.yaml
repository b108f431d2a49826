# The webs of walls with `frame: special`, under their earthquake rows, and the flanges of any wall.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  Acv:
    title: {en: Area of the web, ko: 복부 단면적}
    symbol: A_cv
    clause: 4.7.4(1)
    unit: mm2
    formula: h*lw
    examples: [{given: {h: 250, lw: 4000}, expect: 1e6}]
  alpha_c_special:
    title: {en: Factor on the concrete's shear strength, ko: 콘크리트 전단강도 계수}
    symbol: alpha_c
    clause: 4.7.4(1)
    cases:
      - when: not given(total_height)
        unknown: {en: "`total_height` is not given", ko: "`total_height` 입력이 없습니다"}
        give: total_height
        at_best: 1/4
      - {when: total_height/lw <= 1.5, formula: 1/4}
      - {when: total_height/lw >= 2, formula: 1/6}
      - {formula: 1/4 - (total_height/lw - 1.5)/6}
    examples:
      - {given: {total_height: 5900, lw: 4000}, expect: 0.25}
      - {given: {total_height: 6120, lw: 4000}, expect: 0.245}
      - {given: {total_height: 7920, lw: 4000}, expect: 0.17}
      - {given: {total_height: 8100, lw: 4000}, expect: 0.16667}
      - {given: {lw: 4000}, expect: unknown}
  wall.phiVn_special:
    title: {en: Design shear strength of a special wall, ko: 특수구조벽체의 설계전단강도}
    symbol: phi V_n
    clause: Eq. 4.7-1, 4.7.4(4)
    unit: kN
    formula: phi_shear*Acv*min(alpha_c_special*lam*root_fck + rho_h*fyt_shear, 5*root_fck/6)
    examples:
      - {given: {Acv: 1e6, alpha_c_special: 0.25, lam: 0.75, fck: 36, rho_h: 0.0025, fyt_shear: 400}, expect: 1593.75}
      - {given: {Acv: 1e6, alpha_c_special: 0.25, lam: 1, fck: 36, rho_h: 0.01, fyt_shear: 400}, expect: 3750}
  phiVn_storey:
    title: {en: This wall's share of the limit for a storey's piers, ko: 벽기둥 전체의 전단강도 상한 중 이 벽체의 몫}
    symbol: phi V_n,storey
    clause: 4.7.4(4)
    unit: kN
    formula: phi_shear*2*root_fck/3*Acv
    examples: [{given: {Acv: 1e6, fck: 36}, expect: 3000}]
  wall.V_special:
    title: {en: Design shear of a special wall, ko: 특수구조벽체의 설계전단력}
    symbol: V_e
    clause: 4.7.3(1)
    unit: kN
    cases:
      - {when: given(shear_factor), formula: shear_factor*Vu}
      - {formula: Vu}
    examples: [{given: {shear_factor: 1.8, Vu: 500}, expect: 900}, {given: {Vu: 500}, expect: 500}]
  lacks_shear_factor:
    title: {en: The shear must be amplified and no factor is given, ko: 전단력 증폭이 필요하나 계수 입력이 없는지 여부}
    clause: 4.7.3(1)
    formula: "false"
    examples: [{expect: false}]
  web_in_shear:
    title: {en: The shear calls for the least steel of a special wall, ko: 특수구조벽체 최소 철근의 적용 여부}
    clause: 4.7.2(1)
    formula: Vu > root_fck/12*Acv
    examples:
      - {given: {Vu: 505, fck: 36, Acv: 1e6}, expect: true}
      - {given: {Vu: 500, fck: 36, Acv: 1e6}, expect: false}
  matches_horizontal:
    title: {en: The vertical steel must match the horizontal, ko: 수직철근비가 수평철근비 이상이어야 하는지 여부}
    clause: 4.7.4(3)
    formula: is_vertical and total_height/lw <= 2
    examples:
      - {given: {is_vertical: true, total_height: 8000, lw: 4000}, expect: true}
      - {given: {is_vertical: true, total_height: 8100, lw: 4000}, expect: false}
      - {given: {is_vertical: false, total_height: 8000, lw: 4000}, expect: false}
  rho_web_min:
    title: {en: Least steel ratio of the web, ko: 복부의 최소 철근비}
    symbol: rho_min
    clause: 4.7.2(1)
    cases:
      - {when: not matches_horizontal, formula: 0.0025}
      - {when: web_in_shear, formula: "max(0.0025, rho_h)", clause: "4.7.2(1), 4.7.4(3)"}
      - {formula: rho_h, clause: 4.7.4(3)}
    examples:
      - {given: {matches_horizontal: false}, expect: 0.0025}
      - {given: {matches_horizontal: true, web_in_shear: true, rho_h: 0.002}, expect: 0.0025}
      - {given: {matches_horizontal: true, web_in_shear: true, rho_h: 0.003}, expect: 0.003}
      - {given: {matches_horizontal: true, web_in_shear: false, rho_h: 0.002}, expect: 0.002}
  overhang_wall_max:
    title: {en: Effective overhang of a flange, ko: 플랜지의 유효 내민 길이}
    symbol: b_o,max
    clause: 4.7.5(2)
    unit: mm
    formula: total_height/4
    examples: [{given: {total_height: 9000}, expect: 2250}]

checks:
  wall.frame_shear:
    clause: 4.7.4
    require: V_special <= phiVn_special
    not_checked:
      - when: V_special > phiVn_storey
        unless_failed: true
        reason:
          en: the shear is above the mean that a storey's piers may take together, and the other piers are not known
          ko: 전단력이 한 층의 벽기둥 전체에 허용되는 평균값을 넘으며, 다른 벽기둥의 전단력은 알 수 없습니다
      - when: lacks_shear_factor
        unless_failed: true
        give: shear_factor
        reason:
          en: "the shear must allow for flexural overstrength and higher modes, and `shear_factor` is not given"
          ko: "휨 초과강도와 고차모드에 의한 전단력 증폭을 고려해야 하나 `shear_factor` 입력이 없습니다"
    examples:
      - {given: {shear_factor: 2, Vu: 800, phiVn_special: 1600, phiVn_storey: 1600}, expect: pass}
      - {given: {shear_factor: 2, Vu: 810, phiVn_special: 1600, phiVn_storey: 1600}, expect: fail}
      - {given: {shear_factor: 2, Vu: 800, phiVn_special: 1600, phiVn_storey: 1590}, expect: not_checked}
  wall.frame_min_steel:
    clause: 4.7.2(1)
    when: web_in_shear or matches_horizontal
    otherwise: {en: the earthquake shear is small, ko: 지진 전단력이 작습니다}
    require: rho_web >= rho_web_min
    examples:
      - {given: {web_in_shear: true, matches_horizontal: false, rho_web: 0.0025}, expect: pass}
      - {given: {web_in_shear: true, matches_horizontal: false, rho_web: 0.00245}, expect: fail}
      - {given: {web_in_shear: false, matches_horizontal: true, rho_web: 0.0029, rho_h: 0.003}, expect: fail}
      - {given: {web_in_shear: false, matches_horizontal: false}, expect: not_applicable}
  wall.frame_curtains:
    clause: 4.7.2(2)
    when: Vu > root_fck/6*Acv
    otherwise: {en: the earthquake shear is small, ko: 지진 전단력이 작습니다}
    require: curtains >= 2
    examples:
      - {given: {Vu: 1010, fck: 36, Acv: 1e6, curtains: 2}, expect: pass}
      - {given: {Vu: 1010, fck: 36, Acv: 1e6, curtains: 1}, expect: fail}
      - {given: {Vu: 1000, fck: 36, Acv: 1e6, curtains: 1}, expect: not_applicable}
  wall.frame_steel:
    clause: 4.1.5(1)
    require: fyt <= 600*MPa
    examples: [{given: {fyt: 600}, expect: pass}, {given: {fyt: 610}, expect: fail}]
  wall.flange_width:
    clause: 4.7.5(2)
    note: {en: It is applied to ordinary walls too., ko: 보통 벽체에도 적용합니다.}
    when: Mx != 0 or My_analysis != 0
    otherwise: {en: no moment acts, ko: 모멘트가 작용하지 않습니다}
    require: overhang_wall <= overhang_wall_max
    not_checked:
      - when: overhang_wall > overhang_wall_max
        give: legs
        reason:
          en: "part of a flange is not effective; give the effective `legs`, with the forces about their centroid"
          ko: "플랜지의 일부가 유효하지 않습니다. 유효폭만큼의 `legs`와 그 도심에 대한 부재력을 입력하십시오"
    examples:
      - {given: {Ag_legs: 1e6, Mx: 900, My_analysis: 0, overhang_x: 2250, total_height: 9000}, expect: pass}
      - {given: {Ag_legs: 1e6, Mx: 900, My_analysis: 0, overhang_x: 2300, total_height: 9000}, expect: not_checked}
      - {given: {Ag_legs: 1e6, Mx: 0, My_analysis: 0}, expect: not_applicable}
      - {given: {Ag_legs: 1e6, Mx: 900, My_analysis: 0, overhang_x: 2200, total_height: 9000}, expect: pass}

left_out:
  - clause: 4.7.2(3)
    members: [wall]
    title: {en: "In special walls, tension laps for all bars, and 1.25fy for anchorage where they yield", ko: "특수구조벽체 철근의 인장이음, 항복이 예상되는 곳의 1.25fy 정착"}
  - clause: 4.7.4(5)
    members: [wall]
    title: {en: "Horizontal wall segments, unless they are given as coupling beams", ko: 연결보로 입력하지 않은 수평부분벽}
