standard: ACI 318-19
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  l_effective:  # Length that carries the load
    cases:
      - {when: given(load_spacing), formula: "min(bearing_width + 4*h, load_spacing, lw)"}
      - {when: given(bearing_width), formula: "min(bearing_width + 4*h, lw)"}
      - {formula: lw}
    examples: [{given: {bearing_width: 8, h: 6, lw: 120, load_spacing: 96}, expect: 32}]
  is_wall_steel:  # The vertical steel is that of a wall
    formula: "true"
    examples: [{expect: true}]
  wall.k_least:  # Least effective length factor
    <<: &secondary {evidence: secondary, source: "A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19"}
    clause: 11.5.3.1
    formula: 0.8
    examples: [{expect: 0.8}]
  phiPnw:  # Design axial strength by the empirical method
    <<: *secondary
    clause: 11.5.3.1
    formula: 0.55*phi_wall*fck*h*l_effective*max(1 - (max(k, 0.8)*lu/(32*h))**2, 0)
    examples: [{given: {fck: 4000, h: 10, lw: 100, k: 0.8, lu: 200}, expect: 1072.5}]
  phi_wall:  # Strength reduction factor of the empirical method
    <<: *secondary
    clause: 11.5.3.1
    formula: 0.65
    examples: [{expect: 0.65}]
  rho_v_basic:  # Least vertical steel ratio of any wall
    <<: *secondary
    clause: Table 11.6.1
    cases:
      - {when: fy_vertical >= 60000*psi and db_v <= 16*mm, formula: 0.0012}
      - {formula: 0.0015}
    examples:
      - {given: {fy: 60000, db_v: 0.625}, expect: 0.0012}
      - {given: {fy: 60000, db_v: 0.75}, expect: 0.0015}
  rho_h_basic:  # Least horizontal steel ratio of any wall
    <<: *secondary
    clause: Table 11.6.1
    cases:
      - {when: fyt >= 60000*psi and db_h <= 16*mm, formula: "0.0020"}
      - {formula: 0.0025}
    examples:
      - {given: {fyt: 60000, db_h: 0.625}, expect: 0.002}
      - {given: {fyt: 60000, db_h: 0.75}, expect: 0.0025}
  h_wall_min:  # Least thickness
    cases:
      - {when: basement, formula: "max(l_supported/25, 7.5*inch)"}
      - {when: may_be_basement, formula: "max(l_supported/25, 7.5*inch)", give: basement, at_best: "max(l_supported/25, 4*inch)"}
      - {formula: "max(l_supported/25, 4*inch)"}
    examples:
      - {given: {basement: true, lu: 100}, expect: 7.5}
      - {given: {basement: false, lu: 150}, expect: 6}
      - {given: {basement: false, lu: 90}, expect: 4}
  empirical_permitted:
    title: {en: The simplified method is permitted, ko: 실용 설계법의 적용 가능 여부}
    clause: 11.5.3
    formula: Pu > 0 and My <= Pu*h/6 and is_wall_steel and h >= h_wall_min
    examples:
      - {given: {Pu: 120, My: 10, h: 6, h_wall_min: 6}, expect: true}
      - {given: {Pu: 120, My: 10.1, h: 6, h_wall_min: 6}, expect: false}
      - {given: {Pu: 120, My: 10, h: 6, h_wall_min: 6.1}, expect: false}
  wall.needs_end_ties:  # Concentrated end bars are in compression
    formula: rho_end >= 0.01 and has_compression
    examples: [{given: {rho_end: 0.01, has_compression: true}, expect: true}, {given: {rho_end: 0.0099}, expect: false}]

