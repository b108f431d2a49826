id: kds-2022-building
title:
  en: KDS 14 20 for buildings (KDS 41 20 00:2024, KDS 41 12 00:2022)
  ko: 건축물 콘크리트구조 설계기준 (KDS 41 20 00:2024, KDS 41 12 00:2022)
scope:
  en: Buildings in cast-in-place reinforced concrete without prestress. The weight of soil, Hv, counts as dead load.
  ko: 프리스트레스를 가하지 않은 현장치기 철근콘크리트 건축물. 흙의 무게 Hv는 고정하중으로 봅니다.
extends: kds-2022
rules:
  - kds/41-12-00-2022
  - kds/41-17-00-2022
  - kds/41-19-00-2022
  - kds/41-20-00-2024
remove: [alpha_H, U8]
