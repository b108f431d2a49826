# Beams that couple special walls.
checks:
  beam.coupling_diagonals:
    title: {en: Need for diagonal bars, ko: 대각선 철근의 필요 여부}
    only_if: is_special_coupling and quake_row
  beam.coupling_shear:
    title: {en: Shear strength of the diagonal bars, ko: 대각선 철근의 전단강도}
    primary: true
    only_if: given(A_diagonal)
  beam.coupling_hoops:
    title: {en: Hoop spacing of a coupling beam, ko: 연결보 횡방향 철근의 간격}
    only_if: is_special_coupling
  beam.coupling_legs:
    title: {en: Hoop legs of a coupling beam, ko: 연결보 횡방향 철근의 가닥 간격}
    only_if: is_special_coupling
  beam.coupling_confinement:
    title: {en: Confinement of a coupling beam, ko: 연결보의 횡구속 철근량}
    for: hoops
