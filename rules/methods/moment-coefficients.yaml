# Moments of continuous spans from coefficients.
quantities:
  C_midspan:  # Sagging coefficient
    cases:
      - {when: coefficients_apply and station_support == "one_end_continuous", formula: C_outer_span}
      - {when: coefficients_apply, formula: C_inner_span}
  C_span_continuous:  # Sagging coefficient for deflection
    cases:
      - {when: coefficients_apply and support == "one_end_continuous", formula: C_outer_span}
      - {when: coefficients_apply, formula: C_inner_span}
    examples: [{given: {coefficients_apply: true, support: both_ends_continuous, C_inner_span: 0.0625}, expect: 0.0625}]
  beam.nearly_fixed:
    title: {en: Every support face takes the fixed-end moment, ko: 모든 받침부면에 고정단 모멘트를 쓰는 경우}
    note: {en: The columns' stiffness at each end is at least 8 times the beam's., ko: 각 단부에서 기둥 강성의 합이 보 강성의 8배 이상인 경우}
    cases:
      - {when: stiff_columns, formula: "true"}
      - {formula: "false"}
    examples: [{given: {stiff_columns: true}, expect: true}]

checks:
  beam.redistribution:  # Moment redistribution
    only_if: redistribution > 0
    when: Mu > 0 and As > 0
    otherwise: {en: no moment acts on bars of this face, ko: 이 면의 철근에 작용하는 휨모멘트가 없습니다}
    require: redistribution <= redistribution_max
    examples:
      - {given: {redistribution: 12 %, Mu: 100 kN*m, As: 1000 mm2, redistribution_max: 12 %}, expect: pass}
      - {given: {redistribution: 12.2 %, Mu: 100 kN*m, As: 1000 mm2, redistribution_max: 12 %}, expect: fail}
