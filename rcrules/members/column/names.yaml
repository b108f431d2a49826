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
