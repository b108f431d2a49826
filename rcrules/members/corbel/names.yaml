h: {unit: mm, en: Depth at the column, ko: 기둥면에서의 깊이}
av: {unit: mm, symbol: a_v, en: Distance from the column's face to the load, ko: 전단경간}
h_tip: {unit: mm, symbol: h_tip, en: Depth at the bearing's outer edge, ko: 지압면 외측단의 깊이}
A_bearing: {unit: mm2, symbol: A_1, key: bearing, en: Area of the bearing, ko: 지압면적}
hoop_area: {unit: mm2, symbol: A_h1, key: stirrups, en: Area of the legs of one hoop, ko: 수평 스터럽 한 개의 단면적}
sliding: {condition: true, en: The bearing passes no tension, ko: 인장력을 피하는 장치의 유무}
P_as_live: {unit: kN, symbol: "P_u,L", en: "Factored axial force, with the tension under D and T factored as live load", ko: D와 T의 인장력을 활하중으로 본 계수축력}
is_lifted: {condition: true, en: A load acts upward, ko: 상향 하중의 유무}
