title: Another code
extends: kds-2022
new_code: true
standard: Another code
adopts:
  - rules: ["*"]
  - evidence: secondary
    rules: [{Es: "3.4"}, "phi_*"]
unknown: [cover_min]
quantities:
  phi_shear: {formula: "0.80", clause: "5.1"}
