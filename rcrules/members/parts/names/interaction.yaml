# A section under axial force and bending about both axes.
Ast: {unit: mm2, en: Area of the longitudinal bars, ko: 축방향 철근의 전체 단면적}
is_circular: {condition: true, en: The section is a circle, ko: 원형 단면 여부}
has_spiral: {condition: true, en: The bars are inside a spiral, ko: 나선철근 유무}
h_x: {unit: mm, en: Depth for bending about x, ko: x축 휨에 대한 단면 깊이}
h_y: {unit: mm, en: Depth for bending about y, ko: y축 휨에 대한 단면 깊이}
Ise_x: {unit: mm4, symbol: "I_se,x", en: Second moment of the bars about x, ko: x축에 대한 철근의 단면2차모멘트}
Ise_y: {unit: mm4, symbol: "I_se,y", en: Second moment of the bars about y, ko: y축에 대한 철근의 단면2차모멘트}
x_bars: {unit: mm, symbol: x_s, en: Centroid of the bars along x, ko: 철근 도심의 x 좌표}
y_bars: {unit: mm, symbol: y_s, en: Centroid of the bars along y, ko: 철근 도심의 y 좌표}
lu: {unit: mm, key: length, en: Unsupported length, ko: 비지지길이}
k_x: {key: k, en: Effective length factor about x, ko: x축에 대한 유효길이계수}
k_y: {key: k, en: Effective length factor about y, ko: y축에 대한 유효길이계수}
braced: {condition: true, en: The storey is braced against sway, ko: 횡구속 골조 여부}
transverse_load: {condition: true, en: Loads act between the ends, ko: 양단 사이의 횡하중 유무}
sustained_share: {symbol: beta_given, en: Sustained share of the axial force as given, ko: 입력한 지속 축력의 비}
stability_index: {symbol: Q, en: Stability index of the storey, ko: 층 안정성 지수}
storey_load_ratio: {symbol: r_storey, en: "The storey's total axial force over its total critical force", ko: 층의 임계축력 합에 대한 축력 합의 비}
P_sustained: {unit: kN, symbol: "P_u,sus", en: Sustained part of the factored axial force, ko: 계수지속축력}
Mx: {unit: kN*m, symbol: M_ux, loads: [Mx], en: Factored moment about x, ko: x축 계수휨모멘트}
My: {unit: kN*m, symbol: M_uy, loads: [My], en: Factored moment about y, ko: y축 계수휨모멘트}
Mx_other: {unit: kN*m, symbol: "M_ux,o", loads: [Mx_other], en: Moment about x at the other end, ko: 반대쪽 단부의 x축 모멘트}
My_other: {unit: kN*m, symbol: "M_uy,o", loads: [My_other], en: Moment about y at the other end, ko: 반대쪽 단부의 y축 모멘트}
Mx_sway: {unit: kN*m, symbol: M_sx, en: Part of the moment about x from wind or earthquake, ko: 횡하중에 의한 x축 모멘트}
My_sway: {unit: kN*m, symbol: M_sy, en: Part of the moment about y from wind or earthquake, ko: 횡하중에 의한 y축 모멘트}
Mx_other_sway: {unit: kN*m, symbol: "M_sx,o", en: The same part about x at the other end, ko: 반대쪽 단부의 횡하중에 의한 x축 모멘트}
My_other_sway: {unit: kN*m, symbol: "M_sy,o", en: The same part about y at the other end, ko: 반대쪽 단부의 횡하중에 의한 y축 모멘트}
ray_scale: {symbol: lambda_n, en: Factor on the load that reaches the nominal strength, ko: 공칭강도에 도달하는 하중 배율}
Pn_ray: {unit: kN, symbol: P_n, en: Nominal axial strength on the ray, ko: 하중 방향의 공칭축강도}
Mnx: {unit: kN*m, en: Nominal moment strength about x on the ray, ko: 하중 방향의 x축 공칭휨강도}
Mny: {unit: kN*m, en: Nominal moment strength about y on the ray, ko: 하중 방향의 y축 공칭휨강도}
c_ray: {unit: mm, symbol: c, en: Depth of the neutral axis, ko: 중립축 깊이}
theta_ray: {unit: deg, symbol: theta, en: "Direction of the compressed side, from x", ko: x축에서 압축측 방향까지의 각도}
eps_ray: {symbol: eps_s, en: "Strain of the deepest bar, tension positive", ko: 최외단 철근의 변형률 (인장이 양)}
Mx_near: {unit: kN*m, symbol: "M_ux,n", loads: [Mx_near], en: "For a station between the ends, the moment about x at the first end", ko: 중간 위치에서 본 시작단의 x축 모멘트}
My_near: {unit: kN*m, symbol: "M_uy,n", loads: [My_near], en: "For a station between the ends, the moment about y at the first end", ko: 중간 위치에서 본 시작단의 y축 모멘트}
