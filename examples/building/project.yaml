# A two-storey office frame of two 7.2 m bays by one 6 m bay, with a basement plant room beside it.
# docs/building.md walks through it.
format: 1
project: Two-storey office
edition: kds-2022-building

defaults:
  fck: 27
  cover: 40
  column: {braced: false, k: 1.3, stability_index: 0.03}
  two_way_slab: {cover: 20, lx: 6800, ly: 5600, support_x: one_end_continuous, support_y: simple, supported_by: 400x600}
  footing: {cover: 75, allowable_bearing: 200, surcharge: 12}

model: model.mgt
schedules: schedule.csv
forces: [forces.csv, reactions.csv]
load_names: {RLL: Lr}

# What the analysis model does not hold.
members:
  - {id: 2S1, type: two_way_slab, h: 180, uniform: {D: 6.0, L: 2.5},
     bottom_x: HD10@175, bottom_y: HD13@200, top_x: HD13@175, top_y: HD10@175, corner: HD13@175}
  - {id: RS1, type: two_way_slab, h: 180, uniform: {D: 6.5, Lr: 1.0},
     bottom_x: HD10@175, bottom_y: HD13@200, top_x: HD13@175, top_y: HD10@175, corner: HD13@175}

  # The plant room: its roof, its walls, and the strip footing under them.
  - {id: 1S1, type: slab, h: 220, cover: 30, span: 3.6 m, support: simple, uniform: {D: 8.5, L: 5},
     bottom: HD13@175, distribution: HD13@250}
  - id: BW1
    type: basement_wall
    cover: 50
    inner_cover: 30
    soil: {unit_weight: 18, friction_angle: 30}
    water_depth: none
    surcharge: 12
    base: pinned
    storeys: [{height: 3200, thickness: 250, inner: HD16@200, outer: HD13@200, horizontal: HD13@250}]
  - {id: WF1, type: footing, wall_thickness: 250, lx: 1000, h: 350, surcharge: 25, bars_x: HD13@150, bars_y: HD13@150,
     hooked: true, loads: {D: {P: 35}, L: {P: 9}}}
