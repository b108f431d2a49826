is_x: {condition: true, en: The part is x, ko: x 방향 여부}
is_ring: {condition: true, en: The ties or spiral are circular, ko: 원형 횡철근 여부}
lapped: {condition: true, en: The bars are lapped, ko: 겹침이음 여부, missing: {en: "say whether the bars are lapped, with `lapped`", ko: 겹침이음 여부를 `lapped`로 입력하십시오}}
d_bars: {unit: mm, en: Depth to the bars of the tension face, ko: 인장측 철근까지의 깊이}
As: {unit: mm2, en: Area of the bars of the tension face, ko: 인장측 철근 단면적}
s_clear: {unit: mm, key: size, en: Least clear spacing of the bars, ko: 철근의 최소 순간격}
face_bars: {symbol: n_face, key: size, en: Bars along a face, ko: 한 면의 철근 개수}
face_gap: {unit: mm, symbol: s_face, key: size, en: Widest clear spacing along that face, ko: 그 면의 최대 순간격}
legs: {symbol: n_legs, key: ties, en: Tie legs in this direction, ko: 이 방향의 띠철근 가닥 수}
s: {unit: mm, key: ties, en: Spacing of the ties or spiral, ko: 횡철근 간격}
ds: {unit: mm, key: ties, en: Diameter of the ties or spiral, ko: 횡철근 지름}
s_end: {unit: mm, key: ties, en: Tie spacing at the ends, ko: 단부의 횡철근 간격}
l_end_zone: {unit: mm, symbol: "l_o,prov", key: ties.end_length, en: Length of the end zones, ko: 단부 구간의 길이}
A_leg: {unit: mm2, symbol: A_sp, key: ties, en: Area of one leg, ko: 횡철근 한 가닥의 단면적}
V: {unit: kN, symbol: "V_u,s", loads: [Vx, Vy], en: Factored shear with its sign, ko: 부호를 포함한 계수전단력}
Mn_end: {unit: kN*m, symbol: "M_n,P", en: Nominal moment strength at the axial force, ko: 해당 축력에서의 공칭휨강도}
legs_least: {symbol: "n_legs,min", key: ties, en: Tie legs in the direction that has fewer, ko: 적은 방향의 띠철근 가닥 수}
V_across: {unit: kN, symbol: "V_u,o", en: Factored shear in the other direction, ko: 직각 방향의 계수전단력}
d_cross: {unit: mm, symbol: d_o, en: Depth to the tension bars in the other direction, ko: 다른 방향의 인장철근까지 깊이}
As_cross: {unit: mm2, symbol: "A_s,o", en: Area of the tension bars in the other direction, ko: 다른 방향의 인장철근 단면적}
legs_cross: {symbol: "n_legs,o", key: ties, en: Tie legs in the other direction, ko: 다른 방향의 띠철근 가닥 수}
legs_cross_given: {condition: true, en: The tie legs in the other direction are known, ko: 다른 방향 가닥 수의 입력 여부}
anchor_bars_cross: {symbol: "n_anchor,o", key: size, en: Legs that the bars can anchor in the other direction, ko: 다른 방향에서 정착할 수 있는 가닥 수}
Pu_greatest: {unit: kN, symbol: "P_u,max", missing: {en: no loads are given, ko: 하중 입력이 없습니다}, en: Greatest factored axial force, ko: 최대 계수축력}
V_quake_across: {unit: kN, symbol: "V_E,o", en: The earthquake's part of the shear in the other direction, ko: 지진하중에 의한 직각 방향 전단력}
D_cage: {unit: mm, en: Diameter of the circle round the bars, ko: 축방향 철근에 외접하는 원의 지름}
l_clear: {unit: mm, symbol: l_n, key: length, en: Length between the faces of the joints, ko: 접합면 사이의 순길이}
h_shear: {unit: mm, symbol: h, en: Depth along the shear, ko: 전단력 방향의 단면 깊이}
may_sway: {condition: true, en: "`braced` or the storey's data say that the storey sways", ko: 입력이 비횡구속을 뜻하는지 여부}
kx_stated: {symbol: "k_x,given", key: k, en: Effective length factor about x as given, ko: 입력한 x축 유효길이계수}
ky_stated: {symbol: "k_y,given", key: k, en: Effective length factor about y as given, ko: 입력한 y축 유효길이계수}
k_stated: {symbol: k_given, key: k, en: Greater of the given effective length factors, ko: 입력한 유효길이계수 중 큰 값}
legs_given: {condition: true, en: The number of tie legs is known, ko: 띠철근 가닥 수의 입력 여부}
ties_by_area: {condition: true, key: ties, en: The ties are given by their area, ko: 띠철근을 단면적으로 입력했는지 여부}
anchor_bars: {symbol: n_anchor, key: size, en: Tie legs that the bars can anchor, ko: 축방향 철근이 정착할 수 있는 가닥 수}
P_quake: {unit: kN, symbol: P_E, en: The part of the axial force that is due to earthquake, ko: 지진하중에 의한 축력}
Mx_quake: {unit: kN*m, symbol: M_Ex, en: The earthquake's part of the moment about x, ko: 지진하중에 의한 x축 모멘트}
Mx_near_sway: {unit: kN*m, symbol: "M_sx,n", en: Sway part of the moment about x at the first end, ko: 시작단의 횡하중에 의한 x축 모멘트}
Mx_uniform: {unit: kN*m, symbol: "M_ux,c", en: Moment about x of the load cases that lack their other end, ko: 반대쪽 단부 입력이 없는 하중의 x축 모멘트}
My_quake: {unit: kN*m, symbol: M_Ey, en: The earthquake's part of the moment about y, ko: 지진하중에 의한 y축 모멘트}
My_near_sway: {unit: kN*m, symbol: "M_sy,n", en: Sway part of the moment about y at the first end, ko: 시작단의 횡하중에 의한 y축 모멘트}
My_uniform: {unit: kN*m, symbol: "M_uy,c", en: Moment about y of the load cases that lack their other end, ko: 반대쪽 단부 입력이 없는 하중의 y축 모멘트}
k_braced: {symbol: "k_b,given", en: Effective length factor with the ends held as given, ko: 입력한 횡구속 상태의 유효길이계수}
scale_least_x: {symbol: "lambda_n,x", en: Factor on the load that reaches the strength with the least moment about x, ko: x축 최소 모멘트에서 공칭강도에 도달하는 하중 배율}
scale_least_y: {symbol: "lambda_n,y", en: Factor on the load that reaches the strength with the least moment about y, ko: y축 최소 모멘트에서 공칭강도에 도달하는 하중 배율}
face_pitch: {unit: mm, symbol: s_bar, key: size, en: Widest centre spacing of the bars along a face, ko: 한 면 철근의 최대 중심 간격}
Pu_least: {unit: kN, symbol: "P_u,min", missing: {en: no loads are given, ko: 하중 입력이 없습니다}, en: Least axial force of the combinations with earthquake, ko: 지진하중 조합의 최소 계수축력}
Mpr_end: {unit: kN*m, symbol: M_pr, en: Probable moment strength at the axial force, ko: 해당 축력에서의 예상휨강도}
Mn_weaker: {unit: kN*m, symbol: "M_n,w", en: Nominal moment strength at the axial force in the weaker sense, ko: 해당 축력에서 약한 쪽의 공칭휨강도}
phiMn_weaker: {unit: kN*m, symbol: "phi M_n,w", en: Design moment strength at the axial force in the weaker sense, ko: 해당 축력에서 약한 쪽의 설계휨강도}

# The joint at the top. There `s`, `ds` and the legs are those of the joint's ties.
joint_depth: {unit: mm, symbol: h_j, en: Depth of the joint along the sway, ko: 횡력 방향의 접합부 깊이}
joint_width: {unit: mm, symbol: b_c, en: Width of the column across the sway, ko: 횡력에 직각인 기둥 폭}
has_joint_ties: {condition: true, en: The joint has ties of its own, ko: 접합부 띠철근의 별도 입력 여부}
s_column_end: {unit: mm, symbol: s_end, key: ties, en: Tie spacing at the column's end, ko: 기둥 단부의 횡철근 간격}
s_greatest: {unit: mm, symbol: s_greatest, key: ties, en: Greatest tie spacing along the column, ko: 기둥 전 길이의 최대 횡철근 간격}
legs_fewest: {symbol: "n_legs,min", key: ties, en: Fewest anchored tie legs along the column, ko: 기둥 전 길이의 최소 띠철근 가닥 수}
all_legs_given: {condition: true, en: The tie legs are known along the column, ko: 기둥 전 길이의 띠철근 가닥 수 입력 여부}
beam_count: {symbol: n_beams, missing: &no_beams {en: the beams at the joint are not named, ko: 접합부의 보가 입력되지 않았습니다}, en: Beams along the sway, ko: 횡력 방향의 보 개수}
cross_beam_count: {symbol: "n_beams,o", missing: *no_beams, en: Beams across the sway, ko: 직각 방향의 보 개수}
db_beam: {unit: mm, symbol: d_b, missing: {en: the sizes of the beams' end bars are not known, ko: 보 단부 철근의 규격을 알 수 없습니다}, en: Diameter of the beams' largest bar, ko: 보 철근의 최대 지름}
fy_beam: {unit: MPa, symbol: "f_y,b", missing: &no_end {en: a beam has no end section with bars, ko: 철근이 있는 보의 단부 단면이 없습니다}, en: Highest grade of the beams' bars, ko: 보 철근의 최고 항복강도}
b_beam: {unit: mm, symbol: b_b, missing: *no_end, en: Width of the narrower beam, ko: 좁은 쪽 보의 폭}
h_beam: {unit: mm, symbol: h_b, missing: *no_end, en: Depth of the deepest beam, ko: 가장 깊은 보의 깊이}
beam_offset: {unit: mm, symbol: e_b, missing: *no_beams, en: Greatest offset of a beam's axis, ko: 보 중심선의 최대 편심}
beam_epoxy: {condition: true, en: The beams' bars are epoxy-coated, ko: 보 철근의 에폭시 도막 여부}
lacks_slab_steel: {condition: true, en: A beam has a flange whose bars are not given, ko: 슬래브 철근 입력이 없는 플랜지의 유무}
covered_along: {symbol: r_along, missing: *no_end, en: Share that beams cover of both faces along the sway, ko: 횡력 방향 양쪽 접합면을 보가 덮는 비율}
covered_across: {symbol: r_across, missing: *no_end, en: Share that beams cover of both side faces, ko: 양 측면을 보가 덮는 비율}
narrowest_of_four: {symbol: r_b, missing: *no_end, en: "Least width of four beams over the column's, or 0", ko: 4면 보의 기둥 폭에 대한 최소 폭 비 (4면이 아니면 0)}
has_above: {condition: true, key: above, en: A column stands on the joint, ko: 상부 기둥의 유무}
l_above: {unit: mm, symbol: "l_n,above", missing: {en: the length of the column above is not known, ko: 상부 기둥의 길이를 알 수 없습니다}, en: Clear length of the column above, ko: 상부 기둥의 순길이}
Mn_below: {unit: kN*m, symbol: "M_n,below", missing: &no_axial {en: the column's axial forces at its ends are not known, ko: 기둥 단부의 축력을 알 수 없습니다}, en: Least nominal strength of this column under earthquake, ko: 지진하중 조합에서 이 기둥의 최소 공칭휨강도}
phiMn_below: {unit: kN*m, symbol: "phi M_n,below", missing: *no_axial, en: Least design strength of this column under earthquake, ko: 지진하중 조합에서 이 기둥의 최소 설계휨강도}
Mn_above: {unit: kN*m, symbol: "M_n,above", missing: &no_above {en: the axial forces of the column above are not known, ko: 상부 기둥의 축력을 알 수 없습니다}, en: Least nominal strength of the column above, ko: 상부 기둥의 최소 공칭휨강도}
phiMn_above: {unit: kN*m, symbol: "phi M_n,above", missing: *no_above, en: Least design strength of the column above, ko: 상부 기둥의 최소 설계휨강도}
Mn_beams: {unit: kN*m, symbol: "Sigma M_n,b", en: Sum of the beams' nominal strengths in the worse sway, ko: 불리한 방향에서 보의 공칭휨강도 합}
phiMn_beams: {unit: kN*m, symbol: "Sigma phi M_n,b", en: Sum of the beams' design strengths in the worse sway, ko: 불리한 방향에서 보의 설계휨강도 합}
T_sway_1: {unit: kN, symbol: T_1, en: Yield force of the beams' tension bars in one sway, ko: 한 방향 횡력에서 보 인장철근의 항복력 합}
T_sway_2: {unit: kN, symbol: T_2, en: Yield force of the beams' tension bars in the other sway, ko: 반대 방향 횡력에서 보 인장철근의 항복력 합}
Mn_sway_1: {unit: kN*m, symbol: "Sigma M_n,1", en: Nominal strengths of the beams in one sway, ko: 한 방향 횡력에서 보의 공칭휨강도 합}
Mn_sway_2: {unit: kN*m, symbol: "Sigma M_n,2", en: Nominal strengths of the beams in the other sway, ko: 반대 방향 횡력에서 보의 공칭휨강도 합}
Mpr_sway_1: {unit: kN*m, symbol: "Sigma M_pr,1", en: Probable strengths of the beams in one sway, ko: 한 방향 횡력에서 보의 예상휨강도 합}
Mpr_sway_2: {unit: kN*m, symbol: "Sigma M_pr,2", en: Probable strengths of the beams in the other sway, ko: 반대 방향 횡력에서 보의 예상휨강도 합}
