has_flange: {condition: true, en: The beam has a flange, ko: 플랜지 유무}
hf: {unit: mm, en: Flange thickness, ko: 플랜지 두께}
flange_width: {unit: mm, symbol: b_given, key: flange.width, en: Flange width as given, ko: 입력한 플랜지 폭}
flange_spacing: {unit: mm, symbol: s_beam, key: flange.spacing, en: Centre spacing of the beams, ko: 보 중심 간격}
flange_sides: {symbol: n_sides, en: Sides with a flange, ko: 플랜지가 있는 변의 수}
flange_isolated: {condition: true, en: The flange is not part of a slab, ko: 독립 T형보 여부}
hollow_wall: {unit: mm, symbol: t, en: Wall thickness of a hollow section, ko: 속빈 단면의 벽 두께}
lateral_support: {unit: mm, symbol: l_b, en: Distance between lateral supports, ko: 횡지지 간격}
stiff_columns: {condition: true, en: The columns are much stiffer than the beam, ko: 기둥 강성이 보보다 충분히 큰지 여부}
torsion: {choices: [equilibrium, compatibility], en: Kind of torsion, ko: 비틀림의 종류}
redistribution: {unit: "%", symbol: r_M, en: Moment redistribution, ko: 모멘트 재분배율}
closed_stirrups: {condition: true, en: The stirrups are closed, ko: 폐쇄스터럽 여부}
legs: {symbol: n_legs, en: Legs of a stirrup, ko: 스터럽 가닥 수}
layer_count: {symbol: n_layers, en: Layers of bars on the face, ko: 철근 단 수}
layer_clear:
  unit: mm
  symbol: s_layers
  en: Least clear distance between layers
  ko: 상하 철근의 최소 순간격
  missing: &by_area {en: "the bars' number and sizes are not given, only their area", ko: 철근 개수와 규격 없이 단면적만 입력되었습니다}
