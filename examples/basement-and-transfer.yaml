# A basement wall, a transfer beam, a corbel, a construction joint and a stair.
format: 1
project: Basement and transfer level
edition: kds-2022-building
defaults: {fck: 30, fy: 400, cover: 40}

members:
  - id: BW1
    type: basement_wall
    cover: 50
    inner_cover: 30
    soil: {unit_weight: 18, saturated_weight: 19.5, friction_angle: 32}
    water_depth: 2.5 m
    surcharge: 12
    seismic_pressure: [8, 24]
    horizontal: D13@250
    storeys:
      - {height: 4200, thickness: 400, inner: D16@200, outer: D19@150, outer_top: D16@200}
      - {height: 3600, thickness: 450, inner: D16@150, outer: D19@125, stirrups: 5-D10@175}

  - id: TG1
    type: deep_beam
    size: 700x2000
    fy: 500
    span: 5.4 m
    bearing: 800x700
    points: [{at: 2.4 m, size: 600x600, loads: {D: 1800, L: 650}}]
    uniform: {D: 34}
    bottom: 8+8-D25
    hooked: true
    stirrups: 4-D13@200
    side: D13@200

  - id: CB1
    type: corbel
    size: 450x600
    av: 250
    tip_depth: 350
    bearing: 150x350
    top: 4-D22
    stirrups: 2-D10@90
    loads: {D: {V: 210}, L: {V: 110}, T: {P: -60}}

  - id: CJ1
    type: shear_friction
    size: 300x900
    surface: roughened
    bars: 10-D16
    factored: [{name: LCB1, V: 480, P: -40}]

  - id: ST1
    type: slab
    cover: 20
    h: 230
    span: 4 m
    support: simple
    stair: {riser: 165, tread: 290, landings: [1300, 0]}
    bottom: D13@150
    distribution: D10@150
    uniform: {D: 6.7, L: 5}
