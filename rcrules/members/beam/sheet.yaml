# The words of the calculation sheet, beside those of members/sheet.yaml.
size: [[b, h]]
keys:
  flange: [Flange, 플랜지]
  flange.spacing: [beam spacing, 보 간격]
  flange.sides: [sides, 내민 쪽 수]
  flange.isolated: [isolated, 독립 T형보]
  hollow_wall: [Wall of the hollow section, 속 빈 단면의 벽 두께]
  lateral_support: [Lateral support, 횡지지 간격]
  stiff_columns: [Stiff columns, 강성이 큰 기둥]
  slab_steel: [Slab bars in the flange, 플랜지 안의 슬래브 철근]
  diagonal: [Diagonal bars, 대각선 철근]
  torsion: [Torsion, 비틀림]
  redistribution: [Redistribution, 모멘트 재분배]
choices:
  torsion:
    equilibrium: [equilibrium, 평형 비틀림]
    compatibility: [compatibility, 적합 비틀림]
parts:
  span: [span, 경간]
  width: [width, 폭]
