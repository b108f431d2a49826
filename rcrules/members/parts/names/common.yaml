# Names that formulas can use for any member type that has them.
# `key` is the project key to ask for when the value is missing; `loads` lists the forces that a name carries.
fck: {unit: MPa, en: Specified concrete strength, ko: 콘크리트 설계기준압축강도}
fy: {unit: MPa, en: Specified yield strength of the main bars, ko: 철근 설계기준항복강도}
fy_highest: {unit: MPa, symbol: "f_y,high", key: fy, en: Highest yield strength of the member's longitudinal bars, ko: 종방향 철근의 최고 설계기준항복강도}
fy_tension_max: {unit: MPa, symbol: "f_y,t", key: fy, en: Highest grade of the outer tension bars, ko: 인장철근의 최고 항복강도}
fy_mean: {unit: MPa, symbol: "f_y,m", key: fy, en: Mean grade of all the bars by area, ko: 전체 철근의 단면적 가중평균 항복강도}
f_yield_all: {unit: MPa, symbol: "f_yield,m", en: Mean greatest stress of all the bars, ko: 전체 철근의 평균 최대 응력}
fy_design_all: {unit: MPa, symbol: "f_yd,m", en: Mean yield strength that counts for all the bars, ko: 계산에 쓰는 전체 철근의 평균 항복강도}
fyt: {unit: MPa, en: Specified yield strength of the transverse bars, ko: 횡방향 철근 설계기준항복강도}
cover: {unit: mm, symbol: cover, en: Clear cover to the outermost steel, ko: 피복두께}
clear_cover: {unit: mm, symbol: c_provided, en: Clear cover to these bars, ko: 해당 철근의 피복두께}
exposure: {choices: [interior, weather, earth, underwater], en: Exposure, ko: 노출 조건}
class_EC: {symbol: EC, key: exposure_class, en: "Number of the class for carbonation, or 0", ko: 탄산화 노출등급의 숫자 (없으면 0)}
class_ES: {symbol: ES, key: exposure_class, en: "Number of the class for chlorides, or 0", ko: 염화물 노출등급의 숫자 (없으면 0)}
class_EF: {symbol: EF, key: exposure_class, en: "Number of the class for frost, or 0", ko: 동결융해 노출등급의 숫자 (없으면 0)}
class_EA: {symbol: EA, key: exposure_class, en: "Number of the class for sulphates, or 0", ko: 황산염 노출등급의 숫자 (없으면 0)}
aggregate: {unit: mm, symbol: d_agg, en: Largest aggregate size, ko: 굵은골재 최대치수}
concrete: {choices: [normal, sand_lightweight, lightweight], en: Kind of concrete, ko: 콘크리트 종류}
density: {unit: kg/m3, symbol: m_c, en: Density of the concrete, ko: 콘크리트 단위질량}
fsp: {unit: MPa, en: Splitting tensile strength, ko: 쪼갬인장강도}
fill_depth: {unit: mm, symbol: h_fill, en: Depth of fill above, ko: 토피 두께}
b: {unit: mm, en: Width, ko: 폭}
h: {unit: mm, en: Overall depth, ko: 전체 깊이}
bw: {unit: mm, en: Web width, ko: 복부 폭}
d: {unit: mm, en: Depth to the centroid of the tension bars, ko: 유효깊이}
db:
  unit: mm
  en: Diameter of the largest bar
  ko: 최대 철근지름
  missing: {en: "the bars' sizes are not given, only their area", ko: 철근 규격 없이 단면적만 입력되었습니다}
Pu: {unit: kN, loads: [P], en: "Factored axial force, positive in compression", ko: 계수축력 (압축이 양)}
form_width: {unit: mm, symbol: b_form, en: Least distance between the side forms, ko: 거푸집 양 측면 사이의 최소 거리}
epoxy: {condition: true, en: The bars are epoxy-coated, ko: 에폭시 도막 여부}
lap_class: {choices: [A, B], en: Class of tension lap, ko: 인장 겹침이음의 등급}
bar_cover: {unit: mm, symbol: c_bar, en: Least clear cover to the bars, ko: 철근의 최소 피복두께}
bar_gap: {unit: mm, symbol: s_gap, key: size, en: Least clear spacing of the bars, ko: 철근의 최소 순간격}
concrete_below: {unit: mm, symbol: h_below, en: Fresh concrete below horizontal bars, ko: 수평철근 아래의 콘크리트 두께}
A_across: {unit: mm2, symbol: A_tr, en: Area of the stirrups or ties that cross the bars, ko: 횡방향 철근 단면적}
s_across: {unit: mm, symbol: s_tr, key: stirrups, en: Their spacing, ko: 횡방향 철근 간격}
bar_count: {symbol: n_bars, key: size, en: Number of bars, ko: 철근 개수}
l_straight: {unit: mm, symbol: "l_d,prov", key: available.straight, en: Straight length available, ko: 확보된 직선 정착길이}
l_hook: {unit: mm, symbol: "l_dh,prov", key: available.hook, en: Length available for a hook, ko: 확보된 갈고리 정착길이}
l_compression: {unit: mm, symbol: "l_dc,prov", key: available.compression, en: Length available in compression, ko: 확보된 압축 정착길이}
l_lap: {unit: mm, symbol: "l_st,prov", key: available.lap, en: Length of the tension laps, ko: 인장 겹침이음길이 (배근)}
l_compression_lap: {unit: mm, symbol: "l_sc,prov", key: available.compression_lap, en: Length of the compression laps, ko: 압축 겹침이음길이 (배근)}
hook_cover: {unit: mm, symbol: c_hook, en: Cover beside and beyond a hook inside a base, ko: 기초판 안 갈고리의 측면 및 단부 피복두께}
hook_side_cover: {unit: mm, symbol: c_side, key: available.hook_side_cover, en: Cover normal to the plane of a hook, ko: 갈고리 평면에 수직인 측면 피복두께}
hook_tail_cover: {unit: mm, symbol: c_tail, key: available.hook_tail_cover, en: Cover beyond a hook, ko: 갈고리를 넘어선 부분의 피복두께}
lapped: {condition: true, en: The bars are lapped, ko: 겹침이음 여부}
is_idle: {condition: true, en: No load puts this face in tension, ko: 이 면에 인장을 일으키는 하중이 없음}
tie_ratio: {symbol: r_tie, key: ties, en: "Area of the tie legs over h·s, in the weaker direction", ko: 불리한 방향의 h·s에 대한 띠철근 유효단면적의 비}
frame: {choices: [ordinary, intermediate, special], en: Class of seismic system, ko: 내진 시스템의 종류}
role: {choices: [none, transfer, piloti, soft_storey, coupling], en: Role in an earthquake, ko: 내진 설계상의 역할}
seismic_bars: {condition: true, en: The main bars are of a seismic grade, ko: 주철근의 내진용 철근 여부}
has_seismic: {condition: true, en: The project has seismic data, ko: 내진 설계 조건의 입력 여부}
seismic_category: {choices: [A, B, C, D], key: seismic.category, en: Seismic design category, ko: 내진설계범주}
SDS: {symbol: S_DS, key: seismic.SDS, en: Design spectral acceleration at short periods, ko: 단주기 설계스펙트럼가속도}
omega_x: {symbol: "Omega_0,x", key: seismic.omega, en: Overstrength factor along x, ko: x 방향 시스템초과강도계수}
omega_y: {symbol: "Omega_0,y", key: seismic.omega, en: Overstrength factor along y, ko: y 방향 시스템초과강도계수}
is_orthogonal: {condition: true, en: The earthquake acts in both directions at once, ko: 직교 효과의 고려 여부}
overhangs: {condition: true, en: The member is a cantilever, ko: 캔틸레버 여부}
has_special_load: {condition: true, en: The member takes the special seismic load, ko: 특별지진하중 적용 부재 여부}
has_quake_case: {condition: true, en: The member has an earthquake load case, ko: 지진하중 케이스의 유무}
has_special_row: {condition: true, en: A ready combination holds the special load, ko: 특별지진하중을 포함한 하중조합의 입력 여부}
quake_row: {condition: true, en: The combination counts as one with earthquake, ko: 지진하중 조합 여부}
special_row: {condition: true, en: The combination is marked as holding the special load, ko: 특별지진하중 조합으로 표시되었는지 여부}
