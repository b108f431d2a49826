standard: KDS 41 19 00
version: "2022"
evidence: text

quantities:
  retaining_wall.quake_factor:
    replaces: true
    clause: 4.3.2.3(2)
    formula: "0.7"
    examples: [{expect: 0.7}]
  retaining_wall.FS_quake_sliding_min:
    replaces: true
    clause: 4.3.2.3(4)
    formula: "1.1"
    examples: [{expect: 1.1}]
  retaining_wall.FS_quake_overturning_min:
    replaces: true
    clause: 4.3.2.3(4)
    formula: "1.1"
    examples: [{expect: 1.1}]
