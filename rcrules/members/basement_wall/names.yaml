b: {unit: mm, en: Width of the strip, ko: 단위 폭}
h: {unit: mm, en: Thickness, ko: 두께}
height: {unit: mm, symbol: l_s, en: Height of the storey, ko: 층고}
base_depth: {unit: mm, symbol: H_base, en: Depth of the base below the ground, ko: 지표면에서 벽체 하단까지의 깊이}
friction_angle: {unit: deg, symbol: phi_s, key: soil.friction_angle, en: Friction angle of the soil, ko: 흙의 내부마찰각}
k0_given: {symbol: "K_0,given", key: soil.k0, en: Coefficient of pressure at rest as given, ko: 입력한 정지토압계수}
has_seismic_pressure: {condition: true, en: A seismic earth pressure is given, ko: 지진토압 입력 여부}
factor_Hh: {symbol: gamma_Hh, en: Greatest load factor on lateral pressure, ko: 횡압의 최대 하중계수}
with_quake: {condition: true, en: The seismic earth pressure acts, ko: 지진토압 작용 여부}
is_wet: {condition: true, en: The water is at its highest, ko: 최고 지하수위 적용 여부}
at_base: {condition: true, en: This end is the base of the wall, ko: 벽체 최하단 여부}
M_strip: {unit: kN*m, symbol: M_u, en: Factored moment, ko: 계수휨모멘트}
Vu: {unit: kN, en: Factored shear, ko: 계수전단력}
M_service: {unit: kN*m, symbol: M_s, en: Moment of the unfactored static pressure, ko: 사용하중 상태의 휨모멘트}
As_stretched: {unit: mm2, symbol: "A_s,V", en: Area of the bars in tension at the section for shear, ko: 전단 위험단면의 인장철근 단면적}
as_vertical: {unit: mm2/mm, symbol: a_sv, key: inner, en: Vertical steel of both faces for each unit of length, ko: 양면 수직철근의 단위 길이당 단면적}
as_horizontal: {unit: mm2/mm, symbol: a_sh, key: horizontal, en: Horizontal steel of both faces for each unit of height, ko: 양면 수평철근의 단위 높이당 단면적}
s_v: {unit: mm, key: inner, en: Greatest spacing of the vertical bars, ko: 수직철근 최대 간격}
s_h: {unit: mm, key: horizontal, en: Spacing of the horizontal bars, ko: 수평철근 간격}
db_v: {unit: mm, symbol: d_bv, key: inner, en: Diameter of the vertical bars, ko: 수직철근 지름}
db_h: {unit: mm, symbol: d_bh, key: horizontal, en: Diameter of the horizontal bars, ko: 수평철근 지름}
