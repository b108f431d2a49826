# A member that spans between supports.
span: {unit: mm, symbol: l, en: Span, ko: 경간}
longest_span: {unit: mm, symbol: l_max, key: span, en: Longest span, ko: 최대 경간}
ln: {unit: mm, key: span, en: Clear span, ko: 순경간}
clear_span: {unit: mm, symbol: "l_n,given", en: Clear span as given, ko: 입력한 순경간}
support: {choices: &supports [simple, one_end_continuous, both_ends_continuous, cantilever], en: Support, ko: 지지 조건}
end_support: {choices: [unrestrained, spandrel, column], en: Support at the discontinuous end, ko: 불연속단의 받침부}
span_count: {symbol: n_span, key: spans, en: Number of spans, ko: 경간 수}
span_mismatch: {symbol: r_span, en: "Greatest difference of neighbouring spans, over the shorter", ko: 인접 경간 차이의 비}
shear_at_face: {condition: true, en: Shear is taken at the face of the support, ko: 받침부 면의 전단력 사용 여부}
deflection_limit: {choices: [floor, roof, sensitive, tolerant], en: What the member carries, ko: 처짐 한계의 구분}
sustained_live: {symbol: k_sus, en: Share of the live load that is sustained, ko: 지속 활하중의 비}
load_months: {symbol: t_months, en: Months under sustained load, ko: 지속하중 재하 기간 (개월)}
M_analysis: {unit: kN*m, loads: [M], en: Factored moment from the analysis, ko: 해석에 의한 계수휨모멘트}
V_analysis: {unit: kN, loads: [V], en: Factored shear from the analysis, ko: 해석에 의한 계수전단력}
wu: {unit: kN/m, loads: [w], en: "Factored uniform load, positive downward", ko: 계수등분포하중 (하향이 양)}
station:
  choices: [analysis, midspan, quarter, inner_quarter, outer_support, first_support, inner_support, root, root_quarter, tip_quarter]
  en: Where the forces act
  ko: 단면력의 위치
station_support: {choices: *supports, en: Support of the station's span, ko: 해당 경간의 지지 조건}
l_station: {unit: mm, symbol: l_M, en: Span for the moment at the station, ko: 휨모멘트 계산 경간}
ln_station: {unit: mm, symbol: l_V, en: Clear span for the shear at the station, ko: 전단력 계산 순경간}
w_dead: {unit: kN/m, symbol: w_D, key: uniform, en: Unfactored uniform dead load, ko: 등분포 고정하중}
w_live: {unit: kN/m, symbol: w_L, key: uniform, en: Unfactored uniform live load, ko: 등분포 활하중}
M_dead_analysis:
  unit: kN*m
  symbol: "M_D,analysis"
  key: loads
  en: Dead-load moment in the span
  ko: 경간 내 고정하중 모멘트
  missing: &unfactored
    en: deflection needs unfactored loads, as `uniform`, or as `loads` whose dead load sags the midspan or hogs a cantilever, and which account for any ready combinations
    ko: 처짐 계산에는 `uniform`, 또는 고정하중이 중앙부에 정모멘트(캔틸레버는 부모멘트)를 일으키는 `loads`(사용하중)가 필요하며, 계수하중 조합에 포함된 하중이 빠지면 안 됩니다
M_live_analysis: {unit: kN*m, symbol: "M_L,analysis", key: loads, missing: *unfactored, en: Live-load moment in the span, ko: 경간 내 활하중 모멘트}
M_dead_end_analysis: {unit: kN*m, symbol: "M_De,analysis", key: loads, en: Mean dead-load hogging at the ends, ko: 단부의 고정하중 부모멘트}
M_live_end_analysis: {unit: kN*m, symbol: "M_Le,analysis", key: loads, en: Mean live-load hogging at the ends, ko: 단부의 활하중 부모멘트}
c_cracked_end: {unit: mm, symbol: "c_cr,end", en: Cracked neutral-axis depth at the support, ko: 받침부 균열단면 중립축 깊이}
Icr_end: {unit: mm4, symbol: "I_cr,end", en: Cracked second moment at the support, ko: 받침부 균열단면2차모멘트}
size_varies: {condition: true, en: The member's sections differ in size, ko: 단면 크기의 변화 여부}
only_sags: {condition: true, en: The member has moments and none of them hogs, ko: 정모멘트만 입력되었는지 여부}
w_service: {unit: kN/m, symbol: w_s, key: uniform, en: Greatest uniform service load, ko: 최대 등분포 사용하중}
M_service_analysis: {unit: kN*m, symbol: "M_s,analysis", key: service, en: Greatest service moment on the face, ko: 이 면의 최대 사용하중 모멘트}
end_support_assumed: {condition: true, en: The discontinuous end is only assumed to be free, ko: 불연속단을 비구속으로 가정했는지 여부}
q_live: {unit: kPa, symbol: q_L, key: uniform, en: Live load per floor area, ko: 바닥 단위면적당 활하중}
live_accompanies: {condition: true, en: "The live load meets a roof, wind or earthquake load", ko: 활하중이 다른 변동하중과 함께 작용하는지 여부}
lacks_support: {condition: true, en: A support has no forces, ko: 받침부 부재력의 누락 여부}
lacks_midspan: {condition: true, en: The midspan has no forces, ko: 중앙부 부재력의 누락 여부}
wrong_sign: {condition: true, en: The moments' signs do not fit the supports, ko: 모멘트 부호가 지지 조건과 어긋나는지 여부}
pushed_up: {condition: true, en: The middle hogs and the ends do not, ko: 중앙부에만 부모멘트가 작용하는지 여부}
shears_cancel: {condition: true, en: A live load's shear opposes the dead load's at a support, ko: 받침부에서 활하중과 고정하중 전단력의 부호가 반대인지 여부}
lacks_load_case: {condition: true, en: A section lacks a load case that another has, ko: 일부 단면의 하중 케이스 누락 여부}
M_reversed: {unit: kN*m, symbol: "M_u,rev", en: Greatest factored moment of the other sign at the same place, ko: 같은 위치의 반대 부호 최대 계수휨모멘트}
M_greatest: {unit: kN*m, symbol: "M_u,max", en: Greatest factored moment of the member, ko: 부재의 최대 계수휨모멘트}
V_greatest: {unit: kN, symbol: "V_u,max", key: V, en: Greatest factored shear of the member, ko: 부재의 최대 계수전단력}
