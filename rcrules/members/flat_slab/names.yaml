cx: {unit: mm, symbol: c_x, en: Side of the column along x, ko: 기둥의 x 방향 치수}
cy: {unit: mm, symbol: c_y, en: Side of the column along y, ko: 기둥의 y 방향 치수}
width_x: {unit: mm, symbol: w_x, en: Width or diameter of the column along x, ko: 기둥의 x 방향 폭 또는 지름}
width_y: {unit: mm, symbol: w_y, en: Width or diameter of the column along y, ko: 기둥의 y 방향 폭 또는 지름}
span_x: {unit: mm, symbol: l_x, en: Longest adjoining span along x, ko: x 방향의 가장 긴 인접 경간}
span_y: {unit: mm, symbol: l_y, en: Longest adjoining span along y, ko: y 방향의 가장 긴 인접 경간}
panel: {choices: [exterior, edge_beam, interior], en: The worst adjoining panel, ko: 가장 불리한 인접 패널}
edge_distance: {unit: mm, symbol: l_edge, key: edges, en: From the column to the nearest free edge, ko: 기둥면에서 가장 가까운 자유단까지 거리}
is_transfer: {condition: true, en: It is a transfer slab, ko: 전이슬래브 여부}
P_slab: {unit: kN, symbol: P_u, loads: [P], en: Load that the slab puts on the column, ko: 슬래브가 기둥에 전달하는 계수하중}
Mx_slab: {unit: kN*m, symbol: M_ux, loads: [Mx], en: Unbalanced moment about x, ko: x축 계수불균형휨모멘트}
My_slab: {unit: kN*m, symbol: M_uy, loads: [My], en: Unbalanced moment about y, ko: y축 계수불균형휨모멘트}
qu_slab: {unit: kPa, symbol: q_u, en: Factored load on the slab inside the perimeter, ko: 위험단면 안의 계수등분포하중}

# The drop
has_drop: {condition: true, en: The slab has a drop, ko: 지판 유무}
at_drop: {condition: true, en: The strip hogs over the drop, ko: 지판 위의 부모멘트 설계대 여부}
h_drop: {unit: mm, symbol: h_dp, en: Depth of the drop below the slab, ko: 지판의 돌출 두께}
drop_x: {unit: mm, symbol: l_dx, key: drop, en: Length of the drop along x, ko: 지판의 x 방향 길이}
drop_y: {unit: mm, symbol: l_dy, key: drop, en: Length of the drop along y, ko: 지판의 y 방향 길이}
b_drop_x: {unit: mm, symbol: b_dx, key: drop, en: The drop along x as far as the slab goes, ko: 슬래브 안에 있는 지판의 x 방향 폭}
b_drop_y: {unit: mm, symbol: b_dy, key: drop, en: The drop along y as far as the slab goes, ko: 슬래브 안에 있는 지판의 y 방향 폭}

