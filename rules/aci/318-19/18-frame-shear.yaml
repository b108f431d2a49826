# The design shear of an intermediate moment frame.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

options:
  frame_shear_method:
    title: {en: Design shear of an intermediate frame, ko: 중간모멘트골조의 설계전단력}
    clause: 18.4.2, 18.4.3
    methods:
      doubled: {en: The earthquake amplified if its factor is known, ko: 증폭계수를 알 때 지진하중의 증폭}
      hinges: {en: Both ends at their nominal strength, ko: 양단의 공칭휨강도}

quantities:
  k_quake:
    title: {en: Factor on the earthquake's shear, ko: 지진하중 전단력의 증폭계수}
    symbol: k_E
    clause: 18.4.2
    formula: 2
    examples: [{expect: 2}]
  column.k_quake:
    clause: 18.4.3
    cases: [{when: is_circular, formula: "max(omega_x, omega_y)"}, {when: is_x, formula: omega_x}, {formula: omega_y}]
    examples: [{given: {is_circular: false, is_x: false, omega_y: 3}, expect: 3}]
  shear_by_hinges:
    title: {en: The design shear follows from the strength of the ends, ko: 단부 휨강도로 설계전단력을 정하는지 여부}
    clause: 18.4.2
    formula: frame_shear_method == "hinges"
    examples: [{given: {frame_shear_method: hinges}, expect: true}, {expect: false}]
  column.shear_by_hinges:
    note: {en: "So it does without `seismic.omega`.", ko: "`seismic.omega` 입력이 없을 때도 그렇습니다."}
    clause: 18.4.3
    formula: frame_shear_method == "hinges" or not given(omega_x)
    examples: [{expect: true}, {given: {omega_x: 3}, expect: false}]
  V_doubled:
    title: {en: Shear with the earthquake amplified, ko: 지진하중을 증폭한 전단력}
    symbol: V_kE
    clause: 18.4.2
    formula: abs(V + (k_quake - 1)*V_quake)
    examples: [{given: {V: -30, V_quake: -10}, expect: 40}]
  column.V_doubled:
    clause: 18.4.3
    cases:
      - {when: is_circular, formula: sqrt((V + (k_quake - 1)*V_quake)**2 + (V_across + (k_quake - 1)*V_quake_across)**2)}
      - {formula: abs(V + (k_quake - 1)*V_quake)}
    examples:
      - {given: {is_circular: true, k_quake: 3, V: 10, V_quake: 10, V_across: 20, V_quake_across: 10}, expect: 50}
      - {given: {is_circular: false, k_quake: 3, V: 12, V_quake: 10}, expect: 32}
  beam.V_gravity:
    title: {en: Shear from the factored gravity loads, ko: 계수 중력하중에 의한 전단력}
    symbol: V_g
    evidence: mechanics
    unit: kN
    cases:
      - {when: given(V_quake), formula: abs(V - V_quake)}
      - {when: not has_earthquake, formula: Vu}
      - {formula: Vu, give: loads.E, at_best: 0, note: {en: The whole shear is taken as due to gravity., ko: 전단력 전체를 중력하중에 의한 것으로 봅니다.}}
    examples: [{given: {V: -30, V_quake: -10}, expect: 20}, {given: {has_earthquake: true, Vu: 30}, expect: 30}]
  beam.V_hinges:  # Shear with both ends at their nominal strength
    clause: 18.4.2
    formula: Mn_sway/ln + V_gravity
    examples: [{given: {Mn_sway: 400, ln: 240, V_gravity: 30}, expect: 50}]
  column.V_hinges:  # Shear with both ends at their nominal strength
    clause: 18.4.3
    cases: [{when: transverse_load, formula: 2*Mn_end/l_clear + Vu}, {formula: 2*Mn_end/l_clear}]
    examples:
      - {given: {transverse_load: false, Mn_end: 400, l_clear: 120}, expect: 80}
      - {given: {transverse_load: true, Mn_end: 400, l_clear: 120, Vu: 5}, expect: 85}
  V_frame:  # Design shear of a frame member
    clause: 18.4.2, 18.4.3
    cases:
      - {when: given(quake_row) and not quake_row, formula: Vu, note: {en: No earthquake acts in this combination., ko: 지진하중을 포함하지 않는 조합입니다.}}
      - {when: shear_by_hinges, formula: "max(V_hinges, Vu)"}
      - {when: given(V_quake), formula: V_doubled}
      - when: has_earthquake
        formula: k_quake*Vu
        give: loads.E
        at_best: Vu
        note: {en: "The earthquake's part is not known, so the whole shear is amplified.", ko: 지진하중 성분을 알 수 없어 전단력 전체를 증폭합니다.}
      - {unknown: {en: no earthquake load is given, ko: 지진하중 입력이 없습니다}, give: loads.E, at_best: Vu}
    examples:
      - {given: {V: -30, V_quake: -10}, expect: 40}
      - {given: {quake_row: false, Vu: 30}, expect: 30}
      - {given: {has_earthquake: true, Vu: 30}, expect: 60}
      - {given: {has_earthquake: false, Vu: 30}, expect: unknown}
      - {given: {frame_shear_method: hinges, Vu: 30, V_hinges: 50}, expect: 50}
  P_frame:
    title: {en: Axial force that acts with the design shear, ko: 설계전단력과 동시에 작용하는 축력}
    symbol: N_e
    clause: 18.4.2, 18.4.3
    unit: kN
    cases:
      - {when: not shear_by_hinges and given(P_quake), formula: Pu + (k_quake - 1)*P_quake}
      - {when: not shear_by_hinges and not given(V_quake) and has_earthquake and Pu < 0, formula: k_quake*Pu, give: loads.E, at_best: Pu}
      - {formula: Pu}
    examples: [{given: {Pu: 100, P_quake: -80}, expect: 20}, {given: {frame_shear_method: hinges, Pu: 100, P_quake: -80}, expect: 100}]
  Vc_frame:
    title: {en: Shear strength of the concrete under the design shear, ko: 설계전단력에 대한 콘크리트의 전단강도}
    symbol: V_c,e
    note: {en: Compression that the amplification adds is not relied on., ko: 증폭으로 늘어난 압축력은 고려하지 않습니다.}
    clause: Table 22.5.5.1
    unit: kN
    cases: [{when: P_frame >= Pu, formula: Vc}, {formula: "max(Vc - (Pu - P_frame)/(6*Ag)*bw*d, 0)"}]
    examples:
      - {given: {P_frame: 0, Pu: 0, Vc: 40}, expect: 40}
      - {given: {P_frame: 40, Pu: 100, Vc: 40, Ag: 250, bw: 10, d: 20}, expect: 32}
  phiVn_frame:
    title: {en: Design shear strength of a frame member, ko: 골조 부재의 설계전단강도}
    symbol: phi V_n
    clause: "22.5"
    unit: kN
    formula: phi_shear*(Vc_frame + Vs)
    examples: [{given: {Vc_frame: 30, Vs: 50}, expect: 60}]

checks:
  beam.frame_shear:  # Shear strength of a frame member
    clause: 18.4.2
    require: V_frame <= phiVn_frame
    examples:
      - {given: {frame: intermediate, phiVn_frame: 60, V_frame: 60}, expect: pass}
      - {given: {frame: intermediate, phiVn_frame: 60, V_frame: 61}, expect: fail}
  beam.frame_min_stirrups:
    title: {en: Least stirrups under the frame's shear, ko: 골조 설계전단력에 대한 최소 전단철근}
    clause: 9.6.3.1
    only_if: frame == "intermediate" and has_stirrups
    when: V_frame > phi_shear*Vc_frame/2
    otherwise: {en: the frame's shear does not call for stirrups, ko: 골조의 설계전단력에 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples:
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 38, Vc_frame: 100, Av_shear: 0.22, Av_needed: 0.22}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 38, Vc_frame: 100, Av_shear: 0.22, Av_needed: 0.225}, expect: fail}
  beam.frame_stirrup_spacing:
    title: {en: Halved spacing under the frame's shear, ko: 골조 설계전단력에 대한 전단철근 간격의 감소}
    clause: Table 9.7.6.2.2
    only_if: frame == "intermediate" and has_stirrups
    when: V_frame/phi_shear - Vc_frame > 4*root_psi*bw*d
    otherwise: {en: the frame's shear does not halve the spacing, ko: 골조의 설계전단력이 간격을 절반으로 줄일 만큼 크지 않습니다}
    require: s <= min(d/4, 12*inch)
    examples:
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 64, Vc_frame: 28, fck: 4900, bw: 10, d: 20, s: 5}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 64, Vc_frame: 28, fck: 4900, bw: 10, d: 20, s: 5.1}, expect: fail}
  column.frame_shear:  # Shear strength of a frame member
    clause: 18.4.3
    require: V_frame <= phiVn_frame
    not_checked: [{when: not has_stirrups, give: ties, reason: {en: the ties are not given, ko: 띠철근 입력이 없습니다}}]
    examples:
      - {given: {frame: intermediate, has_stirrups: true, phiVn_frame: 60, V_frame: 60}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, phiVn_frame: 60, V_frame: 61}, expect: fail}
  column.frame_min_stirrups:
    title: {en: Least stirrups under the frame's shear, ko: 골조 설계전단력에 대한 최소 전단철근}
    clause: 10.6.2
    for: direction
    only_if: frame == "intermediate" and has_stirrups
    when: V_frame > phi_shear*Vc_frame/2
    otherwise: {en: the frame's shear does not call for stirrups, ko: 골조의 설계전단력에 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples:
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 38, Vc_frame: 100, Av_shear: 0.22, Av_needed: 0.22}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 38, Vc_frame: 100, Av_shear: 0.22, Av_needed: 0.225}, expect: fail}
  column.frame_stirrup_spacing:
    title: {en: Halved spacing under the frame's shear, ko: 골조 설계전단력에 대한 전단철근 간격의 감소}
    clause: Table 10.7.6.5.2
    for: direction
    only_if: frame == "intermediate" and has_stirrups
    when: V_frame/phi_shear - Vc_frame > 4*root_psi*bw*d
    otherwise: {en: the frame's shear does not halve the spacing, ko: 골조의 설계전단력이 간격을 절반으로 줄일 만큼 크지 않습니다}
    require: s <= min(d/4, 12*inch)
    examples:
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 64, Vc_frame: 28, fck: 4900, bw: 10, d: 20, s: 5}, expect: pass}
      - {given: {frame: intermediate, has_stirrups: true, V_frame: 64, Vc_frame: 28, fck: 4900, bw: 10, d: 20, s: 5.1}, expect: fail}
