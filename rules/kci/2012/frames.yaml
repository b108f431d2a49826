standard: KCI 2012
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: kds/14-20-80-2021/frame-shear.yaml
    rules: [frame_shear_method, V_doubled, column.V_doubled, V_frame, beam.V_gravity, beam.V_hinges, column.V_hinges,
      P_frame, column.M_frame, Vc_frame_simple, column.Mm_frame, column.Vc_frame_ceiling, Vc_frame, column.Vc_frame,
      phiVn_frame, frame_needs_stirrups, frame_halves_spacing, s_halved, beam.frame_shear, beam.frame_min_stirrups,
      beam.frame_stirrup_spacing, column.frame_shear, column.frame_min_stirrups, column.frame_stirrup_spacing]
  - from: kds/14-20-80-2021/intermediate-frames.yaml
    rules: [s_hoops_joint, s_hoops_beam, column.detailed_as_beam, column.s_hoops_end, column.s_hoops_max,
      beam.l_hoops, column.l_hoops, beam.l_hoops_provided, column.l_hoops_provided, beam.closed_spacing,
      beam.Mn_frame_min, beam.frame_strength, beam.frame_hoops, beam.frame_hoop_zone, column.frame_hoops,
      column.frame_middle_ties, column.frame_hoop_zone, beam.frame_steel, beam.frame_ends, beam.frame_axial]
  - from: methods/frames.yaml
    rules: [beam.Mn_frame]
