# Footings, pile caps and retaining walls.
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

  # A column on the site's boundary shares a pad with its neighbour.
  - id: CF1
    type: combined_footing
    lx: 6000
    ly: 2000
    h: 800
    bars_x: D19@150
    bars_y: D19@150
    top_x: D22@150
    hooked: true
    allowable_bearing: 250
    columns:
      - {id: C1, column: 500x500, x: -2700, loads: {D: {P: 550}, L: {P: 200}}}
      - {id: C2, column: 600x600, x: 1500, loads: {D: {P: 1000}, L: {P: 350}}}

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

  # A compact cap gets a strut-and-tie model too.
  - id: PC2
    type: pile_cap
    outline: [[-1350, -1050], [1350, -1050], [1350, -150], [420, 1450], [-420, 1450], [-1350, -150]]
    h: 900
    column: 600x600
    bars_x: D22@150
    bars_y: D22@150
    hooked: true
    water_height: 1200
    surcharge: 8
    piles: {diameter: 500, capacity: 650, positions: [[0, 780], [-675, -390], [675, -390]]}
    loads:
      D: {P: 1150, Mx: 20}
      L: {P: 400}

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

  - id: RW2
    type: retaining_wall
    height: 4000
    base_thickness: 500
    toe: 800
    heel: 2300
    stem: {bottom: 450, top: 300}
    shear_key: {depth: 500, width: 450}
    soil: {unit_weight: 19, friction_angle: 32, base_friction: 0.5}
    backfill_slope: 15
    passive_depth: 1000
    kh: 0.08
    surcharge: 10
    allowable_bearing: 200
    cover: 80
    bars: {stem: D19@150, heel: D19@125, toe: D16@150, key: D16@150, horizontal: D13@200}
