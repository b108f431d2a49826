# Bar sizes are told apart by diameter: D35 is 34.9 mm.
standard: KDS 14 20 52
version: "2024"
evidence: text

quantities:
  lap_tension:  # Lap length in tension
    clause: 4.5.2(1)
    cases:
      - {when: lap_class == "A", formula: "max(1.0*ld_formula, 300*mm)"}
      - {formula: "max(1.3*ld_formula, 300*mm)"}
    examples:
      - {given: {lap_class: B, ld_formula: 1000}, expect: 1300}
      - {given: {lap_class: A, ld_formula: 1000}, expect: 1000}
      - {given: {lap_class: A, ld_formula: 200}, expect: 300}
      - {given: {lap_class: B, ld_formula: 200}, expect: 300}
  lap_basic:  # Basic lap length in compression
    clause: Eq. 4.5-1, 4.5-2
    cases:
      - {when: fy <= 400*MPa, formula: "max(min(1.4*fy/root_fck_bond - 52, 0.072*fy/MPa)*db, 300*mm)"}
      - {formula: "max(min(1.4*fy/root_fck_bond - 52, 0.13*fy/MPa - 24)*db, 300*mm)"}
    examples:
      - {given: {db: 25, fy: 400, root_fck_bond: 5}, expect: 720}
      - {given: {db: 25, fy: 500, root_fck_bond: 8}, expect: 887.5}
      - {given: {db: 25, fy: 400, root_fck_bond: 8}, expect: 450}
      - {given: {db: 10, fy: 400, root_fck_bond: 5}, expect: 300}
      - {given: {db: 25, fy: 410, root_fck_bond: 5}, expect: 732.5}
      - {given: {db: 25, fy: 600, root_fck_bond: 5}, expect: 1350}
      - {given: {db: 6, fy: 500, root_fck_bond: 5}, expect: 300}
  column.k_lap_ties:  # Factor for the ties round a compression lap
    clause: 4.7(2)
    cases:
      - {when: length_reductions == "ignored", formula: 1}
      - {when: has_spiral, formula: 0.75, clause: 4.7(2)②}
      - {when: given(tie_ratio) and tie_ratio >= 0.0015, formula: 0.83, clause: 4.7(2)①}
      - when: given(legs_given) and not legs_given and given(face_bars) and has_stirrups and face_bars*A_leg >= 0.0015*bw*s_across
        formula: 1
        give: ties.legs
        at_best: 0.83
      - {formula: 1}
    examples:
      - {given: {length_reductions: taken, has_spiral: true}, expect: 0.75}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.0015}, expect: 0.83}
      - {given: {length_reductions: taken, has_spiral: false, tie_ratio: 0.00149}, expect: 1}
      - {given: {length_reductions: ignored}, expect: 1}
      - {given: {length_reductions: taken, has_spiral: false, legs_given: false, face_bars: 4, has_stirrups: true, A_leg: 71, bw: 500, s_across: 300}, expect: 1}
  lap_compression:  # Lap length in compression
    clause: 4.5.3(1)
    cases:
      - {when: fck < 21*MPa, formula: "min(max(4/3*lap_basic*k_lap_ties, 300*mm), lap_tension)"}
      - {formula: "min(max(lap_basic*k_lap_ties, 300*mm), lap_tension)"}
    examples:
      - {given: {fck: 18, lap_basic: 720, lap_tension: 1500}, expect: 960}
      - {given: {fck: 24, lap_basic: 360, k_lap_ties: 0.75, lap_tension: 1500}, expect: 300}
      - {given: {fck: 21, lap_basic: 720, lap_tension: 1500}, expect: 720}
      - {given: {fck: 18, lap_basic: 280, k_lap_ties: 0.75, lap_tension: 1500}, expect: 300}

checks:
  beam.lap_size:  # Largest bar that may be lapped
    clause: 4.5.1(2)①
    also: [column, slab, wall, footing, pile_cap, combined_footing, retaining_wall, two_way_slab, flat_slab, basement_wall, corbel, deep_beam]
    only_if: has_laps
    require: db <= 36*mm
    examples:
      - {given: {db: 38.1, lapped: true}, expect: fail}
      - {given: {db: 34.9, l_lap: 3000}, expect: pass}
      - {given: {db: 37, lapped: true}, expect: fail}

takes:
  - from: methods/development.yaml
    rules:
      k_lap_ties: 4.7(2)  # Factor for the ties round a compression lap
      beam.lap: 4.5.2  # Lap in tension
      beam.compression_lap: 4.5.3  # Lap in compression
      beam.lap_in_tension: 4.5.2(1)  # Compression lap on bars that come into tension
      retaining_wall.lap_in_tension: 4.5.2(1)  # Compression lap on bars that come into tension
      column.lap_in_tension: 4.7(3), (4)  # Lap of column bars that come into tension
      column.lap_class: 4.7(3), (4)  # Class of the laps in a column

left_out:
  - {clause: 4.5.2, members: [wall, retaining_wall], title: {en: Development and laps of horizontal bars, ko: 수평철근의 정착과 이음}}
  - {clause: "4.5.1(3), 4.5.2(2)", title: {en: "Welded and mechanical splices, and the conditions of class A", ko: "용접이음, 기계적이음, A급 이음의 조건"}}
  - {clause: "4.5.2(3), 4.5.3(2)", title: {en: "The shorter lap between two sizes: each size takes its own lap", ko: "크기가 다른 철근의 겹침이음 완화: 각 철근의 겹침이음길이를 적용"}}
