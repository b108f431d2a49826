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
