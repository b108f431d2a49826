# The starter workbook: for each member type, its columns and an example member.
# A header is a key, or a force, with its unit after a space.
beam:
  - [id, section, b mm, h mm, fck MPa, fy MPa, cover mm, exposure, span mm, support, top, bottom, stirrups, combination, Mu kN*m, Vu kN]
  - [G1, end, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 5-D22, 4-D22, 2-D10@150, LCB1, -260, 190]
  - [G1, mid, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 3-D22, 4-D22, 2-D10@250, LCB1, 210, 60]
column:
  - [id, b mm, h mm, fck MPa, fy MPa, cover mm, bars, ties, length mm, braced, combination, Pu kN, Mux kN*m, Muy kN*m, Vux kN, Vuy kN]
  - [C1, 600, 600, 30, 400, 40, 12-4-D25, 4-D10@250, 3000, "true", LCB1, 3200, 240, 110, 70, 120]
slab:
  - [id, h mm, fck MPa, fy MPa, cover mm, span mm, long_span mm, support, top, bottom, distribution, uniform.D kPa, uniform.L kPa]
  - [S1, 160, 27, 400, 20, 3000, 7200, simple, D10@200, D10@150, D10@200, 5.4, 3.5]
wall:
  - [id, thickness mm, length mm, height mm, fck MPa, fy MPa, cover mm, curtains, vertical, horizontal, combination, Pu kN, Mu kN*m, Vu kN]
  - [W1, 200, 3000, 2800, 27, 400, 20, 2, D13@250, D10@200, LCB1, 1800, 900, 380]
footing:
  - [id, lx mm, ly mm, h mm, column, fck MPa, fy MPa, cover mm, bars_x, bars_y, allowable_bearing kPa, case, P kN]
  - [F1, 2800, 2800, 650, 500x500, 24, 400, 75, D19@200, D19@200, 250, D, 1100]
  - [F1, 2800, 2800, 650, 500x500, 24, 400, 75, D19@200, D19@200, 250, L, 450]
pile_cap:
  - [id, lx mm, ly mm, h mm, column, fck MPa, fy MPa, cover mm, bars_x, bars_y, hooked, piles.diameter mm, piles.capacity kN, piles.positions, case, P kN]
  - [PC1, 3600, 3600, 800, 600x600, 27, 400, 75, D22@150, D22@150, "true", 500, 700, &piles "[[-1150, -1150], [-1150, 1150], [1150, -1150], [1150, 1150]]", D, 1500]
  - [PC1, 3600, 3600, 800, 600x600, 27, 400, 75, D22@150, D22@150, "true", 500, 700, *piles, L, 500]
retaining_wall:
  - [id, height mm, base_thickness mm, toe mm, heel mm, stem.bottom mm, stem.top mm, fck MPa, fy MPa, cover mm, soil.unit_weight kN/m3,
     soil.friction_angle deg, soil.base_friction, allowable_bearing kPa, bars.stem, bars.heel, bars.toe, bars.horizontal]
  - [RW1, 3500, 500, 800, 1500, 350, 350, 24, 400, 75, 18, 30, 0.55, 150, D16@100, D16@100, D16@100, D13@250]
