# The webs of walls with `frame: special`, under their earthquake rows.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  Acv:
    title: {en: Area of the web, ko: 복부 단면적}
    symbol: A_cv
    clause: 18.10.4
    unit: mm2
    formula: h*lw
    examples: [{given: {h: 12, lw: 200}, expect: 2400}]
  alpha_c_special:
    title: {en: Factor for the wall's proportions, ko: 벽체 형상비 계수}
    symbol: alpha_c
    clause: 18.10.4
    cases:
      - {when: not given(total_height), unknown: {en: "`total_height` is not given", ko: "`total_height` 입력이 없습니다"}, give: total_height, at_best: 3}
      - {formula: "min(max(2 + 2*(2 - total_height/lw), 2), 3)"}
    examples:
      - {given: {total_height: 350, lw: 200}, expect: 2.5}
      - {given: {total_height: 900, lw: 200}, expect: 2}
      - {given: {total_height: 200, lw: 200}, expect: 3}
  wall.k_overstrength:
    title: {en: Factor for flexural overstrength and higher modes, ko: 휨 초과강도와 고차모드에 대한 증폭계수}
    symbol: Omega_v omega_v
    clause: 18.10.3
    cases:
      - {when: total_height/lw <= 1.5 and not given(shear_factor), formula: 1}
      - {when: total_height/lw <= 1.5, formula: "min(shear_factor, 3)"}
      - {when: given(shear_factor), formula: "min(max(shear_factor, 1.5), 3)"}
      - {formula: 3, give: shear_factor, at_best: 1.5, note: {en: "`shear_factor` is not given, so its cap is taken.", ko: "`shear_factor` 입력이 없어 상한을 씁니다."}}
    examples:
      - {given: {total_height: 300, lw: 200}, expect: 1}
      - {given: {total_height: 300, lw: 200, shear_factor: 1.2}, expect: 1.2}
      - {given: {total_height: 301, lw: 200, shear_factor: 1.2}, expect: 1.5}
      - {given: {total_height: 900, lw: 200, shear_factor: 3.5}, expect: 3}
      - {given: {total_height: 900, lw: 200}, expect: 3}
  wall.V_special:
    title: {en: Design shear of a special wall, ko: 특수구조벽체의 설계전단력}
    symbol: V_e
    clause: 18.10.3
    unit: kN
    formula: k_overstrength*Vu
    examples: [{given: {k_overstrength: 2, Vu: 100}, expect: 200}]
  wall.Vn_special:
    title: {en: Nominal shear strength of a special wall, ko: 특수구조벽체의 공칭전단강도}
    symbol: V_n
    clause: 18.10.4
    unit: kN
    formula: Acv*min(alpha_c_special*lam*root_psi + rho_h*fyt_shear, 10*root_psi)
    examples:
      - {given: {Acv: 1000, alpha_c_special: 2, lam: 1, fck: 4900, fyt: 60000, rho_h: 0.0025}, expect: 290}
      - {given: {Acv: 1000, alpha_c_special: 2, lam: 1, fck: 4900, fyt: 60000, rho_h: 0.01}, expect: 700}
  wall.rho_web_min:
    title: {en: Least ratio of the web bars, ko: 복부철근의 최소 철근비}
    symbol: rho_min
    clause: "18.10.2, 18.10.4"
    cases:
      - {when: is_vertical and total_height/lw <= 2, formula: "max(0.0025, rho_h)"}
      - {formula: 0.0025}
    examples:
      - {given: {is_vertical: true, total_height: 400, lw: 200, rho_h: 0.004}, expect: 0.004}
      - {given: {is_vertical: true, total_height: 401, lw: 200}, expect: 0.0025}
  wall.rho_end_zone:
    title: {en: Vertical steel ratio within 0.15 lw of an end, ko: 단부 0.15 lw 구간의 수직철근비}
    symbol: rho_l,end
    clause: 18.10.2
    cases:
      - {when: lw - web_length >= 0.3*lw, formula: 2*A_end/(h*(lw - web_length))}
      - {formula: (A_end + rho_web*h*(0.15*lw - (lw - web_length)/2))/(0.15*lw*h)}
    examples:
      - {given: {lw: 200, web_length: 120, A_end: 4, h: 10}, expect: 0.01}
      - {given: {lw: 200, web_length: 160, A_end: 2.7, rho_web: 0.003, h: 10}, expect: 0.01}

checks:
  wall.frame_shear:
    clause: 18.10.4
    not_checked:
      - when: V_special > phi_shear*8*root_psi*Acv
        unless_failed: true
        reason:
          en: the shear is above the mean that a storey's piers may take together, and the other piers are not known
          ko: 전단력이 층 전체 벽체의 평균 한계를 넘으며 다른 벽체는 알 수 없습니다
      - when: total_height/lw <= 1.5 and V_special > 0.6*Vn_special
        unless_failed: true
        reason:
          en: a squat wall that fails in shear before it yields takes a lower φ, which is not checked
          ko: 휨항복 전에 전단파괴하는 낮은 벽체는 더 작은 φ를 쓰며, 이는 검토하지 않습니다
    require: V_special <= phi_shear*Vn_special
    examples:
      - {given: {Acv: 1000, fck: 4900, total_height: 900, lw: 200, Vn_special: 400, V_special: 300}, expect: pass}
      - {given: {Acv: 1000, fck: 4900, total_height: 900, lw: 200, Vn_special: 400, V_special: 303}, expect: fail}
  wall.frame_min_steel:
    clause: 18.10.2
    require: rho_web >= rho_web_min
    examples:
      - {given: {rho_web_min: 0.0025, rho_web: 0.0025}, expect: pass}
      - {given: {rho_web_min: 0.0025, rho_web: 0.00246}, expect: fail}
  wall.frame_end_steel:
    clause: 18.10.2
    title: {en: Least steel at the ends of a slender wall, ko: 세장한 벽체 단부의 최소 철근비}
    for: web_bars
    only_if: is_vertical
    when: total_height/lw >= 2
    otherwise: {en: the wall is not slender, ko: 세장한 벽체가 아닙니다}
    require: rho_end_zone >= 6*root_psi/fy
    examples:
      - {given: {is_vertical: true, total_height: 400, lw: 200, fck: 4900, fy: 60000, rho_end_zone: 0.007}, expect: pass}
      - {given: {is_vertical: true, total_height: 400, lw: 200, fck: 4900, fy: 60000, rho_end_zone: 0.0069}, expect: fail}
  wall.frame_curtains:
    clause: 18.10.2
    when: V_special > 2*lam*root_psi*Acv or total_height/lw >= 2
    otherwise: {en: the wall is squat and its shear is small, ko: 낮은 벽체이며 전단력이 작습니다}
    require: curtains >= 2
    examples:
      - {given: {V_special: 141, lam: 1, fck: 4900, Acv: 1000, curtains: 2}, expect: pass}
      - {given: {V_special: 141, lam: 1, fck: 4900, Acv: 1000, curtains: 1}, expect: fail}
  wall.frame_steel:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    clause: Table 20.2.2.4(a)
    require: fyt <= fyt_spiral_max
    examples:
      - {given: {fyt: 100000}, expect: pass}
      - {given: {fyt: 101000}, expect: fail}
