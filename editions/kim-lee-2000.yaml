id: kim-lee-2000
title:
  en: Material factors proposed by Kim and Lee (2000)
  ko: Kim and Lee(2000)의 재료저항계수 제안
caveat:
  en: kim-lee-2000 is a research proposal, not a code.
  ko: kim-lee-2000은 설계기준이 아니라 연구 제안입니다.
extends: kci-1999
rules:
  - studies/kim-lee-2000.yaml
remove: [phi_compression, column.phi_compression, beam.phi, column.phi, wall.phi]
