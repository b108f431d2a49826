project: One beam
edition: office.yaml
packs: [pack.yaml]
members:
  - {id: B1, type: beam, b: 350, h: 550, fck: 27, fy: 400, cover: 40, span: 6 m, support: simple, top: 2-D16, bottom: 5-D19, stirrups: D10@200, uniform: {D: 16, L: 9}}
