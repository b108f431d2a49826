# The nature of each load case, and the unfactored sums for deflection.
evidence: mechanics

load_cases:
  D: permanent
  Hh: permanent
  Hv: permanent
  L: variable
  Lr: variable
  S: variable
  R: variable
  F: variable
  T: variable
  W: reversible
  E: reversible

combinations:
  dead: {title: {en: Unfactored sustained loads, ko: 지속하중}, kind: dead, formula: D + F + Hv + Hh}
  live: {title: {en: Unfactored live loads, ko: 활하중}, kind: live, formula: "L + either(Lr, S, R)"}
