h: {unit: mm, en: Thickness, ko: 벽 두께}
b: {unit: mm, en: Length, ko: 벽 길이}
lw: {unit: mm, en: Length, ko: 벽 길이}
lu: {unit: mm, key: height, en: Height between supports, ko: 받침부 사이의 높이}
hw: {unit: mm, key: height, en: Whole height, ko: 벽체 전체 높이}
k: {en: Effective length factor, ko: 유효길이계수}
eccentricity: {unit: mm, symbol: e_0, en: Eccentricity of the axial force out of the plane, ko: 축력의 면외 편심}
out_of_plane: {condition: true, en: Bending out of the plane is considered, ko: 면외 휨의 고려 여부}
curtains: {symbol: n_c, en: Curtains of bars, ko: 배근 열 수}
basement: {condition: true, en: It is a basement or foundation wall, ko: 지하실 외벽 또는 기초 벽체 여부}
bearing_width: {unit: mm, symbol: b_load, en: Bearing width of a concentrated load, ko: 집중하중의 지지폭}
load_spacing: {unit: mm, symbol: s_load, en: Spacing of concentrated loads, ko: 집중하중의 간격}
d_out: {unit: mm, en: Effective depth through the thickness, ko: 면외 방향 유효깊이}
rho_v: {en: Ratio of the spread vertical bars, ko: 수직철근비}
rho_h: {en: Ratio of the horizontal bars, ko: 수평철근비}
rho_end: {en: Steel ratio of an end zone, ko: 단부의 수직철근비}
s_v: {unit: mm, en: Spacing of the vertical bars, ko: 수직철근 간격}
s_h: {unit: mm, en: Spacing of the horizontal bars, ko: 수평철근 간격}
s_clear: {unit: mm, en: Least clear spacing of the vertical bars, ko: 수직철근의 최소 순간격}
db_v: {unit: mm, symbol: d_bv, en: Diameter of the vertical bars, ko: 수직철근 지름}
db_h: {unit: mm, symbol: d_bh, en: Diameter of the horizontal bars, ko: 수평철근 지름}
s_end_ties: {unit: mm, symbol: s_tie, key: end_ties, en: Spacing of the ties round the end bars, ko: 단부 띠철근 간격}
ds: {unit: mm, key: end_ties, en: Diameter of those ties, ko: 단부 띠철근 지름}
Mx: {unit: kN*m, symbol: M_u, loads: [M], en: Factored moment in the wall's plane, ko: 면내 계수휨모멘트}
My_analysis: {unit: kN*m, symbol: "M_uy,analysis", loads: [My], en: Factored moment out of the plane as given, ko: 입력된 면외 계수휨모멘트}
V: {unit: kN, symbol: "V_u,s", loads: [V], en: Factored shear with its sign, ko: 부호를 포함한 계수전단력}
V_out: {unit: kN, symbol: V_ux, loads: [Vx], en: Factored shear out of the plane, ko: 면외 계수전단력}
total_height: {unit: mm, symbol: "h_w,given", en: Whole height as given, ko: 입력한 벽체 전체 높이}
