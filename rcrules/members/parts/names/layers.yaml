# A slab with two layers of bars at each face.
b: {unit: mm, en: Width of the strip, ko: 설계대의 폭}
Pu: {unit: kN, en: Axial force in the plane of the slab, ko: 슬래브의 면내 축력}
M_strip: {unit: kN*m, symbol: "M_u,strip", key: M, en: Factored moment from the analysis, ko: 해석에 의한 계수휨모멘트}
V_strip: {unit: kN, symbol: "V_u,strip", key: V, en: Factored shear from the analysis, ko: 해석에 의한 계수전단력}
from_strip: {condition: true, en: The forces are those of an analysed strip, ko: 해석한 설계대의 부재력인지 여부}
has_own_bars: {condition: true, en: The bars are given here, ko: 철근이 이 위치에 입력되었는지 여부}
in_tension: {condition: true, en: A moment puts this layer in tension, ko: 이 철근에 인장이 작용하는지 여부}
has_forces: {condition: true, en: Forces act on this layer, ko: 이 철근에 작용하는 부재력의 유무}
lacks_forces: {condition: true, en: No force describes this part of the slab, ko: 이 부분의 부재력 누락 여부}
lacks_load_case: {condition: true, en: A part of the slab lacks a gravity load case, ko: 일부 위치의 연직하중 케이스 누락 여부}
along_outer: {condition: true, en: The bars are the outer layer, ko: 바깥 단 철근 여부}
q_live: {unit: kPa, symbol: q_L, en: Live load per floor area, ko: 바닥 단위면적당 활하중}
live_accompanies: {condition: true, en: "The live load meets a roof, wind or earthquake load", ko: 활하중이 다른 변동하중과 함께 작용하는지 여부}
