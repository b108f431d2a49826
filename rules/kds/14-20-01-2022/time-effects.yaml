# Strength gain, creep and shrinkage, for `rcrules eval`. No check reads them. Temperatures are in °C.
standard: KDS 14 20 01
version: "2022"
evidence: text

inputs:
  age: {unit: day, symbol: t, en: Age of the concrete, ko: 재령}
  age_loaded: {unit: day, symbol: t', en: Age at loading, ko: 재하 시 재령}
  age_drying: {unit: day, symbol: t_s, en: Age when drying starts, ko: 건조 시작 재령}
  RH: {symbol: RH, en: Relative humidity in percent, ko: 상대습도 (%)}
  h_notional: {unit: mm, symbol: h, en: Twice the area over the drying perimeter, ko: 개념 부재치수}
  cement: {choices: [type_1, type_2, type_3, type_5], en: Type of cement, ko: 시멘트 종류}
  curing: {choices: [moist, steam], en: Curing, ko: 양생 방법}
  temperature: {symbol: T, en: Temperature of the air in service, ko: 사용 중 대기 온도}
  curing_temperature: {symbol: T_c, en: Temperature before loading, ko: 재하 전 양생 온도}
  stress: {unit: MPa, symbol: f_c, en: Sustained compressive stress, ko: 지속 압축응력}

quantities:
  gain_rate:
    title: {en: Constant of strength gain, ko: 강도발현 상수}
    symbol: beta_sc
    clause: Eq. 3.1-16
    cases:
      - {when: cement == "type_2", formula: "0.40"}
      - {when: cement == "type_5", unknown: {en: the standard gives no constant for type 5 cement, ko: 5종 시멘트의 상수는 기준에 없습니다}}
      - {when: cement == "type_1" and curing == "moist", formula: 0.35}
      - {when: cement == "type_1", formula: 0.15}
      - {when: curing == "moist", formula: 0.25}
      - {formula: 0.12}
    examples:
      - {given: {cement: type_3, curing: steam}, expect: 0.12}
      - {given: {cement: type_1, curing: moist}, expect: 0.35}
      - {given: {cement: type_1, curing: steam}, expect: 0.15}
      - {given: {cement: type_3, curing: moist}, expect: 0.25}
      - {given: {cement: type_2}, expect: 0.4}
  gain_at_age:
    title: {en: Strength at this age over that at 28 days, ko: 28일 강도에 대한 강도비}
    symbol: beta_cc
    clause: Eq. 3.1-16
    formula: exp(gain_rate*(1 - sqrt(28*day/age)))
    examples: [{given: {gain_rate: 0.35, age: 7}, expect: 0.70469}, {given: {gain_rate: 0.35, age: 28}, expect: 1}]
  gain_at_loading:
    title: {en: Strength at loading over that at 28 days, ko: 28일 강도에 대한 재하 시 강도비}
    symbol: beta_cc,0
    clause: Eq. 3.1-16
    formula: exp(gain_rate*(1 - sqrt(28*day/age_loaded)))
    examples: [{given: {gain_rate: 0.25, age_loaded: 7}, expect: 0.7788}]
  fcm_at_age:
    title: {en: Mean strength at this age, ko: 재령에 따른 평균 압축강도}
    symbol: f_cm,t
    clause: Eq. 3.1-15
    unit: MPa
    formula: gain_at_age*fcm
    examples: [{given: {gain_at_age: 0.7, fck: 26}, expect: 21}]
  creep_modulus:
    title: {en: Initial tangent modulus at 28 days, ko: 28일 초기접선탄성계수}
    symbol: E_ci
    standard: KDS 14 20 10
    version: "2021"
    clause: Eq. 4.3-4
    unit: MPa
    formula: 1.18*Ec
    examples: [{given: {Ec: 25000}, expect: 29500}]
  Eci_at_age:
    title: {en: Initial tangent modulus at this age, ko: 재령에 따른 초기접선탄성계수}
    symbol: E_ci,t
    clause: Eq. 3.1-17
    unit: MPa
    formula: sqrt(gain_at_age)*creep_modulus
    examples: [{given: {gain_at_age: 0.64, Ec: 25000}, expect: 23600}]
  creep_maturity:
    title: {en: "Age at loading, corrected for temperature", ko: 온도를 보정한 재하 재령}
    symbol: t_T'
    clause: Eq. 3.1-10
    unit: day
    cases:
      - {when: given(curing_temperature), formula: age_loaded*exp(13.65 - 4000/(273 + curing_temperature))}
      - {formula: age_loaded, note: {en: Curing at 20 °C., ko: 20 ℃ 양생}}
    examples: [{given: {age_loaded: 10, curing_temperature: 27}, expect: 13.725}]
  creep_age:
    title: {en: "Age at loading, corrected for the cement", ko: 시멘트 종류를 보정한 재하 재령}
    symbol: t_e'
    clause: Eq. 3.1-9
    unit: day
    cases:
      - {when: given(cement) and cement == "type_2", formula: "max(creep_maturity/(9/(2 + (creep_maturity/day)**1.2) + 1), 0.5*day)"}
      - {when: given(cement) and cement == "type_3", formula: "max(creep_maturity*(9/(2 + (creep_maturity/day)**1.2) + 1), 0.5*day)"}
      - {formula: "max(creep_maturity, 0.5*day)", note: {en: Cement of type 1 or 5., ko: 1종 또는 5종 시멘트}}
    examples:
      - {given: {cement: type_3, age_loaded: 1}, expect: 4}
      - {given: {cement: type_3, creep_maturity: 3}, expect: 7.7061}
      - {given: {cement: type_2, creep_maturity: 3}, expect: 1.1679}
      - {given: {cement: type_2, creep_maturity: 1}, expect: 0.5}
      - {given: {cement: type_3, creep_maturity: 0.05}, expect: 0.5}
      - {given: {creep_maturity: 0.2}, expect: 0.5}
  creep_heat:
    title: {en: Factor for the temperature in service, ko: 사용 중 온도의 보정계수}
    symbol: phi_T
    clause: Eq. 3.1-13
    cases:
      - {when: not given(temperature), formula: 1}
      - {when: 5 <= temperature <= 80, formula: exp(0.015*(temperature - 20))}
      - {unknown: {en: the correction holds from 5 to 80 °C, ko: 온도 보정은 5 ℃에서 80 ℃까지 적용됩니다}}
    examples:
      - {given: {temperature: 40}, expect: 1.3499}
      - {given: {temperature: 5}, expect: 0.79852}
      - {given: {temperature: 81}, expect: unknown}
  creep_humidity:
    title: {en: Factor for humidity and size, ko: 습도와 부재 치수의 계수}
    symbol: phi_RH
    clause: Eq. 3.1-4, 3.1-13
    formula: creep_heat + (1 - 0.01*RH)/(0.10*cbrt(h_notional/mm))*creep_heat**1.2
    examples: [{given: {RH: 70, h_notional: 216}, expect: 1.5}, {given: {RH: 70, h_notional: 216, creep_heat: 2}, expect: 3.1487}]
  creep_nonlinearity:
    title: {en: Factor for high stress, ko: 높은 응력에 대한 보정계수}
    symbol: k_sigma
    clause: Eq. 3.1-11
    cases:
      - {when: not given(stress) or abs(stress) <= 0.4*gain_at_loading*fcm, formula: 1}
      - {when: abs(stress) < 0.6*gain_at_loading*fcm, formula: exp(1.5*(abs(stress)/(gain_at_loading*fcm) - 0.4))}
      - {unknown: {en: the model holds below 60% of the mean strength, ko: 평균 압축강도의 60% 미만에만 적용됩니다}}
    examples:
      - {given: {stress: 15, gain_at_loading: 1, fcm: 30}, expect: 1.1618}
      - {given: {gain_at_loading: 1, fcm: 30, stress: 12.5}, expect: 1.0253}
      - {given: {gain_at_loading: 1, fcm: 30, stress: 18.3}, expect: unknown}
  creep_notional:
    title: {en: Notional creep coefficient, ko: 개념 크리프계수}
    symbol: phi_o
    clause: Eq. 3.1-3, 3.1-5, 3.1-6
    formula: creep_humidity*16.8/sqrt(fcm/MPa)/(0.1 + (creep_age/day)**0.2)*creep_nonlinearity
    examples: [{given: {RH: 70, h_notional: 216, fck: 32, age_loaded: 32}, expect: 2}]
  creep_time_basic:
    title: {en: Time constant of creep, ko: 크리프의 시간 상수}
    symbol: beta_H
    clause: Eq. 3.1-8
    unit: day
    formula: min(1.5*(1 + (0.012*RH)**18)*h_notional/mm + 250, 1500)*day
    examples:
      - {given: {RH: 50, h_notional: 200}, expect: 550}
      - {given: {RH: 90, h_notional: 100}, expect: 999.4}
      - {given: {RH: 90, h_notional: 300}, expect: 1500}
  creep_time:
    title: {en: Time constant at the temperature in service, ko: 사용 중 온도를 보정한 시간 상수}
    symbol: beta_H,T
    clause: Eq. 3.1-14
    unit: day
    cases:
      - {when: given(temperature), formula: exp(1500/(273 + temperature) - 5.12)*creep_time_basic}
      - {formula: creep_time_basic}
    examples: [{given: {temperature: 27, creep_time_basic: 1000}, expect: 886.92}]
  creep_progress:
    title: {en: Share of the creep that has occurred, ko: 재하기간에 따른 크리프의 진행 비}
    symbol: beta_c
    clause: Eq. 3.1-7
    cases:
      - {when: age >= age_loaded, formula: ((age - age_loaded)/(creep_time + age - age_loaded))**0.3}
      - {unknown: {en: "`age` is before the loading", ko: "`age`가 재하 이전입니다"}}
    examples: [{given: {age: 578, age_loaded: 28, creep_time: 550}, expect: 0.81225}]
  creep_coefficient:
    title: {en: Creep coefficient, ko: 크리프계수}
    symbol: phi_cr
    clause: Eq. 3.1-2
    cases:
      - {when: given(temperature), formula: creep_notional*creep_progress + 0.0004*(temperature - 20)**2, clause: Eq. 3.1-12}
      - {formula: creep_notional*creep_progress}
    examples: [{given: {creep_notional: 2, creep_progress: 0.8, temperature: 40}, expect: 1.76}]
  creep_strain:
    title: {en: Immediate and creep strain together, ko: 순간 변형률과 크리프 변형률의 합}
    symbol: eps_c,sigma
    clause: Eq. 3.1-1
    formula: stress*(1/sqrt(gain_at_loading) + creep_coefficient)/creep_modulus
    examples: [{given: {stress: 10, gain_at_loading: 1, creep_coefficient: 2, creep_modulus: 30000}, expect: 0.001}]
  shrinkage_cement:
    title: {en: Constant of shrinkage for the cement, ko: 시멘트 종류에 따른 수축 상수}
    symbol: beta_sc
    clause: 3.1.2(6)
    cases:
      - {when: cement == "type_2", formula: 4}
      - {when: cement == "type_3", formula: 8}
      - {formula: 5}
    examples: [{given: {cement: type_5}, expect: 5}, {given: {cement: type_2}, expect: 4}, {given: {cement: type_3}, expect: 8}]
  shrinkage_humidity:
    title: {en: Factor for humidity, ko: 습도의 계수}
    symbol: beta_RH
    clause: Eq. 3.1-21
    cases:
      - {when: RH < 40 or RH > 100, unknown: {en: the model holds from 40% to 100% humidity, ko: 상대습도 40%에서 100%까지 적용됩니다}}
      - {when: RH < 99, formula: -1.55*(1 - (RH/100)**3)}
      - {formula: 0.25}
    examples:
      - {given: {RH: 50}, expect: -1.35625}
      - {given: {RH: 40}, expect: -1.4508}
      - {given: {RH: 99}, expect: 0.25}
      - {given: {RH: 101}, expect: unknown}
  shrinkage_notional:
    title: {en: Notional shrinkage strain, ko: 개념 수축 변형률}
    symbol: eps_sho
    clause: Eq. 3.1-19, 3.1-20
    cases:
      - when: given(temperature)
        formula: (160 + 10*shrinkage_cement*(9 - fcm/(10*MPa)))/10**6*(1 + 8/(103 - RH)*(temperature - 20)/40)*shrinkage_humidity
        clause: Eq. 3.1-23
      - {formula: (160 + 10*shrinkage_cement*(9 - fcm/(10*MPa)))/10**6*shrinkage_humidity}
    examples:
      - {given: {cement: type_1, fcm: 30, RH: 50}, expect: -0.00062387}
      - {given: {cement: type_1, fcm: 30, RH: 63, temperature: 40, shrinkage_humidity: -1}, expect: -0.000506}
  shrinkage_time:
    title: {en: Time constant of shrinkage, ko: 수축의 시간 상수}
    symbol: t_sh
    clause: Eq. 3.1-22
    unit: day
    cases:
      - {when: given(temperature), formula: 0.035*(h_notional/mm)**2*exp(-0.06*(temperature - 20))*day, clause: Eq. 3.1-24}
      - {formula: 0.035*(h_notional/mm)**2*day}
    examples: [{given: {h_notional: 200}, expect: 1400}, {given: {h_notional: 200, temperature: 30}, expect: 768.34}]
  shrinkage_strain:
    title: {en: "Shrinkage strain, negative when it shortens", ko: 수축 변형률 (수축이 음)}
    symbol: eps_sh
    clause: Eq. 3.1-18, 3.1-22
    cases:
      - {when: age >= age_drying, formula: shrinkage_notional*sqrt((age - age_drying)/(shrinkage_time + age - age_drying))}
      - {formula: 0}
    examples: [{given: {shrinkage_notional: -0.0006, age: 507, age_drying: 7, shrinkage_time: 1500}, expect: -0.0003}]
