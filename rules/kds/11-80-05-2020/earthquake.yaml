# The stability of a retaining wall in an earthquake, with no surcharge, cohesion or vertical acceleration.
standard: KDS 11 80 05
version: "2020"
evidence: text

quantities:
  retaining_wall.tilt:
    title: {en: Angle of the resultant acceleration, ko: 지진 합성각}
    symbol: theta
    evidence: mechanics
    unit: deg
    formula: atan(kh)
    examples: [{given: {kh: 1}, expect: 45 deg}]
  retaining_wall.ground_angle:
    title: {en: Slope of the backfill and angle of wall friction, ko: 배면 경사각과 벽면마찰각}
    symbol: delta
    evidence: mechanics
    unit: deg
    formula: atan(rise)
    examples: [{given: {rise: 1}, expect: 45 deg}]
  retaining_wall.K_quake:
    evidence: secondary
    source: The Mononobe-Okabe method, as in general use; the standard gives no pressure
    clause: 4.5(1)
    cases:
      - {when: earth_pressure != "active", unknown: {en: the seismic pressure is that on a wall which yields, ko: 지진 시 토압은 변위가 허용되는 벽체에 대한 것입니다}}
      - {when: tilt + ground_angle > friction_angle, unknown: {en: the backfill itself cannot stand in this earthquake, ko: 이 지진에서는 뒤채움 자체가 안정하지 않습니다}}
      - {formula: cos(friction_angle - tilt)**2/(cos(tilt)*cos(ground_angle + tilt)*(1 + sqrt(sin(friction_angle + ground_angle)*sin(friction_angle - tilt - ground_angle)/(cos(ground_angle + tilt)*cos(ground_angle))))**2)}
    examples:
      - {given: {earth_pressure: active, friction_angle: 30, kh: 0.2}, expect: 0.4733}
      - {given: {earth_pressure: active, friction_angle: 30, kh: 0, slope: 20 deg}, expect: 0.4142}
      - {given: {earth_pressure: active, friction_angle: 30, kh: 0.2, slope: 20 deg}, expect: unknown}
      - {given: {earth_pressure: at_rest}, expect: unknown}
  retaining_wall.K_quake_passive:
    title: {en: Coefficient of passive pressure in an earthquake, ko: 지진 시 수동토압계수}
    symbol: K_PE
    evidence: secondary
    source: The Mononobe-Okabe method, as in general use; the standard gives no pressure
    clause: 4.5(1)
    formula: cos(friction_angle - tilt)**2/(cos(tilt)*(1 - sqrt(sin(friction_angle)*sin(friction_angle - tilt)/cos(tilt))))**2
    examples:
      - {given: {friction_angle: 30, kh: 0}, expect: 3}
      - {given: {friction_angle: 30, kh: 0.2}, expect: 2.629}
  retaining_wall.quake_level:
    evidence: secondary
    source: The Mononobe-Okabe method, as in general use; the standard gives no pressure
    clause: 4.5(1)
    formula: "0.6"
    examples: [{expect: 0.6}]
  retaining_wall.quake_factor:
    title: {en: Factor on the seismic forces for stability, ko: 안정 검토의 지진하중계수}
    symbol: gamma_Es
    clause: 4.4(1)
    formula: "1.0"
    examples: [{expect: 1}]
  retaining_wall.H_still:
    title: {en: Horizontal thrust of the soil alone, ko: 흙만의 수평토압 합력}
    symbol: P_0
    evidence: mechanics
    unit: kN
    formula: b*K_across*soil_weight*h_plane**2/2
    examples: [{given: {b: 1 m, K_across: 0.25, soil_weight: 20, h_plane: 4 m}, expect: 40}]
  retaining_wall.H_shaken:
    title: {en: Horizontal force in the earthquake, ko: 지진 시 수평력}
    symbol: H_s
    evidence: mechanics
    unit: kN
    formula: H_still + quake_factor*H_quake
    examples: [{given: {H_still: 40, quake_factor: 0.5, H_quake: 30}, expect: 55}]
  retaining_wall.M_shaken:
    title: {en: Overturning moment in the earthquake, ko: 지진 시 전도모멘트}
    symbol: M_os
    evidence: mechanics
    unit: kN*m
    formula: H_still*h_plane/3 + quake_factor*M_quake
    examples: [{given: {H_still: 40, h_plane: 3 m, quake_factor: 0.5, M_quake: 30}, expect: 55}]
  retaining_wall.V_shaken:
    title: {en: Vertical thrust in the earthquake, ko: 지진 시 토압의 연직분력}
    symbol: P_vs
    evidence: mechanics
    unit: kN
    formula: rise*(H_still + quake_factor*H_increase)
    examples: [{given: {rise: 0.2, H_still: 40, quake_factor: 0.5, H_increase: 20}, expect: 10}]
  retaining_wall.N_shaken:
    title: {en: Vertical force in the earthquake, ko: 지진 시 연직력}
    symbol: N_s
    evidence: mechanics
    unit: kN
    formula: W_concrete + W_soil + V_shaken
    examples: [{given: {W_concrete: 80, W_soil: 150, V_shaken: 10}, expect: 240}]
  retaining_wall.M_steadying:
    title: {en: Resisting moment in the earthquake, ko: 지진 시 저항모멘트}
    symbol: M_rs
    evidence: mechanics
    unit: kN*m
    formula: M_concrete + M_soil + V_shaken*base_width
    examples: [{given: {M_concrete: 100, M_soil: 270, V_shaken: 10, base_width: 3 m}, expect: 400}]
  retaining_wall.FS_quake_sliding:
    title: {en: Factor of safety against sliding in the earthquake, ko: 지진 시 활동 안전율}
    symbol: FS_s,E
    clause: 4.4.1(2)
    cases:
      - {when: h_passive > 0, formula: (base_friction*N_shaken + b*K_quake_passive*soil_weight*h_passive**2/2)/H_shaken}
      - {formula: base_friction*N_shaken/H_shaken}
    examples:
      - {given: {h_passive: 1 m, base_friction: 0.5, N_shaken: 240, b: 1 m, K_quake_passive: 3, soil_weight: 20, H_shaken: 100}, expect: 1.5}
      - {given: {h_passive: 0, base_friction: 0.5, N_shaken: 240, H_shaken: 100}, expect: 1.2}
  retaining_wall.FS_quake_overturning:
    title: {en: Factor of safety against overturning in the earthquake, ko: 지진 시 전도 안전율}
    symbol: FS_o,E
    clause: 4.4.3(2)
    formula: M_steadying/M_shaken
    examples: [{given: {M_steadying: 400, M_shaken: 200}, expect: 2}]
  retaining_wall.FS_quake_sliding_min:
    title: {en: Least factor of safety against sliding in an earthquake, ko: 지진 시 활동의 기준안전율}
    symbol: FS_s,min
    clause: Table 4.4-1
    formula: "1.2"
    examples: [{expect: 1.2}]
  retaining_wall.FS_quake_overturning_min:
    title: {en: Least factor of safety against overturning in an earthquake, ko: 지진 시 전도의 기준안전율}
    symbol: FS_o,min
    clause: Table 4.4-1
    formula: "1.5"
    examples: [{expect: 1.5}]
  retaining_wall.e_shaken:
    title: {en: Eccentricity towards the toe in the earthquake, ko: 지진 시 앞굽 쪽 편심}
    symbol: e_E
    evidence: mechanics
    unit: mm
    formula: base_width/2 - (M_steadying - M_shaken)/N_shaken
    examples: [{given: {base_width: 3 m, M_steadying: 400, M_shaken: 100, N_shaken: 240}, expect: 250}]
  retaining_wall.q_shaken:
    title: {en: Greatest soil pressure without the soil over the toe, ko: 최대 지반 반력 (앞굽 위 흙 제외)}
    symbol: q_E0
    evidence: mechanics
    unit: kPa
    cases:
      - {when: abs(e_shaken) >= base_width/2, formula: inf}
      - {when: abs(e_shaken) <= base_width/6, formula: N_shaken/(b*base_width)*(1 + 6*abs(e_shaken)/base_width)}
      - {formula: 2*N_shaken/(3*b*(base_width/2 - abs(e_shaken)))}
    examples:
      - {given: {b: 1 m, base_width: 3 m, e_shaken: 250, N_shaken: 240}, expect: 120}
      - {given: {b: 1 m, base_width: 3 m, e_shaken: 1000, N_shaken: 240}, expect: 320}
  retaining_wall.e_buried:
    title: {en: Eccentricity in the earthquake with the soil over the toe, ko: 지진 시 앞굽 쪽 편심 (앞굽 위 흙 포함)}
    symbol: e_Ef
    evidence: mechanics
    unit: mm
    formula: base_width/2 - (M_steadying + M_front - M_shaken)/(N_shaken + W_front)
    examples: [{given: {base_width: 3 m, M_steadying: 390, M_front: 10, M_shaken: 100, N_shaken: 230, W_front: 10}, expect: 250}]
  retaining_wall.q_buried:
    title: {en: Greatest soil pressure in the earthquake with that soil, ko: 지진 시 최대 지반 반력 (앞굽 위 흙 포함)}
    symbol: q_Ef
    evidence: mechanics
    unit: kPa
    cases:
      - {when: abs(e_buried) >= base_width/2, formula: inf}
      - {when: abs(e_buried) <= base_width/6, formula: (N_shaken + W_front)/(b*base_width)*(1 + 6*abs(e_buried)/base_width)}
      - {formula: 2*(N_shaken + W_front)/(3*b*(base_width/2 - abs(e_buried)))}
    examples:
      - {given: {b: 1 m, base_width: 3 m, e_buried: 250, N_shaken: 230, W_front: 10}, expect: 120}
      - {given: {b: 1 m, base_width: 3 m, e_buried: 1000, N_shaken: 230, W_front: 10}, expect: 320}
      - {given: {N_shaken: 280, W_front: 20, b: 1 m, base_width: 3 m, e_buried: 1450}, expect: 4000}
  retaining_wall.q_quake:
    title: {en: Greatest soil pressure in the earthquake, ko: 지진 시 최대 지반 반력}
    symbol: q_E
    clause: 4.6.1(3)⑥
    unit: kPa
    cases:
      - {when: passive_depth > base_thickness, formula: "max(q_shaken, q_buried)"}
      - {formula: q_shaken}
    examples:
      - {given: {passive_depth: 1 m, base_thickness: 400, q_shaken: 120, q_buried: 130}, expect: 130}
      - {given: {passive_depth: 0, base_thickness: 400, q_shaken: 120}, expect: 120}

