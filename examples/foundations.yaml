# Footings, a pile cap and a retaining wall.
format: 1
project: Office block, foundations
edition: kds-2022
defaults: {fck: 24, fy: 400, cover: 75}

members:
  - id: F1
    type: footing
    lx: 3000
    ly: 3400
    h: 700
    column: 500x600
    bars_x: D19@150
    bars_y: D19@150
    surcharge: 12
    allowable_bearing: 300
    loads:
      D: {P: 1350, Mx: 40, My: 15}
      L: {P: 520, Mx: 20}
      Wy: {P: 60, Mx: 180, Vy: 45}

  # A strip under a wall. The loads are those of one metre.
  - id: WF1
    type: footing
    wall_thickness: 200
    lx: 1600
    h: 350
    bars_x: D13@150
    bars_y: D13@150
    allowable_bearing: 200
    loads:
      D: {P: 190}
      L: {P: 75}

  - id: PC1
    type: pile_cap
    lx: 4100
    ly: 2700
    h: 780
    column: 700x700
    bars_x: D25@125
    bars_y: D22@150
    hooked: true
    piles:
      diameter: 500
      kind: precast
      capacity: 600
      positions: [[-1400, -700], [0, -700], [1400, -700], [-1400, 700], [0, 700], [1400, 700]]
    loads:
      D: {P: 1650, My: 60}
      L: {P: 600, My: 30}
      Wx: {P: 80, My: 260, Vx: 70}

  - id: RW1
    type: retaining_wall
    height: 4500
    base_thickness: 500
    toe: 900
    heel: 2100
    stem: {bottom: 450, top: 300}
    soil: {unit_weight: 18, friction_angle: 32, base_friction: 0.55}
    surcharge: 10
    allowable_bearing: 200
    cover: 80
    bars: {stem: D19@150, heel: D19@150, toe: D16@150, horizontal: D13@200}
