format: 1
project: One member of each type
edition: kds-2022-building
units: SI
options:
  live_load_factor: full
  crack_environment: dry
  column_stiffness: with_bars
  stress_block: parabolic
  punching_relief: wide
  shear_method: detailed
  development_method: detailed
  wall_method: section
  heel_method: net
  lateral_earth: permanent
defaults:
  fck: 30
  fy: {D10: 400, D16: 500}
  cover: 40
  slab: {cover: 20}
  footing: {cover: 75}
  pile_cap: {cover: 75}
  retaining_wall: {cover: 75}
members:
  - id: G1
    type: beam
    size: 450x700
    span: 7.5 m
    clear_span: 6.9 m
    support: both_ends_continuous
    flange: {thickness: 150, spacing: 6 m, sides: 2}
    side: 2-D13
    torsion: compatibility
    note: Edge girder
    waive: {beam.cover: Precast shell}
    sections:
      end: {top: 5+2-D22, bottom: 4-D22, stirrups: 2-D13@150, loads: {D: {M: -190, V: 120, T: 8}, L: {M: -80, V: 50, T: 4}}}
      mid:
        top: 3-D22
        bottom: [{bars: 5-D22, depth: 635}]
        stirrups: {area: 254, spacing: 200}
        options: {stress_block: rectangular}
        factored: [{name: U1, M: 270, V: 60, T: 10}]
  - {id: B1, type: beam, b: 350, h: 550, span: 6 m, support: simple, top: 2-D16, bottom: 4-D19, stirrups: D10@200, uniform: {D: 16, L: 9}}
  - id: C1
    type: column
    size: 550x550
    length: 3.3 m
    braced: true
    k: 1
    bars: 12-4-D22
    ties: 4-D10@200
    loads:
      D: {P: 1700, Mx: 50, Mx_other: -20, My: 20, My_other: 10, Vx: 10, Vy: 25}
      L: {P: 600, Mx: 20, Mx_other: -8, My: 9, My_other: 4, Vx: 4, Vy: 10}
  - {id: C2, type: column, diameter: 550, length: 3 m, braced: true, bars: 8-D25, spiral: D10@45, factored: [{P: 2800, Mx: 90, Vy: 40}]}
  - {id: S1, type: slab, h: 160, spans: [3300, 3300, 3300], end_support: spandrel, top: D10+D13@200, bottom: D10@200, distribution: D10@200, uniform: {D: 5.5, L: 3}}
  - {id: W1, type: wall, thickness: 200, length: 3000, height: 2900, k: 1, curtains: 2, vertical: D13@200, horizontal: D10@200, factored: [{P: 1500, M: 600, V: 250}]}
  - {id: F1, type: footing, lx: 2800, ly: 2800, h: 650, column: 550x550, bars_x: D19@150, bars_y: D19@150, allowable_bearing: 300, surcharge: 10, loads: {D: {P: 1200, Mx: 30}, L: {P: 450}}}
  - id: PC1
    type: pile_cap
    lx: 2700
    ly: 2700
    h: 800
    column: {b: 600, h: 600}
    bars_x: D22@125
    bars_y: D22@125
    hooked: true
    piles: {diameter: 500, kind: precast, capacity: 600, positions: [[-700, -700], [700, -700], [-700, 700], [700, 700]]}
    loads: {D: {P: 1200}, L: {P: 400, My: 25}}
  - id: RW1
    type: retaining_wall
    height: 4000
    base_thickness: 450
    toe: 800
    heel: 2000
    stem: {bottom: 400, top: 300}
    soil: {unit_weight: 18, friction_angle: 32, base_friction: 0.55}
    surcharge: 10
    allowable_bearing: 200
    bars: {stem: D16@100, heel: D16@100, toe: D16@150, horizontal: D13@200}
