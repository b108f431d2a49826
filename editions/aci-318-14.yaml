# The code's text was not at hand. A clause number appears only where the source shows it.
id: aci-318-14
title:
  en: ACI 318-14 (inch-pound)
  ko: ACI 318-14 (인치-파운드)
scope:
  en: As aci-318-19, for structures under the earlier edition.
  ko: 적용 범위는 aci-318-19와 같습니다.
units: US
rules:
  - interface
  - mechanics
  - aci/318-14
remove: [beam.high_strength_bond, column.high_strength_bond, slab.high_strength_bond, wall.high_strength_bond,
  footing.high_strength_bond, pile_cap.high_strength_bond, retaining_wall.high_strength_bond,
  two_way_slab.high_strength_bond, flat_slab.high_strength_bond, basement_wall.high_strength_bond,
  corbel.high_strength_bond, deep_beam.high_strength_bond, combined_footing.high_strength_bond]
