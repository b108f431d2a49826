quantities:
  V_doubled:
    title: {en: Shear with the earthquake counted twice, ko: 지진하중을 2배로 한 전단력}
    symbol: V_2E
    unit: kN
  V_frame:
    title: {en: Design shear of a frame member, ko: 골조 부재의 설계전단력}
    symbol: V_e
    unit: kN
  beam.V_hinges:
    title: {en: Shear with both ends at their nominal strength, ko: 양단이 공칭휨강도에 도달할 때의 전단력}
    unit: kN
    also: [column]
  s_hoops_beam:
    title: {en: Largest hoop spacing of a flexural frame member, ko: 휨부재의 최대 후프 간격}
    symbol: s_h,max
    unit: mm
  column.s_hoops_max:
    title: {en: Largest hoop spacing, ko: 최대 후프 간격}
    symbol: s_h,max
    unit: mm
  beam.l_hoops:
    title: {en: Length of the hoop zone at each end, ko: 양단의 후프 배치 구간}
    symbol: l_o
    unit: mm
    also: [column]
  beam.closed_spacing:
    title: {en: Spacing of the hoops, ko: 후프 간격}
    symbol: s_h
    unit: mm
  beam.Mn_frame_min:
    title: {en: Least nominal strength in a frame, ko: 골조 보의 최소 휨강도}
    symbol: M_n,min
    unit: kN*m
