# A section that bends about one axis, with one face in tension.
As: {unit: mm2, en: Area of the tension bars, ko: 인장철근 단면적}
As_comp: {unit: mm2, symbol: "A_s'", en: Area of the bars at the other face, ko: 압축철근 단면적}
fy_tension_mean: {unit: MPa, symbol: "f_y,tm", key: fy, en: Mean grade of the tension bars by area, ko: 인장철근의 단면적 가중평균 항복강도}
fy_comp_mean: {unit: MPa, symbol: "f_y,cm", key: fy, en: Mean grade of the bars at the other face, ko: 압축철근의 단면적 가중평균 항복강도}
f_yield_tension: {unit: MPa, symbol: "f_yield,t", en: Mean greatest stress of the tension bars, ko: 인장철근의 평균 최대 응력}
f_yield_comp: {unit: MPa, symbol: "f_yield,c", en: Mean greatest stress of the bars at the other face, ko: 압축철근의 평균 최대 응력}
dt: {unit: mm, en: Depth to the outermost tension bars, ko: 최외단 인장철근 깊이}
top_in_tension: {condition: true, en: The top face is in tension, ko: 상부 인장 여부}
cc: {unit: mm, key: bars, en: Clear cover to the tension bars, ko: 인장철근의 피복두께}
s_bar:
  unit: mm
  en: Centre spacing of the outermost tension bars
  ko: 최외단 인장철근 중심 간격
  missing: &by_area {en: "the bars' number and sizes are not given, only their area", ko: 철근 개수와 규격 없이 단면적만 입력되었습니다}
s_clear: {unit: mm, missing: *by_area, en: Least clear spacing of the bars in a layer, ko: 철근의 최소 순간격}
c: {unit: mm, en: Depth of the neutral axis, ko: 중립축 깊이}
Mn0: {unit: kN*m, symbol: M_n0, en: Nominal moment strength with no axial force, ko: 축력이 없을 때의 공칭휨강도}
c_axial: {unit: mm, symbol: c_P, en: Depth of the neutral axis with the axial force, ko: 축력을 고려한 중립축 깊이}
Mn_axial: {unit: kN*m, symbol: "M_n,P", en: Nominal moment strength with the axial force, ko: 축력을 고려한 공칭휨강도}
Mn_reverse: {unit: kN*m, symbol: "M_n,rev", en: The same strength in the opposite sense, ko: 반대 방향의 공칭휨강도}
c_cracked: {unit: mm, symbol: c_cr, en: Neutral-axis depth of the cracked section, ko: 균열단면 중립축 깊이}
Icr: {unit: mm4, en: Second moment of the cracked section, ko: 균열단면2차모멘트}
d_comp: {unit: mm, symbol: "d'", en: Depth to the bars at the other face, ko: 압축철근 깊이}
