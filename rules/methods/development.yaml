# Development and lap lengths against the lengths available.
options:
  development_method:
    title: {en: Development length in tension, ko: 인장 정착길이의 계산 방법}
    methods:
      simple: {en: Basic length with the table's factors, ko: 기본정착길이와 보정계수}
      detailed: {en: Formula with cover and transverse bars, ko: 피복두께와 횡방향 철근을 고려한 식}
  length_reductions:
    title: {en: Reductions of development and lap lengths, ko: 정착 및 이음길이의 저감}
    methods:
      ignored: {en: No reduction for spare steel or ties, ko: 초과 철근량과 횡철근에 의한 저감 없음}
      taken: {en: Reduced for spare steel or ties, ko: 초과 철근량 또는 횡철근에 의한 저감}

quantities:
  c_bond:
    title: {en: "Cover or half spacing, to the bar's centre", ko: 철근 간격 또는 피복두께에 관련된 치수}
    symbol: c_b
    unit: mm
    formula: min(bar_cover, bar_gap/2) + db/2
    examples: [{given: {bar_cover: 50 mm, bar_gap: 60 mm, db: 20 mm}, expect: 40 mm}]
  steel_used:
    title: {en: Steel required over steel provided, ko: 배근 철근량에 대한 소요 철근량의 비}
    symbol: A_s,req/A_s
    formula: 1
    examples: [{expect: 1}]
  k_spare:
    title: {en: Factor for spare steel, ko: 초과 철근량에 대한 보정계수}
    symbol: k_As
    cases:
      - {when: length_reductions == "taken", formula: "min(steel_used, 1)"}
      - {formula: 1}
    examples:
      - {given: {length_reductions: taken, steel_used: 0.6}, expect: 0.6}
      - {given: {length_reductions: taken, steel_used: 1.2}, expect: 1}
      - {given: {length_reductions: ignored, steel_used: 0.6}, expect: 1}
  k_lap_ties:
    title: {en: Factor for the ties round a compression lap, ko: 압축 겹침이음의 횡철근 보정계수}
    symbol: k_tie
    formula: 1
    examples: [{expect: 1}]
  beam.bars_in_tension:  # The bars come into tension
    evidence: mechanics
    also: [slab]
    cases:
      - {when: is_idle, formula: "false"}
      - {when: given(Mu), formula: Mu > 0 or Pu < 0}
      - {formula: "true"}
    examples:
      - {given: {is_idle: false, Mu: 0, Pu: 0}, expect: false}
      - {given: {is_idle: false}, expect: true}
      - {given: {is_idle: false, Mu: 10 kN*m, Pu: 0}, expect: true}
      - {given: {is_idle: false, Mu: 0, Pu: -10 kN}, expect: true}
  beam.needs_full_fy:
    title: {en: The bars must develop their yield strength, ko: 항복강도를 발휘하도록 정착해야 하는지 여부}
    note:
      en: So it is taken for a moment frame, under torsion, and for bottom bars unless the span is simple.
      ko: 모멘트골조, 비틀림을 받는 보, 단순지지가 아닌 보의 하부 철근이 이에 해당한다고 봅니다.
    formula: frame != "ordinary" or Tu != 0 or not (top_in_tension or (given(support) and support == "simple"))
    examples:
      - {given: {frame: ordinary, Tu: 0, top_in_tension: true}, expect: false}
      - {given: {frame: ordinary, Tu: 0, top_in_tension: false}, expect: true}
      - {given: {frame: ordinary, Tu: 0, top_in_tension: false, support: simple}, expect: false}
  slab.needs_full_fy:
    title: {en: The bars must develop their yield strength, ko: 항복강도를 발휘하도록 정착해야 하는지 여부}
    formula: "false"
    examples: [{expect: false}]
  beam.steel_used:
    also: [slab]
    cases:
      - when: given(Mu) and given(phiMn) and phiMn > 0 and Pu == 0 and not needs_full_fy
        formula: Mu/phiMn
        note:
          en: The ratio of the moments stands for that of the areas, which is never larger.
          ko: 철근량의 비 대신 그보다 작지 않은 모멘트의 비를 씁니다.
      - {formula: 1}
    examples:
      - {given: {Mu: 60 kN*m, phiMn: 100 kN*m, Pu: 0, needs_full_fy: false}, expect: 0.6}
      - {given: {Mu: 60 kN*m, phiMn: 100 kN*m, Pu: 0, needs_full_fy: true}, expect: 1}

checks:
  beam.development:  # Development of straight bars
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_straight)
    when: needs_development
    otherwise:
      en: no available length is given, or the bars carry no tension; the lengths needed are shown
      ko: 확보된 길이의 입력이 없거나 철근이 인장을 받지 않아 소요 길이만 표시합니다
    require: ld <= l_straight
    show: [ld, ldh, ldc, lap_tension, lap_compression]
    examples:
      - {given: {ld: 1200 mm, l_straight: 1190 mm, needs_development: true}, expect: fail}
      - {given: {ld: 1200 mm, l_straight: 1200 mm, needs_development: true}, expect: pass}
  beam.hook_development:  # Development of hooked bars
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_hook)
    when: needs_development
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: ldh <= l_hook
    examples:
      - {given: {ldh: 480 mm, l_hook: 470 mm, needs_development: true}, expect: fail}
      - {given: {ldh: 480 mm, l_hook: 480 mm, needs_development: true}, expect: pass}
  beam.compression_development:  # Development in compression
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_compression)
    require: ldc <= l_compression
    examples: [{given: {ldc: 500 mm, l_compression: 500 mm}, expect: pass}, {given: {ldc: 500 mm, l_compression: 490 mm}, expect: fail}]
  column.development_in_tension:  # Anchorage of column bars that come into tension
    only_if: given(l_compression) and not given(l_straight) and not given(l_hook)
    when: bars_in_tension
    otherwise: &whole_section {en: the whole section stays in compression, ko: 단면 전체가 압축을 받습니다}
    require: ld <= l_compression
    not_checked:
      - when: ld > l_compression and ldh <= l_compression
        give: [available.hook, available.straight]
        reason: {en: the length suits a hook but not a straight bar, ko: 갈고리 정착에는 충분하나 직선 정착에는 부족합니다}
    examples:
      - {given: {l_compression: 300 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: fail}
      - {given: {l_compression: 590 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: not_checked}
      - {given: {l_compression: 600 mm, has_tension: true, ld: 600 mm, ldh: 310 mm}, expect: pass}
  beam.lap:  # Lap in tension
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_lap)
    require: lap_tension <= l_lap
    examples: [{given: {lap_tension: 1300 mm, l_lap: 1290 mm}, expect: fail}, {given: {lap_tension: 1300 mm, l_lap: 1300 mm}, expect: pass}]
  beam.compression_lap:  # Lap in compression
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_compression_lap)
    require: lap_compression <= l_compression_lap
    examples:
      - {given: {lap_compression: 720 mm, l_compression_lap: 700 mm}, expect: fail}
      - {given: {lap_compression: 720 mm, l_compression_lap: 720 mm}, expect: pass}
  beam.lap_in_tension:  # Compression lap on bars that come into tension
    also: [slab, footing, pile_cap, combined_footing, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: given(l_compression_lap) and not given(l_lap)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: lap_tension <= l_lap_assumed
    examples:
      - {given: {l_compression_lap: 1290 mm, bars_in_tension: true, lap_tension: 1300 mm}, expect: fail}
      - {given: {l_compression_lap: 1300 mm, bars_in_tension: true, lap_tension: 1300 mm}, expect: pass}
  retaining_wall.lap_in_tension:  # Compression lap on bars that come into tension
    only_if: given(l_compression_lap) and not given(l_lap)
    when: bars_in_tension
    otherwise: {en: the bars carry no tension, ko: 철근이 인장을 받지 않습니다}
    require: lap_tension <= l_compression_lap
    examples:
      - {given: {l_compression_lap: 1290 mm, bars_in_tension: true, lap_tension: 1300 mm}, expect: fail}
      - {given: {l_compression_lap: 1300 mm, bars_in_tension: true, lap_tension: 1300 mm}, expect: pass}
  column.lap_in_tension:  # Lap of column bars that come into tension
    only_if: given(l_compression_lap) and not given(l_lap)
    when: has_tension
    otherwise: *whole_section
    require: lap_tension <= l_compression_lap
    examples: [{given: {l_compression_lap: 750 mm, has_tension: true, lap_tension: 1500 mm}, expect: fail}]
  column.lap_class:  # Class of the laps in a column
    only_if: (given(l_lap) or given(l_compression_lap)) and lap_class == "A"
    when: has_tension
    otherwise: *whole_section
    not_checked:
      - reason:
          en: class A needs a low bar stress and staggered laps, which are not checked; use class B, or confirm them and waive the check
          ko: A급 이음의 조건(낮은 철근 응력, 엇갈림)은 검토하지 않습니다. B급으로 하거나, 확인한 뒤 이 항목을 면제하십시오
    examples:
      - {given: {l_compression_lap: 1200 mm, lap_class: A, has_tension: true}, expect: not_checked}
      - {given: {l_compression_lap: 1200 mm, lap_class: A, has_tension: false}, expect: not_applicable}
