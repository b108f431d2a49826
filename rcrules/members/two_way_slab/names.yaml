l_short: {unit: mm, symbol: l_1, key: lx, en: Short clear span, ko: 단변 순경간}
l_long: {unit: mm, symbol: l_2, key: ly, en: Long clear span, ko: 장변 순경간}
ends_short: {symbol: n_1, en: Continuous ends of the short span, ko: 단변 경간의 연속단 수}
ends_long: {symbol: n_2, en: Continuous ends of the long span, ko: 장변 경간의 연속단 수}
on_walls: {condition: true, key: supported_by, en: The panel rests on walls, ko: 벽체 지지 여부}
b_beam: {unit: mm, symbol: b_b, key: supported_by, en: Width of the smallest beam, ko: 가장 작은 보의 폭}
h_beam: {unit: mm, symbol: h_b, key: supported_by, en: Depth of the smallest beam, ko: 가장 작은 보의 깊이}
has_uniform: {condition: true, en: The loads are uniform, ko: 등분포하중 입력 여부}
wu: {unit: kN/m, loads: [w], en: "Factored uniform load, positive downward", ko: 계수등분포하중 (하향이 양)}
wu_dead: {unit: kN/m, symbol: w_uD, en: The part of it that is dead load, ko: 계수등분포하중 중 고정하중}
