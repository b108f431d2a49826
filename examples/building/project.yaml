# A two-storey office frame of two 7.2 m bays by one 6 m bay. docs/building.md walks through it.
format: 1
project: Two-storey office
edition: kds-2022-building

defaults:
  fck: 27
  cover: 40
  column: {braced: false, k: 1.3, stability_index: 0.03}
  footing: {cover: 75, allowable_bearing: 200, surcharge: 12}

model: model.mgt
schedules: schedule.csv
forces: [forces.csv, reactions.csv]
load_names: {RLL: Lr}
