id: kds-2022
title:
  en: KDS 14 20 (2021, 2022)
  ko: KDS 14 20 콘크리트구조 설계기준 (2021, 2022)
scope:
  en: Cast-in-place reinforced concrete without prestress, by the strength design method. For buildings, use kds-2022-building.
  ko: 프리스트레스를 가하지 않은 현장치기 철근콘크리트의 강도설계법. 건축물에는 kds-2022-building을 사용합니다.
units: SI
rules:
  - interface
  - mechanics
  - methods/service-loads.yaml
  - kds/14-20-01-2022
  - kds/14-20-10-2021
  - kds/14-20-20-2022
  - kds/14-20-22-2022
  - kds/14-20-24-2021
  - kds/14-20-30-2021
  - kds/14-20-40-2022
  - kds/14-20-50-2022
  - kds/14-20-52-2024
  - kds/14-20-70-2021
  - kds/14-20-72-2021
  - kds/14-20-74-2021
  - kds/14-20-80-2021
  - kds/11-50-15-2021
  - kds/11-80-05-2020
  - kds/practice
