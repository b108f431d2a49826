quantities:
  mu_friction:
    title: {en: Friction coefficient, ko: 마찰계수}
    symbol: mu
  fy_friction:
    title: {en: Yield strength that counts in friction, ko: 계산에 쓰는 전단마찰철근의 항복강도}
    symbol: f_yf
    unit: MPa
  v_friction_max:
    title: {en: Greatest shear stress on the plane, ko: 전단면의 최대 전단응력}
    symbol: v_max
    unit: MPa
