quantities:
  bf_thickness:
    title: {en: Flange width that its thickness allows, ko: 플랜지 두께에 의한 유효폭}
    unit: mm
  bf_span:
    title: {en: Flange width that the span allows, ko: 경간에 의한 유효폭}
    unit: mm
  bf:
    title: {en: Effective flange width, ko: 플랜지 유효폭}
    unit: mm
  P_flexural:
    title: {en: Axial force up to which a member is flexural, ko: 휨부재로 취급하는 축력의 한계}
    unit: kN
  beam.Pn:
    title: {en: Axial force at nominal strength, ko: 공칭강도 상태의 축력}
    unit: kN
  eps_t_min:
    title: {en: Least tension strain of a flexural member, ko: 휨부재의 최소 허용변형률}
    symbol: eps_t,min
  l_deep:
    title: {en: Clear span up to which a beam is deep, ko: 깊은보가 되는 순경간의 한계}
    symbol: l_deep
    unit: mm
  is_deep:
    title: {en: The beam is deep, ko: 깊은보 여부}
