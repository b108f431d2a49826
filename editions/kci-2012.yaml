# No clause text of this code was at hand, so its rules cite no clause.
id: kci-2012
title:
  en: KCI 2012 (recast as KDS 14 20 in 2016)
  ko: 콘크리트구조기준 2012 (KDS 14 20 2016)
scope:
  en: Structures designed from 2012 to early 2021.
  ko: 2012년부터 2021년 초까지 설계된 구조물.
units: SI
rules:
  - interface
  - mechanics
  - methods/service-loads.yaml
  - kci/2012
