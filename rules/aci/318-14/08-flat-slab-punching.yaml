standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

quantities:
  flat_slab.opening_reach:
    clause: "22.6"
    formula: 10*h
    examples: [{given: {h: 8}, expect: 80}]
  flat_slab.vc_slab:
    title: {en: Punching stress that the concrete carries at this perimeter, ko: 이 위험단면에서 콘크리트의 뚫림전단응력강도}
    symbol: v_c
    clause: 22.6.6
    unit: MPa
    cases:
      - {when: at_last_ring or (has_stirrups and at_column), formula: 2*lam*root_psi}
      - {when: has_rings and at_column, formula: "min(3*lam*root_psi, vc)"}
      - {formula: vc}
    examples:
      - {given: {at_last_ring: true, lam: 1, fck: 4900}, expect: 140}
      - {given: {at_last_ring: false, has_stirrups: true, at_column: true, lam: 1, fck: 4900}, expect: 140}
      - {given: {at_last_ring: false, has_stirrups: false, has_rings: true, at_column: true, lam: 1, fck: 4900, vc: 280}, expect: 210}
      - {given: {at_last_ring: false, has_stirrups: false, has_rings: false, vc: 280}, expect: 280}

takes:
  - from: aci/318-19/08-flat-slab-punching.yaml
    rules: [flat_slab.perimeter_share, flat_slab.edge_reach, flat_slab.vs, flat_slab.vn, flat_slab.phiVn_punching,
      flat_slab.gamma_fx, flat_slab.M_centroid_x, flat_slab.v_moment_x, flat_slab.gamma_fy, flat_slab.M_centroid_y,
      flat_slab.v_moment_y, flat_slab.v_uv, flat_slab.vu, flat_slab.s_rings_max, flat_slab.d_stirrups_min]
  - from: aci/318-19/08-flat-slab-punching.yaml
    rules:
      - flat_slab.punching: Table 22.6.5.2  # Punching
      - flat_slab.moment_transfer: 8.4.4.2  # Moment transfer about both axes
      - flat_slab.outer_transfer: 8.4.4.2  # Moment transfer past a drop or the shear steel
      - flat_slab.stirrup_spacing: "8.7.6, 8.7.7"  # Spacing of the shear steel
      - flat_slab.stirrup_depth: 22.6.7  # Least depth for stirrups
      - flat_slab.min_studs: 22.6.8  # Least studs
