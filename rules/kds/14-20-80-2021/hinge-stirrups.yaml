# What KDS 14 20 22 asks of stirrups, under the shear of a member whose two ends reach their strength.
standard: KDS 14 20 80
version: "2021"
evidence: text

quantities:
  column.has_hinge_shear:
    title: {en: The strength of the ends sets the design shear, ko: 단부 휨강도로 설계전단력을 정하는지 여부}
    clause: 4.5.5(1)
    formula: frame == "special"
    examples: [{given: {frame: special}, expect: true}, {given: {frame: intermediate, role: none}, expect: false}]
  column.V_hinge:
    title: {en: Design shear from the strength of the ends, ko: 단부 휨강도에 의한 설계전단력}
    symbol: V_e
    clause: 4.5.5(1)
    unit: kN
    formula: V_special
    examples: [{given: {frame: special, V_special: 400}, expect: 400}]

checks:
  beam.hinge_min_stirrups:
    title: &least {en: Least stirrups under the shear of the hinges, ko: 소성힌지 전단력에 대한 최소 전단철근}
    note: &least_note {en: "KDS 14 20 22, 4.3.3, under this design shear.", ko: 이 설계전단력에 KDS 14 20 22의 4.3.3을 적용합니다.}
    clause: 4.4.4
    only_if: is_special_beam and quake_row
    when: V_special > phi_shear*Vc/2 and (not is_shallow or V_special > phi_shear*Vc)
    otherwise: &small {en: this shear does not call for stirrups, ko: 이 설계전단력에는 전단철근이 필요하지 않습니다}
    require: Av_shear >= Av_needed
    examples:
      - {given: &beam {is_special_beam: true, quake_row: true, is_shallow: false, V_special: 76, Vc: 200, Av_shear: 142, Av_needed: 142}, expect: pass}
      - {given: {<<: *beam, Av_needed: 143}, expect: fail}
      - {given: {<<: *beam, V_special: 75}, expect: not_applicable}
      - {given: {<<: *beam, is_shallow: true, V_special: 150}, expect: not_applicable}
      - {given: {<<: *beam, is_shallow: true, V_special: 151}, expect: pass}
  beam.hinge_stirrup_spacing:
    title: &halved {en: Halved spacing under the shear of the hinges, ko: 소성힌지 전단력에 대한 전단철근 간격의 감소}
    note: {en: "KDS 14 20 22, 4.3.2(3), under this design shear.", ko: 이 설계전단력에 KDS 14 20 22의 4.3.2(3)을 적용합니다.}
    clause: 4.4.4
    # The hoops of the ends are this close already.
    only_if: is_special_beam and quake_row and has_stirrups and not at_joint
    when: V_special/phi_shear - Vc > lam*root_fck/3*bw*d
    otherwise: &not_halved {en: this shear does not halve the spacing, ko: 이 설계전단력은 간격을 절반으로 줄일 만큼 크지 않습니다}
    require: s <= s_halved
    examples:
      - given: &middle {is_special_beam: true, quake_row: true, has_stirrups: true, at_joint: false, V_special: 376, Vc: 200, lam: 1, fck: 36, bw: 300, d: 500, s: 125, s_halved: 125}
        expect: pass
      - {given: {<<: *middle, s: 126}, expect: fail}
      - {given: {<<: *middle, V_special: 374}, expect: not_applicable}
  column.hinge_min_stirrups:
    title: *least
    note: *least_note
    clause: 4.5.5
    for: direction
    only_if: has_hinge_shear and quake_row and has_stirrups
    when: V_hinge > phi_shear*Vc_hinge/2
    otherwise: *small
    require: Av_shear >= Av_needed
    examples:
      - {given: &column {has_hinge_shear: true, quake_row: true, has_stirrups: true, V_hinge: 76, Vc_hinge: 200, Av_shear: 142, Av_needed: 142}, expect: pass}
      - {given: {<<: *column, Av_needed: 143}, expect: fail}
      - {given: {<<: *column, V_hinge: 75}, expect: not_applicable}
  column.hinge_stirrup_spacing:
    title: *halved
    note:
      en: "KDS 14 20 22, 4.3.2(3), under this design shear. It is advisory: the seismic clauses set their own spacing for the whole height."
      ko: 이 설계전단력에 KDS 14 20 22의 4.3.2(3)을 적용합니다. 내진 조항이 전 길이의 간격을 따로 정하므로 참고 항목입니다.
    clause: 4.5.5
    for: direction
    advisory: true
    only_if: has_hinge_shear and quake_row and has_stirrups
    when: V_hinge/phi_shear - Vc_hinge > lam*root_fck/3*bw*d
    otherwise: *not_halved
    require: s <= s_halved
    examples:
      - given: &ties {has_hinge_shear: true, quake_row: true, has_stirrups: true, V_hinge: 376, Vc_hinge: 200, lam: 1, fck: 36, bw: 300, d: 500, s: 125, s_halved: 125}
        expect: pass
      - {given: {<<: *ties, s: 126}, expect: fail}
      - {given: {<<: *ties, V_hinge: 374}, expect: not_applicable}
