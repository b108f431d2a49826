standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/22-torsion.yaml
    rules: [overhang, k_axial, T_design, v_torsion, v_limit, fyt_torsion, fy_torsion, Ao, Al_min, k_side, k_comp,
      Al_available]
  - from: aci/318-19/22-torsion.yaml
    evidence: secondary
    source: An implementation of ACI 318-14, github.com/Kodestruct/Kodestruct.Design
    rules: [T_threshold]
  - from: methods/space-truss.yaml
    rules: [A_overhang, flange_in_torsion, beam.Acp, beam.pcp, needs_torsion_steel, v_combined, resists_torsion, At,
      phiTn, At_per_s, Al_required, As_spare, As_comp_spare]
  - from: aci/318-19/22-torsion.yaml
    rules:
      - beam.torsion_min_stirrups: 9.6.4  # Least closed stirrups
      - beam.torsion_spacing: 9.7.6.3  # Spacing of closed stirrups
      - beam.torsion_bar_spacing: 9.7.5  # Spacing of longitudinal torsion bars
      - beam.torsion_corner_bars: 9.7.5  # A bar in each corner of the stirrup
      - beam.torsion_bar_size: 9.7.5  # Size of longitudinal torsion bars
      - beam.torsion_wall: 9.7.6.3  # Wall of a hollow section inside the stirrup
  - from: methods/space-truss.yaml
    rules:
      - beam.torsion: 22.7.6  # Torsional strength together with shear
      - beam.torsion_section: 22.7.7  # Section size for shear and torsion
      - beam.torsion_longitudinal: 22.7.6  # Longitudinal torsion steel
      - beam.torsion_min_longitudinal: 9.6.4  # Least longitudinal torsion steel
