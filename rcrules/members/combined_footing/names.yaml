x_1: {unit: mm, en: Place of the first column, ko: 첫째 기둥의 위치}
x_2: {unit: mm, en: Place of the second column, ko: 둘째 기둥의 위치}
P_1: {unit: kN, loads: [P1], key: columns, en: Axial force of the first column, ko: 첫째 기둥의 축력}
P_2: {unit: kN, loads: [P2], key: columns, en: Axial force of the second column, ko: 둘째 기둥의 축력}
Mx_1: {unit: kN*m, symbol: M_x1, loads: [Mx1, Vy1], en: "Moment of the first column about x, at the base", ko: 기초 밑면에서 첫째 기둥의 x축 모멘트}
Mx_2: {unit: kN*m, symbol: M_x2, loads: [Mx2, Vy2], en: "Moment of the second column about x, at the base", ko: 기초 밑면에서 둘째 기둥의 x축 모멘트}
My_1: {unit: kN*m, symbol: M_y1, loads: [My1, Vx1], en: "Moment of the first column about y, at the base", ko: 기초 밑면에서 첫째 기둥의 y축 모멘트}
My_2: {unit: kN*m, symbol: M_y2, loads: [My2, Vx2], en: "Moment of the second column about y, at the base", ko: 기초 밑면에서 둘째 기둥의 y축 모멘트}
is_band: {condition: true, en: The section is the band under one column, ko: 한 기둥 아래의 유효폭인지 여부}
perimeters_overlap: {condition: true, en: The two punching perimeters overlap, ko: 두 위험단면이 겹치는지 여부}
M_face: {unit: kN*m, symbol: M_f, en: Sagging moment at the column's face, ko: 기둥면의 정모멘트}
M_cut: {unit: kN*m, symbol: M_V, en: Sagging moment at the section for shear, ko: 전단 위험단면의 정모멘트}
V_cut: {unit: kN, symbol: V_d, en: Shear at that section, ko: 전단 위험단면의 전단력}
M_peak: {unit: kN*m, symbol: M_neg, en: Greatest hogging moment clear of the columns, ko: 기둥 밖의 최대 부모멘트}
