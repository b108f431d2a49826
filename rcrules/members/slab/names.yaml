b: {unit: mm, en: Width of the strip, ko: 단위 폭}
long_span: {unit: mm, symbol: l_long, en: "The other span, if four sides are supported", ko: 4변 지지 슬래브의 장변 경간}
A_distribution: {unit: mm2, symbol: "A_s,dist", key: distribution, en: Area of the bars across the span, ko: 배력철근 단면적}
s_distribution: {unit: mm, symbol: s_dist, key: distribution, en: Spacing of the bars across the span, ko: 배력철근 간격}
is_stair: {condition: true, en: The slab is a stair, ko: 계단 여부}
stair_slope: {unit: deg, symbol: theta, en: Slope of the flight, ko: 계단의 경사각}
l_landings: {unit: mm, symbol: l_land, en: Length of both landings, ko: 양쪽 계단참 길이의 합}
wu_flight: {unit: kN/m, symbol: "w_u,f", en: The part of the factored load that only the flight has, ko: 계수하중 중 경사부에만 작용하는 부분}
M_stair: {unit: kN*m, symbol: "M_u,st", en: Factored moment of the stair, ko: 계단의 계수휨모멘트}
V_stair: {unit: kN, symbol: "V_u,st", en: Factored vertical shear of the stair, ko: 계단의 계수 연직전단력}
