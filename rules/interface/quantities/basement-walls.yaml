quantities:
  basement_wall.factor_static:
    title: {en: Load factor on the static pressure, ko: 정적 횡압의 하중계수}
    symbol: gamma_H
  basement_wall.factor_quake:
    title: {en: Load factor on the seismic pressure, ko: 지진토압의 하중계수}
    symbol: gamma_E