bar_count: {symbol: n_bars, missing: *by_area, en: Bars in the outermost layer, ko: 최외단 철근 개수}
corner_bars: {symbol: n_corner, missing: *by_area, en: Stirrup corners that hold a bar, ko: 철근이 있는 스터럽 모서리 수}
s_perimeter: {unit: mm, symbol: s_l, missing: *by_area, en: Widest spacing of bars around the stirrup, ko: 둘레를 따른 종방향 철근의 최대 간격}
A_side: {unit: mm2, en: Area of the bars on both side faces, ko: 양 측면 철근 단면적}
s_side: {unit: mm, en: Spacing of bars along a side face, ko: 측면 철근 간격}
Mu_minor: {unit: kN*m, symbol: M_uy, loads: [My], en: Factored moment about the vertical axis, ko: 약축 계수휨모멘트}
Vu_minor: {unit: kN, symbol: V_ux, loads: [Vx], en: Factored horizontal shear, ko: 약축 계수전단력}
flange_span: {unit: mm, symbol: l, key: span, en: Span for the flange width, ko: 유효폭 계산 경간}
V: {unit: kN, symbol: "V_u,s", en: Factored shear with its sign, ko: 부호를 포함한 계수전단력}
Mn_joint_max: {unit: kN*m, symbol: "M_n,max", en: Greatest nominal strength at a joint, ko: 접합면의 최대 공칭휨강도}
Mn_opposite: {unit: kN*m, symbol: "M_n,opp", en: Nominal strength of this section the other way, ko: 이 단면의 반대 방향 공칭휨강도}
Mn_sway: {unit: kN*m, symbol: "Sigma M_n", en: Greatest hogging plus greatest sagging strength at the joints, ko: 접합면의 최대 부휨강도와 최대 정휨강도의 합}
Mpr: {unit: kN*m, symbol: M_pr, en: Probable moment strength, ko: 예상휨강도}
Mpr_hogging: {unit: kN*m, symbol: "M_pr,neg", en: Greatest probable hogging strength of the ends, ko: 단부의 최대 예상 부휨강도}
Mpr_sagging: {unit: kN*m, symbol: "M_pr,pos", en: Greatest probable sagging strength of the ends, ko: 단부의 최대 예상 정휨강도}
V_gravity_greatest: {unit: kN, symbol: "V_g,max", en: Greatest shear without the earthquake's part, ko: 지진하중 성분을 뺀 최대 전단력}
Vu_greatest: {unit: kN, symbol: "V_u,max", en: Greatest shear of the combinations with earthquake, ko: 지진하중 조합의 최대 전단력}
d_other: {unit: mm, symbol: d_opp, en: Effective depth with the other face in tension, ko: 반대쪽 면이 인장일 때의 유효깊이}
bars_in_face: {symbol: n_bars, missing: *by_area, en: Bars in all layers of the face, ko: 이 면의 전체 철근 개수}
face_bars: {symbol: n_face, missing: *by_area, en: Bars along the face, ko: 한 면의 철근 개수}
face_gap: {unit: mm, symbol: s_face, en: Clear spacing of those bars, ko: 그 철근의 순간격}
legs_given: {condition: true, en: The number of legs is known, ko: 스터럽 가닥 수의 입력 여부}
stirrups_vary: {condition: true, en: The stirrups differ between the sections, ko: 단면별 스터럽의 차이 유무}
P_quake: {unit: kN, symbol: P_E, en: The part of the axial force that is due to earthquake, ko: 지진하중에 의한 축력}
l_end_zone: {unit: mm, symbol: "l_o,prov", key: end_length, en: Length over which the end stirrups run, ko: 단부 스터럽의 배치 길이}
fy_side: {unit: MPa, symbol: "f_y,side", key: fy, en: Lowest grade of the side bars, ko: 측면 철근의 최저 항복강도}
fy_comp: {unit: MPa, symbol: "f_y'", key: fy, en: Lowest grade of the bars at the other face, ko: 압축철근의 최저 항복강도}
db_comp: {unit: mm, symbol: "d_b'", missing: *by_area, en: Diameter of the largest bar at the other face, ko: 압축철근의 최대 지름}
db_comp_least: {unit: mm, symbol: "d_b',min", missing: *by_area, en: Diameter of the smallest bar at the other face, ko: 압축철근의 최소 지름}
c_untied: {unit: mm, symbol: c_0, en: Neutral-axis depth without the compression bars, ko: 압축철근을 제외한 중립축 깊이}
Mn_untied: {unit: kN*m, symbol: "M_n,single", en: Nominal strength without the compression bars, ko: 압축철근을 제외한 공칭휨강도}
reverses_at_support: {condition: true, en: The moment at a support with open stirrups changes sign, ko: 개방형 스터럽을 쓴 받침부의 모멘트 반전 여부}
A_diagonal: {unit: mm2, symbol: A_vd, key: diagonal, en: Area of one group of diagonal bars, ko: 대각선 다발철근 하나의 단면적}
diagonal_angle: {unit: deg, symbol: alpha_d, key: diagonal, en: Angle of the diagonal bars to the axis, ko: 대각선 철근의 경사각}
diagonal_count: {symbol: n_d, key: diagonal, en: Bars in one diagonal group, ko: 대각선 다발철근의 철근 개수}
db_diagonal: {unit: mm, symbol: d_bd, key: diagonal, en: Diameter of the smallest diagonal bar, ko: 가장 가는 대각선 철근의 지름}
fy_diagonal: {unit: MPa, symbol: "f_y,d", key: diagonal, en: Lowest grade of the diagonal bars, ko: 대각선 철근의 최저 항복강도}
diagonal_fits: {condition: true, key: span, en: The diagonal bars suit the clear span, ko: 대각선 철근이 순경간에 맞는지 여부}
cross_legs: {symbol: n_x, key: stirrups, en: Horizontal legs of a stirrup, ko: 스터럽의 수평 가닥 수}
is_across: {condition: true, en: The hoop legs are the horizontal ones, ko: 후프의 수평 가닥인지 여부}