checks:
  wall.min_thickness:  # Least thickness
    <<: *secondary
    clause: Table 11.3.1.1
    when: wall_method == "empirical"
    otherwise: {en: it binds only a wall that uses the simplified method, ko: 실용 설계법을 쓰는 벽체에만 적용합니다}
    require: h >= h_wall_min
    examples:
      - {given: {h: 6, h_wall_min: 6}, expect: pass}
      - {given: {h: 6, h_wall_min: 6.1}, expect: fail}
      - {given: {wall_method: section, h: 6, h_wall_min: 6.1}, expect: not_applicable}
  wall.curtains:  # Two curtains
    clause: 11.7.2.3
    when: h > 10*inch and not basement
    otherwise: {en: one curtain is enough, ko: 양면 배근 대상이 아닙니다}
    require: curtains >= 2
    not_checked:
      - when: may_be_basement and curtains < 2
        give: basement
        reason:
          en: a basement wall may have one curtain, and `basement` is not given
          ko: 지하실 벽체는 양면 배근을 하지 않을 수 있으나 `basement` 입력이 없습니다
    examples:
      - {given: {h: 10.1, basement: false, curtains: 2}, expect: pass}
      - {given: {h: 10.1, basement: false, curtains: 1}, expect: fail}
  wall.tie_size:  # Size of the ties round the end bars
    clause: 11.7.4.1
    only_if: rho_end >= 0.01 and given(ds)
    when: needs_end_ties
    otherwise: &end_bars {en: the end bars are never in compression, ko: 단부 철근이 압축을 받지 않습니다}
    require: ds >= ds_min
    examples:
      - {given: {rho_end: 0.02, has_compression: true, ds: 0.375, db: 1.27}, expect: pass}
      - {given: {rho_end: 0.02, has_compression: true, ds: 0.375, db: 1.41}, expect: fail}
      - {given: {rho_end: 0.02, has_compression: true, ds: 0.49, db: 1.41}, expect: fail}
  wall.tie_legs:  # Lateral support of the end bars
    clause: 11.7.4.1
    only_if: rho_end >= 0.01 and given(tie_legs) and end_rows > 2
    when: needs_end_ties
    otherwise: *end_bars
    require: tie_legs >= end_legs_needed
    examples:
      - {given: {rho_end: 0.02, has_compression: true, end_rows: 4, row_gap: 3, tie_legs: 3}, expect: pass}
      - {given: {rho_end: 0.02, has_compression: true, end_rows: 4, row_gap: 3, tie_legs: 2}, expect: fail}
  wall.bearing:  # Bearing under a concentrated load
    clause: Table 22.8.3.2
    only_if: given(bearing_width)
    require: max(Pu, 0) <= phi_bearing*0.85*fck*h*bearing_width
    examples:
      - {given: {fck: 4000, h: 10, bearing_width: 10, Pu: 220}, expect: pass}
      - {given: {fck: 4000, h: 10, bearing_width: 10, Pu: 223}, expect: fail}
  wall.tied_steel:
    clause: 11.7.4.1
    title: {en: Ties for heavy vertical steel, ko: 수직철근이 많은 벽체의 띠철근}
    only_if: rho_g > 0.01 and Pu > 0
    not_checked:
      - {reason: {en: this much vertical steel needs ties; check the member as a column, ko: 수직철근이 많아 띠철근이 필요합니다. 기둥으로 검토하십시오}}
    examples: [{given: {rho_g: 0.0098, Pu: 100}, expect: not_applicable}, {given: {rho_g: 0.0102, Pu: 100}, expect: not_checked}]

takes:
  - from: methods/walls.yaml
    rules:
      - wall_method  # Strength of a wall out of its plane
      - empirical_applies  # The empirical method applies
      - section_ratio  # Greatest ratio as a compression member
      - needs_section  # The section must be solved out of its plane
      - l_supported  # Lesser distance between supports
      - may_be_basement  # The wall meets the ground, and `basement` is not given
      - end_legs_needed  # Tie legs that hold the end bars
      - wall.ties: 11.7.4.1  # Ties round the end bars
  - from: methods/walls.yaml
    evidence: secondary
    source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19
    rules:
      - rho_v_min: Table 11.6.1  # Least vertical steel ratio
      - rho_h_min: Table 11.6.1  # Least horizontal steel ratio
      - wall.axial: 11.5.3.1  # Axial strength
      - wall.min_vertical: Table 11.6.1  # Least vertical steel
      - wall.min_horizontal: Table 11.6.1  # Least horizontal steel
      - wall.interaction: 11.5.2  # Axial force with bending in the plane
      - wall.out_of_plane: 11.5.2  # Axial force with bending out of the plane
      - wall.slenderness: 6.2.5.3  # Moment magnification out of the plane
      - wall.bar_spacing: "11.7.2, 11.7.3"  # Spacing of the bars
      - wall.lap_in_tension: Table 25.5.2.1  # Lap of wall bars that come into tension
      - wall.development_in_tension: 25.4.2.4  # Anchorage of wall bars that come into tension
      - wall.clear_spacing: "25.2"  # Clear spacing of the bars
