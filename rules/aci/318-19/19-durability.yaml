standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

options:
  sulfate_mix:
    title: {en: Whether concrete of class S3 has pozzolan or slag, ko: S3 등급 콘크리트의 포졸란 또는 슬래그 사용 여부}
    clause: Table 19.3.2.1
    choices: [plain, pozzolan]

quantities:
  fck_least:
    title: {en: Least strength of structural concrete, ko: 구조용 콘크리트의 최소 설계기준압축강도}
    symbol: f'_c,min
    clause: Table 19.2.1.1
    unit: MPa
    formula: 2500*psi
    examples: [{expect: 2500}]
  fck_for_class:
    title: {en: Least strength of the given exposure classes, ko: 입력한 노출등급의 최소 설계기준압축강도}
    symbol: f'_c,exp
    clause: Table 19.3.2.1
    unit: MPa
    cases:
      - {when: class_F >= 3 or class_C >= 2 or (class_S >= 3 and sulfate_mix == "plain"), formula: 5000*psi}
      - {when: class_F >= 2 or class_S >= 2, formula: 4500*psi}
      - {when: class_S >= 1 or class_W >= 2, formula: 4000*psi}
      - {when: class_F >= 1, formula: 3500*psi}
      - {formula: fck_least}
    examples:
      - {given: {class_F: 3, class_S: 0, class_W: 0, class_C: 0}, expect: 5000}
      - {given: {class_F: 0, class_S: 0, class_W: 0, class_C: 2}, expect: 5000}
      - {given: {class_F: 0, class_S: 3, class_W: 0, class_C: 0}, expect: 5000}
      - {given: {class_F: 0, class_S: 3, class_W: 0, class_C: 0, sulfate_mix: pozzolan}, expect: 4500}
      - {given: {class_F: 2, class_S: 0, class_W: 0, class_C: 0}, expect: 4500}
      - {given: {class_F: 0, class_S: 2, class_W: 0, class_C: 0}, expect: 4500}
      - {given: {class_F: 0, class_S: 1, class_W: 0, class_C: 0}, expect: 4000}
      - {given: {class_F: 0, class_S: 0, class_W: 2, class_C: 0}, expect: 4000}
      - {given: {class_F: 1, class_S: 0, class_W: 0, class_C: 0}, expect: 3500}
      - {given: {class_F: 0, class_S: 0, class_W: 1, class_C: 1}, expect: 2500}

checks:
  beam.concrete_strength:
    title: {en: Least strength of the concrete, ko: 콘크리트의 최소 강도}
    clause: Table 19.2.1.1
    also: [column, slab, wall, footing, pile_cap, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam, shear_friction, combined_footing]
    require: fck_least <= fck
    examples: [{given: {fck: 2500}, expect: pass}, {given: {fck: 2450}, expect: fail}]
  beam.durability:
    title: {en: Concrete strength for durability, ko: 내구성을 위한 콘크리트 강도}
    clause: Table 19.3.2.1
    also: [column, slab, wall, footing, pile_cap, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam, shear_friction, combined_footing]
    only_if: given(class_F) or given(class_EC)
    require: fck_for_class <= fck
    not_checked:
      - when: not given(class_F)
        give: exposure_class
        reason: {en: "these exposure classes are another code's; give classes such as F1, S0, W0 and C1", ko: "다른 기준의 노출등급입니다. F1, S0, W0, C1과 같은 등급을 입력하십시오"}
    examples:
      - {given: {class_F: 1, fck_for_class: 3500, fck: 3500}, expect: pass}
      - {given: {class_F: 1, fck_for_class: 3500, fck: 3450}, expect: fail}
      - {given: {class_EC: 4, fck: 5000}, expect: not_checked}
