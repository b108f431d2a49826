# The beams of one office floor: 7.2 m by 8.4 m bays, a 150 mm slab, secondary beams at 3.6 m.
# Lengths are in mm, strengths in MPa, forces in kN, moments in kN*m and line loads in kN/m.
format: 1
project: Office block, level 3
edition: kds-2022
units: SI

defaults: {fck: 27, fy: 400, cover: 40, exposure: interior}

members:
  # An inner girder. The analysis gives unfactored forces, and the edition combines them.
  - id: G1
    type: beam
    b: 500
    h: 700
    span: 7.2 m
    clear_span: 6.6 m
    support: both_ends_continuous
    flange: {thickness: 150, spacing: 8.4 m, sides: 2}
    sections:
      end:
        top: 6+2-D22
        bottom: 4-D22
        stirrups: 2-D13@200
        loads:
          D: {M: -228, V: 142}
          L: {M: -92, V: 54}
          Wx: {M: 48, V: 15}
          Ex: {M: 96, V: 29}
      mid:
        top: 4-D22
        bottom: 6-D22
        stirrups: 2-D13@250
        loads:
          D: {M: 201, V: 112}
          L: {M: 88, V: 53}
          Ex: {M: 4, V: 29}

  # An edge girder in torsion, with combinations that the analysis has already factored.
  - id: G2
    type: beam
    b: 400
    h: 700
    span: 7.2 m
    clear_span: 6.6 m
    support: both_ends_continuous
    exposure: weather
    flange: {thickness: 150, spacing: 8.4 m, sides: 1}
    torsion: compatibility
    side: 2-D13
    sections:
      end:
        top: 5-D22
        bottom: 4-D22
        stirrups: 2-D13@150
        factored:
          - {name: LCB2, M: -262, V: 168, T: 36}
          - {name: LCB7, M: -296, V: 171, T: 30}
          - {name: LCB15, M: 22, V: 58, T: 17}
      mid:
        top: 4-D22
        bottom: 5-D22
        stirrups: 2-D13@150
        factored:
          - {name: LCB2, M: 226, V: 112, T: 36}

  # A secondary beam under uniform load, self-weight included; rcrules derives the forces.
  - id: B1
    type: beam
    b: 400
    h: 600
    span: 8.4 m
    clear_span: 7.9 m
    support: one_end_continuous
    end_support: spandrel
    flange: {thickness: 150, spacing: 3.6 m, sides: 2}
    uniform: {D: 22.5, L: 12.6}
    sections:
      end: {top: 5+2-D22, bottom: 3-D22, stirrups: 2-D10@200}
      mid: {top: 3-D22, bottom: 4-D22, stirrups: 2-D10@250}

  # A beam under a plant room, too shallow for the least-depth table, so its deflection is computed.
  - id: B2
    type: beam
    b: 400
    h: 400
    span: 7.2 m
    support: simple
    flange: {thickness: 150, spacing: 2.4 m, sides: 2}
    top: 3-D16
    bottom: 5-D22
    stirrups: 2-D10@150
    uniform: {D: 12.5, L: 6}

  # A balcony cantilever.
  - id: CB1
    type: beam
    b: 300
    h: 500
    span: 2.1 m
    support: cantilever
    exposure: weather
    cover: 50
    top: 3-D19
    bottom: 2-D19
    stirrups: 2-D10@200
    uniform: {D: 20, L: 10.8}
