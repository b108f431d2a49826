# No clause text of this code was at hand, so its rules cite no clause.
id: kci-2007
title:
  en: KCI 2007
  ko: 콘크리트구조설계기준 2007
scope:
  en: Structures designed from late 2007 to 2012.
  ko: 2007년 말부터 2012년까지 설계된 구조물.
units: SI
rules:
  - interface
  - mechanics
  - methods/service-loads.yaml
  - kci/2007
remove: [beam.high_strength_bond, column.high_strength_bond, slab.high_strength_bond, wall.high_strength_bond,
  footing.high_strength_bond, pile_cap.high_strength_bond, retaining_wall.high_strength_bond,
  two_way_slab.high_strength_bond, flat_slab.high_strength_bond, basement_wall.high_strength_bond,
  corbel.high_strength_bond, deep_beam.high_strength_bond]
