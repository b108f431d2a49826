# rcrules 프로젝트 파일입니다. # 뒤는 주석입니다. 들여쓰기는 탭이 아닌 공백으로 합니다.
#
#   rcrules check project.yaml                  판정 결과
#   rcrules check project.yaml -o report.html   부재별 계산서. 날인용은 report.pdf
#   rcrules serve project.yaml                  웹 화면에서 부재를 고쳐 가며 검토
format: 1
project: 새 프로젝트
lang: ko   # 계산서, 화면 출력, 경고, 입력 오류의 언어

# 건축물에 적용하는 기준입니다. 건축물이 아니면 kds-2022를 사용합니다. 기준 목록은 `rcrules editions`로 확인합니다.
edition: kds-2022-building

# SI: mm, MPa, kN, kN*m, kN/m. US와 MKS도 있습니다. 아래의 `6 m`처럼 값마다 단위를 붙일 수 있습니다.
units: SI

# 부재에 따로 적지 않은 값에 적용합니다. `cover`는 가장 바깥 철근까지의 순피복두께입니다.
defaults: {fck: 27, fy: 400, cover: 40, exposure: interior}

# 건물 전체를 검토하려면 파일을 지정합니다. 경로는 이 파일의 위치가 기준입니다.
# schedules: schedule.xlsx   # `rcrules init schedule.xlsx --lang ko`로 부재 종류별 예시가 든 일람표를 만듭니다.
# model: frame.mgt
# forces: [forces.xlsx, reactions.xlsx]
# seismic: {category: D, SDS: 0.5, omega: 2.5}
# office: {name: 사무소 이름, signatures: [작성, 검토, 승인]}

# 부재 종류: beam, deep_beam, corbel, shear_friction, slab, two_way_slab, flat_slab, column, wall, basement_wall,
# footing, combined_footing, pile_cap, retaining_wall
members:
  - id: B1
    type: beam
    b: 400
    h: 600
    span: 6 m
    support: simple          # simple, one_end_continuous, both_ends_continuous, cantilever
    top: 3-D22
    bottom: 4-D22            # 2단 배근: 4+2-D22. ASTM 규격은 따옴표 안에: "4-#8"
    stirrups: 2-D10@200      # 가닥 수, 규격, 간격
    uniform: {D: 20, L: 12}  # 자중을 포함하고 하중계수를 곱하지 않은 값. 기준에 따라 조합합니다.

  - id: C1
    type: column
    b: 500
    h: 500
    length: 3.2 m
    braced: true
    bars: 12-4-D22           # 전체 개수, h 방향의 열 수, 규격
    ties: 3-D10@200
    # 하중계수를 곱하지 않은 하중별 부재력. P는 압축이 양입니다.
    loads:
      D: {P: 1200, Mx: 40, My: 20, Vy: 25}
      L: {P: 450, Mx: 20, My: 10, Vy: 12}
    # 이미 조합한 계수 부재력을 입력할 수도 있습니다.
    # factored:
    #   - {name: LC1, P: 2160, Mx: 80, My: 40, Vy: 49}
