# Four storeys of bearing walls over an open ground floor. Forces are by load case, so the edition adds the special
# seismic load to the members that have a `role`, and takes both directions at once in category D.
format: 1
project: Piloti apartment block
edition: kds-2022-building
seismic: {category: D, SDS: 0.5, omega: 2.5}
defaults: {fck: 27, fy: 500, fyt: 400, cover: 40}

members:
  # Corner piloti column
  - id: PC1
    type: column
    role: piloti
    size: 600x600
    length: 3000
    braced: true
    bars: 12-4-D22
    ties: 4-D13@150
    loads:
      D: {P: 980, Mx: 45, My: 38, Vx: 19, Vy: 22}
      L: {P: 190, Mx: 9, My: 8, Vx: 4, Vy: 5}
      Ex: {P: 230, Mx: 8, My: 74, Vx: 46, Vy: 5}
      Ey: {P: 260, Mx: 86, My: 10, Vx: 6, Vy: 53}

  # Piloti column under the party wall
  - id: PC2
    type: column
    role: piloti
    size: 600x700
    length: 3000
    braced: true
    bars: 14-5-D22
    ties: {bars: D13@125, legs_x: 4, legs_y: 4}
    joint_ties: 4-D13@125
    loads:
      D: {P: 1720, Mx: 70, My: 12, Vx: 6, Vy: 35}
      L: {P: 360, Mx: 15, My: 3, Vx: 2, Vy: 8}
      Ex: {P: 60, Mx: 5, My: 92, Vx: 58, Vy: 3}
      Ey: {P: 410, Mx: 131, My: 6, Vx: 4, Vy: 80}

  # Transfer girder under the party wall
  - id: TG1
    type: beam
    role: transfer
    size: 700x900
    span: 6600
    clear_span: 5950
    support: both_ends_continuous
    side: 2-D13
    sections:
      end:
        top: 9-D25
        bottom: 8-D25
        stirrups: 5-D13@150
        loads:
          D: {M: -410, V: 520}
          L: {M: -85, V: 105}
          Ex: {M: 20, V: 10}
          Ey: {M: 210, V: 165}
      mid:
        top: 5-D25
        bottom: 9-D25
        stirrups: 5-D13@250
        loads:
          D: {M: 560, V: 180}
          L: {M: 115, V: 40}
          Ex: {M: 10, V: 10}
          Ey: {M: 120, V: 120}

  # The stair core in the piloti storey, open towards +x
  - id: CW1
    type: wall
    role: piloti
    thickness: 250
    height: 3300
    total_height: 15.1 m
    legs:
      - {name: Y1, from: [0, 0], to: [0, 4600]}
      - {name: X1, from: [0, 0], to: [2600, 0]}
      - {name: X2, from: [0, 4600], to: [2600, 4600]}
    curtains: 2
    vertical: D16@200
    horizontal: D13@200
    corner_bars: 4-D16
    loads:
      D: {P: 2300}
      L: {P: 380}
      Ex: {My: 1750, Vx: 480}
      Ey: {Mx: 3400, Vy: 560}

  # A T of the party wall and a cross wall, on the second floor
  - id: W1
    type: wall
    fy: 400
    cover: 30
    thickness: 200
    height: 2800
    total_height: 11.8 m
    legs:
      - {name: Y1, from: [0, 0], to: [0, 5800]}
      - {name: X1, from: [0, 2900], to: [1800, 2900]}
    curtains: 2
    vertical: D13@250
    horizontal: D10@250
    loads:
      D: {P: 1150}
      L: {P: 220}
      Ex: {My: 170, Vx: 85}
      Ey: {Mx: 1900, Vy: 340}

  # An enclosed balcony, which takes the vertical earthquake of category D
  - id: CS1
    type: slab
    fy: 400
    cover: 30
    h: 180
    span: 1500
    support: cantilever
    top: D13@200
    distribution: D10@190
    uniform: {D: 6.5, L: 3}
