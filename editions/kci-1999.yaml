# No clause text of this code was at hand, so its rules cite no clause. Rules that it shares with 2007 keep their SI form.
id: kci-1999
title:
  en: KCI 1999
  ko: 콘크리트구조설계기준 1999
scope:
  en: Structures designed from 1999 to 2003. The revision of 2003 is close to it, but not the same.
  ko: 1999년부터 2003년까지 설계된 구조물. 2003년 개정판과 비슷하지만 같지는 않습니다.
units: MKS
rules:
  - interface
  - mechanics
  - methods/service-loads.yaml
  - kci/1999
remove: [beam.high_strength_bond, column.high_strength_bond, slab.high_strength_bond, wall.high_strength_bond,
  footing.high_strength_bond, pile_cap.high_strength_bond, retaining_wall.high_strength_bond,
  two_way_slab.high_strength_bond, flat_slab.high_strength_bond, basement_wall.high_strength_bond,
  corbel.high_strength_bond, deep_beam.high_strength_bond]
