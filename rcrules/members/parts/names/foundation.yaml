# Footings and pile caps.
lx: {unit: mm, en: Length along x, ko: x 방향 길이}
ly: {unit: mm, en: Length along y, ko: y 방향 길이}
cx: {unit: mm, en: Side of the column along x, ko: 기둥의 x 방향 치수}
cy: {unit: mm, en: Side of the column along y, ko: 기둥의 y 방향 치수}
l_pad: {unit: mm, symbol: L, en: Length in this direction, ko: 이 방향의 기초판 길이}
c_col: {unit: mm, symbol: c_1, en: Side of the column in this direction, ko: 이 방향의 기둥 치수}
is_x: {condition: true, en: The part is x, ko: x 방향 여부}
as_x: {unit: mm2/mm, symbol: a_sx, en: Bottom steel along x for each unit of width, ko: x 방향 하부철근의 단위 폭당 단면적}
as_y: {unit: mm2/mm, symbol: a_sy, en: Bottom steel along y for each unit of width, ko: y 방향 하부철근의 단위 폭당 단면적}
unit_weight: {unit: kN/m3, symbol: gamma_c, en: Unit weight of the concrete, ko: 콘크리트의 단위중량}
surcharge: {unit: kPa, symbol: q_s, en: Fill and other permanent load on the pad, ko: 상재하중}
is_service: {condition: true, en: The loads are service loads, ko: 사용하중 여부}
at_pile: {condition: true, en: The perimeter is round a pile, ko: 말뚝 주위 위험단면 여부}
Pu: {unit: kN, en: Axial force in the plane of the pad, ko: 기초판의 면내 축력}
dead_factor: {symbol: gamma_D, en: Factor of the dead load in the combination, ko: 하중조합의 고정하중 계수}
P_col: {unit: kN, symbol: P, loads: [P], en: Axial force of the column, ko: 기둥 축력}
Mx_col: {unit: kN*m, symbol: M_x, loads: [Mx], en: Moment of the column about x, ko: 기둥의 x축 모멘트}
My_col: {unit: kN*m, symbol: M_y, loads: [My], en: Moment of the column about y, ko: 기둥의 y축 모멘트}
Vx_col: {unit: kN, symbol: V_x, loads: [Vx], en: Shear of the column along x, ko: 기둥의 x 방향 전단력}
Vy_col: {unit: kN, symbol: V_y, loads: [Vy], en: Shear of the column along y, ko: 기둥의 y 방향 전단력}
with_weight: {condition: true, en: The reactions include the pad's own weight, ko: 반력에 기초판 자중을 포함하는지 여부}
is_heavy: {condition: true, en: The pad's weight is tried at its greatest, ko: 자중을 최대로 보는 경우}
opposed_x: {condition: true, en: The shear is tried against the moment about x, ko: 전단력을 x축 모멘트와 반대 방향으로 보는 경우}
opposed_y: {condition: true, en: The shear is tried against the moment about y, ko: 전단력을 y축 모멘트와 반대 방향으로 보는 경우}
dead_least: {symbol: "gamma_D,min", en: Least factor on dead load in the edition's combinations, ko: 하중조합의 최소 고정하중 계수}
dead_most: {symbol: "gamma_D,max", en: Greatest factor on dead load in the edition's combinations, ko: 하중조합의 최대 고정하중 계수}
fy_x: {unit: MPa, symbol: f_yx, en: Yield strength of the bottom bars along x, ko: x 방향 하부철근의 항복강도}
fy_y: {unit: MPa, symbol: f_yy, en: Yield strength of the bottom bars along y, ko: y 방향 하부철근의 항복강도}
l_past_perimeter: {unit: mm, symbol: l_p, en: Length of the bottom bars past the punching perimeter, ko: 뚫림전단 위험단면 밖의 하부철근 길이}
may_be_hooked: {condition: true, en: Nothing says how the bars end, ko: 철근 단부 상세의 입력이 없는지 여부}
embedded: {unit: mm, symbol: l_e, en: Length that the member's shape leaves the bars, ko: 부재 형상으로 확보되는 묻힘길이}
water_height: {unit: mm, symbol: h_w, en: Highest water table above the underside, ko: 밑면부터의 최고 지하수위}
is_wet: {condition: true, en: The water table is at its highest, ko: 최고 지하수위인 경우}
on_piles: {condition: true, en: The pad stands on piles, ko: 말뚝기초 여부}
x_col: {unit: mm, symbol: x_c, en: Offset of the column from the pad's centroid along x, ko: 기초판 도심에서 기둥까지의 x 방향 거리}
y_col: {unit: mm, symbol: y_c, en: Offset of the column from the pad's centroid along y, ko: 기초판 도심에서 기둥까지의 y 방향 거리}
col_shift: {unit: mm, symbol: e_c, en: Offset of the column towards this side, ko: 이 쪽으로 치우친 기둥의 거리}
face_sign: {symbol: s_f, en: "Side of the column, 1 or -1", ko: 기둥면의 방향 (1 또는 -1)}
A_outline: {unit: mm2, symbol: A_out, en: Area of the outline, ko: 외곽선 안의 면적}
A_past_face: {unit: mm2, symbol: A_f, en: Area of the outline beyond the column's face, ko: 기둥면 밖의 외곽선 면적}
A_past_d: {unit: mm2, symbol: A_d, en: Area of the outline beyond d from that face, ko: 기둥면에서 d 밖의 외곽선 면적}
arm_past_face: {unit: mm, symbol: x_f, en: From the face to the centroid of the area beyond it, ko: 기둥면에서 그 밖 면적의 도심까지 거리}
perimeter_fits: {condition: true, en: The closed sides of the perimeter lie inside the pad, ko: 위험단면의 닫힌 변이 기초판 안에 있는지 여부}
l_perimeter: {unit: mm, symbol: "b_o,min", en: Length of the least perimeter, ko: 최소 위험단면의 둘레}
free_sides: {symbol: n_free, en: Sides of it that are left open, ko: 그 위험단면의 열린 변의 수}
A_enclosed: {unit: mm2, symbol: A_in, en: Area inside the perimeter, ko: 위험단면 안의 면적}
open_x: {symbol: o_x, en: "Open side of the perimeter along x: 1, -1, or 0 for none", ko: "x 방향의 열린 변 (1, -1, 없으면 0)"}
open_y: {symbol: o_y, en: "Open side of the perimeter along y: 1, -1, or 0 for none", ko: "y 방향의 열린 변 (1, -1, 없으면 0)"}
x_perimeter: {unit: mm, symbol: x_g, en: From the column to the perimeter's centroid along x, ko: 기둥에서 위험단면 도심까지의 x 방향 거리}
y_perimeter: {unit: mm, symbol: y_g, en: From the column to the perimeter's centroid along y, ko: 기둥에서 위험단면 도심까지의 y 방향 거리}
b_x: {unit: mm, en: Length of the perimeter along x, ko: 위험단면의 x 방향 길이, missing: &skew {en: a skew edge of the outline cuts the perimeter, ko: 외곽선의 경사진 변이 위험단면을 자릅니다}}
b_y: {unit: mm, en: Length of the perimeter along y, ko: 위험단면의 y 방향 길이, missing: *skew}
as_top_x: {unit: mm2/mm, symbol: "a_sx,top", en: Top steel along x for each unit of width, ko: x 방향 상부철근의 단위 폭당 단면적}
as_top_y: {unit: mm2/mm, symbol: "a_sy,top", en: Top steel along y for each unit of width, ko: y 방향 상부철근의 단위 폭당 단면적}
fy_top_x: {unit: MPa, symbol: "f_yx,top", en: Yield strength of the top bars along x, ko: x 방향 상부철근의 항복강도}
fy_top_y: {unit: MPa, symbol: "f_yy,top", en: Yield strength of the top bars along y, ko: y 방향 상부철근의 항복강도}
d_top: {unit: mm, symbol: d_top, en: Depth of the top bars, ko: 상부철근의 유효깊이}
spread_room: {symbol: k_room, en: Enlargement of the column's section that the pad has room for, ko: 기초판 안에서 기둥 단면을 확대할 수 있는 배율}
