d_pile: {unit: mm, en: Pile diameter, ko: 말뚝 지름}
pile_kind: {choices: [precast, cast_in_place, steel], key: piles.kind, en: Kind of pile, ko: 말뚝의 종류}
pile_capacity: {unit: kN, symbol: R_a, key: piles.capacity, en: Allowable load on a pile, ko: 말뚝의 허용지지력}
uplift_capacity: {unit: kN, symbol: R_at, en: Allowable pull on a pile, ko: 말뚝의 허용인발력}
pile_count: {symbol: n_pile, en: Number of piles, ko: 말뚝 개수}
s_pile: {unit: mm, en: Least centre spacing of the piles, ko: 말뚝의 최소 중심 간격}
edge_x: {unit: mm, symbol: a_x, en: Least distance from a pile's centre to an edge along x, ko: x 방향의 최소 연단거리}
edge_y: {unit: mm, symbol: a_y, en: Least distance from a pile's centre to an edge along y, ko: y 방향의 최소 연단거리}
farthest_pile: {unit: mm, symbol: r_max, en: Distance from the column to the farthest pile, ko: 기둥 중심에서 가장 먼 말뚝까지 거리}
R_max: {unit: kN, en: Greatest pile reaction, ko: 최대 말뚝 반력}
R_min: {unit: kN, en: Least pile reaction, ko: 최소 말뚝 반력}
V_piles_around: {unit: kN, symbol: Sigma R_o, en: Reactions outside the punching perimeter, ko: 뚫림전단 위험단면 밖의 말뚝 반력}
M_piles: {unit: kN*m, symbol: M_R, en: Moment of the reactions at the column's face, ko: 기둥면에 대한 말뚝 반력의 모멘트}
V_piles: {unit: kN, symbol: Sigma R, en: Reactions beyond the shear section, ko: 전단 위험단면 밖의 말뚝 반력}
uplift_is_given: {condition: true, en: The allowable pull is given, ko: 허용인발력의 입력 여부}
tie_beams: {condition: true, en: Beams hold the moment that the piles cannot, ko: 지중보의 모멘트 부담 여부}
column_share: {symbol: r_c, en: Share of the column inside the pile's perimeter, ko: 말뚝 위험단면 안에 드는 기둥 단면의 비}
M_cross: {unit: kN*m, symbol: M_tie, en: Moment that the piles cannot hold, ko: 말뚝이 저항하지 못하는 모멘트}
M_cross_max: {unit: kN*m, symbol: "M_tie,max", en: Its greatest value in any combination, ko: 전체 하중조합에서의 최댓값}
R_beyond: {unit: kN, symbol: Sigma R_f, en: Reactions beyond the column's face, ko: 기둥면 밖의 말뚝 반력}
M_held_x: {unit: kN*m, symbol: "M_R,x", en: Moment about x that the piles hold, ko: 말뚝이 저항하는 x축 모멘트}
M_held_y: {unit: kN*m, symbol: "M_R,y", en: Moment about y that the piles hold, ko: 말뚝이 저항하는 y축 모멘트}
M_pulled: {unit: kN*m, symbol: "M_R,in", en: Greatest hogging moment of the reactions over an inner pile, ko: 안쪽 말뚝 위치에서 말뚝 반력에 의한 최대 부모멘트}
l_pulled: {unit: mm, symbol: a_in, en: Projection beyond that pile, ko: 그 말뚝 밖의 내민 길이}
M_inside_x: {unit: kN*m, symbol: "M_in,x", en: Moment about x of the reactions inside the perimeter, ko: 위험단면 안 말뚝 반력의 x축 모멘트}
M_inside_y: {unit: kN*m, symbol: "M_in,y", en: Moment about y of the reactions inside the perimeter, ko: 위험단면 안 말뚝 반력의 y축 모멘트}
l_round_pile: {unit: mm, symbol: "b_o,p", en: Least perimeter round the pile within the outline, ko: 외곽선 안에서 말뚝 주위의 최소 위험단면 둘레}
pile_edges: {symbol: n_edge, en: Edges that this perimeter runs to, ko: 그 위험단면이 닿는 변의 수}
share_developed: {symbol: r_dev, en: Share of the bars that is developed on both sides, ko: 단면 양쪽에 정착된 철근의 비}
hooked: {condition: true, en: The bars end in hooks, ko: 갈고리 정착 여부}
node_ties: {symbol: n_tie, en: Directions of the ties at a pile, ko: 말뚝 위 절점에 정착되는 타이의 방향 수}
has_struts: {condition: true, en: A pile lies outside the column, ko: 기둥 밖에 말뚝이 있는지 여부}
a_needed: {unit: mm, symbol: a_req, en: Depth that the top nodes need, ko: 상부 절점의 소요 깊이}
a_node: {unit: mm, symbol: a, en: Depth of the top nodes, ko: 상부 절점의 깊이}
R_strut: {unit: kN, symbol: R, en: Reaction under the most stressed strut, ko: 응력이 가장 큰 스트럿의 말뚝 반력}
run_strut: {unit: mm, symbol: r, en: Run of that strut, ko: 그 스트럿의 수평거리}
M_tied: {unit: kN*m, symbol: Sigma R r, en: Sum of reaction times run on this side, ko: 이 쪽 말뚝의 반력과 수평거리의 곱의 합}
b_tie: {unit: mm, symbol: b_tie, en: Width of the bars that count in the tie, ko: 타이로 보는 철근의 배치 폭}
l_tie_available: {unit: mm, symbol: l_avail, en: From the inner edge of the outermost pile to the end of the bars, ko: 가장 바깥 말뚝의 안쪽 면에서 철근 끝까지의 길이}
