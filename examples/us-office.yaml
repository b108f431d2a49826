# An office building under ACI 318-19, in inches, psi, kip and kip*ft. A value that starts with # needs quotes.
#   rcrules check examples/us-office.yaml -o us-office.pdf
format: 1
project: Office building, US units
edition: aci-318-19
units: US
defaults: {fc: 4000, fy: 60000, cover: 1.5, aggregate: 0.75}

members:
  - id: B1
    type: beam
    size: 14x24
    span: 24 ft
    support: simple
    bottom: 4-#8
    stirrups: 2-#3@10
    uniform: {D: 1.5, L: 1.0}

  # A beam and a column of an intermediate moment frame.
  - id: G1
    type: beam
    frame: intermediate
    size: 16x26
    span: 26 ft
    clear_span: 24 ft
    support: both_ends_continuous
    sections:
      end: {top: 5-#8, bottom: 3-#8, stirrups: 2-#3@5, loads: {D: {M: -105, V: 25}, L: {M: -50, V: 12}, E: {M: 120, V: 10}}}
      mid: {top: 2-#8, bottom: 3-#8, stirrups: 2-#3@10, loads: {D: {M: 70, V: 0}, L: {M: 36, V: 0}, E: {M: 0, V: 10}}}
  - id: C1
    type: column
    frame: intermediate
    size: 22x22
    fc: 5000
    bars: 8-#9
    ties: 3-#4@6
    length: 11 ft
    braced: true
    loads: {D: {P: 380}, L: {P: 140}, E: {P: 20, Mx: 100, Mx_other: -100, Vy: 18}}

  # A flat plate at an inner column. The forces of its strips are per foot.
  - id: FP1
    type: flat_slab
    h: 9
    cover: 0.75
    column: 22x22
    span_x: 22 ft
    span_y: 20 ft
    panel: interior
    top_x: "#5@6"
    top_y: "#5@6"
    bottom_x: "#4@10"
    bottom_y: "#4@10"
    loads: {D: {P: 58, My: 6}, L: {P: 22, My: 14}}
    strips:
      end x: {direction: x, factored: [{name: U1, M: -14, V: 3.2}]}
      end y: {direction: y, factored: [{name: U1, M: -12.5, V: 3.0}]}
      mid x: {direction: x, factored: [{name: U1, M: 6.2, V: 0}]}
      mid y: {direction: y, factored: [{name: U1, M: 5.5, V: 0}]}

  # Wind is given at strength level; the soil sees 0.6 of it.
  - id: F1
    type: footing
    lx: 11 ft
    ly: 11 ft
    h: 30
    cover: 3
    unit_weight: 150
    exposure_class: [F0, S1, W0, C1]
    column: 22x22
    bars_x: 12-#7
    bars_y: 12-#7
    allowable_bearing: 5000
    loads: {D: {P: 380}, L: {P: 140}, W: {P: 0, Mx: 150}}
