# The exposure classes F, S, W and C, which every member type has.
class_F: {symbol: F, key: exposure_class, en: "Number of the class F, for frost, or 0", ko: 동결융해 노출등급 F의 숫자 (없으면 0)}
class_S: {symbol: S, key: exposure_class, en: "Number of the class S, for sulfates, or 0", ko: 황산염 노출등급 S의 숫자 (없으면 0)}
class_W: {symbol: W, key: exposure_class, en: "Number of the class W, for water, or 0", ko: 물 노출등급 W의 숫자 (없으면 0)}
class_C: {symbol: C, key: exposure_class, en: "Number of the class C, for corrosion, or 0", ko: 철근 부식 노출등급 C의 숫자 (없으면 0)}
