# Pads that stand on soil.
allowable_bearing: {unit: kPa, symbol: q_a, en: Allowable bearing pressure, ko: 허용지지력}
ground: {choices: [hard_rock, soft_rock, weak_rock, gravel, gravel_with_sand, sand, sandy_clay, clay, silt, loam], en: Kind of ground, ko: 지반의 종류}
q_corner: {unit: kPa, en: Corner pressure with lift-off, ko: 들뜸을 고려한 모서리 반력}
q_middle: {unit: kPa, en: Pressure at the centre with lift-off, ko: 들뜸을 고려한 중심의 반력}
V_relief: {unit: kN, symbol: V_q, en: Net force of the soil that causes no punching, ko: 뚫림전단력에서 빼는 순 지반 반력}
M_inside_x: {unit: kN*m, symbol: "M_q,x", en: Moment about x of the soil inside the perimeter, ko: 위험단면 안 지반 반력의 x축 모멘트}
M_inside_y: {unit: kN*m, symbol: "M_q,y", en: Moment about y of the soil inside the perimeter, ko: 위험단면 안 지반 반력의 y축 모멘트}
