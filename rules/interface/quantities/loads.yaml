quantities:
  gamma_L:
    title: {en: Factor on L as a companion load, ko: 동반 활하중의 하중계수}
  reduction_allowed:
    title: {en: The live load is light enough for the reduced factor, ko: 활하중계수를 감소할 수 있는 활하중인지 여부}
  coefficients_apply:
    title: {en: The moment and shear coefficients may be used, ko: 근사해법의 적용 조건}
  C_outer_span:
    title: {en: Sagging coefficient of an end span, ko: 최외측 경간의 정모멘트 계수}
  C_inner_span:
    title: {en: Sagging coefficient of an inner span, ko: 내부 경간의 정모멘트 계수}
  C_midspan:
    title: {en: Sagging coefficient, ko: 정모멘트 계수}
  C_span_continuous:
    title: {en: Sagging coefficient for deflection, ko: 처짐 계산용 정모멘트 계수}
    symbol: C_pos
  slab.nearly_fixed:
    title: {en: Every support face takes the fixed-end moment, ko: 모든 받침부면에 고정단 모멘트를 쓰는 경우}
  C_outer_end:
    title: {en: Hogging coefficient at the discontinuous end, ko: 불연속단의 부모멘트 계수}
    symbol: C_out
  C_support:
    title: {en: Hogging coefficient, ko: 부모멘트 계수}
  C_face:
    title: {en: Shear coefficient at the face of a support, ko: 받침부면의 전단력 계수}
  redistribution_max:
    title: {en: Greatest redistribution, ko: 모멘트 재분배율의 한계}
    symbol: r_M,max
    unit: "%"
