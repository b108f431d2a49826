# What the beams and columns of a special moment frame share, and their limits that carry a unit.
standard: ACI 318-19
evidence: secondary
source: A clause-by-clause summary of ACI 318-19 and its check of the SI constants, github.com/Ninjaa009/ACI318-19

quantities:
  fy_grade_60:
    title: {en: Highest yield strength of Grade 60, ko: Grade 60의 항복강도}
    symbol: f_y,60
    clause: 18.6.4
    unit: MPa
    formula: 60000*psi
    examples: [{expect: 60000}]
  fck_special:
    title: {en: Least strength in a special system, ko: 특수 시스템의 최소 설계기준압축강도}
    symbol: f'_c,min
    clause: Table 19.2.1.1
    unit: MPa
    formula: 3000*psi
    examples: [{expect: 3000}]
  s_special_cap:
    title: {en: Largest hoop spacing of a special frame, ko: 특수모멘트골조의 후프 간격 상한}
    symbol: s_cap
    clause: 18.6.4
    unit: mm
    formula: 6*inch
    examples: [{expect: 6}]
  hx_cap:
    title: {en: Largest spacing of supported bars, ko: 횡지지된 철근의 간격 상한}
    symbol: h_x,max
    clause: 18.6.4
    unit: mm
    formula: 14*inch
    examples: [{expect: 14}]
  beam.b_special_min:
    title: {en: Least width in a special frame, ko: 특수모멘트골조 보의 최소 폭}
    symbol: b_min
    clause: 18.6.2
    unit: mm
    formula: min(0.3*h, 10*inch)
    examples:
      - {given: {h: 30}, expect: 9}
      - {given: {h: 40}, expect: 10}
  column.b_special_min:
    title: {en: Least side in a special frame, ko: 특수모멘트골조 기둥의 최소 단면치수}
    symbol: b_min
    clause: 18.7.2
    unit: mm
    formula: 12*inch
    examples: [{expect: 12}]
  column.hx_close:
    title: {en: Largest spacing of the bars under high compression, ko: 압축력이 클 때의 철근 간격 상한}
    symbol: h_x,max
    clause: 18.7.5
    unit: mm
    formula: 8*inch
    examples: [{expect: 8}]
  column.sx:
    title: {en: Spacing that the legs allow, ko: 가닥 간격에 따른 후프 간격}
    symbol: s_o
    clause: 18.7.5
    unit: mm
    cases:
      - {when: is_ring, formula: 6*inch}
      - {formula: "min(max(4*inch + (14*inch - hx)/3, 4*inch), 6*inch)"}
    examples:
      - {given: {is_ring: false, hx: 11}, expect: 5}
      - {given: {is_ring: false, hx: 6}, expect: 6}
      - {given: {is_ring: true}, expect: 6}
  k_probable:
    title: {en: Stress of the bars in a hinge over their yield strength, ko: 소성힌지에서 항복강도에 대한 철근 응력의 비}
    symbol: k_pr
    clause: 18.6.5
    formula: 1.25
    examples: [{expect: 1.25}]
  f_probable:
    title: {en: Probable stress of the bars, ko: 철근의 예상 응력}
    symbol: f_pr
    clause: 18.6.5
    unit: MPa
    formula: k_probable*fy
    examples: [{given: {fy: 60000}, expect: 75000}]
  s_special_bars:
    title: {en: Hoop spacing that keeps the bars from buckling, ko: 철근의 좌굴을 막는 후프 간격}
    symbol: s_b
    clause: 18.6.4
    unit: mm
    cases:
      - {when: fy_highest <= fy_grade_60, formula: "min(6*db_least, s_special_cap)"}
      - {formula: "min(5*db_least, s_special_cap)"}
    examples:
      - {given: {fy_highest: 60000, db_least: 0.75}, expect: 4.5}
      - {given: {fy_highest: 80000, db_least: 1}, expect: 5}
      - {given: {fy_highest: 60000, db_least: 1.27}, expect: 6}

checks:
  beam.frame_concrete:
    clause: Table 19.2.1.1
    also: [column, wall]
    require: fck_special <= fck
    examples:
      - {given: {frame: special, fck: 3000}, expect: pass}
      - {given: {frame: special, fck: 2950}, expect: fail}
  beam.frame_bars:
    <<: &recalled {evidence: unconfirmed, source: "General knowledge of the code, with no source at hand"}
    clause: Ch. 20
    also: [column, wall]
    note: {en: "Give `seismic_bars: true` for ASTM A706 bars.", ko: "ASTM A706 철근이면 `seismic_bars: true`를 입력합니다."}
    require: seismic_bars
    examples:
      - {given: {frame: special, seismic_bars: true}, expect: pass}
      - {given: {frame: special, seismic_bars: false}, expect: fail}
  beam.frame_grade:
    <<: *recalled
    clause: Table 20.2.2.4(a)
    title: {en: Grade of the bars in a special frame, ko: 특수모멘트골조 철근의 항복강도}
    note: {en: The limit is Grade 80., ko: 상한은 Grade 80입니다.}
    also: [column]
    only_if: frame == "special"
    require: fy_highest <= 552*MPa
    examples:
      - {given: {frame: special, fy_highest: 80000}, expect: pass}
      - {given: {frame: special, fy_highest: 81000}, expect: fail}

left_out:
  - {members: [beam, column], title: {en: Where laps and couplers lie in a special frame, ko: 특수모멘트골조의 겹침이음과 기계적이음의 위치}}
  - {members: [beam], title: {en: Width of a special frame's beam over its support, ko: 받침부에 대한 특수모멘트골조 보의 폭}}
  - {members: [column], title: {en: "The cap that the beams put on a special column's shear: not taken", ko: "보의 강도에 의한 기둥 설계전단력의 상한: 적용하지 않음"}}
