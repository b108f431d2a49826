# Spacing, cover and least steel.
checks:
  beam.clear_spacing:  # Clear spacing of bars
    also: [slab, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    when: As > 0
    otherwise: {en: this face has no bars, ko: 이 면에는 철근이 없습니다}
    require: s_clear >= s_clear_min
    examples:
      - {given: {As: 1000 mm2, s_clear: 34 mm, s_clear_min: 33.3 mm}, expect: pass}
      - {given: {As: 1000 mm2, s_clear: 33 mm, s_clear_min: 33.3 mm}, expect: fail}
  beam.cover:  # Cover
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    require: clear_cover >= cover_min
    examples:
      - {given: {clear_cover: 40 mm, cover_min: 75 mm}, expect: fail}
      - {given: {clear_cover: 40 mm, cover_min: 40 mm}, expect: pass}
      - {given: {clear_cover: 39 mm, cover_min: 40 mm}, expect: fail}
  slab.min_steel:  # Least flexural steel
    also: [basement_wall]
    when: Mu > 0
    otherwise: {en: no moment puts this face in tension, ko: 이 면에 인장을 일으키는 휨모멘트가 없습니다}
    require: As >= As_shrinkage
    examples:
      - {given: {Mu: 10 kN*m, As: 300 mm2, As_shrinkage: 300 mm2}, expect: pass}
      - {given: {Mu: 10 kN*m, As: 295 mm2, As_shrinkage: 300 mm2}, expect: fail}
  slab.shrinkage_steel:  # Shrinkage and temperature steel
    require: A_distribution >= As_shrinkage
    examples:
      - {given: {A_distribution: 300 mm2, As_shrinkage: 300 mm2}, expect: pass}
      - {given: {A_distribution: 295 mm2, As_shrinkage: 300 mm2}, expect: fail}
