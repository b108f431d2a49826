id: ksce-1969
title:
  en: KSCE specification of 1969
  ko: 대한토목학회 콘크리트 표준시방서 1969
scope:
  en: Beam flexure only, under dead and live load.
  ko: 고정하중과 활하중을 받는 보의 휨만 다룹니다.
units: MKS
rules:
  - interface
  - mechanics
  - methods/service-loads.yaml
  - ksce/1969
