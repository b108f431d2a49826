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
k_given: {key: k, symbol: k_given, en: Effective length factor as given, ko: 입력한 유효길이계수}
curtains_given: {key: curtains, symbol: "n_c,given", en: Curtains as given, ko: 입력한 배근 열 수}
curtains_most: {symbol: "n_c,max", en: Most curtains that the wall may have, ko: 가능한 최대 배근 열 수}
basement_given: {condition: true, key: basement, en: It is given as a basement or foundation wall, ko: 입력한 지하실 외벽 또는 기초 벽체 여부}
at_base: {condition: true, en: The forces are those at the wall's base, ko: 벽체 밑면의 단면력인지 여부}
horizontal_hooks: {condition: true, en: The horizontal bars end in hooks or mechanical anchors, ko: 수평철근의 갈고리 또는 기계적 정착 여부}
support_spacing: {unit: mm, symbol: l_h, en: Distance between the supports along the wall, ko: 수평 받침점 간 거리}
fy_web: {unit: MPa, symbol: "f_y,web", key: fy, en: Yield strength of the spread vertical bars, ko: 복부 수직철근의 설계기준항복강도}
A_bar_v: {unit: mm2, symbol: A_bv, en: Mean area of a vertical bar, ko: 수직철근 1개의 평균 단면적}
A_bar_h: {unit: mm2, symbol: A_bh, en: Mean area of a horizontal bar, ko: 수평철근 1개의 평균 단면적}
edge: {unit: mm, symbol: d_c, en: From a face to the centres of the vertical bars, ko: 벽면에서 수직철근 중심까지의 거리}
web_length: {unit: mm, symbol: l_web, en: Length between the end zones, ko: 단부 구간 사이의 길이}
A_end: {unit: mm2, en: Area of the bars at one end, ko: 한쪽 단부의 철근량}
end_rows: {symbol: n_rows, en: Rows of end bars along the wall, ko: 벽 길이 방향의 단부 철근 열 수}
end_gap: {unit: mm, symbol: s_end, key: end_bars, en: Least clear spacing of the end bars, ko: 단부 철근의 최소 순간격}
row_gap: {unit: mm, symbol: s_rows, key: end_bars, en: Clear distance between the rows of end bars, ko: 단부 철근 열 사이의 순간격}
db_least: {unit: mm, symbol: "d_b,min", key: end_bars, en: Diameter of the smallest end bar, ko: 가장 가는 단부 철근의 지름}
tie_legs: {symbol: n_legs, key: end_ties.legs, en: Legs of the end ties through the thickness, ko: 두께 방향의 단부 띠철근 가닥 수}

# Walls with legs.
is_leg: {condition: true, en: It is one leg of a flanged wall, ko: 플랜지 벽체를 이루는 하나의 벽인지 여부}
Ag_legs: {unit: mm2, symbol: "A_g,legs", key: legs, en: Gross area of all the legs, ko: 이형 벽체의 전체 단면적}
Ast_legs: {unit: mm2, symbol: "A_st,legs", key: legs, en: Area of the vertical bars of all the legs, ko: 이형 벽체의 전체 수직철근량}
pcp_legs: {unit: mm, symbol: "p_cp,legs", key: legs, en: Perimeter of all the legs, ko: 이형 벽체의 외부 둘레}
overhang_x: {unit: mm, symbol: "b_o,x", key: legs, en: Greatest overhang of the legs along x, ko: x 방향 플랜지의 최대 내민 길이}
overhang_y: {unit: mm, symbol: "b_o,y", key: legs, en: Greatest overhang of the legs along y, ko: y 방향 플랜지의 최대 내민 길이}
stress_least: {unit: MPa, symbol: sigma_min, en: Least elastic stress in the leg, ko: 해당 벽의 최소 탄성응력}
stress_most: {unit: MPa, symbol: sigma_max, en: Greatest elastic stress in the leg, ko: 해당 벽의 최대 탄성응력}

# Special walls.
shear_factor: {symbol: "omega_v", en: Factor on the earthquake shear as given, ko: 입력한 지진 전단력 증폭계수}
is_vertical: {condition: true, en: The bars are the vertical ones, ko: 수직철근인지 여부}
stress_edge: {unit: MPa, symbol: sigma, loads: [P], en: "Elastic stress at the compressed edge, P/Ag + M·y/Ig", ko: 압축 연단의 탄성응력 (P/Ag + M·y/Ig)}
stress_edge_most: {unit: MPa, symbol: sigma_max, loads: [P], en: Greatest edge stress under earthquake, ko: 지진하중 조합의 최대 연단응력}
Pu_most: {unit: kN, symbol: "P_u,max", loads: [P], en: Greatest axial force under earthquake, ko: 지진하중 조합의 최대 계수축력}
shear_span: {unit: mm, symbol: a_v, en: Greatest Mu/Vu under earthquake, ko: 지진하중 조합의 최대 Mu/Vu}
c_boundary: {unit: mm, symbol: c, en: Greatest depth of the neutral axis, ko: 최대 중립축 깊이}
delta_u: {unit: mm, key: design_displacement, en: Design displacement at the top, ko: 최상단의 설계변위}
at_flange: {condition: true, en: The compressed end is a flange, ko: 압축측이 플랜지인지 여부}
boundary_below: {condition: true, en: The storey below has a boundary element, ko: 아래층의 특수경계요소 유무}
l_confined: {unit: mm, symbol: l_be, key: boundary_length, en: Confined length from the end, ko: 단부에서의 횡구속 길이}
db_confined: {unit: mm, symbol: "d_b,min", en: Diameter of the smallest confined bar, ko: 횡구속 구간에서 가장 가는 철근의 지름}
fy_end: {unit: MPa, symbol: "f_y,end", key: fy, en: Highest grade of the end bars, ko: 단부 철근의 최고 항복강도}
fy_tie: {unit: MPa, symbol: f_yh, key: fyt, en: Yield strength of the end ties, ko: 단부 띠철근의 설계기준항복강도}
A_tie_leg: {unit: mm2, symbol: A_b, key: end_ties, en: Area of one leg of the end ties, ko: 단부 띠철근 한 가닥의 단면적}
tie_legs_along: {symbol: "n_y,given", key: end_ties.legs_y, en: Legs of the end ties along the wall as given, ko: 입력한 길이 방향의 단부 띠철근 가닥 수}
is_across: {condition: true, en: The tie legs run through the thickness, ko: 띠철근 가닥이 두께 방향인지 여부}
