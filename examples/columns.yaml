# Columns of a braced office block: tied, slender and spiral.
format: 1
project: Office block, columns
edition: kds-2022
defaults: {fck: 30, fy: 500, fyt: 400, cover: 40, braced: true}

members:
  # Unfactored forces at one end. The edition combines them.
  - id: C1
    type: column
    size: 600x700
    length: 3.4 m
    bars: 16-5-D25
    ties: 3-D10@250
    loads:
      D: {P: 3100, Mx: 62, My: 25, Vx: 14, Vy: 33}
      L: {P: 980, Mx: 28, My: 11, Vx: 6, Vy: 15}
      Ex: {P: 210, My: 215, Vx: 96}
      Ey: {P: 260, Mx: 290, Vy: 128}

  # A tall lobby column. With the moments at its other end, the magnifier follows their ratio.
  - id: C2
    type: column
    size: 450x450
    length: 6.2 m
    bars: 8-3-D22
    ties: 3-D10@200
    loads:
      D: {P: 820, Mx: 48, Mx_other: 20, My: 30, My_other: -14, Vy: 5}
      L: {P: 390, Mx: 26, Mx_other: 10, My: 16, My_other: -8, Vy: 3}

  - id: C3
    type: column
    diameter: 600
    length: 3.2 m
    bars: 10-D25
    spiral: D10@45
    factored:
      - {name: LCB2, P: 4150, Mx: 110, My: 85, Vx: 40, Vy: 55}
      - {name: LCB9, P: 1900, Mx: 330, My: 120, Vx: 60, Vy: 165}
