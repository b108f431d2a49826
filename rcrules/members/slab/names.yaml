b: {unit: mm, en: Width of the strip, ko: 단위 폭}
long_span: {unit: mm, symbol: l_long, en: "The other span, if four sides are supported", ko: 4변 지지 슬래브의 장변 경간}
A_distribution: {unit: mm2, symbol: "A_s,dist", key: distribution, en: Area of the bars across the span, ko: 배력철근 단면적}
s_distribution: {unit: mm, symbol: s_dist, key: distribution, en: Spacing of the bars across the span, ko: 배력철근 간격}
