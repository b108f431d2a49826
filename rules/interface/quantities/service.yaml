quantities:
  fs:
    title: {en: Bar stress under service load, ko: 사용하중 상태의 철근 응력}
    unit: MPa
  beam.M_service_least:
    title: {en: Least plausible service moment, ko: 가능한 최소 사용하중 모멘트}
    symbol: M_s,min
    unit: kN*m
    also: [slab]
  fs_skin:
    title: {en: Bar stress that spaces the skin bars, ko: 표피철근 간격을 정하는 철근 응력}
    symbol: f_s,skin
    unit: MPa
  s_crack:
    title: {en: Largest bar spacing for crack control, ko: 균열 제어를 위한 철근의 최대 간격}
    unit: mm
  s_skin:
    title: {en: Largest spacing of skin bars, ko: 표피철근의 최대 간격}
    unit: mm
  xi_months:
    title: {en: Time factor after some months, ko: 재하 기간에 따른 시간경과계수}
    symbol: xi_t
  beam.depth_divisor:
    title: {en: Span over least depth, ko: 최소 두께에 대한 경간의 비}
    symbol: k_h
  slab.depth_divisor:
    title: {en: Span over least thickness, ko: 최소 두께에 대한 경간의 비}
    symbol: k_h
  k_fy:
    title: {en: Correction of the least depth for the bars' grade, ko: 항복강도에 따른 최소 두께 보정}
  k_density:
    title: {en: Correction of the least depth for lightweight concrete, ko: 경량콘크리트의 최소 두께 보정}
  fr:
    title: {en: Modulus of rupture, ko: 콘크리트의 파괴계수}
    unit: MPa
  Ie_dead_span:
    title: {en: Effective second moment in the span under dead load, ko: 고정하중에 대한 경간 내 유효단면2차모멘트}
    symbol: I_e,D,span
    unit: mm4
  Ie_total_span:
    title: {en: Effective second moment in the span under dead and live load, ko: 전체 사용하중에 대한 경간 내 유효단면2차모멘트}
    symbol: I_e,span
    unit: mm4
  Ie_dead_end:
    title: {en: Effective second moment at the support under dead load, ko: 고정하중에 대한 받침부 유효단면2차모멘트}
    symbol: I_e,D,end
    unit: mm4
  Ie_total_end:
    title: {en: Effective second moment at the support under dead and live load, ko: 전체 사용하중에 대한 받침부 유효단면2차모멘트}
    symbol: I_e,end
    unit: mm4
  Ie_dead:
    title: {en: Effective second moment under dead load, ko: 고정하중에 대한 유효단면2차모멘트}
    symbol: I_e,D
    unit: mm4
  Ie_total:
    title: {en: Effective second moment under dead and live load, ko: 전체 사용하중에 대한 유효단면2차모멘트}
    symbol: I_e
    unit: mm4
  xi:
    title: {en: Time factor, ko: 시간경과계수}
  lambda_delta:
    title: {en: Long-term deflection factor, ko: 장기처짐 계수}
    symbol: lambda_Delta
  delta_max:
    title: {en: Greatest deflection, ko: 최대 허용처짐}
    symbol: Delta_max
    unit: mm
