standard: KDS 11 80 05
version: "2020"
evidence: text

quantities:
  retaining_wall.slides_on_passive:
    title: {en: Passive pressure gives the better margin against sliding, ko: 수동토압을 고려하는 쪽이 활동에 유리한지 여부}
    clause: 4.4.1(5)
    cases:
      - {when: given(key_depth), formula: FS_sliding/2.0 > FS_friction/1.5}
      - {when: passive_depth == 0, formula: "false"}
      - {formula: FS_sliding/2.0 > FS_friction/1.5}
    examples:
      - {given: {passive_depth: 1 m, FS_sliding: 1.9, FS_friction: 1.5}, expect: false}
      - {given: {key_depth: 400, FS_sliding: 2.1, FS_friction: 1.5}, expect: true}
      - {given: {FS_friction: 1.5, passive_depth: 1 m, FS_sliding: 2.04}, expect: true}
      - {given: {FS_friction: 1.5, passive_depth: 1 m, FS_sliding: 1.96}, expect: false}
      - {given: {FS_friction: 1.5, key_depth: 400, FS_sliding: 2.04}, expect: true}
      - {given: {FS_friction: 1.5, key_depth: 400, FS_sliding: 1.96}, expect: false}
  retaining_wall.FS_sliding_used:
    title: {en: Factor of safety against sliding that counts, ko: 적용하는 활동 안전율}
    symbol: FS
    clause: 4.4.1(2)
    cases:
      - {when: slides_on_passive, formula: FS_sliding}
      - {formula: FS_friction}
    examples: [{given: {slides_on_passive: true, FS_sliding: 2.2}, expect: 2.2}]
  retaining_wall.FS_sliding_min:
    title: {en: Least factor of safety against sliding, ko: 활동의 기준안전율}
    symbol: FS_min
    clause: Table 4.4-1
    cases:
      - {when: slides_on_passive, formula: 2.0, clause: 4.4.1(5)}
      - {formula: 1.5}
    examples: [{given: {slides_on_passive: true}, expect: 2}]

checks:
  retaining_wall.least_surcharge:
    title: {en: Least surcharge on the backfill, ko: 배면의 최소 상재하중}
    clause: 1.7.4(2)
    advisory: true
    require: surcharge >= 10*kPa
    examples: [{given: {surcharge: 9.9}, expect: fail}, {given: {surcharge: 10}, expect: pass}]
  retaining_wall.base_cover:
    title: {en: Cover in the base, ko: 저판의 피복두께}
    clause: 4.6.2(2)①
    advisory: true
    only_if: not is_gravity
    require: cover >= 80*mm
    examples: [{given: {is_gravity: false, cover: 79}, expect: fail}, {given: {is_gravity: false, cover: 80}, expect: pass}]
  retaining_wall.face_steel:
    title: {en: Horizontal steel at the exposed face, ko: 노출면의 수평철근량}
    clause: 4.6.2(2)②
    advisory: true
    only_if: given(s_h)
    require: as_horizontal/2 >= 500*mm**2/m
    examples: [{given: {s_h: 250, as_horizontal: 0.99}, expect: fail}, {given: {s_h: 250, as_horizontal: 1.01}, expect: pass}]
  retaining_wall.face_spacing:
    title: {en: Spacing of the horizontal bars at the exposed face, ko: 노출면의 수평철근 간격}
    clause: 4.6.2(2)②
    advisory: true
    only_if: given(s_h)
    require: s_h <= 300*mm
    examples: [{given: {s_h: 305}, expect: fail}, {given: {s_h: 300}, expect: pass}]

left_out:
  - {clause: 4.4.1(4), members: [retaining_wall], title: {en: Depth of the base below the ground, ko: 저판의 근입 깊이}}
  - {clause: 4.6.1(3)⑤, members: [retaining_wall], title: {en: Bars at the top of the toe and the bottom of the heel, ko: 앞굽 상면과 뒷굽 하면의 철근}}
