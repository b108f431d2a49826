# What schedules call this type, its own keys and their values. Shared words are in inputs/schedules/words.yaml.
called: beams girder girders 보 큰보 작은보 거더
keys:
  side: sidebar sidebars skin skinbar skinbars 측면근 복부근 표피철근
  diagonal.bars: 대각근 대각철근 대각보강근
  diagonal.angle: 대각근각도 대각각도
  stirrups.legs_x: 수평가닥수
  flange.thickness: 플랜지두께
  flange.width: 플랜지폭
  flange.spacing: 보간격
  slab_steel: 슬래브철근량 슬래브철근

# Its sheet in the starter workbook. A header is a key, or a force, with its unit after a space.
sheet_number: 1
example:
  - [id, section, b mm, h mm, fck MPa, fy MPa, cover mm, exposure, span mm, support, top, bottom, stirrups, combination, Mu kN*m, Vu kN]
  - [G1, end, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 5-D22, 4-D22, 2-D10@150, LCB1, -260, 190]
  - [G1, mid, 400, 600, 27, 400, 40, interior, 7200, both_ends_continuous, 3-D22, 4-D22, 2-D10@250, LCB1, 210, 60]
# The headers of a sheet that starts from an analysis model.
from_model: [id, b mm, h mm, fck MPa, fy MPa, cover mm, support, top, bottom, stirrups, elements]
