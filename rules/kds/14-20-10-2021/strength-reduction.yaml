standard: KDS 14 20 10
version: "2021"
evidence: text

quantities:
  phi_tension:  # Strength reduction factor of a tension-controlled section
    clause: 4.2.3(2)①
    formula: 0.85
    examples: [{expect: 0.85}]
  phi_compression:  # Strength reduction factor of a compression-controlled section
    clause: 4.2.3(2)②
    formula: 0.65
    examples: [{expect: 0.65}]
  column.phi_compression:
    clause: 4.2.3(2)②
    cases:
      - {when: has_spiral, formula: "0.70"}
      - {formula: 0.65}
    examples: [{given: {has_spiral: true}, expect: 0.70}, {given: {has_spiral: false}, expect: 0.65}]
  phi_bearing:  # Strength reduction factor for bearing
    clause: 4.2.3(2)④
    formula: 0.65
    examples: [{expect: 0.65}]
  phi_shear:  # Strength reduction factor for shear and torsion
    clause: 4.2.3(2)③
    formula: 0.75
    examples: [{expect: 0.75}]

takes:
  - from: methods/section-strength.yaml
    rules:
      phi: {clause: 4.2.3(2), cases: [4.2.3(2)①, 4.2.3(2)②, 4.2.3(2)②]}  # Strength reduction factor for moment and axial force
