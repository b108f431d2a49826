# Every load at once and unfactored, for soil pressure and pile reactions where a code gives no service combinations.
evidence: mechanics

combinations:
  S1:
    title: {en: Service loads, ko: 사용하중}
    kind: service
    formula: "D + F + T + Hv + Hh + L + either(Lr, S, R) + either(W, E)"
