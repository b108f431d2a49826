standard: ACI 318-14
evidence: unconfirmed
source: General knowledge of the code, with no source at hand

takes:
  - from: aci/318-19/08-flat-slab-moment.yaml
    rules: [flat_slab.gamma_f, flat_slab.b_slab, flat_slab.transfer_hogs, flat_slab.T_transfer, flat_slab.d_transfer,
      flat_slab.a_transfer, flat_slab.eps_transfer, flat_slab.phiMn_joint]
  - from: aci/318-19/08-flat-slab-moment.yaml
    rules:
      - flat_slab.unbalanced_moment: 8.4.2.2  # Unbalanced moment
