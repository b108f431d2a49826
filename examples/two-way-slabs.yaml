# A two-way panel, and a flat slab at an inner, an edge and a corner column.
#   rcrules check examples/two-way-slabs.yaml -o slabs.html
format: 1
project: Two-way and flat slabs
edition: kds-2022-building
defaults:
  fck: 30
  fy: 500
  cover: 20
  flat_slab: {h: 280, span_x: 7200, span_y: 6600, bottom_x: D13@175, bottom_y: D13@175, top_length: 2200}

members:
  # A corner panel, by the code's tables.
  - id: S1
    type: two_way_slab
    h: 160
    lx: 4400
    ly: 5600
    support_x: one_end_continuous
    support_y: one_end_continuous
    supported_by: 400x650
    top_x: D13@200
    top_y: D10@150
    bottom_x: D10@175
    bottom_y: D10@175
    uniform: {D: 5.4, L: 3.5}

  # Under a car park's roof: a drop, with a strip over it.
  - id: FS1
    type: flat_slab
    h: 260
    column: 600x800
    panel: interior
    drop: {lx: 2600, ly: 2400, depth: 90}
    top_x: D19@150
    top_y: D19@150
    slab_load: {D: 11, L: 6}
    loads: {D: {P: 560, My: 20}, L: {P: 285, Mx: 40, My: 55}}
    strips:
      end x: {direction: x, width: 3300, at_drop: true, loads: {D: {M: -215, V: 170}, L: {M: -110, V: 88}}}
      end y: {direction: y, width: 3300, at_drop: true, loads: {D: {M: -190, V: 160}, L: {M: -98, V: 84}}}
      mid x: {direction: x, loads: {D: {M: 27, V: 0}, L: {M: 16, V: 0}}}
      mid y: {direction: y, loads: {D: {M: 24, V: 0}, L: {M: 14, V: 0}}}

  # An edge column with studs. Positive My presses on the side away from the edge.
  - id: FS2
    type: flat_slab
    column: 500x600
    edges: {-x: 100}
    top_x: D16@125
    top_y: D16@125
    studs: 10-D10@110
    reinforced_length: 880
    factored: [{name: U1, P: 810, Mx: 30, My: 250}]
    strips: &strips
      end x: {direction: x, factored: [{name: U1, M: -95, V: 105}]}
      end y: {direction: y, factored: [{name: U1, M: -110, V: 110}]}
      mid x: {direction: x, factored: [{name: U1, M: 58, V: 0}]}
      mid y: {direction: y, factored: [{name: U1, M: 50, V: 0}]}

  # A corner column.
  - id: FS3
    type: flat_slab
    column: 600x600
    edges: {-x: 0, -y: 0}
    top_x: D16@125
    top_y: D16@125
    factored: [{name: U1, P: 370, Mx: 150, My: 170}]
    strips: *strips
