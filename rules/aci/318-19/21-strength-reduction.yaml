standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  phi_tension:  # Strength reduction factor of a tension-controlled section
    clause: Table 21.2.2
    formula: "0.90"
    examples: [{expect: 0.9}]
  phi_compression:  # Strength reduction factor of a compression-controlled section
    clause: Table 21.2.2
    formula: 0.65
    examples: [{expect: 0.65}]
  column.phi_compression:
    clause: Table 21.2.2
    cases:
      - {when: has_spiral, formula: 0.75}
      - {formula: 0.65}
    examples: [{given: {has_spiral: true}, expect: 0.75}]
  phi_bearing:  # Strength reduction factor for bearing
    clause: Table 21.2.1
    formula: 0.65
    examples: [{expect: 0.65}]
  phi_shear:  # Strength reduction factor for shear and torsion
    clause: Table 21.2.1
    formula: 0.75
    examples: [{expect: 0.75}]

takes:
  - from: methods/section-strength.yaml
    rules:
      - phi: Table 21.2.2  # Strength reduction factor for moment and axial force
