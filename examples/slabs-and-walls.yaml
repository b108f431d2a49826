# One-way slabs and walls. A slab's forces and results are per metre, and its uniform loads in kPa.
format: 1
project: Office block, slabs and walls
edition: kds-2022
defaults: {fck: 27, fy: 400, cover: 20}

members:
  - id: S1
    type: slab
    h: 150
    spans: [3200, 3200, 3200, 3200]
    end_support: spandrel
    long_span: 7.9 m
    top: D10@200
    bottom: D10@200
    distribution: D10@200
    uniform: {D: 5.2, L: 3.5}

  - id: CS1
    type: slab
    h: 180
    span: 1.6 m
    support: cantilever
    exposure: weather
    cover: 40
    top: D10+D13@150
    bottom: D10@250
    distribution: D10@180
    uniform: {D: 6.1, L: 5}

  # A core wall. M and V act in its plane.
  - id: W1
    type: wall
    thickness: 250
    length: 4200
    height: 3400
    total_height: 20 m
    k: 0.8
    curtains: 2
    vertical: D13@250
    horizontal: D10@200
    end_bars: 4-D19
    end_ties: D10@200
    loads:
      D: {P: 2300, M: 120, V: 30}
      L: {P: 640, M: 45, V: 12}
      Ex: {P: 150, M: 4600, V: 920}

  # A bearing wall under a slab that rests off its centre, so the empirical method does not apply.
  - id: W2
    type: wall
    thickness: 200
    length: 3000
    height: 2800
    eccentricity: 50
    curtains: 2
    vertical: D10@250
    horizontal: D10@250
    loads:
      D: {P: 620}
      L: {P: 240}
