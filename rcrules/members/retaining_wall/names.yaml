b: {unit: mm, en: Length of the strip, ko: 단위 길이}
height: {unit: mm, symbol: H, en: Height from the underside of the base, ko: 저판 밑면부터의 높이}
base_thickness: {unit: mm, symbol: t_base, en: Thickness of the base, ko: 저판 두께}
toe: {unit: mm, symbol: l_toe, en: Length of the toe, ko: 앞굽 길이}
heel: {unit: mm, symbol: l_heel, en: Length of the heel, ko: 뒷굽 길이}
t_bottom: {unit: mm, symbol: t_1, en: Thickness of the stem at its bottom, ko: 전면벽 하단 두께}
t_top: {unit: mm, symbol: t_2, en: Thickness of the stem at its top, ko: 전면벽 상단 두께}
batter: {choices: [front, back], en: The stem's sloping face, ko: 전면벽의 경사면}
unit_weight: {unit: kN/m3, symbol: gamma_c, en: Unit weight of the concrete, ko: 콘크리트의 단위중량}
soil_weight: {unit: kN/m3, symbol: gamma_s, en: Unit weight of the soil, ko: 흙의 단위중량}
friction_angle: {unit: deg, symbol: phi_s, en: Angle of internal friction, ko: 내부마찰각}
base_friction: {symbol: mu, en: Coefficient of friction under the base, ko: 저판 밑면의 마찰계수}
cohesion: {unit: kPa, symbol: c_s, en: Cohesion, ko: 점착력}
poisson: {symbol: nu, en: Poisson's ratio of the soil, ko: 흙의 포아송비}
surcharge: {unit: kPa, symbol: q_s, en: Load on the backfill, ko: 상재하중}
allowable_bearing: {unit: kPa, symbol: q_a, en: Allowable bearing pressure, ko: 허용지지력}
earth_pressure: {choices: [active, at_rest], en: State of the backfill, ko: 토압의 종류}
passive_depth: {unit: mm, symbol: h_p, en: Depth of the soil in front that resists, ko: 수동토압을 고려하는 깊이}
is_gravity: {condition: true, en: It is a gravity wall, ko: 중력식 옹벽 여부}
element: {choices: [stem, heel, toe, key], en: Part of the wall, ko: 옹벽의 부위}
Pu: {unit: kN, en: "Axial force, which is neglected", ko: 축력 (무시)}
as_horizontal: {unit: mm2/mm, symbol: a_sh, key: bars.horizontal, en: Horizontal steel of both faces for each unit of height, ko: 양면 수평철근의 단위 높이당 단면적}
s_h: {unit: mm, key: bars.horizontal, en: Spacing of the horizontal bars, ko: 수평철근 간격}
db_h: {unit: mm, symbol: d_bh, key: bars.horizontal, en: Diameter of the horizontal bars, ko: 수평철근 지름}
factor_D: {symbol: gamma_D, en: Load factor on the concrete's weight, ko: 자중의 하중계수}
factor_L: {symbol: gamma_L, en: Load factor on the surcharge's weight, ko: 상재하중의 하중계수}
factor_Hh: {symbol: gamma_Hh, en: Load factor on lateral pressure, ko: 수평토압의 하중계수}
factor_Hv: {symbol: gamma_Hv, en: Load factor on the soil's weight, ko: 연직토압의 하중계수}
may_be_hooked: {condition: true, en: Nothing says how the bars end, ko: 철근 단부 상세의 입력이 없는지 여부}
embedded: {unit: mm, symbol: l_e, en: Length that the member's shape leaves the bars, ko: 부재 형상으로 확보되는 묻힘길이}
water_height: {unit: mm, symbol: "h_w,max", en: Highest water table above the underside, ko: 밑면부터의 최고 지하수위}
water_level: {unit: mm, symbol: h_w, en: Water behind the wall in the case that is tried, ko: 검토하는 경우의 배면 수위}
saturated_weight: {unit: kN/m3, symbol: gamma_sat, en: Unit weight of the soil under water, ko: 흙의 포화단위중량}
slope: {unit: deg, symbol: beta, key: backfill_slope, en: Slope of the backfill, ko: 배면 경사각}
key_depth: {unit: mm, symbol: h_k, key: shear_key, en: Depth of the shear key, ko: 활동방지벽의 깊이}
kh: {symbol: k_h, en: Horizontal seismic coefficient, ko: 수평지진계수}
factor_E: {symbol: gamma_E, en: Load factor on the earthquake, ko: 지진하중의 하중계수}
