# Names that formulas can use for any member type that has them.
# `key` is the project key to ask for when the value is missing; `loads` lists the forces that a name carries.
fck: {unit: MPa, en: Specified concrete strength, ko: 콘크리트 설계기준압축강도}
fy: {unit: MPa, en: Specified yield strength of the main bars, ko: 철근 설계기준항복강도}
fyt: {unit: MPa, en: Specified yield strength of the transverse bars, ko: 횡방향 철근 설계기준항복강도}
cover: {unit: mm, symbol: cover, en: Clear cover to the outermost steel, ko: 피복두께}
clear_cover: {unit: mm, symbol: c_provided, en: Clear cover to these bars, ko: 해당 철근의 피복두께}
exposure: {choices: [interior, weather, earth, underwater], en: Exposure, ko: 노출 조건}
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