# The bars
d_top: {unit: mm, symbol: d_t, en: Mean depth of the two top layers in the slab, ko: 슬래브 상부철근의 평균 유효깊이}
d_bottom: {unit: mm, symbol: d_bot, en: Mean depth of the two bottom layers, ko: 하부철근의 평균 유효깊이}
as_top_x: {unit: mm2/mm, symbol: "a_s,tx", en: Top steel along x for each unit of width, ko: x 방향 상부철근의 단위 폭당 단면적}
fy_top_x: {unit: MPa, symbol: "f_y,tx", key: fy, en: Grade of the top bars along x, ko: x 방향 상부철근의 항복강도}
as_top_y: {unit: mm2/mm, symbol: "a_s,ty", en: Top steel along y for each unit of width, ko: y 방향 상부철근의 단위 폭당 단면적}
fy_top_y: {unit: MPa, symbol: "f_y,ty", key: fy, en: Grade of the top bars along y, ko: y 방향 상부철근의 항복강도}
as_bottom_x: {unit: mm2/mm, symbol: "a_s,bx", en: Bottom steel along x for each unit of width, ko: x 방향 하부철근의 단위 폭당 단면적}
fy_bottom_x: {unit: MPa, symbol: "f_y,bx", key: fy, en: Grade of the bottom bars along x, ko: x 방향 하부철근의 항복강도}
as_bottom_y: {unit: mm2/mm, symbol: "a_s,by", en: Bottom steel along y for each unit of width, ko: y 방향 하부철근의 단위 폭당 단면적}
fy_bottom_y: {unit: MPa, symbol: "f_y,by", key: fy, en: Grade of the bottom bars along y, ko: y 방향 하부철근의 항복강도}
top_length: {unit: mm, symbol: l_top, en: Reach of the shortest top bars from the column, ko: 기둥면에서 가장 짧은 상부철근의 길이}
through_bars: {symbol: "n_thru,given", en: "Bottom bars over the column, as given", ko: 기둥 위를 지나는 하부철근 수 (입력)}
bars_in_width: {symbol: n_c, key: through_bars, en: Spacings of the bottom bars within the column's width, ko: 기둥 폭 안에 드는 하부철근 수}
has_rings: {condition: true, en: The slab has stirrups or studs, ko: 전단철근 유무}
has_stirrups: {condition: true, en: The shear steel is stirrups, ko: 스터럽 여부}
Av: {unit: mm2, en: Area of one ring of shear steel, ko: 전단철근 한 열의 단면적}
s: {unit: mm, key: stirrups, en: Spacing of the rings, ko: 전단철근 열 간격}
ds: {unit: mm, key: stirrups, en: Diameter of the shear steel, ko: 전단철근 지름}
reinforced_length: {unit: mm, symbol: l_v, en: From the column to the last ring, ko: 기둥면에서 마지막 전단철근 열까지 거리}

# A perimeter
at_column: {condition: true, en: The perimeter is round the column, ko: 기둥 주위 위험단면 여부}
at_last_ring: {condition: true, en: The perimeter lies past the shear steel, ko: 전단보강 구간 밖의 위험단면 여부}
about_x: {condition: true, en: The moment is about x, ko: x축 모멘트 여부}
without_top_steel: {condition: true, en: The joint is tried without its actual top steel, ko: 실제 상부철근비를 쓰지 않고 검토하는지 여부}
without_rings: {condition: true, en: The joint is tried without its shear steel, ko: 전단철근 없이 검토하는지 여부}
h_perimeter: {unit: mm, symbol: h_o, en: Thickness at the perimeter, ko: 위험단면의 두께}
bo_whole: {unit: mm, symbol: b_o, en: Length of the perimeter, ko: 위험단면의 둘레길이}
bo_effective: {unit: mm, symbol: "b_o,eff", en: Length that the openings leave, ko: 개구부를 고려한 유효 둘레길이}
edges_near: {symbol: n_edge, en: Free edges near the column, ko: 기둥에 가까운 자유단의 수}
between_edges: {condition: true, en: Opposite edges are both near, ko: 마주보는 두 자유단이 모두 가까운지 여부}
A_inside: {unit: mm2, symbol: A_o, en: Area of slab inside the perimeter, ko: 위험단면 안의 슬래브 면적}
l_perimeter: {unit: mm, symbol: l_o, en: Greatest distance of the perimeter from the column, ko: 기둥면에서 위험단면까지 최대 거리}
bo_x: {unit: mm, symbol: b_ox, en: Extent of the perimeter along x, ko: 위험단면의 x 방향 길이}
x_centroid: {unit: mm, symbol: x_g, en: "Centroid of the effective perimeter, from the column's centre along x", ko: 기둥 중심에서 유효 위험단면 도심까지 x 방향 거리}
c_plus_x: {unit: mm, symbol: c_xp, en: From that centroid to the perimeter's +x extreme, ko: 도심에서 위험단면의 +x 끝까지 거리}
c_minus_x: {unit: mm, symbol: c_xm, en: From that centroid to the perimeter's -x extreme, ko: 도심에서 위험단면의 -x 끝까지 거리}
Jc_x: {unit: mm4, symbol: J_cx, en: "Polar moment of the effective perimeter, for Mx", ko: Mx에 대한 유효 위험단면의 극2차모멘트}
bo_y: {unit: mm, symbol: b_oy, en: Extent of the perimeter along y, ko: 위험단면의 y 방향 길이}
y_centroid: {unit: mm, symbol: y_g, en: "Centroid of the effective perimeter, from the column's centre along y", ko: 기둥 중심에서 유효 위험단면 도심까지 y 방향 거리}
c_plus_y: {unit: mm, symbol: c_yp, en: From that centroid to the perimeter's +y extreme, ko: 도심에서 위험단면의 +y 끝까지 거리}
c_minus_y: {unit: mm, symbol: c_ym, en: From that centroid to the perimeter's -y extreme, ko: 도심에서 위험단면의 -y 끝까지 거리}
Jc_y: {unit: mm4, symbol: J_cy, en: "Polar moment of the effective perimeter, for My", ko: My에 대한 유효 위험단면의 극2차모멘트}

# The front is the face that a moment presses down, and the back lies opposite.
has_front_x: {condition: true, en: The perimeter has a front face for Mx, ko: Mx에 대한 전면의 유무}
x_front_x: {unit: mm, symbol: e_fx, en: From the column's centre to the front for Mx, ko: 기둥 중심에서 Mx의 전면까지 거리}
b_front_x: {unit: mm, symbol: b_fx, en: Uncut width of the front for Mx, ko: Mx에 대한 전면의 유효 폭}
has_back_x: {condition: true, en: The perimeter has a back face for Mx, ko: Mx에 대한 후면의 유무}
x_back_x: {unit: mm, symbol: e_bx, en: From the column's centre to the back for Mx, ko: 기둥 중심에서 Mx의 후면까지 거리}
b_back_x: {unit: mm, symbol: b_bx, en: Uncut width of the back for Mx, ko: Mx에 대한 후면의 유효 폭}
side_count_x: {symbol: n_sx, en: Side faces for Mx, ko: Mx에 대한 측면의 수}
has_front_y: {condition: true, en: The perimeter has a front face for My, ko: My에 대한 전면의 유무}
x_front_y: {unit: mm, symbol: e_fy, en: From the column's centre to the front for My, ko: 기둥 중심에서 My의 전면까지 거리}
b_front_y: {unit: mm, symbol: b_fy, en: Uncut width of the front for My, ko: My에 대한 전면의 유효 폭}
has_back_y: {condition: true, en: The perimeter has a back face for My, ko: My에 대한 후면의 유무}
x_back_y: {unit: mm, symbol: e_by, en: From the column's centre to the back for My, ko: 기둥 중심에서 My의 후면까지 거리}
b_back_y: {unit: mm, symbol: b_by, en: Uncut width of the back for My, ko: My에 대한 후면의 유효 폭}
side_count_y: {symbol: n_sy, en: Side faces for My, ko: My에 대한 측면의 수}
