M_soil_lifted: {unit: kN*m, symbol: "M_q,lift", en: Moment of the soil at the column's face with lift-off, ko: 들뜸을 고려한 기둥면의 지반 반력 모멘트}
V_soil_lifted: {unit: kN, symbol: "V_q,lift", en: Force of the soil beyond the shear section with lift-off, ko: 들뜸을 고려한 위험단면 밖의 지반 반력}
M_light_lifted: {unit: kN*m, symbol: "M_q,light", en: The same moment on the side that lifts, ko: 들뜨는 쪽의 지반 반력 모멘트}
V_light_lifted: {unit: kN, symbol: "V_q,light", en: The same force on the side that lifts, ko: 들뜨는 쪽의 위험단면 밖 지반 반력}
