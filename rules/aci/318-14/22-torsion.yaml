standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/22-torsion.yaml
    rules: [overhang, k_axial, T_design, v_torsion, v_limit, fyt_torsion, fy_torsion, Ao, Al_min, k_side, k_comp,
      Al_available, beam.torsion_min_stirrups, beam.torsion_spacing, beam.torsion_bar_spacing,
      beam.torsion_corner_bars, beam.torsion_bar_size, beam.torsion_wall]
  - from: aci/318-19/22-torsion.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [T_threshold]
  - from: methods/space-truss.yaml
    rules: [A_overhang, flange_in_torsion, beam.Acp, beam.pcp, needs_torsion_steel, v_combined, resists_torsion, At,
      phiTn, At_per_s, Al_required, As_spare, As_comp_spare, beam.torsion, beam.torsion_section,
      beam.torsion_longitudinal, beam.torsion_min_longitudinal]
