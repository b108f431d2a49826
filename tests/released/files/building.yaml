project: A schedule with force tables
edition: kds-2022
defaults: {fck: 27, cover: 40, column: {braced: true}}
schedules: schedule.csv
forces: [midas.csv, etabs.csv, plain.csv]
