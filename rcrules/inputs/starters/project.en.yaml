# An rcrules project. Text after a # is a comment. Indent with spaces, not tabs.
#
#   rcrules check project.yaml                  the verdicts
#   rcrules check project.yaml -o report.html   a calculation sheet for each member; report.pdf is for signing
#   rcrules serve project.yaml                  the same on a web page, where you can change members
format: 1
project: My project

# This edition is for a building in Korea. Use kds-2022 for other structures; `rcrules editions` lists every code.
edition: kds-2022-building

# SI: mm, MPa, kN, kN*m, kN/m. Also US and MKS. Any value may carry its own unit, as `6 m` does below.
units: SI

# For every member that does not give its own. `cover` is clear, to the outermost steel.
defaults: {fck: 27, fy: 400, cover: 40, exposure: interior}

# For a whole building, name its files. Paths start at this file.
# schedules: schedule.xlsx   # `rcrules init schedule.xlsx` writes one, with an example of every member type
# model: frame.mgt
# forces: [forces.xlsx, reactions.xlsx]
# seismic: {category: D, SDS: 0.5, omega: 2.5}
# office: {name: My office, signatures: [Designed, Checked, Approved]}

# The types are beam, deep_beam, corbel, shear_friction, slab, two_way_slab, flat_slab, column, wall, basement_wall,
# footing, combined_footing, pile_cap and retaining_wall.
members:
  - id: B1
    type: beam
    b: 400
    h: 600
    span: 6 m
    support: simple          # simple, one_end_continuous, both_ends_continuous or cantilever
    top: 3-D22
    bottom: 4-D22            # two layers: 4+2-D22. Put ASTM sizes in quotes: "4-#8"
    stirrups: 2-D10@200      # legs, size, spacing
    uniform: {D: 20, L: 12}  # unfactored, with the self-weight; the edition combines them

  - id: C1
    type: column
    b: 500
    h: 500
    length: 3.2 m
    braced: true
    bars: 12-4-D22           # total, rows through h, size
    ties: 3-D10@200
    # Unfactored forces by load case. P is positive in compression.
    loads:
      D: {P: 1200, Mx: 40, My: 20, Vy: 25}
      L: {P: 450, Mx: 20, My: 10, Vy: 12}
    # Or combinations that are already factored:
    # factored:
    #   - {name: LC1, P: 2160, Mx: 80, My: 40, Vy: 49}