checks:
  retaining_wall.seismic_sliding:
    clause: 4.5(1)②, Table 4.4-1
    only_if: given(kh)
    require: FS_quake_sliding >= FS_quake_sliding_min
    not_checked: &with_water
      - when: given(water_height) and water_height > 0
        reason: {en: water in the backfill during an earthquake is not covered, ko: 지진 시 뒤채움 안의 물은 다루지 않습니다}
    examples:
      - {given: {kh: 0.1, FS_quake_sliding: 1.21}, expect: pass}
      - {given: {kh: 0.1, FS_quake_sliding: 1.09}, expect: fail}
      - {given: {kh: 0.1, water_height: 1 m, FS_quake_sliding: 1.21}, expect: not_checked}
  retaining_wall.seismic_overturning:
    clause: 4.5(1)③, Table 4.4-1
    only_if: given(kh)
    require: FS_quake_overturning >= FS_quake_overturning_min
    not_checked: *with_water
    examples:
      - {given: {kh: 0.1, FS_quake_overturning: 1.51}, expect: pass}
      - {given: {kh: 0.1, FS_quake_overturning: 1.09}, expect: fail}
      - {given: {kh: 0.1, water_height: 1 m, FS_quake_overturning: 1.51}, expect: not_checked}
  retaining_wall.seismic_bearing:
    clause: 4.5(1)④, Table 4.4-1
    only_if: given(kh)
    require: q_quake <= 3.0/2.0*q_allowed
    not_checked: *with_water
    examples:
      - {given: {kh: 0.1, q_quake: 299, allowable_bearing: 200}, expect: pass}
      - {given: {kh: 0.1, q_quake: 301, allowable_bearing: 200}, expect: fail}
      - {given: {kh: 0.1, water_height: 1 m, q_quake: 299, allowable_bearing: 200}, expect: not_checked}

left_out:
  - {clause: 4.3.5, members: [retaining_wall], title: {en: "Whether an earthquake must be checked: if so, give `kh`", ko: "내진설계 대상 여부: 대상이면 `kh` 입력"}}
  - {clause: "4.5(1)①, ⑤", members: [retaining_wall], title: {en: Liquefaction and overall stability in an earthquake, ko: 지진 시 액상화와 전체 안정성}}
