standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  corbel.N_applied:
    title: {en: Factored tension from the loads, ko: 하중에 의한 계수수평인장력}
    note: {en: "Tension from dead load, creep, shrinkage or temperature counts as live load.", ko: "고정하중, 크리프, 건조수축, 온도에 의한 인장력은 활하중으로 봅니다."}
    symbol: N_u
    clause: 4.8.2(5)
    unit: kN
    formula: max(-Pu, -P_as_live, 0)
    examples:
      - {given: {Pu: -60, P_as_live: -80}, expect: 80}
      - {given: {Pu: -60, P_as_live: 0}, expect: 60}
      - {given: {Pu: 60, P_as_live: 60}, expect: 0}
  corbel.Nuc:
    title: {en: Factored horizontal tension, ko: 계수수평인장력}
    symbol: N_uc
    clause: 4.8.2(5)
    unit: kN
    cases: [{when: sliding, formula: N_applied}, {formula: "max(N_applied, 0.2*Vu)"}]
    examples:
      - {given: {sliding: true, N_applied: 10}, expect: 10}
      - {given: {sliding: false, N_applied: 10, Vu: 300}, expect: 60}
      - {given: {sliding: false, N_applied: 90, Vu: 300}, expect: 90}
  corbel.Mu:
    title: {en: Factored moment at the column's face, ko: 받침부 면의 계수휨모멘트}
    clause: 4.8.2(1)
    unit: kN*m
    formula: Vu*av + Nuc*(h - d)
    examples: [{given: {Vu: 300, av: 200, Nuc: 60, h: 500, d: 450}, expect: 63}]
  corbel.A_flexure:
    title: {en: Steel for the moment, ko: 휨모멘트에 대한 소요철근량}
    symbol: A_f
    clause: 4.8.2(2), (4)
    unit: mm2
    cases:
      - {when: 2*Mu < phi_shear*f_peak*b*d**2, formula: f_peak*b*d/fy_design*(1 - sqrt(1 - 2*Mu/(phi_shear*f_peak*b*d**2)))}
      - {formula: inf, note: {en: No steel lets this section carry the moment., ko: 철근을 늘려도 이 단면은 휨모멘트를 견디지 못합니다.}}
    examples: [{given: {Mu: 142.5, f_peak: 20, b: 400, d: 500, fy_design: 400}, expect: 1000}]
  corbel.A_tension:
    title: {en: Steel for the tension, ko: 인장력에 대한 소요철근량}
    symbol: A_n
    clause: 4.8.2(5)
    unit: mm2
    formula: Nuc/(phi_shear*fy_design)
    examples: [{given: {Nuc: 60, fy_design: 400}, expect: 200}]
  corbel.A_friction:
    title: {en: Steel for shear friction, ko: 전단마찰에 대한 소요철근량}
    symbol: A_vf
    clause: 4.8.2(3)
    unit: mm2
    formula: Vu/(phi_shear*mu_friction*fy_friction)
    examples: [{given: {Vu: 420, mu_friction: 1.4, fy_friction: 400}, expect: 1000}]
  corbel.As_least:
    title: {en: Least main steel, ko: 최소 주인장철근량}
    symbol: A_s,min
    clause: 4.8.3(2)
    unit: mm2
    formula: 0.04*fck/fy_design*b*d
    examples: [{given: {fck: 30, fy_design: 400, b: 400, d: 500}, expect: 600}]
  corbel.As_main:
    title: {en: Main steel needed, ko: 주인장철근의 소요량}
    symbol: A_s,req
    clause: 4.8.2(6)
    unit: mm2
    formula: max(A_flexure + A_tension, 2*A_friction/3 + A_tension, As_least)
    examples:
      - {given: {A_flexure: 700, A_friction: 900, A_tension: 200, As_least: 600}, expect: 900}
      - {given: {A_flexure: 500, A_friction: 900, A_tension: 200, As_least: 600}, expect: 800}
      - {given: {A_flexure: 200, A_friction: 300, A_tension: 100, As_least: 600}, expect: 600}
  corbel.Ah_needed:
    title: {en: Hoop steel needed, ko: 수평 스터럽의 소요량}
    symbol: A_h,req
    clause: 4.8.3(1)
    unit: mm2
    formula: 0.5*(As_main - A_tension)
    examples: [{given: {As_main: 900, A_tension: 200}, expect: 350}]
  corbel.Ah:
    title: {en: Hoops within two thirds of d, ko: 유효깊이의 2/3 안에 있는 수평 스터럽의 단면적}
    symbol: A_h
    clause: 4.8.3(1)
    unit: mm2
    formula: hoop_area*floor(2*d/(3*s))
    examples: [{given: {hoop_area: 100, d: 450, s: 75}, expect: 400}, {given: {hoop_area: 100, d: 445, s: 75}, expect: 300}]
  corbel.v_corbel_max:
    title: {en: Greatest shear stress, ko: 최대 전단응력}
    symbol: v_n,max
    unit: MPa
    cases:
      - {when: is_normal_weight, formula: v_friction_max, clause: 4.8.2(3)①}
      - {formula: "min((0.2 - 0.07*av/d)*fck, (5.6 - 2.0*av/d)*MPa, v_friction_max)", clause: 4.8.2(3)②}
    examples:
      - {given: {is_normal_weight: true, v_friction_max: 5.7}, expect: 5.7}
      - {given: {is_normal_weight: false, v_friction_max: 4.8, av: 200, d: 400, fck: 24}, expect: 3.96}
      - {given: {is_normal_weight: false, v_friction_max: 5.5, av: 200, d: 400, fck: 35}, expect: 4.6}
  corbel.phiVn:
    title: {en: Greatest design shear strength, ko: 설계전단강도의 상한}
    symbol: phi V_n
    clause: 4.8.2(3)
    unit: kN
    formula: phi_shear*v_corbel_max*b*d
    examples: [{given: {v_corbel_max: 5, b: 400, d: 500}, expect: 750}]
  corbel.phiV_crossing:
    title: {en: Design friction of all the bars at the face, ko: 받침부 면의 모든 철근에 의한 설계전단마찰강도}
    symbol: phi V_nf
    clause: 4.6.2(1), (5)
    unit: kN
    formula: phi_shear*mu_friction*((As - A_tension)*fy_friction + Ah*fyt)
    examples: [{given: {mu_friction: 1.4, As: 800, A_tension: 200, fy_friction: 500, Ah: 250, fyt: 400}, expect: 420}]
  corbel.phiBn:
    title: {en: Design bearing strength, ko: 설계지압강도}
    symbol: phi B_n
    <<: &bearing {standard: KDS 14 20 20, version: "2022", clause: 4.7(1)}
    unit: kN
    formula: phi_bearing*0.85*fck*A_bearing
    examples: [{given: {fck: 40, A_bearing: 50000}, expect: 1105}]

checks:
  corbel.main_steel:  # Main steel
    clause: 4.8.2(6)
    require: As_main <= As
    examples: [{given: {As_main: 990, As: 1000}, expect: pass}, {given: {As_main: 1010, As: 1000}, expect: fail}]
  corbel.stirrups:  # Level hoops
    clause: 4.8.3(1)
    require: Ah_needed <= Ah
    examples: [{given: {Ah_needed: 396, Ah: 400}, expect: pass}, {given: {Ah_needed: 404, Ah: 400}, expect: fail}]
  corbel.shear:  # Shear strength
    clause: 4.8.2(3)
    require: Vu <= phiVn
    examples: [{given: {Vu: 495, phiVn: 500}, expect: pass}, {given: {Vu: 505, phiVn: 500}, expect: fail}]
  corbel.friction:
    title: {en: Shear friction with hoops of a lower grade, ko: 수평 스터럽의 강도가 낮을 때의 전단마찰강도}
    clause: 4.8.2(3)
    primary: true
    only_if: has_stirrups and fyt < fy_friction
    require: Vu <= phiV_crossing
    examples:
      - {given: {has_stirrups: true, fyt: 400, fy: 500, Vu: 495, phiV_crossing: 500}, expect: pass}
      - {given: {has_stirrups: true, fyt: 400, fy: 500, Vu: 505, phiV_crossing: 500}, expect: fail}
  corbel.bearing:  # Bearing
    <<: *bearing
    require: Vu <= phiBn
    examples: [{given: {Vu: 495, phiBn: 500}, expect: pass}, {given: {Vu: 505, phiBn: 500}, expect: fail}]
  corbel.proportions:  # Scope of the method
    clause: 4.8.1(1)
    require: av <= d
    not_checked:
      - when: av > d
        reason: {en: the load lies too far out for this method; it needs a strut-and-tie model, ko: 전단경간이 유효깊이보다 커서 스트럿-타이 모델이 필요합니다}
      - when: is_lifted
        reason: {en: "this load lifts the corbel, which has main bars only at its top", ko: 상향 하중이 작용하나 주인장철근은 상부에만 있습니다}
      - when: Nuc > Vu
        reason: {en: "the tension exceeds the shear, so this method does not apply", ko: 수평인장력이 전단력보다 커서 이 설계법을 적용할 수 없습니다}
    examples:
      - {given: {av: 400, d: 400, Nuc: 100, Vu: 100, is_lifted: false}, expect: pass}
      - {given: {av: 404, d: 400, Nuc: 100, Vu: 100, is_lifted: false}, expect: not_checked}
      - {given: {av: 400, d: 400, Nuc: 101, Vu: 100, is_lifted: false}, expect: not_checked}
      - {given: {av: 400, d: 400, Nuc: 20, Vu: 100, is_lifted: true}, expect: not_checked}
      - {given: {av: 390, d: 400, Nuc: 20, Vu: 100, is_lifted: false}, expect: pass}
  corbel.tip_depth:  # Depth at the bearing's outer edge
    clause: 4.8.1(3)
    require: 0.5*d <= h_tip
    examples: [{given: {d: 500, h_tip: 250}, expect: pass}, {given: {d: 500, h_tip: 247}, expect: fail}]

left_out:
  - {clause: 4.8.1(2), members: [corbel], title: {en: Corbels by a strut-and-tie model, ko: 스트럿-타이 모델에 의한 내민받침 설계}}
  - {clause: "4.8.3(3), (4)", members: [corbel], title: {en: Anchorage at a corbel's tip, ko: 내민받침 선단의 정착}}
