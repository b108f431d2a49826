standard: KSCE 1969

left_out:
  - {title: {en: Everything but the flexure of beams, ko: 보의 휨을 제외한 모든 규정}}
