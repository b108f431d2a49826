# The starter workbook: for each member type, its columns and an example member.
# A header is a key, or a force, with its unit after a space.
beam:
  - [id, section, b mm, h mm, fck MPa, fy MPa, cover mm, exposure, span mm, support, top, bottom, stirrups, combination, Mu kN*m, Vu kN]
  - [G1, end, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 5-D22, 4-D22, 2-D10@150, LCB1, -260, 190]
  - [G1, mid, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 3-D22, 4-D22, 2-D10@250, LCB1, 210, 60]
