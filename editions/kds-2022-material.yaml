id: kds-2022-material
title:
  en: KDS 14 20 with the material factors of the appendix to KDS 14 20 20
  ko: KDS 14 20 20 부록의 재료계수를 적용한 설계
scope:
  en: As kds-2022. Moment and axial strength use factored materials; shear and bearing keep their φ.
  ko: kds-2022와 같으며, 휨과 축력에는 재료계수를, 전단과 지압에는 강도감소계수를 씁니다.
extends: kds-2022
rules:
  - kds/14-20-20-2022-appendix
remove: [phi_compression, eps_t_min, eps_tension_limit, column.phi_compression, beam.eps_t_untied, beam.phi_untied]
