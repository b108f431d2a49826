quantities:
  root_fck:
    title: {en: "√fck, with its cap", ko: 상한을 적용한 √fck}
    symbol: f_root
    unit: MPa
  shear_distance:
    title: {en: Distance from a support within which the shear need not be taken, ko: 받침부에서 전단력을 구하는 단면까지 허용 거리}
    symbol: a_V
    unit: mm
  x_shear:
    title: {en: Distance of the critical section from the support, ko: 받침부 내면에서 전단 위험단면까지 거리}
    symbol: x_V
    unit: mm
  Vc_simple:
    title: {en: "Shear strength of the concrete, simple method", ko: 콘크리트의 전단강도 (간략식)}
    unit: kN
  Mu:
    title: {en: Factored moment, ko: 계수휨모멘트}
    unit: kN*m
  x_detailed:
    title: {en: Distance from a free support at which the moment is taken, ko: 단순받침부에서 휨모멘트를 구하는 위치까지 거리}
    symbol: x_M
    unit: mm
  Mm:
    title: {en: Moment less the effect of compression, ko: 수정 휨모멘트}
    unit: kN*m
  Vc_ceiling:
    title: {en: Upper limit of the detailed method, ko: 상세식의 상한}
    symbol: V_c,max
    unit: kN
  Vc_detailed:
    title: {en: "Shear strength of the concrete, detailed method", ko: 콘크리트의 전단강도 (상세식)}
    unit: kN
  Vc:
    title: {en: Shear strength of the concrete, ko: 콘크리트에 의한 전단강도}
    unit: kN
  fyt_shear:
    title: {en: Yield strength of stirrups that counts, ko: 계산에 쓰는 전단철근 항복강도}
    symbol: f_ytd
    unit: MPa
  Av_shear:
    title: {en: Stirrup area that counts, ko: 유효한 전단철근 단면적}
    symbol: A_v,eff
    unit: mm2
  Vs_max:
    title: {en: Greatest shear strength of the stirrups, ko: 전단철근에 의한 전단강도의 상한}
    unit: kN
  is_shallow:
    title: {en: The beam is shallow enough to go without least stirrups, ko: 최소 전단철근이 면제되는 얕은 보 여부}
  needs_stirrups:
    title: {en: Stirrups are needed, ko: 전단철근 필요 여부}
  s_vertical:
    title: {en: Largest spacing of vertical stirrups, ko: 수직 전단철근의 최대 간격}
    unit: mm
  s_max:
    title: {en: Largest stirrup spacing, ko: 전단철근의 최대 간격}
    unit: mm
  v_min_stirrups:
    title: {en: Stress that the least stirrups carry, ko: 최소 전단철근이 부담하는 응력}
    symbol: v_min
    unit: MPa
  Av_needed:
    title: {en: Stirrup area to provide, ko: 필요한 전단철근량}
    unit: mm2
  column.d:
    title: {en: Effective depth, ko: 유효깊이}
    unit: mm
