standard: KDS 41 20 00
version: "2024"
evidence: text

quantities:
  flat_slab.edge_reach:  # Distance within which a free edge opens the perimeter
    replaces: true
    clause: 4.8.1.2(3)
    formula: 4*h
    examples: [{given: {h: 250}, expect: 1000}]
  flat_slab.vn_max:  # Greatest punching stress
    replaces: true
    clause: 4.8.1.2(4)
    formula: 0.35*fck*cu/d
    examples: [{given: {fck: 30, cu: 50, d: 200}, expect: 2.625}]
  flat_slab.h_column:
    title: {en: Thickness at the column with the drop, ko: 지판을 포함한 기둥 위치의 두께}
    symbol: h_t
    clause: 4.8.1.2(1)
    unit: mm
    formula: h + h_drop
    examples: [{given: {h: 250, h_drop: 150}, expect: 400}]
  flat_slab.is_thick:
    title: {en: The slab needs the least shear steel, ko: 최소 전단철근이 필요한 슬래브인지 여부}
    clause: 4.8.1.2(1)
    formula: h_column > 400*mm and not is_transfer
    examples:
      - {given: {h_column: 405, is_transfer: false}, expect: true}
      - {given: {h_column: 400, is_transfer: false}, expect: false}
      - {given: {h_column: 900, is_transfer: true}, expect: false}
  flat_slab.Av_least:
    title: {en: Least area of one ring, ko: 한 열의 최소 전단철근량}
    symbol: A_v,min
    clause: Eq. 4.8-1
    unit: mm2
    cases:
      - {when: has_rings, formula: 0.12*sqrt(fck*MPa)*bo*s/fyt_punching}
      - {formula: 0.12*sqrt(fck*MPa)*bo*d/2/fyt_punching, note: {en: The rings are taken at their widest spacing., ko: 최대 간격으로 배치한다고 봅니다.}}
    examples:
      - {given: {has_rings: true, fck: 25, bo: 4000, s: 150, fyt: 500}, expect: 900}
      - {given: {has_rings: false, fck: 25, bo: 4000, d: 400, fyt: 400}, expect: 1200}

checks:
  flat_slab.min_stirrups:
    title: {en: Least shear steel, ko: 최소 전단철근}
    clause: 4.8.1.2(1)
    for: column
    when: is_thick
    otherwise: {en: "the slab is not thick enough to need it, or is a transfer slab", ko: 두께가 기준 이하이거나 전이슬래브입니다}
    require: Av_least <= Av
    examples: [{given: {is_thick: true, Av_least: 900, Av: 900}, expect: pass}, {given: {is_thick: true, Av_least: 900, Av: 890}, expect: fail}]
  flat_slab.stirrup_extent:
    title: {en: Reach of the shear steel, ko: 전단철근의 배치 구간}
    clause: 4.8.1.2(1)
    for: column_without_rings
    only_if: has_rings
    when: is_thick or not joint_holds
    otherwise: {en: the slab needs no shear steel, ko: 전단철근이 필요하지 않습니다}
    require: 3*h_column <= reinforced_length
    examples:
      - {given: {has_rings: true, is_thick: true, h_column: 450, reinforced_length: 1350}, expect: pass}
      - {given: {has_rings: true, is_thick: false, joint_holds: false, h_column: 300, reinforced_length: 890}, expect: fail}
      - {given: {has_rings: true, is_thick: false, joint_holds: true}, expect: not_applicable}

left_out:
  - {clause: 4.8.1.1, members: [flat_slab], title: {en: Loads during construction and landscaping, ko: 시공 및 조경 중의 하중}}
  - {clause: 4.8.1.2(5), members: [flat_slab], title: {en: A joint between the drop and the slab, ko: 지판과 슬래브의 끊어치기}}
  - {clause: 4.8.1.3, members: [flat_slab], title: {en: "Lengths and laps of the bars, and U-bars at a free edge", ko: "철근의 연장길이와 이음, 자유단의 U형 철근"}}
