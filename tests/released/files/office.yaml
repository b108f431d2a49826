id: office-2026
title: Office standard
extends: kds-2022
standard: Office standard
rules: [office-rules.yaml]
remove: [beam.crack_spacing]
quantities:
  phi_shear: {formula: "0.70", clause: "3.2"}
  Es: {formula: 195000*MPa, clause: "3.3"}
checks:
  beam.flexure: {clause: "4.2", require: Mu <= 0.9*phiMn}
  beam.shear: {clause: "4.3", require: Vu <= 0.95*phiVn}
