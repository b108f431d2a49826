# Checks that the member types share. A report lists them after a type's own.
checks:
  beam.yield_strength:
    title: {en: Yield strength of the bars, ko: 철근의 설계기준항복강도}
    also: [column, slab, wall, footing, pile_cap, combined_footing, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
  beam.cover:
    title: {en: Cover, ko: 피복두께}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: cover
  beam.development:
    title: {en: Development of straight bars, ko: 철근의 정착}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    always_listed: true
    only_if: given(l_straight)
    otherwise:
      en: no available length is given, or the bars carry no tension; the lengths needed are shown
      ko: 확보된 길이의 입력이 없거나 철근이 인장을 받지 않아 소요 길이만 표시합니다
  beam.hook_development:
    title: {en: Development of hooked bars, ko: 표준갈고리의 정착}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: given(l_hook)
  beam.compression_development:
    title: {en: Development in compression, ko: 압축철근의 정착}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: given(l_compression)
  beam.high_strength_bond:
    title: {en: Confinement of high-strength bars, ko: 고강도 철근의 구속}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: anchored_straight or has_laps
  beam.lap:
    title: {en: Lap in tension, ko: 인장 겹침이음}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: given(l_lap)
  beam.compression_lap:
    title: {en: Lap in compression, ko: 압축 겹침이음}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: given(l_compression_lap)
  beam.lap_size:
    title: {en: Largest bar that may be lapped, ko: 겹침이음이 가능한 철근 크기}
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    for: bars
    only_if: has_laps
