# How hard the bars of a beam or slab work. These read the loads of `face_development_scope`.
standard: KDS 14 20 52
version: "2024"
evidence: text

takes:
  - from: methods/development.yaml
    rules:
      beam.bars_in_tension: {}  # The bars come into tension
      beam.needs_full_fy: 4.1.2(4), 4.4.2(2)  # The bars must develop their yield strength
      slab.needs_full_fy: 4.1.2(4)  # The bars must develop their yield strength
      beam.steel_used: 4.1.2(4)  # Steel required over steel provided
