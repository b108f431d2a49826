standard: KCI 2007
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  fyt_torsion:  # Yield strength of closed stirrups that counts
    formula: min(fyt, 400*MPa)
    examples: [{given: {fyt: 500}, expect: 400}]
  fy_torsion:  # Yield strength of longitudinal torsion bars that counts
    formula: min(fy, 400*MPa)
    examples: [{given: {fy: 500}, expect: 400}]
  k_side:  # Side bars' strength over that of the tension bars
    cases:
      - {when: given(fy_side), formula: "min(fy_side, 400*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_side: 500, fy: 320}, expect: 1.25}]
  k_comp:  # The other face's strength over that of the tension bars
    cases:
      - {when: given(fy_comp), formula: "min(fy_comp, 400*MPa)/fy_torsion"}
      - {formula: 1}
    examples: [{given: {fy_comp: 500, fy: 320}, expect: 1.25}]

takes:
  - from: kds/14-20-22-2022/torsion.yaml
    rules: [overhang, k_axial, T_threshold, T_design, v_torsion, v_limit, Ao, Al_min, Al_available,
      beam.torsion_min_stirrups, beam.torsion_spacing, beam.torsion_bar_spacing, beam.torsion_corner_bars,
      beam.torsion_bar_size, beam.torsion_wall]
  - from: methods/space-truss.yaml
    rules: [A_overhang, flange_in_torsion, beam.Acp, beam.pcp, needs_torsion_steel, v_combined, resists_torsion, At,
      phiTn, At_per_s, Al_required, As_spare, As_comp_spare, beam.torsion, beam.torsion_section,
      beam.torsion_longitudinal, beam.torsion_min_longitudinal]
