standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  Vc_frame:
    title: {en: Shear strength of the concrete under the design shear, ko: 설계전단력에 대한 콘크리트의 전단강도}
    symbol: V_c,e
    clause: "22.5"
    unit: kN
    cases:
      - {when: P_frame >= 0, formula: 2*(1 + P_frame/(2000*psi*Ag))*lam*root_fck_Vc*bw*d}
      - {formula: "2*max(1 + P_frame/(500*psi*Ag), 0)*lam*root_fck_Vc*bw*d"}
    examples:
      - {given: {P_frame: 200, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 42}
      - {given: {P_frame: -50, Ag: 200, lam: 1, fck: 4900, bw: 10, d: 20}, expect: 14}

takes:
  - from: aci/318-19/18-frame-shear.yaml
    rules: [frame_shear_method, k_quake, column.k_quake, shear_by_hinges, column.shear_by_hinges, V_doubled,
      column.V_doubled, beam.V_gravity, beam.V_hinges, column.V_hinges, V_frame, P_frame, phiVn_frame]
  - from: aci/318-19/18-frame-shear.yaml
    rules:
      - beam.frame_shear: 18.4.2  # Shear strength of a frame member
      - beam.frame_min_stirrups: 9.6.3.1  # Least stirrups under the frame's shear
      - beam.frame_stirrup_spacing: Table 9.7.6.2.2  # Halved spacing under the frame's shear
      - column.frame_shear: 18.4.3  # Shear strength of a frame member
      - column.frame_min_stirrups: 10.6.2  # Least stirrups under the frame's shear
      - column.frame_stirrup_spacing: Table 10.7.6.5.2  # Halved spacing under the frame's shear
