# Moment-curvature analysis. It runs only when a rule pack gives it a stress law and reads these names.
kappa_yield: {unit: 1/mm, symbol: kappa_y, en: Curvature at first yield of the tension bars, ko: 인장철근 초기 항복 곡률}
M_yield: {unit: kN*m, symbol: M_yld, en: Moment at first yield, ko: 초기 항복 모멘트}
kappa_ultimate: {unit: 1/mm, symbol: kappa_u, en: Curvature at the ultimate strain, ko: 극한 곡률}
M_ultimate: {unit: kN*m, symbol: M_ult, en: Moment at the ultimate strain, ko: 극한변형률에서의 모멘트}
eps_s_ultimate: {symbol: "eps_s,ult", en: Strain of the tension bars at the ultimate strain, ko: 극한상태의 인장철근 변형률}
