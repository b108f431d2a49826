standard: KDS 14 20 22
version: "2022"
evidence: text

quantities:
  column.d:  # Effective depth
    cases:
      - {when: is_circular, formula: 0.8*h, clause: 4.2.1(3)}
      - when: has_spiral
        formula: 0.8*form_width
        clause: 4.2.1(3)
        note: {en: As for the circle that the spiral fits., ko: 나선철근에 외접하는 원형 단면과 같게 봅니다.}
      - {formula: d_bars, evidence: mechanics}
    examples:
      - {given: {is_circular: true, h: 600}, expect: 480}
      - {given: {is_circular: false, has_spiral: true, form_width: 500}, expect: 400}
  column.Mm:  # Moment less the effect of compression
    clause: Eq. 4.2-4
    formula: Mu - Pu*(4*h_shear - d)/8
    examples: [{given: {Mu: 200, Pu: 400, h_shear: 600, d: 540}, expect: 107}]

takes:
  - from: methods/column-shear.yaml
    rules:
      column.is_shallow: 4.3.3(1)  # The member may go without least stirrups
      column.M_bending: {}  # Greatest design moment in the plane of the shear
      column.Mu: {}  # Moment that acts with the shear
      column.shear: 4.1.1  # Shear strength
      column.min_stirrups: 4.3.3  # Least ties for shear
      column.stirrup_spacing: 4.3.2  # Tie spacing for shear
      column.biaxial_shear: 4.1.1  # Shear in both directions at once
      column.torsion: 4.4.1  # Torsion
