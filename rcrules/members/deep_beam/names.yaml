span: {unit: mm, symbol: l, en: Span between the bearings' centres, ko: 받침부 중심 간 경간}
longest_span: {unit: mm, symbol: l, key: span, en: Span between the bearings' centres, ko: 받침부 중심 간 경간}
lateral_support: {unit: mm, symbol: l_b, en: Distance between lateral supports, ko: 횡지지 간격}
shear_span: {unit: mm, symbol: a_v, en: Distance from the bearing to the nearest load, ko: 전단경간}
l_bearing: {unit: mm, symbol: l_p, en: Length of the bearing along the span, ko: 받침부의 경간 방향 길이}
l_overhang: {unit: mm, symbol: l_o, en: Length of the beam past the bearing, ko: 받침부 바깥으로 내민 길이}
A_bearing: {unit: mm2, symbol: A_R, en: Area of the bearing, ko: 받침부의 지압면적}
A_load: {unit: mm2, symbol: A_P, en: Area of the nearest load's bearing, ko: 가까운 하중의 지압면적}
A_side: {unit: mm2, symbol: A_vh, en: Area of one side bar on each face, ko: 양 측면 수평철근 한 쌍의 단면적}
s_side: {unit: mm, symbol: s_h, key: side, en: Spacing of the side bars, ko: 수평전단철근 간격}
hooked: {condition: true, en: The tie ends in standard hooks, ko: 타이 철근의 표준갈고리 유무}
may_be_hooked: {condition: true, en: Nothing says how the bars end, ko: 철근 단부 상세의 입력이 없는지 여부}
P_left: {unit: kN, symbol: "P_u,l", en: Factored load nearest the left bearing, ko: 왼쪽 받침부에 가까운 계수하중}
P_right: {unit: kN, symbol: "P_u,r", en: Factored load nearest the right bearing, ko: 오른쪽 받침부에 가까운 계수하중}
R_left: {unit: kN, symbol: "R_u,l", en: Factored reaction at the left, ko: 왼쪽 계수반력}
R_right: {unit: kN, symbol: "R_u,r", en: Factored reaction at the right, ko: 오른쪽 계수반력}
R_u: {unit: kN, symbol: R_u, en: Factored reaction, ko: 계수반력}
P_near: {unit: kN, symbol: P_u, en: Nearest factored load, ko: 가까운 계수하중}
M_span: {unit: kN*m, symbol: M_u, loads: [w], en: Greatest factored moment, ko: 최대 계수휨모멘트}
V_between: {unit: kN, symbol: "V_u,mid", en: Factored shear between the two loads, ko: 두 하중 사이의 계수전단력}
is_lifted: {condition: true, en: A load acts upward, ko: 상향 하중의 유무}
a_needed: {unit: mm, symbol: a_req, en: Least depth of the top nodes that holds, ko: 상부 절점의 소요 깊이}
fy_tie: {unit: MPa, symbol: "f_yd,m", en: Mean yield strength that counts for the tie, ko: 계산에 쓰는 타이 철근의 평균 항복강도}
F_node: {unit: kN, symbol: "F_u,n", en: Factored force on the node's bearing, ko: 절점영역 지압면의 계수력}
A_node: {unit: mm2, symbol: A_n, en: Area of the node's bearing, ko: 절점영역 지압면의 면적}
node_ties: {symbol: n_t, en: Ties that the node anchors, ko: 절점에 연결된 타이의 수}
M_spread: {unit: kN*m, symbol: "M_u,w", en: Greatest moment with the uniform load left spread, ko: 등분포하중을 그대로 둔 최대 계수휨모멘트}
R_spread: {unit: kN, symbol: "R_u,w", en: Reaction with the uniform load left spread, ko: 등분포하중을 그대로 둔 계수반력}
