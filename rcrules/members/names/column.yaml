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
