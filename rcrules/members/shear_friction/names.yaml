b: {unit: mm, en: Width of the plane, ko: 전단면의 폭}
h: {unit: mm, en: Length of the plane, ko: 전단면의 길이}
Avf: {unit: mm2, symbol: A_vf, en: Area of the bars that cross the plane, ko: 전단마찰철근 단면적}
fy_crossing: {unit: MPa, symbol: "f_yf,m", en: Mean yield strength that counts for these bars, ko: 계산에 쓰는 전단마찰철근의 평균 항복강도}
angle: {unit: deg, symbol: alpha_f, en: Angle of the bars to the plane, ko: 전단마찰철근과 전단면 사이의 각}
is_inclined: {condition: true, en: The bars are inclined to the plane, ko: 경사철근 여부}
shear_reverses: {condition: true, en: The shear acts in both senses, ko: 전단력 방향의 반전 여부}
permanent_compression: {unit: kN, symbol: N_c, en: Least compression that always acts across the plane, ko: 전단면에 영구적으로 작용하는 최소 압축력}
