quantities:
  s_aggregate:
    title: {en: Clear spacing that the aggregate needs, ko: 골재 크기에 따른 최소 순간격}
    symbol: s_agg
    unit: mm
  s_clear_min:
    title: {en: Least clear spacing, ko: 철근의 최소 순간격}
    symbol: s_clear,min
    unit: mm
  cover_interior:
    title: {en: Least cover indoors, ko: 옥내 부재의 최소 피복두께}
    symbol: c_interior
    unit: mm
  cover_min:
    title: {en: Least cover, ko: 최소 피복두께}
    symbol: c_min
    unit: mm
  rho_shrinkage:
    title: {en: Ratio of shrinkage and temperature steel, ko: 수축·온도철근비}
    symbol: rho_sh
  As_shrinkage:
    title: {en: Least shrinkage and temperature steel, ko: 최소 수축·온도철근량}
    symbol: A_s,sh
    unit: mm2
  s_plate_max:
    title: {en: Largest spacing of the main bars, ko: 주철근의 최대 간격}
    symbol: s_max
    unit: mm
  beam.s_compression_max:
    title: {en: Largest spacing of ties around compression bars, ko: 압축철근을 둘러싸는 스터럽의 최대 간격}
    symbol: s_tie,max
    unit: mm
