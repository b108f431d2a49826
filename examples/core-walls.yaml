format: 1
project: Core of a 15-storey block, with special walls and their coupling beams
edition: kds-2022-building
seismic: {category: D}
defaults:
  fck: 30
  fy: SD500S
  fyt: 500
  cover: 40
  frame: special
  wall: {thickness: 300, height: 2900, total_height: 45 m, curtains: 2, shear_factor: 1.8}
members:
  - id: W1
    type: wall
    # A straight wall, whose stress calls for boundary elements.
    length: 4500
    vertical: D13@200
    horizontal: D13@250
    end_bars: 10-D19
    end_spacing: 150
    end_ties: {bars: D13@100, legs_x: 4, legs_y: 2}
    loads:
      D: {P: 3200}
      L: {P: 600}
      Ey: {M: 6500, V: 800}

  - id: W2
    type: wall
    # The lift core, open towards +x.
    legs:
      - {name: A, from: [0, 0], to: [0, 4200]}
      - {name: B, from: [0, 0], to: [2400, 0]}
      - {name: C, from: [0, 4200], to: [2400, 4200]}
    vertical: D13@200
    horizontal: D13@250
    corner_bars: 4-D19
    end_bars: 10-D19
    end_spacing: 150
    end_ties: {bars: D13@100, legs_x: 4, legs_y: 2}
    design_displacement: {x: 300, y: 220}
    loads:
      D: {P: 4200}
      L: {P: 700}
      Ex: {My: 4500, Vx: 650}
      Ey: {Mx: 9000, Vy: 850}

  - id: W3
    type: wall
    # An L at the corner of the stair.
    thickness: 250
    cover: 30
    legs:
      - {name: A, from: [0, 0], to: [0, 3200]}
      - {name: B, from: [0, 0], to: [1600, 0]}
    vertical: D13@200
    horizontal: D13@300
    loads:
      D: {P: 1400}
      L: {P: 250}
      Ex: {My: 300, Vx: 110}
      Ey: {Mx: 1300, Vy: 300}

  - id: CB1
    type: beam
    role: coupling
    b: 400
    h: 850
    span: 1300
    support: both_ends_continuous
    top: 4-D16
    bottom: 4-D16
    side: 4-D13
    diagonal: {bars: 4-D29, angle: 22}
    stirrups: {bars: 3-D13@100, legs_x: 6}
    sections:
      end: {loads: {D: {M: -6, V: 22}, Ey: {M: 410, V: 630}}}
      mid: {loads: {D: {M: 3, V: 0}, Ey: {M: 0, V: 630}}}
